package scene

import (
	"unique"
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/pixel"
)

// A fragmentKey is everything that a fragment kernel depends on.
type fragmentKey struct {
	shader          *FragmentShader
	format          unique.Handle[targetFormat]
	ops             Ops
	spriteSlots     SlotSet
	shape           shape
	flat            bool
	affine          bool
	twoSided        bool
	depthClamp      bool
	multisample     bool
	smooth          bool
	stippled        bool
	counts          bool
	spriteFromBelow bool
	wholeBlocks     bool // no entry covers only part of a block
	picture         PictureKind
	pictureLayout   pixel.Layout
}

func (k *fragmentKey) layout(buffer int) pixel.Layout { return k.format.Value().layouts[buffer] }

func (k *fragmentKey) samples() int {
	if k.format.Value().multisample {
		return Samples
	}
	return 1
}

// isBox reports whether entries have no slanting edges.
func (k *fragmentKey) isBox() bool { return k.shape == rectShape || k.shape == pointShape }

// isBand reports whether entries are aliased lines.
func (k *fragmentKey) isBand() bool { return k.shape == lineShape && !k.smooth && !k.multisample }

// narrow reports whether every colour buffer is one of bytes.
func (k *fragmentKey) narrow() bool {
	for i := range MaxDrawBuffers {
		if !k.layout(i).IsBytes() {
			return false
		}
	}
	return true
}

// kills reports whether a fragment's colour can decide that it is dropped.
func (k *fragmentKey) kills() bool {
	return k.shader.Discards || k.ops.AlphaFunc != 0 || k.multisample && k.ops.AlphaToCoverage
}

func compileFragmentKernel(key fragmentKey) *jit.Kernel {
	b := ir.NewBuilder("fragment " + key.shader.Name)
	passed := ir.NewVar(b.Scalar(0))
	traverse(b, &key, func(s *site, covered []ir.Mask) { s.process(covered, passed) })
	if key.counts {
		b.Args().StorePointer(unsafe.Offsetof(fragmentArgs{}.passed), passed.Get())
	}
	return jit.Compile(b.Finish())
}

func union(masks []ir.Mask) ir.Mask {
	all := masks[0]
	for _, m := range masks[1:] {
		all = all.Or(m)
	}
	return all
}

// rasterize returns, for each sample, those of the covered lanes that have a fragment there.
func (s *site) rasterize(covered []ir.Mask) []ir.Mask {
	exists := s.b.Bool(true)
	switch {
	case s.stippled && s.isBand():
		exists = s.inDash()
	case s.stippled:
		pattern := s.uniforms().Pointer(unsafe.Offsetof(passUniforms{}.stipple))
		exists = pattern.Gather(s.y().Field(0, 5).Times(4), 0).ShlBy(s.x().Field(0, 5)).Negative()
	case s.picture == BitmapPicture:
		exists = s.pictureLayout.Fields[pixel.Red].Raw(s.picturePixel()).Ne(s.b.Int(0))
	case s.smooth && !s.multisample:
		exists = s.smoothness().Gt(s.b.Float(0))
	}
	for sample := range covered {
		if s.multisample && s.ops.DroppedSamples>>sample&1 != 0 {
			covered[sample] = s.b.Bool(false)
		} else if s.multisample && s.smooth {
			covered[sample] = covered[sample].And(s.distanceInPoint(s.atSample(sample)).Le(s.pointRadius()))
		}
		covered[sample] = covered[sample].And(exists)
	}
	return covered
}

// process takes a block's fragments to the framebuffer. The specification shades first and tests
// afterwards; this tests first wherever that cannot show, so as not to shade what is hidden.
func (s *site) process(covered []ir.Mask, passed ir.Var[ir.Scalar]) {
	// settle makes the tests, with their writes, for the samples that exist. It returns those that pass.
	settle := func(s *site, alive []ir.Mask, depth ir.Float) (visible []ir.Mask) {
		for sample, m := range alive {
			t := s.testDepthStencil(sample, depth)
			t.update(m)
			visible = append(visible, m.And(t.passes()))
			passed.Set(passed.Get().Add(visible[sample].Count()))
		}
		return visible
	}
	late := s.shader.WritesDepth || s.kills()
	covered = s.rasterize(covered)
	if !late {
		covered = settle(s, covered, ir.Float{})
	} else if !s.shader.WritesDepth && s.failureIsFinal() {
		for sample := range covered {
			covered[sample] = covered[sample].And(s.testDepthStencil(sample, ir.Float{}).passes())
		}
	}
	s.later(covered, func(s *site, alive []ir.Mask) {
		f, alive := s.shade(alive)
		if late {
			alive = settle(s, alive, f.Depth)
		}
		s.writeColors(f, alive)
	})
}

// shade runs the shader and what follows it up to the alpha test. It returns the samples that are left.
func (s *site) shade(covered []ir.Mask) (*Fragment, []ir.Mask) {
	center := s.windowCenter()
	f := &Fragment{
		B: s.b, Uniforms: s.uniforms().Pointer(unsafe.Offsetof(passUniforms{}.shader)), Live: union(covered),
		Coord:      ir.Vec4{center[0], center[1], s.depth(s.at), s.q(s.at)},
		PointCoord: s.pointCoord(), FrontFacing: s.facesBack().Not(), Narrow: s.narrow(), Source: s, Discarded: s.b.Bool(false),
	}
	s.shader.Build(f)
	if !f.Colors[0].Valid() {
		f.Colors[0] = pixel.Wide(s.b.Vec4(0, 0, 0, 1))
	}
	if s.smooth && !s.multisample {
		changeAlpha(f, func(c pixel.Color) pixel.Color { return c.Mul(pixel.Gray(s.smoothness(), c)) })
	}
	alive := make([]ir.Mask, len(covered))
	for sample := range alive {
		if alive[sample] = covered[sample].AndNot(f.Discarded); s.multisample && s.ops.AlphaToCoverage {
			alive[sample] = alive[sample].And(f.Colors[0].Vec4()[pixel.Alpha].Gt(s.b.Float((float32(sample) + 0.5) / Samples)))
		}
	}
	if s.multisample && s.ops.AlphaToOne {
		changeAlpha(f, func(c pixel.Color) pixel.Color { return pixel.Gray(s.b.Float(1), c) })
	}
	for sample := range alive {
		alive[sample] = alive[sample].And(s.alphaTest(f.Colors[0]))
	}
	return f, alive
}

func changeAlpha(f *Fragment, change func(pixel.Color) pixel.Color) {
	for i, c := range f.Colors {
		if c.Valid() {
			f.Colors[i] = c.WithAlpha(change(c))
		}
	}
}

// alphaTest compares alpha with the reference, both as the colour buffer would store them (GL 2.1, 4.1.4).
func (s *site) alphaTest(c pixel.Color) ir.Mask {
	ref := s.uniforms().Float(unsafe.Offsetof(passUniforms{}.alphaRef))
	if !s.narrow() {
		return pixel.Compare(s.ops.AlphaFunc, c.Vec4()[pixel.Alpha], ref)
	}
	alpha := pixel.Components("A", 8, pixel.Unorm)
	return pixel.Compare(s.ops.AlphaFunc, alpha.Encode(c)[0], alpha.Fields[pixel.Alpha].Quantize(ref))
}
