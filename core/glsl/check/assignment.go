package check

import (
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// assign checks "target op= x", where op may be empty (GLSL 1.20, 5.8).
func (c *checker) assign(at syntax.Node, op string, target, x tree.Expr) *tree.Assign {
	c.write(at, target)
	t := target.Type()
	if t.Kind == types.ArrayKind || t.HasArray && !c.dialect.Has(dialect.ArrayResults) {
		c.needs(at, dialect.ArrayValues, "assigning an array")
	}
	if op == "" {
		return &tree.Assign{Of: of(t), Target: target, Args: []tree.Expr{c.convert(at, x, t, "assign")}}
	}
	result := c.operator(at, op, target, c.whereNeeded(at, x, t))
	if result.T != t {
		fail(at, "cannot assign: expected %v, not %v", t, result.T)
	}
	c.effects.Weight += t.Components
	return &tree.Assign{Of: of(t), Target: target, Func: result.Func, Args: result.Args[1:]}
}

func assignTo(v *tree.Variable, x tree.Expr) *tree.Assign {
	return &tree.Assign{Of: of(v.Type), Target: &tree.Use{Of: of(v.Type), Variable: v}, Args: []tree.Expr{x}}
}

// whole returns the expression that another is a part of, or nil.
func whole(x tree.Expr) tree.Expr {
	switch x := x.(type) {
	case *tree.Part:
		return x.X
	case *tree.Index:
		return x.X
	case *tree.Swizzle:
		return x.X
	}
	return nil
}

// root returns the variable that an expression names a part of, or nil.
func root(x tree.Expr) *tree.Variable {
	for ; x != nil; x = whole(x) {
		if use, ok := x.(*tree.Use); ok {
			return use.Variable
		}
	}
	return nil
}

// write checks that an expression is an l-value, and notes that it is written.
func (c *checker) write(at syntax.Node, target tree.Expr) {
	for x := target; x != nil; x = whole(x) {
		if s, ok := x.(*tree.Swizzle); ok && len(slices.Compact(slices.Sorted(slices.Values(s.Components)))) < len(s.Components) {
			fail(at, "cannot write to a swizzle that repeats a component")
		}
	}
	switch v := root(target); {
	case v == nil:
		fail(at, "cannot write to a constant or to the result of an expression")
	case isReadOnly(v):
		fail(at, "%v `%s' is read-only", v.Qualifier, v.Name)
	case target.Type().HasSampler:
		fail(at, "cannot write to a sampler")
	default:
		c.checkColorOutputs(at, v)
		c.effects.Use(v, true)
	}
}

func isReadOnly(v *tree.Variable) bool {
	switch v.Qualifier {
	case tree.Const, tree.ConstIn, tree.Attribute, tree.Uniform, tree.VaryingIn:
		return true
	}
	return false
}
