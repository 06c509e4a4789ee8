package raster

import (
	"unsafe"

	"glint/core/ir"
)

// A setup builds the first part of a fragment kernel, in which each lane has an entry of its own. It
// works out what is the same for all of an entry's fragments.
type setup struct {
	*fragmentKey
	b       *ir.Builder
	members ir.Scalar // the address of lane 0's
	number  ir.Int    // each lane's, in the group
}

// provokingVertex follows a triangle's three.
const provokingVertex = 3

func (s *site) setupAt(first ir.Scalar) setup {
	members := s.args.Plus(int(unsafe.Offsetof(fragmentArgs{}.members)))
	return setup{s.fragmentKey, s.b, members.Add(first.Times(int(unsafe.Sizeof(member{})))), first.Broadcast().Add(s.b.Lane())}
}

// compute returns the values that f makes during set-up, for reading from the table.
func compute[T any](s *site, f func(setup) T) (values T) {
	s.table.Compute(func(first ir.Scalar) { values = f(s.setupAt(first)) })
	return values
}

// ints returns the entry in hand's share of what f makes during set-up.
func (s *site) ints(f func(setup) []ir.Int) []ir.Int {
	values := compute(s, f)
	for i, x := range values {
		values[i] = s.table.Cell(s.row, x)
	}
	return values
}

// floats is ints for floats.
func (s *site) floats(f func(setup) []ir.Float) []ir.Float {
	values := compute(s, f)
	for i, x := range values {
		values[i] = s.table.Cell(s.row, x.Bits()).AsFloat()
	}
	return values
}

// word returns one word of what a member points to. Words are loaded in fours, counted from an origin.
func (t setup) word(pointer, origin, offset uintptr) ir.Int {
	within := (offset - origin) % 16
	return t.members.Plus(int(pointer)).Indirect(int(unsafe.Sizeof(member{})), offset-within)[within/4]
}

func (t setup) entry(offset uintptr) ir.Int {
	return t.word(unsafe.Offsetof(member{}.entry), unsafe.Offsetof(entry{}.pass), offset)
}

func (t setup) float(vertex int, offset uintptr) ir.Float {
	pointer, origin := unsafe.Offsetof(member{}.vertices)+uintptr(vertex)*unsafe.Sizeof(uintptr(0)), uintptr(0)
	if offset >= vertexHeader {
		origin = vertexHeader
	}
	return t.word(pointer, origin, offset).AsFloat()
}

// corner returns a vertex's window coordinates in subpixels.
func (t setup) corner(i int) (x, y ir.Int) {
	return t.float(i, unsafe.Offsetof(vertex{}.x)).Bits(), t.float(i, unsafe.Offsetof(vertex{}.y)).Bits()
}

// backInSign returns a number that is negative for a polygon that faces away.
func (t setup) backInSign() ir.Int { return t.entry(unsafe.Offsetof(entry{}.pass)).Shl(31) }

// varying returns the components of a vertex's varying that the shader reads, and zeros.
func (t setup) varying(vertex int, slot Slot) ir.Vec4 {
	layout, v := t.shader.reads.withBackColors(t.twoSided), t.b.Vec4(0, 0, 0, 0)
	for i := range v {
		if layout[slot]>>i&1 == 0 {
			continue
		}
		if v[i] = t.float(vertex, layout.offset(slot, i)); slot <= Color1 && t.twoSided {
			v[i] = ir.Select(t.backInSign().Negative(), t.float(vertex, layout.offset(slot+BackColor0, i)), v[i])
		}
	}
	return v
}

// gradient returns the change from one pixel to the next of a function that is greater by d1 and d2 at
// the second and third vertices than at the first.
func (t setup) gradient(d1, d2 ir.Float) (perX, perY ir.Float) {
	x0, y0 := t.corner(0)
	x1, y1 := t.corner(1)
	x2, y2 := t.corner(2)
	dx1, dy1, dx2, dy2 := x1.Sub(x0).ToFloat(), y1.Sub(y0).ToFloat(), x2.Sub(x0).ToFloat(), y2.Sub(y0).ToFloat()
	// A sliver's area is a small difference of large products, so add back what rounding one of them lost.
	product := dx2.Mul(dy1)
	size := dx1.MulAdd(dy2, product.Neg()).Add(dx2.NegMulAdd(dy1, product))
	scale := t.b.Float(subpixels).Div(size)
	return dy1.NegMulAdd(d2, dy2.Mul(d1)).Mul(scale), dx2.NegMulAdd(d1, dx1.Mul(d2)).Mul(scale)
}

// bounds returns the packed corners of the entry's rectangle.
func (t setup) bounds() (low, high ir.Int) {
	return t.entry(unsafe.Offsetof(entry{}.low)), t.entry(unsafe.Offsetof(entry{}.high))
}

// origin returns the pixel from which the entry's spans are counted: at the left of its tile, in its
// first pair of rows.
func (t setup) origin() (x, y ir.Int) {
	low, _ := t.bounds()
	return low.Field(0, 16).AndNot(t.b.Int(tileWidth - 1)), low.Shr(17).Shl(1)
}
