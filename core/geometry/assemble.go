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

	*Segment                // the one in hand
	format    *vertexFormat // of the vertices that are being assembled
	annotates bool          // each primitive has an ID or a layer of its own
	inner     []uint32      // room for the corners that are left of a piece without its adjacent vertices

	// These describe the piece in hand.
	direct    bool // triangles inside the guard band go straight to the binner
	edgeFlags bool // the vertices' edge flags count

	// These describe the primitive in hand, as does the binner's provoking vertex.
	backFacing   bool
	stippleCount int // fragments since the line stipple was reset
	layer        int32
	nextID       uint32 // the gl_PrimitiveID of the primitive after it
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

// useFormat says what the vertices to come hold.
func (g *assembler) useFormat(format *vertexFormat) {
	g.format, g.annotates, g.layer = format, format.primitiveID|format.layer != 0, 0
}

// assemble makes a piece's primitives from its corners.
func (g *assembler) assemble(p *piece, corners *cornerList) {
	g.backFacing = false
	if g.annotates {
		g.nextID = p.firstID()
	}
	switch m := &modes[p.mode]; {
	case m.adjacency:
		g.assembleInner(p, corners)
	case m.shape == PointShape:
		g.assemblePoints(corners)
	case m.shape == LineShape:
		g.assembleLines(p, corners)
	default:
		g.assemblePolygons(p, corners)
	}
}

// assembleInner assembles a piece that has adjacency, and leaves out the adjacent vertices.
func (g *assembler) assembleInner(p *piece, corners *cornerList) {
	plain, inner := *p, *corners
	plain.originID, plain.origin = p.firstID(), p.first
	if p.mode == enum.LINE_STRIP_ADJACENCY { // it stays a strip, for the stipple's sake
		plain.mode, plain.originID, plain.origin = enum.LINE_STRIP, p.originID, p.origin
		inner.indices = corners.indices[1 : p.count-1]
	} else {
		g.inner = p.appendPrimitives(g.inner[:0], corners.indices, g.Raster.FirstProvokes)
		plain.mode, inner.indices = separateMode(p.mode), g.inner
	}
	plain.count = len(inner.indices)
	g.assemble(&plain, &inner)
}

// beginPrimitive makes a primitive the one in hand, given its provoking vertex.
func (g *assembler) beginPrimitive(provoking *ShadedVertex) {
	g.provoking = provoking
	if g.annotates {
		g.annotate()
	}
}

// annotate takes the layer of the primitive in hand from its provoking vertex, and gives it a provoking vertex
// of its own that has its ID.
func (g *assembler) annotate() {
	if at := g.format.layer; at != 0 {
		g.layer = int32(min(*g.provoking.word(at), MaxLayers-1))
		g.params.drawState = g.params.drawState%MaxDrawStates | g.layer<<layerShift
	}
	if at := g.format.primitiveID; at != 0 {
		g.provoking = g.clone(g.provoking)
		*g.provoking.word(at) = g.nextID
		g.nextID++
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
	rejected := outsideAny | notFinite
	if g.Raster.KeepsSides {
		rejected &^= outsideSides
	}
	for i := range corners.indices {
		g.beginPrimitive(corners.at(i))
		if v := g.provoking; v.flags&rejected == 0 {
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
		g.beginPrimitive(g.provoker(a, b))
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
	if !g.annotates && g.axisAlignedRun(p, corners) {
		return
	}
	if p.mode == enum.TRIANGLES || p.mode == enum.TRIANGLE_STRIP {
		g.assembleTriangles(corners.indices, corners.base, corners.stride, m)
		return
	}
	for i := m.least - 1; i < len(corners.indices); i += m.step {
		// These are the last three vertices of a primitive.
		b, c, d := corners.at(i-2), corners.at(i-1), corners.at(i)
		g.stippleCount = 0
		switch {
		case p.mode == enum.POLYGON:
			g.nextID = p.originID // all its triangles are one primitive
			g.beginPrimitive(corners.at(0))
		case g.Raster.FirstProvokes:
			g.beginPrimitive(corners.at(i - m.shared() - m.step + 1)) // the first that is no fan centre
		default:
			g.beginPrimitive(d)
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
	firstProvokes, direct := g.Raster.FirstProvokes, g.direct && !g.annotates
	for ; len(indices) >= 3; indices = indices[step:] {
		a, b, c := at(indices[swap&1]), at(indices[^swap&1]), at(indices[2]) // masking spares bounds checks
		swap ^= alternate
		provoking := c
		if firstProvokes {
			provoking = at(indices[0])
		}
		if a.flags|b.flags|c.flags != 0 || !direct {
			g.stippleCount = 0
			g.beginPrimitive(provoking)
			g.triangle(a, b, c, allEdges)
		} else if g.pending.put(mem.Addr(a), mem.Addr(b), mem.Addr(c), mem.Addr(provoking), &g.params) {
			g.flush()
		}
	}
}
