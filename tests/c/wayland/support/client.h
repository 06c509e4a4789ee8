// A plain Wayland client that draws with EGL.
#ifndef CLIENT_H
#define CLIENT_H

#include "../../egl.h"
#include "../../pattern.h"

#include <wayland-client.h>
#include <wayland-egl.h>

#include "xdg-shell.h"

typedef struct {
	struct wl_display *display;
	struct wl_compositor *compositor;
	struct xdg_wm_base *shell; // if the compositor has one
	Session egl;
} Client;

typedef struct {
	struct wl_surface *wl_surface;
	struct wl_egl_window *native;
	EGLSurface surface;
} Window;

// start_client takes a connection, and makes a context on it.
Client start_client(struct wl_display *display);

// choose_color gives the client's later windows another colour buffer.
void choose_color(Client *client, int green_bits, int alpha_bits);

// create_window returns a window that is current. It has no role, so it is hidden. The attributes may be null.
Window create_window(const Client *client, int width, int height, const EGLint *attributes);

// show_window makes a window a toplevel. That must precede its first swap.
void show_window(const Client *client, Window window);

static inline bool swap(const Client *client, Window window) { return eglSwapBuffers(client->egl.display, window.surface); }

// now returns the time in seconds.
double now(void);

#endif
