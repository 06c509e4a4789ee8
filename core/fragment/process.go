package fragment

import (
	"cmp"
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

func union(masks []ir.Mask) ir.Mask {
	all := masks[0]
	for _, m := range masks[1:] {
		all = all.Or(m)
	}
	return all
}

// rasterize returns, for each sample, those of the covered lanes that have a fragment there.
func (s *fragmentBlock) rasterize(covered []ir.Mask) []ir.Mask {
	exists := s.b.Bool(true)
	switch {
	case s.stippled && s.isAliasedLine():
		exists = s.inDash()
	case s.stippled:
		// Each row of the polygon stipple is a word, with its left pixel in the top bit (GL 2.1, 3.5.2).
		pattern := s.uniforms().Pointer(unsafe.Offsetof(Uniforms{}.stipple))
		exists = pattern.Gather(s.y().Field(0, 5).Times(4), 0).ShlBy(s.x().Field(0, 5)).Negative()
	case s.picture == BitmapPicture:
		exists = s.pictureLayout.Fields[pixel.Red].Raw(s.picturePixel()).Ne(s.b.Int(0))
	case s.smooth && !s.multisample:
		exists = s.smoothness().Gt(s.b.Float(0))
	}
	for sample := range covered {
		if s.multisample && s.Ops.DroppedSamples>>sample&1 != 0 {
			covered[sample] = s.b.Bool(false)
		} else if s.multisample && s.smooth { // a round point
			covered[sample] = covered[sample].And(s.distanceInPoint(s.atSample(sample)).Le(s.pointRadius()))
		}
		covered[sample] = covered[sample].And(exists)
	}
	return covered
}

// process takes a block's fragments to the framebuffer. The specification shades first and tests
// afterwards; this tests first wherever that cannot show, so as not to shade what is hidden.
func (s *fragmentBlock) process(covered []ir.Mask, passed ir.Var[ir.Scalar]) {
	// test makes the tests, with their writes, for the samples that exist. It returns those that pass.
	test := func(s *fragmentBlock, alive []ir.Mask, depth ir.Float) (visible []ir.Mask) {
		for sample, m := range alive {
			t := s.testDepthStencil(sample, depth)
			t.update(m)
			visible = append(visible, m.And(t.passes()))
			passed.Set(passed.Get().Add(visible[sample].Count()))
		}
		return visible
	}
	late := s.Shader.WritesDepth() || s.kills()
	covered = s.rasterize(covered)
	if !late {
		covered = test(s, covered, ir.Float{})
	} else if !s.Shader.WritesDepth() && s.failureIsFinal() {
		// The writes must wait for the shader, but what fails already need not be shaded.
		for sample := range covered {
			covered[sample] = covered[sample].And(s.testDepthStencil(sample, ir.Float{}).passes())
		}
	}
	s.later(covered, func(s *fragmentBlock, alive []ir.Mask) {
		f, alive := s.shade(alive)
		if late {
			alive = test(s, alive, f.Depth)
		}
		s.writeColors(f, alive)
	})
}

// shade runs the shader and what follows it up to the alpha test. It returns the samples that are left.
func (s *fragmentBlock) shade(covered []ir.Mask) (*shader.Fragment, []ir.Mask) {
	center := s.windowCenter()
	f := &shader.Fragment{
		B:           s.b,
		Uniforms:    s.uniforms().Pointer(unsafe.Offsetof(Uniforms{}.shader)),
		Live:        union(covered),
		Coord:       ir.Vec4{center[0], center[1], s.depth(s.at), s.q(s.at)},
		PointCoord:  s.pointCoord(),
		FrontFacing: s.facesBack().Not(),
		Unorm16:     s.unorm16(),
	}
	discarded := s.Shader.Build(f, s.varying)
	for i := range f.Colors {
		if !f.Colors[i].Valid() {
			f.Colors[i] = cmp.Or(f.Colors[0], pixel.FromFloats(s.b.Vec4(0, 0, 0, 1)))
		}
	}
	f.Second = cmp.Or(f.Second, pixel.FromFloats(s.b.Vec4(0, 0, 0, 0)))
	if s.smooth && !s.multisample {
		s.changeAlpha(f, func(c pixel.Color) pixel.Color { return c.Mul(pixel.Gray(s.smoothness(), c)) })
	}
	if s.multisample && s.shape == geometry.PointShape {
		s.changeAlpha(f, s.faded)
	}
	alive := make([]ir.Mask, len(covered))
	for sample := range alive {
		alive[sample] = covered[sample].AndNot(discarded)
		if s.multisample && s.Ops.AlphaToCoverage { // GL 2.1, 4.1.3
			alpha, threshold := f.Colors[0].Vec4()[pixel.Alpha], (float32(sample)+0.5)/Samples
			alive[sample] = alive[sample].And(alpha.Gt(s.b.Float(threshold)))
		}
	}
	if s.multisample && s.Ops.AlphaToOne {
		s.changeAlpha(f, func(c pixel.Color) pixel.Color { return pixel.Gray(s.b.Float(1), c) })
	}
	for sample := range alive {
		alive[sample] = alive[sample].And(s.alphaTest(f.Colors[0]))
	}
	return f, alive
}

// changeAlpha gives each colour output but those of integers the alpha of what change makes of it.
func (s *fragmentBlock) changeAlpha(f *shader.Fragment, change func(pixel.Color) pixel.Color) {
	for i, c := range f.Colors {
		if !s.layout(i).IsInteger() {
			f.Colors[i] = c.WithAlpha(change(c))
		}
	}
	f.Second = f.Second.WithAlpha(change(f.Second))
}

// alphaTest compares alpha with the reference, both as the colour buffer would store them (GL 2.1, 4.1.4).
func (s *fragmentBlock) alphaTest(c pixel.Color) ir.Mask {
	ref := s.uniforms().Float(unsafe.Offsetof(Uniforms{}.alphaRef))
	if !s.unorm16() {
		return pixel.Compare(s.Ops.AlphaFunc, c.Vec4()[pixel.Alpha], ref)
	}
	alpha := pixel.Components("A", 8, pixel.Unorm)
	return pixel.Compare(s.Ops.AlphaFunc, alpha.Encode(c)[0], alpha.Fields[pixel.Alpha].Quantize(ref))
}
