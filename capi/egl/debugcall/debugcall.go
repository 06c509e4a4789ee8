// Package debugcall calls a program's callback of EGL_KHR_debug. It is C because the callback runs after
// the thread has left Go, as ordinary code of the host. It imports nothing of Glint.
package debugcall

/*
#cgo CFLAGS: -Wall -Wextra -Werror -Wno-unused-parameter
#include <stdint.h>

typedef void Callback(uint32_t error, uintptr_t command, int32_t type, uintptr_t thread, uintptr_t object, uintptr_t text);

static void deliver(Callback *callback, const uintptr_t *m) { callback(m[0], m[1], m[2], m[3], m[4], m[5]); }

static uintptr_t deliver_address(void) { return (uintptr_t)deliver; }
*/
import "C"

// A Message holds the callback's arguments.
type Message struct{ Error, Command, Type, ThreadLabel, ObjectLabel, Text uintptr }

// Function returns the address of a C function that takes the callback and the address of a Message.
func Function() uintptr { return uintptr(C.deliver_address()) }
