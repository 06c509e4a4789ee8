//go:build windows

// Package wgl is the WGL binding, which draws to windows and bitmaps through GDI. Each exported function
// is the entry point of that name after "wgl", and its error is what GetLastError returns. It may import
// winsys, capi and core.
package wgl

import (
	"golang.org/x/sys/windows"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/gl"
)

// A context is an HGLRC.
type context struct {
	winsys.Context

	// What the context is current on. Only the thread that has it looks at these.
	dc     uintptr
	target *target // nil without a default framebuffer
}

var contexts winsys.Handles[context]

func current(t *capi.Thread) *context { return winsys.Current[*context](t) }

// CreateContext creates a context for a device context that has a pixel format.
func CreateContext(dc uintptr) (uintptr, error) { return CreateContextAttribsARB(dc, 0, 0) }

// CreateContextAttribsARB creates a context of a given version (ARB_create_context).
func CreateContextAttribsARB(dc, share, list uintptr) (uintptr, error) {
	if _, err := findTarget(dc); err != nil {
		return 0, err
	}
	var shared *gl.Context
	if other := contexts.Find(share); other != nil {
		shared = other.GL
	} else if share != 0 {
		return 0, windows.ERROR_INVALID_OPERATION
	}
	c, asked := &context{}, winsys.ReadAttributes[int32](list, 0)
	if plane := asked.Take(layerPlane, 0); plane != 0 {
		winsys.RefuseContext("layer plane %d", plane)
		return 0, errNoSuchPlane
	}
	if err := c.InitARB(shared, asked); err != nil {
		return 0, creationErrors[err]
	}
	c.Handle = contexts.Add(c)
	return c.Handle, nil
}

var creationErrors = map[error]error{
	winsys.ErrBadAttribute:  windows.ERROR_INVALID_PARAMETER,
	winsys.ErrBadProfile:    errInvalidProfile,
	winsys.ErrCannotShare:   windows.ERROR_INVALID_OPERATION,
	winsys.ErrNoSuchVersion: errInvalidVersion,
	winsys.ErrUnsupported:   errInvalidVersion, // Drivers say this of a version above their own too, and toolkits expect it.
}

// findOwn returns a context that no other thread is using.
func findOwn(t *capi.Thread, handle uintptr) (*context, error) {
	switch c := contexts.Find(handle); {
	case c == nil:
		return nil, windows.ERROR_INVALID_HANDLE
	case c != current(t) && c.IsCurrent():
		return nil, windows.ERROR_BUSY
	default:
		return c, nil
	}
}

// DeleteContext deletes a context, and first releases it if it is the thread's.
func DeleteContext(t *capi.Thread, handle uintptr) error {
	c, err := findOwn(t, handle)
	if err != nil {
		return err
	}
	if c == current(t) {
		winsys.Release(t)
	}
	contexts.Remove(handle)
	c.Destroy()
	forgetDestroyedTargets()
	return nil
}

// MakeCurrent makes a context draw to a device context. A null context, or a failure, leaves the thread
// with none.
func MakeCurrent(t *capi.Thread, dc, handle uintptr) (err error) {
	if handle != 0 {
		err = bind(t, dc, handle)
	}
	if (handle == 0 || err != nil) && current(t) != nil {
		winsys.Release(t)
	}
	return err
}

func bind(t *capi.Thread, dc, handle uintptr) error {
	c := contexts.Find(handle)
	if c == nil {
		return windows.ERROR_INVALID_HANDLE
	}
	if dc == 0 && !c.NeedsSurface() {
		if winsys.MakeCurrent(t, c, nil, nil) != nil {
			return windows.ERROR_BUSY
		}
		c.dc, c.target = 0, nil
		return nil
	}
	return useTarget(dc, func(w *target) error {
		if winsys.MakeCurrent(t, c, w.surface, w.surface) != nil {
			return windows.ERROR_BUSY
		}
		if w.surface.Config().SharedFront {
			w.surface.Reload()
		}
		c.dc, c.target = dc, w
		return nil
	})
}

// GetCurrentContext returns the thread's context.
func GetCurrentContext(t *capi.Thread) uintptr { return winsys.CurrentHandle[*context](t) }

// GetCurrentDC returns the device context that the thread's context was made current on.
func GetCurrentDC(t *capi.Thread) uintptr {
	if c := current(t); c != nil {
		return c.dc
	}
	return 0
}

// ShareLists makes the second context, which must have no objects yet, share those of the first.
// Programs that name the two the other way round work on other drivers, and so they do here.
func ShareLists(t *capi.Thread, first, second uintptr) error {
	for _, pair := range [][2]uintptr{{first, second}, {second, first}} {
		owner := contexts.Find(pair[0])
		joiner, err := findOwn(t, pair[1])
		if owner == nil {
			return windows.ERROR_INVALID_HANDLE
		}
		if err == nil && joiner.GL.ShareWith(owner.GL) {
			return nil
		}
	}
	return windows.ERROR_INVALID_OPERATION
}

// CopyContext copies the groups of state that glPushAttrib would save, to a context that is not current.
func CopyContext(t *capi.Thread, from, to uintptr, mask uint32) error {
	source, dest := contexts.Find(from), contexts.Find(to)
	if source != nil && source == current(t) {
		source.GL.FlushSurfaces()
	}
	switch {
	case source == nil || dest == nil:
		return windows.ERROR_INVALID_HANDLE
	case winsys.CopyState(source, dest, mask) != nil:
		return windows.ERROR_BUSY
	}
	return nil
}
