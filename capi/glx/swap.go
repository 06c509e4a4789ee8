package glx

import (
	"glint/capi"
	"glint/capi/x11"
)

// SwapBuffers shows a drawable's back buffer (GLX 1.4, 3.3.10).
func SwapBuffers(t *capi.Thread, dpy uintptr, id x11.ID) {
	if c := current(t); c != nil {
		c.GL.FlushSurfaces()
	}
	w := holdDrawable(t, dpy, opSwapBuffers, id)
	if w == nil {
		return
	}
	defer w.surface.Release()
	if w.typ != pixmapBit {
		w.pacer.Wait()
		w.surface.Swap()
	}
}

// SwapIntervalEXT sets the least number of video frames between a window's swaps (EXT_swap_control).
func SwapIntervalEXT(t *capi.Thread, dpy uintptr, id x11.ID, interval int32) {
	request(t, dpy, opVendorPrivate, func(d *display) failure {
		w, f := d.drawable(id, nil)
		switch {
		case interval < 0:
			return failure{x11.BadValue, x11.ID(interval)}
		case f.failed() || w.typ != windowBit:
			return failure{x11.BadWindow, id}
		}
		w.pacer.SetInterval(interval)
		return ok
	})
}

// SwapIntervalMESA sets the interval of the current drawable (MESA_swap_control).
func SwapIntervalMESA(t *capi.Thread, interval int32) int32 {
	c := currentWithDrawables(t)
	switch {
	case interval < 0:
		return badValue
	case c == nil:
		return badContext
	}
	c.draw.pacer.SetInterval(interval)
	return success
}

// GetSwapIntervalMESA returns the interval of the current drawable (MESA_swap_control).
func GetSwapIntervalMESA(t *capi.Thread) int32 {
	return of(currentWithDrawables(t), func(c *context) int32 { return c.draw.pacer.Interval() })
}

// SwapIntervalSGI is SwapIntervalMESA, but refuses 0 (SGI_swap_control).
func SwapIntervalSGI(t *capi.Thread, interval int32) int32 {
	if interval == 0 {
		return badValue
	}
	return SwapIntervalMESA(t, interval)
}
