package pixel

import (
	"math"

	"glint/core/enum"
	"glint/core/mem"
)

// FixedUnit is the value of the lowest bit of a GL_FIXED.
const FixedUnit = 1.0 / (1 << 16)

// ComponentSize returns the size in bytes of one of the types of GL 2.1, table 2.2, a half float or a GL_FIXED.
func ComponentSize(typ enum.Enum) int {
	switch typ {
	case enum.BYTE, enum.UNSIGNED_BYTE:
		return 1
	case enum.SHORT, enum.UNSIGNED_SHORT, enum.HALF_FLOAT, enum.HALF_FLOAT_OES:
		return 2
	case enum.DOUBLE:
		return 8
	}
	return 4
}

// ReadComponent returns the value of one of those types that lies at an address.
func ReadComponent(typ enum.Enum, addr uintptr) float64 {
	switch typ {
	case enum.BYTE:
		return float64(*mem.At[int8](addr))
	case enum.UNSIGNED_BYTE:
		return float64(*mem.At[uint8](addr))
	case enum.SHORT:
		return float64(*mem.At[int16](addr))
	case enum.UNSIGNED_SHORT:
		return float64(*mem.At[uint16](addr))
	case enum.FIXED:
		return float64(*mem.At[int32](addr)) * FixedUnit
	case enum.INT:
		return float64(*mem.At[int32](addr))
	case enum.UNSIGNED_INT:
		return float64(*mem.At[uint32](addr))
	case enum.HALF_FLOAT, enum.HALF_FLOAT_OES:
		return halfValue(*mem.At[uint16](addr))
	case enum.FLOAT:
		return float64(*mem.At[float32](addr))
	}
	return *mem.At[float64](addr)
}

// halfValue returns the number that a half float's bits stand for (ARB_half_float_pixel, 2.1.2).
func halfValue(bits uint16) float64 {
	sign, exponent, fraction := 1-2*float64(bits>>15), int(bits>>10&31), float64(bits&1023)/1024
	switch {
	case exponent == 0:
		return sign * math.Ldexp(fraction, -14)
	case exponent < 31:
		return sign * math.Ldexp(1+fraction, exponent-15)
	case fraction == 0:
		return math.Inf(int(sign))
	}
	return math.NaN()
}
