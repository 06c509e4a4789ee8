package geometry

import "math"

// line draws a line that has been clipped (GL 2.1, 3.4).
func (g rasterizer) line(a, b *ShadedVertex, _ bool) {
	switch {
	case a.X == b.X && a.Y == b.Y:
	case g.Raster.LineSmooth || g.Raster.Multisample:
		g.rectangularLine(a, b)
	default:
		g.aliasedLine(a, b)
	}
}

// along returns the vertex a share t of the way from a to b in the window (GL 2.1, 3.4.1).
//
// A little beyond the ends it extrapolates. But where 1/w would fall to half of its least on the line, smooth
// varyings would be wildly out, so they and 1/w stop at the end's values.
func (g rasterizer) along(a, b *ShadedVertex, t float64) *ShadedVertex {
	share := t
	if tame := lerp(a.Q, b.Q, t) > min(a.Q, b.Q)/2; !tame {
		share = max(0, min(t, 1))
	}
	q := lerp(a.Q, b.Q, share)
	v := g.mix(a, b, share*float64(b.Q)/float64(q))
	g.mixInWindow(v, a, b, t)
	v.X = a.X + int32(math.Round(float64(b.X-a.X)*t))
	v.Y = a.Y + int32(math.Round(float64(b.Y-a.Y)*t))
	v.Z, v.Q = lerp(a.Z, b.Z, t), q
	return v
}

// dashes calls draw for each stretch of n steps that the stipple leaves (GL 2.1, 3.4.2).
func (g rasterizer) dashes(n int, draw func(from, to int)) {
	factor, start := g.Raster.StippleFactor, g.stippleCount
	g.stippleCount += n
	if factor == 0 {
		draw(0, n)
		return
	}
	from := 0
	for i := range n + 1 {
		if i == n || g.Raster.StippleBits>>((start+i)/factor%16)&1 == 0 {
			if from < i {
				draw(from, i)
			}
			from = i + 1
		}
	}
}

// rectangularLine draws a smooth or multisampled line as a rectangle for each dash (GL 2.1, 3.4.2 and 3.4.4).
// In place of clip coordinates, a corner carries its distances along and across from the rectangle's middle,
// and then half of its length and width. From those the fragment kernel finds the coverage.
func (g rasterizer) rectangularLine(a, b *ShadedVertex) {
	dx, dy := float64(b.X-a.X), float64(b.Y-a.Y)
	length := math.Sqrt(float64(dx*dx)+float64(dy*dy)) / Subpixels
	halfWidth := float64(clampWidth(g.Raster.LineWidth)) / 2
	margin, reach := 0.5, centersOnly // the margin takes in the pixels that a smooth line covers in part
	if g.Raster.Multisample {
		margin, reach = 0, anySample
	}
	side := halfWidth + margin
	acrossX, acrossY := int32(math.Round(-dy/length*side)), int32(math.Round(dx/length*side))
	g.use(LineShape, reach)
	g.dashes(int(math.Ceil(length)), func(from, to int) {
		start, end := float64(from), min(float64(to), length)
		halfLength := (end - start) / 2
		var corners [4]*ShadedVertex
		for i, sign := range [2]float64{-1, 1} {
			distance := float64(sign * (halfLength + margin))
			left := g.along(a, b, (start+halfLength+distance)/length)
			left.Clip = [4]float32{float32(distance), float32(side), float32(halfLength), float32(halfWidth)}
			right := g.clone(left)
			right.Clip[1] = -left.Clip[1]
			left.X, left.Y = left.X+acrossX, left.Y+acrossY
			right.X, right.Y = right.X-acrossX, right.Y-acrossY
			corners[i], corners[3-i] = left, right
		}
		g.addTriangle(corners[0], corners[1], corners[2])
		g.addTriangle(corners[0], corners[2], corners[3])
	})
}

func abs(x int32) int32 { return max(x, -x) }
