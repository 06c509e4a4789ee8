package scene

import (
	"math"
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// An aliased line is one entry for each tile: its two ends as they were shaded, and a mark. From those the
// fragment kernel finds a band with two parallel edges, and the entry's rectangle cuts off its ends.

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
