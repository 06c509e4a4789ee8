package geometry

import (
	"glint/core/enum"
	"glint/core/mem"
)

// assembler turns one segment's shaded vertices into entries for the tiles.
type assembler struct {
	*binner
	*Segment
	plain        bool // triangles inside the guard band go straight to the binner
	edgeFlags    bool // count in the piece's mode
	backFacing   bool // the primitive in hand faces away
	stippleCount int  // fragments since the line stipple was reset
}

// edgeSet has a bit for each edge of a polygon that is on its boundary. Edge i starts at vertex i.
type edgeSet uint32

const allEdges = ^edgeSet(0)

// flagged returns the edges of a triangle that its vertices' edge flags allow.
func flagged(a, b, c *ShadedVertex) edgeSet {
	return ^edgeSet(a.flags/notBoundary | b.flags/notBoundary<<1 | c.flags/notBoundary<<2)
}

// assemble makes a piece's primitives from the first of the corners, and returns the places of the rest.
func (g *assembler) assemble(p *piece, c cornerList) []uint32 {
	n := p.count
	if p.repeatsFanCenter() || p.closes() {
		n++
	}
	rest := c.indices[n:]
	if c.indices = c.indices[:n]; modes[p.mode].shape == PolygonShape {
		g.assemblePolygons(p, c)
		return rest
	}
	if g.backFacing = false; p.stippleCount != nil {
		g.stippleCount = *p.stippleCount
		defer func() { *p.stippleCount = g.stippleCount }()
	}
	for i := 0; i+modes[p.mode].least <= n; i += modes[p.mode].step {
		a := c.at(i)
		if g.provoking = a; p.mode == enum.POINTS {
			g.point(a)
			continue
		}
		restart := p.mode == enum.LINES || i == 0 && p.first == p.origin
		g.provoking = c.at(i + 1)
		g.line(a, g.provoking, restart)
	}
	return rest
}

func (g *assembler) assemblePolygons(p *piece, corners cornerList) {
	at := func(i int) *ShadedVertex { return corners.at(i) }
	g.plain, g.edgeFlags = g.Raster.plainFill && g.sink == nil, p.mode == enum.TRIANGLES || p.mode == enum.QUADS || p.mode == enum.POLYGON
	if g.useFill(); g.axisAlignedRun(p, &corners) {
		return
	}
	if p.mode == enum.TRIANGLES || p.mode == enum.TRIANGLE_STRIP {
		g.assembleTriangles(corners.indices, corners.base, corners.stride, modes[p.mode].step)
		return
	}
	for i, step := modes[p.mode].least-1, modes[p.mode].step; i < len(corners.indices); i += step {
		a, b, c := at(i-2), at(i-1), at(i)
		g.provoking, g.stippleCount = c, 0
		switch p.mode {
		case enum.TRIANGLE_FAN:
			g.triangle(at(0), b, c, allEdges)
		case enum.QUADS:
			if !g.axisAlignedQuad(at(i-3), a, b, c) {
				g.triangle(at(i-3), a, c, allEdges&^2)
				g.triangle(a, b, c, allEdges&^4)
			}
		case enum.QUAD_STRIP:
			if !g.axisAlignedQuad(at(i-3), a, c, b) {
				g.triangle(at(i-3), a, c, allEdges&^4)
				g.triangle(c, b, at(i-3), allEdges&^4)
			}
		case enum.POLYGON:
			outer := allEdges
			if i > 2 || p.repeatsFanCenter() {
				outer &^= 1
			}
			if i < len(corners.indices)-1 || !p.last {
				outer &^= 4
			}
			g.provoking = at(0)
			g.triangle(at(0), b, c, outer)
		}
	}
}

// assembleTriangles makes separate triangles, or with a step of 1 a strip. Meshes come this way, so a
// triangle that is wholly in view costs no call.
func (g *assembler) assembleTriangles(places []uint32, base, stride uintptr, step int) {
	at := func(place uint32) *ShadedVertex { return mem.At[ShadedVertex](base + uintptr(place)*stride) }
	for turn := 0; len(places) >= 3; places, turn = places[step:], turn^step>>1^1 { // a strip's alternate
		p, q, r := at(places[turn&1]), at(places[^turn&1]), at(places[2])
		if p.flags|q.flags|r.flags != 0 || !g.plain {
			g.provoking, g.stippleCount = r, 0
			g.triangle(p, q, r, allEdges)
		} else if g.pending.put(mem.Addr(p), mem.Addr(q), mem.Addr(r), mem.Addr(r), &g.params) {
			g.flush()
		}
	}
}

// clone returns a copy of a vertex that can be changed.
func (g *assembler) clone(v *ShadedVertex) *ShadedVertex {
	n := int(g.Kernel.stride)
	addr := g.arena.Alloc(n)
	copy(mem.Bytes(addr, n), mem.Bytes(mem.Addr(v), n))
	return mem.At[ShadedVertex](addr)
}
