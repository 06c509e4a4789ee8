package egl

import (
	"fmt"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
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
)

func displayFor(key displayKey) uintptr {
	if displaysByKey[key] == nil {
		d := &display{displayKey: key}
		d.handle = displays.Add(d)
		displaysByKey[key] = d
	}
	return displaysByKey[key].handle
}

// x11Key returns the default screen of an Xlib Display, or for null of the one that DISPLAY names. It reports
// whether the pointer is one of those. It takes the display's lock, so the caller must not hold mu.
func x11Key(native uintptr) (displayKey, bool) {
	key := displayKey{platform: platformX11}
	switch {
	case native == 0:
		key.x = x11.Default()
	case x11.IsDisplay(native):
		key.x = x11.Find(native)
	default:
		winsys.RefusedPlatform.Report("a native display that is not Xlib's, such as Wayland's, GBM's or XCB's", offeredPlatforms)
		return key, false
	}
	if key.x != nil {
		key.screen = key.x.DefaultScreen
	}
	return key, true
}

const offeredPlatforms = "X11 through Xlib, surfaceless and device"

// otherPlatforms names those that Glint lacks.
var otherPlatforms = map[int32]string{0x3141: "Android", 0x31D7: "GBM", 0x31D8: "Wayland", 0x31DC: "XCB", 0x3202: "ANGLE"}

func refusePlatform(platform int32) {
	name, known := otherPlatforms[platform]
	if !known {
		name = fmt.Sprintf("%#x", uint32(platform))
	}
	winsys.RefusedPlatform.Report("the EGL platform "+name, offeredPlatforms)
}

// GetDisplay returns the display for an Xlib Display, and no display for any other pointer, which is no error.
// The default display is surfaceless where no X server answers (EGL 1.5, 3.2).
func GetDisplay(t *capi.Thread, native uintptr) (handle uintptr) {
	key, valid := x11Key(native)
	if native == 0 && key.x == nil {
		key = displayKey{platform: platformSurfaceless}
	}
	call(t, func() status {
		if valid {
			handle = displayFor(key)
		}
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
	key, result := platformKey(platform, native, asked.Without(absentFromDisplays))
	call(t, func() status {
		if result == success {
			handle = displayFor(key)
		}
		return result
	})
	return handle
}

// absentFromDisplays are the attributes of displays from extensions that Glint lacks.
var absentFromDisplays = winsys.Absent{
	0x3352: nil, // EGL_TRACK_REFERENCES_KHR
}

func platformKey(platform int32, native uintptr, asked winsys.Attributes) (displayKey, status) {
	key, valid := displayKey{platform: platform}, false
	switch platform {
	case platformX11:
		key, valid = x11Key(native)
		key.screen = int(asked.Take(x11Screen, int32(key.screen)))
	case platformSurfaceless:
		valid = native == 0
	case platformDevice:
		valid = native == device
	default:
		refusePlatform(platform)
	}
	switch {
	case !valid:
		return key, badParameter
	case len(asked) > 0, key.x != nil && (key.screen < 0 || key.screen >= len(key.x.Screens)):
		return key, badAttribute
	}
	return key, success
}

// onAnyDisplay runs a call on a display that need not be initialised, under its X display's lock and EGL's.
func onAnyDisplay(t *capi.Thread, handle uintptr, f func(d *display) status) bool {
	d := displays.Find(handle)
	if d == nil {
		return call(t, func() status { return badDisplay })
	}
	if d.x != nil {
		d.x.Lock()
		defer d.x.Unlock()
	}
	return call(t, func() status { return f(d) })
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
