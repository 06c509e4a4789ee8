package ir

// Permute returns, in each lane, x's value in the lane that index names. An index that names none gives any lane's.
func (x Int) Permute(index Int) Int { return Int{x.binary(OpPermute, index.value)} }

// A QuadPacker lets long work run on full vectors, when the items of a queue each need it in only some quads.
// Its user takes three steps:
//
//   - Pack drains the queue, and lays the inputs of the quads that are wanted side by side.
//   - Run does the work on those, a vector at a time.
//   - Unpack drains the queue again, with the results back in the lanes that they belong to.
//
// In memory a quad is four words: its first row, and then its second.
type QuadPacker struct {
	items  *Queue
	wanted func() Mask // in the item in hand
	packed *Queue
	length Scalar // of each packed field, in bytes

	fields  map[Ref]int32 // the offset of the field that holds an input or a result
	outside int           // the depth of the block around the drains
}

// NewQuadPacker returns a packer for the quads in which a mask holds somewhere. Within a drain of the queue, wanted
// must return that mask for the item in hand. No item can be added to the queue afterwards.
func NewQuadPacker(q *Queue, wanted func() Mask) *QuadPacker {
	b := q.start.b
	packed := &Queue{start: Scalar{b.emit(Inst{Op: OpLocal})}, size: q.size}
	return &QuadPacker{items: q, wanted: wanted, packed: packed, fields: map[Ref]int32{}, outside: b.current().depth}
}

// A Relay takes a value from one step of a packer to the next.
type Relay func(Int) Int

// This does not compile unless a vector has at most four quads, so that a count of all but one has two bits.
const _ = uint(16 - MaxLanes)

// eachItem drains the queue. It gives body the address of the item's packed quads, and a number whose bits
// 2k and 2k+1 count the wanted quads before quad k. It returns the address after all packed quads.
func (p *QuadPacker) eachItem(body func(at Scalar, before Int)) (end Scalar) {
	b, cursor := p.items.start.b, NewVar(p.packed.start)
	p.items.Drain(func() {
		wanted, at := p.wanted().AnyInQuad(), cursor.Get()
		cursor.Set(at.Add(wanted.Count().Times(4)))
		// Bit 2k of the mask is quad k's. The product adds that bit to the count of each later quad.
		body(at, Scalar{wanted.unary(OpMaskBits)}.And(b.Scalar(0b010101)).Times(0b01010100).Broadcast())
	})
	return cursor.Get()
}

// keep returns the relay that saves values at an address, after a permutation.
func (p *QuadPacker) keep(at Scalar, index Int) Relay {
	b := at.b
	return func(x Int) Int {
		// A value from outside the drains, such as a constant, is in scope in all of them.
		if _, kept := p.fields[x.ref]; !kept && b.home[x.must()].depth > p.outside {
			p.fields[x.ref] = b.reserve(p.packed.size)
			Field{p.fields[x.ref]}.save(at, x.Permute(index))
		}
		return x
	}
}

// fetch returns the relay that loads what keep has saved, and permutes it.
func (p *QuadPacker) fetch(at Scalar, index Int) Relay {
	return func(x Int) Int {
		if offset, kept := p.fields[x.ref]; kept {
			return Field{offset}.Run(at).Permute(index)
		}
		return x
	}
}

// inVector returns the lane of a quad that goes to each word of packed quads.
func inVector(quad Int) Int {
	b := quad.b
	row := b.Lane().Field(1, 1).Mul(b.Lanes().Sar(1).Broadcast())
	return quad.Times(2).Add(b.Lane().Field(0, 1).Add(row))
}

// inMemory returns, for each lane, its word in a packed quad.
func inMemory(quad Int) Int {
	b := quad.b
	return quad.Times(4).Add(b.Column().Field(0, 1).Add(b.Row().Times(2)))
}

// Pack runs body for each item. It must give to keep whatever Run will fetch.
func (p *QuadPacker) Pack(body func(keep Relay)) {
	end := p.eachItem(func(at Scalar, before Int) {
		// The nth wanted quad is the last that has at most n before it.
		b := at.b
		nth, quad := b.Lane().Shr(2), b.Int(3)
		for k := 1; k < 4; k++ {
			quad = quad.Add(nth.Sub(before.Field(2*k, 2)).Sar(31))
		}
		body(p.keep(at, inVector(quad)))
	})
	p.length = end.Sub(p.packed.start)
}

// Run runs body for each vector of packed quads, as a drain. The lanes outside live hold nothing in particular.
func (p *QuadPacker) Run(body func(live Mask, fetch, keep Relay)) {
	b, q := p.items.start.b, p.packed
	wholeVectors := p.length.Add(q.step()).Plus(-1).And(b.Scalar(0).Sub(q.step()))
	q.end = NewVar(q.start.Add(wholeVectors))
	q.Drain(func() {
		word := inMemory(b.Column().Shr(1))
		live := word.Times(4).Lt(q.start.Add(p.length).Sub(q.item).Broadcast())
		body(live, p.fetch(q.item, word), p.keep(q.item, inVector(b.Lane().Shr(2))))
	})
}

// Unpack runs body for each item. What it fetches means nothing in the quads that were not wanted.
func (p *QuadPacker) Unpack(body func(fetch Relay)) {
	p.eachItem(func(at Scalar, before Int) {
		body(p.fetch(at, inMemory(before.ShrBy(at.b.Column().AndNot(at.b.Int(1))).Field(0, 2))))
	})
}
