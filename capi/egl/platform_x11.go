package egl

import (
	"errors"
	"image"

	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/surface"
)

// x11Screen is the attribute of a display that chooses an X screen.
const x11Screen = 0x31D6

// An xScreen is the windowSystem of KHR_platform_x11.
type xScreen struct {
	x      *x11.Display // nil if the default X display cannot be opened
	number int
}

func hasDefaultXServer() bool { return x11.Default() != nil }

// xlibScreen returns a screen of an Xlib Display, or for null of the one that DISPLAY names. It removes the
// attributes that it knows.
func xlibScreen(native uintptr, asked winsys.Attributes) (windowSystem, status) {
	switch {
	case native == 0:
		return x11ScreenOf(x11.Default(), asked, x11Screen)
	case x11.IsDisplay(native):
		return x11ScreenOf(x11.Find(native), asked, x11Screen)
	}
	winsys.RefusedPlatform.Report("a native display that is not Xlib's or Wayland's, such as GBM's or XCB's", offeredPlatforms)
	return nil, badParameter
}

// x11ScreenOf takes the attribute that chooses one of a display's screens.
func x11ScreenOf(x *x11.Display, asked winsys.Attributes, name int32) (xScreen, status) {
	s := xScreen{x: x}
	if x != nil {
		s.number = x.DefaultScreen
	}
	s.number = int(asked.Take(name, int32(s.number)))
	if x != nil && (s.number < 0 || s.number >= len(x.Screens)) {
		return s, badAttribute
	}
	return s, success
}

func (s xScreen) Lock() {
	if s.x != nil {
		s.x.Lock()
	}
}

func (s xScreen) Unlock() {
	if s.x != nil {
		s.x.Unlock()
	}
}

func (s xScreen) initialize() bool { return s.x != nil && !s.x.Closed() }

func (xScreen) terminate() {}

func (s xScreen) visuals() (visuals []visual) {
	screen := &s.x.Screens[s.number]
	for i := range screen.Kinds {
		visuals = append(visuals, xVisual{s.x, screen, &screen.Kinds[i]})
	}
	return visuals
}

func (xScreen) nativeAt(pointer uintptr) uintptr { return uintptr(*mem.At[x11.ID](pointer)) }

// An xVisual is a kind of visual of an X screen.
type xVisual struct {
	x      *x11.Display
	screen *x11.Screen
	kind   *x11.VisualKind
}

func (v xVisual) layouts() []pixel.Layout { return v.kind.Layouts() }

func (v xVisual) isLastResort() bool { return v.kind.IsTranslucent() }

func (v xVisual) describe(a winsys.Attributes) {
	a[nativeRenderable], a[nativeVisualID], a[nativeVisualType] = 1, int32(v.kind.Visuals[0].ID), v.kind.Class
	a[surfaceType] |= windowBit | pixmapBit
}

func (v xVisual) newWindow(window uintptr, buffers surface.Config) (*surface.Surface, presenter, status) {
	s, err := v.x.WindowSurface(x11.ID(window), v.screen, v.kind, buffers)
	return s, &xPresenter{surface: s}, xStatus(err, badNativeWindow)
}

func (v xVisual) newPixmap(pixmap uintptr, buffers surface.Config) (*surface.Surface, status) {
	s, err := v.x.PixmapSurface(x11.ID(pixmap), v.screen, v.kind, buffers)
	return s, xStatus(err, badNativePixmap)
}

func (v xVisual) fitsPixmap(pixmap uintptr) bool {
	_, err := v.x.PixmapGeometry(x11.ID(pixmap), v.screen, v.kind)
	return err == nil
}

func xStatus(err error, missing status) status {
	switch {
	case err == nil:
		return success
	case errors.Is(err, x11.ErrNoDrawable):
		return missing
	}
	return badMatch
}

// An xPresenter paces swaps by the clock, and sends the whole window.
type xPresenter struct {
	winsys.Pacer
	surface *surface.Surface
}

func (*xPresenter) lostWindow() bool { return false }

func (p *xPresenter) swap([]image.Rectangle) status {
	p.Wait()
	p.surface.Swap()
	return success
}
