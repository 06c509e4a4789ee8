package geometry

import (
	"math"

	"glint/core/mem"
)

// An aliased line is one bin record for each tile: its two ends as they were shaded, and a mark. From those the
// fragment kernel finds two edges parallel to the line, and the record's rectangle cuts off its ends.

// A LineMark is the third vertex of an aliased line's records. It lies on the line's left edge, across from the
// first vertex along the minor axis, and has that vertex's varyings.
type LineMark struct {
	WindowPosition
	Count, StepX, StepY int32 // the stipple's counter at pixel (x, y) is Count + StepX·x + StepY·y
}

// aliasedLine draws a line by the diamond-exit rule (GL 2.1, 3.4.1 and 3.4.2).
//
// Say that the line is x-major. In each column it meets one diamond, that of the pixel whose centre is
// nearest. So its fragments are those of a strip as high as its width, and the rule only decides which
// columns are the first and the last.
//
// The CPU could not foresee a branch on a line's direction, so this uses masks: x>>31 is -1 if x is negative,
// and otherwise 0.
func (g rasterizer) aliasedLine(a, b *ShadedVertex) {
	half := g.Raster.halfLineWidth
	yMajor := (abs(b.X-a.X) - abs(b.Y-a.Y)) >> 31
	// swapIfYMajor turns x and y into the major and minor coordinates, and back.
	swapIfYMajor := func(x, y int32) (int32, int32) {
		difference := (x ^ y) & yMajor
		return x ^ difference, y ^ difference
	}
	from, fromMinor := swapIfYMajor(a.X, a.Y)
	to, toMinor := swapIfYMajor(b.X, b.Y)
	backwards := (to - from) >> 31
	step := backwards | 1

	// A wide line has the columns of the thin one that runs along its lowest fragments.
	first := columnBoundary(from, fromMinor-half+HalfPixel, step)
	last := columnBoundary(to, toMinor-half+HalfPixel, step)
	columns := (last - first) * step
	if columns <= 0 {
		return
	}

	// The kernel extrapolates up to a pixel beyond the ends. That is safe if over a pixel 1/w changes by less
	// than half of its least value. Otherwise the ends move to the boundaries, where along keeps them in bounds.
	change := 2 * Subpixels * math.Abs(float64(a.Q-b.Q))
	if safe := change < float64(min(a.Q, b.Q))*float64(abs(to-from)); !safe {
		share := func(boundary int32) float64 { return float64(boundary*Subpixels-from) / float64(to-from) }
		a, b = g.along(a, b, share(first)), g.along(a, b, share(last))
	}

	m := mem.New[LineMark](g.arena)
	m.StepX, m.StepY = swapIfYMajor(step, 0)
	m.X, m.Y = a.X-m.StepY*half, a.Y+m.StepX*half
	m.Z, m.Q = a.Z, a.Q
	m.Count = backwards - step*first // 0 in the first column, which going backwards is first - 1
	if factor := g.Raster.StippleFactor; factor != 0 {
		m.Count += int32(g.stippleCount % (16 * factor))
	}
	g.stippleCount += int(columns)

	x0, y0 := swapIfYMajor(min(first, last), 0)
	x1, y1 := swapIfYMajor(max(first, last), MaxSize)
	if a.Y == b.Y { // the kernel leaves horizontal edges to the rectangle
		y0, y1 = int32(firstPixel(a.Y-half)), int32(firstPixel(a.Y+half))
	}
	g.use(LineShape, reach(half+Subpixels))
	g.params.confine(int(x0), int(y0), int(x1), int(y1))
	g.params.flags |= isAliasedLine
	g.addTriangle(a, b, mem.At[ShadedVertex](mem.Addr(m)))
}

// columnBoundary returns the boundary between the columns whose diamonds a line has left when it reaches
// a point, and those that it has not. The line goes in the direction of step, which is 1 or -1. Boundary n
// is the lower side of column n. A point on a diamond's edge counts as outside.
func columnBoundary(major, minor, step int32) int32 {
	dx, dy := major&(Subpixels-1)-HalfPixel, minor&(Subpixels-1)-HalfPixel // from the pixel's centre
	// side is positive if the boundary is on the upper side of the point's column, and negative if on the lower.
	// Outside the diamond that is the side on which the point is, with a tie going the line's way.
	side := 2*dx + step
	if abs(dx)+abs(dy) < HalfPixel { // the line has yet to leave this diamond
		side = -step
	}
	return major>>SubpixelBits + 1 + side>>31
}
