package geometry

import "glint/core/mem"

// A PointMark is the second and third vertex of a point's bin records. It lies at the middle of the square.
type PointMark struct {
	WindowPosition
	Half   int32   // of the square's side, in subpixels
	Radius float32 // in pixels
	Fade   float32 // multiplies the alpha of a multisampled point
}

// point draws the square that a point's fragments lie in (GL 2.1, 3.3).
func (g rasterizer) point(v *ShadedVertex) {
	if v.flags&outsideGuard != 0 { // it has no window position, and is too far from the target to reach it
		return
	}
	r := g.Raster
	size := r.PointSize
	if offset := g.format.pointSize; offset != 0 {
		size = *v.float(offset)
	}
	size = min(size, MaxWidth)
	if !(size > 0) { // or NaN
		size = 0
	}
	fade := float32(1)
	if threshold := r.FadeThreshold; r.Multisample && size < threshold { // GL 2.1, equations 3.1 and 3.2
		size, fade = threshold, (size/threshold)*(size/threshold)
	}
	size = clampWidth(size)
	side, x, y := size, v.X, v.Y
	switch {
	case r.Multisample:
	case r.PointSmooth:
		side++ // for the pixels that the circle covers in part
	case !r.PointSprite:
		side = wholeWidth(size)
		x, y = centerSquare(x, side), centerSquare(y, side)
	}

	half := int32(side * HalfPixel)
	m := mem.New[PointMark](g.arena)
	m.X, m.Y, m.Z, m.Q = x, y, v.Z, v.Q
	m.Half, m.Radius, m.Fade = half, size/2, fade
	if r.Multisample {
		half += int32(anySample)
	}
	g.use(PointShape, centersOnly)
	g.params.confine(firstPixel(x-half), firstPixel(y-half), firstPixel(x+half), firstPixel(y+half))
	mark := mem.At[ShadedVertex](mem.Addr(m))
	g.addBox(v, mark, mark)
}

// firstPixel returns the first pixel whose centre is not before x.
func firstPixel(x int32) int { return int(x+HalfPixel-1) >> SubpixelBits }

// clampWidth returns the nearest width that a point or line can have.
func clampWidth(width float32) float32 { return max(MinWidth, min(width, MaxWidth)) }

// wholeWidth returns the width of an aliased point or line: the nearest whole number, and at least 1.
func wholeWidth(width float32) float32 {
	return float32(int(2*clampWidth(width)+1) / 2)
}

// centerSquare moves an aliased point to a pixel's centre if its side is odd, and to a corner if even.
func centerSquare(x int32, side float32) int32 {
	if int(side)%2 == 1 {
		return x&^(Subpixels-1) + HalfPixel
	}
	return (x + HalfPixel) &^ (Subpixels - 1)
}
