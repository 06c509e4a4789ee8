package scene

import (
	"image"
	"iter"
	"unsafe"

	"glint/core/mem"
)

// An entry is the part of a triangle that lies in one tile.
type entry struct {
	vertices  [4]uintptr // three that are counter-clockwise, of which some may be marks, and the provoking one
	low, high uint32     // the pixels to visit, high not included: x, and y<<16; low also has backFacing, and high solid
}

const (
	provokingVertex = 3
	backFacing      = 1 << 31
	solid           = 1 << 31 // all of the rectangle is covered, wherever the vertices are
	entrySize       = unsafe.Sizeof(entry{})
)

func pack(x, y int) uint32 { return uint32(x | y<<16) }

func unpack(low, high uint32) image.Rectangle {
	return image.Rectangle{image.Pt(int(low&0xffff), int(low&^backFacing>>16)), image.Pt(int(high&0xffff), int(high&^solid>>16))}
}

func (e *entry) box() image.Rectangle { return unpack(e.low, e.high) }

// A chunk is the start of some entries of one tile and pass, which follow it in memory.
type chunk struct {
	next uintptr
	end  uintptr // of the entries
	pass int
}

const chunkHeader = unsafe.Sizeof(chunk{})

func (c *chunk) entries() []entry {
	first := mem.Addr(c) + chunkHeader
	return mem.Slice[entry](first, int((c.end-first)/entrySize))
}

// chunksOf returns the chunks of some chains, given their heads.
func chunksOf(heads []uintptr) iter.Seq[*chunk] {
	return func(yield func(*chunk) bool) {
		for _, at := range heads {
			for ; at != 0; at = mem.At[chunk](at).next {
				if !yield(mem.At[chunk](at)) {
					return
				}
			}
		}
	}
}

// A chain is one batch's chunks for one tile.
type chain struct {
	next, end  uintptr // the room in the last chunk
	pass       int32   // of the last chunk
	tile       int32
	head, last uintptr
	broad      bool // some opaque entry is large enough to be worth a look at what it hides
}

func (c *chain) hasRoom(pass int32) bool { return c.next != c.end && c.pass == pass }

// A chainSet is the chains of one batch.
type chainSet struct {
	arena   *mem.Arena
	chains  []chain // after one that stands for all tiles without any, and never has room
	chainOf []int32 // for each tile
}

func (s *chainSet) begin(arena *mem.Arena, tiles int) {
	s.arena, s.chains = arena, append(s.chains[:0], chain{})
	if len(s.chainOf) < tiles {
		s.chainOf = make([]int32, tiles)
	}
}

// used returns the chains that have entries.
func (s *chainSet) used() []chain { return s.chains[min(1, len(s.chains)):] }

// finish makes the chains ready for reading.
func (s *chainSet) finish() {
	for _, c := range s.used() {
		mem.At[chunk](c.last).end = c.next
	}
}

func (s *chainSet) reset() {
	for _, c := range s.used() {
		s.chainOf[c.tile] = 0
	}
	s.chains = s.chains[:0]
}

// extend gives a tile's chain a new chunk. A small draw leaves few entries in a tile, and a mesh many, so
// a pass starts with a small chunk, and each further one is larger.
func (s *chainSet) extend(tile int, pass int32) *chain {
	const least, growth, most = 4, 4, groupSize
	c, room := &s.chains[s.chainOf[tile]], least*entrySize
	if c.last != 0 && c.pass == pass {
		room = min(growth*(c.end-c.last-chunkHeader), most*entrySize)
	}
	at := s.arena.Alloc(int(chunkHeader + room))
	*mem.At[chunk](at) = chunk{pass: int(pass)}
	if c.last == 0 {
		s.chainOf[tile], s.chains = int32(len(s.chains)), append(s.chains, chain{tile: int32(tile), head: at})
		c = &s.chains[len(s.chains)-1]
	} else {
		last := mem.At[chunk](c.last)
		last.next, last.end = at, c.next
	}
	c.next, c.end, c.pass, c.last = at+chunkHeader, at+chunkHeader+room, pass, at
	return c
}
