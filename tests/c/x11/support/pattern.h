// The check that an X drawable shows draw_pattern's picture.
#ifndef PATTERN_H
#define PATTERN_H

#include "../../pattern.h"
#include "server.h"

// expect_pattern checks the corners of a drawable.
static inline void expect_pattern(Display *display, Drawable drawable, int width, int height) {
	EXPECT_COLOR(shown_at(display, drawable, 0, 0), 1, 1, 0, 1);
	EXPECT_COLOR(shown_at(display, drawable, width - 1, 0), 0, 0, 1, 1);
	EXPECT_COLOR(shown_at(display, drawable, 0, height - 1), 0, 0, 1, 1);
	EXPECT_COLOR(shown_at(display, drawable, width - 1, height - 1), 0, 0, 1, 1);
}

#endif
