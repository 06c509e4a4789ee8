package geometry

import "math"

// line clips and draws a line. With restart, the stipple begins again.
func (g *assembler) line(a, b *ShadedVertex, restart bool) {
	if restart {
		g.stippleCount = 0
	}
	if a.flags&b.flags&outsideAny != 0 || (a.flags|b.flags)&notFinite != 0 {
		return
	}
	if a, b = g.clipLine(a, b); a != nil {
		g.drawLine(a, b, restart)
	}
}

func (g *assembler) drawLine(a, b *ShadedVertex, restart bool) {
	switch {
	case g.sink != nil && restart:
		g.stippleCount++
		g.sink.emit(g, CapturedFirstLine, a, b)
	case g.sink != nil:
		g.sink.emit(g, CapturedLine, a, b)
	case a.X == b.X && a.Y == b.Y:
	case g.Raster.LineSmooth || g.Raster.Multisample:
		g.rectangularLine(a, b)
	default:
		g.aliasedLine(a, b)
	}
}

// along returns the vertex a share t of the way from a to b in the window (GL 2.1, 3.4.1).
// A little beyond the ends it extrapolates, unless perspective makes that wild.
func (g *assembler) along(a, b *ShadedVertex, t float64) *ShadedVertex {
	share := t
	if !(lerp(a.Q, b.Q, t) > min(a.Q, b.Q)/2) {
		share = max(0, min(t, 1))
	}
	q := lerp(a.Q, b.Q, share)
	v := g.mix(a, b, share*float64(b.Q)/float64(q))
	v.Z, v.Q = lerp(a.Z, b.Z, t), q
	v.X = a.X + int32(math.Round(float64(b.X-a.X)*t))
	v.Y = a.Y + int32(math.Round(float64(b.Y-a.Y)*t))
	return v
}

// dashes calls draw for each stretch of n steps that the stipple leaves (GL 2.1, 3.4.2).
func (g *assembler) dashes(n int, draw func(from, to int)) {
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

// rectangularLine draws a smooth or multisampled line as a rectangle (GL 2.1, 3.4.2 and 3.4.4).
// The corners carry their distances along and across from its middle, and its half length and width.
func (g *assembler) rectangularLine(a, b *ShadedVertex) {
	dx, dy := float64(b.X-a.X), float64(b.Y-a.Y)
	length := math.Sqrt(float64(dx*dx)+float64(dy*dy)) / Subpixels
	halfWidth, margin, reach := float64(min(g.Raster.LineWidth, MaxWidth))/2, 0.5, centersOnly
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
			v := g.along(a, b, (start+halfLength+distance)/length)
			v.Clip = [4]float32{float32(distance), float32(side), float32(halfLength), float32(halfWidth)}
			w := g.clone(v)
			v.X, v.Y, w.X, w.Y, w.Clip[1] = v.X+acrossX, v.Y+acrossY, w.X-acrossX, w.Y-acrossY, -w.Clip[1]
			corners[i], corners[3-i] = v, w
		}
		g.addTriangle(corners[0], corners[1], corners[2])
		g.addTriangle(corners[0], corners[2], corners[3])
	})
}

func abs(x int32) int32 { return max(x, -x) }
