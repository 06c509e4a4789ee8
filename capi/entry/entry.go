// Package entry is the C side of the library: the entry points, the command queue, the start of the Go
// runtime, and the code round each call from C into Go, which is named a crossing here. That code keeps
// the host program's floating-point state apart from Go's, and refuses calls from signal handlers.
// It imports nothing of Glint, so that a change to Go code compiles no C.
package entry

/*
#cgo CFLAGS: -Wall -Wextra -Werror -Wno-unused-parameter
#include <stdlib.h>
#include "crossing.h"

#ifdef _WIN32
void glint_at_exit(uintptr_t callback);
#else
static inline void glint_at_exit(uintptr_t callback) { atexit((void (*)(void))callback); }
#endif
*/
import "C"

import (
	"os"
	"runtime"
	"unsafe"
)

// A Request is the reason for a crossing. Each begins by executing the queued commands.
type Request int32

// The requests.
const (
	Attach   Request = C.REQUEST_ATTACH   // the thread's first crossing
	Drain    Request = C.REQUEST_DRAIN    // nothing but the queue
	Call     Request = C.REQUEST_CALL     // the window-system function that Index names
	Callback Request = C.REQUEST_CALLBACK // the function behind CallbackAddress(Index)
	Message  Request = C.REQUEST_MESSAGE  // the next DebugCall
	Detach   Request = C.REQUEST_DETACH   // the thread ends
)

// Arguments are those of a window-system function, each in a word whose excess bits are arbitrary.
type Arguments [C.MAX_ARGUMENTS]uintptr

// A Crossing is what the two languages tell each other about one thread. It mirrors crossing.h.
type Crossing struct {
	Result      uint64
	Thread      uintptr // Go's record of the thread
	Local       uintptr // the bindings' state of the thread
	Start, End  uintptr // the queued commands
	Arguments   Arguments
	Request     Request
	Index       int32
	Messages    int32  // the number of calls to a debug callback that this crossing has made due
	Failure     uint32 // unless 0, the thread's last error on Windows
	Current     bool   // the thread has a context, so commands are worth queueing
	Synchronous bool   // each command is to be executed at once
	HostCall    HostCall
	DebugCall   DebugCall
}

// A HostCall asks C to call Function(Argument, &Record) once a window-system call's crossing has ended.
type HostCall struct {
	Function, Argument uintptr
	Record             [C.HOST_RECORD_WORDS]uintptr
}

// A DebugCall is a call to the host's debug callback, which C makes once the crossing has ended.
type DebugCall struct {
	Callback, UserParam        uintptr
	Source, Type, ID, Severity uint32
	Length                     int32
	Text                       [C.MAX_MESSAGE_LENGTH]byte
}

// One of these constants overflows, and stops the build, unless Go and C lay out a Crossing alike.
const (
	_ = unsafe.Offsetof(Crossing{}.DebugCall) - unsafe.Offsetof(C.Crossing{}.call)
	_ = unsafe.Offsetof(C.Crossing{}.call) - unsafe.Offsetof(Crossing{}.DebugCall)
)

// Serve answers a crossing, on the thread that crosses.
var Serve func(*Crossing)

//export glint_serve
func glint_serve(crossing unsafe.Pointer) { Serve((*Crossing)(crossing)) }

// KeepThread, in the answer to Attach, makes the calling goroutine the one that answers all the
// thread's crossings.
func KeepThread() { C.glint_keep_thread() }

// CallbackCount is the number of callbacks that there are.
const CallbackCount = C.CALLBACK_COUNT

// CallbackAddress returns a C function of two arguments that crosses with the request Callback.
func CallbackAddress(index int) uintptr { return uintptr(C.glint_callback_address(C.int(index))) }

// AtExit has the host's exit call one of the callbacks, with arbitrary arguments.
func AtExit(callback uintptr) { C.glint_at_exit(C.uintptr_t(callback)) }

// Calloc returns zeroed memory from the host's allocator, or 0.
func Calloc(size int) uintptr { return uintptr(C.calloc(1, C.size_t(size))) }

// Getenv reads the host's environment as it is now. The Go runtime has a private one.
func Getenv(name string) string {
	if runtime.GOOS == "windows" {
		return os.Getenv(name) // This asks the system. Each C library there has a copy that goes stale.
	}
	cName := C.CString(name)
	defer C.free(unsafe.Pointer(cName))
	return C.GoString(C.getenv(cName))
}
