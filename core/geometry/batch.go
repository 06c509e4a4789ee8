package geometry

import (
	"glint/core/enum"
	"glint/core/jit"
	"glint/core/mem"
)

// A batch is full at this weight: one for each vertex, and segmentWeight for each draw. That is tens of
// microseconds of work, on vertices that stay in the cache.
const (
	MaxBatchWeight = 6144
	segmentWeight  = 24
)

// A mode says how a primitive mode uses its vertices (GL 2.1, 2.6.1).
type mode struct {
	shape Shape
	least int  // vertices in the first primitive
	step  int  // vertices that each further primitive adds
	fan   bool // every primitive uses the run's first vertex
}

var modes = [...]mode{
	enum.POINTS:         {PointShape, 1, 1, false},
	enum.LINES:          {LineShape, 2, 2, false},
	enum.LINE_LOOP:      {LineShape, 2, 1, false},
	enum.LINE_STRIP:     {LineShape, 2, 1, false},
	enum.TRIANGLES:      {PolygonShape, 3, 3, false},
	enum.TRIANGLE_STRIP: {PolygonShape, 3, 1, false},
	enum.TRIANGLE_FAN:   {PolygonShape, 3, 1, true},
	enum.QUADS:          {PolygonShape, 4, 4, false},
	enum.QUAD_STRIP:     {PolygonShape, 4, 2, false},
	enum.POLYGON:        {PolygonShape, 3, 1, true},
}

// whole returns how many of n vertices make whole primitives.
func (m *mode) whole(n int) int {
	if n < m.least {
		return 0
	}
	return n - int(uint32(n-m.least)%uint32(m.step))
}

// CountTriangles returns how many triangles it takes to fill the polygons of whole runs.
func CountTriangles(runs []Run) (n int) {
	for _, r := range runs {
		if m := &modes[r.Mode]; m.shape == PolygonShape {
			n += ((r.Count-m.least)/m.step + 1) * (m.least - 2)
		}
	}
	return n
}

// A Batch is neighbouring primitives whose geometry one thread processes in one go. It is filled, processed,
// read by the tiles, and then reset. It is for one goroutine at a time, but any number may read its bin lists.
type Batch struct {
	Capacity int       // the weight at which it is full: from 1 to MaxBatchWeight, and set before it is filled
	Arena    mem.Arena // shaded vertices and bin records

	segments []Segment
	pieces   []piece
	weight   int
	newDraw  bool // the next piece is another draw's, and starts a segment

	binner
	args    vertexArgs
	toShade []uint32 // the numbers of the vertices to shade
	corners []uint32 // for each corner of each piece, the index of its shaded vertex
}

// Empty reports whether nothing has been added since the last Reset.
func (b *Batch) Empty() bool { return b.weight == 0 }

// Full reports whether nothing more may be added.
func (b *Batch) Full() bool { return b.weight >= b.Capacity }

// BeginDraw says that the runs to come have another Segment than those before.
func (b *Batch) BeginDraw() { b.newDraw = true }

// BinLists returns a list for each tile that a processed batch reaches. They last until Reset.
func (b *Batch) BinLists() []BinList { return b.used() }

// A Segment is the part of one draw that lies in one batch. The caller fills in one for each draw, and batches
// copy it. All that it points to must last until they have been processed.
type Segment struct {
	VertexInput
	Kernel     *VertexKernel
	Uniforms   uintptr // the vertex shader's
	Raster     *RasterState
	DrawStates [RectShape]int32 // for each shape that can be drawn, the number that its bin records get
	OpaqueFill bool             // the draw state for polygons can hide what was drawn before

	pieces int
	sink   *Capturer // receives the primitives in place of the tiles
	rect   *queuedRect
}

// A piece is the part of a run that lies in one batch.
type piece struct {
	mode         enum.Enum
	origin       int // the run's first vertex
	first, count int
	last         bool // the run ends here
	stippleCount *int // carries the line stipple from piece to piece, if the run has several
}

// repeatsFanCenter reports whether the run's first vertex comes before the piece's own.
func (p *piece) repeatsFanCenter() bool { return modes[p.mode].fan && p.first != p.origin }

// closes reports whether the run's first vertex comes after the piece's own.
func (p *piece) closes() bool { return p.last && p.mode == enum.LINE_LOOP }

// A Remainder is the part of a run that is in no batch yet.
type Remainder struct {
	run          Run
	next         int // the vertex at which the next piece starts
	done         bool
	stippleCount *int
}

// Split returns all of a run of whole primitives, for adding to one batch after another.
func Split(r Run) Remainder { return Remainder{run: r, next: r.First} }

// Done reports whether nothing remains.
func (r *Remainder) Done() bool { return r.done }

// Ordered reports whether each batch that has a piece of the run must be processed before the next is begun.
// That is so for a stippled strip or loop, whose pieces each go on from the count at which the last stopped.
func (r *Remainder) Ordered() bool { return r.stippleCount != nil }

// cut takes as much of a run as the batch has room for.
func (b *Batch) cut(rest *Remainder) piece {
	r, first := &rest.run, rest.next
	m := &modes[r.Mode]
	p := piece{mode: r.Mode, origin: r.First, first: first, count: r.First + r.Count - first, last: true}
	// Pieces advance by a multiple of 12, which is whole primitives in every mode and keeps a strip's winding.
	advance := (b.Capacity-b.weight)/12*12 + 12
	if p.count >= advance+m.least {
		shared := m.least - m.step // between neighbouring primitives
		if m.fan {
			shared = 1
		}
		p.count, p.last = advance+shared, false
	}
	rest.next, rest.done = first+advance, p.last
	return p
}

// Add moves as much of a run as fits to a batch that is not full. If some remains, the batch is then full.
// The arena must last until every batch with a piece of the run has been processed.
func (b *Batch) Add(arena *mem.Arena, seg *Segment, rest *Remainder) {
	p := b.cut(rest)
	if !p.last && rest.stippleCount == nil && seg.Raster.StippleFactor != 0 && (p.mode == enum.LINE_STRIP || p.mode == enum.LINE_LOOP) {
		rest.stippleCount = mem.New[int](arena)
	}
	p.stippleCount = rest.stippleCount
	b.add(seg, p)
}

func (b *Batch) add(seg *Segment, p piece) {
	if b.newDraw || len(b.segments) == 0 {
		b.addSegment(seg)
	}
	b.segments[len(b.segments)-1].pieces++
	b.pieces = append(b.pieces, p)
	b.weight += p.count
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
	b.binner.reset()
	b.Arena.Reset()
}

// Process shades the batch's vertices, assembles primitives, and bins them. It needs the CullKernel.
func (b *Batch) Process(grid Grid, cullKernel *jit.Kernel, scratch *jit.Scratch) {
	b.begin(&b.Arena, grid.Tiles())
	b.scratch, b.cullKernel, b.pending.columns = scratch, cullKernel, int32(grid.Columns)
	pieces := b.pieces
	for i := range b.segments {
		seg := &b.segments[i]
		if seg.rect != nil {
			b.addRect(seg.rect)
			continue
		}
		g := assembler{binner: &b.binner, Segment: seg}
		corners := b.shade(seg, pieces[:seg.pieces])
		for j := range pieces[:seg.pieces] {
			corners.indices = g.assemble(&pieces[j], corners)
		}
		pieces = pieces[seg.pieces:]
	}
	b.flush()
	b.finish()
}

// Shape returns what a run's primitives are, before polygon mode.
func (r Run) Shape() Shape { return modes[r.Mode].shape }
