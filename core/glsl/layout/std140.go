package layout

import (
	"sort"
	"sync"

	"glint/core/glsl/types"
)

// VectorWords is the size of a vec4, to which arrays, matrices and structures are aligned.
const VectorWords = 4

// Std140 is the standard layout of uniform blocks (GL 3.3, 2.11.4). It serves for shared and packed ones too.
type Std140 struct {
	RowMajor bool
	offsets  sync.Map // for a structure, the offset of each field and then its size
}

// Align returns the first offset from a given one at which a value can start.
func (*Std140) Align(offset int, t *types.Type) int {
	switch {
	case t.IsScalar():
		return offset
	case t.IsVector() && t.Rows == 2:
		return offset + offset%2
	}
	return PadToVector(offset)
}

// PadToVector rounds a number of words up to whole vectors.
func PadToVector(words int) int { return (words + VectorWords - 1) &^ (VectorWords - 1) }

// Size includes the padding at the end of an array, a matrix or a structure.
func (l *Std140) Size(t *types.Type) int {
	switch {
	case t.Kind == types.StructKind:
		return l.Field(t, len(t.Fields))
	case t.Kind == types.ArrayKind:
		return t.Len * l.Stride(t)
	case t.IsMatrix() && l.RowMajor:
		return t.Rows * VectorWords
	case t.IsMatrix():
		return t.Columns * VectorWords
	}
	return t.Components
}

// Stride is a Layout's.
func (l *Std140) Stride(t *types.Type) int {
	switch {
	case t.Kind == types.ArrayKind:
		return PadToVector(l.Size(t.Element))
	case t.IsMatrix() && !l.RowMajor:
		return VectorWords
	}
	return 1
}

// Inner is a Layout's.
func (l *Std140) Inner(t *types.Type) Layout {
	if t.IsMatrix() && l.RowMajor {
		return columnOfRows{}
	}
	return l
}

// Field gives the size of the structure for the field after the last.
func (l *Std140) Field(t *types.Type, i int) int {
	if offsets, known := l.offsets.Load(t); known {
		return offsets.([]int)[i]
	}
	var offsets []int
	end := 0
	for _, f := range t.Fields {
		start := l.Align(end, f.Type)
		offsets, end = append(offsets, start), start+l.Size(f.Type)
	}
	offsets = append(offsets, PadToVector(end))
	l.offsets.Store(t, offsets)
	return offsets[i]
}

// Component is a Layout's.
func (l *Std140) Component(t *types.Type, i int) int {
	if t.Kind == types.StructKind {
		field := sort.Search(len(t.Fields), func(f int) bool { return t.Fields[f].First > i }) - 1
		return l.Field(t, field) + l.Component(t.Fields[field].Type, i-t.Fields[field].First)
	}
	element, _ := t.Indexed()
	if element == nil {
		return 0
	}
	return i/element.Components*l.Stride(t) + l.Inner(t).Component(element, i%element.Components)
}

// columnOfRows is the layout of one column of a row-major matrix, whose components are a row apart.
type columnOfRows struct{ packed }

func (columnOfRows) Size(t *types.Type) int             { return (t.Rows-1)*VectorWords + 1 }
func (columnOfRows) Stride(*types.Type) int             { return VectorWords }
func (columnOfRows) Component(_ *types.Type, i int) int { return i * VectorWords }
