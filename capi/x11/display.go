package x11

import (
	"encoding/binary"
	"slices"
	"sync"

	"glint/capi"
	"glint/core/gl"
)

// An ID names a resource of the X server, as an XID does.
type ID uintptr

// A Display is what Glint knows of one of the program's connections to an X server.
type Display struct {
	Addr          uintptr // Xlib's Display, or 0 for a connection from FindXCB, which has no lock
	Screens       []Screen
	DefaultScreen int

	conn    connection
	shm     uint8 // the major opcode of MIT-SHM, or 0 if it cannot be used
	onClose []func()

	self    [1]uintptr   // Addr as a list of arguments, so that locking allocates nothing
	locking sync.RWMutex // held for reading by the threads that may be inside Xlib's functions for the lock
}

var displays = struct {
	sync.Mutex
	byAddr map[uintptr]*Display
}{byAddr: map[uintptr]*Display{}}

// Find returns the record of an Xlib Display, which lasts until the program closes that. It returns nil
// for a null pointer, and where the X libraries are missing. It may take the display's lock.
func Find(addr uintptr) *Display {
	if addr == 0 || !load() {
		return nil
	}
	if d := known(addr); d != nil {
		return d
	}
	xLockDisplay.call(addr)
	defer xUnlockDisplay.call(addr)
	displays.Lock()
	defer displays.Unlock()
	if displays.byAddr[addr] == nil {
		displays.byAddr[addr] = newDisplay(addr)
	}
	return displays.byAddr[addr]
}

func known(addr uintptr) *Display {
	displays.Lock()
	defer displays.Unlock()
	return displays.byAddr[addr]
}

var own struct {
	sync.Mutex // taken with no other lock held
	display    *Display
}

// Default returns Glint's own connection to the server that DISPLAY names, or nil if there is none.
func Default() *Display {
	own.Lock()
	defer own.Unlock()
	if own.display != nil && own.display.conn.usable() {
		return own.display
	}
	if gl.Getenv("DISPLAY") == "" || !load() {
		return nil
	}
	if own.display = Find(xOpenDisplay.call(0)); own.display != nil {
		own.display.conn.watchSocket()
	}
	return own.display
}

func newDisplay(addr uintptr) *Display {
	d := &Display{Addr: addr, self: [1]uintptr{addr}, DefaultScreen: int(int32(xDefaultScreen.call(addr)))}
	d.conn.open(xcbOf(addr))
	for number := range int32(xScreenCount.call(addr)) {
		d.Screens = append(d.Screens, d.describeScreen(number))
	}
	d.findSHM()
	if hooks := d.addHooks(); hooks != nil {
		hooks.closeDisplay = closeHook()
	}
	return d
}

func (d *Display) findSHM() {
	d.shm = 0
	if shm, ok := d.Extension("MIT-SHM"); ok && d.conn.isLocal() {
		d.shm = shm.Opcode
	}
}

// closeHook is the C function that XCloseDisplay calls.
var closeHook = sync.OnceValue(func() uintptr {
	return capi.Callback(func(addr, _ uintptr) uintptr {
		displays.Lock()
		d := displays.byAddr[addr]
		delete(displays.byAddr, addr)
		displays.Unlock()
		d.close()
		for _, f := range d.onClose {
			f()
		}
		return 0
	})
})

// Lock takes Xlib's lock, as XLockDisplay does: a thread may take it again. It does nothing once the display is closed.
func (d *Display) Lock() {
	if d.Addr == 0 || d.Closed() {
		return
	}
	d.locking.RLock()
	defer d.locking.RUnlock()
	if d.Closed() {
		return
	}
	xLockDisplay.call(d.self[:]...)
	if d.Closed() {
		xUnlockDisplay.call(d.self[:]...)
	}
}

// Unlock undoes Lock. The display cannot have been closed between the two, since that takes the lock.
func (d *Display) Unlock() {
	if d.Addr == 0 || d.Closed() {
		return
	}
	d.locking.RLock()
	defer d.locking.RUnlock()
	xUnlockDisplay.call(d.self[:]...)
}

// close returns when no other thread will use the Display again, so that Xlib may free it.
func (d *Display) close() {
	d.Lock()
	d.conn.close()
	xUnlockDisplay.call(d.self[:]...)
	d.locking.Lock()
	defer d.locking.Unlock()
}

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
	d.Lock()
	defer d.Unlock()
	const opQueryExtension = 98
	body := []uint32{uint32(len(name))}
	for word := range slices.Chunk([]byte(name), 4) {
		body = append(body, binary.NativeEndian.Uint32(slices.Concat(word, make([]byte, 3))))
	}
	reply, ok := receive[struct {
		_       replyHead
		present bool
		Extension
	}](&d.conn, d.conn.send(request{opcode: opQueryExtension, hasReply: true}, body...))
	return reply.Extension, ok && reply.present
}
