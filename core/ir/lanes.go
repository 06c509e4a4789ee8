package ir

import "math"

// A vector is a value in the portable executor. A true mask has all bits set.
type vector [MaxLanes]uint32

func splat(x uint32) (v vector) {
	for i := range v {
		v[i] = x
	}
	return v
}

func truth(b bool) uint32 {
	if b {
		return math.MaxUint32
	}
	return 0
}

// compute defines the operations whose operands and result are vectors.
func (d *vector) compute(in Inst, a, b, c *vector) {
	switch {
	case in.Op <= OpFLessEqual:
		d.computeFloat(in.Op, a, b, c, uint32(in.Imm))
	case in.Op <= OpNegative:
		d.computeInt(in.Op, a, b, uint32(in.Imm))
	case in.Op <= OpShr16:
		d.computePair(in.Op, a, b, uint32(in.Imm))
	default:
		d.computeOther(in.Op, a, b, c)
	}
}

func (d *vector) each(f func(i int) uint32) {
	for i := range d {
		d[i] = f(i)
	}
}

func (d *vector) floats(f func(i int) float32) {
	for i := range d {
		d[i] = math.Float32bits(f(i))
	}
}

func (d *vector) pairs(a, b *vector, f func(x, y uint32) uint32) {
	for i := range d {
		d[i] = f(a[i]&0xffff, b[i]&0xffff)&0xffff | f(a[i]>>16, b[i]>>16)<<16
	}
}

func (d *vector) float(i int) float32 { return math.Float32frombits(d[i]) }

func (d *vector) computeFloat(op Op, a, b, c *vector, imm uint32) {
	switch op {
	case OpFAdd:
		d.floats(func(i int) float32 { return a.float(i) + b.float(i) })
	case OpFSub:
		d.floats(func(i int) float32 { return a.float(i) - b.float(i) })
	case OpFMul:
		d.floats(func(i int) float32 { return a.float(i) * b.float(i) })
	case OpFDiv:
		d.floats(func(i int) float32 { return a.float(i) / b.float(i) })
	case OpFMin:
		d.each(func(i int) uint32 { return pick(truth(a.float(i) < b.float(i)), a[i], b[i]) })
	case OpFMax:
		d.each(func(i int) uint32 { return pick(truth(a.float(i) > b.float(i)), a[i], b[i]) })
	case OpFMulAdd:
		d.floats(func(i int) float32 { return fusedMulAdd(a.float(i), b.float(i), c.float(i)) })
	case OpFNegMulAdd:
		d.floats(func(i int) float32 { return fusedMulAdd(-a.float(i), b.float(i), c.float(i)) })
	case OpSqrt:
		d.floats(func(i int) float32 { return float32(math.Sqrt(float64(a.float(i)))) })
	case OpFloor:
		d.floats(func(i int) float32 { return float32(math.Floor(float64(a.float(i)))) })
	case OpRound:
		d.floats(func(i int) float32 { return float32(math.RoundToEven(float64(a.float(i)))) })
	case OpTruncToInt:
		d.each(func(i int) uint32 { return toInt(float64(a.float(i))) })
	case OpRoundToInt:
		d.each(func(i int) uint32 { return toInt(math.RoundToEven(float64(a.float(i)))) })
	case OpToFloat:
		d.floats(func(i int) float32 { return float32(int32(a[i])) })
	case OpFromHalf:
		d.each(func(i int) uint32 { return fromHalf(a[i] >> imm & 0xffff) })
	case OpToHalf:
		d.each(func(i int) uint32 { return toHalf(a[i]) })
	case OpFEqual:
		d.each(func(i int) uint32 { return truth(a.float(i) == b.float(i)) })
	case OpFLess:
		d.each(func(i int) uint32 { return truth(a.float(i) < b.float(i)) })
	case OpFLessEqual:
		d.each(func(i int) uint32 { return truth(a.float(i) <= b.float(i)) })
	}
}

func (d *vector) computeInt(op Op, a, b *vector, imm uint32) {
	switch op {
	case OpAdd:
		d.each(func(i int) uint32 { return a[i] + b[i] })
	case OpSub:
		d.each(func(i int) uint32 { return a[i] - b[i] })
	case OpMul:
		d.each(func(i int) uint32 { return a[i] * b[i] })
	case OpAnd:
		d.each(func(i int) uint32 { return a[i] & b[i] })
	case OpOr:
		d.each(func(i int) uint32 { return a[i] | b[i] })
	case OpXor:
		d.each(func(i int) uint32 { return a[i] ^ b[i] })
	case OpAndNot:
		d.each(func(i int) uint32 { return a[i] &^ b[i] })
	case OpMin:
		d.each(func(i int) uint32 { return uint32(min(int32(a[i]), int32(b[i]))) })
	case OpMax:
		d.each(func(i int) uint32 { return uint32(max(int32(a[i]), int32(b[i]))) })
	case OpMinUnsigned:
		d.each(func(i int) uint32 { return min(a[i], b[i]) })
	case OpShl:
		d.each(func(i int) uint32 { return a[i] << imm })
	case OpShr:
		d.each(func(i int) uint32 { return a[i] >> imm })
	case OpSar:
		d.each(func(i int) uint32 { return uint32(int32(a[i]) >> imm) })
	case OpShlBy:
		d.each(func(i int) uint32 { return a[i] << b[i] })
	case OpShrBy:
		d.each(func(i int) uint32 { return a[i] >> b[i] })
	case OpShuffle:
		d.each(func(i int) uint32 { return shuffle(a[i], imm) })
	case OpEqual:
		d.each(func(i int) uint32 { return truth(a[i] == b[i]) })
	case OpLess:
		d.each(func(i int) uint32 { return truth(int32(a[i]) < int32(b[i])) })
	case OpNegative:
		d.each(func(i int) uint32 { return truth(int32(a[i]) < 0) })
	}
}

