package gl

import (
	"math"

	"glint/core/mem"
)

// Params is the value argument of a command that comes in integer, float, scalar and vector forms,
// such as glLightf, glLighti, glLightfv and glLightiv.
type Params struct {
	values  [4]float64
	integer bool // the form takes integers
	vector  bool // the form takes a pointer, so it may set a parameter that has several values
}

type paramType interface {
	int32 | uint32 | float32 | float64
}

func scalarParams[T paramType](x T) Params {
	_, signed := any(x).(int32)
	_, unsigned := any(x).(uint32)
	return Params{values: [4]float64{float64(x)}, integer: signed || unsigned}
}

// vectorParams reads the four values that start at a word of a command.
func vectorParams[T paramType](a command, word int) Params {
	v := mem.At[[4]T](a.at(word))
	p := scalarParams(v[0])
	p.values[1], p.values[2], p.values[3] = float64(v[1]), float64(v[2]), float64(v[3])
	p.vector = true
	return p
}

// checkVector checks that the command's form can set a parameter that has several values.
func (p Params) checkVector(pname Enum) error {
	if !p.vector {
		return invalidEnum("%v has several values, so it needs the vector form of the command", pname)
	}
	return nil
}

// Float returns the first value.
func (p Params) Float() float32 { return float32(p.values[0]) }

// Int returns the first value, rounded to the nearest integer.
func (p Params) Int() int32 { return roundToInt(p.values[0]) }

// Enum returns the first value as a symbolic constant.
func (p Params) Enum() Enum { return Enum(p.Int()) }

// Bool reports whether the first value is other than zero.
func (p Params) Bool() bool { return p.values[0] != 0 }

// Floats returns all values, with integers converted directly.
func (p Params) Floats() (v [4]float32) {
	for i, x := range p.values {
		v[i] = float32(x)
	}
	return v
}

// Bits returns the bits of all values of a form that takes integers, signed or not.
func (p Params) Bits() (v [4]int32) {
	for i, x := range p.values {
		v[i] = int32(int64(x))
	}
	return v
}

// Color returns all values, with the range of integers mapped onto [-1, 1] (GL 2.1, table 2.9).
func (p Params) Color() (v [4]float32) {
	if !p.integer {
		return p.Floats()
	}
	for i, x := range p.values {
		v[i] = float32((2*x + 1) / math.MaxUint32)
	}
	return v
}

// roundToInt returns the nearest int32, and 0 for NaN.
func roundToInt(x float64) int32 {
	if math.IsNaN(x) {
		return 0
	}
	return int32(max(math.MinInt32, min(math.MaxInt32, math.Round(x))))
}
