// What Weston's screen shows of EGL's windows.
#include "support/client.h"
#include "support/weston.h"

static void draw_and_resize(const char *renderer) {
	use_weston(renderer);
	Client c = start_client(wl_display_connect(NULL));
	Window w = create_window(&c, 30, 22, NULL);
	show_window(&c, w);
	draw_pattern();
	EXPECT(swap(&c, w));
	expect_pattern_on_screen(c.display, 30, 22);

	wl_egl_window_resize(w.native, 78, 50, 0, 0);
	glViewport(0, 0, 78, 50);
	for (int i = 0; i < 5; i++) {
		clear_to(0, 1, 0);
		EXPECT(swap(&c, w));
	}
	draw_pattern();
	EXPECT(swap(&c, w));
	expect_pattern_on_screen(c.display, 78, 50);
	end_egl(c.egl);
}

PROCESS_TEST(a_window_is_drawn_and_resized) { draw_and_resize("pixman"); }

PROCESS_TEST(weston_itself_draws_with_glint) { draw_and_resize("gl"); }

PROCESS_TEST(samples_are_resolved_and_srgb_stays_encoded) {
	use_weston("pixman");
	Client c = start_client(wl_display_connect(NULL));
	EGLint count = 0;
	REQUIRE(eglChooseConfig(c.egl.display, EGL_LIST(EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_SAMPLES, 4), &c.egl.config, 1, &count));
	Window w = create_window(&c, SCREEN_WIDTH, SCREEN_HEIGHT, EGL_LIST(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB));
	show_window(&c, w);
	glEnable(GL_FRAMEBUFFER_SRGB);
	clear_to(0, .5, 1);
	EXPECT(get_integer(GL_SAMPLES) == 4 && swap(&c, w));
	take_screenshot(c.display);
	EXPECT_COLOR(on_screen(5, 5), 0, 1.055 * pow(.5, 1 / 2.4) - .055, 1, 1);
	end_egl(c.egl);
}

PROCESS_TEST(a_window_with_alpha_is_blended) {
	use_weston("pixman");
	Client c = start_client(wl_display_connect(NULL));
	for (int alpha = 8; alpha >= 0; alpha -= 8) {
		describe_case("%d bits of alpha", alpha);
		choose_color(&c, 8, alpha);
		Window w = create_window(&c, SCREEN_WIDTH, SCREEN_HEIGHT, NULL);
		show_window(&c, w);
		glClearColor(0, .4, 0, .4); // premultiplied
		glClear(GL_COLOR_BUFFER_BIT);
		EXPECT(swap(&c, w));
		take_screenshot(c.display);
		EXPECT_COLOR(on_screen(5, 5), alpha ? .6 : 0, .4, 0, 1);
	}
	end_egl(c.egl);
}

PROCESS_TEST(a_hidden_window_holds_up_no_other) {
	use_weston("pixman");
	Client c = start_client(wl_display_connect(NULL));
	Window shown = create_window(&c, 30, 22, NULL), hidden = create_window(&c, 30, 22, NULL);
	show_window(&c, shown);
	for (int i = 0; i < 4; i++) {
		clear_to(0, 1, 0);
		EXPECT(swap(&c, hidden));
	}
	EXPECT(eglMakeCurrent(c.egl.display, shown.surface, shown.surface, c.egl.context));
	draw_pattern();
	EXPECT(swap(&c, shown));
	expect_pattern_on_screen(c.display, 30, 22);
	end_egl(c.egl);
}
