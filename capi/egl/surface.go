package egl

import (
	"errors"
	"image"
	"slices"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/gl"
	"glint/core/mem"
)

// A surface is an EGLSurface.
type surface struct {
	*gl.Surface
	handle     uintptr
	config     *config
	typ        int32  // windowBit, pixmapBit or pbufferBit
	native     x11.ID // the window or pixmap
	attributes winsys.Attributes
	pacer      winsys.Pacer
}

var surfaces winsys.Handles[surface]

// creationDefaults holds the attributes that each type of surface takes (EGL 1.5, 3.5.1 to 3.5.4).
func creationDefaults(typ int32) winsys.Attributes {
	a := winsys.Attributes{glColorspace: colorspaceLinear, vgColorspace: colorspaceSRGB, vgAlphaFormat: alphaFormatNonpre}
	switch typ {
	case windowBit:
		a[renderBuffer] = backBuffer
	case pbufferBit:
		a[width], a[height], a[largestPbuffer] = 0, 0, 0
		a[textureFormat], a[textureTarget], a[mipmapTexture], a[mipmapLevel] = noTexture, noTexture, 0, 0
	}
	return a
}

func createSurface(t *capi.Thread, dpy, config uintptr, typ int32, native x11.ID, asked winsys.Attributes) uintptr {
	s := &surface{typ: typ, native: native}
	onDisplay(t, dpy, func(d *display) status {
		var known bool
		s.config = d.config(config)
		s.attributes, known = asked.Over(creationDefaults(typ))
		switch {
		case d.x == nil && typ == windowBit:
			return badNativeWindow
		case d.x == nil && typ == pixmapBit:
			return badNativePixmap
		case s.config == nil:
			return badConfig
		case !known:
			return badAttribute
		case s.config.Attributes[surfaceType]&typ == 0:
			return badMatch
		case native != 0 && slices.ContainsFunc(d.surfaces, func(other *surface) bool { return other.native == native }):
			return badAlloc
		}
		result := s.allocate(d)
		if result == success {
			s.attributes[swapBehavior], s.attributes[multisampleResolve] = bufferDestroyed, resolveDefault
			s.handle, d.surfaces = surfaces.Add(s), append(d.surfaces, s)
		}
		return result
	})
	return s.handle
}

// allocate makes the buffers. OpenGL calls an EGL surface's only colour buffer both front and back.
func (s *surface) allocate(d *display) status {
	buffers, a := s.config.Buffers, s.attributes
	buffers.DoubleBuffered = s.typ == windowBit && a[renderBuffer] != singleBuffer
	buffers.FrontIsBack = !buffers.DoubleBuffered
	if a[glColorspace] != colorspaceLinear {
		var possible bool
		if buffers, possible = winsys.SRGB(buffers); a[glColorspace] != colorspaceSRGB {
			return badAttribute
		} else if !possible {
			return badMatch
		}
	}
	var err error
	switch s.typ {
	case windowBit:
		if a[renderBuffer] != backBuffer && a[renderBuffer] != singleBuffer {
			return badAttribute
		}
		s.Surface, err = d.x.WindowSurface(s.native, d.xScreen(), s.config.kind, buffers)
		return nativeStatus(err, badNativeWindow)
	case pixmapBit:
		a[renderBuffer] = singleBuffer
		s.Surface, err = d.x.PixmapSurface(s.native, d.xScreen(), s.config.kind, buffers)
		return nativeStatus(err, badNativePixmap)
	}
	switch {
	case a[width] < 0 || a[height] < 0:
		return badParameter
	case a[textureFormat] != noTexture || a[textureTarget] != noTexture: // which is for OpenGL ES
		return badAttribute
	}
	a[renderBuffer] = backBuffer
	if s.Surface = winsys.NewPbuffer(buffers, image.Pt(int(a[width]), int(a[height])), a[largestPbuffer] != 0); s.Surface == nil {
		return badAlloc
	}
	return success
}

func nativeStatus(err error, missing status) status {
	switch {
	case err == nil:
		return success
	case errors.Is(err, x11.ErrNoDrawable):
		return missing
	}
	return badMatch
}

// CreateWindowSurface creates a surface on an X window (EGL 1.5, 3.5.1).
func CreateWindowSurface(t *capi.Thread, dpy, config uintptr, window x11.ID, list uintptr) uintptr {
	return createSurface(t, dpy, config, windowBit, window, winsys.ReadAttributes[int32](list, none))
}

