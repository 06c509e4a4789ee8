//go:build windows

package wgl

import (
	"golang.org/x/sys/windows"

	"glint/capi/winsys"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/surface"
)

// formats are the pixel formats of every device. A format's handle is its number, which counts from 1.
// GDI converts their pixels for a screen or bitmap of another depth.
var formats = newFormats(winsys.Configs(pixel.BGRA8, pixel.Components("BGRX", 8, pixel.Unorm)))

func newFormats(configs []surface.Config) (all []*winsys.Config) {
	for i, buffers := range configs {
		a := attributesOf(buffers)
		a[numberPixelFormats] = int32(len(configs))
		all = append(all, &winsys.Config{Buffers: buffers, Handle: uintptr(i + 1), Attributes: a})
	}
	return all
}

var bufferNames = winsys.BufferNames{
	Color: [4]int32{redBits, greenBits, blueBits, alphaBits},
	Accum: [4]int32{accumRedBits, accumGreenBits, accumBlueBits, accumAlphaBits}, AccumSum: accumBits,
	Depth: depthBits, Stencil: stencilBits,
	SampleBuffers: sampleBuffers, Samples: samples,
	DoubleBuffered: doubleBuffer, SRGB: srgbCapable,
}

// attributesOf describes a format as ARB_pixel_format does. Toolkits discard one that is not accelerated.
func attributesOf(buffers surface.Config) winsys.Attributes {
	plain := winsys.Flag(!buffers.DoubleBuffered && buffers.Samples == 0)
	a := bufferNames.Describe(buffers, winsys.Attributes{
		drawToWindow:  1,
		drawToBitmap:  plain,
		supportGDI:    plain,
		supportOpenGL: 1,
		acceleration:  fullAcceleration,
		swapMethod:    swapUndefined,
		pixelType:     typeRGBA,
		colorBits:     8 * int32(buffers.Color.Size), // with alpha or padding, since programs ask for 32
		shareDepth:    1,
		shareStencil:  1,
		shareAccum:    1,
	})
	if buffers.DoubleBuffered {
		a[swapMethod] = swapCopy
	}
	for i, shift := range []int32{redShift, greenShift, blueShift, alphaShift} {
		a[shift] = int32(buffers.Color.Fields[i].Offset)
	}
	a.Zero(stereo, auxBuffers, needPalette, needSystemPalette, swapLayerBuffers, numberOverlays, numberUnderlays, transparent,
		transparentRedValue, transparentGreenValue, transparentBlueValue, transparentAlphaValue, transparentIndexValue)
	return a
}

func findFormat(number int32) (*winsys.Config, error) {
	if number < 1 || int(number) > len(formats) {
		return nil, windows.ERROR_INVALID_PIXEL_FORMAT
	}
	return formats[number-1], nil
}

// GetPixelFormatAttribivARB returns attributes of a format (ARB_pixel_format).
func GetPixelFormatAttribivARB(dc uintptr, number, plane int32, count uint32, names, out uintptr) error {
	return getAttributes[int32](dc, number, plane, count, names, out)
}

// GetPixelFormatAttribfvARB returns attributes of a format as floats (ARB_pixel_format).
func GetPixelFormatAttribfvARB(dc uintptr, number, plane int32, count uint32, names, out uintptr) error {
	return getAttributes[float32](dc, number, plane, count, names, out)
}

// ofAllPlanes are the attributes for which the layer plane is ignored.
var ofAllPlanes = map[int32]bool{
	drawToWindow: true, drawToBitmap: true, needPalette: true, needSystemPalette: true,
	swapLayerBuffers: true, swapMethod: true, numberOverlays: true, numberUnderlays: true,
}

func getAttributes[T int32 | float32](dc uintptr, number, plane int32, count uint32, names, out uintptr) error {
	if !isDC(dc) {
		return windows.ERROR_DC_NOT_FOUND
	}
	format, noFormat := findFormat(number)
	values := mem.Slice[T](out, int(count))
	for i, name := range mem.Slice[int32](names, int(count)) {
		if name == numberPixelFormats {
			values[i] = T(len(formats))
			continue
		}
		if noFormat != nil {
			return noFormat
		}
		value, known := format.Attributes[name]
		if !known || plane != 0 && !ofAllPlanes[name] {
			return windows.ERROR_INVALID_PARAMETER
		}
		values[i] = T(value)
	}
	return nil
}
