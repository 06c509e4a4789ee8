// Package capi is the Go side of the boundary with C. It answers each call from C into Go (a crossing), keeps
// the current context of each thread of the host program, and gives the window-system bindings below it
// what they need of C. It may import package core/gl and whatever that may.
//
// Every exported function of a binding's package is a C entry point: see scripts/generate. It runs on the
// caller's thread, after the thread's queued commands. A call made while the thread is already inside
// Glint, such as from a signal handler, does nothing and returns 0.
package capi

import (
	"sync/atomic"

	"glint/capi/entry"
	"glint/core/gl"
	"glint/core/mem"
)

// Arguments are those of a window-system function.
type Arguments = entry.Arguments

// A Binding is a window-system function.
type Binding struct {
	Name string
	Call func(t *Thread, a *Arguments) uintptr // which unpacks the arguments
}

var bindings []Binding

// Open connects the C entry points to Go. The bindings are in the order of the generated C functions.
func Open(b []Binding) {
	bindings = b
	entry.Serve = serve
	gl.Getenv, gl.AtExit = entry.Getenv, atExit
}

func atExit(f func()) {
	entry.AtExit(Callback(func(_, _ uintptr) uintptr {
		f()
		return 0
	}))
}

var callbacks struct {
	functions [entry.CallbackCount]func(a, b uintptr) uintptr
	used      atomic.Int32
}

// Callback returns a C function that enters Go as the entry points do, and calls f.
// There are only entry.CallbackCount of them.
func Callback(f func(a, b uintptr) uintptr) uintptr {
	index := int(callbacks.used.Add(1)) - 1
	callbacks.functions[index] = f
	return entry.CallbackAddress(index)
}

// Malloc returns zeroed memory that the host may free, or 0.
func Malloc(size int) uintptr { return entry.Calloc(size) }

// Bool returns a result as C's int.
func Bool(b bool) uintptr {
	if b {
		return 1
	}
	return 0
}

// String returns a result as a C string that lasts for ever, and "" as a null pointer.
func String(s string) uintptr {
	if s == "" {
		return 0
	}
	return mem.Intern(s)
}
