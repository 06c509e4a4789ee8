// A user's EGL program. It succeeds only if its context is Glint's.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <string.h>

int main(void) {
	EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
	eglInitialize(display, NULL, NULL);
	eglBindAPI(EGL_OPENGL_API);
	eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL));
	const char *renderer = (const char *)glGetString(GL_RENDERER);
	return !renderer || strncmp(renderer, "Glint", 5) != 0;
}
