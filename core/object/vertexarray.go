package object

import (
	"cmp"
	"slices"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/glerr"
)

// NumArrays counts the attributes that can come from an array.
const NumArrays = fixed.Material0

// A VertexArray is the state of all vertex arrays: a vertex array object (ARB_vertex_array_object), or with
// the name 0 a context's own. It holds a reference to each of its buffers.
type VertexArray struct {
	Name     uint32
	Arrays   [NumArrays]Array
	Elements *Buffer

	// These are what the program has said of the generic attributes. Their Arrays follow from them.
	Generics [fixed.MaxGenerics]GenericSource
	Bindings [MaxVertexBindings]VertexBinding
}

// An arrayRule gives the formats that an attribute's array may have. An array starts with the greatest
// size and the first type.
type arrayRule struct {
	minSize, maxSize int32
	types            []enum.Enum
	normalized       bool // whatever the program says
	bgra             bool // the size may be GL_BGRA (ARB_vertex_array_bgra)
}

var (
	coordinateTypes = []enum.Enum{
		enum.FLOAT, enum.SHORT, enum.INT, enum.DOUBLE, enum.HALF_FLOAT, enum.INT_2_10_10_10_REV, enum.UNSIGNED_INT_2_10_10_10_REV,
	}
	integerTypes  = []enum.Enum{enum.INT, enum.UNSIGNED_INT, enum.SHORT, enum.UNSIGNED_SHORT, enum.BYTE, enum.UNSIGNED_BYTE}
	normalTypes   = slices.Concat(coordinateTypes, []enum.Enum{enum.BYTE})
	allArrayTypes = slices.Concat(normalTypes, []enum.Enum{enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT})
)

// These are GL 3.3, table 2.5. Programs use its half floats without asking for their extension, so every
// profile takes all of it.
var (
	genericArrayRule = arrayRule{1, 4, slices.Concat(allArrayTypes, []enum.Enum{enum.FIXED, enum.HALF_FLOAT_OES}), false, true}
	integerArrayRule = arrayRule{1, 4, integerTypes, false, false}
	arrayRules       = [...]arrayRule{
		fixed.Position:       {2, 4, coordinateTypes, false, false},
		fixed.Normal:         {3, 3, normalTypes, true, false},
		fixed.Color:          {3, 4, allArrayTypes, true, true},
		fixed.SecondaryColor: {3, 3, allArrayTypes, true, true},
		fixed.FogCoord:       {1, 1, []enum.Enum{enum.FLOAT, enum.DOUBLE, enum.HALF_FLOAT}, false, false},
		fixed.ColorIndex:     {1, 1, []enum.Enum{enum.FLOAT, enum.UNSIGNED_BYTE, enum.SHORT, enum.INT, enum.DOUBLE}, false, false},
		fixed.EdgeFlag:       {1, 1, []enum.Enum{enum.UNSIGNED_BYTE}, false, false},
		fixed.TexCoord0:      {1, 4, coordinateTypes, false, false},
	}
)

func ruleOf(a fixed.Attrib) *arrayRule {
	if a >= fixed.Generic0 {
		return &genericArrayRule
	}
	return &arrayRules[min(a, fixed.TexCoord0)]
}

// NewVertexArray returns an object whose arrays are all disabled.
func NewVertexArray(name uint32) *VertexArray {
	o := &VertexArray{Name: name}
	for a := range NumArrays {
		rule := ruleOf(a)
		o.Arrays[a].setFormat(ArrayFormat{Size: rule.maxSize, Type: rule.types[0], Normalized: rule.normalized}, rule.maxSize)
	}
	o.initBindings()
	return o
}

// Assign makes the object a copy of another.
func (o *VertexArray) Assign(from *VertexArray) {
	for a := range o.Arrays {
		BindBuffer(&o.Arrays[a].Buffer, from.Arrays[a].Buffer)
	}
	for i := range o.Bindings {
		BindBuffer(&o.Bindings[i].Buffer, from.Bindings[i].Buffer)
	}
	BindBuffer(&o.Elements, from.Elements)
	*o = *from
}

// Release drops the object's references to buffers.
func (o *VertexArray) Release() { o.Assign(&VertexArray{}) }

