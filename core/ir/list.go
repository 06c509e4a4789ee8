package ir

// A List holds items of a few numbers each. Items are made many at once, one in each lane, and then read
// one at a time by all lanes. It turns nested loops of uneven length, whose ends the CPU cannot foresee,
// into one long loop.
type List struct {
	start Scalar
	end   Var[Scalar]
	size  int // of a field
}

// A Field is one number of every item in a list or table.
type Field struct{ offset int32 }

// NewList returns an empty list with room for some items.
func (b *Builder) NewList(items int) *List {
	l := &List{start: Scalar{b.emit(Inst{Op: OpLocal})}, size: (items/MaxLanes + 2) * arrayStride}
	l.end = NewVar(l.start)
	return l
}

// Put gives the items that are being made a field.
func (l *List) Put(x Int) Field {
	f := Field{x.b.reserve(l.size)}
	f.save(l.end.Get(), x)
	return f
}

// Keep adds the items that the first count lanes have made.
func (l *List) Keep(count Scalar) { l.end.Set(l.end.Get().Add(count.Times(4))) }

// Holds is the condition that the list has at least so many items.
func (l *List) Holds(items int) Cond { return l.end.Get().Ge(l.start.Plus(4 * items)) }

// A Cursor goes through the items of a list.
type Cursor struct {
	next Var[Scalar]
	end  Scalar
}

// Cursor returns a cursor at the first item. The list cannot grow afterwards.
func (l *List) Cursor() Cursor { return Cursor{NewVar(l.start), l.end.Get()} }

// Done is the condition that no item is left.
func (c Cursor) Done() Cond { return c.next.reload().Ge(c.end) }

// Each runs body for each item in turn, until none is left or, after one, the condition that it returns
// holds. The cursor must not be Done.
func (c Cursor) Each(body func(item Row) Cond) {
	b := c.end.b
	b.HotLoop(func() {
		item := c.next.Get()
		stop := body(item)
		c.next.Set(item.Plus(4))
		b.BreakIf(stop)
		b.BreakIf(c.Done())
	})
}

func (f Field) save(first Row, x Int) {
	x.b.emit(Inst{Op: OpSave, A: first.ref, C: x.ref, Size: uint8(VectorClass), Imm: f.offset})
}

// Int returns the field of one item in every lane.
func (f Field) Int(item Row) Int {
	return Int{item.b.emit(Inst{Op: OpCell, A: item.ref, Imm: f.offset})}
}

// Scalar returns the field of one item.
func (f Field) Scalar(item Row) Scalar {
	return Scalar{item.b.emit(Inst{Op: OpCellScalar, A: item.ref, Size: 4, Imm: f.offset})}
}
