// A picture that shows whether a window got GL's drawing whole, the right way up, and from Glint.
#ifndef PATTERN_H
#define PATTERN_H

#include "server.h"

// draw_pattern fills the viewport with blue, and its top left quarter with yellow.
static inline void draw_pattern(void) {
	const char *renderer = (const char *)glGetString(GL_RENDERER);
	REQUIRE(renderer && strncmp(renderer, "Glint", 5) == 0);
	glClearColor(0, 0, 1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glColor3f(1, 1, 0);
	glRectf(-1, 0, 0, 1);
}

// expect_pattern checks the corners of a drawable.
static inline void expect_pattern(Display *display, Drawable drawable, int width, int height) {
	EXPECT_COLOR(shown_at(display, drawable, 0, 0), 1, 1, 0, 1);
	EXPECT_COLOR(shown_at(display, drawable, width - 1, 0), 0, 0, 1, 1);
	EXPECT_COLOR(shown_at(display, drawable, 0, height - 1), 0, 0, 1, 1);
	EXPECT_COLOR(shown_at(display, drawable, width - 1, height - 1), 0, 0, 1, 1);
}

static inline void clear_to(float r, float g, float b) {
	glClearColor(r, g, b, 1);
	glClear(GL_COLOR_BUFFER_BIT);
}

#endif
