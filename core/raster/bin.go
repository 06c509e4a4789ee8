package raster

import (
	"image"

	"glint/core/mem"
)

// A tile's colour and depth together fill a first-level cache. Wide tiles make long spans.
const (
	tileWidthBits  = 7
	tileHeightBits = 5
	tileWidth      = 1 << tileWidthBits
	tileHeight     = 1 << tileHeightBits
)

// A reach says which pixels a triangle makes fragments for, as a distance from the centre in subpixels.
type reach int32

const (
	centersOnly reach = 0
	anySample   reach = 3 * subpixels / 8
	anyPart     reach = halfPixel
)

// A brush is how a binner treats what it is given.
type brush struct {
	pass      int32
	opaque    bool // the pass can hide what was drawn before
	reach     reach
	within    [4]int32  // the pixels that can be drawn: least x and y, and those beyond the greatest
	facing    [2]uint32 // 0, backFacing or culled, for counter-clockwise triangles and for others
	provoking *vertex   // of the primitive in hand (GL 2.1, table 2.12)
}

const culled = 1

func (b *brush) confine(r image.Rectangle) {
	b.within = [4]int32{int32(r.Min.X), int32(r.Min.Y), int32(r.Max.X), int32(r.Max.Y)}
}

// A binner sorts one batch's triangles into tiles.
type binner struct {
	brush
	chainSet
	columns, tileCount int
}

// newEntry adds an entry for a rectangle that lies in one tile. It returns the tile's chain.
func (b *binner) newEntry(p, q, r *vertex, low, high uint32) *chain {
	tile := int(low&^backFacing>>(16+tileHeightBits))*b.columns + int(low&0xffff>>tileWidthBits)
	c := &b.chains[b.chainOf[tile]]
	if c.next == c.end || c.pass != b.pass {
		c = b.extend(tile, b.pass)
	}
	e := mem.At[entry](c.next)
	c.next += entrySize
	e.vertices[0], e.vertices[1], e.vertices[2], e.vertices[provokingVertex] = mem.Addr(p), mem.Addr(q), mem.Addr(r), mem.Addr(b.provoking)
	e.low, e.high = low, high
	return c
}

func pack(x, y int) uint32 { return uint32(x | y<<16) }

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

// addTriangle adds an entry to each tile that a triangle reaches.
func (b *binner) addTriangle(p, q, r *vertex) {
	size := area(p, q, r)
	facing := b.facing[uint64(size)>>63]
	if facing == culled {
		return
	}
	x0 := max(firstPixel(min(p.x, q.x, r.x), b.reach), int(b.within[0]))
	y0 := max(firstPixel(min(p.y, q.y, r.y), b.reach), int(b.within[1]))
	x1 := min(firstPixel(max(p.x, q.x, r.x), -b.reach), int(b.within[2]))
	y1 := min(firstPixel(max(p.y, q.y, r.y), -b.reach), int(b.within[3]))
	if (x1-1-x0)|(y1-1-y0) < 0 || size == 0 {
		return
	}
	if size < 0 {
		q, r = r, q
	}
	if (x0^(x1-1))>>tileWidthBits|(y0^(y1-1))>>tileHeightBits == 0 {
		b.newEntry(p, q, r, pack(x0, y0)|facing, pack(x1, y1))
	} else {
		b.addToTiles(p, q, r, facing, image.Rectangle{image.Pt(x0, y0), image.Pt(x1, y1)}, y1-y0 > tileHeight/2)
	}
}

// addToTiles adds an entry for each tile under a rectangle, or only for those that the triangle is near.
func (b *binner) addToTiles(p, q, r *vertex, facing uint32, box image.Rectangle, trim bool) {
	for y, top := box.Min.Y, 0; y < box.Max.Y; y = top {
		top = min(y|(tileHeight-1)+1, box.Max.Y)
		x, end := box.Min.X, box.Max.X
		if trim && x>>tileWidthBits != (end-1)>>tileWidthBits {
			x, end = narrow(p, q, x, end, y, top)
			x, end = narrow(q, r, x, end, y, top)
			x, end = narrow(r, p, x, end, y, top)
		}
		for right := 0; x < end; x = right {
			right = min(x|(tileWidth-1)+1, end)
			c := b.newEntry(p, q, r, pack(x, y)|facing, pack(right, top))
			c.broad = c.broad || b.opaque && (right-x)*(top-y) >= broadArea
		}
	}
}

// addQuad adds a convex quadrilateral.
func (b *binner) addQuad(p, q, r, s *vertex) {
	b.addTriangle(p, q, r)
	b.addTriangle(p, r, s)
}

// addBox adds every pixel of a rectangle. The vertices serve only for interpolation.
func (b *binner) addBox(p, q, r *vertex, box image.Rectangle) {
	b.addToTiles(p, q, r, b.facing[0], box, false)
}
