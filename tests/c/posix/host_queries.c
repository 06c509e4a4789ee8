// A call that only asks does not start the Go runtime, and gets the answer that Go would give.
#include "../egl.h"
#include "messages.h"
#include "process.h"

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <pthread.h>
#include <sys/wait.h>

// A transcript has a line for each call, with its result, what it stored, and EGL's error.
static FILE *transcript;
static union {
	GLint integers[8];
	void *pointers[4];
} out;
static int variant;

static void note(const char *call, long result, const char *text) {
	fprintf(transcript, "%s for %#x: %ld \"%s\", error %#x, stored", call, variant, result, text ? text : "(null)", eglGetError());
	for (int i = 0; i < COUNT(out.integers); i++)
		fprintf(transcript, " %d", out.integers[i]);
	fputc('\n', transcript);
	memset(&out, -1, sizeof out);
	eglBindAPI(0); // The next call has an error to clear.
}

#define ASK(call) note(#call, (long)(call), NULL)
#define ASK_STRING(call) note(#call, 0, (const char *)(call))
#define DO(call) ASK(((call), 0))
#define EACH(first, last) for (variant = (first); variant <= (last); variant++)

static void ask_gl_and_osmesa(void) {
	GLint *n = out.integers;
	ASK(glGetError());
	ASK_STRING(glGetString(GL_VERSION));
	DO(glGetIntegerv(GL_MAX_TEXTURE_SIZE, n));
	DO(glFinish());
	ASK(OSMesaGetProcAddress("glClear") != NULL);
	ASK(OSMesaGetCurrentContext());
	DO(OSMesaPixelStore(OSMESA_Y_UP, 0));
	DO(OSMesaColorClamp(GL_TRUE));
	DO(OSMesaDestroyContext(NULL));
	ASK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
	ASK(OSMesaMakeCurrent(NULL, n, GL_UNSIGNED_BYTE, 1, 1));
	ASK(OSMesaGetColorBuffer(NULL, n, n + 1, n + 2, out.pointers + 3));
	ASK(OSMesaGetDepthBuffer(NULL, n, n + 1, n + 2, out.pointers + 3));
	DO(OSMesaGetIntegerv(OSMESA_MAX_WIDTH, NULL));
	EACH(0, 0x40) DO(OSMesaGetIntegerv(variant, n));
}

static void ask_glx(void) {
	ASK(glXGetProcAddress((const GLubyte *)"glClear") != NULL);
	ASK(glXGetCurrentContext());
	ASK(glXGetCurrentDisplay());
	ASK(glXGetCurrentDrawable());
	ASK(glXGetCurrentReadDrawable());
	ASK(glXGetSwapIntervalMESA());
	ASK(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_ACCELERATED_MESA, NULL));
	ASK(glXQueryCurrentRendererStringMESA(GLX_RENDERER_VENDOR_ID_MESA) != NULL);
	DO(glXWaitGL());
	DO(glXWaitX());
	ASK(glXMakeCurrent(NULL, None, NULL));
	ASK(glXMakeContextCurrent(NULL, None, None, NULL));
	ASK(glXQueryVersion(NULL, out.integers, out.integers + 1));
	ASK(glXQueryExtension(NULL, out.integers, out.integers + 1));
	ASK_STRING(glXQueryExtensionsString(NULL, 0));
	EACH(0, 4) ASK_STRING(glXGetClientString(NULL, variant));
	EACH(0, 4) ASK_STRING(glXQueryServerString(NULL, 0, variant));
}

