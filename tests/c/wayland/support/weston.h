// A compositor of the tests' own, and what its screen shows.
#ifndef WESTON_H
#define WESTON_H

#include "harness.h"

#include <wayland-client.h>

// The size of the screen. The compositor asks every window to fill it, and centres those that do not.
enum { SCREEN_WIDTH = 160, SCREEN_HEIGHT = 120 };

// use_weston starts a headless Weston on a private socket unless it is running, and points WAYLAND_DISPLAY at it.
// It ends with the program. The renderer is "pixman", or "gl" for Glint's OpenGL ES.
void use_weston(const char *renderer);

// kill_weston ends it without warning.
void kill_weston(void);

// take_screenshot waits for the screen to show all that a client has sent. Its background is pure red.
void take_screenshot(struct wl_display *display);

// on_screen returns a pixel of the last screenshot, with y counted from the top.
Color on_screen(int x, int y);

// expect_pattern_on_screen takes a screenshot, and expects draw_pattern's picture in its middle, at an even size.
void expect_pattern_on_screen(struct wl_display *display, int width, int height);

#endif
