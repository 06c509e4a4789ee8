// What a swap sends to the compositor, and when (KHR_platform_wayland, and Wayland's core protocol).
#include "support/client.h"
#include "support/recorder.h"

static Client start(Behaviour behaviour) { return start_client(connect_to_recorder(behaviour)); }

static void end(Client c) {
	end_egl(c.egl);
	wl_display_disconnect(c.display);
}

// next_frame swaps, and returns what the compositor got.
static Commit next_frame(const Client *c, Window w) {
	EXPECT(swap(c, w));
	return recorded(c->display).last;
}

#define EXPECT_BOX(got, ...) EXPECT_BYTES(&(got), (&(Box){__VA_ARGS__}), sizeof(Box))

PROCESS_TEST(the_format_has_alpha_if_the_config_has) {
	Client c = start((Behaviour){.version = 4});
	const struct {
		int green, alpha;
		uint32_t format, pixel;
	} cases[] = {{8, 0, WL_SHM_FORMAT_XRGB8888, 0xffffff00}, {8, 8, WL_SHM_FORMAT_ARGB8888, 0x33ffff00}, {6, 0, WL_SHM_FORMAT_XRGB8888, 0xffffff00}};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("%d bits of green, %d of alpha", cases[i].green, cases[i].alpha);
		choose_color(&c, cases[i].green, cases[i].alpha);
		Window w = create_window(&c, 7, 5, NULL);
		glClearColor(1, 1, 0, .2);
		glClear(GL_COLOR_BUFFER_BIT);
		Commit got = next_frame(&c, w);
		EXPECT_EQ(got.format, cases[i].format);
		EXPECT_EQ(got.top_left, cases[i].pixel);
	}
	end(c);
}

PROCESS_TEST(a_frame_keeps_the_size_at_which_it_began) {
	Client c = start((Behaviour){.version = 4});
	Window w = create_window(&c, 10, 10, NULL);
	glEnable(GL_BLEND); // which is not drawing, and nor is a query
	EXPECT_EQ(get_integer(GL_SAMPLES), 0);
	wl_egl_window_resize(w.native, 21, 13, 0, 0);
	clear_to(0, 1, 0);
	wl_egl_window_resize(w.native, 33, 17, 0, 0);
	glFinish();
	glViewport(0, 0, 33, 17);
	EXPECT_EQ(surface_value(c.egl, w.surface, EGL_WIDTH), 21);
	Commit got = next_frame(&c, w);
	EXPECT(got.width == 21 && got.height == 13 && (got.top_left & 0xffffff) == 0x00ff00);
	int width, height;
	wl_egl_window_get_attached_size(w.native, &width, &height);
	EXPECT(width == 21 && height == 13);

	got = next_frame(&c, w); // with no drawing at all
	EXPECT(got.width == 33 && got.height == 17);
	wl_egl_window_resize(w.native, 5, 6, 0, 0);
	EXPECT_EQ(surface_value(c.egl, w.surface, EGL_HEIGHT), 6);
	end(c);
}

PROCESS_TEST(an_offset_goes_once_with_the_frame_of_its_size) {
	for (int version = 4; version <= 5; version++) {
		describe_case("version %d", version);
		Client c = start((Behaviour){.version = version});
		Window w = create_window(&c, 10, 10, NULL);
		clear_to(0, 1, 0);
		wl_egl_window_resize(w.native, 13, 8, -3, 2);
		EXPECT_EQ(next_frame(&c, w).dx, 0);
		clear_to(0, 1, 0);
		Commit got = next_frame(&c, w);
		EXPECT(got.width == 13 && got.dx == -3 && got.dy == 2);
		EXPECT_EQ(got.used_offset_request, version == 5);
		got = next_frame(&c, w);
		EXPECT(got.dx == 0 && got.dy == 0);
		end(c);
	}
}

PROCESS_TEST(damage_is_flipped_and_clipped_and_the_rest_of_the_frame_is_kept) {
	Client c = start((Behaviour){.version = 4});
	Window w = create_window(&c, 20, 10, NULL);
	EGLint rectangles[] = {1, 2, 3, 4, 15, -1, 100, 2};
	draw_pattern();
	EXPECT(eglSwapBuffersWithDamageKHR(c.egl.display, w.surface, rectangles, 2));
	Commit got = recorded(c.display).last;
	EXPECT_BOX(got.damage[0], 0, 0, 20, 10); // All of a first frame is new.
	for (int i = 0; i < 4; i++) {
		EXPECT(eglSwapBuffersWithDamageKHR(c.egl.display, w.surface, rectangles, 2));
		got = recorded(c.display).last;
		EXPECT(got.damage_count == 2 && got.damage_is_in_buffer && got.top_left == 0xffffff00);
		EXPECT_BOX(got.damage[0], 1, 4, 3, 4);
		EXPECT_BOX(got.damage[1], 15, 9, 5, 1);
	}
	got = next_frame(&c, w);
	EXPECT_BOX(got.damage[0], 0, 0, 20, 10);
	end(c);
}

