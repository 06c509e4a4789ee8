package legacy

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/glerr"
	"glint/core/shader"
)

// Feedback describes primitives to the program instead of drawing them (GL 2.1, 5.3).
type Feedback struct {
	Buffer ResultBuffer[float32]
	format int // an index into feedbackFormats
}

// FeedbackSlots are the varyings that feedback reports.
const FeedbackSlots shader.SlotSet = 1<<shader.Color0 | 1<<shader.TexCoord0

// feedbackFormats gives the number of values of each kind for the types from GL_2D on (GL 2.1, table 5.2).
var feedbackFormats = [...]struct{ position, color, texCoord int }{{2, 0, 0}, {3, 0, 0}, {3, 4, 0}, {3, 4, 4}, {4, 4, 4}}

var feedbackTokens = [...]float32{
	geometry.CapturedPoint:     enum.POINT_TOKEN,
	geometry.CapturedFirstLine: enum.LINE_RESET_TOKEN,
	geometry.CapturedLine:      enum.LINE_TOKEN,
	geometry.CapturedPolygon:   enum.POLYGON_TOKEN,
}

// SetBuffer gives the array for feedback, and the type that says what it gets for each vertex.
func (f *Feedback) SetBuffer(size int32, typ enum.Enum, addr uintptr) error {
	if typ-enum.GL_2D >= enum.Enum(len(feedbackFormats)) {
		return glerr.BadEnum("type", typ)
	}
	if err := f.Buffer.Set(size, addr); err != nil {
		return err
	}
	f.format = int(typ - enum.GL_2D)
	return nil
}

// Type returns the type that SetBuffer was given.
func (f *Feedback) Type() enum.Enum { return enum.GL_2D + enum.Enum(f.format) }

// Finish ends feedback mode. It returns the number of values, or -1 if they did not fit.
func (f *Feedback) Finish() int32 { return f.Buffer.rewind(f.Buffer.used) }

// PassThrough reports a marker.
func (f *Feedback) PassThrough(token float32) { f.Buffer.write(enum.PASS_THROUGH_TOKEN, token) }

// Primitive reports a point, line or polygon.
func (f *Feedback) Primitive(kind geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	f.Buffer.write(feedbackTokens[kind])
	if kind == geometry.CapturedPolygon {
		f.Buffer.write(float32(len(vertices)))
	}
	for i := range vertices {
		f.vertex(WindowPosition(&vertices[i]), &vertices[i].Varyings)
	}
}

// Pixels reports a bitmap or a pixel rectangle, whose kind a token says.
func (f *Feedback) Pixels(token enum.Enum, at *RasterPosition) {
	f.Buffer.write(float32(token))
	f.vertex(at.Window, &at.Varyings)
}

func (f *Feedback) vertex(position fixed.Vec4, varyings *[shader.MaxSlots]fixed.Vec4) {
	format := feedbackFormats[f.format]
	f.Buffer.write(position[:format.position]...)
	f.Buffer.write(varyings[shader.Color0][:format.color]...)
	f.Buffer.write(varyings[shader.TexCoord0][:format.texCoord]...)
}
