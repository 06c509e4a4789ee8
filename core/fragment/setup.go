package fragment

import (
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
)

// A setup builds the first part of a fragment kernel, in which each lane has a record of its own. It
// works out what is the same for all of a record's fragments.
type setup struct {
	*Key
	b         *ir.Builder
	records   ir.Scalar // the address of lane 0's
	number    ir.Int    // each lane's, in the group
	low, high ir.Int    // as in the record
}

// startSetup begins the set-up, to which compute can then add from anywhere in the kernel.
func (s *fragmentBlock) startSetup() {
	s.table.Compute(func(first ir.Scalar) {
		records := s.args.Plus(int(unsafe.Offsetof(kernelArgs{}.records))).Add(first.Times(int(geometry.BinRecordSize)))
		// The last four words of a record end with Low and High.
		last := records.Run(int(geometry.BinRecordSize)).LoadFour(geometry.BinRecordSize - 16)
		s.setup = setup{Key: s.Key, b: s.b, records: records, number: first.Broadcast().Add(s.b.Lane()), low: last[2], high: last[3]}
	})
}

// compute returns the values that f makes during set-up, for reading from the table.
func compute[T any](s *fragmentBlock, f func(setup) T) (values T) {
	s.table.Compute(func(ir.Scalar) { values = f(s.setup) })
	return values
}

// ints runs f during set-up, and returns its results for the record in hand, the same in every lane.
func (s *fragmentBlock) ints(f func(setup) []ir.Int) []ir.Int {
	values := compute(s, f)
	for i, x := range values {
		values[i] = s.read(x)
	}
	return values
}

// floats is ints for floats.
func (s *fragmentBlock) floats(f func(setup) []ir.Float) []ir.Float {
	values := compute(s, f)
	for i, x := range values {
		values[i] = s.read(x.Bits()).AsFloat()
	}
	return values
}

// float returns one word of a vertex. Words are loaded in fours, counted from the start of its header or
// of its varyings.
func (t setup) float(vertex int, offset uintptr) ir.Float {
	within := offset % 16
	if offset >= geometry.VertexHeaderSize {
		within = (offset - geometry.VertexHeaderSize) % 16
		if vertex == 2 && t.isAliasedLine() {
			vertex = 0 // a line's mark has the first vertex's varyings
		}
	}
	pointer := t.records.Plus(vertex * int(unsafe.Sizeof(uintptr(0))))
	return pointer.Indirect(int(geometry.BinRecordSize), offset-within)[within/4].AsFloat()
}

// markWord returns a word of a point's or line's mark.
func (t setup) markWord(offset uintptr) ir.Int { return t.float(2, offset).Bits() }

// corner returns a vertex's window coordinates in subpixels.
func (t setup) corner(i int) (x, y ir.Int) {
	var fields geometry.WindowPosition
	return t.float(i, unsafe.Offsetof(fields.X)).Bits(), t.float(i, unsafe.Offsetof(fields.Y)).Bits()
}

// gradient returns the change from one pixel to the next of a function that is greater by d1 and d2 at
// the second and third vertices than at the first.
func (t setup) gradient(d1, d2 ir.Float) (perX, perY ir.Float) {
	x0, y0 := t.corner(0)
	x1, y1 := t.corner(1)
	x2, y2 := t.corner(2)
	dx1, dy1 := x1.Sub(x0).ToFloat(), y1.Sub(y0).ToFloat()
	dx2, dy2 := x2.Sub(x0).ToFloat(), y2.Sub(y0).ToFloat()
	scale := t.b.Float(geometry.Subpixels).Div(geometry.TwiceArea([3]ir.Int{x0, x1, x2}, [3]ir.Int{y0, y1, y2}))
	perX = dy1.NegMulAdd(d2, dy2.Mul(d1)).Mul(scale)
	perY = dx2.NegMulAdd(d1, dx1.Mul(d2)).Mul(scale)
	return perX, perY
}

// bounds returns the packed corners of the record's rectangle, without their flags.
func (t setup) bounds() (low, high ir.Int) { return t.low.Field(0, 31), t.high.Field(0, 31) }

// origin returns the pixel from which the record's spans are counted: at the left of its tile, in its
// first pair of rows.
func (t setup) origin() (x, y ir.Int) {
	low, _ := t.bounds()
	return low.Field(0, 16).AndNot(t.b.Int(geometry.TileWidth - 1)), low.Shr(17).Shl(1)
}
