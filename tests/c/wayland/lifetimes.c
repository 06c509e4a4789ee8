// Displays, windows and surfaces on Wayland: how they are made, and the orders in which they may end.
#include "support/client.h"
#include "support/weston.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

static Client start(void) {
	use_weston("pixman");
	return start_client(wl_display_connect(NULL));
}

static int count_descriptors(void) {
	int count = 0;
	DIR *folder = opendir("/proc/self/fd");
	while (readdir(folder))
		count++;
	closedir(folder);
	return count;
}

static int count_shared_mappings(void) {
	int count = 0;
	char line[512];
	FILE *maps = fopen("/proc/self/maps", "r");
	while (fgets(line, sizeof line, maps))
		count += strstr(line, "memfd:glint") != NULL;
	fclose(maps);
	return count;
}

BARE_TEST(every_way_to_a_display_gives_the_same) {
	const char *extensions = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
	EXPECT(has_word(extensions, "EGL_KHR_platform_wayland") && has_word(extensions, "EGL_EXT_platform_wayland"));
	Client c = start();
	EXPECT(eglGetDisplay((EGLNativeDisplayType)c.display) == c.egl.display);
	EXPECT(eglGetPlatformDisplayEXT(EGL_PLATFORM_WAYLAND_EXT, c.display, NULL) == c.egl.display);
	EXPECT_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, c.compositor, NULL), EGL_BAD_PARAMETER);
	end_egl(c.egl);

	EGLDisplay usual = eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, EGL_DEFAULT_DISPLAY, NULL);
	end_egl(start_egl(usual, EGL_PBUFFER_BIT));
	setenv("WAYLAND_DISPLAY", "absent", 1);
	EXPECT_EGL_ERROR(eglInitialize(usual, NULL, NULL), EGL_NOT_INITIALIZED);
}

BARE_TEST(only_a_free_window_of_the_display_gets_a_surface) {
	Client c = start(), other = start();
	Session s = c.egl;
	Window foreign = create_window(&other, 8, 8, NULL), w = create_window(&c, 8, 8, NULL);
	EXPECT_EGL_ERROR(eglCreatePlatformWindowSurface(s.display, s.config, w.native, NULL), EGL_BAD_ALLOC);
	EXPECT_EGL_ERROR(eglCreatePlatformWindowSurface(s.display, s.config, NULL, NULL), EGL_BAD_NATIVE_WINDOW);
	EXPECT_EGL_ERROR(eglCreatePlatformWindowSurface(s.display, s.config, w.wl_surface, NULL), EGL_BAD_NATIVE_WINDOW);
	EXPECT_EGL_ERROR(eglCreatePlatformWindowSurface(s.display, s.config, foreign.native, NULL), EGL_BAD_NATIVE_WINDOW);
	EXPECT_EGL_ERROR(eglCreatePlatformPixmapSurface(s.display, s.config, w.native, NULL), EGL_BAD_PARAMETER);

	EXPECT(eglDestroySurface(s.display, w.surface)); // which is still current
	w.surface = eglCreateWindowSurface(s.display, s.config, (EGLNativeWindowType)w.native, NULL);
	EXPECT(eglMakeCurrent(s.display, w.surface, w.surface, s.context) && swap(&c, w));

	wl_egl_window_destroy(w.native);
	EXPECT_EGL_ERROR(swap(&c, w), EGL_BAD_NATIVE_WINDOW);
	w.native = wl_egl_window_create(w.wl_surface, 8, 8); // most likely at the same address
	EXPECT(eglCreatePlatformWindowSurface(s.display, s.config, w.native, NULL));
	end_egl(other.egl);
	end_egl(s);
}

BARE_TEST(a_swap_after_the_end_of_the_wl_surface_spares_the_connection) {
	Client c = start();
	Window w = create_window(&c, 8, 8, NULL);
	EXPECT(swap(&c, w));
	wl_surface_destroy(w.wl_surface);
	EXPECT_EGL_ERROR(swap(&c, w), EGL_BAD_NATIVE_WINDOW);
	end_egl(c.egl);
	EXPECT(wl_display_roundtrip(c.display) >= 0);
}

enum { DESTROY_WINDOW, DESTROY_SURFACE, RELEASE, TERMINATE, DISCONNECT, STEPS };

