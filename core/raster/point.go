package raster

import (
	"image"
	"math"
)

// point draws a point, unless it is clipped (GL 2.1, 2.12).
func (g *geometry) point(v *vertex) {
	if v.flags&(outsideAny|notFinite) == 0 && (v.flags&outsideGuard == 0 || g.sink != nil) {
		g.drawPoint(v)
	}
}

// drawPoint draws the square that a point's fragments lie in (GL 2.1, 3.3).
// Its corners carry sprite coordinates, and the square's side and the point's radius in pixels.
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
	half := int32(side * halfPixel)
	corner := func(right, up int32) *vertex {
		c := g.clone(v)
		c.x, c.y = x+(2*right-1)*half, y+(2*up-1)*half
		if c.clip = [4]float32{float32(right), float32(1 - up), side, size / 2}; r.SpriteFromBelow {
			c.clip[1] = float32(up)
		}
		return c
	}
	a, b, c := corner(0, 0), corner(1, 0), corner(0, 1)
	if g.use(pointShape, r.area, anySample); r.Multisample {
		g.addQuad(a, b, corner(1, 1), c)
	} else if half > 0 {
		square := image.Rect(firstPixel(a.x), firstPixel(a.y), firstPixel(b.x), firstPixel(c.y))
		g.addBox(a, b, c, square.Intersect(r.area))
	}
}

// firstPixel returns the first pixel whose centre is not before x.
func firstPixel(x int32) int { return int(x+halfPixel-1) >> SubpixelBits }

// wholeWidth returns the width of an aliased point or line.
func wholeWidth(width float32) float32 {
	return max(1, min(float32(math.Round(float64(width))), MaxWidth))
}

// centerSquare moves an aliased point to a pixel's centre if its side is odd, and to a corner if even.
func centerSquare(x int32, side float32) int32 {
	if int(side)%2 == 1 {
		return x&^(subpixels-1) + halfPixel
	}
	return (x + halfPixel) &^ (subpixels - 1)
}
