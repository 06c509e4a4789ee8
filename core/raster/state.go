// Package raster turns vertices into pixels. It imports ir, jit, mem, pixel, stats, workers and enum.
//
// A context keeps a State up to date and hands it to its Scene with each draw. The scene queues the
// draw and returns. Batches of queued primitives are shaded, clipped and sorted into screen tiles on
// the pool's threads. Rounds, of which Finish starts the last, then draw the tiles on all cores, each
// tile's primitives in order.
//
// What is done to each vertex and fragment is the caller's to say, as shaders that build IR. The package
// wraps them in kernels that also fetch vertices, test coverage, interpolate, and do everything from
// the alpha test to the framebuffer (GL 2.1, 4.1).
package raster

import (
	"image"
	"sync/atomic"

	"glint/core/enum"
	"glint/core/pixel"
)

// Limits.
const (
	MaxSize        = 16384 // of a target or viewport
	MaxDrawBuffers = 8
	MaxClipPlanes  = 6
	MaxAttributes  = 48
	MaxWidth       = 255     // of a point or line
	MaxRowStride   = 1 << 25 // of a target's image, in bytes either way
	SubpixelBits   = 8
	Samples        = pixel.Samples // in a multisample target
)

// A Target is what a scene draws to. An image with no layout is absent. Each image covers the target's
// size, rounded up to whole blocks. Depth and Stencil may be the same image.
type Target struct {
	Width, Height int
	Multisample   bool // each image has a slice for each sample
	Color         [MaxDrawBuffers]pixel.Image
	Depth         pixel.Image
	Stencil       pixel.Image
}

// State is everything about a draw but its vertices. Whoever changes a part sets its bit in Changed,
// and the next draw clears them all. The scene copies what it needs, so a State is free to change.
type State struct {
	Changed Change

	VertexShader   *VertexShader
	FragmentShader *FragmentShader
	VertexInputs   Inputs
	FragmentInputs Inputs
	Primitives     Primitives
	Ops            Ops
	Values         Values
}

// A Change names parts of a State.
type Change uint8

// The parts.
const (
	ShadersChanged Change = 1 << iota
	VertexInputsChanged
	FragmentInputsChanged
	PrimitivesChanged
	OpsChanged
	ValuesChanged

	AllChanged = ^Change(0)
)

// Inputs are what a shader reads, apart from attributes and varyings.
type Inputs struct {
	Uniforms  []byte     // a copy of these is at the address that the shader is given
	Resources []Resource // what addresses among the uniforms point into
}

// A Resource is memory that a scene keeps alive until it has drawn: a mem.Block or a texture.View.
type Resource interface {
	Retain()
	Release()
}

// Primitives is the state that turns shaded vertices into fragments (GL 2.1, 2.11 to 3.5).
type Primitives struct {
	Viewport    image.Rectangle
	Scissor     image.Rectangle // the whole target if the scissor test is off
	Near, Far   float32         // the depth range
	DepthClamp  bool
	Flat        bool // Color0 and Color1 come from the provoking vertex, which is also the fastest
	Affine      bool // every vertex has a clip w of 1
	TwoSided    bool // back faces use BackColor0 and BackColor1
	Multisample bool // GL_MULTISAMPLE, which counts only on a multisample target

	PointSize       float32 // unless the vertex shader gives one
	PointSmooth     bool
	PointSprite     bool
	SpriteFromBelow bool    // the sprite's origin is GL_LOWER_LEFT
	SpriteSlots     SlotSet // the varyings that a sprite's coordinates replace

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

// Ops are the per-fragment operations (GL 2.1, 4.1). Each distinct value gets a kernel of its own, so
// leave at zero whatever is disabled. Tests for which the target has no buffer are skipped.
type Ops struct {
	AlphaFunc enum.Enum
	DepthFunc enum.Enum
	Stencil   [2]StencilOps // front and back
	Blend     Blend
	LogicOp   enum.Enum // takes the place of blending

	ColorMask       [4]bool
	DepthMask       bool
	AlphaToCoverage bool
	AlphaToOne      bool
	DroppedSamples  uint8 // a bit for each sample that glSampleCoverage takes away
}

// StencilOps is the stencil test and what follows from it.
type StencilOps struct{ Func, Fail, DepthFail, Pass enum.Enum }

// Blend holds the equations and factors for colour and for alpha.
type Blend struct{ RGB, Alpha BlendFunc }

// A BlendFunc is one equation with its factors.
type BlendFunc struct{ Equation, Src, Dst enum.Enum }

// Values are the numbers that go with Ops. Changing them needs no new kernel.
type Values struct {
	AlphaRef   float32
	BlendColor [4]float32
	Stencil    [2]StencilValues
	Counter    *Counter // or nil
}

// StencilValues are one face's reference, already clamped to the buffer's range, and masks.
type StencilValues struct{ Ref, Mask, WriteMask uint32 }

// A Counter counts the samples that pass the depth test. It is complete once the scene is finished.
type Counter struct{ atomic.Uint64 }
