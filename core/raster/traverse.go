package raster

import (
	"math"
	"unsafe"

	"glint/core/ir"
)

// samplePositions are a multisample pixel's samples, in subpixels from its centre: a rotated grid, so
// that an edge near either axis crosses them one at a time.
var samplePositions = [Samples][2]int{
	{-1 * subpixels / 8, -3 * subpixels / 8}, {3 * subpixels / 8, -1 * subpixels / 8},
	{-3 * subpixels / 8, 1 * subpixels / 8}, {1 * subpixels / 8, 3 * subpixels / 8},
}

// A site is a block of pixels of one entry, in a fragment kernel that is being built.
//
// The code is written as if everything were worked out anew for each block. The builder moves what is
// the same for a whole row, entry or call to where that begins.
type site struct {
	*fragmentKey
	b        *ir.Builder
	args     ir.Scalar
	entry    ir.Scalar
	vertices [3]ir.Scalar
	left     ir.Scalar // the block's corner
	bottom   ir.Scalar
	x, y     ir.Int // each lane's pixel
	queue    *ir.Queue
	putOff   func()
}

// queueLanes is how many fragments are put off before they are all shaded, at the end of a row of blocks.
const queueLanes = 192

// traverse runs body for each block of each entry, up to the first entry of another pass.
func traverse(b *ir.Builder, key *fragmentKey, body func(*site)) {
	var fields entry
	args, passOf := b.Args(), func(e ir.Scalar) ir.Scalar { return e.Int32(unsafe.Offsetof(fields.pass)).Sar(1) }
	first := args.LoadPointer(unsafe.Offsetof(fragmentArgs{}.entry))
	current := ir.NewVar(first)
	b.Loop(func() {
		s := &site{fragmentKey: key, b: b, args: args, entry: current.Get()}
		for i := range s.vertices {
			s.vertices[i] = s.entry.Pointer(unsafe.Offsetof(fields.vertices) + uintptr(i)*unsafe.Sizeof(fields.vertices[0]))
		}
		// Another core made the entries and vertices. A mesh's next vertices mostly follow these.
		next := s.entry.Pointer(unsafe.Offsetof(fields.next))
		next.Prefetch(0)
		next.Prefetch(4 * unsafe.Sizeof(fields))
		s.vertices[0].Prefetch(256)
		s.vertices[1].Prefetch(256)
		s.eachBlock(body)
		current.Set(next)
		b.BreakIf(next.Eq(b.Scalar(0)))
		b.BreakIf(passOf(next).Ne(passOf(first)))
	})
	args.StorePointer(unsafe.Offsetof(fragmentArgs{}.entry), current.Get())
}

// eachBlock runs body for each block of the entry's rectangle, and then what body has put off.
func (s *site) eachBlock(body func(*site)) {
	b, columns := s.b, s.b.Lanes().Sar(1)
	low, high := s.entry.Int32(unsafe.Offsetof(entry{}.low)), s.entry.Int32(unsafe.Offsetof(entry{}.high))
	left, right, top := low.And(b.Scalar(1<<16).Sub(columns)), high.And(b.Scalar(0xffff)), high.Sar(16)
	bottom := ir.NewVar(low.Sar(16).And(b.Scalar(-2)))
	b.BriefLoop(func() {
		s.queue = b.NewQueue(queueLanes + 2*tileWidth)
		b.HotLoop(func() {
			s.bottom = bottom.Get()
			s.y = s.bottom.Broadcast().Add(b.Row())
			x := ir.NewVar(left.Broadcast().Add(b.Column()))
			b.For(left, right, columns, func(left ir.Scalar) {
				s.left, s.x = left, x.Get()
				body(s)
				x.Set(s.x.Add(columns.Broadcast()))
			})
			bottom.Set(s.bottom.Plus(2))
			if s.putOff != nil {
				b.BreakIf(s.queue.Holds(queueLanes))
			}
			b.BreakIf(bottom.Get().Ge(top))
		})
		if s.putOff != nil {
			s.queue.Drain(s.putOff)
		}
		b.BreakIf(bottom.Get().Ge(top))
	})
}

