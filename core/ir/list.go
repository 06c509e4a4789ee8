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

// A Put adds a field to the items that are being made, and sets it to x.
type Put func(x Int) Field

func putAt(first Row, size int) Put {
	return func(x Int) Field {
		f := Field{x.b.reserve(size)}
		f.save(first, x)
		return f
	}
}

// NewList returns an empty list with room for some items.
func (b *Builder) NewList(items int) *List {
	l := &List{start: Scalar{b.emit(Inst{Op: OpLocal})}, size: (items/MaxLanes + 2) * arrayStride}
	l.end = NewVar(l.start)
	return l
}

// Append adds any number of items. It runs body once for each vector of them, and between after each run
// but the last.
func (l *List) Append(count Scalar, body func(Put), between func()) {
	b, next := count.b, NewVar(l.end.Get())
	l.end.Set(l.end.Get().Add(count.Times(4)))
	b.Loop(func() {
		body(putAt(next.Get(), l.size))
		next.Set(next.Get().Add(b.Lanes().Times(4)))
		b.BreakIf(next.reload().Ge(l.end.Get()))
		between()
	})
}

// Holds is the condition that the list has at least so many items.
func (l *List) Holds(items int) Cond { return l.end.Get().Ge(l.start.Plus(4 * items)) }

// Len returns the number of items. A Table of that length has a Row equal to each item's.
func (l *List) Len() Scalar { return l.end.Get().Sub(l.start).Sar(2) }

// A Cursor goes through some items.
type Cursor struct {
	next  Var[Scalar]
	end   Scalar
	after func(item Row) Row
}

// Cursor returns a cursor at the first item. The list cannot grow afterwards.
func (l *List) Cursor() Cursor {
	return Cursor{NewVar(l.start), l.end.Get(), func(item Row) Row { return item.Plus(4) }}
}

// Done is the condition that no item is left.
func (c Cursor) Done() Cond { return c.next.reload().Eq(c.end) }

// Each runs body for each item in turn, until none is left or, after one, the condition that it returns
// holds. The cursor must not be Done.
func (c Cursor) Each(body func(item Row) Cond) {
	b := c.end.b
	b.HotLoop(func() {
		item := c.next.Get()
		stop := body(item)
		c.next.Set(c.after(item))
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

// Run returns the field of one item in lane 0, and of those after it in the others.
func (f Field) Run(first Row) Int {
	return Int{first.b.emit(Inst{Op: OpCells, A: first.ref, Imm: f.offset})}
}

// columns returns the field of one item in column 0, and of those after it in the others.
func (f Field) columns(first Row) Int {
	return Int{first.b.emit(Inst{Op: OpCells, A: first.ref, Size: 1, Imm: f.offset})}
}

// Scalar returns the field of one item.
func (f Field) Scalar(item Row) Scalar {
	return Scalar{item.b.emit(Inst{Op: OpCellScalar, A: item.ref, Size: 4, Imm: f.offset})}
}
