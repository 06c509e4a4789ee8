// Contexts of OpenGL ES through EGL.
#include "../egl.h"

static EGLContext create(const EGLint *list) { return eglCreateContext(eglGetCurrentDisplay(), EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, list); }

static bool version_is(const char *start) { return strncmp((const char *)glGetString(GL_VERSION), start, strlen(start)) == 0; }

ES_TEST(a_request_for_es_2_gets_es_3) {
	EXPECT(version_is("OpenGL ES 3.0"));
	EGLint type = 0;
	EXPECT(eglQueryContext(eglGetCurrentDisplay(), eglGetCurrentContext(), EGL_CONTEXT_CLIENT_TYPE, &type));
	EXPECT_EQ(type, EGL_OPENGL_ES_API);
	glClearColor(0, 1, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	EXPECT_COLOR(pixel_at(1, 1), 0, 1, 0, 1);
}

ES2_TEST(an_older_opengl_goes_with_es_2) {
	EXPECT(version_is("OpenGL ES 2.0"));
	EXPECT_EGL_ERROR(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3)), EGL_BAD_MATCH);
}

ES_TEST(es_has_its_own_versions_and_attributes) {
	EXPECT_EGL_ERROR(create(NULL), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 2, EGL_CONTEXT_MINOR_VERSION, 1)), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 1)), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK, 1)), EGL_BAD_ATTRIBUTE);
	EXPECT_EGL_ERROR(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 1)), EGL_BAD_ATTRIBUTE);
	EXPECT(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_DEBUG, 1, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 1)));
}

ES_TEST(a_thread_has_one_context_of_either_api_and_they_share_nothing) {
	EGLDisplay display = eglGetCurrentDisplay();
	EGLContext es = eglGetCurrentContext();
	REQUIRE(eglBindAPI(EGL_OPENGL_API));
	EXPECT(eglGetCurrentContext() == es);
	EXPECT_EGL_ERROR(eglCreateContext(display, EGL_NO_CONFIG_KHR, es, NULL), EGL_BAD_CONTEXT);
	REQUIRE(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, create(NULL)));
	EXPECT(version_is("3.3"));
}

ES_TEST(a_context_without_errors_reports_none) {
	EXPECT_EGL_ERROR(create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_NO_ERROR_KHR, 1, EGL_CONTEXT_OPENGL_DEBUG, 1)), EGL_BAD_MATCH);
	EXPECT_ERROR(get_integer(GL_CONTEXT_FLAGS), GL_INVALID_ENUM); // ES has them only from 3.2 on.
	EGLContext context = create(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_NO_ERROR_KHR, 1));
	REQUIRE(eglMakeCurrent(eglGetCurrentDisplay(), EGL_NO_SURFACE, EGL_NO_SURFACE, context));
	EXPECT_ERROR(glEnable(0), GL_NO_ERROR);
}

ES_TEST(an_srgb_surface_encodes_without_being_enabled) {
	EGLDisplay display = eglGetCurrentDisplay();
	EGLConfig config;
	EGLint count;
	REQUIRE(eglChooseConfig(display, EGL_LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 8), &config, 1, &count) && count);
	const EGLint *list = EGL_LIST(EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB);
	EGLSurface surface = eglCreatePbufferSurface(display, config, list);
	REQUIRE(eglMakeCurrent(display, surface, surface, eglGetCurrentContext()));
	glClearColor(.5, 0, 1, .5);
	glClear(GL_COLOR_BUFFER_BIT);
	EXPECT_COLOR(pixel_at(1, 1), 1.055 * pow(.5, 1 / 2.4) - .055, 0, 1, .5);
}