static void ask_egl(void) {
	GLint *n = out.integers;
	ASK(eglGetError());
	ASK(eglQueryAPI());
	EACH(EGL_OPENGL_ES_API, EGL_OPENGL_API + 1) {
		ASK(eglBindAPI(variant));
		ASK(eglQueryAPI());
	}
	ASK(eglReleaseThread());
	ASK(eglQueryAPI());
	ASK(eglGetProcAddress("glClear") != NULL);
	ASK(eglGetCurrentContext());
	ASK(eglGetCurrentDisplay());
	ASK(eglWaitClient());
	ASK(eglWaitGL());
	EACH(EGL_VENDOR, EGL_CLIENT_APIS) {
		ASK_STRING(eglQueryString(EGL_NO_DISPLAY, variant));
		ASK(eglGetCurrentSurface(variant));
		ASK(eglWaitNative(variant));
	}
	ASK(eglMakeCurrent(EGL_NO_DISPLAY, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
	ASK(eglInitialize(EGL_NO_DISPLAY, n, n + 1));
	ASK(eglTerminate(EGL_NO_DISPLAY));
	ASK(eglQueryContext(EGL_NO_DISPLAY, EGL_NO_CONTEXT, EGL_CONTEXT_CLIENT_TYPE, n));
	ASK(eglQuerySurface(EGL_NO_DISPLAY, EGL_NO_SURFACE, EGL_WIDTH, n));
	ASK(eglGetConfigs(EGL_NO_DISPLAY, NULL, 0, n));
	ASK(eglGetConfigAttrib(EGL_NO_DISPLAY, NULL, EGL_RED_SIZE, n));
	ASK(eglQueryDisplayAttribEXT(EGL_NO_DISPLAY, EGL_DEVICE_EXT, (EGLAttrib *)out.pointers));
}

static void ask_egl_devices(void) {
	EGLDeviceEXT devices[2] = {NULL};
	EACH(-1, 2) {
		ASK(eglQueryDevicesEXT(variant, NULL, out.integers));
		ASK(eglQueryDevicesEXT(variant, out.pointers + 1, out.integers));
		ASK(eglQueryDevicesEXT(variant, out.pointers, NULL));
	}
	ASK(eglQueryDevicesEXT(1, devices + 1, out.integers));
	EACH(0, 1) {
		ASK_STRING(eglQueryDeviceStringEXT(devices[variant], EGL_EXTENSIONS));
		ASK_STRING(eglQueryDeviceStringEXT(devices[variant], EGL_VERSION));
		ASK(eglQueryDeviceAttribEXT(devices[variant], EGL_DEVICE_EXT, (EGLAttrib *)out.pointers));
	}
}

static void *ask_everything(void *unused) {
	(void)unused;
	char *text;
	size_t size;
	transcript = open_memstream(&text, &size);
	variant = 0;
	eglReleaseThread();
	memset(&out, -1, sizeof out);
	ask_gl_and_osmesa();
	ask_glx();
	ask_egl();
	ask_egl_devices();
	fclose(transcript);
	return text;
}

static void expect_same_lines(char *got, char *want) {
	while (got && want && EXPECT_STRING(strsep(&got, "\n"), strsep(&want, "\n")))
		continue;
}

static void expect_success_of(pid_t child) {
	int status = -1;
	waitpid(child, &status, 0);
	EXPECT_EQ(status, 0);
}

static void start_runtime(void) { OSMesaDestroyContext(OSMesaCreateContext(OSMESA_RGBA, NULL)); }

PROCESS_TEST(asking_starts_no_thread_and_a_child_can_draw) {
	ask_everything(NULL);
	EXPECT_EQ(status_number("Threads:"), 1);
	pid_t child = fork();
	if (child == 0)
		_exit(!draws_red(open_canvas(NULL), 9));
	expect_success_of(child);
}

PROCESS_TEST(answers_are_the_same_before_and_after_the_start) {
	char *before = ask_everything(NULL);
	start_runtime();
	expect_same_lines(before, ask_everything(NULL));
}

PROCESS_TEST(a_new_thread_gets_the_same_answers) {
	Canvas *canvas = open_canvas(NULL);
	pthread_t thread;
	void *text;
	REQUIRE(pthread_create(&thread, NULL, ask_everything, NULL) == 0);
	pthread_join(thread, &text);
	EXPECT(OSMesaGetCurrentContext() == canvas->context);
	close_canvas(canvas);
	expect_same_lines(text, ask_everything(NULL));
}

PROCESS_TEST(egls_api_and_error_outlast_the_start) {
	EXPECT(eglBindAPI(EGL_OPENGL_API));
	EXPECT(!eglQueryString(EGL_NO_DISPLAY, EGL_VENDOR));
	start_runtime();
	EXPECT_EQ(eglGetError(), EGL_BAD_DISPLAY);
	EXPECT_EQ(eglQueryAPI(), EGL_OPENGL_API);
}

PROCESS_TEST(a_child_forked_after_first_use_gets_answers_and_no_warning_of_the_fork) {
	start_runtime();
	char *parents = ask_everything(NULL);
	open_canvas(NULL);
	catch_messages();
	pid_t child = fork();
	if (child == 0)
		_exit(strcmp(ask_everything(NULL), parents) != 0);
	expect_success_of(child);
	const char *messages = release_messages(); // which may only refuse the other APIs
	EXPECT_EQ(count_occurrences(messages, "\n"), count_occurrences(messages, "the program asked for Open"));
}

PROCESS_TEST(an_egl_call_that_such_a_child_cannot_make_sets_an_error) {
	start_runtime();
	catch_messages();
	pid_t child = fork();
	if (child == 0)
		_exit(eglGetDisplay(EGL_DEFAULT_DISPLAY) || eglGetError() != EGL_NOT_INITIALIZED);
	expect_success_of(child);
	EXPECT(strstr(release_messages(), "forked"));
}
