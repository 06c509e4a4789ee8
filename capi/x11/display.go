package x11

import (
	"sync"
	"unsafe"

	"glint/capi"
	"glint/core/mem"
)

// An ID names a resource of the X server, as an XID does.
type ID uintptr

// A Display is what Glint knows of one of the program's connections to an X server.
type Display struct {
	Addr          uintptr // Xlib's Display
	Screens       []Screen
	DefaultScreen int

	conn    connection
	shm     uint8 // the major opcode of MIT-SHM, or 0 if it cannot be used
	onClose []func()
}

var displays = struct {
	sync.Mutex
	byAddr map[uintptr]*Display
}{byAddr: map[uintptr]*Display{}}

// Find returns the record of an Xlib Display, which lasts until the program closes that. It returns nil
// for a null pointer, and where the X libraries are missing.
func Find(addr uintptr) *Display {
	if addr == 0 || !load() {
		return nil
	}
	displays.Lock()
	defer displays.Unlock()
	if displays.byAddr[addr] == nil {
		displays.byAddr[addr] = newDisplay(addr)
	}
	return displays.byAddr[addr]
}

// OpenDefault connects to the server that DISPLAY names. It returns nil if there is none.
func OpenDefault() *Display {
	if !load() {
		return nil
	}
	return Find(xOpenDisplay.call(0))
}

func newDisplay(addr uintptr) *Display {
	d := &Display{Addr: addr, DefaultScreen: int(int32(xDefaultScreen.call(addr)))}
	d.conn.open(xGetXCBConnection.call(addr))
	for number := range int32(xScreenCount.call(addr)) {
		d.Screens = append(d.Screens, d.describeScreen(number))
	}
	if shm, ok := d.Extension("MIT-SHM"); ok && d.conn.isLocal() {
		d.shm = shm.Opcode
	}
	if codes := xAddExtension.call(addr); codes != 0 {
		xeSetCloseDisplay.call(addr, uintptr(*mem.At[int32](codes)), closeHook())
	}
	return d
}

// closeHook is the C function that XCloseDisplay calls.
var closeHook = sync.OnceValue(func() uintptr {
	return capi.Callback(func(addr, _ uintptr) uintptr {
		displays.Lock()
		d := displays.byAddr[addr]
		delete(displays.byAddr, addr)
		displays.Unlock()
		d.conn.close()
		for _, f := range d.onClose {
			f()
		}
		return 0
	})
})

// OnClose arranges for f to be called when the program closes the display.
func (d *Display) OnClose(f func()) {
	displays.Lock()
	defer displays.Unlock()
	d.onClose = append(d.onClose, f)
}

// Closed reports whether the program has closed the display.
func (d *Display) Closed() bool { return d.conn.closed.Load() }

// An Extension holds the numbers that the server gave to an extension.
type Extension struct {
	Opcode, FirstEvent, FirstError uint8
}

// Extension reports whether the server has an extension.
func (d *Display) Extension(name string) (Extension, bool) {
	var opcode, event, err int32
	text := append([]byte(name), 0)
	found := xQueryExtension.call(d.Addr, uintptr(unsafe.Pointer(&text[0])),
		uintptr(unsafe.Pointer(&opcode)), uintptr(unsafe.Pointer(&event)), uintptr(unsafe.Pointer(&err)))
	return Extension{uint8(opcode), uint8(event), uint8(err)}, int32(found) != 0
}
