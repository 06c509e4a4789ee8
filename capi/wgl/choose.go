//go:build windows

package wgl

import (
	"maps"

	"golang.org/x/sys/windows"

	"glint/capi/winsys"
	"glint/core/mem"
)

// rules are the match criteria of ARB_pixel_format. An attribute that is not asked for is not looked at.
var rules = winsys.Rules{
	winsys.Exact(winsys.DontCare, drawToWindow, drawToBitmap, acceleration, needPalette, needSystemPalette,
		swapLayerBuffers, swapMethod, supportGDI, supportOpenGL, doubleBuffer, stereo, pixelType),
	winsys.AtLeast(winsys.DontCare, numberOverlays, numberUnderlays, colorBits, redBits, greenBits, blueBits, alphaBits,
		accumBits, accumRedBits, accumGreenBits, accumBlueBits, accumAlphaBits, depthBits, stencilBits, auxBuffers,
		sampleBuffers, samples, srgbCapable),
	winsys.Ignored(numberPixelFormats, redShift, greenShift, blueShift, alphaShift, transparent, transparentRedValue,
		transparentGreenValue, transparentBlueValue, transparentAlphaValue, transparentIndexValue),
	winsys.Ignored(shareDepth, shareStencil, shareAccum), // which a format without layer planes always matches
}

// rank puts first the formats with the least that was not asked for. But programs that say nothing about
// depth expect a depth buffer, as other drivers give them one.
func rank(have, wanted winsys.Attributes) []int32 {
	depth := -have[depthBits]
	if wanted[depthBits] == 0 {
		depth = have[depthBits]
	}
	return []int32{have[samples], have[srgbCapable], have[accumBits], have[stencilBits], depth, have[alphaBits]}
}

// ChoosePixelFormatARB lists the formats that match two lists of attributes, best first (ARB_pixel_format).
func ChoosePixelFormatARB(dc, integers, floats uintptr, limit uint32, out, countOut uintptr) error {
	if !isDC(dc) {
		return windows.ERROR_DC_NOT_FOUND
	}
	asked := winsys.ReadAttributes[int32](integers, 0)
	maps.Copy(asked, winsys.ReadAttributes[float32](floats, 0))
	wanted, known := rules.Complete(asked)
	if !known {
		return windows.ERROR_INVALID_PARAMETER
	}
	matches := rules.Choose(formats, wanted, rank)
	numbers := mem.Slice[int32](out, int(min(uint32(len(matches)), limit)))
	for i := range numbers {
		numbers[i] = int32(matches[i])
	}
	winsys.Store(countOut, uint32(len(numbers)))
	return nil
}
