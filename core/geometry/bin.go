package geometry

import (
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A tile's colour and depth together fill a first-level cache. Wide tiles make long spans.
const (
	TileWidthBits  = 7
	TileHeightBits = 5
	TileWidth      = 1 << TileWidthBits
	TileHeight     = 1 << TileHeightBits
)

// A Grid is the tiles of a target. They are numbered row by row from the lower left.
type Grid struct{ Columns, Rows int }

// GridOf returns the tiles that cover a target.
func GridOf(width, height int) Grid {
	return Grid{(width + TileWidth - 1) / TileWidth, (height + TileHeight - 1) / TileHeight}
}

// Tiles returns how many there are.
func (g Grid) Tiles() int { return g.Columns * g.Rows }

// A binner sorts one batch's triangles into tiles. It lets them wait until it has a sieveful.
type binner struct {
	binSet
	params     binParams
	provoking  *ShadedVertex // of the primitive in hand (GL 2.1, table 2.12)
	scratch    *jit.Scratch
	cullKernel *jit.Kernel
	pending    cullArgs
}

func (b *binner) reset() {
	b.binSet.reset()
	b.pending.count = 0
}

// addTriangle adds an entry to each tile that a triangle reaches.
func (b *binner) addTriangle(p, q, r *ShadedVertex) {
	if b.pending.put(mem.Addr(p), mem.Addr(q), mem.Addr(r), mem.Addr(b.provoking), &b.params) {
		b.flush()
	}
}

// addBox adds every pixel of the brush's rectangle. The vertices serve only for interpolation.
func (b *binner) addBox(p, q, r *ShadedVertex) {
	b.params.flags |= wholeBox
	b.addTriangle(p, q, r)
}

// flush sorts the triangles that are waiting.
func (b *binner) flush() {
	s := &b.pending
	count := s.count
	if count == 0 {
		return
	}
	for n := count; n%ir.MaxLanes != 0; n++ {
		s.triangles[n].vertices = s.triangles[0].vertices
	}
	jit.Run(b.cullKernel, s, b.scratch)
	s.count = 0

	var shown [cullGroupSize]uint8 // listed apart, because the CPU cannot foresee which are
	n := uint(0)
	for i := range s.triangles[:count] {
		shown[n%cullGroupSize] = uint8(i)
		n += uint(s.triangles[i].flags & visible)
	}
	for _, i := range shown[:n] {
		t := &s.triangles[i%cullGroupSize]
		if t.flags&spreads != 0 {
			b.spread(t)
			continue
		}
		c := &b.lists[b.listOf[t.flags>>tileShift]]
		if !c.hasRoom(t.drawState) {
			c = b.extend(int(t.flags>>tileShift), t.drawState)
		}
		t.writeRecord(c, t.low, t.high)
	}
}

// writeRecord adds the part of a sifted triangle that lies in a rectangle to a chain that has room.
func (t *triangle) writeRecord(c *BinList, low, high uint32) {
	e, turn := mem.At[BinRecord](c.next), t.flags/clockwise&1
	c.next += BinRecordSize
	e.Vertices[0], e.Vertices[1], e.Vertices[2], e.Vertices[3] = t.vertices[0], t.vertices[1+turn], t.vertices[2-turn], t.vertices[3]
	e.Low, e.High = low, high
}

// spread adds an entry for each tile under a sifted triangle's rectangle, or if that is tall, only for
// those that the triangle is near.
func (b *binner) spread(t *triangle) {
	box := unpack(t.low, t.high)
	for y, top := box.Min.Y, 0; y < box.Max.Y; y = top {
		top = min(y|(TileHeight-1)+1, box.Max.Y)
		x, end := box.Min.X, box.Max.X
		if box.Dy() > TileHeight/2 && t.flags&wholeBox == 0 && x>>TileWidthBits != (end-1)>>TileWidthBits {
			x, end = t.near(x, end, y, top)
		}
		for right := 0; x < end; x = right {
			right = min(x|(TileWidth-1)+1, end)
			tile := y>>TileHeightBits*int(b.pending.columns) + x>>TileWidthBits
			c := &b.lists[b.listOf[tile]]
			if !c.hasRoom(t.drawState) {
				c = b.extend(tile, t.drawState)
			}
			t.writeRecord(c, pack(x, y)|t.low&BackFacing, pack(right, top)|t.high&Solid)
			c.HasOccluder = c.HasOccluder || t.flags&opaque != 0 && (right-x)*(top-y) >= OccluderArea
		}
	}
}

// near cuts the columns [x0, x1) down to those that a sifted triangle may reach in rows y0 to y1.
func (t *triangle) near(x0, x1, y0, y1 int) (int, int) {
	turn, margin := t.flags/clockwise&1, 1
	p, q, r := mem.At[WindowPosition](t.vertices[0]), mem.At[WindowPosition](t.vertices[1+turn]), mem.At[WindowPosition](t.vertices[2-turn])
	if t.flags&isAliasedLine != 0 {
		margin, r = margin+int(abs(r.X-p.X)+abs(r.Y-p.Y))>>SubpixelBits, p
	}
	x0, x1 = trimColumns(p, q, x0, x1, y0, y1, margin)
	x0, x1 = trimColumns(q, r, x0, x1, y0, y1, margin)
	return trimColumns(r, p, x0, x1, y0, y1, margin)
}

// trimColumns cuts columns down to those that may be left of an edge, or within a margin of pixels all round.
func trimColumns(from, to *WindowPosition, x0, x1, y0, y1, margin int) (int, int) {
	dx, dy := int64(to.X-from.X), int64(to.Y-from.Y)
	if dy == 0 {
		return x0, x1
	}
	run := max(dx*int64(int32(y0-margin)*Subpixels-from.Y), dx*int64(int32(y1+margin)*Subpixels-from.Y))
	if x := (int64(from.X) + run/dy) >> SubpixelBits; dy < 0 {
		x0 = int(max(int64(x0), min(x-int64(margin), MaxSize)))
	} else {
		x1 = int(min(int64(x1), max(x+1+int64(margin), 0)))
	}
	return x0, x1
}