PROCESS_TEST(asking_for_the_buffer_age_begins_the_frame) {
	Client c = start((Behaviour){.version = 4});
	Window w = create_window(&c, 20, 10, NULL);
	EXPECT_EQ(surface_value(c.egl, w.surface, EGL_BUFFER_AGE_EXT), 0);
	EXPECT(swap(&c, w));
	EXPECT_EQ(surface_value(c.egl, w.surface, EGL_BUFFER_AGE_EXT), 1);
	wl_egl_window_resize(w.native, 30, 10, 0, 0);
	EXPECT_EQ(next_frame(&c, w).width, 20);
	EXPECT_EQ(surface_value(c.egl, w.surface, EGL_BUFFER_AGE_EXT), 0);
	EXPECT_EQ(next_frame(&c, w).width, 30);
	end(c);
}

PROCESS_TEST(an_old_compositor_gets_damage_that_covers_any_surface) {
	Client c = start((Behaviour){.version = 3});
	Commit got = next_frame(&c, create_window(&c, 10, 10, NULL));
	EXPECT(got.damage_count == 1 && !got.damage_is_in_buffer);
	EXPECT_BOX(got.damage[0], 0, 0, INT32_MAX, INT32_MAX);
	end(c);
}

PROCESS_TEST(a_buffer_is_reused_only_after_its_release) {
	enum { FRAMES = 40 };
	for (int keeps = 0; keeps <= 1; keeps++) {
		describe_case("buffers are %s", keeps ? "kept" : "released");
		Client c = start((Behaviour){.version = 4, .keeps_buffers = keeps});
		Window w = create_window(&c, 16, 16, NULL);
		eglSwapInterval(c.egl.display, 0);
		for (int i = 1; i <= FRAMES; i++) {
			clear_to(0, 0, i / 255.f);
			EXPECT(swap(&c, w));
		}
		Record r = recorded(c.display);
		EXPECT(r.commits == FRAMES && (r.last.top_left & 255) == FRAMES);
		EXPECT_EQ(r.overwritten, 0);
		EXPECT(r.buffers_alive <= 3 && (keeps || r.buffers_seen <= 3));
		EXPECT_EQ(r.frame_callbacks, 0);
		end(c);
	}
}

PROCESS_TEST(swaps_wait_for_frame_callbacks_but_not_for_ever) {
	for (int hidden = 0; hidden <= 1; hidden++) {
		describe_case("the window is %s", hidden ? "hidden" : "shown");
		Client c = start((Behaviour){.version = 4, .hides_windows = hidden});
		Window w = create_window(&c, 16, 16, NULL);
		double began = now();
		for (int i = 0; i < 3; i++) { // The interval is 1 at first.
			EXPECT(swap(&c, w));
			EXPECT_EQ(recorded(c.display).frame_callbacks, hidden ? 1 : i + 1);
		}
		EXPECT(!hidden || now() - began >= .2);
		eglSwapInterval(c.egl.display, 4);
		began = now();
		EXPECT(swap(&c, w) && swap(&c, w));
		EXPECT(now() - began >= 3.9 / 60);
		end(c);
	}
}

static void set_flag(void *flag, struct wl_callback *callback, uint32_t serial) {
	(void)callback, (void)serial;
	*(bool *)flag = true;
}

PROCESS_TEST(the_events_of_the_program_wait_for_the_program) {
	Client c = start((Behaviour){.version = 4});
	eglTerminate(c.egl.display);
	bool done = false;
	const struct wl_callback_listener listener = {set_flag};
	wl_callback_add_listener(wl_display_sync(c.display), &listener, &done);
	c.egl = start_egl(c.egl.display, EGL_WINDOW_BIT);
	Window w = create_window(&c, 16, 16, NULL);
	EXPECT(swap(&c, w) && swap(&c, w) && !done);
	EXPECT(wl_display_dispatch_pending(c.display) > 0 && done);
	end(c);
}

PROCESS_TEST(the_front_buffer_is_shown_by_a_flush) {
	Client c = start((Behaviour){.version = 4});
	Window w = create_window(&c, 16, 16, NULL);
	draw_pattern();
	EXPECT(swap(&c, w));
	glReadBuffer(GL_FRONT);
	EXPECT_COLOR(pixel_at(0, 15), 1, 1, 0, 1);
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 1, 1);
	create_window(&c, 8, 8, EGL_LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER));
	glDrawBuffer(GL_FRONT);
	clear_to(0, 1, 1);
	glFlush();
	EXPECT_EQ(recorded(c.display).last.top_left & 0xffffff, 0x00ffff);
	end(c);
}

PROCESS_TEST(a_compositor_that_hangs_up_ends_the_wait_for_a_buffer) {
	Client c = start((Behaviour){.version = 4, .keeps_buffers = true, .hangs_up_after = 3});
	Window w = create_window(&c, 16, 16, NULL);
	EXPECT(swap(&c, w) && swap(&c, w) && swap(&c, w));
	EXPECT_EGL_ERROR(swap(&c, w), EGL_BAD_NATIVE_WINDOW);
	end(c);
}

PROCESS_TEST(a_compositor_without_shared_memory_is_refused) {
	EGLDisplay display = eglGetDisplay((EGLNativeDisplayType)connect_to_recorder((Behaviour){.version = 4, .lacks_shm = true}));
	EXPECT_EGL_ERROR(eglInitialize(display, NULL, NULL), EGL_NOT_INITIALIZED);
}
