package geometry

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/pixel"
)

// A source says where an attribute's values are.
type source struct {
	addr    uintptr // of the element whose number is first
	stride  int32
	first   uint32
	last    uint32 // counted from first; every number beyond reads this element
	divisor int32  // if not 0, an element's number is the instance's divided by this, rather than the vertex's
}

// An attributeFormat is what a vertex kernel knows about an array.
type attributeFormat struct {
	layout pixel.Layout
	rate   rate
}

// A rate says how often an array goes on to its next element.
type rate uint8

const (
	perVertex rate = iota
	perDraw        // never: all vertices share one value
	perInstance
	perInstances // after as many as its divisor says
)

func (a *Array) rate() rate {
	switch {
	case a.Stride == 0:
		return perDraw
	case a.Divisor == 0:
		return perVertex
	case a.Divisor == 1:
		return perInstance
	}
	return perInstances
}

// fetch reads an attribute for each lane's vertex and instance, given the address of its source.
func fetch(format attributeFormat, from ir.Scalar, number ir.Int, instance func() ir.Int) (v ir.Vec4) {
	var fields source
	switch format.rate {
	case perInstance:
		number = instance()
	case perInstances:
		number = instance().Div(from.Int(unsafe.Offsetof(fields.divisor)))
	}
	b, addr := number.Builder(), from.Pointer(unsafe.Offsetof(fields.addr))
	element := number.Sub(from.Int(unsafe.Offsetof(fields.first))).MinUnsigned(from.Int(unsafe.Offsetof(fields.last)))
	at := element.Mul(from.Int(unsafe.Offsetof(fields.stride)))
	words := make([]ir.Int, format.layout.Words()+1) // one more, since they are loaded in pairs
	for i := 0; i < format.layout.Words(); i += 2 {
		offset := 4 * uintptr(i)
		switch {
		case format.rate == perDraw:
			words[i], words[i+1] = addr.Int(offset), addr.Int(offset+4)
		case i+1 == format.layout.Words():
			words[i] = addr.Gather(at, offset)
		default:
			words[i], words[i+1] = addr.GatherTwo(at, offset)
		}
	}
	for c, f := range format.layout.Fields {
		word := f.Word()
		switch f.Bits {
		case 0:
			v[c] = b.Float(format.layout.Constant(c))
		case 64:
			v[c] = doubleToFloat(words[word], words[word+1])
		default:
			f.Offset %= 32 // an element may have more words than a pixel, so Decode gets just this one
			v[c] = f.Decode(pixel.Words{words[word]})
		}
	}
	return v
}

// doubleToFloat returns the float nearest to a double, or zero for what is too small to be normal.
//
// A double's high word has 11 bits of exponent above 20 of fraction, and a float 8 above 23. So the float is
// the high word with its exponent's bias changed, shifted left by 3, plus the low word's top 3 bits, rounded
// by the fourth. A carry from rounding rightly goes into the exponent.
func doubleToFloat(low, high ir.Int) ir.Float {
	b := low.Builder()
	const rebias, leastNormal, infinity = (1023 - 127) << 20, 1 << 20, 255 << 20
	magnitude := high.Field(0, 31).Plus(-rebias)
	bits := magnitude.Shl(3).Add(low.Shr(28).Plus(1).Shr(1))
	bits = ir.Select(magnitude.Lt(b.Int(infinity)), bits, b.Int(infinity<<3))
	return ir.Select(magnitude.Lt(b.Int(leastNormal)), b.Int(0), bits).AsFloat().FlipSign(high.AsFloat())
}
