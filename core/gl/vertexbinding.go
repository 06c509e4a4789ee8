package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/object"
)

// maxRelativeOffset is the greatest offset of an attribute in its binding's elements.
const maxRelativeOffset = 2047

// VertexAttribFormat describes a generic attribute's values apart from their buffer (ARB_vertex_attrib_binding).
func (c *Context) VertexAttribFormat(index uint32, size int32, typ Enum, normalized bool, relativeOffset uint32) error {
	return c.setAttribFormat(index, object.ArrayFormat{Size: size, Type: typ, Normalized: normalized}, relativeOffset)
}

// VertexAttribIFormat is glVertexAttribFormat for an attribute that holds integers.
func (c *Context) VertexAttribIFormat(index uint32, size int32, typ Enum, relativeOffset uint32) error {
	return c.setAttribFormat(index, object.ArrayFormat{Size: size, Type: typ, Integer: true}, relativeOffset)
}

func (c *Context) setAttribFormat(index uint32, format object.ArrayFormat, relativeOffset uint32) error {
	if err := cmp.Or(c.checkVertexArrayBound(), checkIndex(index, fixed.MaxGenerics)); err != nil {
		return err
	}
	if relativeOffset > maxRelativeOffset {
		return invalidValue("relativeoffset is %d; it must be at most %d", relativeOffset, maxRelativeOffset)
	}
	return c.arrays.SetFormat(int(index), format, relativeOffset)
}

func (c *Context) checkVertexBinding(binding uint32) error {
	return cmp.Or(c.checkVertexArrayBound(), checkIndex(binding, object.MaxVertexBindings))
}

// VertexAttribBinding makes a generic attribute read one of the vertex buffer bindings.
func (c *Context) VertexAttribBinding(index, binding uint32) error {
	err := cmp.Or(c.checkVertexBinding(binding), checkIndex(index, fixed.MaxGenerics))
	if err == nil {
		c.arrays.SetBinding(int(index), int(binding))
	}
	return err
}

// VertexBindingDivisor is glVertexAttribDivisor for all attributes that read a binding.
func (c *Context) VertexBindingDivisor(binding, divisor uint32) error {
	err := c.checkVertexBinding(binding)
	if err == nil {
		c.arrays.SetDivisor(int(binding), divisor)
	}
	return err
}

// BindVertexBuffer says where a binding's elements lie.
func (c *Context) BindVertexBuffer(binding, name uint32, offset int, stride int32) error {
	if err := cmp.Or(c.checkVertexBinding(binding), checkNotNegative("stride", stride)); err != nil {
		return err
	}
	if offset < 0 {
		return negative("offset", offset)
	}
	if err := checkGenerated(c, &c.shared.Buffers, name, "glGenBuffers"); err != nil {
		return err
	}
	bind := func(b *object.Buffer) { c.arrays.BindVertexBuffer(int(binding), b, uintptr(offset), stride) }
	if name == 0 {
		bind(nil)
	} else {
		c.shared.Buffers.Use(name, object.NewBuffer, bind)
	}
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_VERTEX_ATTRIB_BINDINGS, constant(object.MaxVertexBindings)},
		{enum.MAX_VERTEX_ATTRIB_RELATIVE_OFFSET, constant(maxRelativeOffset)},
	})
	add := func(name Enum, get func(b *object.VertexBinding, out Output)) {
		addIndexedVariable(indexedVariable{name, object.MaxVertexBindings, func(c *Context, i int, out Output) { get(&c.arrays.Bindings[i], out) }})
	}
	add(enum.VERTEX_BINDING_BUFFER, func(b *object.VertexBinding, out Output) { out.Name(b.Buffer.ID()) })
	add(enum.VERTEX_BINDING_OFFSET, func(b *object.VertexBinding, out Output) { out.count(uint64(b.Offset)) })
	add(enum.VERTEX_BINDING_STRIDE, func(b *object.VertexBinding, out Output) { out.Ints(int(b.Stride)) })
	add(enum.VERTEX_BINDING_DIVISOR, func(b *object.VertexBinding, out Output) { out.mask(b.Divisor) })
}
