package fragment

import (
	"slices"
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// A position is a point near each lane's pixel, in pixels from the triangle's first vertex.
// Measuring from there keeps precision, and makes a pixel's values the same in whichever tile it is.
type position struct{ x, y ir.Float }

// positionOf returns that of a pixel's centre. It is exact, and so is a whole number of pixels more.
func (s *fragmentBlock) positionOf(x, y ir.Int) position {
	origin := s.floats(func(t setup) []ir.Float {
		x, y := t.corner(0)
		return []ir.Float{x.Plus(-geometry.HalfPixel).ToFloat().Times(1.0 / geometry.Subpixels), y.Plus(-geometry.HalfPixel).ToFloat().Times(1.0 / geometry.Subpixels)}
	})
	return position{x.ToFloat().Sub(origin[0]), y.ToFloat().Sub(origin[1])}
}

// atSample returns where a sample is rasterised.
func (s *fragmentBlock) atSample(sample int) position {
	p := s.at
	if !s.multisample {
		return p
	}
	return position{p.x.Plus(float32(SamplePositions[sample][0]) / geometry.Subpixels), p.y.Plus(float32(SamplePositions[sample][1]) / geometry.Subpixels)}
}

// centroid returns the centre of a pixel that is wholly covered, and otherwise a sample that is.
func (s *fragmentBlock) centroid() position {
	center, all := s.at, s.b.Bool(true)
	p := center
	for sample, covered := range s.coverage() {
		at := s.atSample(sample)
		p, all = position{ir.Select(covered, at.x, p.x), ir.Select(covered, at.y, p.y)}, all.And(covered)
	}
	return position{ir.Select(all, center.x, p.x), ir.Select(all, center.y, p.y)}
}

// plane returns, at a position, the function of window position that has given values at the vertices.
func (s *fragmentBlock) plane(p position, at func(t setup, vertex int) ir.Float) ir.Float {
	k := s.floats(func(t setup) []ir.Float {
		v0 := at(t, 0)
		perX, perY := t.gradient(at(t, 1).Sub(v0), at(t, 2).Sub(v0))
		return []ir.Float{v0, perX, perY}
	})
	return p.x.MulAdd(k[1], p.y.MulAdd(k[2], k[0]))
}

// linear interpolates one of the vertices' floats in window space, as depth is (GL 2.1, 3.5.1).
func (s *fragmentBlock) linear(p position, offset uintptr) ir.Float {
	if s.shape == geometry.RectShape || s.shape == geometry.PointShape {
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
	return ir.Vec4(k[4:]).MulAdd(p.x.Mul(w).Splat(), ir.Vec4(k[8:]).MulAdd(p.y.Mul(w).Splat(), ir.Vec4(k)))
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
	return s.ints(func(t setup) []ir.Int { return []ir.Int{t.low} })[0].Negative()
}

func (s *fragmentBlock) picturePixel() pixel.Words {
	return picturePixel(s.pictureLayout, s.uniforms().Pointer(unsafe.Offsetof(Uniforms{}.picture)), s.windowCenter())
}

// varying makes a site the source of its shader's varyings.
func (s *fragmentBlock) Varying(slot shader.Slot, centroid, narrow bool) pixel.Color {
	flat := slot <= shader.Color1 && s.flat
	switch {
	case s.picture == ColorPicture && slot == shader.Color0:
		return s.pictureLayout.Decode(s.picturePixel())
	case s.spriteSlots.Has(slot):
		return pixel.Wide(s.pointCoord())
	case flat:
		return s.constant(slot, geometry.ProvokingVertex, narrow)
	case s.shape == geometry.RectShape || s.shape == geometry.PointShape:
		return s.constant(slot, 0, narrow)
	}
	at := s.at
	if centroid && s.multisample {
		at = s.centroid()
	}
	times := func(k float32) ir.Vec4 {
		return s.perspective(at, func(t setup, vertex int) ir.Vec4 { return t.varying(vertex, slot).Scale(s.b.Float(k)) })
	}
	if narrow {
		return pixel.Wide(times(1)).NarrowFrom(times(pixel.FullScale))
	}
	return pixel.Wide(times(1))
}

// constant returns one vertex's varying. If it is to be narrow, it is made so once for the entry.
func (s *fragmentBlock) constant(slot shader.Slot, vertex int, narrow bool) pixel.Color {
	c := compute(s, func(t setup) pixel.Color {
		if narrow {
			return pixel.Wide(t.varying(vertex, slot)).Narrow().WithBytes()
		}
		return pixel.Wide(t.varying(vertex, slot))
	})
	return c.Relay(s.read)
}

// smoothness returns the share of each pixel that an antialiased primitive covers (GL 2.1, 3.2).
func (s *fragmentBlock) smoothness() ir.Float {
	overlap := func(distance, half ir.Float) ir.Float { // of a pixel with a stretch, along one axis
		return half.Plus(0.5).Sub(distance).Min(half.Times(2)).Saturate()
	}
	switch s.shape {
	case geometry.PointShape:
		radius := s.pointRadius()
		return overlap(s.distanceInPoint(s.at), radius).Mul(radius.Times(2).Saturate())
	case geometry.LineShape:
		carried := func(i uintptr) ir.Float { return s.linear(s.at, unsafe.Offsetof(geometry.ShadedVertex{}.Clip)+4*i) }
		return overlap(carried(0).Abs(), carried(2)).Mul(overlap(carried(1).Abs(), carried(3)))
	}
	// Each edge has been moved out, so its function is 0 where it first touches a pixel, and its spread
	// where it leaves.
	share := s.b.Float(1)
	for i, edge := range s.edges() {
		perUnit := s.floats(func(t setup) []ir.Float { return []ir.Float{t.spread(i).ToFloat().Recip()} })
		share = share.Mul(edge.ToFloat().Mul(perUnit[0]).Saturate())
	}
	return share
}
