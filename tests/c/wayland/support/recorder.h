// A compositor on a thread of the test, which records what it is sent, and holds back buffers and frames at will.
#ifndef RECORDER_H
#define RECORDER_H

#include "harness.h"

#include <wayland-client.h>

typedef struct {
	int version;        // of wl_compositor
	bool keeps_buffers; // and never releases one
	bool hides_windows; // and so sends no frame callbacks
	int hangs_up_after; // that many commits and the next round trip's request, unless 0
	bool lacks_shm;
} Behaviour;

typedef struct {
	int x, y, width, height;
} Box;

typedef struct {
	int width, height, dx, dy;
	uint32_t format, top_left;
	bool used_offset_request, damage_is_in_buffer;
	int damage_count;
	Box damage[2];
} Commit;

typedef struct {
	Commit last;
	int commits, frame_callbacks;
	int buffers_seen, buffers_alive; // of those that have been attached
	int overwritten;                 // buffers that were changed or attached again before their release
} Record;

// connect_to_recorder starts the compositor, which ends with the connection. A process may have one at a time.
struct wl_display *connect_to_recorder(Behaviour behaviour);

// recorded returns the record of all that has been sent.
Record recorded(struct wl_display *display);

#endif
