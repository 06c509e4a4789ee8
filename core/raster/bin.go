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

// edgeLimit bounds an edge function's value at an entry's origin. From one pixel to the next the value
// changes by at most the guard band's width in subpixels, so across a tile by less than edgeLimit.
// A clamped value therefore keeps its sign over the whole tile, and no sum overflows 32 bits.
const edgeLimit = 1 << 30

const _ = uint(edgeLimit - (guardHigh-guardLow+2*MaxWidth)*subpixels*(tileWidth+tileHeight+2))

// An entry is the part of a triangle that lies in one tile.
type entry struct {
	next      uintptr
	vertices  [3]uintptr // counter-clockwise
	provoking uintptr
	edges     [3]int32 // at the centre of pixel low, in units of subpixels times pixels; negative is outside
	pass      int32    // the pass's number, doubled, and backFacing
	low, high uint32   // the pixels to visit, high not included: x, and y<<16
}

const backFacing = 1

// A label is what all entries of a primitive have in common.
type label struct {
	provoking *vertex
	pass      int32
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

// newEntry adds an entry for a rectangle that lies in one tile. The caller sets its edges.
func (b *binner) newEntry(p, q, r *vertex, l label, low, high uint32) *entry {
	at := b.arena.Alloc(int(unsafe.Sizeof(entry{})))
	e := mem.At[entry](at)
	e.next, e.vertices[0], e.vertices[1], e.vertices[2] = 0, mem.Addr(p), mem.Addr(q), mem.Addr(r)
	e.provoking, e.pass, e.low, e.high = mem.Addr(l.provoking), l.pass, low, high
	if low&tileBits != b.corner {
		b.enter(low & tileBits)
	}
	*b.tail, b.tail = at, &e.next
	return e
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
		b.chains = append(b.chains, chain{int32(tile), head, head})
		b.chainOf[tile] = int32(len(b.chains))
	}
	b.corner, b.current = corner, &b.chains[b.chainOf[tile]-1]
	b.tail = b.current.tail
}

// firstPixel returns the first pixel whose centre, moved right by some reach, is not left of x.
func firstPixel(x int32, r reach) int { return int(x-int32(r)+halfPixel-1) >> SubpixelBits }

// An edge is a function of the pixel, a·x + b·y + c, that is negative outside a triangle.
type edge struct{ a, b, c int64 }

// edgeAt returns the function of the edge that has the inside on its left, at a point given in subpixels.
//
// A point exactly on an edge belongs to the triangle if that is its left or bottom edge, so triangles
// that share an edge share no pixel and miss none (GL 2.1, 3.5.1). Centres are whole pixels apart, so
// dropping the low bits changes no sign.
func edgeAt(from, to *vertex, x, y int64) int64 {
	a, b := int64(from.y-to.y), int64(to.x-from.x)
	return (a*(x-int64(from.x)) + b*(y-int64(from.y)) + (2*a+b>>63)>>63) >> SubpixelBits
}

func newEdge(from, to *vertex, r reach) edge {
	e := edge{int64(from.y - to.y), int64(to.x - from.x), edgeAt(from, to, halfPixel, halfPixel)}
	if r == anyPart {
		e.c += (max(e.a, -e.a) + max(e.b, -e.b)) / 2
	}
	return e
}

func (e edge) at(x, y int) int32 {
	return int32(max(-edgeLimit, min(e.a*int64(x)+e.b*int64(y)+e.c, edgeLimit)))
}

// narrow cuts the columns [x0, x1) down to those that may be inside the edge in rows y0 to y1.
func (e edge) narrow(x0, x1, y0, y1 int) (int, int) {
	best := e.c + max(e.b*int64(y0-1), e.b*int64(y1))
	switch {
	case e.a > 0:
		x0 = int(max(int64(x0), min(-best/e.a-1, MaxSize)))
	case e.a < 0:
		x1 = int(min(int64(x1), max(-best/e.a+2, 0)))
	}
	return x0, x1
}

// addTriangle adds an entry to each tile that a triangle of the given area reaches within a rectangle.
func (b *binner) addTriangle(p, q, r *vertex, size int64, l label, within *image.Rectangle, reach reach) {
	x0, x1 := firstPixel(min(p.x, q.x, r.x), reach), firstPixel(max(p.x, q.x, r.x), -reach)
	y0, y1 := firstPixel(min(p.y, q.y, r.y), reach), firstPixel(max(p.y, q.y, r.y), -reach)
	clipped := (x0-within.Min.X)|(y0-within.Min.Y)|(within.Max.X-x1)|(within.Max.Y-y1) < 0
	if clipped {
		x0, y0, x1, y1 = max(x0, within.Min.X), max(y0, within.Min.Y), min(x1, within.Max.X), min(y1, within.Max.Y)
	}
	if x0 >= x1 || y0 >= y1 || size == 0 {
		return
	}
	if size < 0 {
		q, r = r, q
	}
	// The short way is for a triangle within one tile, whose edge functions need no clamping.
	if low := pack(x0, y0); reach != anyPart && (low^pack(x1-1, y1-1))&tileBits == 0 && !clipped {
		x, y := int64(x0<<SubpixelBits+halfPixel), int64(y0<<SubpixelBits+halfPixel)
		e := b.newEntry(p, q, r, l, low, pack(x1, y1))
		e.edges[0], e.edges[1], e.edges[2] = int32(edgeAt(p, q, x, y)), int32(edgeAt(q, r, x, y)), int32(edgeAt(r, p, x, y))
		return
	}
	b.addToTiles(p, q, r, l, x0, y0, x1, y1, reach)
}

func (b *binner) addToTiles(p, q, r *vertex, l label, x0, y0, x1, y1 int, reach reach) {
	e0, e1, e2 := newEdge(p, q, reach), newEdge(q, r, reach), newEdge(r, p, reach)
	large := y1-y0 > tileHeight/2
	for top := y0; y0 < y1; y0 = top {
		top = min(y0|(tileHeight-1)+1, y1)
		left, end := x0, x1
		if large {
			left, end = e0.narrow(left, end, y0, top)
			left, end = e1.narrow(left, end, y0, top)
			left, end = e2.narrow(left, end, y0, top)
		}
		for right := left; left < end; left = right {
			right = min(left|(tileWidth-1)+1, end)
			e := b.newEntry(p, q, r, l, pack(left, y0), pack(right, top))
			e.edges[0], e.edges[1], e.edges[2] = e0.at(left, y0), e1.at(left, y0), e2.at(left, y0)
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
	for y, top := box.Min.Y, 0; y < box.Max.Y; y = top {
		top = min(y|(tileHeight-1)+1, box.Max.Y)
		for x, right := box.Min.X, 0; x < box.Max.X; x = right {
			right = min(x|(tileWidth-1)+1, box.Max.X)
			b.newEntry(p, q, r, l, pack(x, y), pack(right, top)).edges = [3]int32{edgeLimit, edgeLimit, edgeLimit}
		}
	}
}
