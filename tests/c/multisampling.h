// Scenes that only real multisampling gets right, for a framebuffer of the window's size.
#ifndef MULTISAMPLING_H
#define MULTISAMPLING_H

#include "harness.h"

// Both scenes are red below the line y = 8 + x/16, and green above it.
static inline double line_at(double x) { return 8 + x / 16; }

static inline void draw_slanted_edge(void) {
	use_window_coordinates();
	glClearColor(0, 1, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glColor3f(1, 0, 0);
	glBegin(GL_TRIANGLES);
	glVertex2f(-128, line_at(-128));
	glVertex2f(128, 0);
	glVertex2f(128, line_at(128));
	glEnd();
}

// Each triangle covers the whole window, so only depth tests at each sample can smooth the line.
static inline void draw_crossing_triangles(void) {
	static const float corners[3][2] = {{0, 0}, {128, 0}, {0, 128}};
	use_window_coordinates();
	glEnable(GL_DEPTH_TEST);
	glClear(GL_DEPTH_BUFFER_BIT);
	glBegin(GL_TRIANGLES);
	for (int red = 0; red < 2; red++) {
		glColor3f(red, !red, 0);
		for (int i = 0; i < 3; i++)
			glVertex3f(corners[i][0], corners[i][1], red * (corners[i][1] - line_at(corners[i][0])) / 128);
	}
	glEnd();
	glDisable(GL_DEPTH_TEST);
}

// expect_smooth_line checks that each pixel's red is the share of its area below the line, to within half
// a sample, and that every share that four samples can give occurs.
static inline void expect_smooth_line(Color (*read)(int x, int y)) {
	int shares = 0;
	for (int x = 0; x < WINDOW_SIZE; x++) {
		for (int y = 7; y <= 12; y++) {
			Color got = read(x, y);
			double area = fmax(0, fmin(line_at(x + .5) - y, 1));
			EXPECT_COLOR_WITHIN(.125 + COLOR_TOLERANCE, got, area, 1 - area, 0, 1);
			shares |= 1 << lround(4 * got.r);
		}
	}
	EXPECT_EQ(shares, 0x1f);
}

#endif