// CreatePixmapSurface creates a surface on an X pixmap (EGL 1.5, 3.5.4).
func CreatePixmapSurface(t *capi.Thread, dpy, config uintptr, pixmap x11.ID, list uintptr) uintptr {
	return createSurface(t, dpy, config, pixmapBit, pixmap, winsys.ReadAttributes[int32](list, none))
}

// CreatePbufferSurface creates an off-screen surface (EGL 1.5, 3.5.2).
func CreatePbufferSurface(t *capi.Thread, dpy, config, list uintptr) uintptr {
	return createSurface(t, dpy, config, pbufferBit, 0, winsys.ReadAttributes[int32](list, none))
}

// idAt reads the window or pixmap that the platform's functions take by its address.
func idAt(addr uintptr) x11.ID {
	if addr == 0 {
		return 0
	}
	return *mem.At[x11.ID](addr)
}

// CreatePlatformWindowSurface is CreateWindowSurface in the form of KHR_platform_x11.
func CreatePlatformWindowSurface(t *capi.Thread, dpy, config, window, list uintptr) uintptr {
	return createSurface(t, dpy, config, windowBit, idAt(window), winsys.ReadAttributes[int](list, none))
}

// CreatePlatformPixmapSurface is CreatePixmapSurface in the form of KHR_platform_x11.
func CreatePlatformPixmapSurface(t *capi.Thread, dpy, config, pixmap, list uintptr) uintptr {
	return createSurface(t, dpy, config, pixmapBit, idAt(pixmap), winsys.ReadAttributes[int](list, none))
}

// CreatePlatformWindowSurfaceEXT is CreateWindowSurface in the form of EXT_platform_x11.
func CreatePlatformWindowSurfaceEXT(t *capi.Thread, dpy, config, window, list uintptr) uintptr {
	return CreateWindowSurface(t, dpy, config, idAt(window), list)
}

// CreatePlatformPixmapSurfaceEXT is CreatePixmapSurface in the form of EXT_platform_x11.
func CreatePlatformPixmapSurfaceEXT(t *capi.Thread, dpy, config, pixmap, list uintptr) uintptr {
	return CreatePixmapSurface(t, dpy, config, idAt(pixmap), list)
}

// surface returns nil unless the handle names one of the display's surfaces.
func (d *display) surface(handle uintptr) *surface {
	if s := surfaces.Find(handle); s != nil && s.config.display == d {
		return s
	}
	return nil
}

// onSurface runs a call on a valid surface.
func onSurface(t *capi.Thread, dpy, handle uintptr, f func(s *surface) status) bool {
	return onDisplay(t, dpy, func(d *display) status {
		if s := d.surface(handle); s != nil {
			return f(s)
		}
		return badSurface
	})
}

func (s *surface) destroy() status {
	d := s.config.display
	d.surfaces = slices.DeleteFunc(d.surfaces, func(other *surface) bool { return other == s })
	surfaces.Remove(s.handle)
	s.Release()
	return success
}

// DestroySurface destroys a surface, whose storage lasts while it is current (EGL 1.5, 3.5.5).
func DestroySurface(t *capi.Thread, dpy, handle uintptr) bool {
	return onSurface(t, dpy, handle, (*surface).destroy)
}

// QuerySurface returns an attribute of a surface (EGL 1.5, 3.5.6).
func QuerySurface(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return onSurface(t, dpy, handle, func(s *surface) status {
		switch name {
		case width, height:
			size := s.Poll()
			return storeAttribute[int32](winsys.Attributes{width: int32(size.X), height: int32(size.Y)}, name, out)
		case horizontalResolution, verticalResolution, pixelAspectRatio:
			return storeAttribute[int32](winsys.Attributes{name: unknown}, name, out)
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

// SurfaceAttrib sets an attribute of a surface (EGL 1.5, 3.5.6). Each choice is met as things are:
// a swap preserves the back buffer, and samples are resolved with a box filter.
func SurfaceAttrib(t *capi.Thread, dpy, handle uintptr, name, value int32) bool {
	return onSurface(t, dpy, handle, func(s *surface) status {
		values, known := map[int32][]int32{
			swapBehavior:       {bufferPreserved, bufferDestroyed},
			multisampleResolve: {resolveDefault, resolveBox},
			mipmapLevel:        nil, // which is for OpenGL ES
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
