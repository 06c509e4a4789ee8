package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/operation"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

func of(t *types.Type) tree.Of { return tree.Of{T: t} }

// expression checks an expression of any type.
func (c *checker) expression(x syntax.Expr) tree.Expr {
	switch x := x.(type) {
	case *syntax.Literal:
		return literal(x.Value)
	case *syntax.Name:
		return usedWhole(c.use(c.variable(*x)))
	case *syntax.Unary:
		return c.unary(x)
	case *syntax.Binary:
		return c.binary(x)
	case *syntax.Conditional:
		return c.conditional(x)
	case *syntax.Index:
		return c.index(x)
	case *syntax.Selector:
		if member := c.blockMember(x); member != nil {
			return usedWhole(member)
		}
		return c.selector(x)
	}
	return c.call(x.(*syntax.Call))
}

// usedWhole notes that every element of a variable can be used, and returns the use.
func usedWhole(x tree.Expr) tree.Expr {
	if use, ok := x.(*tree.Use); ok {
		use.Variable.Reach = max(use.Variable.Reach, use.T.Len)
	}
	return x
}

// value checks an expression that is used whole, which takes a type with a size.
func (c *checker) value(x syntax.Expr) tree.Expr { return checkValue(x, c.expression(x)) }

func checkValue(at syntax.Node, x tree.Expr) tree.Expr {
	if x.Type() == types.Void {
		fail(at, "an expression of type void has no value")
	} else if x.Type().IsUnsized() {
		fail(at, "an array without a size can only be indexed")
	}
	return x
}

func (c *checker) use(v *tree.Variable) tree.Expr {
	if v.Qualifier == tree.Const {
		return &tree.Constant{Of: of(v.Type), Words: v.Value}
	}
	c.named[v] = true
	c.effects.Use(v, false)
	return &tree.Use{Of: of(v.Type), Variable: v}
}

// converts reports whether there is an implicit conversion (GLSL 1.20, 4.1.10).
func (c *checker) converts(from, to *types.Type) bool {
	return c.dialect.Has(dialect.ImplicitConversions) && from.IsInteger() && to == types.Vector(types.FloatKind, from.Rows)
}

// promote converts integers to floats if they meet floats.
func (c *checker) promote(at syntax.Node, x tree.Expr, other *types.Type) tree.Expr {
	if t := x.Type(); c.dialect.Has(dialect.ImplicitConversions) && t.IsInteger() && other.Kind == types.FloatKind {
		return c.apply(at, operation.Convert(t.Kind, other.Kind), types.Vector(other.Kind, t.Rows), x)
	}
	return x
}

// asUnsigned converts a constant int that meets a uint, where that would otherwise be an error. GLSL 4.00 converts
// any int, and shaders in use, such as Blender's, have only ever met compilers that do.
func (c *checker) asUnsigned(at syntax.Node, x tree.Expr, other *types.Type) tree.Expr {
	t := x.Type()
	if t.Kind != types.IntKind || other.Kind != types.UintKind || !allConstant(x) || !c.dialect.Has(dialect.UnsignedFromConstants) {
		return x
	}
	c.log.Warn(at.Position(), "this version of GLSL has no implicit conversion from int to uint")
	return c.apply(at, operation.Convert(t.Kind, other.Kind), types.Vector(other.Kind, t.Rows), x)
}

// convert returns an expression as a type that it must have for some purpose.
func (c *checker) convert(at syntax.Node, x tree.Expr, to *types.Type, purpose string) tree.Expr {
	x = c.asUnsigned(at, c.whereNeeded(at, x, to), to)
	if !x.Type().Equal(to) && !c.converts(x.Type(), to) {
		fail(at, "cannot %s: expected %v, not %v", purpose, to, x.Type())
	}
	return c.promote(at, x, to)
}

var ones = [...]any{types.FloatKind: float32(1), types.IntKind: int32(1), types.UintKind: uint32(1)}

func (c *checker) unary(x *syntax.Unary) tree.Expr {
	c.checkNotReserved(x, x.Op)
	operand := c.value(x.X)
	t := operand.Type()
	if (x.Op == "++" || x.Op == "--") && t.IsNumeric() {
		out := c.assign(x, x.Op[:1], operand, literal(ones[t.Kind]))
		out.YieldsOld = x.Postfix
		return out
	}
	f := operation.Unary(x.Op, t)
	if f == nil {
		fail(x, "operator `%s' does not apply to %v", x.Op, t)
	}
	return c.noteIntReading(c.apply(x, f, t, operand), func(ints []tree.Expr) tree.Expr {
		return c.apply(x, operation.Unary(x.Op, ints[0].Type()), ints[0].Type(), ints...)
	}, operand)
}

