#include "client.h"

#include <time.h>

static void bind_global(void *data, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t version) {
	Client *client = data;
	if (strcmp(interface, "wl_compositor") == 0)
		client->compositor = wl_registry_bind(registry, name, &wl_compositor_interface, version < 5 ? version : 5);
	if (strcmp(interface, "xdg_wm_base") == 0)
		client->shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

Client start_client(struct wl_display *display) {
	static const struct wl_registry_listener listener = {.global = bind_global};
	REQUIRE(display);
	Client client = {.display = display};
	struct wl_registry *registry = wl_display_get_registry(display);
	wl_registry_add_listener(registry, &listener, &client);
	REQUIRE(wl_display_roundtrip(display) >= 0 && client.compositor);
	wl_registry_destroy(registry);
	client.egl = start_egl(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, display, NULL), EGL_WINDOW_BIT);
	return client;
}

void choose_color(Client *client, int green_bits, int alpha_bits) {
	Session *s = &client->egl;
	EGLConfig configs[256];
	EGLint count = 0, green = 0, alpha = 0;
	eglChooseConfig(s->display, EGL_LIST(EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT), configs, COUNT(configs), &count);
	for (int i = 0; i < count && (green != green_bits || alpha != alpha_bits); i++) {
		s->config = configs[i];
		eglGetConfigAttrib(s->display, s->config, EGL_GREEN_SIZE, &green);
		eglGetConfigAttrib(s->display, s->config, EGL_ALPHA_SIZE, &alpha);
	}
	REQUIRE(green == green_bits && alpha == alpha_bits);
	REQUIRE(s->context = eglCreateContext(s->display, s->config, EGL_NO_CONTEXT, NULL));
}

Window create_window(const Client *client, int width, int height, const EGLint *attributes) {
	Session s = client->egl;
	Window w = {.wl_surface = wl_compositor_create_surface(client->compositor)};
	w.native = wl_egl_window_create(w.wl_surface, width, height);
	REQUIRE(w.surface = eglCreatePlatformWindowSurfaceEXT(s.display, s.config, w.native, attributes));
	REQUIRE(eglMakeCurrent(s.display, w.surface, w.surface, s.context));
	glViewport(0, 0, width, height);
	return w;
}

static void acknowledge(void *configured, struct xdg_surface *surface, uint32_t serial) {
	xdg_surface_ack_configure(surface, serial);
	*(bool *)configured = true;
}

void show_window(const Client *client, Window window) {
	static const struct xdg_surface_listener listener = {.configure = acknowledge};
	static bool configured;
	struct xdg_surface *surface = xdg_wm_base_get_xdg_surface(client->shell, window.wl_surface);
	xdg_surface_add_listener(surface, &listener, &configured);
	xdg_surface_get_toplevel(surface);
	wl_surface_commit(window.wl_surface);
	for (configured = false; !configured;)
		REQUIRE(wl_display_dispatch(client->display) >= 0);
}

double now(void) {
	struct timespec t;
	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec + t.tv_nsec / 1e9;
}
