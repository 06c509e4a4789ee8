package operation

import (
	"math"

	"glint/core/ir"
)

// The hyperbolic functions (GLSL 1.30, 8.1). Near zero the formulas of the odd ones cancel, so there each takes
// the start of its Taylor series. Below seriesLimit the first term left out, at most x⁹/9, is under 2⁻²⁴·x.
const seriesLimit = 1.0 / 8

// odd returns x + k3·x³ + k5·x⁵ + k7·x⁷ near zero, and elsewhere a magnitude with the sign of x.
func odd(x, magnitude ir.Float, k3, k5, k7 float32) ir.Float {
	series := x.Square().Polynomial(1, k3, k5, k7).Mul(x)
	return ir.Select(x.Abs().Ge(x.Builder().Float(seriesLimit)), magnitude.FlipSign(x), series)
}

// halfExp returns eˣ/2, which is finite for a little longer than eˣ.
func halfExp(x ir.Float) ir.Float { return x.Times(math.Log2E).Plus(-1).Exp2() }

func sinh(x ir.Float) ir.Float {
	half := halfExp(x.Abs())
	return odd(x, half.Sub(half.Recip().Times(0.25)), 1.0/6, 1.0/120, 1.0/5040)
}

func cosh(x ir.Float) ir.Float {
	half := halfExp(x.Abs())
	return half.Add(half.Recip().Times(0.25))
}

// tanh is 1 - 2/(e²ˣ + 1), which gives 1 rather than NaN where the power overflows.
func tanh(x ir.Float) ir.Float {
	return odd(x, x.Abs().Times(2).Exp().Plus(1).Recip().Times(2).OneMinus(), -1.0/3, 2.0/15, -17.0/315)
}

// logOfSumWithRoot returns ln(x + √(x² + k)) for k = ±1. From 2¹² up that is ln 2x, which needs no square.
func logOfSumWithRoot(x ir.Float, k float32) ir.Float {
	b := x.Builder()
	large := x.Ge(b.Float(1 << 12))
	log := ir.Select(large, x, x.Add(x.MulAdd(x, b.Float(k)).Sqrt())).Log()
	return ir.Select(large, log.Plus(math.Ln2), log)
}

func asinh(x ir.Float) ir.Float {
	return odd(x, logOfSumWithRoot(x.Abs(), 1), -1.0/6, 3.0/40, -5.0/112)
}

func acosh(x ir.Float) ir.Float { return logOfSumWithRoot(x, -1).NaNWhere(x.Lt(x.Builder().Float(1))) }

func atanh(x ir.Float) ir.Float {
	magnitude := nanIfNegative(ir.Float.Log)(x.Abs().OneMinus().Div(x.Abs().Plus(1))).Times(-0.5)
	return odd(x, magnitude, 1.0/3, 1.0/5, 1.0/7)
}
