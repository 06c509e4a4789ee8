package gl

import (
	"glint/core/enum"
	"glint/core/legacy"
)

// SelectBuffer gives the array for hit records.
func (c *Context) SelectBuffer(size int32, buffer Pointer) error {
	if c.state.RenderMode == enum.SELECT {
		return invalidOperation("the render mode is GL_SELECT")
	}
	return c.selection.Buffer.Set(size, uintptr(buffer))
}

// InitNames empties the name stack.
func (c *Context) InitNames() error { return c.selection.EditNames(c.selection.Depth()) }

// PushName adds a name to the stack.
func (c *Context) PushName(name uint32) error { return c.selection.EditNames(0, name) }

// PopName removes the top name.
func (c *Context) PopName() error { return c.selection.EditNames(1) }

// LoadName replaces the top name.
func (c *Context) LoadName(name uint32) error { return c.selection.EditNames(1, name) }

func init() {
	addVariables([]stateVariable{
		{enum.NAME_STACK_DEPTH, func(c *Context, out Output) { out.Ints(c.selection.Depth()) }},
		{enum.MAX_NAME_STACK_DEPTH, constant(legacy.MaxNameStackDepth)},
		{enum.SELECTION_BUFFER_SIZE, func(c *Context, out Output) { out.Ints(c.selection.Buffer.Size) }},
	})
	addPointer(enum.SELECTION_BUFFER_POINTER, func(c *Context) Pointer { return Pointer(c.selection.Buffer.Addr) })
}
