package geometry

import (
	"math"

	"glint/core/mem"
)

// An aliased line is one entry for each tile: its two ends as they were shaded, and a mark. From those the
// fragment kernel finds a band with two parallel edges, and the entry's rectangle cuts off its ends.

// A LineMark is the third vertex of an aliased line's entries. It lies on the band's edge, across from the
// first and to the left, and has that one's varyings. The stipple's counter is count + stepX·x + stepY·y.
type LineMark struct {
	WindowPosition
	Count, StepX, StepY int32
}

// aliasedLine draws a line by the diamond-exit rule (GL 2.1, 3.4.1 and 3.4.2).
//
// Say that the line is x-major. In each column it meets one diamond, that of the pixel whose centre is
// nearest. So its fragments are those of a band as high as its width, and the rule only decides which
// columns are the first and the last.
func (g *assembler) aliasedLine(a, b *ShadedVertex) {
	half, yMajor := g.Raster.halfLineWidth, (abs(b.X-a.X)-abs(b.Y-a.Y))>>31
	// swapped turns x and y into the major and minor axes, and back. The CPU could not foresee a branch.
	swapped := func(x, y int32) (int32, int32) { return x ^ (x^y)&yMajor, y ^ (x^y)&yMajor }
	from, fromMinor := swapped(a.X, a.Y)
	to, toMinor := swapped(b.X, b.Y)
	step := (to-from)>>31 | 1
	first, last := columnBoundary(from, fromMinor-half+HalfPixel, step), columnBoundary(to, toMinor-half+HalfPixel, step)
	columns := (last - first) * step
	if columns <= 0 {
		return
	}
	// The kernel extrapolates up to a pixel beyond the ends, which is wild if 1/w changes fast.
	if change := 2 * Subpixels * math.Abs(float64(a.Q-b.Q)); !(change < float64(min(a.Q, b.Q))*float64(abs(to-from))) {
		share := func(boundary int32) float64 { return float64(boundary*Subpixels-from) / float64(to-from) }
		a, b = g.along(a, b, share(first)), g.along(a, b, share(last))
	}

	m := mem.New[LineMark](g.arena)
	m.StepX, m.StepY = swapped(step, 0)
	m.X, m.Y, m.Z, m.Q, m.Count = a.X-m.StepY*half, a.Y+m.StepX*half, a.Z, a.Q, step>>31-step*first
	if factor := g.Raster.StippleFactor; factor != 0 {
		m.Count += int32(g.stippleCount % (16 * factor))
	}
	g.stippleCount += int(columns)

	x0, y0 := swapped(min(first, last), 0)
	x1, y1 := swapped(max(first, last), MaxSize)
	if a.Y == b.Y { // the kernel leaves level edges to the rectangle
		y0, y1 = int32(firstPixel(a.Y-half)), int32(firstPixel(a.Y+half))
	}
	g.use(LineShape, reach(half+Subpixels))
	g.params.confine(int(x0), int(y0), int(x1), int(y1))
	g.params.flags |= isAliasedLine
	g.addTriangle(a, b, mem.At[ShadedVertex](mem.Addr(m)))
}

// columnBoundary returns the boundary between the columns whose diamonds a line has left when it reaches
// a point, and those that it has not. A point on a diamond's edge counts as outside.
func columnBoundary(major, minor, step int32) int32 {
	dx, dy := major&(Subpixels-1)-HalfPixel, minor&(Subpixels-1)-HalfPixel
	beyond := 2*dx + step // positive if the boundary comes after the point's column
	if abs(dx)+abs(dy) < HalfPixel {
		beyond = -step
	}
	return major>>SubpixelBits + 1 + beyond>>31
}
