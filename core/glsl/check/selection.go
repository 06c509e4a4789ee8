package check

import (
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// index checks a subscript (GLSL 1.20, 5.5 to 5.7).
func (c *checker) index(x *syntax.Index) tree.Expr {
	base, index := c.indexed(x.X), c.subscript(x)
	element, length := base.Type().Indexed()
	if element == nil {
		fail(x, "a value of type %v cannot be indexed", base.Type())
	}
	k, isConstant := index.(*tree.Constant)
	if !isConstant {
		return c.dynamicIndex(x, base, index)
	}
	i := int(int32(k.Words[0]))
	if i < 0 || i >= length && length > 0 {
		fail(x.Index, "index %d is out of range for %v", i, base.Type())
	}
	if use, ok := base.(*tree.Use); ok {
		checkSize(x, min(i, limits.VariableComponents)+1, element.Components)
		use.Variable.Reach = max(use.Variable.Reach, i+1)
		checkBuiltinLength(x, use.Variable)
	}
	return part(base, i)
}

// subscript checks what stands between the brackets.
func (c *checker) subscript(x *syntax.Index) tree.Expr {
	if x.Index == nil {
		fail(x, "expected an index between the brackets")
	}
	index := c.whereNeeded(x, c.value(x.Index), types.Int)
	if !isIntegerScalar(index.Type()) {
		fail(x.Index, "an index must have type int, not %v", index.Type())
	}
	return index
}

// indexed checks an expression that has a subscript, and so does not use all of an array.
func (c *checker) indexed(x syntax.Expr) tree.Expr {
	switch x := x.(type) {
	case *syntax.Name:
		return c.use(c.variable(*x))
	case *syntax.Selector:
		if member := c.blockMember(x); member != nil {
			return member
		}
	}
	return c.expression(x)
}

func (c *checker) dynamicIndex(at syntax.Node, base, index tree.Expr) tree.Expr {
	element, length := base.Type().Indexed()
	if length == 0 {
		fail(at, "an array without a size needs a constant index")
	}
	if element.Kind == types.SamplerKind && c.dialect.Has(dialect.ConstantSamplerIndices) {
		fail(at, "an array of samplers needs a constant index")
	}
	if use, ok := base.(*tree.Use); ok && use.Variable.Qualifier == tree.FragmentOutput && use.T.HasArray && c.dialect.Has(dialect.ConstantOutputIndices) {
		fail(at, "an array of outputs needs a constant index")
	}
	if k, ok := base.(*tree.Constant); ok {
		base = c.table(k)
	}
	if v := root(base); v != nil {
		v.Dynamic = true
	}
	if use, ok := base.(*tree.Use); ok {
		use.Variable.Reach = length
	}
	c.effects.Weight += element.Components
	return &tree.Index{Of: of(element), X: base, Index: index}
}

// part returns field i of a structure, or what the constant subscript i selects.
func part(x tree.Expr, i int) tree.Expr {
	t, first := x.Type().Member(i)
	if k, ok := x.(*tree.Constant); ok {
		return &tree.Constant{Of: of(t), Words: k.Words[first:][:t.Components]}
	}
	return &tree.Part{Of: of(t), X: x, Index: i}
}

// selector checks a field or a swizzle.
func (c *checker) selector(x *syntax.Selector) tree.Expr {
	base := c.value(x.X)
	t := base.Type()
	if t.IsVector() {
		return swizzle(base, components(x, t))
	}
	field, found := t.FieldIndex(x.Name)
	if !found {
		fail(x, "type %v has no field `%s'", t, x.Name)
	}
	return part(base, field)
}

// components returns the components of a vector that a swizzle names (GLSL 1.20, 5.5).
func components(x *syntax.Selector, t *types.Type) (list []int) {
	for _, set := range []string{"xyzw", "rgba", "stpq"} {
		if len(x.Name) <= 4 && strings.Trim(x.Name, set[:t.Rows]) == "" {
			for _, letter := range x.Name {
				list = append(list, strings.IndexRune(set, letter))
			}
			return list
		}
	}
	fail(x, "`%s' is not a valid swizzle of %v", x.Name, t)
	return nil
}

func swizzle(x tree.Expr, components []int) tree.Expr {
	t := types.Vector(x.Type().Kind, len(components))
	k, isConstant := x.(*tree.Constant)
	if !isConstant {
		return &tree.Swizzle{Of: of(t), X: x, Components: components}
	}
	out := &tree.Constant{Of: of(t)}
	for _, i := range components {
		out.Words = append(out.Words, k.Words[i])
	}
	return out
}
