package gl

import (
	"glint/core/enum"
	"glint/core/mem"
)

// componentSize returns the size in bytes of one of the types of GL 2.1, table 2.2.
func componentSize(typ Enum) int {
	switch typ {
	case enum.BYTE, enum.UNSIGNED_BYTE:
		return 1
	case enum.SHORT, enum.UNSIGNED_SHORT:
		return 2
	case enum.DOUBLE:
		return 8
	}
	return 4
}

// readNumber returns the number of a given type at an address.
func readNumber(typ Enum, addr uintptr) float64 {
	switch typ {
	case enum.BYTE:
		return float64(*mem.At[int8](addr))
	case enum.UNSIGNED_BYTE:
		return float64(*mem.At[uint8](addr))
	case enum.SHORT:
		return float64(*mem.At[int16](addr))
	case enum.UNSIGNED_SHORT:
		return float64(*mem.At[uint16](addr))
	case enum.INT:
		return float64(*mem.At[int32](addr))
	case enum.UNSIGNED_INT:
		return float64(*mem.At[uint32](addr))
	case enum.FLOAT:
		return float64(*mem.At[float32](addr))
	}
	return *mem.At[float64](addr)
}

// nth returns an element of the array that a command points to, or 0 if the pointer is null.
func nth[T int32 | Pointer](array Pointer, i int) T {
	if array == 0 {
		return 0
	}
	return mem.Slice[T](uintptr(array), i+1)[i]
}

// writePointer gives a query's pointer to the program.
func writePointer(destination, value Pointer) {
	if destination != 0 {
		*mem.At[Pointer](uintptr(destination)) = value
	}
}
