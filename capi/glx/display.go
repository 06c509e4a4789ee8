// Package glx is the GLX binding (GLX 1.4). Each exported function is the entry point of that name after
// "glX". It may import errortext, x11, winsys, capi and core.
//
// All of GLX happens on the client's side, so the X server needs no GLX extension.
package glx

import (
	"sync"

	"glint/capi/glx/errortext"
	"glint/capi/winsys"
	"glint/capi/x11"
)

// A display holds what belongs to one connection to an X server.
type display struct {
	*x11.Display
	codes     x11.Extension
	screens   []*screen
	drawables map[x11.ID]*drawable
}

// mu guards the displays, and all that they hold. Package x11 gives the order of locks.
var (
	mu       sync.Mutex
	displays = map[uintptr]*display{}
)

// ownCodes number GLX's events and errors where the server does not. Servers count up from 64 and 128,
// and come nowhere near.
var ownCodes = x11.Extension{Opcode: 255, FirstEvent: 110, FirstError: 240}

// displayOf returns GLX's record of a connection.
func displayOf(x *x11.Display) *display {
	if d := displays[x.Addr]; d != nil {
		return d
	}
	d := &display{Display: x, codes: ownCodes, drawables: map[x11.ID]*drawable{}}
	if codes, ok := x.Extension("GLX"); ok {
		d.codes = codes
	}
	if hooks := x.AddExtension("GLX", d.codes); hooks != nil {
		hooks.ErrorString = errortext.Function()
	}
	for number := range x.Screens {
		d.screens = append(d.screens, newScreen(d, number))
	}
	displays[x.Addr] = d
	x.OnClose(d.close)
	return d
}

func (d *display) close() {
	mu.Lock()
	defer mu.Unlock()
	delete(displays, d.Addr)
	for _, c := range contexts.RemoveFunc(func(c *context) bool { return c.config.screen.display == d }) {
		c.Destroy()
	}
	configs.RemoveFunc(func(c *config) bool { return c.screen.display == d })
	for _, w := range d.drawables {
		d.remove(w)
	}
}

// screen returns nil for a number that names no screen.
func (d *display) screen(number int32) *screen {
	if number < 0 || int(number) >= len(d.screens) {
		return nil
	}
	return d.screens[number]
}

// query returns what f does under the display's lock and GLX's, or the zero value for a display that Glint cannot use.
func query[T any](dpy uintptr, f func(d *display) T) (result T) {
	x := x11.Find(dpy)
	if x == nil {
		return result
	}
	x.Lock()
	defer x.Unlock()
	mu.Lock()
	defer mu.Unlock()
	return f(displayOf(x))
}

// QueryExtension returns the numbers of GLX's first error and event (GLX 1.4, 3.3.1).
func QueryExtension(dpy, errorOut, eventOut uintptr) bool {
	return query(dpy, func(d *display) bool {
		winsys.Store(errorOut, int32(d.codes.FirstError))
		winsys.Store(eventOut, int32(d.codes.FirstEvent))
		return true
	})
}

// QueryVersion returns the version of GLX (GLX 1.4, 3.3.1).
func QueryVersion(dpy, majorOut, minorOut uintptr) bool {
	return query(dpy, func(*display) bool {
		winsys.Store[int32](majorOut, versionMajor)
		winsys.Store[int32](minorOut, versionMinor)
		return true
	})
}
