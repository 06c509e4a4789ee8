package fragment

import (
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
)

// pointHalf returns half of the side of a point's square, in subpixels.
func (t setup) pointHalf() ir.Int { return t.markWord(unsafe.Offsetof(geometry.PointMark{}.Half)) }

// pointRadius returns that of a round point, in pixels.
func (s *fragmentBlock) pointRadius() ir.Float {
	return s.markFloat(unsafe.Offsetof(geometry.PointMark{}.Radius))
}

// faded returns a colour times a multisampled point's fade factor (GL 2.1, 3.13).
func (s *fragmentBlock) faded(c pixel.Color) pixel.Color {
	fade := s.markFloat(unsafe.Offsetof(geometry.PointMark{}.Fade))
	if c.IsUnorm16() { // A product rounds down, so this takes away what is lost, to leave an unfaded point exact.
		return c.Sub(c.Mul(pixel.Gray(fade, c).OneMinus()))
	}
	return c.Mul(pixel.Gray(fade, c))
}

func (s *fragmentBlock) markFloat(offset uintptr) ir.Float {
	return s.floats(func(t setup) []ir.Float { return []ir.Float{t.markWord(offset).AsFloat()} })[0]
}

// inPoint returns a position as measured from the middle of a point's square.
func (s *fragmentBlock) inPoint(p position) position {
	k := s.floats(func(t setup) []ir.Float {
		x, y := t.corner(0)
		middleX, middleY := t.corner(2)
		return []ir.Float{toPixels(x.Sub(middleX)), toPixels(y.Sub(middleY))}
	})
	return position{p.x.Add(k[0]), p.y.Add(k[1])}
}

// distanceInPoint returns how many pixels a position is from a point's centre.
func (s *fragmentBlock) distanceInPoint(p position) ir.Float {
	p = s.inPoint(p)
	return p.x.MulAdd(p.x, p.y.Square()).Sqrt()
}

// pointCoord returns a sprite's coordinates (GL 2.1, equations 3.3 and 3.4).
func (s *fragmentBlock) pointCoord() ir.Vec4 {
	v := s.b.Vec4(0, 0, 0, 1)
	if s.shape != geometry.PointShape {
		return v
	}
	perPixel := s.floats(func(t setup) []ir.Float {
		return []ir.Float{s.b.Float(geometry.HalfPixel).Div(t.pointHalf().ToFloat())}
	})[0]
	p, middle := s.inPoint(s.at), s.b.Float(0.5)
	v[0], v[1] = p.x.MulAdd(perPixel, middle), p.y.NegMulAdd(perPixel, middle)
	if s.spriteFromBelow {
		v[1] = p.y.MulAdd(perPixel, middle)
	}
	return v
}
