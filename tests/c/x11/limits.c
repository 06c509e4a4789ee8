// Windows in a process that is short of resources, or that closes descriptors which it did not open.
#include "../egl.h"
#include "glx.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

enum { SIZE = 200, MAX_DESCRIPTOR = 64 };

static void set_limit(int resource, rlim_t value) {
	struct rlimit limit;
	getrlimit(resource, &limit);
	limit.rlim_cur = value;
	REQUIRE(setrlimit(resource, &limit) == 0);
}

// open_descriptors has a bit for each.
static uint64_t open_descriptors(void) {
	uint64_t set = 0;
	for (int fd = 0; fd < MAX_DESCRIPTOR; fd++)
		set |= (uint64_t)(fcntl(fd, F_GETFD) >= 0) << fd;
	return set;
}

// show_frames uses a swap interval, as a timer would take descriptors.
static void show_frames(Display *display) {
	XVisualInfo *visual = glXChooseVisual(display, 0, DOUBLE_BUFFERED);
	REQUIRE(visual);
	Window window = create_window(display, visual, SIZE, SIZE);
	REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
	glXSwapIntervalEXT(display, window, 1);
	for (int frame = 0; frame < 3; frame++) {
		draw_pattern();
		glXSwapBuffers(display, window);
	}
	expect_pattern(display, window, SIZE, SIZE);
}

PROCESS_TEST(an_image_above_the_file_size_limit_is_not_shared) {
	Display *display = open_display(USUAL_SERVER);
	set_limit(RLIMIT_FSIZE, SIZE * SIZE);
	show_frames(display);
	EXPECT_EQ(shared_segments(), 0);
}

PROCESS_TEST(a_window_needs_no_spare_descriptor) {
	Display *display = open_display(USUAL_SERVER);
	set_limit(RLIMIT_NOFILE, __builtin_ctzll(~open_descriptors()));
	show_frames(display);
	set_limit(RLIMIT_NOFILE, MAX_DESCRIPTOR);
	EXPECT_EQ(shared_segments(), 0);
}

PROCESS_TEST(a_window_leaves_no_descriptor_open) {
	Display *display = open_display(USUAL_SERVER);
	best_config(display, NULL); // This starts the Go runtime, which opens the cgroup's files and reads them once.
	uint64_t before = open_descriptors();
	show_frames(display);
	EXPECT(shared_segments() > 0);
	EXPECT_EQ(open_descriptors(), before);
}

PROCESS_TEST(the_default_display_leaves_a_reused_descriptor_alone) {
	Display *display = open_display(USUAL_SERVER);
	XVisualInfo visual = {.visual = DefaultVisual(display, 0), .depth = DefaultDepth(display, 0)};
	Window window = create_window(display, &visual, SIZE, SIZE);
	FILE *file = tmpfile();
	uint64_t before = open_descriptors();
	Session s = start_egl(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
	EGLSurface surface = eglCreateWindowSurface(s.display, s.config, window, NULL);
	REQUIRE(eglMakeCurrent(s.display, surface, surface, s.context) && open_descriptors() != before);
	dup2(fileno(file), __builtin_ctzll(open_descriptors() & ~before));
	clear_to(0, 1, 0);
	EXPECT(eglSwapBuffers(s.display, surface));
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
	end_egl(s);
	EXPECT_EQ(lseek(fileno(file), 0, SEEK_END), 0);

	s = start_egl(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
	EXPECT(eglCreateWindowSurface(s.display, s.config, window, NULL));
	end_egl(s);
}
