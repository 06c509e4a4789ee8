// Package wayland shows Glint's pictures on a Wayland compositor, through wl_shm. It may import winsys, native, capi
// and the packages under core.
//
// libwayland-client is opened at run time, so Glint links to libc alone. The connection is the program's. Each
// object of Glint's is on an event queue of Glint's, so it never runs the program's listeners, nor the program its.
package wayland

import (
	"sync"
	"unsafe"

	"github.com/ebitengine/purego"

	"glint/capi/native"
	"glint/core/mem"
)

// A symbol is the address of a variable, or of a C function whose arguments and result are integers or pointers.
type symbol uintptr

//go:uintptrescapes
func (s symbol) call(args ...uintptr) uintptr {
	result, _, _ := purego.SyscallN(uintptr(s), args...)
	return result
}

// succeeds calls a function that returns a negative int for failure.
func (s symbol) succeeds(args ...uintptr) bool { return int32(s.call(args...)) >= 0 }

var (
	displayConnect, displayDisconnect, displayGetFD, displayGetError, displayFlush  symbol
	createQueue, destroyQueue, dispatchPending, prepareRead, readEvents, cancelRead symbol
	marshal, marshalConstructor, createWrapper, destroyWrapper                      symbol
	proxyAddListener, proxyDestroy, proxyGetVersion, proxySetQueue                  symbol

	registryInterface, callbackInterface, shmInterface, poolInterface, bufferInterface symbol
)

// load opens the library, and reports whether it is there.
var load = sync.OnceValue(func() bool {
	return native.Open("Wayland", "libwayland-client.so.0", map[string]*symbol{
		"wl_display_connect":                           &displayConnect,
		"wl_display_disconnect":                        &displayDisconnect,
		"wl_display_get_fd":                            &displayGetFD,
		"wl_display_get_error":                         &displayGetError,
		"wl_display_flush":                             &displayFlush,
		"wl_display_create_queue":                      &createQueue,
		"wl_event_queue_destroy":                       &destroyQueue,
		"wl_display_dispatch_queue_pending":            &dispatchPending,
		"wl_display_prepare_read_queue":                &prepareRead,
		"wl_display_read_events":                       &readEvents,
		"wl_display_cancel_read":                       &cancelRead,
		"wl_proxy_marshal_array":                       &marshal,
		"wl_proxy_marshal_array_constructor_versioned": &marshalConstructor,
		"wl_proxy_create_wrapper":                      &createWrapper,
		"wl_proxy_wrapper_destroy":                     &destroyWrapper,
		"wl_proxy_add_listener":                        &proxyAddListener,
		"wl_proxy_destroy":                             &proxyDestroy,
		"wl_proxy_get_version":                         &proxyGetVersion,
		"wl_proxy_set_queue":                           &proxySetQueue,
		"wl_registry_interface":                        &registryInterface,
		"wl_callback_interface":                        &callbackInterface,
		"wl_shm_interface":                             &shmInterface,
		"wl_shm_pool_interface":                        &poolInterface,
		"wl_buffer_interface":                          &bufferInterface,
	})
})

// The opcodes of requests, by interface.
const (
	displaySync, displayGetRegistry                           = 0, 1
	registryBind                                              = 0
	shmCreatePool                                             = 0
	poolCreateBuffer, poolDestroy                             = 0, 1
	bufferDestroy                                             = 0
	surfaceAttach, surfaceDamage, surfaceFrame, surfaceCommit = 1, 2, 3, 6
	surfaceDamageBuffer, surfaceOffset                        = 9, 10
)

// The versions of wl_surface that brought those last two.
const damageBufferSince, offsetSince = 4, 5

// newID stands among a request's arguments for the object that it creates.
const newID = 0

// A proxy is a wl_proxy. A null one stands for an object that could not be made, and its methods do nothing.
type proxy uintptr

// arguments are an array of wl_argument, a union that is a word wide.
type arguments [6]int

// send queues a request.
func (p proxy) send(opcode uintptr, args arguments) {
	if p != 0 {
		marshal.call(uintptr(p), opcode, uintptr(unsafe.Pointer(&args)))
	}
}

// create queues a request that makes an object of version 1, on the event queue of p.
func (p proxy) create(opcode uintptr, kind symbol, args arguments) proxy {
	if p == 0 {
		return 0
	}
	return proxy(marshalConstructor.call(uintptr(p), opcode, uintptr(unsafe.Pointer(&args)), uintptr(kind), 1))
}

// listen has a listener record the object's events in a variable, which must outlive the proxy.
//
//go:uintptrescapes
func (p proxy) listen(listener, variable uintptr) {
	if p != 0 {
		proxyAddListener.call(uintptr(p), listener, variable)
	}
}

// destroy frees the proxy. It tells the compositor nothing.
func (p *proxy) destroy() {
	if *p != 0 {
		proxyDestroy.call(uintptr(*p))
		*p = 0
	}
}

// isProxy reports whether an address, which may be any at all, is that of a proxy of the named interface. A proxy starts
// with a pointer to its interface, and that with a pointer to its name. Some programs have their own copy of the interface.
func isProxy(addr uintptr, name string) bool {
	for range 2 {
		var readable bool
		if addr, readable = native.Peek[uintptr](addr); !readable {
			return false
		}
	}
	for i, want := range []byte(name + "\x00") {
		if got, readable := native.Peek[byte](addr + uintptr(i)); !readable || got != want {
			return false
		}
	}
	return true
}

// An identity is what a proxy's wl_object says of it.
type identity struct {
	kind uintptr
	id   uint32
}

// identity may be asked of a proxy that has been freed, whose first word the allocator has then all but surely overwritten.
func (p proxy) identity() identity {
	object, _ := native.Peek[[3]uintptr](uintptr(p)) // the interface, the listener and the ID
	return identity{object[0], uint32(object[2])}
}

// isOfAnotherDisplay reports whether a proxy is known to belong to another connection. Its wl_display follows the three
// words of its wl_object. That layout is private, so anything else that is found there says nothing.
func (p proxy) isOfAnotherDisplay(display uintptr) bool {
	owner := mem.At[[4]uintptr](uintptr(p))[3]
	return owner != display && IsDisplay(owner)
}
