// The tests' window for OpenGL ES, as an EGL pbuffer.
#include "runner.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

static EGLDisplay display;
static EGLSurface surface;
static EGLContext context;

bool open_es_window(void) {
	const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_RED_SIZE, 8,
	                         EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8, EGL_NONE};
	EGLConfig config;
	EGLint count;
	display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
	if (!eglInitialize(display, NULL, NULL) || !eglChooseConfig(display, wanted, &config, 1, &count) || count == 0)
		return false;
	eglBindAPI(EGL_OPENGL_ES_API);
	surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, WINDOW_SIZE, EGL_HEIGHT, WINDOW_SIZE, EGL_NONE});
	context = eglCreateContext(display, config, EGL_NO_CONTEXT, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE});
	return context && eglMakeCurrent(display, surface, surface, context);
}

void close_es_window(void) {
	if (!display)
		return;
	eglTerminate(display);
	eglReleaseThread();
	display = NULL;
}
