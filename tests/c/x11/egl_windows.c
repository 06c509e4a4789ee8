// EGL on X windows and pixmaps.
#include "../egl.h"
#include "support/pattern.h"

#include <dlfcn.h>

static XVisualInfo visual_of(Display *display, Session s) {
	EGLint id = 0, count;
	eglGetConfigAttrib(s.display, s.config, EGL_NATIVE_VISUAL_ID, &id);
	XVisualInfo *found = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
	REQUIRE(found);
	XVisualInfo visual = *found;
	XFree(found);
	return visual;
}

BARE_TEST(a_window_is_drawn_and_resized_on_every_server) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		describe_case("server %d", server);
		Display *display = open_display(server);
		Session s = start_egl(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, NULL), EGL_WINDOW_BIT);
		EXPECT(eglGetDisplay(display) == s.display);
		XVisualInfo visual = visual_of(display, s);
		Window window = create_window(display, &visual, 30, 21);
		EGLSurface surface = eglCreatePlatformWindowSurface(s.display, s.config, &window, NULL);
		EXPECT_EGL_ERROR(eglCreateWindowSurface(s.display, s.config, window, NULL), EGL_BAD_ALLOC);
		EXPECT_EGL_ERROR(eglCreateWindowSurface(s.display, s.config, 12345, NULL), EGL_BAD_NATIVE_WINDOW);
		REQUIRE(eglMakeCurrent(s.display, surface, surface, s.context));
		draw_pattern();
		EXPECT(eglSwapInterval(s.display, 0) && eglSwapBuffers(s.display, surface));
		expect_pattern(display, window, 30, 21);

		XResizeWindow(display, window, 77, 50);
		glViewport(0, 0, surface_value(s, surface, EGL_WIDTH), surface_value(s, surface, EGL_HEIGHT));
		draw_pattern();
		eglSwapBuffers(s.display, surface);
		expect_pattern(display, window, 77, 50);
		EXPECT_EQ(take_x_error(display), Success);
		XCloseDisplay(display); // before EGL has ended
		draw_pattern();
		eglSwapBuffers(s.display, surface);
		end_egl(s);
	}
}

BARE_TEST(pixmaps_are_drawn_and_copied_to) {
	Display *display = open_display(USUAL_SERVER);
	Session s = start_egl(eglGetDisplay(display), EGL_PIXMAP_BIT);
	Pixmap drawn = XCreatePixmap(display, DefaultRootWindow(display), 15, 9, 24);
	Pixmap copy = XCreatePixmap(display, DefaultRootWindow(display), 15, 9, 24);
	Pixmap shallow = XCreatePixmap(display, DefaultRootWindow(display), 15, 9, 1);
	EGLint count = -1;
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_MATCH_NATIVE_PIXMAP, drawn), NULL, 0, &count) && count > 0);
	EXPECT(eglChooseConfig(s.display, EGL_LIST(EGL_MATCH_NATIVE_PIXMAP, shallow), NULL, 0, &count) && count == 0);
	EXPECT_EGL_ERROR(eglCreatePixmapSurface(s.display, s.config, shallow, NULL), EGL_BAD_MATCH);
	EGLSurface surface = eglCreatePixmapSurface(s.display, s.config, drawn, NULL);
	REQUIRE(eglMakeCurrent(s.display, surface, surface, s.context));
	draw_pattern();
	EXPECT(eglWaitClient());
	expect_pattern(display, drawn, 15, 9);
	EXPECT(eglCopyBuffers(s.display, surface, copy));
	expect_pattern(display, copy, 15, 9);
	end_egl(s);
	XCloseDisplay(display);
}

PROCESS_TEST(the_default_display_is_that_of_the_environment) {
	Display *display = open_display(BARE_SERVER);
	Session s = start_egl(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
	XVisualInfo visual = visual_of(display, s);
	Window window = create_window(display, &visual, 30, 21);
	EGLSurface surface = eglCreateWindowSurface(s.display, s.config, window, EGL_LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER));
	REQUIRE(eglMakeCurrent(s.display, surface, surface, s.context));
	draw_pattern();
	glFinish();
	expect_pattern(display, window, 30, 21);
	end_egl(s);
}

BARE_TEST(a_swapped_buffer_has_age_1_until_the_window_is_resized) {
	Display *display = open_display(USUAL_SERVER);
	Session s = start_egl(eglGetDisplay(display), EGL_WINDOW_BIT);
	XVisualInfo visual = visual_of(display, s);
	Window window = create_window(display, &visual, 30, 21);
	EGLSurface surface = eglCreateWindowSurface(s.display, s.config, window, NULL);
	EXPECT_EGL_ERROR(eglQuerySurface(s.display, surface, EGL_BUFFER_AGE_EXT, &(EGLint){0}), EGL_BAD_SURFACE);
	REQUIRE(eglMakeCurrent(s.display, surface, surface, s.context));
	EXPECT_EQ(surface_value(s, surface, EGL_BUFFER_AGE_EXT), 0);
	clear_to(0, 0, 1);
	EXPECT(eglSwapBuffers(s.display, surface));
	EXPECT_EQ(surface_value(s, surface, EGL_BUFFER_AGE_EXT), 1);
	glColor3f(1, 1, 0);
	glRectf(-1, 0, 0, 1);
	EXPECT_EGL_ERROR(eglSwapBuffersWithDamageKHR(s.display, surface, NULL, 1), EGL_BAD_PARAMETER);
	EXPECT(eglSwapBuffersWithDamageKHR(s.display, surface, (EGLint[]){0, 10, 15, 11}, 1));
	expect_pattern(display, window, 30, 21);
	XResizeWindow(display, window, 77, 50);
	EXPECT_EQ(surface_value(s, surface, EGL_WIDTH), 77);
	EXPECT_EQ(surface_value(s, surface, EGL_BUFFER_AGE_EXT), 0);
	end_egl(s);
	XCloseDisplay(display);
}

BARE_TEST(an_xcb_connection_serves_until_the_display_is_terminated) {
	void *(*xcb_connect)(const char *, int *) = dlsym(RTLD_DEFAULT, "xcb_connect");
	void (*xcb_disconnect)(void *) = dlsym(RTLD_DEFAULT, "xcb_disconnect");
	const Server servers[] = {USUAL_SERVER, USUAL_SERVER, SHALLOW_SERVER, BARE_SERVER};
	for (int i = 0; i < COUNT(servers); i++) {
		describe_case("connection %d", i);
		Display *display = open_display(servers[i]);
		void *connection = xcb_connect(NULL, NULL);
		const EGLAttrib no_screen[] = {EGL_PLATFORM_XCB_SCREEN_EXT, 9, EGL_NONE};
		EXPECT_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, connection, no_screen), EGL_BAD_ATTRIBUTE);
		Session s = start_egl(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, connection, NULL), EGL_WINDOW_BIT);
		XVisualInfo visual = visual_of(display, s);
		uint32_t window[] = {create_window(display, &visual, 30, 21), UINT32_MAX};
		XSync(display, False);
		EGLSurface surface = eglCreatePlatformWindowSurface(s.display, s.config, window, NULL);
		REQUIRE(eglMakeCurrent(s.display, surface, surface, s.context));
		draw_pattern();
		EXPECT(eglSwapBuffers(s.display, surface));
		glFinish();
		expect_pattern(display, *window, 30, 21);
		EXPECT(eglTerminate(s.display));
		xcb_disconnect(connection);
		EXPECT(eglReleaseThread());
		XCloseDisplay(display);
	}
}
