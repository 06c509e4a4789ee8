package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/operation"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// construct checks a constructor (GLSL 1.20, 5.4).
func (c *checker) construct(x *syntax.Call, t *types.Type, args []tree.Expr) tree.Expr {
	checkSizeOf(x, t)
	switch {
	case t == types.Void || t.HasSampler:
		fail(x, "type %v has no constructor", t)
	case len(args) == 0:
		fail(x, "the constructor of %v needs arguments", t)
	case t.IsBasic():
		c.checkComponents(x, t, typesOf(args))
		return c.apply(x, operation.Construct(t, typesOf(args)), t, args...)
	case t.IsUnsized():
		checkSize(x, len(args), t.Element.Components)
		t = types.ArrayOf(t.Element, len(args))
	}
	if want := max(t.Len, len(t.Fields)); len(args) != want {
		fail(x, "the constructor of %v takes %d arguments, not %d", t, want, len(args))
	}
	purpose := "construct " + t.String()
	for i, arg := range args {
		member := t.Element
		if t.Kind == types.StructKind {
			member = t.Fields[i].Type
		}
		args[i] = c.convert(x.Args[i], arg, member, purpose)
	}
	return c.apply(x, operation.Concatenate, t, args...)
}

// checkComponents checks the arguments for a scalar, vector or matrix (GLSL 1.20, 5.4.2).
func (c *checker) checkComponents(x *syntax.Call, t *types.Type, args []*types.Type) {
	given := 0
	for i, arg := range args {
		switch {
		case !arg.IsBasic():
			fail(x.Args[i], "cannot construct %v from %v", t, arg)
		case given >= t.Components:
			fail(x.Args[i], "too many arguments to construct %v", t)
		case t.IsMatrix() && arg.IsMatrix():
			c.needs(x, dialect.MatrixFromMatrix, "constructing a matrix from a matrix")
			if len(args) > 1 {
				fail(x.Args[i], "a matrix must be the only argument to construct %v", t)
			}
			return
		}
		given += arg.Components
	}
	if given > 1 && given < t.Components {
		fail(x, "%v needs %d components, not %d", t, t.Components, given)
	}
}
