package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/mem"
)

// Output is the destination of a query that comes in several types, such as glGetIntegerv and
// glGetFloatv. Its methods convert as GL 2.1, 6.1.2 says. Each writes from the destination's start.
type Output struct {
	addr uintptr
	typ  Enum // BOOL, INT, UNSIGNED_INT, INT64_ARB, UNSIGNED_INT64_ARB, FLOAT or DOUBLE

	measured *int // If it is not nil, nothing is written, and it gets the number of values.
}

func (o Output) put(i int, x float64) {
	if o.measured != nil {
		*o.measured = max(*o.measured, i+1)
	}
	if o.addr == 0 {
		return
	}
	switch o.typ {
	case enum.BOOL:
		mem.Bytes(o.addr, i+1)[i] = byte(boolToInt(x != 0))
	case enum.INT:
		mem.Slice[int32](o.addr, i+1)[i] = roundToInt(x)
	case enum.UNSIGNED_INT:
		mem.Slice[uint32](o.addr, i+1)[i] = uint32(int64(x))
	case enum.INT64_ARB, enum.UNSIGNED_INT64_ARB:
		mem.Slice[int64](o.addr, i+1)[i] = int64(math.Round(x))
	case enum.FLOAT:
		mem.Slice[float32](o.addr, i+1)[i] = float32(x)
	case enum.DOUBLE:
		mem.Slice[float64](o.addr, i+1)[i] = x
	}
}

// Ints writes integers.
func (o Output) Ints(values ...int) {
	for i, x := range values {
		o.put(i, float64(x))
	}
}

// result writes the answer to a query, unless the query has failed, and returns its error.
func (o Output) result(value int, err error) error {
	if err == nil {
		o.Ints(value)
	}
	return err
}

// count writes a number below 2⁶³, or the nearest that the destination can hold.
func (o Output) count(n uint64) {
	switch {
	case o.addr != 0 && (o.typ == enum.INT64_ARB || o.typ == enum.UNSIGNED_INT64_ARB):
		*mem.At[uint64](o.addr) = n
	case o.typ == enum.UNSIGNED_INT:
		o.put(0, float64(min(n, math.MaxUint32)))
	default:
		o.put(0, float64(n))
	}
}

// Name writes the name of an object, which a 32-bit int may not hold.
func (o Output) Name(name uint32) { o.put(0, float64(name)) }

// Enums writes symbolic constants.
func (o Output) Enums(values ...Enum) {
	for i, x := range values {
		o.put(i, float64(x))
	}
}

// Bools writes booleans.
func (o Output) Bools(values ...bool) {
	for i, x := range values {
		o.put(i, float64(boolToInt(x)))
	}
}

// Floats writes numbers that an integer query rounds.
func (o Output) Floats(values ...float32) {
	for i, x := range values {
		o.put(i, float64(x))
	}
}

// Colors writes colour components, normals or depths: an integer query maps [-1, 1] onto its range.
func (o Output) Colors(values ...float32) {
	for i, x := range values {
		if o.typ == enum.INT || o.typ == enum.INT64_ARB {
			o.put(i, math.Trunc((float64(math.MaxUint32*float64(x))-1)/2))
		} else {
			o.put(i, float64(x))
		}
	}
}

// mask writes a bit mask, of which an integer query returns the bits.
func (o Output) mask(bits uint32) {
	if o.typ == enum.INT {
		o.put(0, float64(int32(bits)))
	} else {
		o.put(0, float64(bits))
	}
}

// matrix writes a matrix by columns.
func (o Output) matrix(m matrix) {
	for i := range 16 {
		o.put(i, float64(m[i/4][i%4]))
	}
}

// returnText writes as much of a string as a buffer has room for, with a terminator, and the length of
// that. Without a buffer, the length is the whole string's.
func returnText(text string, bufSize int32, length Output, buffer Pointer) error {
	if bufSize < 0 {
		return negative("bufSize", int(bufSize))
	}
	if buffer != 0 {
		text = text[:min(len(text), max(int(bufSize)-1, 0))]
		copy(mem.Bytes(uintptr(buffer), min(int(bufSize), len(text)+1)), text+"\x00")
	}
	length.Ints(len(text))
	return nil
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}
