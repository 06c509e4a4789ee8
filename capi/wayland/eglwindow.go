package wayland

import (
	"image"
	"sync"
	"sync/atomic"

	"glint/capi"
	"glint/core/mem"
)

// eglWindow is struct wl_egl_window, as wayland-egl-backend.h gives it to drivers.
type eglWindow struct {
	version int
	geometry
	attachedWidth, attachedHeight   int32
	driverPrivate                   uintptr
	resizeCallback, destroyCallback uintptr
	surface                         proxy
}

// eglWindowVersion is the version that has those fields. Later ones may add more.
const eglWindowVersion = 3

// A geometry is what wl_egl_window_resize sets: a size, and how far the top left corner moves.
type geometry struct{ width, height, dx, dy int32 }

// A link is Glint's private data of a wl_egl_window, through which it hears of resizing and destruction.
type link struct {
	window atomic.Uintptr // until the program destroys it; first, since destroyCallback clears it

	mu        sync.Mutex
	requested geometry // with an offset that no frame has taken yet
}

// connect takes a window, from any link that has it.
func (l *link) connect(addr uintptr) {
	n := mem.At[eglWindow](addr)
	if n.driverPrivate != 0 {
		mem.At[link](n.driverPrivate).window.Store(0)
	}
	l.window.Store(addr)
	l.requested = n.geometry
	n.driverPrivate, n.resizeCallback, n.destroyCallback = mem.Addr(l), resizeCallback(), destroyCallback()
}

func (l *link) disconnect() {
	if n := l.eglWindow(); n != nil {
		n.driverPrivate, n.resizeCallback, n.destroyCallback = 0, 0, 0
	}
}

// eglWindow returns nil once the window has been destroyed.
func (l *link) eglWindow() *eglWindow { return mem.At[eglWindow](l.window.Load()) }

// resizeCallback is the C function that wl_egl_window_resize calls. Like any entry into Glint, it first executes
// the thread's queued commands, so those still see the old size.
var resizeCallback = sync.OnceValue(func() uintptr {
	return capi.Callback(func(window, private uintptr) uintptr {
		l := mem.At[link](private)
		l.mu.Lock()
		defer l.mu.Unlock()
		l.requested = mem.At[eglWindow](window).geometry
		return 0
	})
})

func (l *link) size() image.Point {
	l.mu.Lock()
	defer l.mu.Unlock()
	return image.Pt(int(l.requested.width), int(l.requested.height))
}

// takeOffset returns the offset that goes with a size, once.
func (l *link) takeOffset(size image.Point) (offset image.Point) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if r := &l.requested; size == image.Pt(int(r.width), int(r.height)) {
		offset = image.Pt(int(r.dx), int(r.dy))
		r.dx, r.dy = 0, 0
	}
	return offset
}
