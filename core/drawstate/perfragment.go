package drawstate

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/fragment"
	"glint/core/glerr"
	"glint/core/glsl/limits"
	"glint/core/pixel"
	"glint/core/scene"
	"glint/core/shader"
)

// updatePerFragment derives the per-fragment operations (GL 2.1, 4.1), which choose a kernel, and the
// numbers that the kernel reads.
func (d *Draw) updatePerFragment(Dirty) (Dirty, error) {
	s := &d.Scene
	var ops fragment.Ops
	var values fragment.Values
	d.describeOps(&ops)
	if err := d.checkColorBuffers(&ops); err != nil {
		return 0, err
	}
	d.describeValues(&values)
	if s.Ops != ops {
		s.Ops = ops
		s.Changed |= scene.OpsChanged
	}
	if s.Values != values {
		s.Values = values
		s.Changed |= scene.ValuesChanged
	}
	return 0, nil
}

// checkColorBuffers refuses a draw that the target's colour buffers cannot take.
func (d *Draw) checkColorBuffers(ops *fragment.Ops) error {
	t := &d.Target
	if t.Selected>>limits.DualSourceDrawBuffers != 0 && ops.Blend.TakesSecondSource() && t.Selected&^ops.Unblended != 0 { // GL 3.3, 4.1.7
		return glerr.InvalidOperation("blending with a second source allows only %d draw buffer", limits.DualSourceDrawBuffers)
	}
	if t.NeedsProgram && !d.HasProgram(shader.FragmentStage) { // EXT_texture_integer
		return glerr.InvalidOperation("only a fragment shader can draw to a buffer of integers")
	}
	return nil
}

func (d *Draw) describeOps(ops *fragment.Ops) {
	s := d.state
	ops.ColorMask, ops.FrontAndBack = d.ColorMasks(), d.Target.FrontAndBack
	if s.Multisample.Enabled && d.Target.Multisample {
		s.Multisample.describe(ops)
	}
	if s.ColorBuffer.AlphaTest && s.ColorBuffer.AlphaFunction != enum.ALWAYS {
		ops.AlphaFunc = s.ColorBuffer.AlphaFunction
	}
	if d.Target.Integer&1 != 0 { // the first colour has no alpha to speak of (GL 3.3 compatibility, 4.1.3 and 4.1.4)
		ops.AlphaFunc, ops.AlphaToCoverage, ops.AlphaToOne = 0, false, false
	}
	if s.Stencil.Test {
		front, back := s.Stencil.facesInUse()
		ops.Stencil = [2]fragment.StencilOps{front.StencilOps, back.StencilOps}
	}
	if s.Depth.Test {
		ops.DepthFunc, ops.DepthMask = s.Depth.Function, s.Depth.Write
	}
	if s.ColorBuffer.Logic {
		ops.LogicOp = s.ColorBuffer.LogicOp
	} else if s.Blend.Enabled != [shader.MaxDrawBuffers]bool{} {
		ops.Blend, ops.Unblended = s.Blend.Blend, d.unblended()|d.Target.Integer
	}
}

// ColorMasks returns the mask for each of the target's colour buffers.
func (d *Draw) ColorMasks() fragment.ColorMasks {
	masks := d.state.ColorBuffer.Mask
	if d.Target.FrontAndBack {
		return fragment.SameMasks(masks.Of(0))
	}
	return masks
}

// unblended returns a bit for each of the target's colour buffers for which blending is disabled.
func (d *Draw) unblended() (buffers uint8) {
	enabled := &d.state.Blend.Enabled
	for i, on := range enabled {
		if d.Target.FrontAndBack {
			on = enabled[0]
		}
		if !on {
			buffers |= 1 << i
		}
	}
	return buffers
}

func (d *Draw) describeValues(v *fragment.Values) {
	s := d.state
	v.AlphaRef, v.BlendColor, v.Counter = s.ColorBuffer.AlphaRef, s.Blend.Color, d.bindings.SampleCounter()
	if d.clampsFragmentColor() {
		v.AlphaRef = Saturate(v.AlphaRef)
	}
	front, back := s.Stencil.facesInUse()
	if s.Stencil.Test {
		v.Stencil = [2]fragment.StencilValues{front.Values(d.Target.StencilBits), back.Values(d.Target.StencilBits)}
	} else {
		v.Stencil[0].WriteMask = front.WriteMask // for glDrawPixels, which needs no test (GL 2.1, 4.3.1)
	}
}

