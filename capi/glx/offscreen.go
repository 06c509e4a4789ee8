package glx

import (
	"errors"
	"image"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
)

// CreatePixmap makes an X pixmap the front buffer of a drawable (GLX 1.4, 3.3.5).
func CreatePixmap(t *capi.Thread, dpy, handle uintptr, pixmap x11.ID, _ uintptr) x11.ID {
	return create(t, dpy, opCreatePixmap, func(d *display) (*drawable, failure) {
		return d.addPixmap(configs.Find(handle), errBadFBConfig, pixmap)
	})
}

// CreateGLXPixmap is CreatePixmap for a visual (GLX 1.4, 3.4.2).
func CreateGLXPixmap(t *capi.Thread, dpy, info uintptr, pixmap x11.ID) x11.ID {
	return create(t, dpy, opCreateGLXPixmap, func(d *display) (*drawable, failure) {
		return d.addPixmap(d.visualConfig(info), x11.BadValue, pixmap)
	})
}

func (d *display) addPixmap(c *config, noConfig errorCode, pixmap x11.ID) (*drawable, failure) {
	if c == nil {
		return nil, failure{code: noConfig}
	}
	s, err := d.PixmapSurface(pixmap, c.screen.Screen, c.kind, c.Buffers)
	if err != nil {
		return nil, nativeFailure(err, x11.BadPixmap, pixmap)
	}
	return d.add(&drawable{id: d.NewID(), native: pixmap, typ: pixmapBit, config: c, surface: s}), ok
}

// nativeFailure is the X error for a window or pixmap that can have no surface.
func nativeFailure(err error, missing errorCode, id x11.ID) failure {
	if errors.Is(err, x11.ErrNoDrawable) {
		return failure{missing, id}
	}
	return failure{x11.BadMatch, id}
}

// DestroyPixmap destroys a GLXPixmap, whose storage lasts while it is current (GLX 1.4, 3.3.5).
func DestroyPixmap(t *capi.Thread, dpy uintptr, id x11.ID) {
	destroy(t, dpy, opDestroyPixmap, id, pixmapBit, errBadPixmap)
}

// DestroyGLXPixmap is DestroyPixmap for what CreateGLXPixmap made (GLX 1.4, 3.4.2).
func DestroyGLXPixmap(t *capi.Thread, dpy uintptr, id x11.ID) {
	destroy(t, dpy, opDestroyGLXPixmap, id, pixmapBit, errBadPixmap)
}

// CreatePbuffer creates a drawable that exists only in the program's memory (GLX 1.4, 3.3.5).
func CreatePbuffer(t *capi.Thread, dpy, handle, list uintptr) x11.ID {
	return create(t, dpy, opCreatePbuffer, func(d *display) (*drawable, failure) {
		c, a := configs.Find(handle), winsys.ReadAttributes[int32](list, 0)
		if c == nil {
			return nil, failure{code: errBadFBConfig}
		}
		if least := min(a[pbufferWidth], a[pbufferHeight]); least < 0 {
			return nil, failure{x11.BadValue, x11.ID(least)}
		}
		largest := a[largestPbuffer] != 0
		s := winsys.NewPbuffer(c.Buffers, image.Pt(int(a[pbufferWidth]), int(a[pbufferHeight])), largest)
		if s == nil {
			return nil, failure{code: x11.BadAlloc}
		}
		return d.add(&drawable{id: d.NewID(), typ: pbufferBit, config: c, surface: s, largest: largest}), ok
	})
}

// DestroyPbuffer destroys a GLXPbuffer, whose storage lasts while it is current (GLX 1.4, 3.3.5).
func DestroyPbuffer(t *capi.Thread, dpy uintptr, id x11.ID) {
	destroy(t, dpy, opDestroyPbuffer, id, pbufferBit, errBadPbuffer)
}
