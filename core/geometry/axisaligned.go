package geometry

import (
	"math"

	"glint/core/enum"
)

// Most 2D drawing is axis-aligned rectangles. As two triangles, each would be set up twice, and have the blocks
// on its diagonal shaded twice. So a rectangle is drawn as one box wherever its triangles would interpolate
// the same planes. It covers the same pixels and has the same depth; a varying may round differently.
//
// Separate triangles are not paired. Which of them arrive together depends on earlier commands, and a
// primitive's pixels must not (GL 2.1, A.3).

// axisAlignedRun is axisAlignedQuad for a strip, fan or polygon that has four vertices in all.
func (g *assembler) axisAlignedRun(p *piece, corners *cornerList) bool {
	if p.count != 4 || !p.isWholeRun() {
		return false
	}
	a, b, c, d := corners.at(0), corners.at(1), corners.at(2), corners.at(3)
	switch p.mode {
	case enum.POLYGON:
		g.provoking = a
		return g.axisAlignedQuad(a, b, c, d)
	case enum.TRIANGLE_FAN:
		g.provoking = g.provoker(c, d)
		return g.provokeAlike(g.provoker(b, c), g.provoking) && g.axisAlignedQuad(a, b, c, d)
	case enum.TRIANGLE_STRIP:
		g.provoking = g.provoker(b, d)
		return g.provokeAlike(g.provoker(a, c), g.provoking) && g.axisAlignedQuad(a, b, d, c)
	}
	return false
}

// provokeAlike reports whether it makes no difference which of two vertices is the provoking one.
func (g *assembler) provokeAlike(a, b *ShadedVertex) bool {
	format := g.format
	return sameBits(a, b, format.flat) && (!g.Raster.Flat || sameBits(a, b, format.byShadeModel))
}

// sameBits reports whether two vertices have the same words at some offsets. The words may be integers.
func sameBits(a, b *ShadedVertex, offsets []uintptr) bool {
	for _, at := range offsets {
		if math.Float32bits(*a.float(at)) != math.Float32bits(*b.float(at)) {
			return false
		}
	}
	return true
}

// axisAlignedQuad draws a quadrilateral and returns true, if it can be a box. The vertices go round it.
func (g *assembler) axisAlignedQuad(a, b, c, d *ShadedVertex) bool {
	switch {
	case !separable(a.X, b.X, c.X, d.X) || !separable(a.Y, b.Y, c.Y, d.Y) || (a.X == b.X) == (a.Y == b.Y):
		return false // it is no axis-aligned rectangle
	case !g.direct || g.Raster.fillReach != centersOnly || (a.flags|b.flags|c.flags|d.flags)&mustClip != 0:
		return false // it needs more than culling, or its edges cover parts of pixels
	case a.Z != b.Z || a.Z != c.Z || a.Z != d.Z || a.Q != b.Q || a.Q != c.Q || a.Q != d.Q:
		return false // it is not parallel to the screen
	}
	for at := VertexHeaderSize; at < g.format.stride; at += 4 {
		if !separable(*a.float(at), *b.float(at), *c.float(at), *d.float(at)) {
			return false
		}
	}
	fill := g.params
	g.params.confine(firstPixel(min(a.X, c.X)), firstPixel(min(a.Y, c.Y)), firstPixel(max(a.X, c.X)), firstPixel(max(a.Y, c.Y)))
	g.addBox(a, b, c)
	g.params = fill
	return true
}

// separable reports whether a value at the corners of a quadrilateral changes along only one pair of sides.
func separable[T int32 | float32](a, b, c, d T) bool { return a == b && c == d || a == d && b == c }
