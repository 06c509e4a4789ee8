package raster

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/pixel"
)

// A position is a point near each lane's pixel, in pixels from the triangle's first vertex.
// Measuring from there keeps precision, and makes a pixel's values the same in whichever tile it is.
type position struct{ x, y ir.Float }

func (s *site) center() position {
	x0, y0 := s.corner(0)
	from := func(x, origin ir.Int) ir.Float {
		return x.ToFloat().Sub(origin.Plus(-halfPixel).ToFloat().Times(1.0 / subpixels))
	}
	return position{from(s.x, x0), from(s.y, y0)}
}

// atSample returns where a sample is rasterised.
func (s *site) atSample(sample int) position {
	p := s.center()
	if !s.multisample {
		return p
	}
	return position{p.x.Plus(float32(samplePositions[sample][0]) / subpixels), p.y.Plus(float32(samplePositions[sample][1]) / subpixels)}
}

// centroid returns the centre of a pixel that is wholly covered, and otherwise a sample that is.
func (s *site) centroid() position {
	center, all := s.center(), s.b.Bool(true)
	p := center
	for sample, covered := range s.coverage() {
		at := s.atSample(sample)
		p, all = position{ir.Select(covered, at.x, p.x), ir.Select(covered, at.y, p.y)}, all.And(covered)
	}
	return position{ir.Select(all, center.x, p.x), ir.Select(all, center.y, p.y)}
}

// plane returns the function of window position that is v0 at the first vertex, and greater by d1 and
// d2 at the other two.
func (s *site) plane(p position, v0, d1, d2 ir.Float) ir.Float {
	x0, y0 := s.corner(0)
	x1, y1 := s.corner(1)
	x2, y2 := s.corner(2)
	dx1, dy1, dx2, dy2 := x1.Sub(x0).ToFloat(), y1.Sub(y0).ToFloat(), x2.Sub(x0).ToFloat(), y2.Sub(y0).ToFloat()
	// A sliver's area is a small difference of large products, so add back what rounding one of them lost.
	product := dx2.Mul(dy1)
	size := dx1.MulAdd(dy2, product.Neg()).Add(dx2.NegMulAdd(dy1, product))
	scale := s.b.Float(subpixels).Div(size)
	perX := dy1.NegMulAdd(d2, dy2.Mul(d1)).Mul(scale)
	perY := dx2.NegMulAdd(d1, dx1.Mul(d2)).Mul(scale)
	return p.x.MulAdd(perX, p.y.MulAdd(perY, v0))
}

// linear interpolates one of the vertices' floats in window space, as depth is (GL 2.1, 3.5.1).
func (s *site) linear(p position, offset uintptr) ir.Float {
	v0 := s.vertices[0].Float(offset)
	if s.shape == rectShape || s.shape == pointShape && offset < unsafe.Offsetof(vertex{}.clip) {
		return v0
	}
	return s.plane(p, v0, s.vertices[1].Float(offset).Sub(v0), s.vertices[2].Float(offset).Sub(v0))
}

// weights returns the second and third vertices' shares, with perspective (GL 2.1, equation 3.8).
func (s *site) weights(p position) (w1, w2 ir.Float) {
	const q = unsafe.Offsetof(vertex{}.q)
	w, zero := s.linear(p, q).Recip(), s.b.Float(0)
	return s.plane(p, zero, s.vertices[1].Float(q), zero).Mul(w), s.plane(p, zero, zero, s.vertices[2].Float(q)).Mul(w)
}

// withinShape returns what the corners of a point or line carry.
func (s *site) withinShape(p position) (v ir.Vec4) {
	for i := range v {
		v[i] = s.linear(p, unsafe.Offsetof(vertex{}.clip)+4*uintptr(i))
	}
	return v
}

