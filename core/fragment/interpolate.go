package fragment

import (
	"slices"
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
)

// A position is a point near each lane's pixel, in pixels from the triangle's first vertex.
// Measuring from there keeps precision, and makes a pixel's values the same in whichever tile it is.
type position struct{ x, y ir.Float }

func toPixels(subpixels ir.Int) ir.Float { return subpixels.ToFloat().Times(1.0 / geometry.Subpixels) }

// positionOf returns that of a pixel's centre. It is a whole number of subpixels, and fewer than 2²³, so a float
// holds it exactly. The same goes for the other pixels and samples of the record.
func (s *fragmentBlock) positionOf(x, y ir.Int) position {
	origin := s.floats(func(t setup) []ir.Float {
		x, y := t.corner(0)
		return []ir.Float{toPixels(x.Plus(-geometry.HalfPixel)), toPixels(y.Plus(-geometry.HalfPixel))}
	})
	return position{x.ToFloat().Sub(origin[0]), y.ToFloat().Sub(origin[1])}
}

// atSample returns where a sample is rasterised.
func (s *fragmentBlock) atSample(sample int) position {
	p := s.at
	if !s.multisample {
		return p
	}
	offset := SamplePositions[sample]
	return position{p.x.Plus(float32(offset[0]) / geometry.Subpixels), p.y.Plus(float32(offset[1]) / geometry.Subpixels)}
}

// centroid returns the centre of a pixel that is wholly covered, and otherwise a sample that is.
func (s *fragmentBlock) centroid() position {
	center, all := s.at, s.b.Bool(true)
	p := center
	for sample, covered := range s.coverage() {
		at := s.atSample(sample)
		p = position{ir.Select(covered, at.x, p.x), ir.Select(covered, at.y, p.y)}
		all = all.And(covered)
	}
	return position{ir.Select(all, center.x, p.x), ir.Select(all, center.y, p.y)}
}

// plane returns, at a position, the function of window position that has given values at the vertices.
// depthAt bounds the rounding of this arithmetic and of gradient's, so it must follow any change to either.
func (s *fragmentBlock) plane(p position, at func(t setup, vertex int) ir.Float) ir.Float {
	k := s.floats(func(t setup) []ir.Float {
		v0 := at(t, 0)
		perX, perY := t.gradient(at(t, 1).Sub(v0), at(t, 2).Sub(v0))
		return []ir.Float{v0, perX, perY}
	})
	v0, perX, perY := k[0], k[1], k[2]
	return p.x.MulAdd(perX, p.y.MulAdd(perY, v0))
}

// linear interpolates one of the vertices' floats in window space, as depth is (GL 2.1, 3.5.1).
func (s *fragmentBlock) linear(p position, offset uintptr) ir.Float {
	if s.isBox() {
		return s.floats(func(t setup) []ir.Float { return []ir.Float{t.float(0, offset)} })[0]
	}
	return s.plane(p, func(t setup, vertex int) ir.Float { return t.float(vertex, offset) })
}

// q returns 1/w.
func (s *fragmentBlock) q(p position) ir.Float {
	if s.affine {
		return s.b.Float(1)
	}
	return s.linear(p, unsafe.Offsetof(geometry.ShadedVertex{}.Q))
}

// q returns a vertex's 1/w.
func (t setup) q(i int) ir.Float {
	if t.affine {
		return t.b.Float(1)
	}
	return t.float(i, unsafe.Offsetof(geometry.ShadedVertex{}.Q))
}

// perspective returns, at a position, the varying that has given values at the vertices (GL 2.1,
// equation 3.8). It interpolates the difference from the first, so a constant comes out exactly.
func (s *fragmentBlock) perspective(p position, at func(t setup, vertex int) ir.Vec4) ir.Vec4 {
	k := s.floats(func(t setup) []ir.Float {
		v0, zero := at(t, 0), s.b.Float(0)
		d1, d2 := at(t, 1).Sub(v0), at(t, 2).Sub(v0)
		x1, y1 := t.gradient(t.q(1), zero)
		x2, y2 := t.gradient(zero, t.q(2))
		perX, perY := d1.MulAdd(x1.Splat(), d2.Scale(x2)), d1.MulAdd(y1.Splat(), d2.Scale(y2))
		return slices.Concat(v0[:], perX[:], perY[:])
	})
	w := s.q(p).Recip()
	v0, perX, perY := ir.Vec4(k), ir.Vec4(k[4:]), ir.Vec4(k[8:])
	return perX.MulAdd(p.x.Mul(w).Splat(), perY.MulAdd(p.y.Mul(w).Splat(), v0))
}

// noPerspective is like perspective for a varying that is linear in window space (GL 3.3, 3.6.1).
func (s *fragmentBlock) noPerspective(p position, at func(t setup, vertex int) ir.Vec4) (v ir.Vec4) {
	for i := range v {
		v[i] = s.plane(p, func(t setup, vertex int) ir.Float { return at(t, vertex)[i] })
	}
	return v
}

// windowCenter returns each pixel's centre in window coordinates.
func (s *fragmentBlock) windowCenter() [2]ir.Float {
	return [2]ir.Float{s.x().ToFloat().Plus(0.5), s.y().ToFloat().Plus(0.5)}
}

// facesBack returns the lanes of a polygon that faces away, which are all or none.
func (s *fragmentBlock) facesBack() ir.Mask {
	if s.shape == geometry.RectShape {
		return s.b.Bool(false)
	}
	return s.ints(func(t setup) []ir.Int { return []ir.Int{t.low} })[0].Negative() // geometry.BackFacing
}
