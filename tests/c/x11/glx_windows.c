// Drawing to windows through GLX (GLX 1.4, 3.3.4 and 3.3.10).
#include "glx.h"

BARE_TEST(a_swap_shows_the_back_buffer_on_every_server_at_every_size) {
	static const int sizes[][2] = {{64, 64}, {61, 37}, {3, 3}, {639, 479}};
	for (Server server = 0; server < SERVER_COUNT; server++) {
		for (int i = 0; i < COUNT(sizes); i++) {
			describe_case("server %d, %dx%d", server, sizes[i][0], sizes[i][1]);
			View v = open_view(server, DOUBLE_BUFFERED, sizes[i][0], sizes[i][1]);
			draw_pattern();
			glFinish();
			EXPECT_COLOR(shown_at(v.display, v.window, 0, 0), 0, 0, 0, 1);
			glXSwapBuffers(v.display, v.window);
			expect_pattern(v.display, v.window, sizes[i][0], sizes[i][1]);
			close_view(v);
		}
	}
}

BARE_TEST(a_flush_shows_a_single_buffer) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		View v = open_view(server, SINGLE_BUFFERED, 50, 31);
		EXPECT_EQ(get_integer(GL_DOUBLEBUFFER), GL_FALSE);
		EXPECT_EQ(get_integer(GL_DRAW_BUFFER), GL_FRONT);
		draw_pattern();
		glFlush();
		expect_pattern(v.display, v.window, 50, 31);
		clear_to(1, 0, 0);
		glXSwapBuffers(v.display, v.window);
		EXPECT_COLOR(shown_at(v.display, v.window, 0, 0), 1, 0, 0, 1);
		close_view(v);
	}
}

BARE_TEST(the_next_frame_never_leaks_into_the_shown_one) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 640, 480);
	for (int frame = 0; frame < 10; frame++) {
		clear_to(0, 1, 0);
		glXSwapBuffers(v.display, v.window);
		clear_to(1, 0, 0);
		glFinish();
		EXPECT_COLOR(shown_at(v.display, v.window, 639, 479), 0, 1, 0, 1);
	}
	close_view(v);
}

BARE_TEST(front_and_back_are_separate_buffers) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 40, 40);
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER), GL_BACK);
	EXPECT_EQ(get_integer(GL_READ_BUFFER), GL_BACK);
	clear_to(1, 0, 0);
	glXSwapBuffers(v.display, v.window);
	clear_to(0, 1, 0);
	glReadBuffer(GL_FRONT);
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1);
	glXSwapBuffers(v.display, v.window);
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);

	glDrawBuffer(GL_FRONT);
	draw_pattern();
	glFlush();
	expect_pattern(v.display, v.window, 40, 40);
	glReadBuffer(GL_BACK);
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);

	glDrawBuffer(GL_FRONT_AND_BACK);
	glColor3f(1, 0, 1);
	fill_window(0);
	glFlush();
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, 1, 1);
	EXPECT_COLOR(shown_at(v.display, v.window, 0, 0), 1, 0, 1, 1);

	glColorMaskIndexedEXT(0, 0, 1, 0, 0); // Both buffers are draw buffer 0.
	glColorMaskIndexedEXT(1, 1, 0, 0, 0);
	clear_to(0, 1, 0);
	EXPECT_COLOR(pixel_at(0, 0), 1, 1, 1, 1);
	close_view(v);
}

BARE_TEST(a_window_of_depth_32_gets_alpha) {
	Display *display = open_display(USUAL_SERVER);
	XVisualInfo visual;
	REQUIRE(XMatchVisualInfo(display, 0, 32, TrueColor, &visual));
	Window window = create_window(display, &visual, 20, 20);
	REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, &visual, NULL, True)));
	glClearColor(.2, .4, 0, .6);
	glClear(GL_COLOR_BUFFER_BIT);
	glXSwapBuffers(display, window);
	EXPECT_COLOR(shown_at(display, window, 5, 5), .2, .4, 0, .6);
	XCloseDisplay(display);
}

BARE_TEST(a_new_viewport_finds_a_resized_window) {
	static const int sizes[][2] = {{200, 101}, {17, 300}, {40, 40}, {200, 101}};
	for (Server server = 0; server < SERVER_COUNT; server++) {
		View v = open_view(server, DOUBLE_BUFFERED, 40, 40);
		for (int i = 0; i < COUNT(sizes); i++) {
			XResizeWindow(v.display, v.window, sizes[i][0], sizes[i][1]);
			glViewport(0, 0, sizes[i][0], sizes[i][1]);
			draw_pattern();
			glXSwapBuffers(v.display, v.window);
			expect_pattern(v.display, v.window, sizes[i][0], sizes[i][1]);
		}
		close_view(v);
	}
}

BARE_TEST(a_swap_finds_a_resized_window) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 40, 40);
	XResizeWindow(v.display, v.window, 90, 70);
	glXSwapBuffers(v.display, v.window);
	clear_to(0, 1, 1);
	glXSwapBuffers(v.display, v.window);
	EXPECT_COLOR(shown_at(v.display, v.window, 89, 69), 0, 1, 1, 1);
	GLint viewport[4];
	glGetIntegerv(GL_VIEWPORT, viewport);
	EXPECT_BYTES(viewport, ((GLint[]){0, 0, 40, 40}), sizeof viewport);
	EXPECT_EQ(drawable_value(v.display, v.window, GLX_WIDTH), 90);
	EXPECT_EQ(drawable_value(v.display, v.window, GLX_HEIGHT), 70);
	close_view(v);
}

