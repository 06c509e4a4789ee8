package object

import (
	"math/bits"

	"glint/core/fixed"
)

// MaxVertexBindings counts a vertex array object's buffer bindings. Each attribute starts with one of its own.
const MaxVertexBindings = fixed.MaxGenerics

// A VertexBinding is a buffer that any of the generic attributes may read (ARB_vertex_attrib_binding).
type VertexBinding struct {
	Buffer  *Buffer
	Offset  uintptr
	Stride  int32 // 0 means that all vertices share one element
	Divisor uint32
	readers uint32 // a bit for each attribute
}

// The compiler refuses this if VertexBinding.readers has too few bits.
const _ uint32 = 1<<fixed.MaxGenerics - 1

// A GenericSource says where in a binding's elements the values of a generic attribute lie.
type GenericSource struct {
	Binding        uint8
	RelativeOffset uint32
	Pointer        uintptr // the last that glVertexAttribPointer was given, for its query
}

func (o *VertexArray) initBindings() {
	for i := range o.Bindings {
		o.Generics[i].Binding = uint8(i)
		o.Bindings[i] = VertexBinding{Stride: o.Arrays[fixed.Generic(i)].step, readers: 1 << i}
	}
}

// refresh brings the arrays of a binding's attributes up to date. Without a buffer they have no elements.
func (o *VertexArray) refresh(binding int) {
	b := &o.Bindings[binding]
	for rest := b.readers; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros32(rest)
		array := &o.Arrays[fixed.Generic(i)]
		array.Pointer, array.step, array.Divisor = 0, b.Stride, b.Divisor
		if b.Buffer != nil {
			array.Pointer = b.Offset + uintptr(o.Generics[i].RelativeOffset)
		}
		BindBuffer(&array.Buffer, b.Buffer)
	}
}

func (o *VertexArray) attach(index, binding int) {
	source := &o.Generics[index]
	o.Bindings[source.Binding].readers &^= 1 << index
	o.Bindings[binding].readers |= 1 << index
	source.Binding = uint8(binding)
}

// SetBinding makes a generic attribute read a binding.
func (o *VertexArray) SetBinding(index, binding int) {
	if int(o.Generics[index].Binding) != binding {
		o.attach(index, binding)
		o.refresh(binding)
	}
}

// SetFormat gives a generic attribute a format, whose stride is ignored, at an offset in its binding's elements.
func (o *VertexArray) SetFormat(index int, f ArrayFormat, relativeOffset uint32) error {
	a := fixed.Generic(index)
	f.Stride = o.Arrays[a].Stride
	if err := f.check(a); err != nil {
		return err
	}
	o.Arrays[a].setFormat(f, genericArrayRule.maxSize)
	o.Generics[index].RelativeOffset = relativeOffset
	o.refresh(int(o.Generics[index].Binding))
	return nil
}

// BindVertexBuffer says where a binding's elements lie.
func (o *VertexArray) BindVertexBuffer(binding int, buffer *Buffer, offset uintptr, stride int32) {
	b := &o.Bindings[binding]
	BindBuffer(&b.Buffer, buffer)
	b.Offset, b.Stride = offset, stride
	o.refresh(binding)
}

// SetDivisor sets the divisor of a binding, and so of its attributes.
func (o *VertexArray) SetDivisor(binding int, divisor uint32) {
	b := &o.Bindings[binding]
	b.Divisor = divisor
	for rest := b.readers; rest != 0; rest &= rest - 1 {
		o.Arrays[fixed.Generic(bits.TrailingZeros32(rest))].Divisor = divisor
	}
}

// DetachBuffer takes a buffer that is being deleted out of the bindings.
func (o *VertexArray) DetachBuffer(buffer *Buffer) {
	for i := range o.Bindings {
		if b := &o.Bindings[i]; b.Buffer == buffer {
			o.BindVertexBuffer(i, nil, b.Offset, b.Stride)
		}
	}
}
