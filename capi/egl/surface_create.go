package egl

import (
	"image"
	"slices"

	"glint/capi"
	"glint/capi/winsys"
)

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

// absentFromSurfaces are the attributes of surfaces from extensions that Glint lacks.
var absentFromSurfaces = winsys.Absent{
	0x30BE: nil, // EGL_POST_SUB_BUFFER_SUPPORTED_NV
	0x31DF: nil, // EGL_PRESENT_OPAQUE_EXT
	0x32C0: nil, // EGL_PROTECTED_CONTENT_EXT
}

func createSurface(t *capi.Thread, dpy, config uintptr, typ int32, native uintptr, asked winsys.Attributes) uintptr {
	s := &drawable{typ: typ, native: native}
	onDisplay(t, dpy, func(d *display) status {
		var known bool
		s.config = d.configs.Find(config)
		s.attributes, known = asked.Without(absentFromSurfaces).Over(creationDefaults(typ))
		switch {
		case d.system == nil && typ == windowBit:
			return badNativeWindow
		case d.platform == platformWayland && typ == pixmapBit:
			return badParameter
		case d.system == nil && typ == pixmapBit:
			return badNativePixmap
		case s.config == nil:
			return badConfig
		case !known:
			return badAttribute
		case s.config.Attributes[surfaceType]&typ == 0:
			return badMatch
		case native != 0 && slices.ContainsFunc(d.surfaces.All(), func(other *drawable) bool { return other.drawsTo(native) }):
			return badAlloc
		}
		result := s.allocate()
		if result == success {
			s.attributes[swapBehavior], s.attributes[multisampleResolve] = bufferDestroyed, resolveDefault
			s.handle = d.surfaces.Add(s)
		}
		return result
	})
	return s.handle
}

func (s *drawable) drawsTo(native uintptr) bool {
	return s.native == native && (s.presenter == nil || !s.presenter.lostWindow())
}

// allocate makes the buffers. OpenGL calls an EGL surface's only colour buffer both front and back.
func (s *drawable) allocate() (result status) {
	buffers, a := s.config.Buffers, s.attributes
	buffers.DoubleBuffered = s.typ == windowBit && a[renderBuffer] != singleBuffer
	buffers.FrontIsBack = !buffers.DoubleBuffered
	if a[glColorspace] != colorspaceLinear {
		srgb, possible := winsys.SRGB(buffers)
		switch {
		case a[glColorspace] != colorspaceSRGB:
			return badAttribute
		case !possible:
			return badMatch
		}
		buffers = srgb
	}
	switch s.typ {
	case windowBit:
		if a[renderBuffer] != backBuffer && a[renderBuffer] != singleBuffer {
			return badAttribute
		}
		s.Surface, s.presenter, result = s.config.visual.newWindow(s.native, buffers)
		return result
	case pixmapBit:
		a[renderBuffer] = singleBuffer
		s.Surface, result = s.config.visual.newPixmap(s.native, buffers)
		return result
	}
	if a[width] < 0 || a[height] < 0 {
		return badParameter
	}
	if result = s.checkTextureAttributes(); result != success {
		return result
	}
	a[renderBuffer] = backBuffer
	s.Surface = winsys.NewPbuffer(buffers, image.Pt(int(a[width]), int(a[height])), a[largestPbuffer] != 0)
	if s.Surface == nil {
		return badAlloc
	}
	return success
}

// CreateWindowSurface creates a surface on a native window (EGL 1.5, 3.5.1).
func CreateWindowSurface(t *capi.Thread, dpy, config, window, list uintptr) uintptr {
	return createSurface(t, dpy, config, windowBit, window, winsys.ReadAttributes[int32](list, none))
}

// CreatePixmapSurface creates a surface on a native pixmap (EGL 1.5, 3.5.4).
func CreatePixmapSurface(t *capi.Thread, dpy, config, pixmap, list uintptr) uintptr {
	return createSurface(t, dpy, config, pixmapBit, pixmap, winsys.ReadAttributes[int32](list, none))
}

// CreatePbufferSurface creates an off-screen surface (EGL 1.5, 3.5.2).
func CreatePbufferSurface(t *capi.Thread, dpy, config, list uintptr) uintptr {
	return createSurface(t, dpy, config, pbufferBit, 0, winsys.ReadAttributes[int32](list, none))
}

// nativeAt returns the window or pixmap that the platform's functions take by a pointer, or 0.
func nativeAt(dpy, pointer uintptr) uintptr {
	if d := displays.Find(dpy); d != nil && d.system != nil && pointer != 0 {
		return d.system.nativeAt(pointer)
	}
	return 0
}

// CreatePlatformWindowSurface is CreateWindowSurface in the form that the platform defines.
func CreatePlatformWindowSurface(t *capi.Thread, dpy, config, window, list uintptr) uintptr {
	return createSurface(t, dpy, config, windowBit, nativeAt(dpy, window), winsys.ReadAttributes[int](list, none))
}

// CreatePlatformPixmapSurface is CreatePixmapSurface in the form that the platform defines.
func CreatePlatformPixmapSurface(t *capi.Thread, dpy, config, pixmap, list uintptr) uintptr {
	return createSurface(t, dpy, config, pixmapBit, nativeAt(dpy, pixmap), winsys.ReadAttributes[int](list, none))
}

// CreatePlatformWindowSurfaceEXT is CreateWindowSurface in the form of EXT_platform_base.
func CreatePlatformWindowSurfaceEXT(t *capi.Thread, dpy, config, window, list uintptr) uintptr {
	return CreateWindowSurface(t, dpy, config, nativeAt(dpy, window), list)
}

// CreatePlatformPixmapSurfaceEXT is CreatePixmapSurface in the form of EXT_platform_base.
func CreatePlatformPixmapSurfaceEXT(t *capi.Thread, dpy, config, pixmap, list uintptr) uintptr {
	return CreatePixmapSurface(t, dpy, config, nativeAt(dpy, pixmap), list)
}