func (s *site) pointCoord() ir.Vec4 {
	v := s.b.Vec4(0, 0, 0, 1)
	if s.shape == pointShape {
		place := s.withinShape(s.center())
		v[0], v[1] = place[0], place[1]
	}
	return v
}

// windowCenter returns each pixel's centre in window coordinates.
func (s *site) windowCenter() [2]ir.Float {
	return [2]ir.Float{s.x.ToFloat().Plus(0.5), s.y.ToFloat().Plus(0.5)}
}

// facesBack returns the lanes of a polygon that faces away, which are all or none.
func (s *site) facesBack() ir.Mask {
	if s.shape == rectShape {
		return s.b.Bool(false)
	}
	return s.entry.Int(unsafe.Offsetof(entry{}.pass)).Shl(31).Negative()
}

func (s *site) picturePixel() pixel.Words {
	return picturePixel(s.pictureLayout, s.uniforms().Pointer(unsafe.Offsetof(passUniforms{}.picture)), s.windowCenter())
}

// varying makes a site the source of its shader's varyings.
func (s *site) varying(slot Slot, centroid bool) pixel.Color {
	if s.picture == ColorPicture && slot == Color0 {
		return s.pictureLayout.Decode(s.picturePixel())
	} else if s.spriteSlots.Has(slot) {
		return pixel.Wide(s.pointCoord())
	}
	layout, from := s.shader.reads.withBackColors(s.twoSided), s.vertices
	constant := s.shape == rectShape || s.shape == pointShape
	if slot <= Color1 && s.flat {
		from[0], constant = s.entry.Pointer(unsafe.Offsetof(entry{}.provoking)), true
	}
	if slot <= Color1 && s.twoSided {
		back := s.entry.Int32(unsafe.Offsetof(entry{}.pass)).And(s.b.Scalar(backFacing))
		for i := range from {
			from[i] = from[i].Add(back.Times(int(layout.offset(BackColor0, 0) - layout.offset(Color0, 0))))
		}
	}
	at := s.center()
	if centroid && s.multisample {
		at = s.centroid()
	}
	v := s.b.Vec4(0, 0, 0, 0)
	for i := range v {
		if layout[slot]>>i&1 == 0 {
			continue
		}
		offset := layout.offset(slot, i)
		if v[i] = from[0].Float(offset); !constant {
			w1, w2 := s.weights(at)
			v[i] = from[2].Float(offset).Sub(v[i]).MulAdd(w2, from[1].Float(offset).Sub(v[i]).MulAdd(w1, v[i]))
		}
	}
	return pixel.Wide(v)
}

// smoothness returns the share of each pixel that an antialiased primitive covers (GL 2.1, 3.2).
func (s *site) smoothness() ir.Float {
	place := s.withinShape(s.center())
	overlap := func(distance, half ir.Float) ir.Float { // of a pixel with a stretch, along one axis
		return half.Plus(0.5).Sub(distance).Min(half.Times(2)).Saturate()
	}
	switch s.shape {
	case pointShape:
		radius := place[3]
		return overlap(s.distanceInPoint(s.center()), radius).Mul(radius.Times(2).Saturate())
	case lineShape:
		return overlap(place[0].Abs(), place[2]).Mul(overlap(place[1].Abs(), place[3]))
	}
	// newEdge has moved each edge out, so its function is 0 where it first touches a pixel, and |a| + |b|
	// where it leaves.
	share := s.b.Float(1)
	for i := range 3 {
		a, b := s.slope(i)
		share = share.Mul(s.edge(i).ToFloat().Mul(a.ToFloat().Abs().Add(b.ToFloat().Abs()).Recip()).Saturate())
	}
	return share
}

// distanceInPoint returns how many pixels a position is from a point's centre.
func (s *site) distanceInPoint(p position) ir.Float {
	place := s.withinShape(p)
	x, y := place[0].Plus(-0.5), place[1].Plus(-0.5)
	return x.MulAdd(x, y.Square()).Sqrt().Mul(place[2])
}
