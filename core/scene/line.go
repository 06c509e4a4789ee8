package scene

import "math"

// line clips and draws a line. With restart, the stipple begins again.
func (g *geometry) line(a, b *vertex, restart bool) {
	if restart {
		g.stippled = 0
	}
	if a.flags&b.flags&outsideAny != 0 || (a.flags|b.flags)&notFinite != 0 {
		return
	}
	if a, b = g.clipLine(a, b); a != nil {
		g.drawLine(a, b, restart)
	}
}

func (g *geometry) drawLine(a, b *vertex, restart bool) {
	switch {
	case g.sink != nil && restart:
		g.stippled++
		g.sink.emit(g, CapturedFirstLine, a, b)
	case g.sink != nil:
		g.sink.emit(g, CapturedLine, a, b)
	case a.x == b.x && a.y == b.y:
	case g.rules.LineSmooth || g.rules.Multisample:
		g.rectangularLine(a, b)
	default:
		g.aliasedLine(a, b)
	}
}

// along returns the vertex a share t of the way from a to b in the window (GL 2.1, 3.4.1).
// A little beyond the ends it extrapolates, unless perspective makes that wild.
func (g *geometry) along(a, b *vertex, t float64) *vertex {
	share := t
	if !(lerp(a.q, b.q, t) > min(a.q, b.q)/2) {
		share = max(0, min(t, 1))
	}
	q := lerp(a.q, b.q, share)
	v := g.mix(a, b, share*float64(b.q)/float64(q))
	v.z, v.q = lerp(a.z, b.z, t), q
	v.x = a.x + int32(math.Round(float64(b.x-a.x)*t))
	v.y = a.y + int32(math.Round(float64(b.y-a.y)*t))
	return v
}

// dashes calls draw for each stretch of n steps that the stipple leaves (GL 2.1, 3.4.2).
func (g *geometry) dashes(n int, draw func(from, to int)) {
	factor, start := g.rules.StippleFactor, g.stippled
	g.stippled += n
	if factor == 0 {
		draw(0, n)
		return
	}
	from := 0
	for i := range n + 1 {
		if i == n || g.rules.StippleBits>>((start+i)/factor%16)&1 == 0 {
			if from < i {
				draw(from, i)
			}
			from = i + 1
		}
	}
}

// rectangularLine draws a smooth or multisampled line as a rectangle (GL 2.1, 3.4.2 and 3.4.4).
// The corners carry their distances along and across from its middle, and its half length and width.
func (g *geometry) rectangularLine(a, b *vertex) {
	dx, dy := float64(b.x-a.x), float64(b.y-a.y)
	length := math.Sqrt(float64(dx*dx)+float64(dy*dy)) / subpixels
	halfWidth, margin, reach := float64(min(g.rules.LineWidth, MaxWidth))/2, 0.5, centersOnly
	if g.rules.Multisample {
		margin, reach = 0, anySample
	}
	side := halfWidth + margin
	acrossX, acrossY := int32(math.Round(-dy/length*side)), int32(math.Round(dx/length*side))
	g.use(lineShape, reach)
	g.dashes(int(math.Ceil(length)), func(from, to int) {
		start, end := float64(from), min(float64(to), length)
		halfLength := (end - start) / 2
		var corners [4]*vertex
		for i, sign := range [2]float64{-1, 1} {
			distance := float64(sign * (halfLength + margin))
			v := g.along(a, b, (start+halfLength+distance)/length)
			v.clip = [4]float32{float32(distance), float32(side), float32(halfLength), float32(halfWidth)}
			w := g.clone(v)
			v.x, v.y, w.x, w.y, w.clip[1] = v.x+acrossX, v.y+acrossY, w.x-acrossX, w.y-acrossY, -w.clip[1]
			corners[i], corners[3-i] = v, w
		}
		g.addTriangle(corners[0], corners[1], corners[2])
		g.addTriangle(corners[0], corners[2], corners[3])
	})
}

func abs(x int32) int32 { return max(x, -x) }
