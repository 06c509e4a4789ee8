// Package types describes the types of GLSL (GLSL 1.20, 4.1). It may import dialect, enum, pixel and texture.
//
// A value of any type is a sequence of scalar components: those of its columns, elements or fields, in
// their order. A bool is 0 or 1. Where the components lie in memory is the business of package layout.
package types

import (
	"fmt"
	"slices"

	"glint/core/enum"
	"glint/core/glsl/dialect"
	"glint/core/texture"
)

// A Kind is what a type's components are, or how it is put together.
type Kind uint8

// The kinds.
const (
	FloatKind Kind = iota
	IntKind
	UintKind
	BoolKind
	SamplerKind
	VoidKind
	ArrayKind
	StructKind
)

// A Type is a type. It never changes. Only arrays can be equal without being the same *Type.
type Type struct {
	Kind          Kind
	Name          string          // empty for an array, or a structure without a name
	Enum          enum.Enum       // as the GL reports it
	Columns, Rows int             // a vector is one column
	Components    int             // scalars in a value
	Needs         dialect.Feature // for a shader to use it
	Depth         int             // of arrays and structures within each other

	Element *Type
	Len     int // of an array, or 0 if it has no size
	Fields  []Field
	byName  map[string]int // the index of each field

	Target     texture.Target
	Shadow     bool
	Texel      Kind // of the components that a sampler returns
	HasSampler bool // it is a sampler, or holds one
	HasArray   bool // it is an array, or holds one

	innerKinds  uint8 // a bit for the kind of each element or field within it
	innerMatrix bool  // one of those is a matrix
}

// A Field is a member of a structure.
type Field struct {
	Name      string
	Type      *Type
	Precision string // in GLSL ES
	First     int    // the number of components that come before it
}

// ArrayOf returns an array type. A length of 0 gives one without a size.
func ArrayOf(element *Type, length int) *Type {
	return &Type{
		Kind: ArrayKind, Element: element, Len: length, Components: length * element.Components, Depth: element.Depth + 1,
		HasSampler: element.HasSampler, HasArray: true, innerKinds: element.heldKinds(), innerMatrix: element.HoldsMatrix(),
	}
}

// NewStruct returns a new structure type, and sets the fields' First.
func NewStruct(name string, fields []Field) *Type {
	t := &Type{Kind: StructKind, Name: name, Fields: fields, byName: map[string]int{}}
	for i, f := range fields {
		fields[i].First = t.Components
		t.byName[f.Name] = i
		t.Components += f.Type.Components
		t.Depth = max(t.Depth, f.Type.Depth+1)
		t.HasSampler = t.HasSampler || f.Type.HasSampler
		t.HasArray = t.HasArray || f.Type.HasArray
		t.innerKinds |= f.Type.heldKinds()
		t.innerMatrix = t.innerMatrix || f.Type.HoldsMatrix()
	}
	return t
}

// FieldIndex returns the index of the field with a name, and whether there is one.
func (t *Type) FieldIndex(name string) (index int, found bool) {
	index, found = t.byName[name]
	return index, found
}

// Member returns the type of a structure's field i, or of what the subscript i selects in another type,
// with the number of components that come before it.
func (t *Type) Member(i int) (member *Type, first int) {
	if t.Kind == StructKind {
		return t.Fields[i].Type, t.Fields[i].First
	}
	member, _ = t.Indexed()
	return member, i * member.Components
}

func (t *Type) String() string {
	switch {
	case t.IsUnsized():
		return t.Element.String() + "[]"
	case t.Kind == ArrayKind:
		return fmt.Sprintf("%v[%d]", t.Element, t.Len)
	case t.Name == "":
		return "struct"
	}
	return t.Name
}

// IsBasic reports whether the type is a scalar, a vector or a matrix.
func (t *Type) IsBasic() bool { return t.Kind <= BoolKind }

// IsNumeric reports whether the type is a scalar, vector or matrix of floats or integers.
func (t *Type) IsNumeric() bool { return t.Kind <= UintKind }

// IsInteger reports whether the type is a scalar or vector of ints or uints.
func (t *Type) IsInteger() bool { return t.Kind == IntKind || t.Kind == UintKind }

// IsScalar reports whether the type is float, int, uint or bool.
func (t *Type) IsScalar() bool { return t.IsBasic() && t.Components == 1 }

// IsVector reports whether the type is a vector.
func (t *Type) IsVector() bool { return t.Columns == 1 && t.Rows > 1 }

// IsMatrix reports whether the type is a matrix.
func (t *Type) IsMatrix() bool { return t.Columns > 1 }

// IsUnsized reports whether the type is an array without a size.
func (t *Type) IsUnsized() bool { return t.Kind == ArrayKind && t.Len == 0 }

// Indexed returns what a subscript selects and how many such there are, or nil if it takes no subscript.
func (t *Type) Indexed() (element *Type, length int) {
	switch {
	case t.IsMatrix():
		return Vector(FloatKind, t.Rows), t.Columns
	case t.IsVector():
		return Vector(t.Kind, 1), t.Rows
	}
	return t.Element, t.Len
}

// Equal reports whether two types of one shader are the same.
func (t *Type) Equal(u *Type) bool {
	return t == u || t.Kind == ArrayKind && t.Element == u.Element && t.Len == u.Len
}

// Matches reports whether types from two shaders are the same (GLSL 1.20, 4.2).
func (t *Type) Matches(u *Type) bool {
	switch {
	case t.Kind != u.Kind || t.Name != u.Name:
		return false
	case t.Kind == ArrayKind:
		return t.Len == u.Len && t.Element.Matches(u.Element)
	}
	return slices.EqualFunc(t.Fields, u.Fields, func(f, g Field) bool { return f.Name == g.Name && f.Type.Matches(g.Type) })
}

// HasPrecisionsOf reports whether the fields of two types that match have the same precisions.
func (t *Type) HasPrecisionsOf(u *Type) bool {
	t, _ = t.Elements()
	u, _ = u.Elements()
	return slices.EqualFunc(t.Fields, u.Fields, func(f, g Field) bool { return f.Precision == g.Precision && f.Type.HasPrecisionsOf(g.Type) })
}

// Elements returns an array's element type and length, and any other type with a length of 1.
func (t *Type) Elements() (element *Type, length int) {
	if t.Kind == ArrayKind {
		return t.Element, t.Len
	}
	return t, 1
}

// Holds reports whether the type, or any element or field within it, is of a kind.
func (t *Type) Holds(kind Kind) bool { return t.heldKinds()>>kind&1 != 0 }

func (t *Type) heldKinds() uint8 { return t.innerKinds | 1<<t.Kind }

// HoldsInteger reports whether any component is an int or a uint.
func (t *Type) HoldsInteger() bool { return t.Holds(IntKind) || t.Holds(UintKind) }

// HoldsMatrix reports whether the type, or any element or field within it, is a matrix.
func (t *Type) HoldsMatrix() bool { return t.innerMatrix || t.IsMatrix() }

// Kinds appends the kind of each of a value's components.
func (t *Type) Kinds(kinds []Kind) []Kind {
	switch t.Kind {
	case StructKind:
		for _, f := range t.Fields {
			kinds = f.Type.Kinds(kinds)
		}
		return kinds
	case ArrayKind:
		return append(kinds, slices.Repeat(t.Element.Kinds(nil), t.Len)...)
	}
	return append(kinds, slices.Repeat([]Kind{t.Kind}, t.Components)...)
}
