package egl

import (
	"errors"
	"image"

	"glint/capi/wayland"
	"glint/capi/winsys"
	"glint/core/pixel"
	"glint/core/surface"
)

// A compositor is the windowSystem of KHR_platform_wayland, and its one visual. It is the address of a wl_display,
// or null for the default one.
type compositor uintptr

// waylandDisplays holds those that are initialised, other than the default one. mu guards it.
var waylandDisplays = map[compositor]*wayland.Display{}

func isWaylandDisplay(native uintptr) bool { return wayland.IsDisplay(native) }

func waylandCompositor(native uintptr) (windowSystem, status) {
	if native != 0 && !isWaylandDisplay(native) {
		return nil, badParameter
	}
	return compositor(native), success
}

// Lock does nothing: libwayland has no lock that a program can hold.
func (compositor) Lock()   {}
func (compositor) Unlock() {}

func (c compositor) initialize() bool {
	if c == 0 {
		return wayland.HasDefault()
	}
	if d := waylandDisplays[c]; d != nil && d.Works() {
		return true
	}
	c.terminate() // The program may have disconnected without that, and have a new wl_display at the same address.
	d := wayland.Open(uintptr(c))
	if d != nil {
		waylandDisplays[c] = d
	}
	return d != nil
}

func (c compositor) terminate() {
	if d := waylandDisplays[c]; d != nil {
		d.Close()
		delete(waylandDisplays, c)
	}
}

func (c compositor) visuals() []visual { return []visual{c} }

func (compositor) nativeAt(pointer uintptr) uintptr { return pointer }

func (compositor) layouts() []pixel.Layout { return wayland.Layouts() }

func (compositor) isLastResort() bool { return false }

func (compositor) describe(a winsys.Attributes) { a[surfaceType] |= windowBit }

func (c compositor) newWindow(window uintptr, buffers surface.Config) (*surface.Surface, presenter, status) {
	d := waylandDisplays[c]
	if d == nil {
		return nil, nil, badNativeWindow
	}
	w, err := d.NewWindow(window, buffers)
	if err != nil {
		return nil, nil, waylandStatus(err)
	}
	return w.Surface, waylandPresenter{w}, success
}

func (compositor) newPixmap(uintptr, surface.Config) (*surface.Surface, status) {
	return nil, badNativePixmap
}

func (compositor) fitsPixmap(uintptr) bool { return false }

func waylandStatus(err error) status {
	switch {
	case err == nil:
		return success
	case errors.Is(err, wayland.ErrNoMemory), errors.Is(err, wayland.ErrTaken):
		return badAlloc
	}
	return badNativeWindow
}

type waylandPresenter struct{ *wayland.Window }

func (p waylandPresenter) swap(damage []image.Rectangle) status { return waylandStatus(p.Swap(damage)) }

func (p waylandPresenter) lostWindow() bool { return !p.Exists() }
