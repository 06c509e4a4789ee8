package egl

import (
	"image"

	"glint/capi"
	"glint/core/mem"
	"glint/core/surface"
)

// onCurrentSurface runs a call on a surface that the thread draws to.
func onCurrentSurface(t *capi.Thread, dpy, handle uintptr, f func(s *drawable) status) bool {
	c := current(t)
	if c != nil {
		c.GL.FlushSurfaces() // before the lock, so that other threads do not wait for the drawing
	}
	return onSurface(t, dpy, handle, func(s *drawable) status {
		if c == nil || c.draw != s {
			return badSurface
		}
		return f(s)
	})
}

// SwapBuffers shows a window's back buffer (EGL 1.5, 3.10.1).
func SwapBuffers(t *capi.Thread, dpy, handle uintptr) bool {
	return SwapBuffersWithDamageKHR(t, dpy, handle, 0, 0)
}

// SwapBuffersWithDamageKHR is SwapBuffers with the rectangles that have changed (KHR_swap_buffers_with_damage).
func SwapBuffersWithDamageKHR(t *capi.Thread, dpy, handle, rectangles uintptr, count int32) bool {
	valid := onCurrentSurface(t, dpy, handle, func(*drawable) status {
		if count < 0 || count > 0 && rectangles == 0 {
			return badParameter
		}
		return success
	})
	if !valid || current(t).draw.presenter == nil {
		return valid
	}
	var damage []image.Rectangle
	for _, r := range mem.Slice[[4]int32](rectangles, int(count)) {
		corner := image.Pt(int(r[0]), int(r[1]))
		damage = append(damage, image.Rectangle{Min: corner, Max: corner.Add(image.Pt(int(r[2]), int(r[3])))})
	}
	return setStatus(t, current(t).draw.presenter.swap(damage))
}

// SwapBuffersWithDamageEXT is SwapBuffersWithDamageKHR (EXT_swap_buffers_with_damage).
func SwapBuffersWithDamageEXT(t *capi.Thread, dpy, handle, rectangles uintptr, count int32) bool {
	return SwapBuffersWithDamageKHR(t, dpy, handle, rectangles, count)
}

// CopyBuffers copies a surface's colour buffer to a native pixmap of its size (EGL 1.5, 3.10.2).
func CopyBuffers(t *capi.Thread, dpy, handle, pixmap uintptr) bool {
	return onCurrentSurface(t, dpy, handle, func(s *drawable) status {
		if s.config.visual == nil {
			return badMatch
		}
		target, result := s.config.visual.newPixmap(pixmap, surface.Config{Color: s.Config().Color})
		if result != success {
			return result
		}
		defer target.Release()
		switch {
		case target.Poll() != s.Poll():
			return badMatch
		case s.CopyColorTo(target) != nil:
			return badAlloc
		}
		return success
	})
}

// SwapInterval sets the least number of video frames between the current window's swaps (EGL 1.5, 3.10.3).
func SwapInterval(t *capi.Thread, dpy uintptr, interval int32) bool {
	c := current(t)
	return onDisplay(t, dpy, func(d *display) status {
		switch {
		case c == nil || c.display != d:
			return badContext
		case c.draw == nil:
			return badSurface
		case c.draw.presenter != nil:
			c.draw.presenter.SetInterval(interval)
		}
		return success
	})
}
