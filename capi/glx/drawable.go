package glx

import (
	"cmp"
	"sync/atomic"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/surface"
)

// A drawable is a GLXDrawable, or an X window that the program uses as one.
type drawable struct {
	id      x11.ID // by which the program knows it
	native  x11.ID // the X window or pixmap beneath it
	typ     int32  // windowBit, pixmapBit or pbufferBit
	config  *config
	surface *surface.Surface
	pacer   winsys.Pacer
	largest bool          // whether a pbuffer was created with GLX_LARGEST_PBUFFER
	events  atomic.Uint32 // that the program selected; none occurs, as no pbuffer is ever clobbered
}

// isPlainWindow reports whether the drawable is an X window that no GLX call has given a config.
func (w *drawable) isPlainWindow() bool { return w.id == w.native }

func (d *display) add(w *drawable) *drawable {
	d.drawables[w.id] = w
	return w
}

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
// the given config, or that of its visual for nil. GLX's own drawables may be another connection's.
func (d *display) drawable(id x11.ID, c *config) (*drawable, failure) {
	if w := d.known(id); w != nil {
		return w, ok
	}
	w, f := d.addWindow(id, id, c)
	if f.code != x11.BadWindow {
		return w, f
	}
	for _, other := range displays {
		if w := other.drawables[id]; w != nil && !w.isPlainWindow() {
			return w, ok
		}
	}
	return nil, failure{errBadDrawable, id}
}

// drawableFor returns a drawable that a context is about to be made current on, in place of previous.
func (d *display) drawableFor(c, previous *context, id x11.ID) (*drawable, failure) {
	w, f := d.drawable(id, c.config)
	switch {
	case f.failed():
		return nil, f
	case w.config.screen.number != c.config.screen.number || !winsys.Compatible(w.config.Buffers, c.config.Buffers):
		return nil, failure{x11.BadMatch, id}
	case !w.isPlainWindow() || serves(w.config.Buffers, c.config.Buffers):
		return w, ok
	case w.surface.InUse() && (previous == nil || previous.draw != w && previous.read != w):
		return w, ok // Another thread draws to it.
	}
	// One visual may stand for several configs, so a plain window takes that of its context.
	d.remove(w)
	renewed, f := d.addWindow(id, id, c.config)
	if renewed != nil {
		renewed.pacer.SetInterval(w.pacer.Interval())
	}
	return renewed, f
}

// serves reports whether a surface has the wanted colour buffers, and those of the others that are wanted.
func serves(have, want surface.Config) bool {
	want.Depth = cmp.Or(want.Depth, have.Depth)
	want.Stencil = want.Stencil || have.Stencil
	want.Accum = want.Accum || have.Accum
	return have == want
}

// addWindow makes a drawable with the given ID for an X window. A nil config stands for its visual's.
func (d *display) addWindow(id, window x11.ID, c *config) (*drawable, failure) {
	if c == nil {
		visual, _ := d.WindowVisual(window)
		c = d.configOf(visual)
		if c == nil {
			return nil, failure{x11.BadWindow, window}
		}
	}
	s, err := d.WindowSurface(window, c.screen.Screen, c.kind, c.Buffers)
	if err != nil {
		return nil, nativeFailure(err, x11.BadWindow, window)
	}
	d.forgetDestroyedWindows()
	return d.add(&drawable{id: id, native: window, typ: windowBit, config: c, surface: s}), ok
}

// forgetDestroyedWindows frees the buffers of windows that are gone. Nothing tells GLX of that.
func (d *display) forgetDestroyedWindows() {
	for _, w := range d.drawables {
		if !w.surface.InUse() && d.isGone(w) {
			d.remove(w)
		}
	}
}

// isGone reports whether a drawable's X window has been destroyed, which destroys its GLXWindow too.
func (d *display) isGone(w *drawable) bool {
	if w.typ != windowBit {
		return false
	}
	_, exists := d.Geometry(w.native)
	return !exists
}

