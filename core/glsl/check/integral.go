package check

import (
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/operation"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// Shaders in use expect abs, sign, min, max and clamp of ints to give an int, as in later versions. But where there are
// implicit conversions, such a call already has a meaning, as a float, and keeps it. So the checker also works out its
// reading as an int, and that of arithmetic on it, and takes that only where a float would be an error.

// asInts returns the operands' readings as ints, or nil unless all have one.
func (c *checker) asInts(operands ...tree.Expr) []tree.Expr {
	ints := slices.Clone(operands)
	for i, x := range operands {
		if x.Type().Kind != types.IntKind {
			ints[i] = c.integral[x]
		}
		if ints[i] == nil {
			return nil
		}
	}
	return ints
}

// intFunction checks a call of a built-in function that later versions have for its operands, if they are ints.
// It returns nil for any other, in those versions, and in GLSL ES.
func (c *checker) intFunction(x *syntax.Call, name string, args []tree.Expr) tree.Expr {
	if c.dialect.Has(dialect.IntegerFunctions) || c.dialect.Has(dialect.Embedded) {
		return nil
	}
	ints := c.asInts(args...)
	f := operation.IntFunction(name, typesOf(ints))
	if f == nil {
		return nil
	}
	exact := c.apply(x, f, ints[0].Type(), ints...)
	var asFloat tree.Expr
	if slices.Equal(ints, args) {
		asFloat = c.promote(x, exact, types.Float)
	} else {
		asFloat = c.callBuiltin(x, name, args)
	}
	if asFloat == exact {
		c.log.Warn(x.Position(), "`%s' takes floats in this version of GLSL", name)
	} else {
		c.integral[asFloat] = exact
	}
	return asFloat
}

// noteIntReading returns the result of an operator, and gives it a reading as an int if it is a float whose operands all
// have one.
func (c *checker) noteIntReading(result tree.Expr, asInt func(operands []tree.Expr) tree.Expr, operands ...tree.Expr) tree.Expr {
	if len(c.integral) > 0 && result.Type().Kind == types.FloatKind {
		if ints := c.asInts(operands...); ints != nil {
			c.integral[result] = asInt(ints)
		}
	}
	return result
}

// readsAs reports whether an expression has a reading as an int, of some type.
func (c *checker) readsAs(x tree.Expr, t *types.Type) bool {
	exact := c.integral[x]
	return exact != nil && exact.Type() == t
}

// whereNeeded returns the reading of an expression that suits a use which needs some type.
func (c *checker) whereNeeded(at syntax.Node, x tree.Expr, t *types.Type) tree.Expr {
	if exact := c.integral[x]; exact != nil && t.Kind == types.IntKind {
		c.log.Warn(at.Position(), "built-in functions give floats in this version of GLSL")
		return exact
	}
	return x
}
