package fragment

import (
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/shader"
)

// A fragment kernel is a row of loops, each of which leaves a list for the next:
//
//	set-up:  what is constant over a record, for many records at once
//	spans:   the covered pixels in each pair of rows, for several records at once
//	blocks:  the blocks under those spans, for many blocks at once
//	tests:   depth and stencil, which queue the blocks that show
//	shading: of the queue
//
// Almost no branch depends on a triangle's shape, and tiny triangles fill the queue as large ones do.
// Blocks are tested once listBlocks are at hand, and shaded once queueItems are. Longer lists would
// crowd the tile out of the first-level cache.
const (
	listBlocks = 128
	maxBlocks  = listBlocks + geometry.TileWidth
	queueItems = 16

	packedQueueItems = 32 // for a kernel that packs their quads into fewer vectors
)

// A fragmentBlock is the block in hand while a kernel is built: two rows of pixels of one record, a lane for each.
type fragmentBlock struct {
	*Key
	b        *ir.Builder
	args     ir.Scalar
	setup    setup
	table    *ir.Table // what set-up has made
	row      ir.Row    // the record's row of that table
	read     ir.Reader // reads a value from that row
	blocks   blockList
	block    ir.Row   // the item of blocks
	at       position // each lane's centre
	queue    *ir.Queue
	deferred func() // drains the queue
}

// xy returns each lane's pixel, packed as x + y<<16.
func (s *fragmentBlock) xy() ir.Int {
	return s.blocks.corner.Int(s.block).Add(s.b.Row().Shl(16).Add(s.b.Column()))
}

func (s *fragmentBlock) x() ir.Int { return s.xy().Field(0, 16) }
func (s *fragmentBlock) y() ir.Int { return s.xy().Shr(16) }

// traverse runs body for each block of each record, in order, with the samples that are covered.
func traverse(b *ir.Builder, key *Key, body func(*fragmentBlock, []ir.Mask)) {
	s := &fragmentBlock{Key: key, b: b, args: b.Args()}
	count := s.args.Pointer(unsafe.Offsetof(kernelArgs{}.count))
	s.uniforms().Pointer(unsafe.Offsetof(Uniforms{}.shader)).PrefetchRead(0) // the prefetch overlaps set-up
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

// blockFields are the fields that say where each item of a list starts.
type blockFields struct {
	ir.Cursor
	record ir.Field   // the offset of the record's row in the table, in bytes
	corner ir.Field   // the first pixel, packed
	x, y   ir.Field   // that pixel's position
	spans  []ir.Field // for each sample, the spans of both rows, counted from that pixel
}

// A stripList is blocks side by side, in one pair of rows of one record, for each item.
type stripList struct {
	blockFields
	blocks ir.Field // how many
	offset ir.Field // of the first pixel, in the image that is read first
}

// A blockList has a block for each item, and a table with a row for each.
type blockList struct {
	blockFields
	table *ir.Table
}

// listBlocks takes strips apart until it has enough blocks, or none is left.
func (s *fragmentBlock) listBlocks(strips stripList) *ir.List {
	b, list, blocks := s.b, s.b.NewList(maxBlocks), &s.blocks
	strips.Each(func(strip ir.Row) ir.Cond {
		// Another core may have drawn here last, so both ends of the strip are prefetched.
		if s.shape != geometry.RectShape && s.layout(s.firstRead()).Size != 0 {
			first, size := strips.offset.Scalar(strip), int(s.layout(s.firstRead()).Size)
			s.pixelsAt(s.firstRead(), 0, first).PrefetchWrite()
			s.pixelsAt(s.firstRead(), 0, first.Add(strips.blocks.Scalar(strip).Mul(b.Lanes().Sar(1)).Times(size)).Plus(-1)).PrefetchWrite()
		}
		// Each lane makes one block of the strip, and so a vector of blocks is appended at a time.
		column, advance := b.Lane().Mul(blockWidth(b)), b.Lanes().Mul(b.Lanes().Sar(1)).Broadcast()
		record, y := strips.record.Int(strip), strips.y.Int(strip)
		corner := ir.NewVar(strips.corner.Int(strip).Add(column))
		x := ir.NewVar(strips.x.Int(strip).AsFloat().Add(column.ToFloat()))
		spans := make([]ir.Var[ir.Int], len(strips.spans))
		for i, f := range strips.spans {
			spans[i] = ir.NewVar(f.Int(strip).Add(column.Times(spanStep)))
		}
		list.Append(strips.blocks.Scalar(strip), func(put ir.Put) {
			blocks.record, blocks.corner, blocks.x, blocks.y = put(record), put(corner.Get()), put(x.Get().Bits()), put(y)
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

// visit runs body for each block of the list, and then whatever it defers.
func (s *fragmentBlock) visit(body func(*fragmentBlock, []ir.Mask)) {
	b, blocks := s.b, &s.blocks
	items := queueItems
	if s.packsQuads {
		items = packedQueueItems
	}
	b.Loop(func() {
		s.queue = b.NewQueue(items)
		blocks.Each(func(block ir.Row) ir.Cond {
			s.block = block
			s.row = s.table.Row(b.Scalar(0)).Add(blocks.record.Scalar(block))
			s.read = s.table.At(s.row)
			s.at = position{blocks.x.Int(block).AsFloat().Add(b.Column().ToFloat()), blocks.y.Int(block).AsFloat().Add(b.Row().ToFloat())}
			body(s, s.coverage())
			return s.queue.Holds(items)
		})
		if s.deferred != nil {
			s.deferred()
		}
		b.BreakIf(blocks.Done())
	})
}

// slowShader is the length of a shader beside which a prefetch for each block costs nothing.
const slowShader = 128

// enqueue queues the block if any sample is alive. It returns the function that gives them back in a drain.
func (s *fragmentBlock) enqueue(alive []ir.Mask) (dequeue func() (*fragmentBlock, []ir.Mask)) {
	for buffer := range shader.MaxDrawBuffers {
		// listBlocks has prefetched the ends of each strip in one image, which is enough if blocks follow quickly.
		prefetched := buffer == s.firstRead() && s.Shader.Length() < slowShader
		if s.writesColor(buffer) && !prefetched {
			s.pixels(buffer, 0).PrefetchWrite()
		}
	}
	queue := s.queue
	row, block := ir.Enqueue(queue, s.row), ir.Enqueue(queue, s.block)
	x, y := ir.Enqueue(queue, s.at.x), ir.Enqueue(queue, s.at.y)
	masks := enqueueAll(queue, alive)
	queue.Commit(union(alive))
	return func() (*fragmentBlock, []ir.Mask) {
		queued := *s
		queued.row, queued.block, queued.at = row(), block(), position{x(), y()}
		queued.read = s.table.At(queued.row)
		return &queued, masks()
	}
}

// enqueueAll is ir.Enqueue for several values.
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

// uniforms returns the address of the Uniforms.
func (s *fragmentBlock) uniforms() ir.Scalar {
	return s.args.Pointer(unsafe.Offsetof(kernelArgs{}.uniforms))
}
