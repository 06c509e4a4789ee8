package fragment

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/pixel"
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
	if !late && !s.writesColors() {
		return
	}
	s.shadeLater(covered, func(s *fragmentBlock, alive []ir.Mask, out *outputs) {
		for sample := range alive {
			alive[sample] = alive[sample].AndNot(out.dropped[sample])
		}
		if late {
			alive = test(s, alive, out.depth)
		}
		s.writeColors(out, alive)
	})
}
