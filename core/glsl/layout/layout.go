// Package layout says where the components of a value lie in memory. A type only counts its components
// and puts them in order, so one type can lie in different ways in different blocks. The package may import
// types.
package layout

import (
	"fmt"
	"strconv"
	"strings"

	"glint/core/glsl/types"
)

// A Layout is a set of rules that places a value of any type. Sizes and offsets are in 32-bit words.
type Layout interface {
	// Size returns the room that a value takes.
	Size(t *types.Type) int
	// Stride returns the distance between the elements of an array, the columns of a matrix or the
	// components of a vector.
	Stride(t *types.Type) int
	// Inner returns the layout of what a subscript selects.
	Inner(t *types.Type) Layout
	// Field returns the offset of field i in a structure.
	Field(t *types.Type, i int) int
	// Component returns the offset of component i in a value of any type.
	Component(t *types.Type, i int) int
}

// Packed gives each component one word, in their order and without gaps. It is the layout of a shader's
// own variables, and of the default uniform block.
var Packed Layout = packed{}

type packed struct{}

func (packed) Size(t *types.Type) int { return t.Components }

func (packed) Stride(t *types.Type) int {
	element, _ := t.Indexed()
	return element.Components
}

func (p packed) Inner(*types.Type) Layout { return p }

func (packed) Field(t *types.Type, i int) int { return t.Fields[i].First }

func (packed) Component(_ *types.Type, i int) int { return i }

// Member returns the offset of a structure's field i, or of what the subscript i selects in another type.
func Member(l Layout, t *types.Type, i int) int {
	if t.Kind == types.StructKind {
		return l.Field(t, i)
	}
	return i * l.Stride(t)
}

// Leaves calls visit for each part of a value that is not a structure or an array of them, with the
// name that the GL gives it (GL 2.1, 2.15.3) and its offset.
func Leaves(l Layout, t *types.Type, name string, offset int, visit func(name string, leaf *types.Type, offset int)) {
	switch {
	case t.Kind == types.StructKind:
		for i, f := range t.Fields {
			Leaves(l, f.Type, name+"."+f.Name, offset+l.Field(t, i), visit)
		}
	case t.Kind == types.ArrayKind && t.Element.Kind == types.StructKind:
		for i := range t.Len {
			Leaves(l, t.Element, fmt.Sprintf("%s[%d]", name, i), offset+i*l.Stride(t), visit)
		}
	default:
		visit(name, t, offset)
	}
}

// CutIndex splits a name that ends in an index, which has no sign, spaces or leading zeros.
func CutIndex(name string) (variable string, index int, found bool) {
	if i := strings.LastIndexByte(name, '['); i >= 0 {
		index, err := strconv.Atoi(strings.TrimSuffix(name[i+1:], "]"))
		if err == nil && index >= 0 && name[i+1:] == strconv.Itoa(index)+"]" {
			return name[:i], index, true
		}
	}
	return name, 0, false
}