static void take_step(int step, Client c, Window w) {
	switch (step) {
	case DESTROY_WINDOW:
		wl_egl_window_destroy(w.native);
		break;
	case DESTROY_SURFACE:
		eglDestroySurface(c.egl.display, w.surface);
		break;
	case RELEASE:
		EXPECT(eglReleaseThread());
		break;
	case TERMINATE:
		EXPECT(eglTerminate(c.egl.display));
		break;
	case DISCONNECT:
		EXPECT(wl_display_roundtrip(c.display) >= 0);
		wl_surface_destroy(w.wl_surface);
		wl_display_disconnect(c.display);
	}
}

BARE_TEST(every_order_of_destruction_is_harmless_and_leaks_nothing) {
	end_egl(start().egl);
	int descriptors = count_descriptors(), mappings = count_shared_mappings();
	for (int order = 0; order < 5 * 4 * 3 * 2; order++) {
		describe_case("order %d", order);
		Client c = start();
		Window w = create_window(&c, 8, 8, NULL);
		EXPECT(swap(&c, w) && eglSwapInterval(c.egl.display, 0));
		EXPECT_EQ(count_shared_mappings(), mappings + 1);
		int steps[STEPS] = {0, 1, 2, 3, 4};
		for (int left = STEPS, digits = order; left > 0; digits /= left--) {
			take_step(steps[digits % left], c, w);
			steps[digits % left] = steps[left - 1];
			clear_to(0, 1, 0);
			swap(&c, w);
		}
	}
	EXPECT_EQ(count_descriptors(), descriptors);
	EXPECT_EQ(count_shared_mappings(), mappings);
}

BARE_TEST(resizing_keeps_few_buffers) {
	Client c = start();
	Window w = create_window(&c, 8, 8, NULL);
	eglSwapInterval(c.egl.display, 0);
	int descriptors = count_descriptors(), mappings = count_shared_mappings();
	for (int i = 1; i <= 100; i++) {
		wl_egl_window_resize(w.native, i, 101 - i, 0, 0);
		clear_to(0, 1, 0);
		EXPECT(swap(&c, w));
	}
	EXPECT_EQ(count_descriptors(), descriptors);
	EXPECT(count_shared_mappings() <= mappings + 3);
	end_egl(c.egl);
}

PROCESS_TEST(a_lack_of_descriptors_fails_a_swap_and_spares_the_connection) {
	Client c = start();
	Window w = create_window(&c, 8, 8, NULL);
	clear_to(0, 1, 0);
	glFinish();
	REQUIRE(setrlimit(RLIMIT_NOFILE, &(struct rlimit){64, 64}) == 0);
	int taken[64], count = 0;
	while ((taken[count] = open("/dev/null", O_RDONLY)) >= 0)
		count++;
	for (int i = 0; i < 2; i++) { // one for the memory, and one for libwayland's duplicate
		EXPECT_EGL_ERROR(swap(&c, w), EGL_BAD_ALLOC);
		close(taken[--count]);
	}
	EXPECT(swap(&c, w) && wl_display_roundtrip(c.display) >= 0);
	while (count > 0)
		close(taken[--count]);
}

PROCESS_TEST(a_compositor_that_goes_away_gives_errors) {
	Client c = start();
	Window w = create_window(&c, 8, 8, NULL);
	show_window(&c, w);
	EXPECT(swap(&c, w));
	kill_weston();
	for (int i = 0; i < 500; i++) {
		wl_egl_window_resize(w.native, 8 + i % 2, 8, 0, 0);
		clear_to(0, 1, 0);
		EXPECT_EGL_ERROR(swap(&c, w), EGL_BAD_NATIVE_WINDOW);
	}
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
	EXPECT(eglDestroySurface(c.egl.display, w.surface));
	EXPECT_EGL_ERROR(eglCreatePlatformWindowSurface(c.egl.display, c.egl.config, w.native, NULL), EGL_BAD_NATIVE_WINDOW);
	end_egl(c.egl);
	EXPECT_EGL_ERROR(eglInitialize(c.egl.display, NULL, NULL), EGL_NOT_INITIALIZED);
	EXPECT_EQ(count_shared_mappings(), 0);
}
