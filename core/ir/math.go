package ir

import "math"

// Polynomial returns k[0] + k[1]·x + k[2]·x² + …
func (x Float) Polynomial(k ...float32) Float {
	sum := x.b.Float(k[len(k)-1])
	for i := len(k) - 2; i >= 0; i-- {
		sum = sum.MulAdd(x, x.b.Float(k[i]))
	}
	return sum
}

// Exp2 returns 2ˣ, to a relative 3·10⁻⁷ and exactly for whole x. It is 0 below 2⁻¹²⁶·⁵ and for NaN,
// and infinite from 2¹²⁷·⁵ up.
func (x Float) Exp2() Float {
	const l = math.Ln2
	x = x.Clamp(x.b.Float(-127), x.b.Float(128))
	whole := x.RoundToInt()
	scale := whole.Plus(127).Shl(23).AsFloat()
	// The Taylor series of e^(f·ln 2), for |f| ≤ ½.
	return x.Sub(whole.ToFloat()).Polynomial(1, l, l*l/2, l*l*l/6, l*l*l*l/24, l*l*l*l*l/120, l*l*l*l*l*l/720).Mul(scale)
}

// Exp returns eˣ.
func (x Float) Exp() Float { return x.Times(math.Log2E).Exp2() }

// Log2 returns log₂|x|, to 2·10⁻⁷ beyond rounding and exactly for powers of two. Zero gives -∞.
func (x Float) Log2() Float {
	return Select(x.Eq(x.b.Float(0)), x.b.Float(float32(math.Inf(-1))), x.finiteLog2())
}

// finiteLog2 is Log2, but gives -127 for zero.
func (x Float) finiteLog2() Float {
	const sqrtHalf, k = 0x3f3504f3, 2 * math.Log2E
	bits := x.Abs().Bits()
	exponent := bits.Plus(-sqrtHalf).Sar(23)
	m := bits.Sub(exponent.Shl(23)).AsFloat() // in [√½, √2)
	// ln m = 2·atanh s = 2(s + s³/3 + s⁵/5 + …), where |s| < 0.172.
	s := m.Plus(-1).Div(m.Plus(1))
	return s.Square().Polynomial(k, k/3, k/5, k/7).MulAdd(s, exponent.ToFloat())
}

// Log returns ln|x|.
func (x Float) Log() Float { return x.Log2().Times(math.Ln2) }

// Pow returns |x|ʸ, where 0⁰ is 1.
func (x Float) Pow(y Float) Float {
	log := Select(x.Eq(x.b.Float(0)), x.b.Float(-math.MaxFloat32), x.finiteLog2())
	return log.Mul(y).Exp2()
}

// PowOrNaN is Pow, but NaN for a negative x with a y that is not whole, which has no real result.
func (x Float) PowOrNaN(y Float) Float {
	return x.Pow(y).NaNWhere(x.Lt(x.b.Float(0)).And(y.Floor().Ne(y)))
}

// NaNWhere returns NaN where m holds, and x elsewhere.
func (x Float) NaNWhere(m Mask) Float {
	const quietNaN = 0x7fc00000
	return Select(m, x.b.Int(quietNaN).AsFloat(), x)
}