// later runs body for the block if any sample is alive, but only when many such blocks are at hand.
// An entry's blocks do not overlap, so their order does not matter. The site that body gets is another.
func (s *site) later(alive []ir.Mask, body func(s *site, alive []ir.Mask)) {
	left, bottom := ir.Enqueue(s.queue, s.left), ir.Enqueue(s.queue, s.bottom)
	x, y := ir.Enqueue(s.queue, s.x), ir.Enqueue(s.queue, s.y)
	masks := make([]func() ir.Mask, len(alive))
	for i, m := range alive {
		masks[i] = ir.Enqueue(s.queue, m)
	}
	s.queue.Commit(union(alive))
	s.putOff = func() {
		queued, alive := *s, make([]ir.Mask, len(masks))
		queued.left, queued.bottom, queued.x, queued.y = left(), bottom(), x(), y()
		for i, m := range masks {
			alive[i] = m()
		}
		body(&queued, alive)
	}
}

// uniforms returns the address of the passUniforms.
func (s *site) uniforms() ir.Scalar { return s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.uniforms)) }

// corner returns a vertex's window coordinates in subpixels.
func (s *site) corner(i int) (x, y ir.Int) {
	return s.vertices[i].Int(unsafe.Offsetof(vertex{}.x)), s.vertices[i].Int(unsafe.Offsetof(vertex{}.y))
}

// bound returns the entry's low or high pixel.
func (s *site) bound(offset uintptr) (x, y ir.Int) {
	xy := s.entry.Int(offset)
	return xy.Field(0, 16), xy.Shr(16)
}

// inBox returns the lanes within the entry's rectangle.
func (s *site) inBox() ir.Mask {
	x0, y0 := s.bound(unsafe.Offsetof(entry{}.low))
	x1, y1 := s.bound(unsafe.Offsetof(entry{}.high))
	// Moving x0 to the least integer makes one comparison do for both ends.
	least := s.b.Int(math.MinInt32)
	end := ir.Select(s.y.Lt(y1).And(s.y.Ge(y0)), x1.Sub(x0).Add(least), least)
	return s.x.Add(least.Sub(x0)).Lt(end)
}

// slope returns how edge i's function changes from one pixel to the next, as edgeAt has it.
func (s *site) slope(i int) (a, b ir.Int) {
	fromX, fromY := s.corner(i)
	toX, toY := s.corner((i + 1) % 3)
	return fromY.Sub(toY), toX.Sub(fromX)
}

// edge returns edge i's function at each pixel's centre. Products may wrap, but the sum does not.
func (s *site) edge(i int) ir.Int {
	a, b := s.slope(i)
	x0, y0 := s.bound(unsafe.Offsetof(entry{}.low))
	origin := s.entry.Int(unsafe.Offsetof(entry{}.edges) + 4*uintptr(i)).Sub(a.Mul(x0))
	return a.Mul(s.x).Add(b.Mul(s.y.Sub(y0)).Add(origin))
}

// edgeToSample returns what to add to edge i's function to move it from the centre to a sample.
// It works out again the low bits that edgeAt dropped, so the fill rule holds for samples too.
func (s *site) edgeToSample(i, sample int) ir.Int {
	a, b := s.slope(i)
	x, y := s.corner(i)
	tie := a.Times(2).Add(b.Sar(31)).Sar(31)
	half := s.b.Int(halfPixel)
	dropped := a.Mul(half.Sub(x)).Add(b.Mul(half.Sub(y))).Add(tie).Field(0, SubpixelBits)
	return a.Times(samplePositions[sample][0]).Add(b.Times(samplePositions[sample][1])).Add(dropped).Sar(SubpixelBits)
}

// coverage returns, for each of the target's samples, the lanes where the primitive covers it.
func (s *site) coverage() []ir.Mask {
	covered := make([]ir.Mask, s.samples())
	for sample := range covered {
		outside := s.b.Int(0)
		for i := 0; i < 3 && !s.isBox(); i++ {
			if s.multisample {
				outside = outside.Or(s.edge(i).Add(s.edgeToSample(i, sample)))
			} else {
				outside = outside.Or(s.edge(i))
			}
		}
		covered[sample] = s.inBox().AndNot(outside.Negative())
	}
	return covered
}

// pixels returns the block's place in one sample of one of the target's images.
func (s *site) pixels(buffer, sample int) ir.Span {
	var fields bufferAddress
	size := int(s.layout(buffer).Size)
	at := s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.buffers)).Plus(buffer * int(unsafe.Sizeof(fields)))
	stride := at.Pointer(unsafe.Offsetof(fields.rowStride))
	origin := at.Pointer(unsafe.Offsetof(fields.addr)).Add(at.Pointer(unsafe.Offsetof(fields.sampleStride)).Times(sample))
	first := origin.Add(s.bottom.Mul(stride)).Add(s.left.Times(size))
	return ir.Rows(first, first.Add(stride), size)
}
