package winsys

import (
	"maps"
	"slices"

	"glint/core/mem"
)

// Attributes are the named values that describe a config, or that a program asks for.
type Attributes map[int32]int32

// maxAttributes is several times what a valid list needs. It stops the reading of one that has no end.
const maxAttributes = 128

// ReadAttributes reads a C array of names and values that ends with the name end. The array may be
// null. Of two values for one name, the later counts.
func ReadAttributes[T int32 | int | float32](list uintptr, end int32) Attributes {
	a := Attributes{}
	for i := 0; i < maxAttributes && list != 0 && *mem.At[T](list) != T(end); i++ {
		pair := mem.At[[2]T](list)
		list += uintptr(mem.SizeOf[[2]T]())
		a[int32(pair[0])] = int32(pair[1])
	}
	return a
}

// Over returns the defaults overridden by a's values, and reports whether each of a's names has a default.
func (a Attributes) Over(defaults Attributes) (Attributes, bool) {
	merged := maps.Clone(defaults)
	maps.Copy(merged, a)
	return merged, len(merged) == len(defaults)
}

// Absent lists attributes of extensions that Glint lacks. A program may name one with a value that asks for
// nothing: 0, DontCare, or one of those listed.
type Absent map[int32][]int32

// Without returns the attributes other than those that ask nothing of an absent extension.
func (a Attributes) Without(absent Absent) Attributes {
	rest := maps.Clone(a)
	maps.DeleteFunc(rest, func(name, value int32) bool {
		harmless, listed := absent[name]
		return listed && (value == 0 || value == DontCare || slices.Contains(harmless, value))
	})
	return rest
}

// Zero adds attributes whose value is 0.
func (a Attributes) Zero(names ...int32) {
	for _, name := range names {
		a[name] = 0
	}
}

// Take removes an attribute, and returns its value, or initial if it is absent.
func (a Attributes) Take(name, initial int32) int32 {
	value, present := a[name]
	if !present {
		return initial
	}
	delete(a, name)
	return value
}

// Flag returns a boolean's value as an attribute.
func Flag(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// Store writes a result through a pointer that may be null.
func Store[T any](addr uintptr, value T) {
	if addr != 0 {
		*mem.At[T](addr) = value
	}
}
