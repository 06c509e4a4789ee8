// The encoder's macros. A command is its opcode followed by its arguments, in 32-bit words.
// core/gl/command.go reads them.
//
// An entry point writes first and checks for room afterwards, so that it needs no stack frame.
#ifndef GLINT_QUEUE_H
#define GLINT_QUEUE_H

#include <string.h>

#include "crossing.h"

#define OP_UNSUPPORTED 0
#define MAX_COMMAND_WORDS 64

// The type in which the queue holds each kind of value.
#define QUEUED_enum uint32_t
#define QUEUED_bool uint32_t
#define QUEUED_int32 int32_t
#define QUEUED_uint32 uint32_t
#define QUEUED_float32 float
#define QUEUED_float64 double
#define QUEUED_int64 int64_t
#define QUEUED_uint64 uint64_t
#define QUEUED_pointer uint64_t

#define BEGIN(opcode)                 \
	Thread *thread = this_thread();   \
	uint32_t *command = thread->next; \
	command[0] = opcode

#define STORE(type, word, value) memcpy(command + (word), &(type){value}, sizeof(type))
#define STORE_ARRAY(type, word, values, count) \
	if (!(values))                             \
		return;                                \
	for (int i_ = 0; i_ < (count); i_++)       \
	STORE(type, (word) + i_ * sizeof(type) / 4, (values)[i_])

// PUT stores a value, PUT_ARRAY some that are pointed to, and PUT_PARAMS up to four followed by zeros.
// A command whose array is null is dropped.
#define PUT(kind, word, value) STORE(QUEUED_##kind, word, value)
#define PUT_ARRAY(kind, word, values, count) STORE_ARRAY(QUEUED_##kind, word, values, count)
#define PUT_PARAMS(kind, word, values, count)               \
	memset(command + (word), 0, 4 * sizeof(QUEUED_##kind)); \
	const int count_ = count;                               \
	STORE_ARRAY(QUEUED_##kind, word, values, count_)

// QUEUE ends a command that can wait, and RUN one that cannot.
#define QUEUE(words)                                                            \
	_Static_assert(words <= MAX_COMMAND_WORDS, "the command fits");             \
	if (__builtin_expect((thread->next = command + words) >= thread->limit, 0)) \
	glint_drain()
#define RUN(words) (thread->next = command + words, glint_drain())

#endif