// create runs a request that makes a drawable, and returns its ID.
func create(t *capi.Thread, dpy uintptr, opcode uint8, add func(d *display) (*drawable, failure)) (id x11.ID) {
	request(t, dpy, opcode, func(d *display) failure {
		w, f := add(d)
		if w != nil {
			id = w.id
		}
		return f
	})
	return id
}

// CreateWindow gives an X window a config (GLX 1.4, 3.3.4).
func CreateWindow(t *capi.Thread, dpy, handle uintptr, window x11.ID, _ uintptr) x11.ID {
	return create(t, dpy, opCreateWindow, func(d *display) (*drawable, failure) {
		c, old := configs.Find(handle), d.known(window)
		if c == nil {
			return nil, failure{code: errBadFBConfig}
		}
		if old != nil && !old.isPlainWindow() {
			return nil, failure{x11.BadAlloc, window}
		}
		w, f := d.addWindow(d.NewID(), window, c)
		if plain := d.drawables[window]; w != nil && plain != nil {
			d.remove(plain)
		}
		return w, f
	})
}

// DestroyWindow destroys a GLXWindow, whose storage lasts while it is current (GLX 1.4, 3.3.4).
func DestroyWindow(t *capi.Thread, dpy uintptr, id x11.ID) {
	destroy(t, dpy, opDestroyWindow, id, windowBit, errBadWindow)
}

func destroy(t *capi.Thread, dpy uintptr, opcode uint8, id x11.ID, typ int32, invalid errorCode) {
	request(t, dpy, opcode, func(d *display) failure {
		w := d.drawables[id]
		if w == nil || w.typ != typ {
			return failure{invalid, id}
		}
		defer d.remove(w)
		if d.isGone(w) {
			return failure{invalid, id}
		}
		return ok
	})
}

// onDrawable runs a request on a valid drawable. That may be another display's, so use must leave its surface alone.
func onDrawable(t *capi.Thread, dpy uintptr, opcode uint8, id x11.ID, use func(w *drawable)) {
	request(t, dpy, opcode, func(d *display) failure {
		w, f := d.drawable(id, nil)
		if !f.failed() {
			use(w)
		}
		return f
	})
}

// holdDrawable returns a valid drawable for use outside the locks, or nil. The caller releases its surface.
func holdDrawable(t *capi.Thread, dpy uintptr, opcode uint8, id x11.ID) (held *drawable) {
	onDrawable(t, dpy, opcode, id, func(w *drawable) {
		w.surface.Retain()
		held = w
	})
	return held
}

// QueryDrawable returns an attribute of a drawable (GLX 1.4, 3.3.6).
func QueryDrawable(t *capi.Thread, dpy uintptr, id x11.ID, name int32, out uintptr) {
	w := holdDrawable(t, dpy, opGetDrawableAttributes, id)
	if w == nil {
		return
	}
	defer w.surface.Release()
	size := w.surface.Poll()
	storeAttribute(winsys.Attributes{
		width:             int32(size.X),
		height:            int32(size.Y),
		preservedContents: 1,
		largestPbuffer:    winsys.Flag(w.largest),
		fbconfigID:        w.config.Attributes[fbconfigID],
		screenNumber:      w.config.screen.number,
		drawableType:      w.typ,
		eventMask:         int32(w.events.Load()),
		swapInterval:      w.pacer.Interval(),
		maxSwapInterval:   winsys.MaxSwapInterval,
	}, name, out)
}

// SelectEvent sets the GLX events that the program wants from a drawable (GLX 1.4, 3.3.8).
func SelectEvent(t *capi.Thread, dpy uintptr, id x11.ID, mask uint32) {
	onDrawable(t, dpy, opChangeDrawableAttributes, id, func(w *drawable) { w.events.Store(mask) })
}

// GetSelectedEvent returns what SelectEvent set (GLX 1.4, 3.3.8).
func GetSelectedEvent(t *capi.Thread, dpy uintptr, id x11.ID, out uintptr) {
	onDrawable(t, dpy, opGetDrawableAttributes, id, func(w *drawable) { winsys.Store(out, uintptr(w.events.Load())) })
}
