package scene

import (
	"unsafe"

	"glint/core/ir"
)

// A fragment kernel is a row of loops, each of which leaves a list for the next:
//
//	set-up:  what is constant over an entry, for many entries at once
//	spans:   the covered pixels in each pair of rows, for several entries at once
//	blocks:  the blocks under those spans, for many blocks at once
//	tests:   depth and stencil, which queue the blocks that show
//	shading: of the queue
//
// Almost no branch depends on a triangle's shape, and tiny triangles fill the queue as large ones do.
// Blocks are tested once listBlocks are at hand, and shaded once queueItems are. Longer lists would
// crowd the tile out of the first-level cache.
const (
	listBlocks = 128
	maxBlocks  = listBlocks + tileWidth
	queueItems = 16
)

// A site is a block of pixels of one entry, in a fragment kernel that is being built.
type site struct {
	*fragmentKey
	b      *ir.Builder
	args   ir.Scalar
	setup  setup
	table  *ir.Table // what set-up has made
	row    ir.Row    // the entry's
	read   ir.Reader // of that row
	blocks blockList
	block  ir.Row
	at     position // each lane's centre
	queue  *ir.Queue
	putOff func() // the work for each block in the queue
}

// xy returns each lane's pixel, packed.
func (s *site) xy() ir.Int {
	return s.blocks.corner.Int(s.block).Add(s.b.Row().Shl(16).Add(s.b.Column()))
}
func (s *site) x() ir.Int { return s.xy().Field(0, 16) }
func (s *site) y() ir.Int { return s.xy().Shr(16) }

// traverse runs body for each block of each entry, in order, with the samples that are covered.
func traverse(b *ir.Builder, key *fragmentKey, body func(*site, []ir.Mask)) {
	s := &site{fragmentKey: key, b: b, args: b.Args()}
	count := s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.count))
	s.uniforms().Pointer(unsafe.Offsetof(passUniforms{}.shader)).WillRead(0) // it arrives during set-up
	b.Tabulate(count, groupSize, func(table *ir.Table) {
		s.table = table
		s.startSetup()
		strips := s.listStrips()
		b.Loop(func() {
			list := s.listBlocks(strips)
			b.If(s.blocks.Done().Not(), func() {
				b.Tabulate(list.Len(), maxBlocks, func(table *ir.Table) {
					s.blocks.table = table
					s.visit(body)
				})
			})
			b.BreakIf(strips.Done())
		})
	})
}

// places is the fields that say where each item of a list starts.
type places struct {
	ir.Cursor
	entry  ir.Field   // the entry's place in the table, in bytes
	corner ir.Field   // the first pixel, packed
	x, y   ir.Field   // that pixel's position
	spans  []ir.Field // for each sample, the spans of both rows, counted from that pixel
}

// A stripList is blocks side by side, in one pair of rows of one entry, for each item.
type stripList struct {
	places
	blocks ir.Field // how many
	offset ir.Field // of the first pixel, in the image that is read first
}

// A blockList has a block for each item, and a table with a row for each.
type blockList struct {
	places
	table *ir.Table
}

// listBlocks takes strips apart until it has enough blocks, or none is left.
func (s *site) listBlocks(strips stripList) *ir.List {
	b, list, blocks := s.b, s.b.NewList(maxBlocks), &s.blocks
	strips.Each(func(strip ir.Row) ir.Cond {
		if s.shape != rectShape && s.layout(s.firstRead()).Size != 0 { // another core may have drawn here last
			first, size := strips.offset.Scalar(strip), int(s.layout(s.firstRead()).Size)
			s.pixelsAt(s.firstRead(), 0, first).WillWrite()
			s.pixelsAt(s.firstRead(), 0, first.Add(strips.blocks.Scalar(strip).Mul(b.Lanes().Sar(1)).Times(size)).Plus(-1)).WillWrite()
		}
		column, advance := b.Lane().Mul(blockWidth(b)), b.Lanes().Mul(b.Lanes().Sar(1)).Broadcast()
		entry, y := strips.entry.Int(strip), strips.y.Int(strip)
		corner, x := ir.NewVar(strips.corner.Int(strip).Add(column)), ir.NewVar(strips.x.Int(strip).AsFloat().Add(column.ToFloat()))
		spans := make([]ir.Var[ir.Int], len(strips.spans))
		for i, f := range strips.spans {
			spans[i] = ir.NewVar(f.Int(strip).Add(column.Times(spanStep)))
		}
		list.Append(strips.blocks.Scalar(strip), func(put ir.Put) {
			blocks.entry, blocks.corner, blocks.x, blocks.y = put(entry), put(corner.Get()), put(x.Get().Bits()), put(y)
			for _, v := range spans {
				blocks.spans = append(blocks.spans, put(v.Get()))
			}
		}, func() {
			corner.Set(corner.Get().Add(advance))
			x.Set(x.Get().Add(advance.ToFloat()))
			for _, v := range spans {
				v.Set(v.Get().Add(advance.Times(spanStep)))
			}
		})
		return list.Holds(listBlocks)
	})
	blocks.Cursor = list.Cursor()
	return list
}

// visit runs body for each block of the list, and then whatever it puts off.
func (s *site) visit(body func(*site, []ir.Mask)) {
	b, blocks := s.b, &s.blocks
	b.Loop(func() {
		s.queue = b.NewQueue(queueItems)
		blocks.Each(func(block ir.Row) ir.Cond {
			s.block, s.row = block, s.table.Row(b.Scalar(0)).Add(blocks.entry.Scalar(block))
			s.read = s.table.At(s.row)
			s.at = position{blocks.x.Int(block).AsFloat().Add(b.Column().ToFloat()), blocks.y.Int(block).AsFloat().Add(b.Row().ToFloat())}
			body(s, s.coverage())
			return s.queue.Holds(queueItems)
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
	if s.shape == rectShape && !s.shader.Long {
		body(s, alive)
		return
	}
	if s.firstRead() != 0 && s.layout(0).Size != 0 && s.ops.ColorMask != [4]bool{} { // listBlocks has asked only for depths
		s.pixels(0, 0).WillWrite()
	}
	queue := s.queue
	row, block, x, y := ir.Enqueue(queue, s.row), ir.Enqueue(queue, s.block), ir.Enqueue(queue, s.at.x), ir.Enqueue(queue, s.at.y)
	masks := enqueueAll(queue, alive)
	queue.Commit(union(alive))
	s.putOff = func() {
		queued := *s
		queued.row, queued.block, queued.at = row(), block(), position{x(), y()}
		queued.read = s.table.At(queued.row)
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
