// X servers of the tests' own, and windows on them.
#ifndef SERVER_H
#define SERVER_H

#include "harness.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>

typedef enum {
	USUAL_SERVER,   // 24 bits deep, with all extensions
	BARE_SERVER,    // with neither GLX nor MIT-SHM, and so with only one visual of each kind
	SHALLOW_SERVER, // 16 bits deep
	SERVER_COUNT,
} Server;

// use_server starts an Xvfb unless it is running, and points DISPLAY at it. It ends with the program.
void use_server(Server server);

// open_display connects to a server. Its errors are kept for take_x_error, and do not end the program.
Display *open_display(Server server);

// take_x_error returns the code of the first X error since the last call, or Success.
int take_x_error(Display *display);

// create_window maps a window of the visual at the screen's top left.
Window create_window(Display *display, const XVisualInfo *visual, int width, int height);

// shown_at returns the colour that the server holds in a window or pixmap, with y counted from the top.
Color shown_at(Display *display, Drawable drawable, int x, int y);

#endif
