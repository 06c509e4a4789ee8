// What the tests of GLX share.
#ifndef TESTS_GLX_H
#define TESTS_GLX_H

#define GLX_GLXEXT_PROTOTYPES
#include "support/pattern.h"

#ifndef __glxext_h_ // which GLEW and libepoxy define
#include <GL/glx.h>
#endif

// GLX's errors, counted from the base that glXQueryExtension gives.
enum {
	GLXBadContext = 0,
	GLXBadContextState = 1,
	GLXBadDrawable = 2,
	GLXBadPixmap = 3,
	GLXBadFBConfig = 9,
	GLXBadPbuffer = 10,
	GLXBadWindow = 12,
	GLXBadProfileARB = 13,
};

// ATTRIBUTES makes a list that ends with None.
#define ATTRIBUTES(...) ((int[]){__VA_ARGS__, None})

#define EXPECT_X_ERROR(display, call, code) ((void)(call), EXPECT_EQ(take_x_error(display), code))
#define EXPECT_GLX_ERROR(display, call, code) EXPECT_X_ERROR(display, call, glx_error_base(display) + (code))

static inline int glx_error_base(Display *display) {
	int base = 0;
	glXQueryExtension(display, &base, NULL);
	return base;
}

static inline GLXFBConfig best_config(Display *display, const int *attributes) {
	int count;
	GLXFBConfig *configs = glXChooseFBConfig(display, 0, attributes, &count);
	REQUIRE(configs && count > 0);
	GLXFBConfig best = configs[0];
	XFree(configs);
	return best;
}

static inline int config_value(Display *display, GLXFBConfig config, int name) {
	int value = -1;
	EXPECT_EQ(glXGetFBConfigAttrib(display, config, name, &value), Success);
	return value;
}

static inline unsigned drawable_value(Display *display, GLXDrawable drawable, int name) {
	unsigned value = -1;
	glXQueryDrawable(display, drawable, name, &value);
	return value;
}

// A View is a window with a context that is current on it.
typedef struct {
	Display *display;
	XVisualInfo *visual;
	Window window;
	GLXContext context;
} View;

static inline View open_view(Server server, int *attributes, int width, int height) {
	View v = {.display = open_display(server)};
	REQUIRE(v.visual = glXChooseVisual(v.display, 0, attributes));
	v.window = create_window(v.display, v.visual, width, height);
	REQUIRE(v.context = glXCreateContext(v.display, v.visual, NULL, True));
	REQUIRE(glXMakeCurrent(v.display, v.window, v.context));
	return v;
}

// close_view leaves it to XCloseDisplay to free the window and the context.
static inline void close_view(View v) {
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	EXPECT_X_ERROR(v.display, glXMakeCurrent(v.display, None, NULL), Success);
	XFree(v.visual);
	XCloseDisplay(v.display);
}

// shared_segments counts the images that the process shares with X servers.
static inline int shared_segments(void) {
	char line[512];
	int count = 0;
	FILE *maps = fopen("/proc/self/maps", "r");
	while (fgets(line, sizeof line, maps))
		count += strstr(line, "memfd:glint") != NULL;
	fclose(maps);
	return count;
}

#define DOUBLE_BUFFERED ATTRIBUTES(GLX_RGBA, GLX_DOUBLEBUFFER)
#define SINGLE_BUFFERED ATTRIBUTES(GLX_RGBA)

#endif
