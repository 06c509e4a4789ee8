//go:build windows

package wgl

import (
	"unsafe"

	"golang.org/x/sys/windows"

	"glint/capi/winsys"
	"glint/core/mem"
)

// The flags of a PIXELFORMATDESCRIPTOR.
const (
	flagDoubleBuffer         = 0x1
	flagDrawToWindow         = 0x4
	flagDrawToBitmap         = 0x8
	flagSupportGDI           = 0x10
	flagSupportOpenGL        = 0x20
	flagSwapCopy             = 0x400
	flagSupportComposition   = 0x8000
	flagDepthDontCare        = 0x20000000
	flagDoubleBufferDontCare = 0x40000000
)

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

// DescribePixelFormat fills as much of a descriptor as there is room for, and returns the number of formats.
func DescribePixelFormat(_ uintptr, number int32, size uint32, out uintptr) (uintptr, error) {
	if out != 0 && size != 0 {
		format, err := findFormat(number)
		if err != nil {
			return 0, err
		}
		d := describe(format.Attributes)
		whole := unsafe.Slice((*byte)(unsafe.Pointer(&d)), d.size)
		copy(mem.Bytes(out, int(min(size, uint32(d.size)))), whole)
	}
	return uintptr(len(formats)), nil
}

// ChoosePixelFormat returns the format that is closest to a descriptor: one with each kind of buffer that
// is asked for. Only for depth is there a choice of size.
func ChoosePixelFormat(_, asked uintptr) (uintptr, error) {
	if asked == 0 {
		return 0, windows.ERROR_INVALID_PARAMETER
	}
	d := mem.At[descriptor](asked)
	wanted := winsys.Attributes{
		alphaBits:   min(1, d.bits(alphaBits)),
		stencilBits: min(1, d.bits(stencilBits)),
		accumBits:   min(1, d.bits(accumBits)+d.bits(accumRedBits)+d.bits(accumGreenBits)+d.bits(accumBlueBits)),
		depthBits:   0,
	}
	if d.flags&flagDepthDontCare == 0 {
		wanted[depthBits] = max(1, min(d.bits(depthBits), 32))
	}
	if d.flags&flagDrawToBitmap != 0 && (d.flags&flagDrawToWindow == 0 || d.flags&flagDoubleBuffer == 0) {
		wanted[drawToBitmap] = 1
	} else if d.flags&flagDoubleBufferDontCare == 0 {
		wanted[doubleBuffer] = winsys.Flag(d.flags&flagDoubleBuffer != 0)
	}
	return rules.Choose(formats, wanted, rank)[0], nil
}
