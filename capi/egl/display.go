package egl

import (
	"glint/capi"
	"glint/capi/winsys"
)

// A display is an EGLDisplay. Its handle is valid for ever.
type display struct {
	displayKey
	handle      uintptr
	label       uintptr
	initialized bool
	configList  []*winsys.Config // in the order of their IDs

	configs  winsys.Handles[config]
	contexts winsys.Handles[context]
	surfaces winsys.Handles[drawable]
	images   winsys.Handles[sharedImage]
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

// GetDisplay returns the display for an Xlib Display, and no display for any other pointer, which is no error.
// The default display is surfaceless where no X server answers (EGL 1.5, 3.2).
func GetDisplay(t *capi.Thread, native uintptr) (handle uintptr) {
	key, result := platformKey(guessPlatform(native), native, nil)
	call(t, func() status {
		if result == success {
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

// onAnyDisplay runs a call on a display that need not be initialised, under its window system's lock and EGL's.
func onAnyDisplay(t *capi.Thread, handle uintptr, f func(d *display) status) bool {
	d := displays.Find(handle)
	if d == nil {
		return call(t, func() status { return badDisplay })
	}
	if d.system != nil {
		d.system.Lock()
		defer d.system.Unlock()
	}
	return call(t, func() status {
		stateOf(t).objectLabel = d.label
		return f(d)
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
		if d.system != nil && !d.system.initialize() {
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
		for _, m := range d.images.RemoveAll() {
			m.Release()
		}
		d.fences.RemoveAll()
		if d.initialized && d.system != nil {
			d.system.terminate()
		}
		d.initialized = false
		return success
	})
}
