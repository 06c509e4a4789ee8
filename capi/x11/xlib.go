package x11

import (
	"unsafe"

	"glint/capi"
	"glint/capi/native"
	"glint/core/mem"
)

// This file mirrors the structures that Xlibint.h gives to X extensions, and which are therefore part of Xlib's ABI.
// They are laid out for 64 bits.
const _ = unsafe.Sizeof(uintptr(0)) - 8

// displayHead is the start of Xlib's Display.
type displayHead struct {
	_             [24]byte
	protocolMajor int32
	_             [44]byte
	resourceAlloc function
	_             [168]byte
	flags         uintptr
}

// xcbOf returns the XCB connection beneath a Display. The function for that is in a library of its own, which may not
// be installed, and which a process with no descriptor to spare cannot open. Glint then does what it would.
func xcbOf(display uintptr) uintptr {
	var xGetXCBConnection function
	if native.Bind("libX11-xcb.so.1", map[string]*function{"XGetXCBConnection": &xGetXCBConnection}) == nil {
		return xGetXCBConnection.call(display)
	}
	const xcbOffset = 2608 // of the pointer to a record that starts with the connection
	return *mem.At[uintptr](*mem.At[uintptr](display + xcbOffset))
}

// IsDisplay reports whether an address, which may be any at all, is that of an open Xlib Display.
func IsDisplay(addr uintptr) bool {
	const closing = 1 << 1 // XlibDisplayClosing, which stays set in freed memory
	head, readable := native.Peek[displayHead](addr)
	return readable && head.protocolMajor == 11 && head.flags&closing == 0 && load() && head.resourceAlloc == xAllocID
}

// Hooks is Xlib's _XExtension, its record of an extension on one display.
type Hooks struct {
	_                              uintptr
	_                              int32
	opcode, firstEvent, firstError int32
	_                              [6]uintptr
	closeDisplay                   uintptr
	_                              uintptr
	ErrorString                    uintptr // as XESetErrorString sets it
	name                           uintptr // which Xlib frees
}

// addHooks returns the record of a new extension, or nil if there is no memory.
func (d *Display) addHooks() *Hooks {
	const codesOffset = 8
	if codes := xAddExtension.call(d.Addr); codes != 0 {
		return mem.At[Hooks](codes - codesOffset)
	}
	return nil
}

// AddExtension is XInitExtension for an extension that the server need not have. Xlib's report of an error then
// names it. The result is nil if there is no memory.
func (d *Display) AddExtension(name string, e Extension) *Hooks {
	hooks := d.addHooks()
	if hooks == nil {
		return nil
	}
	if hooks.name = capi.Malloc(len(name) + 1); hooks.name == 0 {
		return nil
	}
	copy(mem.Bytes(hooks.name, len(name)), name)
	hooks.opcode, hooks.firstEvent, hooks.firstError = int32(e.Opcode), int32(e.FirstEvent), int32(e.FirstError)
	return hooks
}
