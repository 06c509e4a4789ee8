package gl

import (
	"glint/core/enum"
)

// FeedbackBuffer gives the array for feedback, and says what it gets for each vertex.
func (c *Context) FeedbackBuffer(size int32, typ Enum, buffer Pointer) error {
	if c.state.RenderMode == enum.FEEDBACK {
		return invalidOperation("the render mode is GL_FEEDBACK")
	}
	return c.feedback.SetBuffer(size, typ, uintptr(buffer))
}

// PassThrough puts a marker in the feedback.
func (c *Context) PassThrough(token float32) error {
	if c.state.RenderMode == enum.FEEDBACK {
		c.feedback.PassThrough(token)
	}
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.FEEDBACK_BUFFER_SIZE, func(c *Context, out Output) { out.Ints(c.feedback.Buffer.Size) }},
		{enum.FEEDBACK_BUFFER_TYPE, func(c *Context, out Output) { out.Enums(c.feedback.Type()) }},
	})
	addPointer(enum.FEEDBACK_BUFFER_POINTER, func(c *Context) Pointer { return Pointer(c.feedback.Buffer.Addr) })
}
