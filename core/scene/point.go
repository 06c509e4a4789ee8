package scene

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// point draws a point, unless it is clipped (GL 2.1, 2.12).
func (g *geometry) point(v *vertex) {
	if v.flags&(outsideAny|notFinite) == 0 && (v.flags&outsideGuard == 0 || g.sink != nil) {
		g.drawPoint(v)
	}
}

// A pointMark is the second and third vertex of a point's entries. It lies at the middle of the square.
type pointMark struct {
	place
	half   int32   // of the square's side, in subpixels
	radius float32 // in pixels
}

// drawPoint draws the square that a point's fragments lie in (GL 2.1, 3.3).
func (g *geometry) drawPoint(v *vertex) {
	if g.sink != nil {
		g.sink.emit(g, CapturedPoint, v)
		return
	}
	r := g.rules
	size := r.PointSize
	if g.kernel.pointSize != 0 {
		size = *v.float(g.kernel.pointSize)
	}
	if size = min(size, MaxWidth); !(size > 0) {
		size = 0
	}
	side, x, y := size, v.x, v.y
	switch {
	case r.PointSmooth && !r.Multisample:
		side++ // for the pixels that the circle covers in part
	case r.PointSprite && !r.Multisample:
		side = max(size, 1)
	case !r.Multisample:
		side = wholeWidth(size)
		x, y = centerSquare(x, side), centerSquare(y, side)
	}
	half, m := int32(side*halfPixel), mem.New[pointMark](g.arena)
	if m.x, m.y, m.z, m.q, m.half, m.radius = x, y, v.z, v.q, half, size/2; r.Multisample {
		half += int32(anySample)
	}
	g.use(pointShape, centersOnly)
	g.brush.confine(firstPixel(x-half), firstPixel(y-half), firstPixel(x+half), firstPixel(y+half))
	g.addBox(v, mem.At[vertex](mem.Addr(m)), mem.At[vertex](mem.Addr(m)))
}

func (t setup) pointHalf() ir.Int { return t.markWord(unsafe.Offsetof(pointMark{}.half)) }

func (s *site) pointRadius() ir.Float {
	return s.floats(func(t setup) []ir.Float { return []ir.Float{t.markWord(unsafe.Offsetof(pointMark{}.radius)).AsFloat()} })[0]
}

// inPoint returns a position as measured from the middle of a point's square.
func (s *site) inPoint(p position) position {
	k := s.floats(func(t setup) []ir.Float {
		x, y := t.corner(0)
		middleX, middleY := t.corner(2)
		return []ir.Float{x.Sub(middleX).ToFloat().Times(1.0 / subpixels), y.Sub(middleY).ToFloat().Times(1.0 / subpixels)}
	})
	return position{p.x.Add(k[0]), p.y.Add(k[1])}
}

// distanceInPoint returns how many pixels a position is from a point's centre.
func (s *site) distanceInPoint(p position) ir.Float {
	p = s.inPoint(p)
	return p.x.MulAdd(p.x, p.y.Square()).Sqrt()
}

// pointCoord returns a sprite's coordinates (GL 2.1, equations 3.3 and 3.4).
func (s *site) pointCoord() ir.Vec4 {
	v := s.b.Vec4(0, 0, 0, 1)
	if s.shape != pointShape {
		return v
	}
	perPixel := s.floats(func(t setup) []ir.Float { return []ir.Float{s.b.Float(halfPixel).Div(t.pointHalf().ToFloat())} })[0]
	p, middle := s.inPoint(s.at), s.b.Float(0.5)
	if v[0], v[1] = p.x.MulAdd(perPixel, middle), p.y.NegMulAdd(perPixel, middle); s.spriteFromBelow {
		v[1] = p.y.MulAdd(perPixel, middle)
	}
	return v
}

// firstPixel returns the first pixel whose centre is not before x.
func firstPixel(x int32) int { return int(x+halfPixel-1) >> SubpixelBits }

// wholeWidth returns the width of an aliased point or line.
func wholeWidth(width float32) float32 {
	return float32(int(2*max(1, min(width, MaxWidth))+1) / 2)
}

// centerSquare moves an aliased point to a pixel's centre if its side is odd, and to a corner if even.
func centerSquare(x int32, side float32) int32 {
	if int(side)%2 == 1 {
		return x&^(subpixels-1) + halfPixel
	}
	return (x + halfPixel) &^ (subpixels - 1)
}
