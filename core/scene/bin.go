package scene

import (
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A tile's colour and depth together fill a first-level cache. Wide tiles make long spans.
const (
	tileWidthBits  = 7
	tileHeightBits = 5
	tileWidth      = 1 << tileWidthBits
	tileHeight     = 1 << tileHeightBits
)

// A binner sorts one batch's triangles into tiles. It lets them wait until it has a sieveful.
type binner struct {
	chainSet
	brush       brush
	provoking   *vertex // of the primitive in hand (GL 2.1, table 2.12)
	tileCount   int
	scratch     *jit.Scratch
	sieveKernel *jit.Kernel
	sieve       sieveArgs
}

func (b *binner) reset() {
	b.chainSet.reset()
	b.sieve.count = 0
}

// addTriangle adds an entry to each tile that a triangle reaches.
func (b *binner) addTriangle(p, q, r *vertex) {
	if b.sieve.put(mem.Addr(p), mem.Addr(q), mem.Addr(r), mem.Addr(b.provoking), &b.brush) {
		b.flush()
	}
}

// addBox adds every pixel of the brush's rectangle. The vertices serve only for interpolation.
func (b *binner) addBox(p, q, r *vertex) {
	b.brush.style |= wholeBox
	b.addTriangle(p, q, r)
}

// flush sorts the triangles that are waiting.
func (b *binner) flush() {
	s := &b.sieve
	count := s.count
	if count == 0 {
		return
	}
	for n := count; n%ir.MaxLanes != 0; n++ {
		s.triangles[n].vertices = s.triangles[0].vertices
	}
	jit.Run(b.sieveKernel, s, b.scratch)
	s.count = 0

	var shown [sieveSize]uint8 // listed apart, because the CPU cannot foresee which are
	n := uint(0)
	for i := range s.triangles[:count] {
		shown[n%sieveSize] = uint8(i)
		n += uint(s.triangles[i].style & shows)
	}
	for _, i := range shown[:n] {
		t := &s.triangles[i%sieveSize]
		if t.style&spreads != 0 {
			b.spread(t)
			continue
		}
		c := &b.chains[b.chainOf[t.style>>tileShift]]
		if !c.hasRoom(t.pass) {
			c = b.extend(int(t.style>>tileShift), t.pass)
		}
		t.writeEntry(c, t.low, t.high)
	}
}

// writeEntry adds the part of a sifted triangle that lies in a rectangle to a chain that has room.
func (t *triangle) writeEntry(c *chain, low, high uint32) {
	e, turn := mem.At[entry](c.next), t.style/clockwise&1
	c.next += entrySize
	e.vertices[0], e.vertices[1], e.vertices[2], e.vertices[3] = t.vertices[0], t.vertices[1+turn], t.vertices[2-turn], t.vertices[3]
	e.low, e.high = low, high
}

// spread adds an entry for each tile under a sifted triangle's rectangle, or if that is tall, only for
// those that the triangle is near.
func (b *binner) spread(t *triangle) {
	box := unpack(t.low, t.high)
	for y, top := box.Min.Y, 0; y < box.Max.Y; y = top {
		top = min(y|(tileHeight-1)+1, box.Max.Y)
		x, end := box.Min.X, box.Max.X
		if box.Dy() > tileHeight/2 && t.style&wholeBox == 0 && x>>tileWidthBits != (end-1)>>tileWidthBits {
			x, end = t.near(x, end, y, top)
		}
		for right := 0; x < end; x = right {
			right = min(x|(tileWidth-1)+1, end)
			tile := y>>tileHeightBits*int(b.sieve.columns) + x>>tileWidthBits
			c := &b.chains[b.chainOf[tile]]
			if !c.hasRoom(t.pass) {
				c = b.extend(tile, t.pass)
			}
			t.writeEntry(c, pack(x, y)|t.low&backFacing, pack(right, top)|t.high&solid)
			c.broad = c.broad || t.style&opaque != 0 && (right-x)*(top-y) >= broadArea
		}
	}
}

// near cuts the columns [x0, x1) down to those that a sifted triangle may reach in rows y0 to y1.
func (t *triangle) near(x0, x1, y0, y1 int) (int, int) {
	turn, margin := t.style/clockwise&1, 1
	p, q, r := mem.At[place](t.vertices[0]), mem.At[place](t.vertices[1+turn]), mem.At[place](t.vertices[2-turn])
	if t.style&band != 0 {
		margin, r = margin+int(abs(r.x-p.x)+abs(r.y-p.y))>>SubpixelBits, p
	}
	x0, x1 = narrow(p, q, x0, x1, y0, y1, margin)
	x0, x1 = narrow(q, r, x0, x1, y0, y1, margin)
	return narrow(r, p, x0, x1, y0, y1, margin)
}

// narrow cuts columns down to those that may be left of an edge, or within a margin of pixels all round.
func narrow(from, to *place, x0, x1, y0, y1, margin int) (int, int) {
	dx, dy := int64(to.x-from.x), int64(to.y-from.y)
	if dy == 0 {
		return x0, x1
	}
	run := max(dx*int64(int32(y0-margin)*subpixels-from.y), dx*int64(int32(y1+margin)*subpixels-from.y))
	if x := (int64(from.x) + run/dy) >> SubpixelBits; dy < 0 {
		x0 = int(max(int64(x0), min(x-int64(margin), MaxSize)))
	} else {
		x1 = int(min(int64(x1), max(x+1+int64(margin), 0)))
	}
	return x0, x1
}
