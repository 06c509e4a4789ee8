package ir

import "math"

// Sin returns the sine of x radians, to 10⁻⁶ for |x| up to 10⁴.
func (x Float) Sin() Float {
	n := x.Times(1 / math.Pi).Round()
	return x.reducedSine(n).FlipSign(n.RoundToInt().Shl(31).AsFloat())
}

// Cos returns the cosine of x radians, as exactly as Sin.
func (x Float) Cos() Float {
	n := x.MulAdd(x.b.Float(1/math.Pi), x.b.Float(0.5)).Round()
	return x.reducedSine(n.Plus(-0.5)).FlipSign(n.RoundToInt().Shl(31).AsFloat())
}

// reducedSine returns sin(x - nπ), for an n that brings the angle into [-π/2, π/2].
func (x Float) reducedSine(n Float) Float {
	const piHigh = 3.1415927410125732 // π as a float32
	r := n.NegMulAdd(x.b.Float(math.Pi-piHigh), n.NegMulAdd(x.b.Float(piHigh), x))
	// The last coefficient, 1/11! in the Taylor series, is eased so that π/2 gives exactly 1.
	sine := r.Square().Polynomial(1, -1./6, 1./120, -1./5040, 1./362880, -1./40500000).Mul(r)
	return sine.Clamp(x.b.Float(-1), x.b.Float(1)) // also where x is too large to reduce
}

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
