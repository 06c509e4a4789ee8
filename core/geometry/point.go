package geometry

import "glint/core/mem"

// point draws a point, unless it is clipped (GL 2.1, 2.12).
func (g *assembler) point(v *ShadedVertex) {
	if v.flags&(outsideAny|notFinite) == 0 && (v.flags&outsideGuard == 0 || g.sink != nil) {
		g.drawPoint(v)
	}
}

// A PointMark is the second and third vertex of a point's entries. It lies at the middle of the square.
type PointMark struct {
	WindowPosition
	Half   int32   // of the square's side, in subpixels
	Radius float32 // in pixels
}

// drawPoint draws the square that a point's fragments lie in (GL 2.1, 3.3).
func (g *assembler) drawPoint(v *ShadedVertex) {
	if g.sink != nil {
		g.sink.emit(g, CapturedPoint, v)
		return
	}
	r := g.Raster
	size := r.PointSize
	if g.Kernel.pointSize != 0 {
		size = *v.Float(g.Kernel.pointSize)
	}
	if size = min(size, MaxWidth); !(size > 0) {
		size = 0
	}
	side, x, y := size, v.X, v.Y
	switch {
	case r.PointSmooth && !r.Multisample:
		side++ // for the pixels that the circle covers in part
	case r.PointSprite && !r.Multisample:
		side = max(size, 1)
	case !r.Multisample:
		side = wholeWidth(size)
		x, y = centerSquare(x, side), centerSquare(y, side)
	}
	half, m := int32(side*HalfPixel), mem.New[PointMark](g.arena)
	if m.X, m.Y, m.Z, m.Q, m.Half, m.Radius = x, y, v.Z, v.Q, half, size/2; r.Multisample {
		half += int32(anySample)
	}
	g.use(PointShape, centersOnly)
	g.params.confine(firstPixel(x-half), firstPixel(y-half), firstPixel(x+half), firstPixel(y+half))
	g.addBox(v, mem.At[ShadedVertex](mem.Addr(m)), mem.At[ShadedVertex](mem.Addr(m)))
}

// firstPixel returns the first pixel whose centre is not before x.
func firstPixel(x int32) int { return int(x+HalfPixel-1) >> SubpixelBits }

// wholeWidth returns the width of an aliased point or line.
func wholeWidth(width float32) float32 {
	return float32(int(2*max(1, min(width, MaxWidth))+1) / 2)
}

// centerSquare moves an aliased point to a pixel's centre if its side is odd, and to a corner if even.
func centerSquare(x int32, side float32) int32 {
	if int(side)%2 == 1 {
		return x&^(Subpixels-1) + HalfPixel
	}
	return (x + HalfPixel) &^ (Subpixels - 1)
}
