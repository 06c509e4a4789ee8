package egl

import (
	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/gl"
)

// The platforms, and the attribute that chooses an X screen.
const (
	platformDevice      = 0x313F
	platformX11         = 0x31D5
	platformSurfaceless = 0x31DD

	x11Screen = 0x31D6
)

// A displayKey is what tells displays apart. Asking for one again gives the same display (EGL 1.5, 3.2).
type displayKey struct {
	platform int32
	x        *x11.Display // nil on other platforms, or if the default X display cannot be opened
	screen   int
}

// A display is an EGLDisplay. Its handle is valid for ever.
type display struct {
	displayKey
	handle      uintptr
	initialized bool
	configList  []*winsys.Config // in the order of their IDs

	configs  winsys.Handles[config]
	contexts winsys.Handles[context]
	surfaces winsys.Handles[drawable]
	fences   winsys.Handles[fence]
}

var (
	displays      winsys.Handles[display]
	displaysByKey = map[displayKey]*display{}
	defaultX      *x11.Display
)

func displayFor(key displayKey) uintptr {
	if displaysByKey[key] == nil {
		d := &display{displayKey: key}
		d.handle = displays.Add(d)
		displaysByKey[key] = d
	}
	return displaysByKey[key].handle
}

// x11Key returns the default screen of an Xlib Display, or for null of the one that DISPLAY names.
func x11Key(native uintptr) displayKey {
	if native == 0 && defaultX == nil && gl.Getenv("DISPLAY") != "" {
		defaultX = x11.OpenDefault()
	}
	key := displayKey{platform: platformX11, x: defaultX}
	if native != 0 {
		key.x = x11.Find(native)
	}
	if key.x != nil {
		key.screen = key.x.DefaultScreen
	}
	return key
}

// GetDisplay returns the display for an Xlib Display. The default display is surfaceless where no
// X server answers (EGL 1.5, 3.2).
func GetDisplay(t *capi.Thread, native uintptr) (handle uintptr) {
	call(t, func() status {
		key := x11Key(native)
		if native == 0 && key.x == nil {
			key = displayKey{platform: platformSurfaceless}
		}
		handle = displayFor(key)
		return success
	})
	return handle
}

// GetPlatformDisplay returns a display of the named platform (EGL 1.5, 3.2).
func GetPlatformDisplay(t *capi.Thread, platform int32, native, list uintptr) uintptr {
	return platformDisplay(t, platform, native, winsys.ReadAttributes[int](list, none))
}

// GetPlatformDisplayEXT is GetPlatformDisplay with 32-bit attributes (EXT_platform_base).
func GetPlatformDisplayEXT(t *capi.Thread, platform int32, native, list uintptr) uintptr {
	return platformDisplay(t, platform, native, winsys.ReadAttributes[int32](list, none))
}

func platformDisplay(t *capi.Thread, platform int32, native uintptr, asked winsys.Attributes) (handle uintptr) {
	call(t, func() status {
		key := displayKey{platform: platform}
		switch {
		case platform == platformX11:
			key = x11Key(native)
			a, known := asked.Over(winsys.Attributes{x11Screen: int32(key.screen)})
			key.screen = int(a[x11Screen])
			if !known || key.x != nil && (key.screen < 0 || key.screen >= len(key.x.Screens)) {
				return badAttribute
			}
		case !(platform == platformSurfaceless && native == 0 || platform == platformDevice && native == device):
			return badParameter
		case len(asked) > 0:
			return badAttribute
		}
		handle = displayFor(key)
		return success
	})
	return handle
}

// onAnyDisplay runs a call on a display that need not be initialised.
func onAnyDisplay(t *capi.Thread, handle uintptr, f func(d *display) status) bool {
	return call(t, func() status {
		if d := displays.Find(handle); d != nil {
			return f(d)
		}
		return badDisplay
	})
}

// onDisplay runs a call on an initialised display.
func onDisplay(t *capi.Thread, handle uintptr, f func(d *display) status) bool {
	return onAnyDisplay(t, handle, func(d *display) status {
		if !d.initialized {
			return notInitialized
		}
		return f(d)
	})
}

// Initialize readies a display, and returns EGL's version (EGL 1.5, 3.2).
func Initialize(t *capi.Thread, handle, majorOut, minorOut uintptr) bool {
	return onAnyDisplay(t, handle, func(d *display) status {
		if d.platform == platformX11 && (d.x == nil || d.x.Closed()) {
			return notInitialized
		}
		if d.configList == nil {
			d.addConfigs()
		}
		d.initialized = true
		winsys.Store[int32](majorOut, 1)
		winsys.Store[int32](minorOut, 5)
		return success
	})
}

// Terminate destroys all that was created on a display. What is current lasts while it is (EGL 1.5, 3.2).
func Terminate(t *capi.Thread, handle uintptr) bool {
	return onAnyDisplay(t, handle, func(d *display) status {
		for _, c := range d.contexts.RemoveAll() {
			c.Destroy()
		}
		for _, s := range d.surfaces.RemoveAll() {
			s.Release()
		}
		d.fences.RemoveAll()
		d.initialized = false
		return success
	})
}
