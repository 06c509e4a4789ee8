package geometry

import (
	"glint/core/enum"
	"glint/core/shader"
)

// Most 2D drawing is upright rectangles. As two triangles, each would be set up twice, and have the blocks
// on its diagonal shaded twice. So a rectangle is drawn as one box wherever its triangles would interpolate
// the same planes. It covers the same pixels and has the same depth; a varying may round differently.
//
// Separate triangles are not paired. Which of them arrive together depends on earlier commands, and a
// primitive's pixels must not (GL 2.1, A.3).

// axisAlignedRun is upright for a strip, fan or polygon that has four vertices in all.
func (g *assembler) axisAlignedRun(p *piece, c *cornerList) bool {
	if p.count != 4 || p.first != p.origin || !p.last {
		return false
	}
	switch g.provoking = c.at(3); p.mode {
	case enum.POLYGON:
		g.provoking = c.at(0)
		return g.axisAlignedQuad(c.at(0), c.at(1), c.at(2), c.at(3))
	case enum.TRIANGLE_FAN:
		return g.provokeAlike(c.at(2), c.at(3)) && g.axisAlignedQuad(c.at(0), c.at(1), c.at(2), c.at(3))
	case enum.TRIANGLE_STRIP:
		return g.provokeAlike(c.at(2), c.at(3)) && g.axisAlignedQuad(c.at(0), c.at(1), c.at(3), c.at(2))
	}
	return false
}

// provokeAlike reports whether it makes no difference which of two vertices is the provoking one.
func (g *assembler) provokeAlike(a, b *ShadedVertex) bool {
	for at, end := VertexHeaderSize, g.Kernel.varyings.Offset(shader.BackColor1+1, 0); g.Raster.Flat && at < end; at += 4 {
		if *a.Float(at) != *b.Float(at) {
			return false
		}
	}
	return true
}

// axisAlignedQuad draws a quadrilateral and returns true, if it can be a box.
func (g *assembler) axisAlignedQuad(a, b, c, d *ShadedVertex) bool {
	switch {
	case !separable(a.X, b.X, c.X, d.X) || !separable(a.Y, b.Y, c.Y, d.Y) || (a.X == b.X) == (a.Y == b.Y):
		return false
	case !g.plain || g.Raster.fillReach != centersOnly || (a.flags|b.flags|c.flags|d.flags)&mustClip != 0:
		return false
	case a.Z != b.Z || a.Z != c.Z || a.Z != d.Z || a.Q != b.Q || a.Q != c.Q || a.Q != d.Q:
		return false
	}
	for at := VertexHeaderSize; at < g.Kernel.stride; at += 4 {
		if !separable(*a.Float(at), *b.Float(at), *c.Float(at), *d.Float(at)) {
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
