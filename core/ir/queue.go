package ir

// A Queue collects items of work, each a few values, to be done together by Drain.
//
// It exists for speed. The work on one item is mostly a chain of dependent instructions, too long for
// the CPU to look past to the next item, so most of the CPU idles. Drain cuts the chain into stages and
// runs each over all items, and then the CPU overlaps neighbouring items by itself.
type Queue struct {
	start Scalar
	end   Var[Scalar]
	item  Scalar // the address of the current item, within Drain
	size  int    // of a field: one value of every item
}

// NewQueue returns an empty queue. It has room for the given number of items, and for one more.
func (b *Builder) NewQueue(items int) *Queue {
	q := &Queue{start: Scalar{b.emit(Inst{Op: OpLocal})}, size: (items + 2) * arrayStride}
	q.end = NewVar(q.start)
	return q
}

// Enqueue adds a value to the item that is being made. It returns the function that reads that value in Drain.
func Enqueue[T Vector | Scalar](q *Queue, x T) func() T {
	b, ref := q.start.b, Int(x).must()
	field := Inst{Size: uint8(b.insts[ref].Class()), Imm: b.reserve(q.size)}
	b.emit(Inst{Op: OpSave, A: q.end.Get().ref, C: ref, Size: field.Size, Imm: field.Imm})
	return func() T { return T(Int{b.emit(Inst{Op: OpRestore, A: q.item.ref, Size: field.Size, Imm: field.Imm})}) }
}

// step is the distance between items: the size of a vector.
func (q *Queue) step() Scalar { return q.start.b.Lanes().Times(4) }

// Commit keeps the item that is being made if m holds in any lane, and otherwise drops it.
func (q *Queue) Commit(m Mask) {
	step := q.step()
	if always, _ := m.Const(); !always {
		// The mask's bits are below 2^MaxLanes, so this is -1 if any is set and 0 if none is.
		onesIfAny := m.b.Scalar(0).Sub(Scalar{m.unary(OpMaskBits)}).Sar(MaxLanes)
		step = step.And(onesIfAny)
	}
	q.end.Set(q.end.Get().Add(step))
}

// Holds is the condition that the queue has at least so many items.
func (q *Queue) Holds(items int) Cond { return q.end.Get().Ge(q.start.Add(q.step().Times(items))) }

// Drain runs body for each item, and may interleave the work on different items. Items keep their order
// only in the uses of a Var or an Array, and from a Load to a Store through the same span.
// Afterwards nothing can be added to the queue, but it can be drained again.
func (q *Queue) Drain(body func()) {
	b, end, step := q.start.b, q.end.Get(), q.step()
	b.If(end.Ne(q.start), func() {
		refs := b.nest(true, func() {
			q.item = Scalar{b.emit(Inst{Op: opDrain, A: q.start.ref, B: end.ref, C: step.ref, Imm: int32(q.size)})}
			body()
		})
		b.current().refs = append(b.current().refs, refs...)
		b.emit(Inst{Op: opEndDrain})
	})
}
