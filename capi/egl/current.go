package egl

import (
	"glint/capi"
	"glint/capi/winsys"
	"glint/core/surface"
)

// current returns the thread's context, or nil if it has none or one of another binding. The call that
// asks counts as successful unless it says otherwise.
func current(t *capi.Thread) *context {
	stateOf(t).status = success
	return winsys.Current[*context](t)
}

func releaseCurrent(t *capi.Thread) {
	if current(t) != nil {
		winsys.Release(t)
	}
}

// MakeCurrent makes a context current, to draw to one surface and read another (EGL 1.5, 3.7.3).
func MakeCurrent(t *capi.Thread, dpy, draw, read, handle uintptr) bool {
	previous := current(t)
	if previous != nil {
		previous.GL.FlushForRelease() // before the lock, so that other threads do not wait for the drawing
	}
	if handle == 0 && draw == 0 && read == 0 {
		valid := onAnyDisplay(t, dpy, func(*display) status { return success })
		if valid {
			releaseCurrent(t)
		}
		return valid
	}
	var change winsys.Switch
	accepted := onDisplay(t, dpy, func(d *display) status {
		c, drawn, readFrom := d.contexts.Find(handle), d.surfaces.Find(draw), d.surfaces.Find(read)
		switch {
		case handle == 0 || (draw == 0) != (read == 0):
			return badMatch
		case c == nil:
			return badContext
		case draw != 0 && (drawn == nil || readFrom == nil):
			return badSurface
		case !c.fits(drawn) || !c.fits(readFrom):
			return badMatch
		case drawn.isTaken(previous) || readFrom.isTaken(previous):
			return badAccess
		}
		var err error
		if change, err = winsys.BeginSwitch(t, c, drawn.surfaceOrNil(), readFrom.surfaceOrNil()); err != nil {
			return badAccess
		}
		c.draw, c.read = drawn, readFrom
		return success
	})
	if accepted {
		change.Finish(t)
	}
	return accepted
}

func (c *context) fits(s *drawable) bool {
	return s == nil || c.config == nil || winsys.Compatible(c.config.Buffers, s.config.Buffers)
}

// isTaken reports whether a surface is current in another thread. The calling thread's context is own.
func (s *drawable) isTaken(own *context) bool {
	return s != nil && s.InUse() && (own == nil || own.draw != s && own.read != s)
}

func (s *drawable) surfaceOrNil() *surface.Surface {
	if s == nil {
		return nil
	}
	return s.Surface
}

// GetCurrentContext returns the thread's context (EGL 1.5, 3.7.4).
func GetCurrentContext(t *capi.Thread) uintptr {
	stateOf(t).status = success
	return winsys.CurrentHandle[*context](t)
}

// GetCurrentDisplay returns the display of the thread's context (EGL 1.5, 3.7.4).
func GetCurrentDisplay(t *capi.Thread) uintptr {
	if c := current(t); c != nil {
		return c.display.handle
	}
	return 0
}

// The surfaces that a context has.
const drawSurface, readSurface = 0x3059, 0x305A

// GetCurrentSurface returns the surface that the thread draws to, or reads (EGL 1.5, 3.7.4).
func GetCurrentSurface(t *capi.Thread, which int32) uintptr {
	switch c := current(t); {
	case which != drawSurface && which != readSurface:
		setStatus(t, badParameter)
	case c == nil || c.draw == nil:
	case which == drawSurface:
		return c.draw.handle
	default:
		return c.read.handle
	}
	return 0
}

// WaitClient completes what the thread has drawn before later X requests (EGL 1.5, 3.8).
func WaitClient(t *capi.Thread) bool {
	if c := current(t); c != nil {
		c.GL.Finish()
	}
	return true
}

// WaitGL is WaitClient (EGL 1.5, 3.8).
func WaitGL(t *capi.Thread) bool { return WaitClient(t) }

const coreNativeEngine = 0x305B

// WaitNative completes X's drawing before the thread draws again (EGL 1.5, 3.8).
func WaitNative(t *capi.Thread, engine int32) bool {
	if engine != coreNativeEngine {
		return setStatus(t, badParameter)
	}
	if c := current(t); c != nil {
		c.GL.ReloadSurfaces()
	}
	return true
}
