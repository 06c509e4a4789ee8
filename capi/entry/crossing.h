// What the C files of the boundary share: the state of a host thread, and the way into Go.
// A crossing is one call from C into Go.
#ifndef GLINT_CROSSING_H
#define GLINT_CROSSING_H

#include <stdbool.h>
#include <stdint.h>

#include "system.h"

// ENTRY opens the definition of an exported function.
#define ENTRY(result, name, ...) result CONVENTION name(__VA_ARGS__)

enum { MAX_ARGUMENTS = 10, CALLBACK_COUNT = 4, MAX_MESSAGE_LENGTH = 4096, HOST_RECORD_WORDS = 24 };
enum { REQUEST_ATTACH, REQUEST_DRAIN, REQUEST_CALL, REQUEST_CALLBACK, REQUEST_MESSAGE, REQUEST_DETACH };

// entry.go mirrors and describes these three.
typedef struct {
	void (*function)(uintptr_t argument, void *record);
	uintptr_t argument, record[HOST_RECORD_WORDS];
} HostCall;

typedef struct {
	void(CONVENTION *callback)(uint32_t, uint32_t, uint32_t, uint32_t, int32_t, const char *, const void *);
	const void *user_param;
	uint32_t source, type, id, severity;
	int32_t length;
	char text[MAX_MESSAGE_LENGTH];
} DebugCall;

typedef struct {
	uint64_t result;
	uintptr_t thread;
	void *local;
	uint32_t *start, *end;
	uintptr_t arguments[MAX_ARGUMENTS];
	int32_t request, index, messages;
	uint32_t failure;
	bool current, synchronous;
	HostCall host_call;
	DebugCall call;
} Crossing;

// A Thread is small, because libraries opened at run time share little room for initial-exec storage.
typedef struct {
	uint32_t *next;     // where the next command goes; there is always room for one
	uint32_t *limit;    // a command that ends here or later drains the queue
	Crossing *crossing; // null before the first crossing
	bool inside;        // a crossing is under way
} Thread;

extern HIDDEN THREAD_LOCAL Thread glint_thread;

static inline Thread *this_thread(void) { return OF_THIS_THREAD(glint_thread); }

// glint_drain executes the queued commands, and returns the result of the last.
HIDDEN uint64_t glint_drain(void);

// glint_call drains the queue and runs a window-system function or a callback.
HIDDEN uintptr_t glint_call(int request, int index, const uintptr_t arguments[MAX_ARGUMENTS]);
#define CALL(index, ...) glint_call(REQUEST_CALL, index, (const uintptr_t[MAX_ARGUMENTS]){__VA_ARGS__})

// glint_answers_early reports that the thread has never crossed, or no longer can. So it has no context,
// and a window-system function that only asks need not go to Go: see scripts/generate/early.go.
HIDDEN bool glint_answers_early(void);

// glint_local_state returns what the bindings keep for the thread. It is generated.
HIDDEN void *glint_local_state(void);

HIDDEN uintptr_t glint_callback_address(int index);

// glint_detach frees what the thread holds, and reports whether it could. It is called when an
// attached thread ends.
HIDDEN bool glint_detach(void);

// start_linux.c or start_windows.c defines the rest.
// glint_attach makes the thread's first crossing, and starts the runtime if need be.
// glint_enter makes each later one.
HIDDEN void glint_attach(Crossing *crossing);
HIDDEN void glint_keep_thread(void);
HIDDEN void glint_enter(Crossing *crossing);

// glint_runtime_is_gone reports that Go's threads are gone: after a fork, or as a Windows process exits.
// glint_may_call is false then and whenever else Go cannot answer, and tells the user what to do about it.
HIDDEN bool glint_runtime_is_gone(void);
HIDDEN bool glint_may_call(void);

// glint_serve is the Go function that every crossing calls.
void glint_serve(void *crossing);

#endif
