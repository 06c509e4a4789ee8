package legacy

import (
	"glint/core/glerr"
	"glint/core/mem"
)

// A ResultBuffer is the program's array that selection or feedback fills.
type ResultBuffer[T uint32 | float32] struct {
	Given bool // the program has given one, which may be empty
	Addr  uintptr
	Size  int

	used     int
	overflow bool
}

// Set makes the buffer an array of some size.
func (b *ResultBuffer[T]) Set(size int32, addr uintptr) error {
	switch {
	case size < 0:
		return glerr.Negative("size", int(size))
	case size > 0 && addr == 0:
		return glerr.InvalidValue("buffer is null")
	}
	*b = ResultBuffer[T]{Given: true, Addr: addr, Size: int(size)}
	return nil
}

// write appends as many of the values as fit.
func (b *ResultBuffer[T]) write(values ...T) {
	n := min(len(values), b.Size-b.used)
	copy(mem.Slice[T](b.Addr, b.used+n)[b.used:], values)
	b.used += n
	b.overflow = b.overflow || n < len(values)
}

// rewind returns to the buffer's start. Its result is count, or -1 if values were lost.
func (b *ResultBuffer[T]) rewind(count int) int32 {
	if b.overflow {
		count = -1
	}
	b.used, b.overflow = 0, false
	return int32(count)
}
