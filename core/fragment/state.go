package fragment

import (
	"slices"
	"sync/atomic"
	"unsafe"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/shader"
)

// Limits.
const (
	MaxRowStride = 1 << 25       // of a target's image, in bytes either way
	Samples      = pixel.Samples // in a multisample target
)

// A Target is what tiles are drawn to. An image with no layout is absent. Each image covers the target's
// size, rounded up to whole blocks. Depth and Stencil may be the same image.
type Target struct {
	Width, Height int
	Multisample   bool // each image has a slice for each sample
	Color         [shader.MaxDrawBuffers]pixel.Image
	Depth         pixel.Image
	Stencil       pixel.Image
	Layers        *Layers // if it is layered, and then the images are layer 0
}

// Ops are the per-fragment operations (GL 2.1, 4.1). Each distinct value gets a kernel of its own, so
// leave at zero whatever is disabled. Tests for which the target has no buffer are skipped.
type Ops struct {
	AlphaFunc enum.Enum
	DepthFunc enum.Enum
	Stencil   [2]StencilOps // front and back
	Blend     Blend
	LogicOp   enum.Enum // takes the place of blending

	ColorMask       ColorMasks
	Unblended       uint8 // a bit for each colour buffer that Blend does not apply to
	FrontAndBack    bool  // the first two colour buffers both take the first colour
	DepthMask       bool
	AlphaToCoverage bool
	AlphaToOne      bool
	DroppedSamples  uint8 // a bit for each sample that glSampleCoverage or glSampleMaski takes away
}

// StencilOps is the stencil test and what follows from it.
type StencilOps struct{ Func, Fail, DepthFail, Pass enum.Enum }

// Blend holds the equations and factors for colour and for alpha.
type Blend struct{ RGB, Alpha BlendFunc }

// TakesSecondSource reports whether some factor reads the fragment's second colour (GL 3.3, 4.1.7).
func (b *Blend) TakesSecondSource() bool {
	return slices.ContainsFunc([]enum.Enum{b.RGB.Src, b.RGB.Dst, b.Alpha.Src, b.Alpha.Dst}, func(factor enum.Enum) bool {
		return factor == enum.SRC1_COLOR || factor == enum.ONE_MINUS_SRC1_COLOR || factor == enum.SRC1_ALPHA || factor == enum.ONE_MINUS_SRC1_ALPHA
	})
}

// A BlendFunc is one equation with its factors.
type BlendFunc struct{ Equation, Src, Dst enum.Enum }

// This does not compile unless DroppedSamples has a bit for every sample.
const _ = 8*unsafe.Sizeof(Ops{}.DroppedSamples) - Samples

// Nor does this, unless Unblended has a bit for every colour buffer.
const _ = 8*unsafe.Sizeof(Ops{}.Unblended) - shader.MaxDrawBuffers

// Values are the numbers that go with Ops. Changing them needs no new kernel.
type Values struct {
	AlphaRef   float32
	BlendColor [4]float32
	Stencil    [2]StencilValues
	Counter    *Counter // or nil
}

// StencilValues are one face's reference, already clamped to the buffer's range, and masks.
type StencilValues struct{ Ref, Mask, WriteMask uint32 }

// A Counter counts the samples that pass the depth test. It is complete once every tile that its draws reach has been drawn.
type Counter struct{ atomic.Uint64 }

// A PictureKind says what a picture's pixels are.
type PictureKind uint8

// The kinds. The last two write straight to their buffers, under only the scissor and the stencil mask.
const (
	NoPicture           PictureKind = iota
	ColorPicture                    // Color0
	DepthPicture                    // the fragment's depth
	BitmapPicture                   // a fragment exists where red is not zero
	StencilPicture                  // a stencil index, in the field pixel.Stencil
	DepthStencilPicture             // both
)
