package ir

import "math"

// A Float is a float32 in each lane. Arithmetic is IEEE 754, rounded to nearest.
type Float struct{ value }

// Float returns a constant.
func (b *Builder) Float(k float32) Float { return b.Uint(math.Float32bits(k)).AsFloat() }

// Const returns x's value, if it is known while building.
func (x Float) Const() (float32, bool) {
	k, ok := x.b.constant(x.ref)
	return math.Float32frombits(uint32(k)), ok
}

// Add returns x + y.
func (x Float) Add(y Float) Float { return Float{x.binary(OpFAdd, y.value)} }

// Sub returns x - y.
func (x Float) Sub(y Float) Float { return Float{x.binary(OpFSub, y.value)} }

// Mul returns x · y.
func (x Float) Mul(y Float) Float { return Float{x.binary(OpFMul, y.value)} }

// Div returns x / y.
func (x Float) Div(y Float) Float { return Float{x.binary(OpFDiv, y.value)} }

// Plus returns x + k.
func (x Float) Plus(k float32) Float { return x.Add(x.b.Float(k)) }

// Times returns x · k.
func (x Float) Times(k float32) Float { return x.Mul(x.b.Float(k)) }

// MulAdd returns x·y + z, rounded once.
func (x Float) MulAdd(y, z Float) Float { return Float{x.ternary(OpFMulAdd, y.value, z.value)} }

// NegMulAdd returns z - x·y, rounded once.
func (x Float) NegMulAdd(y, z Float) Float { return Float{x.ternary(OpFNegMulAdd, y.value, z.value)} }

// Min returns x where x < y, and otherwise y. So a NaN in x gives y.
func (x Float) Min(y Float) Float { return Float{x.binary(OpFMin, y.value)} }

// Max returns x where x > y, and otherwise y. So a NaN in x gives y.
func (x Float) Max(y Float) Float { return Float{x.binary(OpFMax, y.value)} }

// Clamp limits x to [lo, hi]. NaN gives lo.
func (x Float) Clamp(lo, hi Float) Float { return x.Max(lo).Min(hi) }

// Saturate limits x to [0, 1]. NaN gives 0.
func (x Float) Saturate() Float { return x.Clamp(x.b.Float(0), x.b.Float(1)) }

// Neg returns -x.
func (x Float) Neg() Float { return x.Bits().Xor(x.b.Int(signBit)).AsFloat() }

// Abs returns |x|.
func (x Float) Abs() Float { return x.Bits().And(x.b.Int(^signBit)).AsFloat() }

// FlipSign returns x, negated where y's sign bit is set.
func (x Float) FlipSign(y Float) Float { return x.Bits().Xor(y.Bits().And(x.b.Int(signBit))).AsFloat() }

// OneMinus returns 1 - x.
func (x Float) OneMinus() Float { return x.b.Float(1).Sub(x) }

// Square returns x².
func (x Float) Square() Float { return x.Mul(x) }

// Recip returns 1 / x.
func (x Float) Recip() Float { return x.b.Float(1).Div(x) }

// Sqrt returns √x.
func (x Float) Sqrt() Float { return Float{x.unary(OpSqrt)} }

// Floor rounds down.
func (x Float) Floor() Float { return Float{x.unary(OpFloor)} }

// Ceil rounds up.
func (x Float) Ceil() Float { return x.Neg().Floor().Neg() }

// Trunc rounds towards zero.
func (x Float) Trunc() Float { return x.Abs().Floor().FlipSign(x) }

// Round rounds to nearest, ties to even.
func (x Float) Round() Float { return Float{x.unary(OpRound)} }

// Fract returns x - ⌊x⌋, which rounds to 1 for a tiny negative x.
func (x Float) Fract() Float { return x.Sub(x.Floor()) }

// Lerp returns x + (y - x)·t.
func (x Float) Lerp(y, t Float) Float { return y.Sub(x).MulAdd(t, x) }

// TruncToInt rounds towards zero. NaN and what does not fit give -2³¹.
func (x Float) TruncToInt() Int { return Int{x.unary(OpTruncToInt)} }

// RoundToInt rounds to nearest, ties to even. NaN and what does not fit give -2³¹.
func (x Float) RoundToInt() Int { return Int{x.unary(OpRoundToInt)} }

// Bits returns x's encoding.
func (x Float) Bits() Int { return Int(x) }

// Eq returns x = y.
func (x Float) Eq(y Float) Mask { return Mask{x.binary(OpFEqual, y.value)} }

// Ne returns x ≠ y, the one comparison that holds for NaN.
func (x Float) Ne(y Float) Mask { return x.Eq(y).Not() }

// Lt returns x < y.
func (x Float) Lt(y Float) Mask { return Mask{x.binary(OpFLess, y.value)} }

// Le returns x ≤ y.
func (x Float) Le(y Float) Mask { return Mask{x.binary(OpFLessEqual, y.value)} }

// Gt returns x > y.
func (x Float) Gt(y Float) Mask { return y.Lt(x) }

// Ge returns x ≥ y.
func (x Float) Ge(y Float) Mask { return y.Le(x) }

// SwapX returns the value in the quad's other column.
func (x Float) SwapX() Float { return Float{x.unary(OpSwapX)} }

// SwapY returns the value in the quad's other row.
func (x Float) SwapY() Float { return Float{x.unary(OpSwapY)} }

// DiffX returns the value in the quad's second column less that in its first.
func (x Float) DiffX() Float { return x.SwapX().Sub(x).FlipSign(x.b.Column().Shl(31).AsFloat()) }

// DiffY returns the value in the quad's second row less that in its first.
func (x Float) DiffY() Float { return x.SwapY().Sub(x).FlipSign(x.b.Row().Shl(31).AsFloat()) }
