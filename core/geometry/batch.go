package geometry

import (
	"glint/core/jit"
	"glint/core/mem"
)

// A batch's weight is one for each vertex, more under a geometry shader, and segmentWeight for each draw. The most that one may hold is tens
// of microseconds of work, on vertices that stay in the cache.
const (
	MaxBatchWeight = 6144
	segmentWeight  = 24
)

// A Batch is neighbouring primitives whose geometry one thread processes in one go. It is filled, processed,
// read by the tiles, and then reset. It is for one goroutine at a time, but any number may read its bin lists.
type Batch struct {
	Capacity int       // the weight at which it is full: from 1 to MaxBatchWeight, and set before it is filled
	Arena    mem.Arena // shaded vertices and bin records

	segments []Segment
	pieces   []piece
	weight   int
	newDraw  bool // the next piece is another draw's, and starts a segment

	assembler assembler
	args      vertexArgs
	toShade   []uint32 // the numbers of the vertices to shade, and then of their instances
	corners   []uint32 // for each corner of each piece, the index of its shaded vertex
	ids       []uint32 // the gl_VertexID of each vertex to shade, where that is not its number
	streamer
}

// Empty reports whether nothing has been added since the last Reset.
func (b *Batch) Empty() bool { return b.weight == 0 }

// Full reports whether nothing more may be added.
func (b *Batch) Full() bool { return b.weight >= b.Capacity }

// BeginDraw says that the runs to come have another Segment than those before.
func (b *Batch) BeginDraw() { b.newDraw = true }

// BinLists returns a list for each tile that a processed batch reaches. They last until Reset.
func (b *Batch) BinLists() []BinList { return b.assembler.used() }

// A Segment is the part of one draw that lies in one batch. The caller fills in one for each draw, and batches
// copy it. All that it points to must last until they have been processed.
type Segment struct {
	VertexInput
	Kernel     *VertexKernel
	Stream     *Stream // or nil, if primitives go straight from the vertex shader to clipping
	Uniforms   uintptr // of the vertex and geometry shaders
	Raster     *RasterState
	DrawStates [RectShape]int32 // for each shape that can be drawn, the number that its bin records get
	OpaqueFill bool             // the draw state for polygons can hide what was drawn before
	Instance   int              // the number of the first instance

	repeats int         // how many more instances draw the same pieces
	pieces  int         // how many of the batch's are this segment's
	rect    *queuedRect // if not nil, the segment is this and nothing else
}

// Add moves as much of a run as fits to a batch that is not full. If some remains, the batch is then full.
// The arena must last until every batch with a piece of the run has been processed.
func (b *Batch) Add(arena *mem.Arena, seg *Segment, rest *Remainder) {
	room, each := b.Capacity-b.weight, seg.vertexWeight()
	if each > 1 {
		room = (room + each - 1) / each
	}
	p := b.newPiece(seg)
	rest.take(p, room)
	b.weight += p.count * each
	if !p.last && rest.stippleCount == nil && seg.Raster.StippleFactor != 0 && modes[p.mode].isConnectedLines() {
		rest.stippleCount = mem.New[int](arena)
	}
	p.stippleCount = rest.stippleCount
}

// newPiece adds a piece to a segment, for the caller to fill in.
func (b *Batch) newPiece(seg *Segment) *piece {
	if b.newDraw || len(b.segments) == 0 {
		b.addSegment(seg)
	}
	b.segments[len(b.segments)-1].pieces++
	b.pieces = append(b.pieces, piece{})
	return &b.pieces[len(b.pieces)-1]
}

func (b *Batch) addSegment(seg *Segment) {
	b.segments = append(b.segments, *seg)
	b.weight += segmentWeight
	b.newDraw = false
}

// Reset empties the batch, and frees its vertices and bin lists.
func (b *Batch) Reset() {
	clear(b.segments)
	b.segments, b.pieces, b.weight = b.segments[:0], b.pieces[:0], 0
	b.assembler.reset()
	b.streamer.reset()
	b.Arena.Reset()
}

// Process shades the batch's vertices, assembles primitives, and bins them. It needs the CullKernel.
func (b *Batch) Process(grid Grid, cullKernel *jit.Kernel, scratch *jit.Scratch) {
	g := &b.assembler
	g.begin(&b.Arena, grid, cullKernel, scratch)
	b.stream(rasterizer{g}, scratch)
	g.finish()
}

// stream shades each segment's vertices, and gives its primitives to a consumer in order.
func (b *Batch) stream(to consumer, scratch *jit.Scratch) {
	g := &b.assembler
	g.arena, g.consumer, g.scissored = &b.Arena, to, to.scissors()
	pieces := b.pieces
	for i := range b.segments {
		seg := &b.segments[i]
		if seg.rect != nil {
			g.addRect(seg.rect)
			continue
		}
		g.Segment = seg
		var corners cornerList
		b.shade(&corners, seg, pieces[:seg.pieces], scratch)
		g.useFormat(&seg.Kernel.format)
		for range seg.instances() {
			rest := b.corners
			for j := range seg.pieces {
				n := pieces[j].corners()
				corners.indices, rest = rest[:n], rest[n:]
				if seg.Stream == nil {
					g.assemble(&pieces[j], &corners)
				} else {
					b.streamPiece(&pieces[j], &corners)
				}
			}
			corners.base += corners.instanceStride
		}
		if seg.Stream != nil {
			b.endStream(scratch)
		}
		pieces = pieces[seg.pieces:]
	}
}
