package geometry

import (
	"unsafe"

	"glint/core/mem"
	"glint/core/shader"
)

// Window coordinates are fixed-point numbers of subpixels.
const (
	Subpixels = 1 << SubpixelBits // in a pixel
	HalfPixel = Subpixels / 2
)

// Filled polygons are not clipped to the viewport, which the scissor does for free, but to this guard band, in
// pixels. It is as wide as edge functions allow: package fragment checks that.
const (
	guardMargin = 4096
	GuardLow    = -guardMargin
	GuardHigh   = MaxSize + guardMargin
)

// MaxExtent is how far apart, in subpixels along an axis, the vertices of a bin record can be. Wide lines and
// points reach beyond the guard band.
const MaxExtent = (GuardHigh - GuardLow + 2*MaxWidth) * Subpixels

// A WindowPosition is where a vertex lies in the window. It also starts a mark, which takes the place in a bin
// record of a vertex that a point or line does not have, and says what else the fragment kernel needs.
type WindowPosition struct {
	X, Y int32   // in subpixels
	Z, Q float32 // depth, and 1/w
}

// A ShadedVertex is the header of a vertex that has been shaded. After it come 32-bit words: the varyings, in
// the order of their shader.Layout, and then whatever else its vertexFormat has.
type ShadedVertex struct {
	WindowPosition // valid unless outsideGuard is set
	flags          vertexFlags
	// Clip holds clip coordinates until clipping is over. The corners of a rectangular line then use it
	// for their position within the line.
	Clip [4]float32
}

// VertexHeaderSize is the offset of a shaded vertex's first varying.
const VertexHeaderSize = unsafe.Sizeof(ShadedVertex{})

// VaryingOffset returns where a word of a shader.Layout lies in a shaded vertex.
func VaryingOffset(word int) uintptr { return VertexHeaderSize + 4*uintptr(word) }

// float returns the word at an offset.
func (v *ShadedVertex) float(offset uintptr) *float32 { return mem.At[float32](mem.Addr(v) + offset) }

// word is float for an integer.
func (v *ShadedVertex) word(offset uintptr) *uint32 { return mem.At[uint32](mem.Addr(v) + offset) }

// vertexFlags say which clip planes a vertex is outside of, and what else needs attention. Planes are
// numbered as their bits are.
type vertexFlags uint32

// These are typed constants, so one that needs more than 32 bits does not compile.
const (
	outsideLeft vertexFlags = 1 << iota
	outsideRight
	outsideBottom
	outsideTop
	outsideNear
	outsideFar
	outsideUser0

	outsideGuard = outsideUser0 << shader.MaxClipPlanes // or behind the eye
	notFinite    = outsideGuard << 1
	notBoundary  = notFinite << 1 // the edge flag is false

	outsideSides = outsideLeft | outsideRight | outsideBottom | outsideTop
	outsideAny   = outsideGuard - 1                                        // of the view volume's planes and the user's
	mustClip     = (outsideAny | outsideGuard | notFinite) &^ outsideSides // even for a filled polygon
)

// viewPlanes is the number of planes that bound the view volume.
const viewPlanes = 6

// A vertexFormat says what follows the header in the vertices that one kernel shades. Each number but the
// stride is an offset in the vertex, and 0 means that there is no such word.
type vertexFormat struct {
	varyings      shader.Layout
	stride        uintptr
	pointSize     uintptr
	clipDistances [shader.MaxClipPlanes]uintptr
	layer         uintptr
	primitiveID   uintptr // if it is for assembly to fill in
	captured      uintptr // the first of the words for transform feedback, which may be at 0

	// The words that are not always interpolated smoothly.
	flat, noPerspective, byShadeModel []uintptr
}
