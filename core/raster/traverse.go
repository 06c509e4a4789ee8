package raster

import (
	"unsafe"

	"glint/core/ir"
)

// A fragment kernel is a row of loops, each of which leaves a list for the next:
//
//	set-up:  what is constant over an entry, for many entries at once
//	spans:   the covered pixels in each pair of rows, for many rows at once
//	blocks:  the blocks under those spans, for many blocks at once
//	tests:   depth and stencil, which queue the blocks that show
//	shading: of the queue
//
// Almost no branch depends on a triangle's shape, and tiny triangles fill the queue as large ones do.
// Blocks are tested once listBlocks are at hand, and shaded once they have queueLanes between them.
const (
	listBlocks = 512
	queueLanes = 256
)

// A site is a block of pixels of one entry, in a fragment kernel that is being built.
type site struct {
	*fragmentKey
	b      *ir.Builder
	args   ir.Scalar
	setup  setup
	table  *ir.Table // what set-up has made
	row    ir.Row    // the entry's
	corner ir.Scalar // the block's first pixel, packed
	xy     ir.Int    // each lane's pixel, packed
	spans  []ir.Int  // for each sample, the spans of the block's rows, counted from its corner
	queue  *ir.Queue
	putOff func() // the work for each block in the queue
}

func (s *site) x() ir.Int { return s.xy.Field(0, 16) }
func (s *site) y() ir.Int { return s.xy.Shr(16) }

// traverse runs body for each block of each entry, in order, with the samples that are covered.
func traverse(b *ir.Builder, key *fragmentKey, body func(*site, []ir.Mask)) {
	s := &site{fragmentKey: key, b: b, args: b.Args()}
	count := s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.count))
	b.Tabulate(count, groupSize, func(table *ir.Table) {
		s.table = table
		s.startSetup()
		strips := s.listStrips(count)
		b.Loop(func() {
			blocks := s.listBlocks(strips)
			b.If(blocks.Done().Not(), func() { s.visit(blocks, body) })
			b.BreakIf(strips.Done())
		})
	})
}

// A stripList is blocks side by side, in one pair of rows of one entry, for each item.
type stripList struct {
	ir.Cursor
	entry, corner ir.Field // the entry's place in the table, in bytes, and the first block's first pixel
	spans         []ir.Field
	blocks        ir.Field // how many
}

// listBlocks takes strips apart until it has enough blocks, or none is left.
func (s *site) listBlocks(strips stripList) (blocks stripList) {
	b, list := s.b, s.b.NewList(listBlocks+tileWidth)
	strips.Each(func(strip ir.Row) ir.Cond {
		x, advance := b.Lane().Mul(blockWidth(b)), b.Lanes().Mul(b.Lanes().Sar(1))
		entry, corner := strips.entry.Int(strip), ir.NewVar(strips.corner.Int(strip).Add(x))
		spans, left := make([]ir.Var[ir.Int], len(strips.spans)), ir.NewVar(strips.blocks.Scalar(strip))
		for i, f := range strips.spans {
			spans[i] = ir.NewVar(f.Int(strip).Add(x.Times(spanStep)))
		}
		b.Loop(func() {
			blocks.entry, blocks.corner = list.Put(entry), list.Put(corner.Get())
			corner.Set(corner.Get().Add(advance.Broadcast()))
			for _, v := range spans {
				blocks.spans = append(blocks.spans, list.Put(v.Get()))
				v.Set(v.Get().Add(advance.Broadcast().Times(spanStep)))
			}
			list.Keep(left.Get().Min(b.Lanes()))
			left.Set(left.Get().Sub(b.Lanes()))
			b.BreakIf(left.Get().Lt(b.Scalar(1)))
		})
		return list.Holds(listBlocks)
	})
	blocks.Cursor = list.Cursor()
	return blocks
}

// visit runs body for each block of a list, and then whatever it puts off.
func (s *site) visit(blocks stripList, body func(*site, []ir.Mask)) {
	b := s.b
	b.Loop(func() {
		s.queue = b.NewQueue(queueLanes)
		blocks.Each(func(block ir.Row) ir.Cond {
			s.row, s.corner = s.table.Row(b.Scalar(0)).Add(blocks.entry.Scalar(block)), blocks.corner.Scalar(block)
			s.xy = blocks.corner.Int(block).Add(b.Row().Shl(16).Add(b.Column()))
			for _, f := range blocks.spans {
				s.spans = append(s.spans, f.Int(block))
			}
			body(s, s.coverage())
			return s.queue.Holds(queueLanes)
		})
		if s.putOff != nil {
			s.queue.Drain(s.putOff)
		}
		b.BreakIf(blocks.Done())
	})
}

// later runs body for the block if any sample is alive, when many are at hand. The site that body gets is
// another. A rectangle that needs little work has nothing to gain from waiting, and does not.
func (s *site) later(alive []ir.Mask, body func(s *site, alive []ir.Mask)) {
	if s.shape == rectShape && !s.shader.long {
		body(s, alive)
		return
	}
	queue := s.queue
	row, corner, xy := ir.Enqueue(queue, s.row), ir.Enqueue(queue, s.corner), ir.Enqueue(queue, s.xy)
	masks, spans := enqueueAll(queue, alive), enqueueAll(queue, s.spans)
	queue.Commit(union(alive))
	s.putOff = func() {
		queued := *s
		queued.row, queued.corner, queued.xy, queued.spans = row(), corner(), xy(), spans()
		body(&queued, masks())
	}
}

func enqueueAll[T ir.Vector](q *ir.Queue, values []T) func() []T {
	var getters []func() T
	for _, x := range values {
		getters = append(getters, ir.Enqueue(q, x))
	}
	return func() (queued []T) {
		for _, get := range getters {
			queued = append(queued, get())
		}
		return queued
	}
}

// uniforms returns the address of the passUniforms.
func (s *site) uniforms() ir.Scalar { return s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.uniforms)) }

// pixels returns the block's place in one sample of one of the target's images.
func (s *site) pixels(buffer, sample int) ir.Span {
	var fields bufferAddress
	size := int(s.layout(buffer).Size)
	at := s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.buffers)).Plus(buffer * int(unsafe.Sizeof(fields)))
	stride := at.Pointer(unsafe.Offsetof(fields.rowStride))
	origin := at.Pointer(unsafe.Offsetof(fields.addr)).Add(at.Pointer(unsafe.Offsetof(fields.sampleStride)).Times(sample))
	first := origin.Add(s.corner.Sar(16).Mul(stride)).Add(s.corner.And(s.b.Scalar(0xffff)).Times(size))
	return ir.Rows(first, first.Add(stride), size)
}
