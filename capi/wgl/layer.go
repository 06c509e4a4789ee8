//go:build windows

package wgl

import (
	"golang.org/x/sys/windows"

	"glint/capi"
	"glint/capi/winsys"
)

// Every format has the main plane alone, whose number is 0. It has neither a descriptor nor a palette.
const (
	mainPlaneBit   = 1
	errNoSuchPlane = windows.ERROR_INVALID_PARAMETER
)

// CreateLayerContext is CreateContext for the main plane.
func CreateLayerContext(dc uintptr, plane int32) (uintptr, error) {
	if plane != 0 {
		winsys.RefuseContext("layer plane %d", plane)
		return 0, errNoSuchPlane
	}
	return CreateContext(dc)
}

// SwapLayerBuffers is SwapBuffers if the planes include the main one.
func SwapLayerBuffers(t *capi.Thread, dc uintptr, planes uint32) error {
	if planes&mainPlaneBit == 0 {
		return errNoSuchPlane
	}
	return SwapBuffers(t, dc)
}

// DescribeLayerPlane describes an overlay or underlay plane.
func DescribeLayerPlane(_ uintptr, _, _ int32, _ uint32, _ uintptr) error { return errNoSuchPlane }

// GetLayerPaletteEntries reads the palette of an overlay or underlay plane.
func GetLayerPaletteEntries(_ uintptr, _, _, _ int32, _ uintptr) error { return errNoSuchPlane }

// SetLayerPaletteEntries writes the palette of an overlay or underlay plane.
func SetLayerPaletteEntries(_ uintptr, _, _, _ int32, _ uintptr) error { return errNoSuchPlane }

// RealizeLayerPalette puts the palette of an overlay or underlay plane to use.
func RealizeLayerPalette(_ uintptr, _ int32, _ bool) error { return errNoSuchPlane }