BARE_TEST(a_window_may_be_destroyed_while_current) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		View v = open_view(server, DOUBLE_BUFFERED, 40, 40);
		XDestroyWindow(v.display, v.window);
		for (int frame = 0; frame < 3; frame++) {
			glViewport(0, 0, 50 + frame, 50);
			draw_pattern();
			glXSwapBuffers(v.display, v.window);
		}
		glXDestroyContext(v.display, v.context);
		close_view(v);
	}
}

BARE_TEST(shared_memory_is_used_and_given_back) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 40, 40);
	for (int i = 0; i < 20; i++) {
		XDestroyWindow(v.display, v.window);
		v.window = create_window(v.display, v.visual, 40 + i, 40);
		glXMakeCurrent(v.display, v.window, v.context);
		draw_pattern();
		glXSwapBuffers(v.display, v.window);
	}
	EXPECT(shared_segments() == 1 || shared_segments() == 2);
	close_view(v);
	EXPECT_EQ(shared_segments(), 0);
}

BARE_TEST(a_glx_window_has_its_config) {
	Display *display = open_display(USUAL_SERVER);
	GLXFBConfig config = best_config(display, ATTRIBUTES(GLX_DOUBLEBUFFER, True, GLX_STENCIL_SIZE, 1));
	XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
	Window window = create_window(display, visual, 30, 20);
	GLXWindow drawable = glXCreateWindow(display, config, window, NULL);
	EXPECT_X_ERROR(display, glXCreateWindow(display, config, window, NULL), BadAlloc);
	EXPECT_X_ERROR(display, glXCreateWindow(display, config, 12345, NULL), BadWindow);
	EXPECT_GLX_ERROR(display, glXCreateWindow(display, NULL, window, NULL), GLXBadFBConfig);
	EXPECT_EQ(drawable_value(display, drawable, GLX_FBCONFIG_ID), config_value(display, config, GLX_FBCONFIG_ID));

	REQUIRE(glXMakeContextCurrent(display, drawable, drawable, glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True)));
	EXPECT_EQ(get_integer(GL_STENCIL_BITS), 8);
	draw_pattern();
	glXSwapBuffers(display, drawable);
	expect_pattern(display, window, 30, 20);

	EXPECT_X_ERROR(display, glXDestroyWindow(display, drawable), Success);
	EXPECT_GLX_ERROR(display, glXDestroyWindow(display, drawable), GLXBadWindow);
	EXPECT_GLX_ERROR(display, drawable_value(display, drawable, GLX_WIDTH), GLXBadDrawable);
	clear_to(1, 0, 0);
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1); // the storage lasts while it is current

	drawable = glXCreateWindow(display, config, window, NULL);
	XDestroyWindow(display, window);
	EXPECT_GLX_ERROR(display, glXDestroyWindow(display, drawable), GLXBadWindow);
	XFree(visual);
	XCloseDisplay(display);
	EXPECT(!glXGetCurrentContext());
}

BARE_TEST(the_swap_interval_is_kept_within_its_limit) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	glXSwapIntervalEXT(v.display, v.window, 1000);
	EXPECT_EQ(drawable_value(v.display, v.window, GLX_SWAP_INTERVAL_EXT), drawable_value(v.display, v.window, GLX_MAX_SWAP_INTERVAL_EXT));
	EXPECT_EQ(glXSwapIntervalSGI(2), Success);
	EXPECT_EQ(glXSwapIntervalSGI(0), GLX_BAD_VALUE);
	EXPECT_X_ERROR(v.display, glXSwapIntervalEXT(v.display, v.window, -1), BadValue);
	EXPECT_X_ERROR(v.display, glXSwapIntervalEXT(v.display, 12345, 1), BadWindow);
	EXPECT_EQ(glXGetSwapIntervalMESA(), 2);
	close_view(v);
}

BARE_TEST(a_multisampled_window_shows_partial_coverage) {
	View v = open_view(USUAL_SERVER, ATTRIBUTES(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, 1), 10, 10);
	clear_to(0, 0, 0);
	glRectf(-1, -1, .1, 1); // to the middle of column 5
	glXSwapBuffers(v.display, v.window);
	EXPECT_COLOR(shown_at(v.display, v.window, 4, 0), 1, 1, 1, 1);
	EXPECT_COLOR(shown_at(v.display, v.window, 5, 0), .5, .5, .5, 1);
	close_view(v);
}

BARE_TEST(an_srgb_window_encodes_only_when_told_to) {
	View v = open_view(USUAL_SERVER, ATTRIBUTES(GLX_RGBA, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True), 10, 10);
	glColor3f(.5, 0, 1);
	fill_window(0);
	glEnable(GL_FRAMEBUFFER_SRGB);
	glRectf(0, -1, 1, 1);
	glFinish();
	EXPECT_COLOR(shown_at(v.display, v.window, 0, 0), .5, 0, 1, 1);
	EXPECT_COLOR(shown_at(v.display, v.window, 9, 0), 1.055 * pow(.5, 1 / 2.4) - .055, 0, 1, 1);
	close_view(v);
}
