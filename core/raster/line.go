package raster

import (
	"math"
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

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

// A lineMark is the third vertex of an aliased line's entries. It lies on the band's edge, across from the
// first and to the left, and has that one's varyings. The stipple's counter is count + stepX·x + stepY·y.
type lineMark struct {
	place
	count, stepX, stepY int32
}

// aliasedLine draws a line by the diamond-exit rule (GL 2.1, 3.4.1 and 3.4.2).
//
// Say that the line is x-major. In each column it meets one diamond, that of the pixel whose centre is
// nearest. So its fragments are those of a band as high as its width, and the rule only decides which
// columns are the first and the last.
func (g *geometry) aliasedLine(a, b *vertex) {
	half, yMajor := g.rules.halfLineWidth, (abs(b.x-a.x)-abs(b.y-a.y))>>31
	// swapped turns x and y into the major and minor axes, and back. The CPU could not foresee a branch.
	swapped := func(x, y int32) (int32, int32) { return x ^ (x^y)&yMajor, y ^ (x^y)&yMajor }
	from, fromMinor := swapped(a.x, a.y)
	to, toMinor := swapped(b.x, b.y)
	step := (to-from)>>31 | 1
	first, last := columnBoundary(from, fromMinor-half+halfPixel, step), columnBoundary(to, toMinor-half+halfPixel, step)
	columns := (last - first) * step
	if columns <= 0 {
		return
	}
	// The kernel extrapolates up to a pixel beyond the ends, which is wild if 1/w changes fast.
	if change := 2 * subpixels * math.Abs(float64(a.q-b.q)); !(change < float64(min(a.q, b.q))*float64(abs(to-from))) {
		share := func(boundary int32) float64 { return float64(boundary*subpixels-from) / float64(to-from) }
		a, b = g.along(a, b, share(first)), g.along(a, b, share(last))
	}

	m := mem.New[lineMark](g.arena)
	m.stepX, m.stepY = swapped(step, 0)
	m.x, m.y, m.z, m.q, m.count = a.x-m.stepY*half, a.y+m.stepX*half, a.z, a.q, step>>31-step*first
	if factor := g.rules.StippleFactor; factor != 0 {
		m.count += int32(g.stippled % (16 * factor))
	}
	g.stippled += int(columns)

	x0, y0 := swapped(min(first, last), 0)
	x1, y1 := swapped(max(first, last), MaxSize)
	if a.y == b.y { // the kernel leaves level edges to the rectangle
		y0, y1 = int32(firstPixel(a.y-half)), int32(firstPixel(a.y+half))
	}
	g.use(lineShape, reach(half+subpixels))
	g.brush.confine(int(x0), int(y0), int(x1), int(y1))
	g.brush.style |= band
	g.addTriangle(a, b, mem.At[vertex](mem.Addr(m)))
}

// bandCorner is outline for an aliased line: up its right edge, and then down its left.
func (t setup) bandCorner(i int) (x, y ir.Int) {
	ax, ay := t.corner(0)
	bx, by := t.corner(1)
	mx, my := t.corner(2)
	rises := ay.Lt(by)
	atFirst, towardsMark := rises, rises.Not()
	if i == 1 || i == 2 {
		atFirst = atFirst.Not()
	}
	if i >= 2 {
		towardsMark = towardsMark.Not()
	}
	coordinate := func(a, b, m ir.Int) ir.Int {
		return ir.Select(atFirst, a, b).Add(ir.Select(towardsMark, m.Sub(a), a.Sub(m)))
	}
	return coordinate(ax, bx, mx), coordinate(ay, by, my)
}

// inDash returns the lanes of an aliased line that the stipple leaves.
func (s *site) inDash() ir.Mask {
	var m lineMark
	k := s.ints(func(t setup) []ir.Int {
		return []ir.Int{t.markWord(unsafe.Offsetof(m.count)), t.markWord(unsafe.Offsetof(m.stepX)), t.markWord(unsafe.Offsetof(m.stepY))}
	})
	count, u := k[0].Add(k[1].Mul(s.x())).Add(k[2].Mul(s.y())), s.uniforms()
	bit := count.ToFloat().Plus(0.5).Mul(u.Int(unsafe.Offsetof(passUniforms{}.stippleFactor)).ToFloat().Recip()).TruncToInt().Field(0, 4)
	return u.Int(unsafe.Offsetof(passUniforms{}.stippleBits)).ShrBy(bit).Shl(31).Negative()
}

// columnBoundary returns the boundary between the columns whose diamonds a line has left when it reaches
// a point, and those that it has not. A point on a diamond's edge counts as outside.
func columnBoundary(major, minor, step int32) int32 {
	dx, dy := major&(subpixels-1)-halfPixel, minor&(subpixels-1)-halfPixel
	beyond := 2*dx + step // positive if the boundary comes after the point's column
	if abs(dx)+abs(dy) < halfPixel {
		beyond = -step
	}
	return major>>SubpixelBits + 1 + beyond>>31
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
