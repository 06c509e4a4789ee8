package raster

import (
	"image"
	"unsafe"

	"glint/core/mem"
)

// A tile's colour and depth together fill a first-level cache. Wide tiles make long spans.
const (
	tileWidthBits  = 7
	tileHeightBits = 5
	tileWidth      = 1 << tileWidthBits
	tileHeight     = 1 << tileHeightBits
)

// An entry is the part of a triangle that lies in one tile.
type entry struct {
	next      uintptr
	vertices  [3]uintptr // counter-clockwise
	provoking uintptr
	pass      int32  // the pass's number, doubled, and backFacing
	low, high uint32 // the pixels to visit, high not included: x, and y<<16
}

const backFacing = 1

// A label is what all entries of a primitive have in common.
type label struct {
	provoking *vertex
	pass      int32
	opaque    bool // the pass can hide what was drawn before
}

// A reach says which pixels a triangle makes fragments for, as a distance from the centre in subpixels.
type reach int32

const (
	centersOnly reach = 0
	anySample   reach = 3 * subpixels / 8
	anyPart     reach = halfPixel
)

// A chain is one batch's entries for one tile.
type chain struct {
	tile       int32
	broad      bool     // some opaque entry is large enough to be worth a look at what it hides
	head, tail *uintptr // where the first entry's address is, and where the next one's goes
}

// A binner sorts one batch's triangles into tiles.
type binner struct {
	arena              *mem.Arena
	columns, tileCount int
	chains             []chain
	chainOf            []int32 // for each tile, one more than its chain's index, or 0

	// A mesh's next triangle is mostly in the same tile as the last.
	corner  uint32
	current *chain
	tail    *uintptr
}

func (b *binner) begin(arena *mem.Arena) {
	b.arena, b.corner, b.current = arena, ^tileBits, nil
	if len(b.chainOf) < b.tileCount {
		b.chainOf = make([]int32, b.tileCount)
	}
}

func (b *binner) reset() {
	for _, c := range b.chains {
		b.chainOf[c.tile] = 0
	}
	b.chains = b.chains[:0]
}

// newEntry adds an entry for a rectangle that lies in one tile.
func (b *binner) newEntry(p, q, r *vertex, l label, low, high uint32) {
	at := b.arena.Alloc(int(unsafe.Sizeof(entry{})))
	e := mem.At[entry](at)
	e.next, e.vertices[0], e.vertices[1], e.vertices[2] = 0, mem.Addr(p), mem.Addr(q), mem.Addr(r)
	e.provoking, e.pass, e.low, e.high = mem.Addr(l.provoking), l.pass, low, high
	if low&tileBits != b.corner {
		b.enter(low & tileBits)
	}
	*b.tail, b.tail = at, &e.next
}

func pack(x, y int) uint32 { return uint32(x | y<<16) }

// tileBits are those of a packed pixel that say which tile it is in.
const tileBits = ^uint32(tileWidth - 1 | (tileHeight-1)<<16)

// enter makes the tile with a corner the one that entries are added to.
func (b *binner) enter(corner uint32) {
	if b.current != nil {
		b.current.tail = b.tail
	}
	tile := int(corner>>(16+tileHeightBits))*b.columns + int(corner&0xffff>>tileWidthBits)
	if b.chainOf[tile] == 0 {
		head := mem.New[uintptr](b.arena)
		b.chains = append(b.chains, chain{tile: int32(tile), head: head, tail: head})
		b.chainOf[tile] = int32(len(b.chains))
	}
	b.corner, b.current = corner, &b.chains[b.chainOf[tile]-1]
	b.tail = b.current.tail
}

// firstPixel returns the first pixel whose centre, moved right by some reach, is not left of x.
func firstPixel(x int32, r reach) int { return int(x-int32(r)+halfPixel-1) >> SubpixelBits }

// narrow cuts the columns [x0, x1) down to those that may be left of an edge in rows y0 to y1. It
// allows a pixel all round, which is more than any reach.
func narrow(from, to *vertex, x0, x1, y0, y1 int) (int, int) {
	dx, dy := int64(to.x-from.x), int64(to.y-from.y)
	if dy == 0 {
		return x0, x1
	}
	run := max(dx*int64(int32(y0-1)*subpixels-from.y), dx*int64(int32(y1+1)*subpixels-from.y))
	if x := (int64(from.x) + run/dy) >> SubpixelBits; dy < 0 {
		x0 = int(max(int64(x0), min(x-1, MaxSize)))
	} else {
		x1 = int(min(int64(x1), max(x+2, 0)))
	}
	return x0, x1
}

// addTriangle adds an entry to each tile that a triangle of the given area reaches within a rectangle.
func (b *binner) addTriangle(p, q, r *vertex, size int64, l label, within *image.Rectangle, reach reach) {
	x0 := max(firstPixel(min(p.x, q.x, r.x), reach), within.Min.X)
	y0 := max(firstPixel(min(p.y, q.y, r.y), reach), within.Min.Y)
	x1 := min(firstPixel(max(p.x, q.x, r.x), -reach), within.Max.X)
	y1 := min(firstPixel(max(p.y, q.y, r.y), -reach), within.Max.Y)
	if x0 >= x1 || y0 >= y1 || size == 0 {
		return
	}
	if size < 0 {
		q, r = r, q
	}
	if low := pack(x0, y0); (low^pack(x1-1, y1-1))&tileBits == 0 {
		b.newEntry(p, q, r, l, low, pack(x1, y1))
	} else {
		b.addToTiles(p, q, r, l, image.Rect(x0, y0, x1, y1), y1-y0 > tileHeight/2)
	}
}

// addToTiles adds an entry for each tile under a rectangle, or only for those that the triangle is near.
func (b *binner) addToTiles(p, q, r *vertex, l label, box image.Rectangle, trim bool) {
	for y, top := box.Min.Y, 0; y < box.Max.Y; y = top {
		top = min(y|(tileHeight-1)+1, box.Max.Y)
		x, end := box.Min.X, box.Max.X
		if trim {
			x, end = narrow(p, q, x, end, y, top)
			x, end = narrow(q, r, x, end, y, top)
			x, end = narrow(r, p, x, end, y, top)
		}
		for right := 0; x < end; x = right {
			right = min(x|(tileWidth-1)+1, end)
			b.newEntry(p, q, r, l, pack(x, y), pack(right, top))
			b.current.broad = b.current.broad || l.opaque && (right-x)*(top-y) >= broadArea
		}
	}
}

// addQuad adds a convex quadrilateral.
func (b *binner) addQuad(p, q, r, s *vertex, l label, within *image.Rectangle, reach reach) {
	b.addTriangle(p, q, r, area(p, q, r), l, within, reach)
	b.addTriangle(p, r, s, area(p, r, s), l, within, reach)
}

// addBox adds every pixel of a rectangle. The vertices serve only for interpolation.
func (b *binner) addBox(p, q, r *vertex, l label, box image.Rectangle) {
	b.addToTiles(p, q, r, l, box, false)
}
