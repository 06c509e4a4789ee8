// What Glint says and does when it is asked for a context, an API or a platform that it lacks.
#include "../egl.h"
#include "../posix/messages.h"
#include "glx.h"

#include <GL/osmesa.h>
#include <dlfcn.h>
#include <sys/mman.h>

// EXPECT_REFUSAL makes a call twice. It must fail, and print one line that has both texts.
#define EXPECT_REFUSAL(call, asked, offered)                  \
	do {                                                      \
		catch_messages();                                     \
		bool failed = !(call) && !(call);                     \
		const char *text = release_messages();                \
		EXPECT(failed && count_occurrences(text, "\n") == 1); \
		EXPECT(strstr(text, asked) && strstr(text, offered)); \
	} while (0)

static GLXContext glx_context(Display *display, int major, int minor, int profile) {
	const int *list = ATTRIBUTES(GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor, GLX_CONTEXT_PROFILE_MASK_ARB, profile);
	return glXCreateContextAttribsARB(display, best_config(display, NULL), NULL, True, list);
}

PROCESS_TEST(each_binding_says_what_it_refuses) {
	EXPECT_REFUSAL(eglBindAPI(EGL_OPENVG_API), "OpenVG", "OpenGL and OpenGL ES");
	Display *display = open_display(BARE_SERVER);
	EXPECT_REFUSAL(glx_context(display, 4, 5, GLX_CONTEXT_CORE_PROFILE_BIT_ARB), "OpenGL 4.5 core", "OpenGL 3.3");
	EXPECT_REFUSAL(OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL), "OpenGL 4.0", "OpenGL 3.3");
	EXPECT_REFUSAL(OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL), "format 0x1900", "RGBA");
	EXPECT_REFUSAL(eglGetPlatformDisplay(EGL_PLATFORM_GBM_KHR, NULL, NULL), "GBM", "X11");
	Session s = start_egl(eglGetDisplay(display), EGL_PBUFFER_BIT);
	EXPECT_REFUSAL(eglCreateContext(s.display, s.config, NULL, EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 4)), "OpenGL 4.0 core", "OpenGL 3.3");
	EXPECT_REFUSAL(eglCreateContext(s.display, s.config, NULL, EGL_LIST(0x7777, 1)), "0x7777", "OpenGL 3.3");
}

PROCESS_TEST(a_refusal_names_the_capped_versions) {
	use_gl_version("2.1");
	Display *display = open_display(BARE_SERVER);
	EXPECT_REFUSAL(glx_context(display, 3, 0, GLX_CONTEXT_ES2_PROFILE_BIT_EXT), "OpenGL ES 3.0", "OpenGL 2.1");
	EXPECT_REFUSAL(glx_context(display, 1, 1, GLX_CONTEXT_ES2_PROFILE_BIT_EXT), "OpenGL ES 1.1", "from 2.0 up to 2.0");
}

PROCESS_TEST(trying_every_version_prints_few_lines) {
	Display *display = open_display(BARE_SERVER);
	catch_messages();
	int version = 46;
	while (!glx_context(display, version / 10, version % 10, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB))
		version--;
	EXPECT_EQ(count_occurrences(release_messages(), "\n"), 4);
	EXPECT_EQ(version, 33);
}

BARE_TEST(glx_errors_have_names_whatever_the_server_has) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		Display *display = open_display(server);
		int base = glx_error_base(display);
		char text[64];
		EXPECT_STRING((XGetErrorText(display, base + GLXBadContext, text, sizeof text), text), "GLXBadContext");
		EXPECT_STRING((XGetErrorText(display, base + GLXBadFBConfig, text, sizeof text), text), "GLXBadFBConfig");
		EXPECT_STRING((XGetErrorText(display, base + GLXBadProfileARB, text, 8), text), "GLXBadP");
		EXPECT(strstr((XGetErrorText(display, BadMatch, text, sizeof text), text), "BadMatch"));
		XCloseDisplay(display);
	}
}

PROCESS_TEST(only_an_xlib_display_is_a_native_display) {
	Display *display = open_display(BARE_SERVER);
	size_t page = sysconf(_SC_PAGESIZE);
	uint8_t *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	for (size_t i = 0; i < page / sizeof(int); i++)
		((int *)pages)[i] = 11; // which is the X protocol's version
	mprotect(pages + page, page, PROT_NONE);
	void *(*xcb_connect)(const char *, int *) = dlsym(RTLD_DEFAULT, "xcb_connect");
	void *strays[] = {xcb_connect(NULL, NULL), pages, pages + 1, pages + page - 8, pages + page, (void *)1, (void *)-1, (void *)draw_pattern};
	catch_messages();
	for (int i = 0; i < COUNT(strays); i++) {
		describe_case("pointer %d", i);
		EXPECT_EGL_ERROR(eglGetDisplay(strays[i]), EGL_SUCCESS);
		EXPECT_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, strays[i], NULL), EGL_BAD_PARAMETER);
	}
	EXPECT_EQ(count_occurrences(release_messages(), "not Xlib's"), 1);
	EXPECT(eglInitialize(eglGetDisplay(display), NULL, NULL));
}
