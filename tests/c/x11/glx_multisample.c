// Multisample windows (GLX 1.4, 3.3.3, and GL 2.1, 3.2.1).
#include "../multisampling.h"
#include "glx.h"

#define MULTISAMPLED GLX_RGBA, GLX_DEPTH_SIZE, 1, GLX_SAMPLE_BUFFERS, 1, GLX_SAMPLES, 2

static View view;

static Color shown(int x, int y) { return shown_at(view.display, view.window, x, WINDOW_SIZE - 1 - y); }

BARE_TEST(reads_and_swaps_see_the_mean_of_the_samples) {
	view = open_view(USUAL_SERVER, ATTRIBUTES(MULTISAMPLED, GLX_DOUBLEBUFFER), WINDOW_SIZE, WINDOW_SIZE);
	EXPECT_EQ(get_integer(GL_SAMPLES), 4);
	draw_crossing_triangles();
	expect_smooth_line(pixel_at);
	EXPECT_NEAR(depth_at(0, 63), .5, 1e-6);
	glXSwapBuffers(view.display, view.window);
	expect_smooth_line(shown);
	clear_to(0, 0, 1);
	glReadBuffer(GL_FRONT);
	expect_smooth_line(pixel_at);
	close_view(view);
}

BARE_TEST(a_flush_shows_the_mean_of_a_single_buffer) {
	view = open_view(USUAL_SERVER, ATTRIBUTES(MULTISAMPLED), WINDOW_SIZE, WINDOW_SIZE);
	draw_slanted_edge();
	glFlush();
	expect_smooth_line(shown);
	close_view(view);
}
