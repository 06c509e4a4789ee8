package gl

import (
	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/shader"
)

// feedbackState describes primitives to the program instead of drawing them (GL 2.1, 5.3).
type feedbackState struct {
	buffer resultBuffer[float32]
	format int // an index into feedbackFormats
}

const feedbackSlots shader.SlotSet = 1<<shader.Color0 | 1<<shader.TexCoord0

// feedbackFormats gives the number of values of each kind for the types from GL_2D on (GL 2.1, table 5.2).
var feedbackFormats = [...]struct{ position, color, texCoord int }{{2, 0, 0}, {3, 0, 0}, {3, 4, 0}, {3, 4, 4}, {4, 4, 4}}

var feedbackTokens = [...]float32{
	geometry.CapturedPoint:     enum.POINT_TOKEN,
	geometry.CapturedFirstLine: enum.LINE_RESET_TOKEN,
	geometry.CapturedLine:      enum.LINE_TOKEN,
	geometry.CapturedPolygon:   enum.POLYGON_TOKEN,
}

// FeedbackBuffer gives the array for feedback, and says what it gets for each vertex.
func (c *Context) FeedbackBuffer(size int32, typ Enum, buffer Pointer) error {
	if c.state.RenderMode == enum.FEEDBACK {
		return invalidOperation("the render mode is GL_FEEDBACK")
	}
	if typ-enum.GL_2D >= Enum(len(feedbackFormats)) {
		return badEnum("type", typ)
	}
	err := c.feedback.buffer.set(size, buffer)
	if err == nil {
		c.feedback.format = int(typ - enum.GL_2D)
	}
	return err
}

// PassThrough puts a marker in the feedback.
func (c *Context) PassThrough(token float32) error {
	if c.state.RenderMode == enum.FEEDBACK {
		c.feedback.buffer.write(enum.PASS_THROUGH_TOKEN, token)
	}
	return nil
}

func (f *feedbackState) primitive(kind geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	f.buffer.write(feedbackTokens[kind])
	if kind == geometry.CapturedPolygon {
		f.buffer.write(float32(len(vertices)))
	}
	for i := range vertices {
		f.vertex(windowOf(&vertices[i]), &vertices[i].Varyings)
	}
}

// windowOf returns a vertex's window coordinates, with its clip coordinate w.
func windowOf(v *geometry.CapturedVertex) vec4 {
	return vec4{v.Window[0], v.Window[1], v.Window[2], v.ClipW}
}

func (f *feedbackState) vertex(position vec4, varyings *[shader.MaxSlots]vec4) {
	format := feedbackFormats[f.format]
	f.buffer.write(position[:format.position]...)
	f.buffer.write(varyings[shader.Color0][:format.color]...)
	f.buffer.write(varyings[shader.TexCoord0][:format.texCoord]...)
}

func init() {
	addVariables([]stateVariable{
		{enum.FEEDBACK_BUFFER_SIZE, func(c *Context, out Output) { out.Ints(c.feedback.buffer.size) }},
		{enum.FEEDBACK_BUFFER_TYPE, func(c *Context, out Output) { out.Ints(enum.GL_2D + c.feedback.format) }},
	})
	addPointer(enum.FEEDBACK_BUFFER_POINTER, func(c *Context) Pointer { return c.feedback.buffer.pointer })
}