// Multisample is what GL_MULTISAMPLE_BIT saves (GL 2.1, 4.1.3).
type Multisample struct {
	Enabled         bool
	AlphaToCoverage bool
	AlphaToOne      bool
	Coverage        bool
	CoverageValue   float32
	CoverageInvert  bool
	Mask            bool
	Excluded        uint32 // the complement of GL_SAMPLE_MASK_VALUE
}

func (m *Multisample) describe(ops *fragment.Ops) {
	ops.AlphaToCoverage, ops.AlphaToOne = m.AlphaToCoverage, m.AlphaToOne
	const allSamples = 1<<pixel.Samples - 1
	if m.Coverage {
		// The coverage value keeps that share of the samples, from the first on. Inverted, it drops them.
		covered := int(math.Round(float64(m.CoverageValue * pixel.Samples)))
		ops.DroppedSamples = 1<<covered - 1
		if !m.CoverageInvert {
			ops.DroppedSamples ^= allSamples
		}
	}
	if m.Mask {
		ops.DroppedSamples |= uint8(m.Excluded & allSamples)
	}
}

// Stencil is what GL_STENCIL_BUFFER_BIT saves (GL 2.1, 4.1.5).
type Stencil struct {
	Test, TwoSide bool
	ActiveFace    enum.Enum
	Faces         [3]StencilFace // for fixed.Front, fixed.Back and TwoSideBack
	Clear         int32
}

// TwoSideBack is the face that back-facing polygons use under EXT_stencil_two_side. Its state is separate
// from that of GL 2.0's back face.
const TwoSideBack fixed.Side = 2

// A StencilFace is the stencil test for polygons that face one way.
type StencilFace struct {
	fragment.StencilOps
	Ref             int32
	Mask, WriteMask uint32
}

func (s *Stencil) init() {
	keep := fragment.StencilOps{Func: enum.ALWAYS, Fail: enum.KEEP, DepthFail: enum.KEEP, Pass: enum.KEEP}
	face := StencilFace{StencilOps: keep, Mask: ^uint32(0), WriteMask: ^uint32(0)}
	*s = Stencil{ActiveFace: enum.FRONT, Faces: [3]StencilFace{face, face, face}}
}

func (s *Stencil) facesInUse() (front, back *StencilFace) {
	if s.TwoSide {
		return &s.Faces[fixed.Front], &s.Faces[TwoSideBack]
	}
	return &s.Faces[fixed.Front], &s.Faces[fixed.Back]
}

// Values returns a face's numbers, with the reference clamped to the range of a buffer of so many bits.
func (f *StencilFace) Values(bits int) fragment.StencilValues {
	return fragment.StencilValues{Ref: min(uint32(max(f.Ref, 0)), 1<<bits-1), Mask: f.Mask, WriteMask: f.WriteMask}
}

// Depth is what GL_DEPTH_BUFFER_BIT saves (GL 2.1, 4.1.6).
type Depth struct {
	Test, Write bool
	Function    enum.Enum
	Clear       float64
}

// Blend says how a fragment's colour is combined with the framebuffer's (GL 2.1, 4.1.8).
type Blend struct {
	Enabled [shader.MaxDrawBuffers]bool
	fragment.Blend
	Color fixed.Vec4
}

func (b *Blend) init() {
	replace := fragment.BlendFunc{Equation: enum.FUNC_ADD, Src: enum.ONE, Dst: enum.ZERO}
	b.Blend = fragment.Blend{RGB: replace, Alpha: replace}
}

// ColorBuffer is what GL_COLOR_BUFFER_BIT saves besides blending and the draw buffers.
type ColorBuffer struct {
	AlphaTest     bool
	AlphaFunction enum.Enum
	AlphaRef      float32
	Dither        bool // has no effect: the specification lets dithering be the identity (GL 2.1, 4.1.9)
	Logic         bool
	LogicOp       enum.Enum
	Mask          fragment.ColorMasks
	Clear         fixed.Vec4 // integers are the floats' bits

	// No framebuffer holds colour indices, so these are only reported.
	IndexMask  uint32
	ClearIndex float32
	IndexLogic bool
}

func (c *ColorBuffer) init() {
	*c = ColorBuffer{
		AlphaFunction: enum.ALWAYS,
		LogicOp:       enum.COPY,
		Dither:        true,
		Mask:          fragment.AllColors,
		IndexMask:     ^uint32(0),
	}
}
