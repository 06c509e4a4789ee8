package object

import (
	"cmp"
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
	"glint/core/pixel"
)

// An ArrayFormat says how the elements of an array are stored, as the program gave it.
type ArrayFormat struct {
	Size       int32 // the number of components, or GL_BGRA
	Type       enum.Enum
	Normalized bool
	Integer    bool  // the shader gets integers rather than floats (GL 3.3, 2.8)
	Stride     int32 // 0 means tightly packed
}

// An Array says where the values of one attribute lie (GL 2.1, 2.8).
type Array struct {
	Enabled bool
	ArrayFormat
	Layout  pixel.Layout // of an element, as the format implies
	Pointer uintptr
	Buffer  *Buffer // that Pointer is an offset into, or nil
	Divisor uint32  // if not 0, each element serves so many instances, rather than a vertex
	step    int32
}

// setFormat gives the array a format, of whose components the attribute takes at most some, and the step
// that follows from that.
func (a *Array) setFormat(f ArrayFormat, most int32) {
	bits, encoding, stored := 8*pixel.ComponentSize(f.Type), f.encoding(), int(min(f.Size, 4))
	a.ArrayFormat, a.Layout = f, pixel.Layout{Size: uint8(stored * bits / 8)}
	fields := &a.Layout.Fields
	for i := range min(stored, int(most)) {
		fields[i] = pixel.Field{Offset: uint8(i * bits), Bits: uint8(bits), Encoding: encoding}
		if IsPacked(f.Type) {
			a.Layout.Size, fields[i] = 4, packedField(i, encoding)
		}
	}
	if f.Size == enum.BGRA {
		fields[pixel.Red], fields[pixel.Blue] = fields[pixel.Blue], fields[pixel.Red]
	}
	a.step = cmp.Or(f.Stride, int32(a.Layout.Size))
}

// IsPacked reports whether a type holds four components in one word (ARB_vertex_type_2_10_10_10_rev).
func IsPacked(typ enum.Enum) bool {
	return typ == enum.INT_2_10_10_10_REV || typ == enum.UNSIGNED_INT_2_10_10_10_REV
}

// packedField returns where component i lies in such a word: three of 10 bits, and then the 2 that are left.
func packedField(i int, encoding pixel.Encoding) pixel.Field {
	return pixel.Field{Offset: uint8(10 * i), Bits: uint8(min(10, 32-10*i)), Encoding: encoding}
}

// Unpack returns the attribute's value that the first Size components of a word of a packed type give.
func (f ArrayFormat) Unpack(word uint32) fixed.Vec4 {
	v := fixed.Vec4{0, 0, 0, 1}
	for i := range int(f.Size) {
		v[i] = packedValue(packedField(i, f.encoding()), word)
	}
	return v
}

func packedValue(f pixel.Field, word uint32) float32 {
	if f.Encoding == pixel.Snorm || f.Encoding == pixel.Int {
		return normalize(f, float64(int32(word<<(32-f.Offset-f.Bits))>>(32-f.Bits)))
	}
	return normalize(f, float64(word>>f.Offset&f.Max()))
}

// normalize returns what a number that is stored in a field stands for.
func normalize(f pixel.Field, x float64) float32 {
	switch f.Encoding {
	case pixel.Unorm:
		x /= float64(f.Max())
	case pixel.Snorm:
		x = max(x/float64(f.Max()/2), -1)
	case pixel.PureInt, pixel.PureUint:
		return math.Float32frombits(uint32(int64(x)))
	}
	return float32(x)
}

// encoding returns how components stand for numbers. Signed ones are normalised as in GL 4.2, where 0 is exactly
// 0. GPUs do so in every version, and a matrix can magnify the error of GL 2.1's (2c + 1) / (2ᵇ - 1) in a normal.
func (f ArrayFormat) encoding() pixel.Encoding {
	choose := func(integer, normalized, converted pixel.Encoding) pixel.Encoding {
		switch {
		case f.Integer:
			return integer
		case f.Normalized:
			return normalized
		}
		return converted
	}
	switch f.Type {
	case enum.BYTE, enum.SHORT, enum.INT, enum.INT_2_10_10_10_REV:
		return choose(pixel.PureInt, pixel.Snorm, pixel.Int)
	case enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT, enum.UNSIGNED_INT_2_10_10_10_REV:
		return choose(pixel.PureUint, pixel.Unorm, pixel.Uint)
	case enum.FIXED:
		return pixel.Fixed
	}
	return pixel.Float
}

// Step returns the distance in bytes from one element to the next.
func (a *Array) Step() int { return int(a.step) }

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
	case a.step == 0: // One element serves every vertex.
		return 1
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

// Element returns the attribute's value for vertex i of instance 0, and whether the array has it.
func (a *Array) Element(i int) (v fixed.Vec4, exists bool) {
	if a.Divisor != 0 {
		i = 0
	}
	addr := a.locateElement(i)
	if addr == 0 {
		return v, false
	}
	v[3] = a.Layout.Constant(3)
	for k, f := range a.Layout.Fields {
		switch {
		case f.Bits == 0:
		case IsPacked(a.Type):
			v[k] = packedValue(f, *mem.At[uint32](addr))
		default:
			v[k] = normalize(f, pixel.ReadComponent(a.Type, addr+uintptr(f.Offset/8)))
		}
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
