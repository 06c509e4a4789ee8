package scene

import (
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/workers"
)

// A batch is full at this weight: one for each vertex, and segmentWeight for each draw. That is tens of
// microseconds of work, on vertices that stay in the cache.
const (
	batchWeight   = 6144
	segmentWeight = 24
)

// A mode says how a primitive mode uses its vertices (GL 2.1, 2.6.1).
type mode struct {
	shape shape
	least int  // vertices in the first primitive
	step  int  // vertices that each further primitive adds
	fan   bool // every primitive uses the run's first vertex
}

var modes = [...]mode{
	enum.POINTS:         {pointShape, 1, 1, false},
	enum.LINES:          {lineShape, 2, 2, false},
	enum.LINE_LOOP:      {lineShape, 2, 1, false},
	enum.LINE_STRIP:     {lineShape, 2, 1, false},
	enum.TRIANGLES:      {polygonShape, 3, 3, false},
	enum.TRIANGLE_STRIP: {polygonShape, 3, 1, false},
	enum.TRIANGLE_FAN:   {polygonShape, 3, 1, true},
	enum.QUADS:          {polygonShape, 4, 4, false},
	enum.QUAD_STRIP:     {polygonShape, 4, 2, false},
	enum.POLYGON:        {polygonShape, 3, 1, true},
}

// whole returns how many of n vertices make whole primitives.
func (m *mode) whole(n int) int {
	if n < m.least {
		return 0
	}
	return n - int(uint32(n-m.least)%uint32(m.step))
}

// countTriangles returns how many triangles it takes to fill the polygons of whole runs.
func countTriangles(runs []Run) (n int) {
	for _, r := range runs {
		if m := &modes[r.Mode]; m.shape == polygonShape {
			n += ((r.Count-m.least)/m.step + 1) * (m.least - 2)
		}
	}
	return n
}

// A batch is neighbouring primitives whose geometry one thread processes in one go.
type batch struct {
	job      workers.Job
	segments []segment
	pieces   []piece
	weight   int
	sealed   bool // the next piece is another draw's, and starts a segment

	arena mem.Arena // shaded vertices and tile entries
	binner
	args    vertexArgs
	numbers []uint32 // of the vertices to shade
	places  []uint32 // for each corner of each piece
}

// A segment is the part of one draw that lies in one batch.
type segment struct {
	feed
	kernel    *vertexKernel
	uniforms  uintptr
	rules     *rules
	passes    [rectShape]int32
	fillStyle style // of the pass for polygons
	pieces    int
	sink      *capture // receives the primitives in place of the tiles
	rect      *rectangle
}

// A piece is the part of a run that lies in one batch.
type piece struct {
	mode         enum.Enum
	origin       int // the run's first vertex
	first, count int
	last         bool // the run ends here
	stippled     *int // carries the line stipple from piece to piece, if the run has several
}

// hasHub reports whether the run's first vertex comes before the piece's own.
func (p *piece) hasHub() bool { return modes[p.mode].fan && p.first != p.origin }

// closes reports whether the run's first vertex comes after the piece's own.
func (p *piece) closes() bool { return p.last && p.mode == enum.LINE_LOOP }

// cut returns as much of a run, from one of its vertices on, as a batch has room for, and the vertex at
// which the next piece starts.
func (b *batch) cut(r Run, first int) (p piece, next int) {
	m := &modes[r.Mode]
	p = piece{mode: r.Mode, origin: r.First, first: first, count: r.First + r.Count - first, last: true}
	// Pieces advance by a multiple of 12, which is whole primitives in every mode and keeps a strip's winding.
	advance := (batchWeight-b.weight)/12*12 + 12
	if p.count >= advance+m.least {
		shared := m.least - m.step // between neighbouring primitives
		if m.fan {
			shared = 1
		}
		p.count, p.last = advance+shared, false
	}
	return p, first + advance
}

// enqueue adds a run to the open batch, and what does not fit to the next ones.
func (s *Scene) enqueue(seg *segment, r Run) {
	var stippled *int
	for p, next := s.open.cut(r, r.First); ; p, next = s.open.cut(r, next) {
		if !p.last && stippled == nil && seg.rules.StippleFactor != 0 && (r.Mode == enum.LINE_STRIP || r.Mode == enum.LINE_LOOP) {
			stippled = mem.New[int](&s.arena)
		}
		p.stippled = stippled
		s.open.add(seg, p)
		s.rotate()
		if p.last {
			return
		}
		if stippled != nil { // the next piece needs this one's count
			s.FinishVertices()
		}
	}
}

func (b *batch) add(seg *segment, p piece) {
	if b.sealed || len(b.segments) == 0 {
		b.addSegment(seg)
	}
	b.segments[len(b.segments)-1].pieces++
	b.pieces = append(b.pieces, p)
	b.weight += p.count
}

func (b *batch) addSegment(seg *segment) {
	b.segments = append(b.segments, *seg)
	b.weight += segmentWeight
	b.sealed = false
}

func (b *batch) reset() {
	clear(b.segments)
	b.segments, b.pieces, b.weight = b.segments[:0], b.pieces[:0], 0
	b.binner.reset()
	b.arena.Reset()
}

// Do processes the batch: it shades vertices, assembles primitives, and sorts them into tiles.
func (b *batch) Do(_ int, w *workers.Worker) {
	b.begin(&b.arena, b.tileCount)
	b.scratch = &w.Scratch
	pieces := b.pieces
	for i := range b.segments {
		seg := &b.segments[i]
		if seg.rect != nil {
			b.addRect(seg.rect)
			continue
		}
		g := geometry{binner: &b.binner, segment: seg}
		corners := b.shade(seg, pieces[:seg.pieces], w)
		for j := range pieces[:seg.pieces] {
			corners.places = g.assemble(&pieces[j], corners)
		}
		pieces = pieces[seg.pieces:]
	}
	b.flush()
	b.finish()
}
