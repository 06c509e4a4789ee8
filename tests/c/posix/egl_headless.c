// EGL with no window system at all.
#include "../contexts.h"
#include "../egl.h"

#include <GL/osmesa.h>
#include <pthread.h>

static EGLDisplay surfaceless(void) { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL); }

static EGLSurface use_pbuffer(Session s) {
	EGLSurface pbuffer = eglCreatePbufferSurface(s.display, s.config, EGL_LIST(EGL_WIDTH, 33, EGL_HEIGHT, 17));
	REQUIRE(eglMakeCurrent(s.display, pbuffer, pbuffer, s.context));
	return pbuffer;
}

BARE_TEST(each_headless_display_draws_to_a_pbuffer) {
	use_setting("DISPLAY", NULL);
	EGLDeviceEXT devices[2];
	EGLint count = 0;
	REQUIRE(eglQueryDevicesEXT(COUNT(devices), devices, &count) && count == 1);
	EXPECT(has_word(eglQueryDeviceStringEXT(devices[0], EGL_EXTENSIONS), "EGL_MESA_device_software"));
	EXPECT(has_word(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_EXT_platform_device"));
	const EGLDisplay displays[] = {eglGetDisplay(EGL_DEFAULT_DISPLAY), surfaceless(), eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[0], NULL)};
	for (int i = 0; i < COUNT(displays); i++) {
		describe_case("display %d", i);
		Session s = start_egl(displays[i], EGL_PBUFFER_BIT);
		EGLSurface pbuffer = use_pbuffer(s);
		EXPECT(strncmp((const char *)glGetString(GL_RENDERER), "Glint", 5) == 0);
		EXPECT(eglGetCurrentContext() == s.context && eglGetCurrentDisplay() == s.display && eglGetCurrentSurface(EGL_READ) == pbuffer);
		EXPECT_EQ(surface_value(s, pbuffer, EGL_HEIGHT), 17);
		glColor3f(1, 0, 1);
		fill_window(0);
		EXPECT(eglSwapBuffers(s.display, pbuffer));
		EXPECT_COLOR(pixel_at(32, 16), 1, 0, 1, 1);
		end_egl(s);
	}
}

BARE_TEST(a_pbuffer_is_both_front_and_back) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	use_pbuffer(s);
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER), GL_BACK);
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE);
	glColor3f(.2, 0, 0);
	fill_window(0);
	glDrawBuffer(GL_FRONT_AND_BACK);
	fill_window(0);
	glReadBuffer(GL_FRONT);
	EXPECT_COLOR(pixel_at(0, 0), .4, 0, 0, 1);
	end_egl(s);
}

BARE_TEST(a_context_with_no_surface_draws_to_framebuffer_objects) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	REQUIRE(eglMakeCurrent(s.display, EGL_NO_SURFACE, EGL_NO_SURFACE, eglCreateContext(s.display, EGL_NO_CONFIG_KHR, NULL, NULL)));
	EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
	EXPECT_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
	GLuint framebuffer;
	glGenFramebuffers(1, &framebuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glBindTexture(GL_TEXTURE_2D, 1);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
	glViewport(0, 0, 4, 4);
	fill_window(0);
	EXPECT_COLOR(pixel_at(3, 3), 1, 1, 1, 1);
	end_egl(s);
}

BARE_TEST(configs_are_sorted_best_first) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	EGLConfig config;
	EGLint count = -1, all = 0, value;
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT), &config, 1, &count) && count == 1);
	EXPECT(eglGetConfigAttrib(s.display, config, EGL_BUFFER_SIZE, &value) && value == 16);
	EXPECT(eglGetConfigAttrib(s.display, s.config, EGL_BUFFER_SIZE, &value) && value == 24);
	EXPECT(eglGetConfigAttrib(s.display, s.config, EGL_STENCIL_SIZE, &value) && value == 0);
	EXPECT(eglChooseConfig(s.display, NULL, NULL, 0, &count) && count == 0); // which asks for windows
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT), NULL, 0, &count) && count == 0);
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT), NULL, 0, &count) && count > 0);
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_SURFACE_TYPE, 0), NULL, 0, &count) && eglGetConfigs(s.display, NULL, 0, &all) && count == all);
	end_egl(s);
}

BARE_TEST(the_usual_depth_buffer_comes_first_unless_another_is_asked_for) {
	static const int cases[][3] = {{0, 0, 0}, {1, 0, 24}, {16, 0, 16}, {16, 8, 24}, {0, 8, 24}, {24, 0, 24}, {25, 0, 32}, {32, 8, 32}};
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("%d depth and %d stencil bits", cases[i][0], cases[i][1]);
		EGLConfig config;
		EGLint count, bits = -1;
		eglChooseConfig(s.display, EGL_LIST(EGL_SURFACE_TYPE, 0, EGL_DEPTH_SIZE, cases[i][0], EGL_STENCIL_SIZE, cases[i][1]), &config, 1, &count);
		eglGetConfigAttrib(s.display, config, EGL_DEPTH_SIZE, &bits);
		EXPECT_EQ(bits, cases[i][2]);
	}
	end_egl(s);
}

