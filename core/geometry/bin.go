package geometry

import (
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A binner sorts one batch's triangles into tiles. They wait until there are enough for the cull kernel.
type binner struct {
	binSet
	params     binParams     // for the triangles that are added next
	provoking  *ShadedVertex // of the primitive in hand (GL 2.1, table 2.12)
	scratch    *jit.Scratch
	cullKernel *jit.Kernel
	pending    cullArgs
}

func (b *binner) begin(arena *mem.Arena, grid Grid, cullKernel *jit.Kernel, scratch *jit.Scratch) {
	b.binSet.begin(arena, grid.Tiles())
	b.scratch, b.cullKernel, b.pending.columns = scratch, cullKernel, int32(grid.Columns)
}

// finish bins what is still waiting, and makes the bin lists ready for reading.
func (b *binner) finish() {
	b.flush()
	b.binSet.finish()
}

func (b *binner) reset() {
	b.binSet.reset()
	b.pending.count = 0
}

// addTriangle adds a bin record to each tile that a triangle reaches.
func (b *binner) addTriangle(p, q, r *ShadedVertex) {
	if b.pending.put(mem.Addr(p), mem.Addr(q), mem.Addr(r), mem.Addr(b.provoking), &b.params) {
		b.flush()
	}
}

// addBox adds every pixel of the parameters' rectangle. The vertices serve only for interpolation.
func (b *binner) addBox(p, q, r *ShadedVertex) {
	b.params.flags |= wholeBox
	b.addTriangle(p, q, r)
}

// flush culls and bins the triangles that are waiting.
func (b *binner) flush() {
	s := &b.pending
	count := s.count
	if count == 0 {
		return
	}
	// The kernel takes whole vectors, so the spare lanes need vertices that it can read.
	for n := count; n%ir.MaxLanes != 0; n++ {
		s.triangles[n].vertices = s.triangles[0].vertices
	}
	jit.Run(b.cullKernel, s, b.scratch)
	s.count = 0

	// The CPU cannot foresee which triangles are visible, so they are first listed without a branch: each is
	// written to the next place, and only a visible one moves that on. The remainders spare bounds checks.
	var shown [cullGroupSize]uint8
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
		list := &b.lists[b.listOf[t.flags>>tileShift]]
		if !list.hasRoom(t.drawState) {
			list = b.extend(int(t.flags>>tileShift), t.drawState)
		}
		t.writeRecord(list, t.low, t.high)
	}
}

// writeRecord adds the part of a visible triangle that lies in a rectangle to a bin list that has room.
func (t *triangle) writeRecord(list *BinList, low, high uint32) {
	r := mem.At[BinRecord](list.next)
	list.next += BinRecordSize
	swap := t.flags / isClockwise & 1 // a record's vertices are counter-clockwise
	r.Vertices[0], r.Vertices[1], r.Vertices[2] = t.vertices[0], t.vertices[1+swap], t.vertices[2-swap]
	r.Vertices[ProvokingVertex] = t.vertices[ProvokingVertex]
	r.Low, r.High = low, high
}

// spread adds a record for each tile under a visible triangle's rectangle, or if that is tall, only for
// those that the triangle is near.
func (b *binner) spread(t *triangle) {
	box := unpack(t.low, t.high)
	severalColumns := box.Min.X>>TileWidthBits != (box.Max.X-1)>>TileWidthBits
	worthTrimming := severalColumns && box.Dy() > TileHeight/2 && t.flags&wholeBox == 0
	for y := box.Min.Y; y < box.Max.Y; {
		top := min(y&^(TileHeight-1)+TileHeight, box.Max.Y)
		x, end := box.Min.X, box.Max.X
		if worthTrimming {
			x, end = t.near(x, end, y, top)
		}
		for x < end {
			right := min(x&^(TileWidth-1)+TileWidth, end)
			tile := (y>>TileHeightBits)*int(b.pending.columns) + x>>TileWidthBits
			list := &b.lists[b.listOf[tile]]
			if !list.hasRoom(t.drawState) {
				list = b.extend(tile, t.drawState)
			}
			t.writeRecord(list, pack(x, y)|t.low&BackFacing, pack(right, top)|t.high&Solid)
			if t.flags&opaque != 0 && (right-x)*(top-y) >= OccluderArea {
				list.HasOccluder = true
			}
			x = right
		}
		y = top
	}
}

// near cuts the columns [x0, x1) down to those that a visible triangle may reach in rows y0 to y1.
func (t *triangle) near(x0, x1, y0, y1 int) (int, int) {
	at := func(i primitiveFlags) *WindowPosition { return mem.At[WindowPosition](t.vertices[i]) }
	swap := t.flags / isClockwise & 1
	p, q, r := at(0), at(1+swap), at(2-swap)
	margin := 1 // no reach of a polygon is more than a pixel
	if t.flags&isAliasedLine != 0 {
		// This is a triangle with no area, and a margin that takes in the distance to the mark.
		margin += int(abs(r.X-p.X)+abs(r.Y-p.Y)) >> SubpixelBits
		r = p
	}
	x0, x1 = trimColumns(p, q, x0, x1, y0, y1, margin)
	x0, x1 = trimColumns(q, r, x0, x1, y0, y1, margin)
	return trimColumns(r, p, x0, x1, y0, y1, margin)
}

// trimColumns cuts the columns [x0, x1) down to those that, in rows y0 to y1, come within a margin of pixels of
// the inner side of an edge. That is the left, as seen along the edge.
func trimColumns(from, to *WindowPosition, x0, x1, y0, y1, margin int) (int, int) {
	dx, dy := int64(to.X-from.X), int64(to.Y-from.Y)
	if dy == 0 {
		return x0, x1
	}
	// The edge's x at a height is from.X + dx·(height - from.Y)/dy. Whatever the sign of dy, it is farthest out at
	// the height with the greater numerator.
	below, above := int32(y0-margin)*Subpixels-from.Y, int32(y1+margin)*Subpixels-from.Y
	x := (int64(from.X) + max(dx*int64(below), dx*int64(above))/dy) >> SubpixelBits
	if dy < 0 { // an edge that goes down is on the triangle's left
		return int(max(int64(x0), min(x-int64(margin), MaxSize))), x1
	}
	return x0, int(min(int64(x1), max(x+1+int64(margin), 0)))
}
