// What the tests of EGL share.
#ifndef TESTS_EGL_H
#define TESTS_EGL_H

#include "harness.h"

#include <EGL/egl.h>
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/eglext.h>

// EGL_LIST makes a list that ends with EGL_NONE.
#define EGL_LIST(...) ((EGLint[]){__VA_ARGS__, EGL_NONE})

// EXPECT_EGL_ERROR expects a call to fail, and for the given reason.
#define EXPECT_EGL_ERROR(call, code) (EXPECT(!(call)), EXPECT_EQ(eglGetError(), code))

// A Session is an initialised display, with a config and a context.
typedef struct {
	EGLDisplay display;
	EGLConfig config;
	EGLContext context;
} Session;

static inline Session start_egl(EGLDisplay display, EGLint surface_type) {
	Session s = {.display = display};
	EGLint major = 0, minor = 0, count = 0;
	REQUIRE(eglInitialize(display, &major, &minor) && major == 1 && minor == 5);
	REQUIRE(eglBindAPI(EGL_OPENGL_API));
	const EGLint *wanted = EGL_LIST(EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 1, EGL_DEPTH_SIZE, 1);
	REQUIRE(eglChooseConfig(display, wanted, &s.config, 1, &count) && count == 1);
	REQUIRE(s.context = eglCreateContext(display, s.config, EGL_NO_CONTEXT, NULL));
	return s;
}

static inline void end_egl(Session s) {
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	EXPECT(eglTerminate(s.display) && eglReleaseThread());
}

static inline EGLint surface_value(Session s, EGLSurface surface, EGLint name) {
	EGLint value = -2;
	EXPECT(eglQuerySurface(s.display, surface, name, &value));
	return value;
}

#endif
