package geometry

import (
	"math"

	"glint/core/shader"
)

// A polygon is what clipping leaves of a triangle. Each plane adds at most one vertex to a convex one.
type polygon struct {
	vertices [maxPolygonVertices]*ShadedVertex
	n        int
	boundary edgeSet // the edges that polygon mode shows
}

const maxPolygonVertices = 3 + viewPlanes + shader.MaxClipPlanes

// This does not compile unless an edgeSet has a bit for every edge.
const _ edgeSet = 1 << (maxPolygonVertices - 1)

// add appends a vertex, and says whether the edge that starts there is on the boundary.
func (p *polygon) add(v *ShadedVertex, boundary bool) {
	if p.n == len(p.vertices) { // rounding has made it concave
		return
	}
	if boundary {
		p.boundary |= 1 << p.n
	}
	p.vertices[p.n] = v
	p.n++
}

// Area returns twice a triangle's area in square subpixels, positive if it is counter-clockwise.
func Area(a, b, c *WindowPosition) int64 {
	return int64(b.X-a.X)*int64(c.Y-a.Y) - int64(c.X-a.X)*int64(b.Y-a.Y)
}

// triangle passes on a triangle, which may be part of a larger polygon (GL 2.1, 3.5). Only its outer edges
// can be on the boundary.
func (g *assembler) triangle(a, b, c *ShadedVertex, outer edgeSet) {
	flags := a.flags | b.flags | c.flags
	switch {
	case a.flags&b.flags&c.flags&outsideAny != 0: // all of it is outside one plane
	case flags&mustClip == 0 && g.direct:
		g.addTriangle(a, b, c)
	case flags&notFinite == 0:
		if g.edgeFlags {
			outer &= flaggedEdges(a, b, c)
		}
		g.clipTriangle(a, b, c, outer)
		g.useFill() // the consumer has changed the binner's parameters
	}
}

func (g *assembler) clipTriangle(a, b, c *ShadedVertex, boundary edgeSet) {
	p := polygon{n: 3, boundary: boundary}
	p.vertices[0], p.vertices[1], p.vertices[2] = a, b, c
	g.clipPolygon(&p, a.flags|b.flags|c.flags, g.scissored && !g.Raster.unfilled)
	if p.n >= 3 {
		g.applyFace(&p)
	}
}

// applyFace finds which way a clipped polygon faces, and then culls it, or offsets it and passes it on in
// that face's mode (GL 2.1, 3.5.1, 3.5.4 and 3.5.5).
func (g *assembler) applyFace(p *polygon) {
	vs, area := p.vertices[:p.n], int64(0)
	for i := 2; i < len(vs); i++ {
		area += Area(&vs[0].WindowPosition, &vs[i-1].WindowPosition, &vs[i].WindowPosition)
	}
	isClockwise := area < 0
	g.backFacing = isClockwise != g.Raster.FrontIsClockwise
	face := &g.Raster.Faces[0]
	if g.backFacing {
		face = &g.Raster.Faces[1]
	}
	if face.Culled {
		return
	}
	if face.Offset {
		g.offset(vs, area)
	}
	shape := face.Shape()
	if shape == PolygonShape {
		g.consumer.polygon(*p)
		return
	}
	for i, v := range vs {
		switch {
		case p.boundary>>i&1 == 0:
		case shape == LineShape:
			g.consumer.line(v, vs[(i+1)%len(vs)], g.stippleCount == 0)
		default:
			g.consumer.point(v)
		}
	}
}

// offset replaces a polygon's vertices by copies with the depth offset added (GL 2.1, 3.5.5).
func (g *assembler) offset(vs []*ShadedVertex, area int64) {
	// By Newell's method, the plane's normal is (normalX, normalY, area), but for signs.
	var normalX, normalY, slope float64
	for i, a := range vs {
		b := vs[(i+1)%len(vs)]
		depth := float64(a.Z) + float64(b.Z)
		normalX += float64(float64(a.Y-b.Y) * depth)
		normalY += float64(float64(a.X-b.X) * depth)
	}
	if area != 0 {
		slope = max(math.Abs(normalX), math.Abs(normalY)) * Subpixels / math.Abs(float64(area))
	}
	unit := g.Raster.depthUnit
	if g.Raster.floatDepth { // It is that of the greatest exponent in the polygon (GL 3.3, 3.6.4).
		const exponentBits = 0x7f800000
		exponent := uint32(0)
		for _, v := range vs {
			exponent = max(exponent, math.Float32bits(v.Z)&exponentBits)
		}
		unit *= math.Float32frombits(exponent)
	}
	offset := float32(float32(slope)*g.Raster.OffsetFactor) + float32(unit*g.Raster.OffsetUnits)
	for i, v := range vs {
		vs[i] = g.clone(v)
		vs[i].Z += offset
	}
}
