package glx

import (
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/gl"
)

// A drawable is a GLXDrawable, or an X window that the program uses as one.
type drawable struct {
	id      x11.ID // by which the program knows it
	native  x11.ID // the X window or pixmap beneath it
	typ     int32  // windowBit, pixmapBit or pbufferBit
	config  *config
	surface *gl.Surface
}

// isPlainWindow reports whether the drawable is an X window that no GLX call has given a config.
func (w *drawable) isPlainWindow() bool { return w.id == w.native }

func (w *drawable) swap() { w.surface.Swap() }

func (d *display) remove(w *drawable) {
	delete(d.drawables, w.id)
	w.surface.Release()
}

// known returns the drawable that has the ID, or else the GLXWindow on top of that X window, or nil.
func (d *display) known(id x11.ID) *drawable {
	if w := d.drawables[id]; w != nil {
		return w
	}
	for _, w := range d.drawables {
		if w.typ == windowBit && w.native == id {
			return w
		}
	}
	return nil
}

// drawable returns the drawable that has the ID. If that is an X window which GLX has not met, it gets
// the given config, or that of its visual for nil.
func (d *display) drawable(id x11.ID, c *config) (*drawable, failure) {
	if w := d.known(id); w != nil {
		return w, ok
	}
	w, f := d.addWindow(id, id, c)
	if f.code == x11.BadWindow {
		f.code = errBadDrawable
	}
	return w, f
}

// drawableFor returns a drawable that the context is about to be made current on.
func (d *display) drawableFor(c *context, id x11.ID) (*drawable, failure) {
	// One visual may stand for several configs, so a plain window takes its context's.
	if w := d.drawables[id]; w != nil && w.isPlainWindow() && w.config != c.config && !w.surface.InUse() &&
		winsys.Compatible(w.config.Buffers, c.config.Buffers) {
		d.remove(w)
	}
	w, f := d.drawable(id, c.config)
	if f.failed() {
		return nil, f
	}
	if w.config.screen.number != c.config.screen.number || !winsys.Compatible(w.config.Buffers, c.config.Buffers) {
		return nil, failure{x11.BadMatch, id}
	}
	return w, ok
}

// addWindow makes a drawable with the given ID for an X window.
func (d *display) addWindow(id, window x11.ID, c *config) (*drawable, failure) {
	visual, exists := d.WindowVisual(window)
	geometry, hasGeometry := d.Geometry(window)
	if !exists || !hasGeometry {
		return nil, failure{x11.BadWindow, window}
	}
	own := d.configOf(visual)
	if c == nil {
		c = own
	}
	if own == nil || own.screen.number != c.screen.number || own.kind.Layout != c.kind.Layout {
		return nil, failure{x11.BadMatch, window}
	}
	d.forgetDestroyedWindows()
	buffers := c.Buffers
	buffers.Color = own.kind.Fit(buffers.Color)
	w := &drawable{id: id, native: window, typ: windowBit, config: c, surface: gl.NewSurface(buffers, d.NewDrawable(window, geometry))}
	d.drawables[id] = w
	return w, ok
}

// forgetDestroyedWindows frees the buffers of plain windows that are gone. Nothing tells GLX of that.
func (d *display) forgetDestroyedWindows() {
	for _, w := range d.drawables {
		if w.isPlainWindow() && !w.surface.InUse() {
			if _, exists := d.Geometry(w.native); !exists {
				d.remove(w)
			}
		}
	}
}

// CreateWindow gives an X window a config (GLX 1.4, 3.3.4).
func CreateWindow(dpy, handle uintptr, window x11.ID, _ uintptr) (id x11.ID) {
	request(dpy, opCreateWindow, func(d *display) failure {
		c, old := configs.Find(handle), d.known(window)
		if c == nil {
			return failure{code: errBadFBConfig}
		}
		if old != nil && !old.isPlainWindow() {
			return failure{x11.BadAlloc, window}
		}
		w, f := d.addWindow(d.NewID(), window, c)
		if f.failed() {
			return f
		}
		if plain := d.drawables[window]; plain != nil {
			d.remove(plain)
		}
		id = w.id
		return ok
	})
	return id
}

// DestroyWindow destroys a GLXWindow once it is no longer current (GLX 1.4, 3.3.4).
func DestroyWindow(dpy uintptr, id x11.ID) {
	destroy(dpy, opDestroyWindow, id, windowBit, errBadWindow)
}

func destroy(dpy uintptr, opcode uint8, id x11.ID, typ int32, invalid errorCode) {
	request(dpy, opcode, func(d *display) failure {
		w := d.drawables[id]
		if w == nil || w.typ != typ {
			return failure{invalid, id}
		}
		d.remove(w)
		return ok
	})
}

// QueryDrawable returns an attribute of a drawable (GLX 1.4, 3.3.6).
func QueryDrawable(dpy uintptr, id x11.ID, name int32, out uintptr) {
	request(dpy, opGetDrawableAttributes, func(d *display) failure {
		w, f := d.drawable(id, nil)
		if f.failed() {
			return failure{errBadDrawable, id}
		}
		size := w.surface.Poll()
		storeAttribute(winsys.Attributes{
			width:        int32(size.X),
			height:       int32(size.Y),
			fbconfigID:   w.config.Attributes[fbconfigID],
			screenNumber: w.config.screen.number,
			drawableType: w.typ,
		}, name, out)
		return ok
	})
}
