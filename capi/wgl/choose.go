//go:build windows

package wgl

import (
	"maps"
	"slices"

	"golang.org/x/sys/windows"

	"glint/capi/winsys"
	"glint/core/mem"
)

// rules are the match criteria of ARB_pixel_format. An attribute that is not asked for is not looked at.
var rules = slices.Concat(
	each(winsys.Exact, drawToWindow, drawToBitmap, acceleration, needPalette, needSystemPalette, swapLayerBuffers,
		swapMethod, supportGDI, supportOpenGL, doubleBuffer, stereo, pixelType),
	each(winsys.AtLeast, numberOverlays, numberUnderlays, colorBits, redBits, greenBits, blueBits, alphaBits,
		accumBits, accumRedBits, accumGreenBits, accumBlueBits, accumAlphaBits, depthBits, stencilBits, auxBuffers,
		sampleBuffers, samples, srgbCapable),
	each(func(name, _ int32) winsys.Rule { return winsys.Ignored(name) },
		numberPixelFormats, redShift, greenShift, blueShift, alphaShift, transparent, transparentRedValue,
		transparentGreenValue, transparentBlueValue, transparentAlphaValue, transparentIndexValue,
		shareDepth, shareStencil, shareAccum), // which a format without layer planes always matches
)

func each(rule func(name, initial int32) winsys.Rule, names ...int32) (list winsys.Rules) {
	for _, name := range names {
		list = append(list, rule(name, winsys.DontCare))
	}
	return list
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

// ChoosePixelFormat returns the format that is closest to a descriptor: one with each kind of buffer that
// is asked for, of whatever size.
func ChoosePixelFormat(_, asked uintptr) (uintptr, error) {
	if asked == 0 {
		return 0, windows.ERROR_INVALID_PARAMETER
	}
	d := mem.At[descriptor](asked)
	wanted := winsys.Attributes{
		alphaBits:   min(1, d.bits(alphaBits)),
		stencilBits: min(1, d.bits(stencilBits)),
		accumBits:   min(1, d.bits(accumBits)+d.bits(accumRedBits)+d.bits(accumGreenBits)+d.bits(accumBlueBits)),
		depthBits:   winsys.Flag(d.flags&flagDepthDontCare == 0),
	}
	if d.flags&flagDrawToBitmap != 0 && (d.flags&flagDrawToWindow == 0 || d.flags&flagDoubleBuffer == 0) {
		wanted[drawToBitmap] = 1
	} else if d.flags&flagDoubleBufferDontCare == 0 {
		wanted[doubleBuffer] = winsys.Flag(d.flags&flagDoubleBuffer != 0)
	}
	return rules.Choose(formats, wanted, rank)[0], nil
}
