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

// absentFromFormats are the attributes of formats from extensions that Glint lacks.
var absentFromFormats = winsys.Absent{
	0x202D: nil,      // WGL_DRAW_TO_PBUFFER_ARB
	0x2040: nil,      // WGL_DEPTH_FLOAT_EXT
	0x2060: nil,      // WGL_SAMPLE_BUFFERS_3DFX
	0x2061: nil,      // WGL_SAMPLES_3DFX
	0x2070: nil,      // WGL_BIND_TO_TEXTURE_RGB_ARB
	0x2071: nil,      // WGL_BIND_TO_TEXTURE_RGBA_ARB
	0x20A0: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_RGB_NV
	0x20A1: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_RGBA_NV
	0x20A3: nil,      // WGL_BIND_TO_TEXTURE_DEPTH_NV
	0x20A4: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_DEPTH_NV
	0x20B0: nil,      // WGL_FLOAT_COMPONENTS_NV
	0x20B1: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_FLOAT_R_NV
	0x20B2: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_FLOAT_RG_NV
	0x20B3: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_FLOAT_RGB_NV
	0x20B4: nil,      // WGL_BIND_TO_TEXTURE_RECTANGLE_FLOAT_RGBA_NV
	0x20B9: nil,      // WGL_COLOR_SAMPLES_NV
	0x309D: {0x308A}, // WGL_COLORSPACE_EXT: linear
}

// rank puts first the formats with the least that was not asked for. But programs that say nothing about
// depth expect a depth buffer, as other drivers give them one.
func rank(have, wanted winsys.Attributes) []int32 {
	lacksDepth := winsys.Flag(have[depthBits] == 0 && wanted[depthBits] != 0)
	return []int32{
		have[samples], have[srgbCapable], have[accumBits], have[stencilBits],
		lacksDepth, winsys.DepthRank(have[depthBits]), have[alphaBits],
	}
}

// ChoosePixelFormatARB lists the formats that match two lists of attributes, best first (ARB_pixel_format).
func ChoosePixelFormatARB(dc, integers, floats uintptr, limit uint32, out, countOut uintptr) error {
	if !isDC(dc) {
		return windows.ERROR_DC_NOT_FOUND
	}
	asked := winsys.ReadAttributes[int32](integers, 0)
	maps.Copy(asked, winsys.ReadAttributes[float32](floats, 0))
	wanted, known := rules.Complete(asked.Without(absentFromFormats))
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
