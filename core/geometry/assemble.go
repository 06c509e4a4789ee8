package geometry

import (
	"glint/core/enum"
	"glint/core/mem"
)

// An assembler makes primitives of a batch's shaded vertices, clips them, and hands them to a consumer.
type assembler struct {
	binner
	consumer  consumer
	scissored bool // what the consumer's scissors returns

	*Segment // the one in hand

	// These describe the piece in hand.
	direct    bool // triangles inside the guard band go straight to the binner
	edgeFlags bool // the vertices' edge flags count

	// These describe the primitive in hand, as does the binner's provoking vertex.
	backFacing   bool
	stippleCount int // fragments since the line stipple was reset
}

// An edgeSet has a bit for each edge of a polygon. Edge i starts at vertex i.
type edgeSet uint32

// The edges of a triangle with vertices a, b and c.
const (
	edgeAB edgeSet = 1 << iota
	edgeBC
	edgeCA

	allEdges = edgeAB | edgeBC | edgeCA
)

// flaggedEdges returns the edges of a triangle that its vertices' edge flags put on the boundary.
func flaggedEdges(a, b, c *ShadedVertex) edgeSet {
	hidden := func(v *ShadedVertex) edgeSet { return edgeSet(v.flags / notBoundary & 1) }
	return allEdges &^ (hidden(a) | hidden(b)<<1 | hidden(c)<<2)
}

// assemble makes a piece's primitives from its corners.
func (g *assembler) assemble(p *piece, corners *cornerList) {
	g.backFacing = false
	switch modes[p.mode].shape {
	case PointShape:
		g.assemblePoints(corners)
	case LineShape:
		g.assembleLines(p, corners)
	default:
		g.assemblePolygons(p, corners)
	}
}

// provoker chooses between a primitive's provoking vertices under the two conventions (ARB_provoking_vertex).
func (g *assembler) provoker(first, last *ShadedVertex) *ShadedVertex {
	if g.Raster.FirstProvokes {
		return first
	}
	return last
}

// assemblePoints passes on the points that are inside the clip volume (GL 2.1, 2.12).
func (g *assembler) assemblePoints(corners *cornerList) {
	for i := range corners.indices {
		if v := corners.at(i); v.flags&(outsideAny|notFinite) == 0 {
			g.provoking = v
			g.consumer.point(v)
		}
	}
}

func (g *assembler) assembleLines(p *piece, corners *cornerList) {
	m := &modes[p.mode]
	g.stippleCount = 0
	if p.stippleCount != nil {
		g.stippleCount = *p.stippleCount
	}
	restart, separate := p.first == p.origin, !m.isConnectedLines()
	for i := 0; i+1 < len(corners.indices); i += m.step {
		a, b := corners.at(i), corners.at(i+1)
		g.provoking = g.provoker(a, b)
		g.clipLine(a, b, restart || separate)
		restart = false
	}
	if p.stippleCount != nil {
		*p.stippleCount = g.stippleCount
	}
}

// assemblePolygons cuts quadrilaterals and larger polygons into triangles. The edges that it adds are not on
// the boundary, so polygon mode does not show them.
func (g *assembler) assemblePolygons(p *piece, corners *cornerList) {
	m := &modes[p.mode]
	g.direct, g.edgeFlags = g.Raster.plainFill && g.scissored, m.edgeFlags
	g.useFill()
	if g.axisAlignedRun(p, corners) {
		return
	}
	if p.mode == enum.TRIANGLES || p.mode == enum.TRIANGLE_STRIP {
		g.assembleTriangles(corners.indices, corners.base, corners.stride, m)
		return
	}
	for i := m.least - 1; i < len(corners.indices); i += m.step {
		// These are the last three vertices of a primitive.
		b, c, d := corners.at(i-2), corners.at(i-1), corners.at(i)
		g.provoking, g.stippleCount = d, 0
		if g.Raster.FirstProvokes {
			g.provoking = corners.at(i - m.shared() - m.step + 1) // the first that is no fan centre
		}
		switch p.mode {
		case enum.TRIANGLE_FAN:
			g.triangle(corners.at(0), c, d, allEdges)
		case enum.QUADS:
			if a := corners.at(i - 3); !g.axisAlignedQuad(a, b, c, d) {
				g.triangle(a, b, d, allEdges&^edgeBC)
				g.triangle(b, c, d, allEdges&^edgeCA)
			}
		case enum.QUAD_STRIP:
			if a := corners.at(i - 3); !g.axisAlignedQuad(a, b, d, c) {
				g.triangle(a, b, d, allEdges&^edgeCA)
				g.triangle(d, c, a, allEdges&^edgeCA)
			}
		case enum.POLYGON:
			outer := edgeBC
			if i == 2 && p.first == p.origin {
				outer |= edgeAB
			}
			if i == len(corners.indices)-1 && p.last {
				outer |= edgeCA
			}
			g.provoking = corners.at(0)
			g.triangle(corners.at(0), c, d, outer)
		}
	}
}

// assembleTriangles makes separate triangles or a strip. Meshes come this way, so a triangle that is wholly in
// view costs no call.
func (g *assembler) assembleTriangles(indices []uint32, base, stride uintptr, m *mode) {
	at := func(index uint32) *ShadedVertex { return mem.At[ShadedVertex](base + uintptr(index)*stride) }
	// Every other triangle of a strip swaps its first two vertices, to keep the winding.
	step, swap, alternate := m.step, 0, 0
	if m.alternates {
		alternate = 1
	}
	firstProvokes := g.Raster.FirstProvokes
	for ; len(indices) >= 3; indices = indices[step:] {
		a, b, c := at(indices[swap&1]), at(indices[^swap&1]), at(indices[2]) // masking spares bounds checks
		swap ^= alternate
		provoking := c
		if firstProvokes {
			provoking = at(indices[0])
		}
		if a.flags|b.flags|c.flags != 0 || !g.direct {
			g.provoking, g.stippleCount = provoking, 0
			g.triangle(a, b, c, allEdges)
		} else if g.pending.put(mem.Addr(a), mem.Addr(b), mem.Addr(c), mem.Addr(provoking), &g.params) {
			g.flush()
		}
	}
}
