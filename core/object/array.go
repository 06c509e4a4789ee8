package object

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
	"glint/core/pixel"
)

// An ArrayFormat says how the elements of an array are stored, as the program gave it.
type ArrayFormat struct {
	Size       int32 // the number of components
	Type       enum.Enum
	Normalized bool
	Stride     int32 // 0 means tightly packed
}

// An Array says where the values of one attribute lie (GL 2.1, 2.8).
type Array struct {
	Enabled bool
	ArrayFormat
	Layout  pixel.Layout // of an element, as the format implies
	Pointer uintptr
	Buffer  *Buffer // that Pointer is an offset into, or nil
}

func (a *Array) setFormat(f ArrayFormat) {
	bits, encoding := 8*pixel.ComponentSize(f.Type), f.encoding()
	a.ArrayFormat, a.Layout = f, pixel.Layout{Size: uint8(int(f.Size) * bits / 8)}
	for i := range int(f.Size) {
		a.Layout.Fields[i] = pixel.Field{Offset: uint8(i * bits), Bits: uint8(bits), Encoding: encoding}
	}
}

// encoding returns how components stand for numbers. Signed ones are normalised as in GL 4.2, where 0 is exactly
// 0. GPUs do so in every version, and a matrix can magnify the error of GL 2.1's (2c + 1) / (2ᵇ - 1) in a normal.
func (f ArrayFormat) encoding() pixel.Encoding {
	switch f.Type {
	case enum.BYTE, enum.SHORT, enum.INT:
		if f.Normalized {
			return pixel.Snorm
		}
		return pixel.Int
	case enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT:
		if f.Normalized {
			return pixel.Unorm
		}
		return pixel.Uint
	}
	return pixel.Float
}

// Step returns the distance in bytes from one element to the next.
func (a *Array) Step() int {
	if a.Stride != 0 {
		return int(a.Stride)
	}
	return int(a.Layout.Size)
}

// Locate is Buffer.Locate for the first element.
func (a *Array) Locate() (uintptr, *mem.Block) { return a.Buffer.Locate(a.Pointer) }

// Length returns how many elements start within the array's buffer. Client memory has no known end, so its
// length is the greatest possible.
func (a *Array) Length() int64 {
	switch addr, block := a.Locate(); {
	case addr == 0:
		return 0
	case block == nil:
		return math.MaxInt64
	}
	return int64((a.Buffer.Size()-int(a.Pointer)-1)/a.Step() + 1)
}

// locateElement returns the address of element i, or 0 if there is no such element.
func (a *Array) locateElement(i int) uintptr {
	addr, block := a.Locate()
	offset := int64(i) * int64(a.Step())
	// A base vertex can take i past 32 bits, where the offset may have wrapped.
	if addr == 0 || block != nil && (int64(i) > math.MaxUint32 || offset > int64(block.Size())-int64(a.Pointer)-int64(a.Layout.Size)) {
		return 0
	}
	return addr + uintptr(offset)
}

// Element returns element i as an attribute's value, and whether the array has it.
func (a *Array) Element(i int) (v fixed.Vec4, exists bool) {
	addr := a.locateElement(i)
	if addr == 0 {
		return v, false
	}
	v[3] = 1
	size := pixel.ComponentSize(a.Type)
	limit := float64(uint64(1)<<(8*size) - 1)
	for k := range int(a.Size) {
		x := pixel.ReadComponent(a.Type, addr+uintptr(k*size))
		switch a.Layout.Fields[k].Encoding {
		case pixel.Unorm:
			x /= limit
		case pixel.Snorm:
			x = max(x/math.Floor(limit/2), -1)
		}
		v[k] = float32(x)
	}
	return v, true
}

// Index returns element i of an array of indices, or 0 if there is no such element.
func (a *Array) Index(i int) int {
	if addr := a.locateElement(i); addr != 0 {
		return int(pixel.ReadComponent(a.Type, addr))
	}
	return 0
}