func (c *checker) checkNotReserved(at syntax.Node, op string) {
	if c.dialect.Has(dialect.IntegerOperators) {
		return
	}
	switch op {
	case "~", "%", "<<", ">>", "&", "|", "^", "%=", "<<=", ">>=", "&=", "|=", "^=":
		fail(at, "operator `%s' is reserved in GLSL 1.10 and 1.20, and in GLSL ES 1.00", op)
	}
}

func (c *checker) binary(x *syntax.Binary) tree.Expr {
	c.checkNotReserved(x, x.Op)
	if x.Op == "," {
		first, second := c.expression(x.X), c.expression(x.Y)
		if allConstant(first, second) && c.dialect.Has(dialect.ConstantSequences) {
			return second
		} else if second.Type() != types.Void {
			checkValue(x.Y, second)
		}
		return &tree.Sequence{Of: of(second.Type()), First: first, Second: second}
	}
	left, right := c.value(x.X), c.value(x.Y)
	switch x.Op {
	case "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=":
		return c.assign(x, x.Op[:len(x.Op)-1], left, right)
	case "&&":
		return choose(checkBool(x.X, left, "an operand of &&"), checkBool(x.Y, right, "an operand of &&"), literal(false))
	case "||":
		return choose(checkBool(x.X, left, "an operand of ||"), literal(true), checkBool(x.Y, right, "an operand of ||"))
	}
	operate := func(operands []tree.Expr) tree.Expr { return c.fold(x, c.operator(x, x.Op, operands[0], operands[1])) }
	return c.noteIntReading(operate([]tree.Expr{left, right}), operate, left, right)
}

// operator checks a binary operator that evaluates both operands. It fuses a sum with a product only
// where the text has one within the other, so that equal expressions stay equal (GLSL 1.20, 4.6.1).
func (c *checker) operator(at syntax.Node, op string, x, y tree.Expr) *tree.Apply {
	x, y = c.promote(at, x, y.Type()), c.promote(at, y, x.Type())
	f, t := operation.Binary(op, x.Type(), y.Type())
	if f == nil {
		x, y = c.asUnsigned(at, x, y.Type()), c.asUnsigned(at, y, x.Type())
		f, t = operation.Binary(op, x.Type(), y.Type())
	}
	if f == nil {
		fail(at, "operator `%s' does not apply to %v and %v", op, x.Type(), y.Type())
	}
	if x.Type().HasArray {
		c.needs(at, dialect.ArrayValues, "comparing arrays")
	}
	if factors := factorsOf(y); op == "+" && factors != nil {
		return &tree.Apply{Of: of(t), Func: operation.AddProduct, Args: []tree.Expr{x, factors[0], factors[1]}}
	} else if factors := factorsOf(x); op == "+" && factors != nil {
		return &tree.Apply{Of: of(t), Func: operation.ProductAdd, Args: []tree.Expr{factors[0], factors[1], y}}
	}
	product := op == "*" && t.Kind == types.FloatKind && !operation.IsLinearAlgebra(x.Type(), y.Type())
	return &tree.Apply{Of: of(t), Func: f, Args: []tree.Expr{x, y}, Product: product}
}

func factorsOf(x tree.Expr) []tree.Expr {
	if a, ok := x.(*tree.Apply); ok && a.Product {
		return a.Args
	}
	return nil
}

func (c *checker) conditional(x *syntax.Conditional) tree.Expr {
	cond, then, otherwise := c.condition(x.Cond), c.expression(x.Then), c.expression(x.Else)
	then, otherwise = c.promote(x, then, otherwise.Type()), c.promote(x, otherwise, then.Type())
	switch t := then.Type(); {
	case !t.Equal(otherwise.Type()):
		fail(x, "the results of ?: have different types, %v and %v", t, otherwise.Type())
	case t.HasSampler, t.IsUnsized():
		fail(x, "operator ?: does not apply to %v", t)
	case t.Kind == types.ArrayKind:
		c.needs(x, dialect.ArrayValues, "choosing between arrays")
	}
	return choose(cond, then, otherwise)
}

func choose(cond, then, otherwise tree.Expr) tree.Expr {
	switch {
	case !allConstant(cond, then, otherwise):
		return &tree.Conditional{Of: of(then.Type()), Cond: cond, Then: then, Else: otherwise}
	case cond.(*tree.Constant).Words[0] != 0:
		return then
	}
	return otherwise
}
