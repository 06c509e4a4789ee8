package glx

import (
	"slices"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/surface"
)

// current returns the thread's context, or nil if it has none, or one of another binding or of a display
// that has been closed.
func current(t *capi.Thread) *context {
	if c := winsys.Current[*context](t); c != nil && !c.display.Closed() {
		return c
	}
	return nil
}

// MakeCurrent makes a context current on one drawable (GLX 1.4, 3.5).
func MakeCurrent(t *capi.Thread, dpy uintptr, id x11.ID, handle uintptr) bool {
	return makeCurrent(t, dpy, opMakeCurrent, id, id, handle)
}

// MakeContextCurrent makes a context current, to draw to one drawable and read another (GLX 1.4, 3.3.7).
func MakeContextCurrent(t *capi.Thread, dpy uintptr, draw, read x11.ID, handle uintptr) bool {
	return makeCurrent(t, dpy, opMakeContextCurrent, draw, read, handle)
}

func makeCurrent(t *capi.Thread, dpy uintptr, opcode uint8, draw, read x11.ID, handle uintptr) bool {
	previous := winsys.Current[*context](t)
	if previous != nil {
		previous.GL.FlushForRelease() // before the lock, so that other threads do not wait for the drawing
	}
	if previous != nil && previous.Handle != handle && !previous.GL.IsRendering() {
		return request(t, dpy, opcode, func(*display) failure { return failure{code: errBadContextState} })
	}
	if handle == 0 && draw == 0 && read == 0 {
		if previous != nil {
			winsys.Release(t)
		}
		return true
	}
	var finish func()
	accepted := request(t, dpy, opcode, func(d *display) (f failure) {
		c := findContext(t, handle)
		switch {
		case handle == 0 || (draw == 0) != (read == 0):
			return failure{code: x11.BadMatch}
		case c == nil:
			return failure{code: errBadContext}
		case draw == 0 && c.NeedsSurface():
			return failure{code: x11.BadMatch}
		case c != previous && c.IsCurrent():
			return failure{code: x11.BadAccess}
		}
		finish, f = d.bind(t, c, draw, read)
		return f
	})
	if accepted {
		finish()
	}
	return accepted
}

// bind reserves a context and its drawables for the thread, and returns what is left to do outside the locks.
func (d *display) bind(t *capi.Thread, c *context, drawID, readID x11.ID) (finish func(), f failure) {
	var draw, read *drawable
	if drawID != 0 {
		draw, f = d.drawableFor(c, current(t), drawID)
		read = draw
	}
	if !f.failed() && readID != drawID {
		read, f = d.drawableFor(c, current(t), readID)
	}
	if f.failed() {
		return nil, f
	}
	// X may have drawn to a pixmap since it was last current.
	stale := slices.DeleteFunc([]*drawable{draw, read}, func(w *drawable) bool {
		return w == nil || w.typ != pixmapBit || w.surface.InUse()
	})
	change, err := winsys.BeginSwitch(t, c, draw.surfaceOrNil(), read.surfaceOrNil())
	if err != nil {
		return nil, failure{code: x11.BadAccess}
	}
	c.display, c.draw, c.read = d, draw, read
	return func() {
		for _, w := range slices.Compact(stale) {
			w.surface.Reload()
		}
		change.Finish(t)
	}, ok
}

func (w *drawable) surfaceOrNil() *surface.Surface {
	if w == nil {
		return nil
	}
	return w.surface
}

// currentWithDrawables is current, but returns nil for a context without a default framebuffer.
func currentWithDrawables(t *capi.Thread) *context {
	if c := current(t); c != nil && c.draw != nil {
		return c
	}
	return nil
}

// of returns something of a context, or the zero value if that is nil.
func of[T any](c *context, f func(c *context) T) (value T) {
	if c != nil {
		return f(c)
	}
	return value
}

// GetCurrentContext returns the thread's context (GLX 1.4, 3.3.7).
func GetCurrentContext(t *capi.Thread) uintptr {
	return of(current(t), func(c *context) uintptr { return c.Handle })
}

// GetCurrentDrawable returns the drawable that the thread draws to.
func GetCurrentDrawable(t *capi.Thread) x11.ID {
	return of(currentWithDrawables(t), func(c *context) x11.ID { return c.draw.id })
}

// GetCurrentReadDrawable returns the drawable that the thread reads.
func GetCurrentReadDrawable(t *capi.Thread) x11.ID {
	return of(currentWithDrawables(t), func(c *context) x11.ID { return c.read.id })
}

// GetCurrentDisplay returns the display of the thread's context.
func GetCurrentDisplay(t *capi.Thread) uintptr {
	return of(current(t), func(c *context) uintptr { return c.display.Addr })
}

// WaitGL completes what the thread has drawn before later X requests (GLX 1.4, 3.3.9).
func WaitGL(t *capi.Thread) {
	if c := current(t); c != nil {
		c.GL.Finish()
	}
}

// WaitX completes X's drawing before the thread draws again (GLX 1.4, 3.3.9).
func WaitX(t *capi.Thread) {
	if c := current(t); c != nil {
		c.GL.ReloadSurfaces()
	}
}
