package wayland

import (
	"errors"
	"image"

	"glint/capi/native"
	"glint/capi/winsys"
	"glint/core/pixel"
	"glint/core/surface"
)

// The ways in which making a window, or a swap, fails.
var (
	ErrNoWindow     = errors.New("there is no such wl_egl_window on the display")
	ErrTaken        = errors.New("another EGL library draws to the window")
	ErrDisconnected = errors.New("the connection to the compositor is lost")
	ErrNoMemory     = errors.New("there is no memory or descriptor for a buffer")
)

// A Window shows a surface in a wl_egl_window.
//
// The colour buffers are private, and each frame is copied to a wl_buffer. A compositor may keep a buffer until it
// is given the next, so drawing straight into one would need the same copy to keep the back buffer's contents.
type Window struct {
	Surface *surface.Surface

	link link

	// The surface's lock guards these.
	latched      bool        // a frame has begun
	size, offset image.Point // of that frame

	// These are for the thread that draws to the surface.
	queue     *queue
	target    proxy  // the program's wl_surface
	wlSurface proxy  // our wrapper of it
	version   uint32 // of the wl_surface
	swapchain swapchain
	throttle  throttle
	damage    []image.Rectangle // of the swap in progress
	failure   error             // of the last frame
	attached  image.Point       // the size of the last frame, unless that failed
}

// NewWindow returns a window for a wl_egl_window, whose address may be any at all. An earlier Window of the same
// loses it.
func (d *Display) NewWindow(addr uintptr, config surface.Config) (*Window, error) {
	n, readable := native.Peek[eglWindow](addr)
	switch {
	case !readable || n.version < eglWindowVersion || !isProxy(uintptr(n.surface), "wl_surface"), n.surface.isOfAnotherDisplay(d.queue.addr):
		return nil, ErrNoWindow
	case n.driverPrivate != 0 && n.destroyCallback != destroyCallback():
		return nil, ErrTaken
	case !d.Works():
		return nil, ErrDisconnected
	}
	q := newQueue(d.queue.connection)
	w := &Window{queue: q, target: n.surface, wlSurface: q.wrap(n.surface), version: uint32(proxyGetVersion.call(uintptr(n.surface)))}
	w.swapchain = swapchain{queue: q, shm: q.wrap(d.shm), translucent: config.Color.Fields[pixel.Alpha].Bits != 0}
	if q.display == 0 || w.wlSurface == 0 || w.swapchain.shm == 0 {
		q.destroy()
		return nil, ErrNoMemory
	}
	w.link.connect(addr)
	w.SetInterval(1)
	w.Surface = surface.New(config, drawable{Window: w})
	return w, nil
}

// Exists reports whether the program has yet to destroy the wl_egl_window.
func (w *Window) Exists() bool { return w.link.eglWindow() != nil }

// drawable is a Window as a surface.LatchingDrawable.
type drawable struct {
	*Window
	winsys.PlainDrawable
}

// Size returns the size of the frame that has begun, or else the window's. A destroyed window keeps its last size.
func (w drawable) Size() image.Point {
	if w.latched {
		return w.size
	}
	return w.link.size()
}

// Latch gives the frame that begins its size and its offset.
func (w drawable) Latch(size image.Point) {
	if !w.latched {
		w.latched, w.size, w.offset = true, size, w.link.takeOffset(size)
	}
}

// Show commits a copy of an image.
func (w drawable) Show(m *pixel.Image) {
	w.Latch(m.Bounds().Size())
	if w.failure = w.commit(m); w.failure != nil {
		w.attached = image.Point{}
	}
	w.latched = false
}

// Fetch reads back the last frame, if that had the image's size.
func (w drawable) Fetch(m *pixel.Image) {
	if b := w.swapchain.newest(); b != nil && b.rows.Bounds() == m.Bounds() {
		copyPixels(*m, b.rows.Flipped())
	}
}

// Close frees what the window holds. It sends nothing to the wl_surface, which may be gone.
func (w drawable) Close() {
	w.link.disconnect()
	w.swapchain.freeAll()
	if w.queue.exists() {
		w.queue.flush()
		w.throttle.callback.destroy()
		w.queue.destroy()
	}
}