BARE_TEST(choosing_rejects_values_that_are_out_of_range) {
	static const EGLint invalid[][3] = {
		{EGL_RED_SIZE, -2}, {EGL_SAMPLES, -2}, {EGL_SAMPLE_BUFFERS, 2}, {EGL_CONFIG_CAVEAT, 0}, {EGL_COLOR_BUFFER_TYPE, EGL_NONE},
		{EGL_TRANSPARENT_TYPE, 1}, {EGL_NATIVE_RENDERABLE, 2}, {EGL_BIND_TO_TEXTURE_RGB, 2}, {EGL_SURFACE_TYPE, 1 << 20},
		{EGL_RENDERABLE_TYPE, 1 << 20}, {EGL_CONFORMANT, 1 << 20}, {EGL_LEVEL, EGL_DONT_CARE}, {EGL_MIN_SWAP_INTERVAL, -2},
		{EGL_MATCH_NATIVE_PIXMAP, EGL_DONT_CARE}, {EGL_RECORDABLE_ANDROID, EGL_TRUE},
	};
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	EGLint count;
	for (int i = 0; i < COUNT(invalid); i++) {
		describe_case("attribute %#x", invalid[i][0]);
		EXPECT_EGL_ERROR(eglChooseConfig(s.display, EGL_LIST(invalid[i][0], invalid[i][1]), NULL, 0, &count), EGL_BAD_ATTRIBUTE);
	}
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_CONFIG_CAVEAT, EGL_SLOW_CONFIG, EGL_LEVEL, -2, EGL_RED_SIZE, 99), NULL, 0, &count) && count == 0);
	end_egl(s);
}

BARE_TEST(absent_extensions_may_be_asked_for_nothing) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	EGLint count;
	const EGLint *list = EGL_LIST(EGL_SURFACE_TYPE, 0, EGL_COLOR_COMPONENT_TYPE_EXT, EGL_COLOR_COMPONENT_TYPE_FIXED_EXT, EGL_Y_INVERTED_NOK, EGL_DONT_CARE);
	EXPECT(eglChooseConfig(s.display, list, NULL, 0, &count) && count > 0);
	EXPECT(eglCreateContext(s.display, s.config, NULL, EGL_LIST(EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_FALSE)));
	EXPECT(eglCreatePbufferSurface(s.display, s.config, EGL_LIST(EGL_PROTECTED_CONTENT_EXT, EGL_FALSE)));
	EXPECT_EGL_ERROR(eglCreatePbufferSurface(s.display, s.config, EGL_LIST(EGL_PROTECTED_CONTENT_EXT, EGL_TRUE)), EGL_BAD_ATTRIBUTE);
	end_egl(s);
}

BARE_TEST(a_failed_call_sets_its_error_and_changes_nothing) {
	EGLDisplay d = surfaceless();
	EXPECT_EGL_ERROR(eglQueryString(d, EGL_VENDOR), EGL_NOT_INITIALIZED);
	Session s = start_egl(d, EGL_PBUFFER_BIT);
	EGLSurface pbuffer = use_pbuffer(s);
	EGLint value;
	void *stray = &value;
	EXPECT_EGL_ERROR(eglInitialize(stray, NULL, NULL), EGL_BAD_DISPLAY);
	EXPECT_EQ(eglGetError(), EGL_SUCCESS);
	EXPECT_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_GBM_KHR, NULL, NULL), EGL_BAD_PARAMETER);
	EXPECT_EGL_ERROR(eglBindAPI(EGL_OPENVG_API), EGL_BAD_PARAMETER);
	EXPECT_EGL_ERROR(eglChooseConfig(d, EGL_LIST(0x7777, 1), NULL, 0, &value), EGL_BAD_ATTRIBUTE);
	EXPECT_EGL_ERROR(eglGetConfigAttrib(d, stray, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
	EXPECT_EGL_ERROR(eglCreateContext(d, s.config, stray, NULL), EGL_BAD_CONTEXT);
	EXPECT_EGL_ERROR(eglCreateContext(d, s.config, NULL, EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 4)), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(eglCreateContext(d, s.config, s.context, EGL_LIST(EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET)), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(eglCreateContext(d, s.config, NULL, EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, EGL_CONTEXT_OPENGL_PROFILE_MASK, 3)), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(eglCreatePbufferSurface(d, s.config, EGL_LIST(EGL_WIDTH, -1)), EGL_BAD_PARAMETER);
	EXPECT_EGL_ERROR(eglCreatePbufferSurface(d, s.config, EGL_LIST(EGL_WIDTH, 1 << 20)), EGL_BAD_ALLOC);
	EXPECT_EGL_ERROR(eglCreateWindowSurface(d, s.config, 1, NULL), EGL_BAD_NATIVE_WINDOW);
	EXPECT_EGL_ERROR(eglMakeCurrent(d, pbuffer, EGL_NO_SURFACE, s.context), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(eglMakeCurrent(d, stray, stray, s.context), EGL_BAD_SURFACE);
	EXPECT_EGL_ERROR(eglSwapBuffers(d, eglCreatePbufferSurface(d, s.config, NULL)), EGL_BAD_SURFACE);
	EXPECT_EGL_ERROR(eglSurfaceAttrib(d, pbuffer, EGL_SWAP_BEHAVIOR, 7), EGL_BAD_PARAMETER);
	EXPECT(eglGetCurrentSurface(EGL_DRAW) == pbuffer);
	end_egl(s);
	EXPECT_EQ(eglQueryAPI(), EGL_OPENGL_ES_API);
}

BARE_TEST(attributes_choose_the_kind_of_context) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	for (int i = 0; i < COUNT(CONTEXT_KINDS); i++) {
		ContextKind k = CONTEXT_KINDS[i];
		const EGLint *list = EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, k.major, EGL_CONTEXT_MINOR_VERSION, k.minor,
			EGL_CONTEXT_OPENGL_PROFILE_MASK, k.profile, EGL_CONTEXT_FLAGS_KHR, k.flags,
			EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, k.lose_on_reset ? EGL_LOSE_CONTEXT_ON_RESET : EGL_NO_RESET_NOTIFICATION,
			EGL_CONTEXT_RELEASE_BEHAVIOR_KHR, k.no_flush ? 0 : EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR);
		REQUIRE(eglMakeCurrent(s.display, NULL, NULL, eglCreateContext(s.display, s.config, NULL, list)));
		expect_kind(k);
	}
	end_egl(s);
}

BARE_TEST(what_is_current_outlasts_termination) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	EGLSurface pbuffer = use_pbuffer(s);
	EXPECT(eglTerminate(s.display));
	fill_window(0);
	EXPECT_COLOR(pixel_at(0, 0), 1, 1, 1, 1);
	EXPECT(eglMakeCurrent(s.display, NULL, NULL, NULL) && eglInitialize(s.display, NULL, NULL));
	EXPECT_EGL_ERROR(eglDestroyContext(s.display, s.context), EGL_BAD_CONTEXT);
	EXPECT_EGL_ERROR(eglDestroySurface(s.display, pbuffer), EGL_BAD_SURFACE);
	end_egl(s);
}

