package operation

import (
	"math"
	"math/bits"

	"glint/core/ir"
)

// topBit is the sign of an int, and 2³¹ in a uint.
const topBit = math.MinInt32

// unsigned makes a comparison of ints compare uints. Flipping the top bit maps the one order onto the other.
func unsigned(compare func(x, y ir.Int) ir.Mask) func(x, y ir.Int) ir.Mask {
	return func(x, y ir.Int) ir.Mask { return compare(x.Plus(topBit), y.Plus(topBit)) }
}

func maxUnsigned(x, y ir.Int) ir.Int { return x.Xor(y).Xor(x.MinUnsigned(y)) }

// truncToUint rounds towards zero. A negative number wraps.
func truncToUint(x ir.Float) ir.Int {
	const half = 1 << 31
	return ir.Select(x.Ge(x.Builder().Float(half)), x.Plus(-half).TruncToInt().Plus(topBit), x.TruncToInt())
}

// divideUnsigned gives 0 for a divisor of 0, as ir.Int.Div does.
func divideUnsigned(x, y ir.Int) ir.Int {
	if k, known := y.Const(); known && bits.OnesCount32(uint32(k)) == 1 {
		return x.Shr(bits.TrailingZeros32(uint32(k)))
	}
	// Half of x fits an int, and twice its quotient is at most one short. So is 0, if y does not fit an int.
	q := ir.Select(y.Negative(), x.Builder().Int(0), x.Shr(1).Div(y).Shl(1))
	short := unsigned(ir.Int.Gt)(x.Sub(q.Mul(y)), y.Plus(-1))
	return q.Add(short.ToInt())
}

// remainder returns the operator % that goes with a division.
func remainder(divide func(x, y ir.Int) ir.Int) func(x, y ir.Int) ir.Int {
	return func(x, y ir.Int) ir.Int { return x.Sub(divide(x, y).Mul(y)) }
}

// shift makes a shift take its count modulo 32, as GPUs do and shaders count on. It is given the form for a
// constant count, and that for a count in each lane.
func shift(constant func(x ir.Int, n int) ir.Int, varying func(x, n ir.Int) ir.Int) func(x, y ir.Float) ir.Float {
	return intArithmetic(func(x, count ir.Int) ir.Int {
		count = count.Field(0, 5)
		if k, known := count.Const(); known {
			return constant(x, int(k))
		}
		return varying(x, count)
	})
}

// sarBy is ir.Int.Sar with a count for each lane.
func sarBy(x, count ir.Int) ir.Int {
	sign := x.Sar(31)
	return x.Xor(sign).ShrBy(count).Xor(sign)
}

func absInt(x ir.Float) ir.Float { return x.Bits().Max(x.Builder().Int(0).Sub(x.Bits())).AsFloat() }

func signInt(x ir.Float) ir.Float {
	return x.Bits().Clamp(x.Builder().Int(-1), x.Builder().Int(1)).AsFloat()
}

func clampInt(x, low, high ir.Float) ir.Float {
	return x.Bits().Clamp(low.Bits(), high.Bits()).AsFloat()
}

func clampUint(x, low, high ir.Float) ir.Float {
	return maxUnsigned(x.Bits(), low.Bits()).MinUnsigned(high.Bits()).AsFloat()
}
