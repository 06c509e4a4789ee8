package x11

import (
	"glint/capi"
	"glint/core/mem"
)

// Errors of the core protocol.
const (
	BadValue  = 2
	BadWindow = 3
	BadPixmap = 4
	BadFont   = 7
	BadMatch  = 8
	BadAccess = 10
	BadAlloc  = 11
)

// errorEvent is Xlib's XErrorEvent.
type errorEvent struct {
	_                    int32 // the type of event, which is 0 for an error
	display              uintptr
	resource             ID
	serial               uintptr
	code, request, minor uint8
}

// Raise has the program's error handler called, when the thread's present call returns, as if the server
// had refused a request.
func (d *Display) Raise(t *capi.Thread, code, request, minor uint8, resource ID) {
	if d.Closed() {
		return
	}
	// Toolkits trap errors by ranges of serial numbers, so the error needs a request of its own.
	xNoOp.call(d.Addr)
	handler := *mem.At[function](uintptr(xErrorFunction))
	if handler == 0 {
		handler = xDefaultError
	}
	*t.AfterCall = capi.HostCall{Function: uintptr(handler), Argument: d.Addr}
	*mem.At[errorEvent](mem.Addr(&t.AfterCall.Record)) = errorEvent{
		display: d.Addr, resource: resource, serial: xNextRequest.call(d.Addr) - 1,
		code: code, request: request, minor: minor,
	}
}
