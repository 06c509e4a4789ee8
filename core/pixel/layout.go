package pixel

import (
	"math"

	"glint/core/enum"
)

// An Encoding says how a field's bits stand for a number.
type Encoding uint8

// The encodings. For a field of b bits that holds the integer c:
const (
	Absent         Encoding = iota // no bits: 1 for alpha, otherwise 0
	Zero                           // no bits: 0
	One                            // no bits: 1
	Unorm                          // c / (2ᵇ - 1)
	Snorm                          // max(c / (2ᵇ⁻¹ - 1), -1), as EXT_texture_snorm has it
	Signed                         // (2c + 1) / (2ᵇ - 1), as GL 2.1, table 2.9 has it
	SRGB                           // Unorm, in the sRGB colour space (GL 2.1, 3.8.15)
	Float                          // 32 or 16 bits, or 11 or 10 with no sign
	SharedExponent                 // a 9-bit mantissa, whose exponent is in the word's top 5 bits
	Uint                           // c
	Int                            // c, signed
	PureUint                       // c, never converted: it is the Bits of its ir.Float (GL 3.3, 3.8.3)
	PureInt                        // likewise, and signed
	PureOne                        // no bits: the integer 1, likewise
	Fixed                          // c / 2¹⁶, signed, which only vertex arrays have
)

// A Kind says what the components of a value are. All travel as ir.Float; an integer is that value's Bits.
type Kind uint8

// The kinds. Fixed-point numbers count as floats.
const (
	FloatKind Kind = iota
	IntKind
	UintKind
)

// A Field is where one component lies in a pixel. It does not cross a 32-bit boundary.
type Field struct {
	Offset   uint8 // in bits, from the least significant of the pixel's first byte
	Bits     uint8
	Encoding Encoding
}

// Indices into Layout.Fields. A colour index counts as red.
const (
	Red = iota
	Green
	Blue
	Alpha

	Depth   = Red
	Stencil = Green
)

// A Layout describes a pixel in memory, be it client data, a texel, a framebuffer's pixel or a vertex
// attribute. Components may share a field, as red, green and blue do in a luminance pixel; the first of
// them is then the one that is stored. A Layout is comparable, and has no padding.
type Layout struct {
	Size   uint8 // in bytes, up to 16
	Fields [4]Field
}

// Components returns the layout of equal fields in memory order, with a letter for each: R, G, B, A,
// L for luminance, I for intensity, D for depth, S for stencil, or X for one that is not used.
func Components(order string, bits int, encoding Encoding) Layout {
	l := Layout{Size: uint8(len(order) * bits / 8)}
	for i, letter := range order {
		l.assign(letter, Field{uint8(i * bits), uint8(bits), encoding})
	}
	return l
}

// Packed returns the layout of fields within one integer, from its least significant bit up, with
// letters as for Components.
func Packed(order string, encoding Encoding, bits ...int) Layout {
	var l Layout
	offset := 0
	for i, letter := range order {
		l.assign(letter, Field{uint8(offset), uint8(bits[i]), encoding})
		offset += bits[i]
	}
	l.Size = uint8(offset / 8)
	return l
}

var letters = map[rune][]int{
	'R': {Red}, 'G': {Green}, 'B': {Blue}, 'A': {Alpha}, 'D': {Depth}, 'S': {Stencil},
	'L': {Red, Green, Blue}, 'I': {Red, Green, Blue, Alpha},
}

func (l *Layout) assign(letter rune, f Field) {
	if letter == 'S' {
		f.Encoding = Uint
	} else if letter == 'A' && f.Encoding == SRGB {
		f.Encoding = Unorm
	}
	for _, c := range letters[letter] {
		l.Fields[c] = f
	}
}

// Layouts that framebuffers use.
var (
	RGBA8           = Components("RGBA", 8, Unorm)
	BGRA8           = Components("BGRA", 8, Unorm)
	RGBA32F         = Components("RGBA", 32, Float)
	Depth24Stencil8 = Packed("SD", Unorm, 8, 24)
)

// Has reports whether a component is stored.
func (l Layout) Has(component int) bool { return l.Fields[component].Bits != 0 }

// Stores reports whether a component is the first to use its field, and so the one written to it.
func (l Layout) Stores(component int) bool {
	for _, earlier := range l.Fields[:component] {
		if earlier == l.Fields[component] {
			return false
		}
	}
	return l.Has(component)
}

// IsBytes reports whether a pixel is at most four bytes, each a Unorm component or unused.
// Such pixels convert by shuffling, and filter and blend in 16-bit integers.
func (l Layout) IsBytes() bool {
	for _, f := range l.Fields {
		if f.Bits != 0 && (f.Bits != 8 || f.Offset%8 != 0 || f.Encoding != Unorm) || f.Encoding == PureOne {
			return false
		}
	}
	return l.Size <= 4
}

// IsFloat reports whether a colour's components are floats.
func (l Layout) IsFloat() bool {
	return l.Fields[Red].Encoding == Float || l.Fields[Alpha].Encoding == Float
}

// Kind returns what Decode gives and Encode takes.
func (l Layout) Kind() Kind {
	for _, f := range l.Fields {
		switch f.Encoding {
		case PureInt:
			return IntKind
		case PureUint:
			return UintKind
		}
	}
	return FloatKind
}

// IsInteger reports whether a colour's components are integers.
func (l Layout) IsInteger() bool { return l.Kind() != FloatKind }

// IsSRGB reports whether a colour is in the sRGB colour space.
func (l Layout) IsSRGB() bool { return l != l.Linear() }

// Linear returns the layout that reads and writes sRGB fields as they are, without conversion.
func (l Layout) Linear() Layout {
	for i, f := range l.Fields {
		if f.Encoding == SRGB {
			l.Fields[i].Encoding = Unorm
		}
	}
	return l
}

// Constant returns the value of a component that is not stored. Among integers, its bits are the value.
func (l Layout) Constant(component int) float32 {
	e := l.Fields[component].Encoding
	switch absentAlpha := e == Absent && component == Alpha; {
	case e == PureOne, absentAlpha && l.IsInteger():
		return math.Float32frombits(1)
	case e == One, absentAlpha:
		return 1
	}
	return 0
}

// Words returns the number of 32-bit words that hold a pixel.
func (l Layout) Words() int { return (int(l.Size) + 3) / 4 }

// Word returns the index of the word that holds the field.
func (f Field) Word() int { return int(f.Offset / 32) }

// Shift returns the field's offset within its word.
func (f Field) Shift() int { return int(f.Offset % 32) }

// Max returns the field's largest unsigned value.
func (f Field) Max() uint32 { return 1<<f.Bits - 1 }

// Mask returns the field's bits within its word.
func (f Field) Mask() uint32 { return f.Max() << f.Shift() }

// ComponentType returns the name that queries give to an encoding which images are stored in.
func (e Encoding) ComponentType() enum.Enum {
	switch e {
	case Unorm, SRGB:
		return enum.UNSIGNED_NORMALIZED
	case Snorm:
		return enum.SIGNED_NORMALIZED
	case Float, SharedExponent:
		return enum.FLOAT
	case Uint, PureUint:
		return enum.UNSIGNED_INT
	case PureInt:
		return enum.INT
	}
	return enum.NONE
}
