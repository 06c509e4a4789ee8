#include "recorder.h"

#include <pthread.h>
#include <sys/socket.h>
#include <wayland-server.h>

typedef struct {
	struct wl_listener destroyed; // first, so that it gives the buffer's address
	struct wl_resource *resource;
	bool held;
	uint32_t top_left; // when it was committed
} Buffer;

// The record is read after a round trip, when the compositor's thread is idle.
static struct State {
	Behaviour behaviour;
	struct wl_display *display;
	struct wl_listener client_destroyed;
	int socket;
	Record record;
	Commit pending;
	Buffer buffers[256], *attached;
	struct wl_resource *callback;
} state;

static uint32_t top_left_of(const Buffer *b) { return *(uint32_t *)wl_shm_buffer_get_data(wl_shm_buffer_get(b->resource)); }

static void forget_buffer(struct wl_listener *listener, void *resource) {
	(void)resource;
	((Buffer *)listener)->held = false;
	state.record.buffers_alive--;
}

static Buffer *buffer_of(struct wl_resource *resource) {
	Buffer *b = (Buffer *)wl_resource_get_destroy_listener(resource, forget_buffer);
	if (!b) {
		b = &state.buffers[state.record.buffers_seen++ % COUNT(state.buffers)];
		*b = (Buffer){.destroyed.notify = forget_buffer, .resource = resource};
		wl_resource_add_destroy_listener(resource, &b->destroyed);
		state.record.buffers_alive++;
	}
	return b;
}

// commit releases the buffers that the attached one replaces, as a compositor that draws from them does.
static void commit(void) {
	for (Buffer *b = state.buffers; b < state.buffers + COUNT(state.buffers); b++) {
		state.record.overwritten += b->held && (b == state.attached || top_left_of(b) != b->top_left);
		if (b->held && !state.behaviour.keeps_buffers) {
			wl_buffer_send_release(b->resource);
			b->held = false;
		}
	}
	struct wl_shm_buffer *shm = wl_shm_buffer_get(state.attached->resource);
	state.attached->held = true;
	state.pending.top_left = state.attached->top_left = top_left_of(state.attached);
	state.pending.width = wl_shm_buffer_get_width(shm);
	state.pending.height = wl_shm_buffer_get_height(shm);
	state.pending.format = wl_shm_buffer_get_format(shm);
	state.record.last = state.pending;
	state.pending = (Commit){0};
	if (state.callback && !state.behaviour.hides_windows) {
		wl_callback_send_done(state.callback, 0);
		wl_resource_destroy(state.callback);
		state.callback = NULL;
	}
	state.record.commits++;
}

static int serve_surface(const void *unused, void *surface, uint32_t opcode, const struct wl_message *request, union wl_argument *a) {
	(void)unused, (void)opcode;
	Commit *pending = &state.pending;
	if (strcmp(request->name, "attach") == 0) {
		state.attached = buffer_of((struct wl_resource *)a[0].o);
		pending->dx += a[1].i;
		pending->dy += a[2].i;
	} else if (strcmp(request->name, "offset") == 0) {
		pending->used_offset_request = true;
		pending->dx += a[0].i;
		pending->dy += a[1].i;
	} else if (strncmp(request->name, "damage", 6) == 0) {
		pending->damage_is_in_buffer = strcmp(request->name, "damage_buffer") == 0;
		pending->damage[pending->damage_count++ % COUNT(pending->damage)] = (Box){a[0].i, a[1].i, a[2].i, a[3].i};
	} else if (strcmp(request->name, "frame") == 0) {
		state.callback = wl_resource_create(wl_resource_get_client(surface), &wl_callback_interface, 1, a[0].n);
		state.record.frame_callbacks++;
	} else if (strcmp(request->name, "commit") == 0) {
		commit();
	} else if (strcmp(request->name, "destroy") == 0) {
		wl_resource_destroy(surface);
	}
	return 0;
}

static void create_surface(struct wl_client *client, struct wl_resource *compositor, uint32_t id) {
	struct wl_resource *surface = wl_resource_create(client, &wl_surface_interface, wl_resource_get_version(compositor), id);
	wl_resource_set_dispatcher(surface, serve_surface, NULL, NULL, NULL);
}

static void bind_compositor(struct wl_client *client, void *unused, uint32_t version, uint32_t id) {
	static const struct wl_compositor_interface requests = {.create_surface = create_surface};
	wl_resource_set_implementation(wl_resource_create(client, &wl_compositor_interface, version, id), &requests, unused, NULL);
}

static void hang_up_when_due(void *unused, enum wl_protocol_logger_type type, const struct wl_protocol_logger_message *m) {
	(void)unused, (void)type;
	int after = state.behaviour.hangs_up_after;
	if (after && state.record.commits >= after && strcmp(m->message->name, "sync") == 0)
		shutdown(state.socket, SHUT_RDWR);
}

static void stop(struct wl_listener *listener, void *client) {
	(void)listener, (void)client;
	wl_display_terminate(state.display);
}

static void *serve(void *display) {
	wl_display_run(display);
	return NULL;
}

struct wl_display *connect_to_recorder(Behaviour behaviour) {
	static pthread_t thread;
	if (state.display) {
		pthread_join(thread, NULL);
		wl_display_destroy(state.display);
	}
	int ends[2];
	REQUIRE(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0);
	state = (struct State){.behaviour = behaviour, .display = wl_display_create(), .client_destroyed.notify = stop, .socket = ends[0]};
	REQUIRE(wl_global_create(state.display, &wl_compositor_interface, behaviour.version, NULL, bind_compositor));
	REQUIRE(behaviour.lacks_shm || wl_display_init_shm(state.display) == 0);
	wl_display_add_protocol_logger(state.display, hang_up_when_due, NULL);
	wl_client_add_destroy_listener(wl_client_create(state.display, ends[0]), &state.client_destroyed);
	REQUIRE(pthread_create(&thread, NULL, serve, state.display) == 0);
	return wl_display_connect_to_fd(ends[1]);
}

Record recorded(struct wl_display *display) {
	REQUIRE(wl_display_roundtrip(display) >= 0);
	return state.record;
}
