package geometry

import (
	"image"
	"iter"
	"slices"
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// A BinRecord is the part of a triangle that lies in one tile.
type BinRecord struct {
	// Vertices has the addresses of three vertices in counter-clockwise order, and then of the provoking one. Each
	// is a ShadedVertex, except for the PointMark of a point and the LineMark of an aliased line.
	Vertices [4]uintptr
	// Low and High are corners of the rectangle to visit, High not included. Each is x + y<<16, and a flag.
	Low, High uint32
}

// The parts of a BinRecord.
const (
	ProvokingVertex = 3       // an index into Vertices
	BackFacing      = 1 << 31 // in Low
	Solid           = 1 << 31 // in High: all of the rectangle is covered, wherever the vertices are
	BinRecordSize   = unsafe.Sizeof(BinRecord{})
)

// This does not compile unless every coordinate fits in the 15 bits that are left for y.
const _ = uint(1<<15 - 1 - MaxSize)

func pack(x, y int) uint32 { return uint32(x | y<<16) }

func unpack(low, high uint32) image.Rectangle {
	return image.Rectangle{
		Min: image.Pt(int(low&0xffff), int((low&^BackFacing)>>16)),
		Max: image.Pt(int(high&0xffff), int((high&^Solid)>>16)),
	}
}

// Box returns the rectangle of pixels to visit.
func (r *BinRecord) Box() image.Rectangle { return unpack(r.Low, r.High) }

// A Chunk is the header of some bin records of one tile and draw state, which follow it in memory.
type Chunk struct {
	Next      uintptr // the next chunk of the bin list, or 0
	end       uintptr // of the records
	DrawState int32
	Layer     int32 // of a layered target, which may have fewer; otherwise it means nothing
}

// While triangles are binned, a draw state's number has the layer above it, from this bit on.
const layerShift = 20

// MaxDrawStates and MaxLayers bound the numbers of draw states and layers.
const MaxDrawStates, MaxLayers = 1 << layerShift, 1 << (31 - layerShift)

const chunkHeader = unsafe.Sizeof(Chunk{})

// MaxChunkRecords is the most bin records in a chunk.
const MaxChunkRecords = 4 * ir.MaxLanes

// Records returns the chunk's records, in the order of drawing.
func (c *Chunk) Records() []BinRecord {
	first := mem.Addr(c) + chunkHeader
	return mem.Slice[BinRecord](first, int((c.end-first)/BinRecordSize))
}

// DeleteFunc removes the records for which drop returns true.
func (c *Chunk) DeleteFunc(drop func(BinRecord) bool) {
	kept := slices.DeleteFunc(c.Records(), drop)
	c.end = mem.Addr(c) + chunkHeader + uintptr(len(kept))*BinRecordSize
}

// Chunks returns the chunks of some bin lists, given their heads.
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

// OccluderArea is the fewest pixels of an opaque record that is worth asking what it hides.
const OccluderArea = TileWidth * TileHeight / 2

// A BinList is one batch's chunks for one tile.
type BinList struct {
	Head        uintptr // the first chunk
	HasOccluder bool    // some opaque record has at least OccluderArea
	Tile        int32   // its number in the Grid

	// These describe the last chunk.
	drawState int32
	last      uintptr
	next, end uintptr // the room that is left in it
}

func (l *BinList) hasRoom(drawState int32) bool { return l.next != l.end && l.drawState == drawState }

// A binSet is the bin lists of one batch.
type binSet struct {
	arena  *mem.Arena
	lists  []BinList // the first stands for all tiles without a list, and never has room
	listOf []int32   // for each tile, an index into lists
}

func (s *binSet) begin(arena *mem.Arena, tiles int) {
	s.arena = arena
	s.lists = append(s.lists[:0], BinList{})
	if len(s.listOf) < tiles {
		s.listOf = make([]int32, tiles)
	}
}

// used returns the lists that have records.
func (s *binSet) used() []BinList { return s.lists[min(1, len(s.lists)):] }

// finish makes the lists ready for reading.
func (s *binSet) finish() {
	for _, l := range s.used() {
		mem.At[Chunk](l.last).end = l.next
	}
}

func (s *binSet) reset() {
	for _, l := range s.used() {
		s.listOf[l.Tile] = 0
	}
	s.lists = s.lists[:0]
}

// extend gives a tile's list a new chunk. A small draw leaves few records in a tile, and a mesh many, so
// a draw state starts with a small chunk, and each further one is larger.
func (s *binSet) extend(tile int, drawState int32) *BinList {
	const firstRecords, growth = 4, 4
	l, room := &s.lists[s.listOf[tile]], firstRecords*BinRecordSize
	if l.last != 0 && l.drawState == drawState {
		room = min(growth*(l.end-l.last-chunkHeader), MaxChunkRecords*BinRecordSize)
	}
	at := s.arena.Alloc(int(chunkHeader + room))
	*mem.At[Chunk](at) = Chunk{DrawState: drawState % MaxDrawStates, Layer: drawState >> layerShift}
	if l.last == 0 {
		s.listOf[tile] = int32(len(s.lists))
		s.lists = append(s.lists, BinList{Tile: int32(tile), Head: at})
		l = &s.lists[len(s.lists)-1]
	} else {
		last := mem.At[Chunk](l.last)
		last.Next, last.end = at, l.next
	}
	l.drawState, l.last = drawState, at
	l.next, l.end = at+chunkHeader, at+chunkHeader+room
	return l
}
