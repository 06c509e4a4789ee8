//go:build windows

package wgl

import (
	"golang.org/x/sys/windows"

	"glint/capi/winsys"
	"glint/core/gl"
	"glint/core/mem"
	"glint/core/pixel"
)

// formats are the pixel formats of every device. A format's handle is its number, which counts from 1.
// GDI converts their pixels for a screen or bitmap of another depth.
var formats = newFormats(winsys.WithSRGB(winsys.Configs(pixel.BGRA8, pixel.Components("BGRX", 8, pixel.Unorm))))

func newFormats(configs []gl.Config) (all []*winsys.Config) {
	for i, buffers := range configs {
		a := attributesOf(buffers)
		a[numberPixelFormats] = int32(len(configs))
		all = append(all, &winsys.Config{Buffers: buffers, Handle: uintptr(i + 1), Attributes: a})
	}
	return all
}

// attributesOf describes a format as ARB_pixel_format does. Toolkits discard one that is not accelerated.
func attributesOf(buffers gl.Config) winsys.Attributes {
	f := buffers.Format()
	plain := winsys.Flag(!buffers.DoubleBuffered && f.Samples == 0)
	a := winsys.Attributes{
		drawToWindow:  1,
		drawToBitmap:  plain,
		supportGDI:    plain,
		supportOpenGL: 1,
		acceleration:  fullAcceleration,
		doubleBuffer:  winsys.Flag(buffers.DoubleBuffered),
		swapMethod:    swapUndefined,
		pixelType:     typeRGBA,
		colorBits:     8 * int32(buffers.Color.Size), // with alpha or padding, since programs ask for 32
		accumBits:     4 * int32(f.Accum),
		depthBits:     int32(f.Depth),
		stencilBits:   int32(f.Stencil),
		sampleBuffers: winsys.Flag(f.Samples > 0),
		samples:       int32(f.Samples),
		srgbCapable:   winsys.Flag(buffers.Color != buffers.Color.Linear()),
		shareDepth:    1,
		shareStencil:  1,
		shareAccum:    1,
	}
	if buffers.DoubleBuffered {
		a[swapMethod] = swapCopy
	}
	for i, field := range buffers.Color.Fields {
		a[redBits+2*int32(i)], a[redShift+2*int32(i)] = int32(field.Bits), int32(field.Offset)
		a[accumRedBits+int32(i)] = int32(f.Accum)
	}
	for _, absent := range []int32{
		stereo, auxBuffers, needPalette, needSystemPalette, swapLayerBuffers, numberOverlays, numberUnderlays, transparent,
		transparentRedValue, transparentGreenValue, transparentBlueValue, transparentAlphaValue, transparentIndexValue,
	} {
		a[absent] = 0
	}
	return a
}

func findFormat(number int32) (*winsys.Config, error) {
	if number < 1 || int(number) > len(formats) {
		return nil, windows.ERROR_INVALID_PIXEL_FORMAT
	}
	return formats[number-1], nil
}

// A descriptor is a PIXELFORMATDESCRIPTOR.
type descriptor struct {
	size, version uint16
	flags         uint32
	_             uint8                             // the pixel type: RGBA
	sizes         [auxBuffers - colorBits + 1]uint8 // the attributes from colorBits on, in their order
	_             [14]uint8                         // about layer planes
}

// bits returns one of the descriptor's sizes.
func (d *descriptor) bits(name int32) int32 { return int32(d.sizes[name-colorBits]) }

func describe(a winsys.Attributes) descriptor {
	d := descriptor{size: uint16(mem.SizeOf[descriptor]()), version: 1, flags: flagDrawToWindow | flagSupportOpenGL}
	if a[doubleBuffer] != 0 {
		d.flags |= flagDoubleBuffer | flagSwapCopy
	}
	if a[drawToBitmap] != 0 {
		d.flags |= flagDrawToBitmap | flagSupportGDI
	} else {
		d.flags |= flagSupportComposition // which excludes flagSupportGDI
	}
	for i := range d.sizes {
		d.sizes[i] = uint8(a[colorBits+int32(i)])
	}
	return d
}

// DescribePixelFormat fills a descriptor, unless that is null, and returns the number of formats.
func DescribePixelFormat(_ uintptr, number int32, size uint32, out uintptr) (uintptr, error) {
	if out != 0 && size != 0 {
		format, err := findFormat(number)
		if err != nil {
			return 0, err
		}
		if size < uint32(mem.SizeOf[descriptor]()) {
			return 0, windows.ERROR_INSUFFICIENT_BUFFER
		}
		winsys.Store(out, describe(format.Attributes))
	}
	return uintptr(len(formats)), nil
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

// GetExtensionsStringARB lists WGL's extensions (ARB_extensions_string).
func GetExtensionsStringARB(dc uintptr) (uintptr, error) {
	if !isDC(dc) {
		return 0, windows.ERROR_DC_NOT_FOUND
	}
	return mem.Intern(extensions), nil
}

// GetExtensionsStringEXT lists WGL's extensions (EXT_extensions_string).
func GetExtensionsStringEXT() string { return extensions }
