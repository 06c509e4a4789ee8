package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// typeNamed returns the type that a name means, or nil.
func (c *checker) typeNamed(name syntax.Name) *types.Type {
	if t := types.Named(name.Text, c.dialect); t != nil {
		c.nameNeeds(name, t.Needs, name.Text)
		return t
	}
	if sym := c.lookup(name.Text, asType); sym != nil {
		return sym.structure
	}
	return c.builtinStructure(name.Text)
}

// specifiedType returns the type that is written, and declares the structure that it defines, if any.
func (c *checker) specifiedType(spec syntax.Type) (t *types.Type) {
	name := syntax.Name{At: spec.At, Text: spec.Name}
	if spec.Fields != nil {
		t = c.structure(name, spec.Fields)
	} else if t = c.typeNamed(name); t == nil {
		fail(spec, "`%s' is not a type", spec.Name)
	}
	if spec.Precision != "" && !takesPrecision(t) {
		fail(spec, "type %v cannot have a precision", t)
	}
	if spec.Array != nil {
		c.needs(spec.Array, dialect.ArrayTypes, "a size after a type")
	}
	return c.withBrackets(t, spec.Array)
}

func isIntegerScalar(t *types.Type) bool { return t == types.Int || t == types.Uint }

// withBrackets returns an array of a type, or if there are no brackets, the type (GLSL 1.20, 4.1.9).
func (c *checker) withBrackets(element *types.Type, b *syntax.Brackets) *types.Type {
	switch {
	case b == nil:
		return element
	case element.Kind == types.ArrayKind:
		fail(b, "arrays of arrays are not allowed")
	case element == types.Void:
		fail(b, "arrays of void are not allowed")
	case b.Size == nil:
		return types.ArrayOf(element, 0)
	}
	size, isConstant := c.value(b.Size).(*tree.Constant)
	if list, ok := b.Size.(*syntax.Binary); ok && list.Op == "," && !list.Parenthesized || !isConstant || !isIntegerScalar(size.T) {
		fail(b.Size, "an array's size must be a constant expression of type int")
	}
	length := int(int32(size.Words[0]))
	if length <= 0 {
		fail(b.Size, "an array's size must be greater than zero, not %d", length)
	}
	checkTypeSize(b, length, element.Components)
	return types.ArrayOf(element, length)
}

// checkSize rejects a variable or a value that has too many components, given as a product.
func checkSize(at syntax.Node, count, components int) {
	if count > limits.VariableComponents/max(components, 1) {
		fail(at, "the value exceeds the limit of %d components", limits.VariableComponents)
	}
}

// checkTypeSize is checkSize for a type, which may never have a value.
func checkTypeSize(at syntax.Node, count, components int) {
	if count > limits.TypeComponents/components {
		fail(at, "the type exceeds the limit of %d components", limits.TypeComponents)
	}
}

// checkSizeOf is checkSize for a value of some type, which has at least one element if it is an array.
func checkSizeOf(at syntax.Node, t *types.Type) *types.Type {
	element, length := t.Elements()
	checkSize(at, max(length, 1), element.Components)
	return t
}

// structure defines a structure (GLSL 1.20, 4.1.8).
func (c *checker) structure(name syntax.Name, members []*syntax.Declaration) *types.Type {
	var fields []types.Field
	taken, components := map[string]bool{}, 0
	for _, member := range members {
		if member.Type.Fields != nil && !c.dialect.Has(dialect.NestedStructures) {
			fail(member, "a structure cannot be defined within another")
		}
		base := c.specifiedType(member.Type)
		for _, d := range member.Names {
			t := c.withBrackets(base, d.Array)
			checkComplete(d.Name, t, "field")
			if taken[d.Text] {
				fail(d, "the structure already has a field `%s'", d.Text)
			}
			components += t.Components
			checkTypeSize(d, 1, components)
			fields = append(fields, types.Field{Name: d.Text, Type: t, Precision: c.precision(member.Type, t)})
			taken[d.Text] = true
		}
	}
	t := types.NewStruct(name.Text, fields)
	if t.Depth > limits.Nesting {
		fail(name, "structures exceed the nesting limit of %d", limits.Nesting)
	}
	if name.Text != "" {
		c.claim(name, asType).structure = t
	}
	return t
}

// checkComplete rejects a field or parameter whose type has no size.
func checkComplete(name syntax.Name, t *types.Type, what string) {
	if t.Components == 0 {
		fail(name, "%s `%s' cannot have type %v", what, name.Text, t)
	}
}
