//go:build windows

package wgl

import (
	"golang.org/x/sys/windows"

	"glint/capi"
	"glint/core/mem"
)

// SwapBuffers shows a window's back buffer.
func SwapBuffers(t *capi.Thread, dc uintptr) error {
	if c := current(t); c != nil {
		c.GL.FlushSurfaces()
	}
	return useTarget(dc, func(w *target) error {
		w.pacer.Wait()
		w.surface.Swap()
		return nil
	})
}

// SwapMultipleBuffers swaps up to 16 windows, and returns a bit for each that it has swapped.
func SwapMultipleBuffers(t *capi.Thread, count uint32, list uintptr) (swapped uintptr, err error) {
	const maxSwaps = 16
	type request struct {
		dc     uintptr
		planes uint32
	}
	if count > maxSwaps {
		return 0, windows.ERROR_INVALID_PARAMETER
	}
	for i, r := range mem.Slice[request](list, int(count)) {
		if SwapLayerBuffers(t, r.dc, r.planes|mainPlaneBit) == nil {
			swapped |= 1 << i
		}
	}
	return swapped, nil
}

// SwapIntervalEXT sets the least number of video frames between the current window's swaps
// (EXT_swap_control).
func SwapIntervalEXT(t *capi.Thread, interval int32) error {
	c := current(t)
	switch {
	case interval < 0:
		return windows.ERROR_INVALID_DATA
	case c == nil || c.target == nil:
		return windows.ERROR_DC_NOT_FOUND
	}
	c.target.pacer.SetInterval(interval)
	return nil
}

// GetSwapIntervalEXT returns the current window's interval (EXT_swap_control).
func GetSwapIntervalEXT(t *capi.Thread) (uintptr, error) {
	c := current(t)
	if c == nil || c.target == nil {
		return 0, windows.ERROR_DC_NOT_FOUND
	}
	return uintptr(c.target.pacer.Interval()), nil
}
