package operation

import (
	"glint/core/glsl/types"
	"glint/core/ir"
)

// An overloaded is an operation in its forms for floats, ints and uints. Bools count as ints.
type overloaded[T any] struct{ floats, ints, uints func(x, y ir.Float) T }

// of returns the form for a kind, or nil if there is none.
func (o overloaded[T]) of(kind types.Kind) func(x, y ir.Float) T {
	switch kind {
	case types.FloatKind:
		return o.floats
	case types.UintKind:
		return o.uints
	}
	return o.ints
}

func intArithmetic(f func(x, y ir.Int) ir.Int) func(x, y ir.Float) ir.Float {
	return func(x, y ir.Float) ir.Float { return onInts(f)(x, y).AsFloat() }
}

var arithmetic = map[string]overloaded[ir.Float]{
	"+": {ir.Float.Add, intArithmetic(ir.Int.Add), intArithmetic(ir.Int.Add)},
	"-": {ir.Float.Sub, intArithmetic(ir.Int.Sub), intArithmetic(ir.Int.Sub)},
	"*": {ir.Float.Mul, intArithmetic(ir.Int.Mul), intArithmetic(ir.Int.Mul)},
	"/": {ir.Float.Div, intArithmetic(ir.Int.Div), intArithmetic(divideUnsigned)},
	"%": {nil, intArithmetic(remainder(ir.Int.Div)), intArithmetic(remainder(divideUnsigned))},
	"&": {nil, intArithmetic(ir.Int.And), intArithmetic(ir.Int.And)},
	"|": {nil, intArithmetic(ir.Int.Or), intArithmetic(ir.Int.Or)},
	"^": {nil, intArithmetic(ir.Int.Xor), intArithmetic(ir.Int.Xor)},
}

// shifts go by the kind of their first operand.
var shifts = map[string]overloaded[ir.Float]{
	"<<": {nil, shift(ir.Int.Shl, ir.Int.ShlBy), shift(ir.Int.Shl, ir.Int.ShlBy)},
	">>": {nil, shift(ir.Int.Sar, sarBy), shift(ir.Int.Shr, ir.Int.ShrBy)},
}

var comparisons = map[string]overloaded[ir.Mask]{
	"<":  {ir.Float.Lt, onInts(ir.Int.Lt), onInts(unsigned(ir.Int.Lt))},
	"<=": {ir.Float.Le, onInts(ir.Int.Le), onInts(unsigned(ir.Int.Le))},
	">":  {ir.Float.Gt, onInts(ir.Int.Gt), onInts(unsigned(ir.Int.Gt))},
	">=": {ir.Float.Ge, onInts(ir.Int.Ge), onInts(unsigned(ir.Int.Ge))},
	"==": {ir.Float.Eq, onInts(ir.Int.Eq), onInts(ir.Int.Eq)},
	"!=": {ir.Float.Ne, onInts(ir.Int.Ne), onInts(ir.Int.Ne)},
}

// compare returns the Func that compares each pair of components.
func compare(op string, kind types.Kind) Func {
	holds := comparisons[op].of(kind)
	return each2(func(x, y ir.Float) ir.Float { return Bool(holds(x, y)) })
}

var not = each1(func(x ir.Float) ir.Float { return Bool(Truth(x).Not()) })

// Unary returns the Func of "+", "-", "~" or "!" for a type, or nil if it has none (GLSL 1.20, 5.9).
func Unary(op string, t *types.Type) Func {
	switch {
	case op == "!" && t == types.Bool:
		return not
	case op == "+" && t.IsNumeric():
		return Concatenate
	case op == "-" && t.Kind == types.FloatKind:
		return each1(ir.Float.Neg)
	case op == "~" && t.IsInteger():
		return each1(func(x ir.Float) ir.Float { return x.Bits().Not().AsFloat() })
	case op == "-" && t.IsInteger():
		return each1(func(x ir.Float) ir.Float { return x.Builder().Int(0).Sub(x.Bits()).AsFloat() })
	}
	return nil
}

// Binary returns the Func and the result of an operator that always evaluates both operands, or nil if it
// does not apply to their types (GLSL 1.20, 5.9).
func Binary(op string, x, y *types.Type) (Func, *types.Type) {
	scalar, shifted := arithmetic[op].of(x.Kind), shifts[op].of(x.Kind)
	_, isComparison := comparisons[op]
	switch {
	case op == "==" || op == "!=":
		if x.Equal(y) && !x.HasSampler {
			return equality(op == "==", x), types.Bool
		}
	case op == "^^" && x == types.Bool && y == types.Bool:
		return each2(func(x, y ir.Float) ir.Float { return Bool(Truth(x).Xor(Truth(y))) }), types.Bool
	case shifted != nil && x.IsInteger() && y.IsInteger() && (y.IsScalar() || x.Rows == y.Rows):
		return each2(shifted), x
	case !x.IsNumeric() || x.Kind != y.Kind:
	case isComparison && x.IsScalar() && y.IsScalar():
		return compare(op, x.Kind), types.Bool
	case op == "*" && IsLinearAlgebra(x, y):
		return product(x, y)
	case scalar != nil && (x == y || y.IsScalar()):
		return each2(scalar), x
	case scalar != nil && x.IsScalar():
		return each2(scalar), y
	}
	return nil, nil
}

// AddProduct and ProductAdd are x + y·z and x·y + z for each component of floats, rounded once.
var (
	AddProduct = each3(func(x, y, z ir.Float) ir.Float { return y.MulAdd(z, x) })
	ProductAdd = each3(ir.Float.MulAdd)
)

func equality(equal bool, t *types.Type) Func {
	return func(a ...Value) Value {
		b := a[0][0].Builder()
		same := b.Bool(true)
		for i, kind := range t.Kinds(nil) {
			same = same.And(comparisons["=="].of(kind)(a[0][i], a[1][i]))
		}
		return Value{Bool(same.Xor(b.Bool(!equal)))}
	}
}

// IsLinearAlgebra reports whether multiplying two types is other than by components.
func IsLinearAlgebra(x, y *types.Type) bool {
	return x.IsMatrix() && !y.IsScalar() || y.IsMatrix() && !x.IsScalar()
}

// product multiplies a matrix by a matrix or a vector (GLSL 1.20, 5.10).
func product(x, y *types.Type) (Func, *types.Type) {
	rows, inner := x.Rows, x.Columns
	if x.IsVector() {
		rows, inner = 1, x.Rows
	}
	if inner != y.Rows {
		return nil, nil
	}
	return func(a ...Value) Value {
		return generate(rows*y.Columns, func(i int) ir.Float {
			row, column := a[0][i%rows:], a[1][i/rows*inner:]
			// The order is that of ir.Mat4.Transform, so that ftransform matches fixed function exactly.
			sum := row[(inner-1)*rows].Mul(column[inner-1])
			for k := range inner - 1 {
				sum = row[k*rows].MulAdd(column[k], sum)
			}
			return sum
		})
	}, types.Matrix(y.Columns, rows)
}
