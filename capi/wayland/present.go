package wayland

import (
	"image"
	"math"
	"time"
	"unsafe"

	"glint/capi/winsys"
	"glint/core/pixel"
	"glint/core/stats"
)

// A throttle makes a window's swaps wait for the compositor's frames.
type throttle struct {
	pacer     winsys.Pacer
	callback  proxy // the one frame callback that has not been seen to be done, if any
	done      bool
	committed time.Time
}

// hiddenPeriod is the longest that a swap waits for a frame callback, since a hidden window gets none.
const hiddenPeriod = 100 * time.Millisecond

// SetInterval sets the least number of video frames between swaps.
func (w *Window) SetInterval(frames int32) { w.throttle.pacer.SetInterval(frames) }

// Swap shows the back buffer when that is due. The damage has its origin at the bottom left. If there is none, all changed.
func (w *Window) Swap(damage []image.Rectangle) error {
	if err := w.check(); err != nil || !w.Surface.Config().DoubleBuffered {
		return err
	}
	w.awaitFrame()
	w.damage, w.failure = damage, ErrNoMemory // which stands if there is no back buffer to show
	w.Surface.Swap()
	w.damage = nil
	return w.failure
}

// check takes the events that have come, and returns the reason why nothing can be shown, if there is one.
func (w *Window) check() error {
	switch {
	case !w.Exists(), w.target.identity() != w.wlSurface.identity(): // A request to a destroyed wl_surface ends the connection.
		return ErrNoWindow
	case !w.queue.exists() || !w.queue.dispatchUntil(new(bool), time.Now()):
		return ErrDisconnected
	}
	return nil
}

func (w *Window) awaitFrame() {
	t := &w.throttle
	if t.pacer.Interval() > 1 {
		t.pacer.Wait() // A commit brings one callback, so the clock counts further frames.
	}
	if t.pacer.Interval() > 0 && t.callback != 0 {
		defer stats.Begin(stats.Presenting).End()
		w.queue.dispatchUntil(&t.done, t.committed.Add(hiddenPeriod))
	}
}

// requestFrame asks for a callback, unless one is still due. They would pile up while the window is hidden.
func (w *Window) requestFrame() {
	t := &w.throttle
	if t.done {
		t.callback.destroy()
		t.done = false
	}
	if t.pacer.Interval() > 0 && t.callback == 0 {
		t.callback = w.wlSurface.create(surfaceFrame, callbackInterface, arguments{newID})
		t.callback.listen(flagListener(), uintptr(unsafe.Pointer(&t.done)))
	}
	t.committed = time.Now()
}

// commit copies an image to a buffer, and makes that the contents of the wl_surface.
func (w *Window) commit(m *pixel.Image) error {
	if err := w.check(); err != nil {
		return err
	}
	size := m.Bounds().Size()
	b, err := w.swapchain.acquire(size)
	if err != nil {
		return err
	}
	copyPixels(b.rows.Flipped(), *m)
	w.requestFrame()
	w.attach(b)
	w.sendDamage(size)
	w.wlSurface.send(surfaceCommit, arguments{})
	w.queue.flush()
	w.attached = size
	if n := w.link.eglWindow(); n != nil {
		n.attachedWidth, n.attachedHeight = int32(size.X), int32(size.Y)
	}
	return nil
}

func (w *Window) attach(b *buffer) {
	dx, dy := w.offset.X, w.offset.Y
	if w.version >= offsetSince && (dx != 0 || dy != 0) {
		w.wlSurface.send(surfaceOffset, arguments{dx, dy})
		dx, dy = 0, 0
	}
	w.wlSurface.send(surfaceAttach, arguments{int(b.proxy), dx, dy})
}

// maxDamage is the most rectangles that a frame sends. libwayland gives up a connection whose socket is full.
const maxDamage = 64

func (w *Window) sendDamage(size image.Point) {
	if w.version < damageBufferSince {
		// This request counts in the surface's coordinates, whose scale and transform only the program knows.
		w.wlSurface.send(surfaceDamage, arguments{0, 0, math.MaxInt32, math.MaxInt32})
		return
	}
	whole, damage := image.Rectangle{Max: size}, w.damage
	if len(damage) == 0 || len(damage) > maxDamage || size != w.attached {
		damage = []image.Rectangle{whole}
	}
	for _, r := range damage {
		if r = r.Intersect(whole); !r.Empty() {
			w.wlSurface.send(surfaceDamageBuffer, arguments{r.Min.X, size.Y - r.Max.Y, r.Dx(), r.Dy()})
		}
	}
}
