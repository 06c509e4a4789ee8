package egl

import (
	"fmt"
	"image"
	"sync"

	"glint/capi/winsys"
	"glint/core/pixel"
	"glint/core/surface"
)

// The platforms.
const (
	platformDevice      = 0x313F
	platformX11         = 0x31D5
	platformWayland     = 0x31D8
	platformXCB         = 0x31DC
	platformSurfaceless = 0x31DD
)

// A windowSystem is the display server of a display that has windows. Two are equal if they stand for the
// same native display. Its lock comes before mu, and is held with that for the other methods.
type windowSystem interface {
	sync.Locker
	// initialize reports whether the server can be used.
	initialize() bool
	// terminate follows a successful initialize. Surfaces that are current outlive it.
	terminate()
	// visuals lists the kinds of window, once initialize has succeeded.
	visuals() []visual
	// nativeAt returns the window or pixmap that the eglCreatePlatform functions name by a pointer, which is not null.
	nativeAt(pointer uintptr) uintptr
}

// A visual is a kind of window or pixmap, which several configs serve.
type visual interface {
	// layouts lists the colour buffers that it can show.
	layouts() []pixel.Layout
	// isLastResort reports whether its configs rank behind all others.
	isLastResort() bool
	// describe adds its surface types and native attributes to those of a config.
	describe(a winsys.Attributes)
	newWindow(window uintptr, buffers surface.Config) (*surface.Surface, presenter, status)
	newPixmap(pixmap uintptr, buffers surface.Config) (*surface.Surface, status)
	fitsPixmap(pixmap uintptr) bool
}

// A presenter swaps a window's buffers. The back buffer keeps its contents until the window changes size.
type presenter interface {
	// SetInterval sets the least number of video frames between swaps, within its limits.
	SetInterval(frames int32)
	// swap shows the back buffer when that is due. The damage is what changed since the last swap, with its origin
	// at the bottom left; if there is none, all did. The caller has flushed its drawing, and holds no lock.
	swap(damage []image.Rectangle) status
	// lostWindow reports whether the window is known to be destroyed, so that its handle may be another's by now.
	lostWindow() bool
}

// A displayKey is what tells displays apart. Asking for one again gives the same display (EGL 1.5, 3.2).
type displayKey struct {
	platform int32
	system   windowSystem // nil if the platform has no windows
}

// platformKey takes the arguments of eglGetPlatformDisplay. The caller must not hold mu.
func platformKey(platform int32, native uintptr, asked winsys.Attributes) (displayKey, status) {
	key, result := displayKey{platform: platform}, success
	switch {
	case platform == platformX11:
		key.system, result = xlibScreen(native, asked)
	case platform == platformWayland:
		key.system, result = waylandCompositor(native)
	case platform == platformXCB:
		key.system, result = xcbScreenOf(native, asked)
	case platform == platformSurfaceless && native == 0, platform == platformDevice && native == device:
	case platform == platformSurfaceless, platform == platformDevice:
		result = badParameter
	default:
		refusePlatform(platform)
		result = badParameter
	}
	if result == success && len(asked) > 0 {
		result = badAttribute
	}
	return key, result
}

// guessPlatform returns the platform of eglGetDisplay's argument. The caller must not hold mu.
func guessPlatform(native uintptr) int32 {
	if native == 0 && !hasDefaultXServer() {
		return platformSurfaceless
	}
	if isWaylandDisplay(native) {
		return platformWayland
	}
	return platformX11
}

const offeredPlatforms = "X11 through Xlib or XCB, Wayland, surfaceless and device"

// otherPlatforms names those that Glint lacks.
var otherPlatforms = map[int32]string{0x3141: "Android", 0x31D7: "GBM", 0x3202: "ANGLE"}

func refusePlatform(platform int32) {
	name, known := otherPlatforms[platform]
	if !known {
		name = fmt.Sprintf("%#x", uint32(platform))
	}
	winsys.RefusedPlatform.Report("the EGL platform "+name, offeredPlatforms)
}
