package pixel

import "glint/core/ir"

// Floats of 16, 11 and 10 bits have a 5-bit exponent with a bias of 15. Placed so that the mantissas
// line up, such a number read as a float32 is too small by this factor, subnormal or not.
const smallFloatScale = 1 << (127 - 15)

const infinity = 0x7f800000

func mantissaBits(bits int) int { return min(bits, 15) - 5 }

// decodeFloat decodes a float of 32 bits, or one of 11 or 10, which is the upper bits of a half with no sign.
func decodeFloat(raw ir.Int, bits int) ir.Float {
	if bits == 32 {
		return raw.AsFloat()
	}
	return raw.Shl(15 - bits).HalfAt(0)
}

// encodeFloat rounds to nearest. Half floats overflow to infinity; the unsigned ones clamp finite
// numbers (EXT_packed_float). Every NaN is stored alike, so that back ends agree.
func encodeFloat(x ir.Float, bits int) ir.Int {
	b, m := x.Builder(), mantissaBits(bits)
	if bits == 32 {
		return ir.Select(x.Eq(x), x.Bits(), b.Int(infinity|1<<22))
	}
	rounded := x.ToHalf()
	if bits < 16 {
		aligned := x.Abs().Times(1.0 / smallFloatScale).Bits()
		rounded = aligned.Plus(1<<(22-m) - 1).Add(aligned.Field(23-m, 1)).Shr(23 - m)
		rounded = ir.Select(x.Bits().Eq(b.Int(infinity)), b.Int(31<<m), rounded.Min(b.Int(31<<m-1)))
		rounded = ir.Select(x.Bits().Negative(), b.Int(0), rounded)
	}
	return ir.Select(x.Eq(x), rounded, b.Int(63<<(m-1)))
}

// sharedBias is the shared exponent at which a mantissa counts in ones: the bias of 15, and 9 bits.
const sharedBias = 15 + 9

func powerOfTwo(n ir.Int) ir.Float { return n.Plus(127).Shl(23).AsFloat() }

// encodeSharedExponent follows EXT_texture_shared_exponent's addition to 3.8.1.
func encodeSharedExponent(v ir.Vec4) ir.Int {
	b := v[0].Builder()
	v = v.Map(func(x ir.Float) ir.Float { return x.Clamp(b.Float(0), b.Float(511.0/512*(1<<16))) })
	largest := v[0].Max(v[1]).Max(v[2])
	mantissa := func(x ir.Float, exponent ir.Int) ir.Int {
		return x.MulAdd(powerOfTwo(b.Int(sharedBias).Sub(exponent)), b.Float(0.5)).TruncToInt()
	}
	exponent := largest.Bits().Shr(23).Plus(16 - 127).Max(b.Int(0))
	exponent = exponent.Add(mantissa(largest, exponent).Shr(9))
	word := exponent.Shl(27)
	for i := range 3 {
		word = word.Or(mantissa(v[i], exponent).Shl(9 * i))
	}
	return word
}

// decodeSRGB decodes a whole number from 0 to 255 (GL 2.1, equation 3.26), to within 5·10⁻⁶.
func decodeSRGB(c ir.Float) ir.Float {
	// The polynomial is a minimax fit to ((c/255 + 0.055)/1.055)^2.4 at 11 to 255, whose errors are weighted by
	// the inverse fourth root of that, and which is exactly 1 at 255.
	curve := c.Polynomial(8.64254136e-4, 1.36828647e-4, 7.5589619e-6, 4.93862302e-8, -1.6578626e-10, 5.53389745e-13, -1.14230577e-15, 1.03006434e-18)
	return ir.Select(c.Le(c.Builder().Float(0.04045*255)), c.Times(1/(12.92*255)), curve)
}

// LinearToSRGB encodes a component in [0, 1] (GL 3.3, 4.1.8), to within 10⁻⁵.
func LinearToSRGB(x ir.Float) ir.Float {
	// The polynomial interpolates 1.055·x^(1/2.4) - 0.055 at Chebyshev points of the fourth root's range.
	curve := x.Sqrt().Sqrt().Polynomial(-0.061629706, 0.164974, 1.244214, -0.55755565, 0.27275224, -0.062758992)
	return ir.Select(x.Lt(x.Builder().Float(0.0031308)), x.Times(12.92), curve)
}
