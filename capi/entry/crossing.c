// The command queue of each thread, and the crossings (calls from C into Go) that empty it.

#include <stdlib.h>

#include "fpu.h"
#include "queue.h"

// The queue stays in the first-level cache, and holds enough that a crossing's cost does not show.
enum { QUEUE_WORDS = 4096 };

// Commands go here, never to be read, from threads that have no context or are inside a crossing.
static uint32_t discarded[MAX_COMMAND_WORDS];

THREAD_LOCAL Thread glint_thread = {.next = discarded};

static void discard_commands(Thread *t) {
	t->next = discarded;
	t->limit = NULL;
}

// cross calls Go in the default floating-point state, and marks the thread so that a signal handler cannot
// enter again. It makes no system call: package stack says why signals need not be blocked.
static void cross(Thread *t, int request) {
	Crossing *x = t->crossing;
	x->request = request;
	x->end = t->limit ? t->next : x->start;
	t->inside = true;
	discard_commands(t);

	FloatState host = enter_default_floats();
	if (request == REQUEST_ATTACH)
		glint_attach(x);
	else
		glint_enter(x);
	restore_floats(host);

	discard_commands(t);
	if (x->current) {
		t->next = x->start;
		t->limit = x->synchronous ? x->start : x->start + QUEUE_WORDS;
	}
	t->inside = false;
}

// deliver_messages calls the program's debug callback for each message that is due.
// The callback runs outside any crossing, as ordinary code of the host. So it may call GL, or never return.
__attribute__((noinline)) static void deliver_messages(Thread *t) {
	for (int due = t->crossing->messages; due > 0 && !glint_runtime_is_gone(); due--) {
		cross(t, REQUEST_MESSAGE);
		due += t->crossing->messages;
		DebugCall m = t->crossing->call;
		m.callback(m.source, m.type, m.id, m.severity, m.length, m.text, m.user_param);
	}
}

static uint64_t cross_and_deliver(Thread *t, int request) {
	cross(t, request);
	uint64_t result = t->crossing->result;
	if (t->crossing->messages)
		deliver_messages(t);
	return result;
}

uint64_t glint_drain(void) {
	Thread *t = this_thread();
	if (t->limit && !glint_runtime_is_gone())
		return cross_and_deliver(t, REQUEST_DRAIN);
	discard_commands(t);
	return 0;
}

static bool attach(Thread *t) {
	t->crossing = calloc(1, sizeof(Crossing) + (QUEUE_WORDS + MAX_COMMAND_WORDS) * sizeof(uint32_t));
	if (!t->crossing)
		return false;
	t->crossing->start = (uint32_t *)(t->crossing + 1);
	t->crossing->local = glint_local_state();
	cross(t, REQUEST_ATTACH);
	return true;
}

bool glint_answers_early(void) { return !this_thread()->crossing || glint_runtime_is_gone(); }

uintptr_t glint_call(int request, int index, const uintptr_t arguments[MAX_ARGUMENTS]) {
	Thread *t = this_thread();
	if (!glint_may_call())
		return 0;
	// Go cannot be entered from a signal handler that interrupted it, and it may hold locks.
	if (t->inside || (!t->crossing && !attach(t)))
		return 0;
	t->crossing->index = index;
	memcpy(t->crossing->arguments, arguments, sizeof t->crossing->arguments);
	uintptr_t result = cross_and_deliver(t, request);
	if (t->crossing->host_call.function) {
		HostCall call = t->crossing->host_call;
		t->crossing->host_call.function = NULL;
		call.function(call.argument, call.record);
	}
	return result;
}

bool glint_detach(void) {
	Thread *t = this_thread();
	if (t->inside || glint_runtime_is_gone())
		return false;
	cross(t, REQUEST_DETACH);
	free(t->crossing);
	t->crossing = NULL;
	return true;
}

#define DEFINE_CALLBACK(index)                                                              \
	static uintptr_t callback##index(uintptr_t a, uintptr_t b) {                            \
		return glint_call(REQUEST_CALLBACK, index, (const uintptr_t[MAX_ARGUMENTS]){a, b}); \
	}
DEFINE_CALLBACK(0)
DEFINE_CALLBACK(1)
DEFINE_CALLBACK(2)
DEFINE_CALLBACK(3)

uintptr_t glint_callback_address(int index) {
	static uintptr_t (*const callbacks[CALLBACK_COUNT])(uintptr_t, uintptr_t) = {callback0, callback1, callback2, callback3};
	return (uintptr_t)callbacks[index];
}

// glint_unsupported is the body of every GL command that Glint lacks. capi/exports calls it.
uintptr_t glint_unsupported(const char *name) {
	BEGIN(OP_UNSUPPORTED);
	PUT(pointer, 1, (uintptr_t)name);
	return RUN(3);
}
