// Package operation defines the operators, constructors and built-in functions of GLSL: which types each
// takes, and the IR that it stands for. It may import types and what that imports, ir and pixel.
//
// The checker evaluates a constant expression by running the same Func on constants, which the IR builder
// folds. So an expression has one value, whether or not it is constant.
package operation

import (
	"glint/core/glsl/types"
	"glint/core/ir"
)

// A Value is the components of a value of any type. An integer or a bool is the Bits of its ir.Float.
// Values are shared, so none is ever changed.
type Value []ir.Float

// A Func computes a value from its operands alone.
type Func func(args ...Value) Value

// Constant returns the value whose components have the given bits.
func Constant(b *ir.Builder, words []uint32) Value {
	return generate(len(words), func(i int) ir.Float { return b.Uint(words[i]).AsFloat() })
}

// Zero returns the value whose components are all zero.
func Zero(b *ir.Builder, components int) Value {
	zero := b.Float(0)
	return generate(components, func(int) ir.Float { return zero })
}

// Truth returns the lanes where a bool is true.
func Truth(x ir.Float) ir.Mask { return x.Bits().Is(1) }

// Bool returns the bool that is true where m holds.
func Bool(m ir.Mask) ir.Float { return m.ToInt().AsFloat() }

// Where returns v where m holds, and w elsewhere.
func (v Value) Where(m ir.Mask, w Value) Value {
	return generate(len(v), func(i int) ir.Float { return ir.Select(m, v[i], w[i]) })
}

// at returns a component, where a scalar stands for any number of them.
func (v Value) at(i int) ir.Float { return v[min(i, len(v)-1)] }

func generate(n int, component func(i int) ir.Float) Value {
	v := make(Value, n)
	for i := range v {
		v[i] = component(i)
	}
	return v
}

// each1, each2 and each3 make a Func that works on each component by itself.
func each1(f func(x ir.Float) ir.Float) Func {
	return func(a ...Value) Value { return generate(len(a[0]), func(i int) ir.Float { return f(a[0][i]) }) }
}

func each2(f func(x, y ir.Float) ir.Float) Func {
	return func(a ...Value) Value {
		return generate(max(len(a[0]), len(a[1])), func(i int) ir.Float { return f(a[0].at(i), a[1].at(i)) })
	}
}

func each3(f func(x, y, z ir.Float) ir.Float) Func {
	return func(a ...Value) Value {
		return generate(max(len(a[0]), len(a[1]), len(a[2])), func(i int) ir.Float { return f(a[0].at(i), a[1].at(i), a[2].at(i)) })
	}
}

// onInts makes an operation on ints work on the components of Values.
func onInts[T any](f func(x, y ir.Int) T) func(x, y ir.Float) T {
	return func(x, y ir.Float) T { return f(x.Bits(), y.Bits()) }
}

// Convert returns the Func that converts components from one kind to another (GLSL 1.20, 5.4.1).
func Convert(from, to types.Kind) Func {
	return each1(func(x ir.Float) ir.Float {
		b := x.Builder()
		switch {
		case from == to:
			return x
		case to == types.BoolKind:
			return Bool(comparisons["!="].of(from)(x, b.Float(0)))
		case from != types.FloatKind && to != types.FloatKind:
			return x
		case to == types.IntKind:
			return x.TruncToInt().AsFloat()
		case to == types.UintKind:
			return truncToUint(x).AsFloat()
		case from == types.UintKind:
			return x.Bits().UnsignedToFloat()
		case from == types.BoolKind:
			return ir.Select(Truth(x), b.Float(1), b.Float(0))
		}
		return x.Bits().ToFloat()
	})
}
