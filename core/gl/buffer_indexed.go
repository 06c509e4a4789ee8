package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/glsl/limits"
	"glint/core/object"
)

// An indexedTarget has an array of binding points besides its general one (GL 3.3, 2.9.1).
type indexedTarget struct {
	target, binding, start, size Enum // the target, and the names by which its ranges are queried
	count                        int
	offsetMultiple, sizeMultiple int
	ranges                       func(c *Context) []object.BufferRange
}

var indexedTargets = [...]indexedTarget{
	{
		enum.UNIFORM_BUFFER, enum.UNIFORM_BUFFER_BINDING, enum.UNIFORM_BUFFER_START, enum.UNIFORM_BUFFER_SIZE,
		limits.UniformBufferBindings, limits.UniformBufferAlignment, 1,
		func(c *Context) []object.BufferRange { return c.buffers.uniformRanges[:] },
	},
	{
		enum.TRANSFORM_FEEDBACK_BUFFER, enum.TRANSFORM_FEEDBACK_BUFFER_BINDING, enum.TRANSFORM_FEEDBACK_BUFFER_START,
		enum.TRANSFORM_FEEDBACK_BUFFER_SIZE, limits.FeedbackBuffers, 4, 4,
		func(c *Context) []object.BufferRange { return c.transformFeedback.Buffers[:] },
	},
}

var indexedTargetRows = api.Table[indexedTarget]{Rows: func(add api.AddRow[indexedTarget]) {
	for _, row := range indexedTargets {
		add(row.target, api.AsRegistered, row)
	}
}}

// BindBufferBase binds all of a buffer to one of a target's binding points, and to its general one.
func (c *Context) BindBufferBase(target Enum, index, name uint32) error {
	return c.bindRange(target, index, name, 0, 0)
}

// BindBufferOffset is glBindBufferBase for what follows an offset (EXT_transform_feedback).
func (c *Context) BindBufferOffset(target Enum, index, name uint32, offset int) error {
	if target != enum.TRANSFORM_FEEDBACK_BUFFER {
		return badEnum("target", target)
	}
	return c.bindRange(target, index, name, offset, 0)
}

// BindBufferRange is glBindBufferBase for a part of a buffer. The part need not exist yet: as in OpenGL 4.2, only what
// lies within the buffer at a draw is used.
func (c *Context) BindBufferRange(target Enum, index, name uint32, offset, size int) error {
	if name != 0 && size <= 0 && indexedTargetRows.Lookup(c.profile, target) != nil {
		return invalidValue("size is %d; it must be positive", size)
	}
	return c.bindRange(target, index, name, offset, size)
}

func (c *Context) bindRange(target Enum, index, name uint32, offset, size int) error {
	row := indexedTargetRows.Lookup(c.profile, target)
	switch {
	case row == nil:
		return badEnum("target", target)
	case target == enum.TRANSFORM_FEEDBACK_BUFFER && c.transformFeedback.Active():
		return c.transformFeedback.checkInactive()
	case index >= uint32(row.count):
		return checkIndex(index, row.count)
	case name == 0:
	case offset < 0 || offset%row.offsetMultiple != 0:
		return invalidValue("offset is %d; it must be a multiple of %d, and not negative", offset, row.offsetMultiple)
	case size%row.sizeMultiple != 0:
		return invalidValue("size is %d; it must be a multiple of %d", size, row.sizeMultiple)
	}
	if err := c.BindBuffer(target, name); err != nil {
		return err
	}
	general, _ := c.bufferBinding(target)
	row.ranges(c)[index].Bind(*general, offset, size)
	return nil
}

// unbindRanges resets the indexed binding points that have a buffer.
func (c *Context) unbindRanges(b *object.Buffer) {
	for _, row := range indexedTargets {
		ranges := row.ranges(c)
		for i := range ranges {
			if ranges[i].Buffer == b {
				ranges[i].Bind(nil, 0, 0)
			}
		}
	}
}

func (b drawBindings) UniformBuffer(index int) (data []byte, version uint64) {
	return b.c.buffers.uniformRanges[index].Contents()
}

func init() {
	for _, row := range indexedTargets {
		addIndexedVariable(indexedVariable{row.binding, row.count, func(c *Context, i int, out Output) { out.Name(row.ranges(c)[i].Buffer.ID()) }})
		addIndexedVariable(indexedVariable{row.start, row.count, func(c *Context, i int, out Output) { out.count(uint64(row.ranges(c)[i].Offset)) }})
		addIndexedVariable(indexedVariable{row.size, row.count, func(c *Context, i int, out Output) { out.count(uint64(row.ranges(c)[i].Size)) }})
	}
}
