package geometry

import "glint/core/shader"

// A CapturedKind is a kind of primitive that Capture reports.
type CapturedKind uint8

// The kinds. A polygon is a triangle, or what clipping has left of one.
const (
	CapturedPoint     CapturedKind = iota
	CapturedFirstLine              // a line before which the stipple was reset
	CapturedLine
	CapturedPolygon
)

// A CapturedVertex is a vertex as rasterisation would have got it.
type CapturedVertex struct {
	Window   [3]float32
	ClipW    float32
	Varyings [shader.MaxSlots][4]float32 // with flat shading and the choice of face applied
}
