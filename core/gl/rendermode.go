package gl

import (
	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/mem"
)

// A resultBuffer is the program's array that selection or feedback fills.
type resultBuffer[T uint32 | float32] struct {
	given      bool
	pointer    Pointer
	size, used int
	overflow   bool
}

func (b *resultBuffer[T]) set(size int32, pointer Pointer) error {
	switch {
	case size < 0:
		return negative("size", int(size))
	case size > 0 && pointer == 0:
		return invalidValue("buffer is null")
	}
	*b = resultBuffer[T]{given: true, pointer: pointer, size: int(size)}
	return nil
}

// write appends as many of the values as fit.
func (b *resultBuffer[T]) write(values ...T) {
	n := min(len(values), b.size-b.used)
	copy(mem.Slice[T](uintptr(b.pointer), b.used+n)[b.used:], values)
	b.used += n
	b.overflow = b.overflow || n < len(values)
}

// rewind returns to the buffer's start. Its result is count, or -1 if values were lost.
func (b *resultBuffer[T]) rewind(count int) int32 {
	if b.overflow {
		count = -1
	}
	b.used, b.overflow = 0, false
	return int32(count)
}

// IsRendering reports whether primitives are drawn, rather than selected or fed back.
func (c *Context) IsRendering() bool { return c.state.RenderMode == enum.RENDER }

// RenderMode chooses between drawing, selection and feedback, and returns the number of hits or values
// that the mode before gave (GL 2.1, 5.2 and 5.3).
func (c *Context) RenderMode(mode Enum) (count int32, err error) {
	if err := checkEnum("mode", mode, enum.RENDER, enum.SELECT, enum.FEEDBACK); err != nil {
		return 0, err
	}
	if mode == enum.SELECT && !c.selection.buffer.given || mode == enum.FEEDBACK && !c.feedback.buffer.given {
		return 0, invalidOperation("no buffer has been given for %v", mode)
	}
	switch c.state.RenderMode {
	case enum.SELECT:
		count = c.selection.finish()
	case enum.FEEDBACK:
		count = c.feedback.buffer.rewind(c.feedback.buffer.used)
	}
	c.state.RenderMode, c.selection.active, c.state.Captured = mode, mode == enum.SELECT, 0
	if mode == enum.FEEDBACK {
		c.state.Captured = feedbackSlots
	}
	c.dirty |= dirtyRaster | dirtyCaptured
	return count, nil
}

// reportPrimitive takes what would have been drawn in selection or feedback mode.
func (c *Context) reportPrimitive(kind geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	if c.state.RenderMode == enum.FEEDBACK {
		c.feedback.primitive(kind, vertices)
		return
	}
	for i := range vertices {
		c.selection.hit(vertices[i].Window[2])
	}
}

// feedPixels reports a bitmap or pixel rectangle in feedback mode. It returns whether the render mode is
// one in which nothing is drawn.
func (c *Context) feedPixels(token Enum) bool {
	if c.state.RenderMode == enum.FEEDBACK && c.rasterPos.valid {
		c.feedback.buffer.write(float32(token))
		c.feedback.vertex(c.rasterPos.window, &c.rasterPos.varyings)
	}
	return c.state.RenderMode != enum.RENDER
}

func init() {
	addVariables([]stateVariable{{enum.RENDER_MODE, func(c *Context, out Output) { out.Enums(c.state.RenderMode) }}})
}
