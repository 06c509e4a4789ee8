package ir

// A Table holds what is worked out beforehand for each of several things, such as triangles: first for
// many rows at once, a row in each lane, and then read one row at a time by all lanes.
//
// Columns are added as they turn out to be wanted, so a formula can stand where it is used.
type Table struct {
	b            *Builder
	outer        []*block // those around the table
	filling      *block   // the body of the loop that fills it
	first        Scalar   // the row of lane 0, in that loop
	start, count Scalar
	size         int // of a column, in bytes
	columns      map[Ref]Field
}

// Tabulate runs body with a table of count rows, where count is from 1 to most.
func (b *Builder) Tabulate(count Scalar, most int, body func(*Table)) {
	t := &Table{
		b: b, outer: b.open[:len(b.open):len(b.open)], filling: &block{depth: len(b.open), loop: true, closed: true},
		start: Scalar{b.emit(Inst{Op: OpLocal})}, count: count,
		size: (most + MaxLanes - 1) / MaxLanes * arrayStride, columns: map[Ref]Field{},
	}
	counter := NewVar(b.Scalar(0))
	t.Compute(func(Scalar) { t.first = counter.Get() })
	using := b.nest(false, func() { body(t) })
	t.Compute(func(first Scalar) {
		counter.Set(first.Add(b.Lanes()))
		b.BreakIf(counter.reload().Ge(count))
	})
	b.enclose(Inst{Op: OpLoop}, t.filling.refs)
	b.enclose(Inst{Op: OpEndLoop}, using)
}

// Compute writes f into the loop that fills the table. There each lane works on one row: lane 0 on the row
// numbered first, and the others on those after it, which may be past the last. The values that f makes can be
// used only through a Reader, or in another call of Compute.
func (t *Table) Compute(f func(first Scalar)) {
	b, open := t.b, t.b.open
	// Only one of the filling loop and the code that uses the table is in scope at a time.
	setScope := func(filling bool) {
		for _, inner := range open[len(t.outer):] {
			inner.closed = filling
		}
		t.filling.closed = !filling
	}
	setScope(true)
	b.open = append(t.outer, t.filling)
	f(t.first)
	b.open = open
	setScope(false)
}

// A Row is the address of a row of a table, or of an item of a list.
type Row = Scalar

// Row returns the row with a number.
func (t *Table) Row(number Scalar) Row { return t.start.Add(number.Times(4)) }

// A Reader returns what a value made by Compute is in the current rows.
type Reader func(x Int) Int

// At returns the reader of one row, for every lane.
func (t *Table) At(row Row) Reader {
	return t.reader(func(f Field) Int { return f.Int(row) })
}

func (t *Table) reader(read func(Field) Int) Reader {
	return func(x Int) Int {
		if t.b.home[x.must()] != t.filling { // it is the same in every row
			return x
		}
		return read(t.column(x))
	}
}

// Expand makes from 1 to most items for each row, as many as a value made by Compute says. It returns a
// cursor that goes through them row by row.
//
// Each column of lanes works on a row of its offset. body makes the item with an index for each, in the first
// row of lanes. No branch depends on one row's length, and short rows waste few lanes.
func (t *Table) Expand(length Int, most int, body func(read Reader, index Int, put Put)) Cursor {
	b, pitch := t.b, t.size+arrayStride // items of one index lie side by side
	var link Field                      // of each item: the offset of the next, which is its row's next or the next row's first
	b.For(b.Scalar(0), t.count, b.Lanes().Sar(1), func(first Scalar) {
		read := t.reader(func(f Field) Int { return f.columns(t.Row(first)) })
		number := first.Broadcast().Add(b.Column())
		length := Select(number.Lt(t.count.Broadcast()), read(length), b.Int(0))
		index, items, offset := NewVar(b.Int(0)), NewVar(t.Row(first)), NewVar(number.Times(4))
		b.Loop(func() {
			put := putAt(items.Get(), most*pitch)
			body(read, index.Get(), put)
			index.Set(index.Get().Plus(1))
			offset.Set(offset.Get().Plus(pitch))
			items.Set(items.Get().Plus(pitch))
			more := index.reload().Lt(length)
			link = put(Select(more, offset.reload(), number.Plus(1).Times(4)))
			b.BreakIf(more.None())
		})
	})
	return Cursor{NewVar(t.start), t.Row(t.count), func(item Row) Row { return t.start.Add(link.Scalar(item)) }}
}

// ScalarCell returns what a value made by Compute is in one row.
func (t *Table) ScalarCell(row Row, x Int) Scalar { return t.column(x).Scalar(row) }

func (t *Table) column(x Int) Field {
	f, found := t.columns[x.ref]
	if !found {
		f = Field{t.b.reserve(t.size)}
		t.columns[x.ref] = f
		t.Compute(func(first Scalar) { f.save(t.Row(first), x) })
	}
	return f
}