// check checks a format for an attribute's array, and normalises it where the attribute always is.
func (f *ArrayFormat) check(a fixed.Attrib) error {
	rule := ruleOf(a)
	f.Normalized = f.Normalized || rule.normalized
	if f.Integer {
		rule = &integerArrayRule
	}
	bgra := f.Size == enum.BGRA && rule.bgra
	switch {
	case !bgra && (f.Size < rule.minSize || f.Size > rule.maxSize):
		return glerr.InvalidValue("size is %d; it must be from %d to %d", f.Size, rule.minSize, rule.maxSize)
	case !slices.Contains(rule.types, f.Type):
		return glerr.BadEnum("type", f.Type)
	case f.Stride < 0:
		return glerr.Negative("stride", int(f.Stride))
	case bgra && (!f.Normalized || f.Type != enum.UNSIGNED_BYTE && !IsPacked(f.Type)):
		return glerr.InvalidOperation("a size of GL_BGRA needs normalised unsigned bytes, or a normalised packed type")
	case IsPacked(f.Type) && !bgra && f.Size != 4 && a != fixed.Normal:
		return glerr.InvalidOperation("size is %d; for a packed type it must be 4 or GL_BGRA", f.Size)
	}
	return nil
}

// SetArray says where an attribute's values lie: at a pointer, which is an offset if there is a buffer.
func (o *VertexArray) SetArray(a fixed.Attrib, f ArrayFormat, b *Buffer, pointer uintptr) error {
	if err := cmp.Or(f.check(a), o.CheckPointer(b, pointer)); err != nil {
		return err
	}
	array := &o.Arrays[a]
	array.setFormat(f, ruleOf(a).maxSize)
	if a >= fixed.Generic0 { // This is short for the commands of ARB_vertex_attrib_binding.
		i := int(a - fixed.Generic0)
		o.Generics[i].RelativeOffset, o.Generics[i].Pointer = 0, pointer
		o.attach(i, i)
		o.BindVertexBuffer(i, b, pointer, array.step)
	}
	array.Pointer = pointer
	BindBuffer(&array.Buffer, b)
	return nil
}

// CheckPointer checks that the object may have an array at a pointer, with a buffer or with none.
func (o *VertexArray) CheckPointer(b *Buffer, pointer uintptr) error {
	if o.Name != 0 && b == nil && pointer != 0 {
		return glerr.InvalidOperation("the arrays of a vertex array object must lie in buffers")
	}
	return nil
}

// Source returns the array that gives an attribute. That of generic attribute 0 takes precedence over the
// array of positions (GL 2.1, 2.8).
func (o *VertexArray) Source(a fixed.Attrib) *Array {
	if a == fixed.Position && o.Arrays[fixed.Generic0].Enabled {
		a = fixed.Generic0
	}
	return &o.Arrays[a]
}

// EnabledAttribs checks that the enabled arrays can be drawn from, and returns their attributes. It also
// returns those of the position and the texture coordinates whose array gives a w or a q.
func (o *VertexArray) EnabledAttribs() (enabled, projective fixed.AttribSet, err error) {
	for a := range NumArrays {
		array := &o.Arrays[a]
		if !array.Enabled {
			continue
		}
		if err := array.Buffer.CheckUnmapped(); err != nil {
			return 0, 0, err
		}
		attrib := a.Canonical()
		enabled |= attrib.Set()
		if array.Size >= 4 && (attrib == fixed.Position || a >= fixed.TexCoord0 && a < fixed.Generic0) {
			projective |= attrib.Set()
		}
	}
	return enabled, projective, nil
}

// Longest returns the greatest length of the enabled arrays.
func (o *VertexArray) Longest() (length int64) {
	for i := range o.Arrays {
		if a := &o.Arrays[i]; a.Enabled {
			length = max(length, a.Length())
		}
	}
	return length
}

// Indices returns a draw's list of indices as an array, which holds no reference to the buffer.
func (o *VertexArray) Indices(typ enum.Enum, pointer uintptr) Array {
	a := Array{Buffer: o.Elements, Pointer: pointer}
	a.setFormat(ArrayFormat{Size: 1, Type: typ}, 1)
	return a
}