func (d *vector) computePair(op Op, a, b *vector, imm uint32) {
	switch op {
	case OpAdd16:
		d.pairs(a, b, func(x, y uint32) uint32 { return x + y })
	case OpSub16:
		d.pairs(a, b, func(x, y uint32) uint32 { return x - y })
	case OpAddSat16:
		d.pairs(a, b, func(x, y uint32) uint32 { return min(x+y, 0xffff) })
	case OpSubSat16:
		d.pairs(a, b, func(x, y uint32) uint32 { return x - min(x, y) })
	case OpMul16:
		d.pairs(a, b, func(x, y uint32) uint32 { return x * y })
	case OpMulHigh16:
		d.pairs(a, b, func(x, y uint32) uint32 { return x * y >> 16 })
	case OpMulRound16:
		d.pairs(a, b, func(x, y uint32) uint32 { return uint32((int32(int16(x))*int32(int16(y)) + 1<<14) >> 15) })
	case OpMin16:
		d.pairs(a, b, func(x, y uint32) uint32 { return min(x, y) })
	case OpMax16:
		d.pairs(a, b, func(x, y uint32) uint32 { return max(x, y) })
	case OpPack16:
		d.each(func(i int) uint32 {
			return uint32(max(0, min(int32(a[i]), 0xffff))) | uint32(max(0, min(int32(b[i]), 0xffff)))<<16
		})
	case OpShr16:
		d.pairs(a, a, func(x, _ uint32) uint32 { return x >> imm })
	}
}

func (d *vector) computeOther(op Op, a, b, c *vector) {
	switch op {
	case OpMaskAnd:
		d.computeInt(OpAnd, a, b, 0)
	case OpMaskOr:
		d.computeInt(OpOr, a, b, 0)
	case OpMaskXor:
		d.computeInt(OpXor, a, b, 0)
	case OpMaskAndNot:
		d.computeInt(OpAndNot, a, b, 0)
	case OpSelect:
		d.each(func(i int) uint32 { return pick(a[i], b[i], c[i]) })
	case OpSwapX:
		d.each(func(i int) uint32 { return a[i^1] })
	case OpSwapY:
		d.each(func(i int) uint32 { return a[i^(MaxLanes/2)] })
	case OpPermute:
		d.each(func(i int) uint32 { return a[b[i]%MaxLanes] })
	case OpEvens, OpOdds:
		for i := 0; i < MaxLanes; i += 4 {
			j := i + int(op-OpEvens)
			d[i], d[i+1], d[i+2], d[i+3] = a[j], a[j+2], b[j], b[j+2]
		}
	}
}

func pick(mask, x, y uint32) uint32 { return x&mask | y&^mask }

// shuffle relies on ZeroByte being a shift that leaves nothing.
func shuffle(x, pattern uint32) uint32 {
	return x>>(pattern&0xff*8)&0xff | x>>(pattern>>8&0xff*8)&0xff<<8 |
		x>>(pattern>>16&0xff*8)&0xff<<16 | x>>(pattern>>24*8)<<24
}

func toInt(x float64) uint32 {
	if x > math.MinInt32 && x < 1<<31 {
		return uint32(int32(x))
	}
	return 1 << 31
}

// fusedMulAdd rounds x·y + z once. The product is exact in float64. Rounding the sum to float64 and
// then to float32 could go the wrong way at a tie, so an inexact sum is first given an odd last bit.
func fusedMulAdd(x, y, z float32) float32 {
	product, addend := float64(float64(x)*float64(y)), float64(z)
	sum := product + addend
	if bits := math.Float64bits(sum); bits&1 == 0 {
		part := sum - product
		if lost := (product - (sum - part)) + (addend - part); lost > 0 || lost < 0 {
			if lost > 0 == (sum > 0) {
				return float32(math.Float64frombits(bits + 1))
			}
			return float32(math.Float64frombits(bits - 1))
		}
	}
	return float32(sum)
}

// scalarResult defines the operations whose operands and result are scalars.
func scalarResult(in Inst, a, b int) int {
	switch in.Op {
	case OpScalarAdd:
		return a + b
	case OpScalarSub:
		return a - b
	case OpScalarMul:
		return a * b
	case OpScalarAnd:
		return a & b
	case OpScalarShl:
		return a << in.Imm
	default:
		return a >> in.Imm
	}
}
