package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/glsl/limits"
	"glint/core/object"
)

// bufferState holds the bindings that belong neither to the vertex arrays nor to the pixel storage modes.
type bufferState struct {
	copyRead, copyWrite, texture *object.Buffer
	uniform, transformFeedback   *object.Buffer
	uniformRanges                [limits.UniformBufferBindings]object.BufferRange
}

// bufferTargets lists the binding points.
var bufferTargets = [...]struct {
	target, query Enum
	binding       func(c *Context) **object.Buffer
}{
	{enum.ARRAY_BUFFER, enum.ARRAY_BUFFER_BINDING, func(c *Context) **object.Buffer { return &c.arrays.buffer }},
	{enum.ELEMENT_ARRAY_BUFFER, enum.ELEMENT_ARRAY_BUFFER_BINDING, func(c *Context) **object.Buffer { return &c.arrays.Elements }},
	{enum.PIXEL_PACK_BUFFER, enum.PIXEL_PACK_BUFFER_BINDING, func(c *Context) **object.Buffer { return &c.pixels.pack.buffer }},
	{enum.PIXEL_UNPACK_BUFFER, enum.PIXEL_UNPACK_BUFFER_BINDING, func(c *Context) **object.Buffer { return &c.pixels.unpack.buffer }},
	{enum.COPY_READ_BUFFER, enum.COPY_READ_BUFFER, func(c *Context) **object.Buffer { return &c.buffers.copyRead }},
	{enum.COPY_WRITE_BUFFER, enum.COPY_WRITE_BUFFER, func(c *Context) **object.Buffer { return &c.buffers.copyWrite }},
	{enum.TEXTURE_BUFFER, enum.TEXTURE_BUFFER, func(c *Context) **object.Buffer { return &c.buffers.texture }},
	{enum.UNIFORM_BUFFER, enum.UNIFORM_BUFFER_BINDING, func(c *Context) **object.Buffer { return &c.buffers.uniform }},
	{enum.TRANSFORM_FEEDBACK_BUFFER, enum.TRANSFORM_FEEDBACK_BUFFER_BINDING, func(c *Context) **object.Buffer { return &c.buffers.transformFeedback }},
}

// bufferTargetIndices gives the index in bufferTargets of each target that a profile has.
var bufferTargetIndices = api.Table[int]{Rows: func(add api.AddRow[int]) {
	for i := range bufferTargets {
		add(bufferTargets[i].target, api.AsRegistered, i)
	}
}}

func (c *Context) bufferBinding(target Enum) (**object.Buffer, error) {
	i := bufferTargetIndices.Lookup(c.profile, target)
	if i == nil {
		return nil, badEnum("target", target)
	}
	return bufferTargets[*i].binding(c), nil
}

func (c *Context) boundBuffer(target Enum) (*object.Buffer, error) {
	binding, err := c.bufferBinding(target)
	if err != nil {
		return nil, err
	}
	if *binding == nil {
		return nil, invalidOperation("no buffer is bound to %v", target)
	}
	if c.transformFeedback.WritesTo(*binding) {
		c.scene.FinishVertices()
	}
	return *binding, nil
}

// boundRange returns the buffer bound to a target, if it is not mapped and holds a range.
func (c *Context) boundRange(target Enum, offset, size int) (*object.Buffer, error) {
	b, err := c.boundBuffer(target)
	if err != nil {
		return nil, err
	}
	return b, b.CheckRange(offset, size)
}

// BindBuffer binds a buffer to a target, and creates it if its name is new.
func (c *Context) BindBuffer(target Enum, name uint32) error {
	binding, err := c.bufferBinding(target)
	if err := cmp.Or(err, checkGenerated(c, &c.shared.Buffers, name, "glGenBuffers")); err != nil {
		return err
	}
	if name == 0 {
		object.BindBuffer(binding, nil)
	} else {
		c.shared.Buffers.Use(name, object.NewBuffer, func(b *object.Buffer) { object.BindBuffer(binding, b) })
	}
	return nil
}

func (c *Context) eachBufferBinding(visit func(binding **object.Buffer)) {
	for _, row := range bufferTargets {
		visit(row.binding(c))
	}
	for i := range c.arrays.Arrays {
		visit(&c.arrays.Arrays[i].Buffer)
	}
}

// addBindingAttribs makes a bit of glPushClientAttrib save a binding. If the buffer is deleted in the
// meantime, the binding is restored as 0.
func addBindingAttribs(bit uint32, binding func(c *Context) **object.Buffer) {
	addAttribs(&clientAttribs, bit,
		func(c *Context, saved **object.Buffer) { object.BindBuffer(saved, *binding(c)) },
		func(c *Context, saved **object.Buffer) {
			if *saved != nil && c.shared.Buffers.Lookup((*saved).Name) != *saved {
				object.BindBuffer(saved, nil)
			}
			object.BindBuffer(binding(c), *saved)
			object.BindBuffer(saved, nil)
		})
}

func init() {
	for _, row := range bufferTargets {
		addVariables([]stateVariable{{row.query, func(c *Context, out Output) { out.Name((*row.binding(c)).ID()) }}})
		switch row.target {
		case enum.ARRAY_BUFFER:
			addBindingAttribs(enum.CLIENT_VERTEX_ARRAY_BIT, row.binding)
		case enum.PIXEL_PACK_BUFFER, enum.PIXEL_UNPACK_BUFFER:
			addBindingAttribs(enum.CLIENT_PIXEL_STORE_BIT, row.binding)
		}
	}
}
