package gl

import (
	"glint/core/mem"
)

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
