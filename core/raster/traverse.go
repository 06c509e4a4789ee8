package raster

import (
	"unsafe"

	"glint/core/ir"
)

// A fragment kernel sets up its entries, many at once. It then walks over their blocks, tests them, and
// queues those that show. Last it shades the queue. Only the walk has branches that depend on a triangle's
// shape, so a wrong guess by the CPU throws away little, and tiny triangles fill the queue as large ones do.
//
// The queue is emptied once it holds queueLanes, and an entry is walked in strips of at most stripLanes.
const (
	queueLanes = 192
	stripLanes = 2 * tileWidth
)

// A site is a block of pixels of one entry, in a fragment kernel that is being built.
type site struct {
	*fragmentKey
	b      *ir.Builder
	args   ir.Scalar
	table  *ir.Table // what set-up has made
	row    ir.Row    // the entry's
	corner ir.Scalar // the block's first pixel, packed
	xy     ir.Int    // each lane's pixel, packed
	queue  *ir.Queue
	putOff func() // the work for each block in the queue
}

func (s *site) x() ir.Int { return s.xy.Field(0, 16) }
func (s *site) y() ir.Int { return s.xy.Shr(16) }

// moveTo makes the site the block with a corner.
func (s *site) moveTo(corner ir.Scalar) {
	s.corner, s.xy = corner, corner.Broadcast().Add(s.b.Row().Shl(16).Add(s.b.Column()))
}

// traverse runs body for each block of each entry, in order, with the samples that are covered.
func traverse(b *ir.Builder, key *fragmentKey, body func(*site, []ir.Mask)) {
	s := &site{fragmentKey: key, b: b, args: b.Args()}
	count := s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.count))
	b.Tabulate(count, groupSize, func(table *ir.Table) {
		s.table = table
		number, done := ir.NewVar(b.Scalar(0)), ir.NewVar(b.Scalar(0))
		b.Loop(func() {
			s.queue = b.NewQueue(queueLanes + stripLanes)
			b.Loop(func() {
				s.row = table.Row(number.Get())
				s.walkStrip(done, body)
				finished := done.Get().Plus(-1).Sar(31) // -1 if so
				number.Set(number.Get().Sub(finished))
				b.BreakIf(number.Get().Ge(count))
				b.BreakIf(s.queue.Holds(queueLanes))
			})
			if s.putOff != nil {
				s.queue.Drain(s.putOff)
			}
			b.BreakIf(number.Get().Ge(count))
		})
	})
}

// walkStrip runs body for the blocks in some rows of the entry's grid. done counts the rows before them,
// and goes back to 0 after the last.
//
// It is one loop, which goes from the end of a row to the start of the next without a branch.
func (s *site) walkStrip(done ir.Var[ir.Scalar], body func(*site, []ir.Mask)) {
	b, width := s.b, s.b.Lanes().Sar(1)
	scalar := func(f func(blockGrid) ir.Int) ir.Scalar {
		return s.table.ScalarCell(s.row, compute(s, func(t setup) ir.Int { return f(t.grid()) }))
	}
	columns, rows := scalar(func(g blockGrid) ir.Int { return g.columns }), scalar(func(g blockGrid) ir.Int { return g.rows })
	most := scalar(func(g blockGrid) ir.Int {
		return b.Float(stripLanes).Div(g.columns.Mul(b.Lanes().Broadcast()).ToFloat()).TruncToInt()
	})
	origin := scalar(func(g blockGrid) ir.Int { return g.x.Or(g.y.Shl(16)) })
	from := done.Get()
	beyond := from.Add(most).Sub(rows)
	more := beyond.Sar(31) // -1 if rows remain after this strip
	to := rows.Add(beyond.And(more))
	done.Set(to.And(more))

	s.moveTo(origin.Add(from.Times(2 << 16)))
	end, rewind := origin.Add(to.Times(2<<16)), b.Scalar(2<<16).Sub(columns.Mul(width))
	corner, left := ir.NewVar(s.corner), ir.NewVar(columns.Plus(-1))
	var edges []ir.Var[ir.Int]
	for _, edge := range s.edges() {
		edges = append(edges, ir.NewVar(edge))
	}
	b.Loop(func() {
		s.moveTo(corner.Get())
		values := make([]ir.Int, len(edges))
		for i := range edges {
			values[i] = edges[i].Get()
		}
		body(s, s.coverage(values))
		wraps := left.Get().Plus(-1).Sar(31)
		for i := range edges {
			steps := s.ints(func(t setup) []ir.Int {
				perX, perY := t.slope(i)
				along := perX.Mul(t.blockWidth())
				return []ir.Int{along, perY.Times(2).Sub(along.Mul(t.grid().columns.Plus(-1)))}
			})
			edges[i].Set(values[i].Add(ir.Select(wraps.Broadcast().Negative(), steps[1], steps[0])))
		}
		left.Set(left.Get().Plus(-1).Add(columns.And(wraps)))
		corner.Set(s.corner.Add(width).Add(rewind.And(wraps)))
		b.BreakIf(corner.Get().Ge(end))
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
	masks := make([]func() ir.Mask, len(alive))
	for i, m := range alive {
		masks[i] = ir.Enqueue(queue, m)
	}
	queue.Commit(union(alive))
	s.putOff = func() {
		queued, alive := *s, make([]ir.Mask, len(masks))
		queued.row, queued.corner, queued.xy = row(), corner(), xy()
		for i, m := range masks {
			alive[i] = m()
		}
		body(&queued, alive)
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
