package ir

import "math"

// Atan2 returns the angle of the point (x, y), from -π to π, to 10⁻⁶. The origin gives 0.
func (y Float) Atan2(x Float) Float {
	const tanEighth, tiny = math.Sqrt2 - 1, 1e-37
	b := y.b
	short, long := x.Abs().Min(y.Abs()), x.Abs().Max(y.Abs()).Clamp(b.Float(tiny), b.Float(math.MaxFloat32))
	// Beyond π/8 the angle is measured from π/4, which keeps the series short.
	far := short.Gt(long.Times(tanEighth))
	t := Select(far, short.Sub(long), short).Div(Select(far, short.Add(long), long))
	angle := t.Square().Polynomial(1, -1./3, 1./5, -1./7, 1./9, -1./11, 1./13).MulAdd(t, Select(far, b.Float(math.Pi/4), b.Float(0)))
	angle = Select(y.Abs().Gt(x.Abs()), b.Float(math.Pi/2).Sub(angle), angle)
	return Select(x.Lt(b.Float(0)), b.Float(math.Pi).Sub(angle), angle).FlipSign(y)
}

// Asin returns the arc sine. Beyond ±1 it gives ±π/2.
func (x Float) Asin() Float { return x.Atan2(x.otherLeg()) }

// Acos returns the arc cosine. Beyond ±1 it gives 0 or π.
func (x Float) Acos() Float { return x.otherLeg().Atan2(x) }

// otherLeg returns √(1 - x²).
func (x Float) otherLeg() Float { return x.NegMulAdd(x, x.b.Float(1)).Max(x.b.Float(0)).Sqrt() }

// Div returns x / y, rounded towards zero. Dividing by zero gives an arbitrary number.
func (x Int) Div(y Int) Int {
	// A float's quotient is good to 24 bits, and that of the remainder supplies the rest, or one too many.
	estimate := func(n Int) Int { return n.ToFloat().Div(y.ToFloat()).TruncToInt() }
	q := estimate(x)
	q = q.Add(estimate(x.Sub(q.Mul(y))))
	remainder, sign := x.Sub(q.Mul(y)), x.Xor(y).Sar(31).Or(x.b.Int(1))
	return Select(remainder.Xor(x).Negative().AndNot(remainder.Is(0)), q.Sub(sign), q)
}
