// A picture that shows whether a window got GL's drawing whole, the right way up, and from Glint.
#ifndef TESTS_PATTERN_H
#define TESTS_PATTERN_H

#include "harness.h"

// draw_pattern fills the viewport with blue, and its top left quarter with yellow.
static inline void draw_pattern(void) {
	const char *renderer = (const char *)glGetString(GL_RENDERER);
	REQUIRE(renderer && strncmp(renderer, "Glint", 5) == 0);
	glClearColor(0, 0, 1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glColor3f(1, 1, 0);
	glRectf(-1, 0, 0, 1);
}

static inline void clear_to(float r, float g, float b) {
	glClearColor(r, g, b, 1);
	glClear(GL_COLOR_BUFFER_BIT);
}

#endif