BARE_TEST(a_display_knows_only_its_own_objects) {
	EGLDeviceEXT device;
	EGLint value;
	REQUIRE(eglQueryDevicesEXT(1, &device, &value));
	EGLDisplay other = eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, device, NULL);
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	EGLSurface pbuffer = use_pbuffer(s);
	EGLSync fence = eglCreateSync(s.display, EGL_SYNC_FENCE, NULL);
	REQUIRE(eglInitialize(other, NULL, NULL));
	EXPECT_EGL_ERROR(eglGetConfigAttrib(other, s.config, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
	EXPECT_EGL_ERROR(eglDestroyContext(other, s.context), EGL_BAD_CONTEXT);
	EXPECT_EGL_ERROR(eglDestroySurface(other, pbuffer), EGL_BAD_SURFACE);
	EXPECT_EGL_ERROR(eglDestroySync(other, fence), EGL_BAD_PARAMETER);
	EXPECT(eglTerminate(other));
	EXPECT(eglDestroySync(s.display, fence) && eglDestroySurface(s.display, pbuffer));
	end_egl(s);
}

static EGLSurface taken_surface;

static void *try_to_take(void *session) {
	Session *s = session;
	EXPECT_EGL_ERROR(eglCreateContext(s->display, s->config, NULL, NULL), EGL_BAD_MATCH); // with no API bound
	eglBindAPI(EGL_OPENGL_API);
	EXPECT_EGL_ERROR(eglMakeCurrent(s->display, NULL, NULL, s->context), EGL_BAD_ACCESS);
	EGLContext own = eglCreateContext(s->display, s->config, s->context, NULL);
	EXPECT_EGL_ERROR(eglMakeCurrent(s->display, taken_surface, taken_surface, own), EGL_BAD_ACCESS);
	EXPECT(eglMakeCurrent(s->display, NULL, NULL, own) && glIsTexture(7));
	return NULL;
}

BARE_TEST(threads_share_objects_but_not_what_is_current) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	taken_surface = use_pbuffer(s);
	glBindTexture(GL_TEXTURE_2D, 7);
	EGLSync fence = eglCreateSync(s.display, EGL_SYNC_FENCE, NULL);
	EXPECT_EQ(eglClientWaitSync(s.display, fence, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
	EXPECT(eglDestroySync(s.display, fence));
	EXPECT_EGL_ERROR(eglWaitSync(s.display, fence, 0), EGL_BAD_PARAMETER);
	pthread_t thread;
	pthread_create(&thread, NULL, try_to_take, &s);
	pthread_join(thread, NULL);
	end_egl(s);
}

TEST(one_binding_takes_the_thread_from_another) {
	Session s = start_egl(surfaceless(), EGL_PBUFFER_BIT);
	EXPECT(eglMakeCurrent(s.display, NULL, NULL, NULL) && OSMesaGetCurrentContext() && !eglGetCurrentContext());
	use_pbuffer(s);
	EXPECT(!OSMesaGetCurrentContext());
	end_egl(s);
}
