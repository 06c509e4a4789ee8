//go:build windows

package wgl

import (
	"maps"
	"sync"

	"golang.org/x/sys/windows"

	"glint/capi/winsys"
	"glint/core/surface"
)

// A destination is a window, whichever of its device contexts names it, or else a memory device context.
type destination struct{ window, memory uintptr }

func destinationOf(dc uintptr) (destination, error) {
	if objectType(dc) == memoryDCObject {
		return destination{memory: dc}, nil
	}
	if window := windowFromDC.call(dc); window != 0 {
		return destination{window: window}, nil
	}
	return destination{}, windows.ERROR_DC_NOT_FOUND
}

func (dest destination) exists() bool {
	return objectType(dest.memory) == memoryDCObject || int32(isWindow.call(dest.window)) != 0
}

// A target is a destination that has been given a pixel format.
type target struct {
	format  *winsys.Config
	surface *surface.Surface
	pacer   winsys.Pacer
}

// targets has a lock that is held only across calls which cannot come back into the DLL.
var targets = struct {
	sync.Mutex
	at map[destination]*target
}{at: map[destination]*target{}}

// findTarget returns a target whose surface may be freed at any time.
func findTarget(dc uintptr) (found *target, err error) {
	err = useTarget(dc, func(w *target) error { found = w; return nil })
	return found, err
}

// useTarget calls f with a device context's target, and keeps the surface alive meanwhile.
func useTarget(dc uintptr, f func(*target) error) error {
	dest, err := destinationOf(dc)
	if err != nil {
		return err
	}
	targets.Lock()
	w := targets.at[dest]
	if w != nil {
		w.surface.Retain()
		defer w.surface.Release()
	}
	targets.Unlock()
	if w == nil {
		return windows.ERROR_INVALID_PIXEL_FORMAT
	}
	return f(w)
}

// forgetDestroyedTargets frees buffers. Windows gives a library no notice of a window's end.
func forgetDestroyedTargets() {
	targets.Lock()
	defer targets.Unlock()
	maps.DeleteFunc(targets.at, func(dest destination, w *target) bool {
		if dest.exists() {
			return false
		}
		w.surface.Release()
		return true
	})
}

// SetPixelFormat gives a window its format, for good. A memory device context may be given another,
// since Windows soon uses the handle of a deleted one again.
func SetPixelFormat(dc uintptr, number int32, _ uintptr) error {
	dest, err := destinationOf(dc)
	if err != nil {
		return err
	}
	format, err := findFormat(number)
	if err != nil {
		return err
	}
	forgetDestroyedTargets()
	targets.Lock()
	defer targets.Unlock()
	switch old := targets.at[dest]; {
	case old != nil && old.format == format:
		return nil
	case old != nil && dest.window != 0, dest.memory != 0 && format.Attributes[drawToBitmap] == 0:
		return windows.ERROR_INVALID_PIXEL_FORMAT
	case old != nil:
		old.surface.Release()
	}
	config := format.Buffers
	config.SharedFront = dest.memory != 0
	targets.at[dest] = &target{format: format, surface: surface.New(config, &drawable{destination: dest})}
	return nil
}

// GetPixelFormat returns the number of a device context's format.
func GetPixelFormat(dc uintptr) (uintptr, error) {
	w, err := findTarget(dc)
	if err != nil {
		return 0, err
	}
	return w.format.Handle, nil
}
