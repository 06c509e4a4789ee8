package geometry

import (
	"image"

	"glint/core/enum"
	"glint/core/shader"
)

// Limits.
const (
	MaxSize      = 16384 // of a target or viewport
	MinWidth     = 1     // of a point or line of any kind: programs ask for less to mean the thinnest that shows in full
	MaxWidth     = 255
	SubpixelBits = 8
)

// Primitives is the state that turns shaded vertices into fragments (GL 2.1, 2.11 to 3.5).
type Primitives struct {
	Viewport      image.Rectangle
	Scissor       image.Rectangle // the whole target if the scissor test is off
	Near, Far     float32         // the depth range
	DepthClamp    bool
	KeepsSides    bool // The scissor alone cuts points and lines at the sides of the view volume (ES 3.0, 2.17).
	Flat          bool // the shade model is GL_FLAT, which is also the fastest
	FirstProvokes bool // the convention is GL_FIRST_VERTEX_CONVENTION
	Affine        bool // every vertex has a clip w of 1
	TwoSided      bool // back faces use the back colours: see shader.Slot.Back
	Multisample   bool // GL_MULTISAMPLE, which counts only on a multisample target

	PointSize       float32 // unless the vertex shader gives one
	FadeThreshold   float32 // the size below which a multisampled point fades rather than shrinks
	PointSmooth     bool
	PointSprite     bool
	SpriteFromBelow bool           // the sprite's origin is GL_LOWER_LEFT
	SpriteSlots     shader.SlotSet // the varyings that a sprite's coordinates replace

	LineWidth     float32
	LineSmooth    bool
	StippleFactor int // 0 if lines are not stippled
	StippleBits   uint16

	FrontIsClockwise bool
	Faces            [2]Face // front and back
	OffsetFactor     float32
	OffsetUnits      float32
	PolygonSmooth    bool
	PolygonStipple   *[32]uint32 // or nil; rows from the bottom, each with its left pixel in the top bit
}

// Face is the state for the polygons that face one way.
type Face struct {
	Culled bool
	Offset bool      // polygon offset is enabled for Mode
	Mode   enum.Enum // FILL, LINE or POINT
}

// A Shape is a kind of primitive, as far as fragments can tell.
type Shape uint8

// The shapes. A rectangle is a clear or a picture, and comes from no draw.
const (
	PointShape Shape = iota
	LineShape
	PolygonShape
	RectShape
)

// Shape returns what the polygons of a face are drawn as (GL 2.1, 3.5.4).
func (f *Face) Shape() Shape {
	switch f.Mode {
	case enum.POINT:
		return PointShape
	case enum.LINE:
		return LineShape
	}
	return PolygonShape
}
