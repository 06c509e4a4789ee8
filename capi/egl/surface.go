package egl

import (
	"slices"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/gl"
	"glint/core/surface"
)

// A drawable is an EGLSurface.
type drawable struct {
	*surface.Surface
	handle     uintptr
	config     *config
	typ        int32   // windowBit, pixmapBit or pbufferBit
	native     uintptr // the window or pixmap
	attributes winsys.Attributes
	texture    gl.PbufferTexture
	label      uintptr
	presenter  presenter // nil unless it is a window
}

// onSurface runs a call on a valid surface.
func onSurface(t *capi.Thread, dpy, handle uintptr, f func(s *drawable) status) bool {
	return onDisplay(t, dpy, func(d *display) status {
		if s := d.surfaces.Find(handle); s != nil {
			stateOf(t).objectLabel = s.label
			return f(s)
		}
		return badSurface
	})
}

// DestroySurface destroys a surface, whose storage lasts while it is current (EGL 1.5, 3.5.5).
func DestroySurface(t *capi.Thread, dpy, handle uintptr) bool {
	return onSurface(t, dpy, handle, func(s *drawable) status {
		s.config.display.surfaces.Remove(handle)
		s.Release()
		return success
	})
}

// QuerySurface returns an attribute of a surface (EGL 1.5, 3.5.6).
func QuerySurface(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return onSurface(t, dpy, handle, func(s *drawable) status {
		switch name {
		case width, height:
			size := s.Poll()
			return storeAttribute[int32](winsys.Attributes{width: int32(size.X), height: int32(size.Y)}, name, out)
		case horizontalResolution, verticalResolution, pixelAspectRatio:
			return storeAttribute[int32](winsys.Attributes{name: unknown}, name, out)
		case bufferAge:
			if c := current(t); c == nil || c.draw != s {
				return badSurface
			}
			return storeAttribute[int32](winsys.Attributes{name: winsys.Flag(s.HoldsLastFrame())}, name, out)
		case configID:
			return storeAttribute[int32](s.config.Attributes, name, out)
		case largestPbuffer, textureFormat, textureTarget, mipmapTexture, mipmapLevel:
			if s.typ != pbufferBit {
				return success
			}
		}
		return storeAttribute[int32](s.attributes, name, out)
	})
}

// SurfaceAttrib sets an attribute of a surface (EGL 1.5, 3.5.6). No choice changes anything:
// a swap always preserves the back buffer, and samples are resolved with a box filter.
// Drawing always goes to mipmap level 0.
func SurfaceAttrib(t *capi.Thread, dpy, handle uintptr, name, value int32) bool {
	return onSurface(t, dpy, handle, func(s *drawable) status {
		values, known := map[int32][]int32{
			swapBehavior:       {bufferPreserved, bufferDestroyed},
			multisampleResolve: {resolveDefault, resolveBox},
			mipmapLevel:        {value},
		}[name]
		switch {
		case !known:
			return badAttribute
		case !slices.Contains(values, value):
			return badParameter
		}
		s.attributes[name] = value
		return success
	})
}
