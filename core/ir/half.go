package ir

import "math"

// HalfAt returns the 16-bit float in x's low or high half, for a shift of 0 or 16. A NaN becomes a quiet one.
func (x Int) HalfAt(shift int) Float { return Float{x.withImm(OpFromHalf, shift)} }

// ToHalf returns the bits of the nearest 16-bit float, or of the even one in a tie. What is too great becomes infinite.
func (x Float) ToHalf() Int { return Int{x.unary(OpToHalf)} }

const (
	// A half has an exponent bias of 15 and 10 bits of mantissa, and a float32 127 and 23. Shifted so that the
	// mantissas line up, a half read as a float32 is too small by halfScale, subnormal or not.
	halfShift = 23 - 10
	halfScale = 1 << (127 - 15)

	halfInfinity, floatInfinity = 0x7c00, 0x7f800000
	quietNaN                    = floatInfinity | 1<<22
)

// fromHalf defines OpFromHalf.
func fromHalf(half uint32) uint32 {
	sign, size := half>>15<<31, half&0x7fff
	switch {
	case size > halfInfinity:
		return sign | quietNaN | size<<halfShift
	case size == halfInfinity:
		return sign | floatInfinity
	}
	return sign | math.Float32bits(math.Float32frombits(size<<halfShift)*halfScale)
}

// toHalf defines OpToHalf.
func toHalf(bits uint32) uint32 {
	sign, size := bits>>31<<15, bits&^(1<<31)
	switch x := math.Float32frombits(size); {
	case size > floatInfinity:
		return sign | (size|quietNaN)>>halfShift&0x7fff
	case x < 0x1p-14: // a subnormal half counts units of 2⁻²⁴
		return sign | uint32(math.RoundToEven(float64(x)*0x1p24))
	}
	aligned := size - (127-15)<<23
	return sign | min((aligned+1<<(halfShift-1)-1+aligned>>halfShift&1)>>halfShift, halfInfinity)
}
