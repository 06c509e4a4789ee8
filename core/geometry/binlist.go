package geometry

import (
	"image"
	"iter"
	"slices"
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// An BinRecord is the part of a triangle that lies in one tile.
type BinRecord struct {
	Vertices  [4]uintptr // three that are counter-clockwise, of which some may be marks, and the provoking one
	Low, High uint32     // the pixels to visit, high not included: x, and y<<16; low also has backFacing, and high solid
}

const (
	ProvokingVertex = 3
	BackFacing      = 1 << 31
	Solid           = 1 << 31 // all of the rectangle is covered, wherever the vertices are
	BinRecordSize   = unsafe.Sizeof(BinRecord{})
)

func pack(x, y int) uint32 { return uint32(x | y<<16) }

func unpack(low, high uint32) image.Rectangle {
	return image.Rectangle{image.Pt(int(low&0xffff), int(low&^BackFacing>>16)), image.Pt(int(high&0xffff), int(high&^Solid>>16))}
}

func (e *BinRecord) Box() image.Rectangle { return unpack(e.Low, e.High) }

// A Chunk is the start of some entries of one tile and pass, which follow it in memory.
type Chunk struct {
	Next      uintptr
	end       uintptr // of the entries
	DrawState int
}

const chunkHeader = unsafe.Sizeof(Chunk{})

func (c *Chunk) Records() []BinRecord {
	first := mem.Addr(c) + chunkHeader
	return mem.Slice[BinRecord](first, int((c.end-first)/BinRecordSize))
}

// Chunks returns the chunks of some chains, given their heads.
func Chunks(heads []uintptr) iter.Seq[*Chunk] {
	return func(yield func(*Chunk) bool) {
		for _, at := range heads {
			for ; at != 0; at = mem.At[Chunk](at).Next {
				if !yield(mem.At[Chunk](at)) {
					return
				}
			}
		}
	}
}

// A BinList is one batch's chunks for one tile.
type BinList struct {
	next, end   uintptr // the room in the last chunk
	drawState   int32   // of the last chunk
	Tile        int32
	Head, last  uintptr
	HasOccluder bool // some opaque entry is large enough to be worth a look at what it hides
}

func (c *BinList) hasRoom(pass int32) bool { return c.next != c.end && c.drawState == pass }

// A binSet is the chains of one batch.
type binSet struct {
	arena  *mem.Arena
	lists  []BinList // after one that stands for all tiles without any, and never has room
	listOf []int32   // for each tile
}

func (s *binSet) begin(arena *mem.Arena, tiles int) {
	s.arena, s.lists = arena, append(s.lists[:0], BinList{})
	if len(s.listOf) < tiles {
		s.listOf = make([]int32, tiles)
	}
}

// used returns the chains that have entries.
func (s *binSet) used() []BinList { return s.lists[min(1, len(s.lists)):] }

// finish makes the chains ready for reading.
func (s *binSet) finish() {
	for _, c := range s.used() {
		mem.At[Chunk](c.last).end = c.next
	}
}

func (s *binSet) reset() {
	for _, c := range s.used() {
		s.listOf[c.Tile] = 0
	}
	s.lists = s.lists[:0]
}

// extend gives a tile's chain a new chunk. A small draw leaves few entries in a tile, and a mesh many, so
// a pass starts with a small chunk, and each further one is larger.
func (s *binSet) extend(tile int, pass int32) *BinList {
	const least, growth, most = 4, 4, MaxChunkRecords
	c, room := &s.lists[s.listOf[tile]], least*BinRecordSize
	if c.last != 0 && c.drawState == pass {
		room = min(growth*(c.end-c.last-chunkHeader), most*BinRecordSize)
	}
	at := s.arena.Alloc(int(chunkHeader + room))
	*mem.At[Chunk](at) = Chunk{DrawState: int(pass)}
	if c.last == 0 {
		s.listOf[tile], s.lists = int32(len(s.lists)), append(s.lists, BinList{Tile: int32(tile), Head: at})
		c = &s.lists[len(s.lists)-1]
	} else {
		last := mem.At[Chunk](c.last)
		last.Next, last.end = at, c.next
	}
	c.next, c.end, c.drawState, c.last = at+chunkHeader, at+chunkHeader+room, pass, at
	return c
}

// OccluderArea is the fewest pixels of an entry that is worth asking what it hides.
const OccluderArea = TileWidth * TileHeight / 2

// MaxChunkRecords is the most bin records in a chunk.
const MaxChunkRecords = 4 * ir.MaxLanes

// DeleteFunc removes the records for which drop returns true.
func (c *Chunk) DeleteFunc(drop func(BinRecord) bool) {
	kept := slices.DeleteFunc(c.Records(), drop)
	c.end = mem.Addr(c) + chunkHeader + uintptr(len(kept))*BinRecordSize
}
