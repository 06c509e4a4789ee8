package pixel

import (
	"math"

	"glint/core/ir"
)

// integers returns a pixel's components within the range of 32-bit integers that are signed as the
// destination's are. Encoding then clamps them to its fields (GL 3.3, 3.8.3 and 4.3.2).
func (k *kernelKey) integers(in Words) Color {
	b, v, from, to := in[0].Builder(), k.src.Decode(in).Vec4(), k.src.Kind(), k.dst.Kind()
	if k.options&SumLuminance != 0 {
		v[Red] = saturatedSum(from, v[Red].Bits(), v[Green].Bits(), v[Blue].Bits()).AsFloat()
	}
	return FromFloats(v.Map(func(x ir.Float) ir.Float {
		switch {
		case from == to:
			return x
		case from == IntKind:
			return x.Bits().Max(b.Int(0)).AsFloat()
		}
		return x.Bits().MinUnsigned(b.Int(math.MaxInt32)).AsFloat()
	}))
}

// saturatedSum returns the 32-bit integer of a kind that is nearest to x + y + z.
func saturatedSum(kind Kind, x, y, z ir.Int) ir.Int {
	b := x.Builder()
	if kind == UintKind {
		add := func(x, y ir.Int) ir.Int { return x.Add(y.MinUnsigned(x.Not())) }
		return add(add(x, y), z)
	}
	// A quarter of the sum always fits, and tells whether the whole does.
	sum, carry := x.Add(y).Add(z), x.Field(0, 2).Add(y.Field(0, 2)).Add(z.Field(0, 2)).Shr(2)
	quarter := x.Sar(2).Add(y.Sar(2)).Add(z.Sar(2)).Add(carry)
	return ir.Select(quarter.Eq(sum.Sar(2)), sum, quarter.Sar(31).Xor(b.Int(math.MaxInt32)))
}
