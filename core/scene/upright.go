package scene

import "glint/core/enum"

// Most 2D drawing is upright rectangles. As two triangles, each would be set up twice, and have the blocks
// on its diagonal shaded twice. So a rectangle is drawn as one box wherever its triangles would interpolate
// the same planes. It covers the same pixels and has the same depth; a varying may round differently.
//
// Separate triangles are not paired. Which of them arrive together depends on earlier commands, and a
// primitive's pixels must not (GL 2.1, A.3).

// uprightRun is upright for a strip, fan or polygon that has four vertices in all.
func (g *geometry) uprightRun(p *piece, c *corners) bool {
	if p.count != 4 || p.first != p.origin || !p.last {
		return false
	}
	switch g.provoking = c.at(3); p.mode {
	case enum.POLYGON:
		g.provoking = c.at(0)
		return g.upright(c.at(0), c.at(1), c.at(2), c.at(3))
	case enum.TRIANGLE_FAN:
		return g.provokeAlike(c.at(2), c.at(3)) && g.upright(c.at(0), c.at(1), c.at(2), c.at(3))
	case enum.TRIANGLE_STRIP:
		return g.provokeAlike(c.at(2), c.at(3)) && g.upright(c.at(0), c.at(1), c.at(3), c.at(2))
	}
	return false
}

// provokeAlike reports whether it makes no difference which of two vertices is the provoking one.
func (g *geometry) provokeAlike(a, b *vertex) bool {
	for at, end := vertexHeader, g.kernel.varyings.Offset(BackColor1+1, 0); g.rules.Flat && at < end; at += 4 {
		if *a.float(at) != *b.float(at) {
			return false
		}
	}
	return true
}

// upright draws a quadrilateral and returns true, if it can be a box.
func (g *geometry) upright(a, b, c, d *vertex) bool {
	switch {
	case !separable(a.x, b.x, c.x, d.x) || !separable(a.y, b.y, c.y, d.y) || (a.x == b.x) == (a.y == b.y):
		return false
	case !g.plain || g.rules.fillReach != centersOnly || (a.flags|b.flags|c.flags|d.flags)&mustClip != 0:
		return false
	case a.z != b.z || a.z != c.z || a.z != d.z || a.q != b.q || a.q != c.q || a.q != d.q:
		return false
	}
	for at := vertexHeader; at < g.kernel.stride; at += 4 {
		if !separable(*a.float(at), *b.float(at), *c.float(at), *d.float(at)) {
			return false
		}
	}
	fill := g.brush
	g.brush.confine(firstPixel(min(a.x, c.x)), firstPixel(min(a.y, c.y)), firstPixel(max(a.x, c.x)), firstPixel(max(a.y, c.y)))
	g.addBox(a, b, c)
	g.brush = fill
	return true
}

// separable reports whether a value at the corners of a quadrilateral changes along only one pair of sides.
func separable[T int32 | float32](a, b, c, d T) bool { return a == b && c == d || a == d && b == c }
