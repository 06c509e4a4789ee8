package geometry

import (
	"image"
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
)

// The sieve is a kernel that finds, for many triangles at once, which way each faces, which pixels it may
// cover, and the tile that those lie in.

const cullGroupSize = 128

type cullArgs struct {
	count     uint
	columns   int32                   // of tiles
	triangles [cullGroupSize]triangle // up to a multiple of ir.MaxLanes, those after count have vertices that can be read
}

// put adds a triangle, and reports whether that leaves no room.
func (s *cullArgs) put(p, q, r, provoking uintptr, b *binParams) (full bool) {
	t := &s.triangles[s.count%cullGroupSize]
	t.vertices[0], t.vertices[1], t.vertices[2], t.vertices[ProvokingVertex] = p, q, r, provoking
	t.low, t.high, t.flags, t.drawState = b.low, b.high, b.flags, b.drawState // one wide load would stall behind the stores
	s.count++
	return s.count == cullGroupSize
}

type triangle struct {
	vertices [4]uintptr // as in an entry, but either way round
	binParams
}

// A binParams is how a triangle is to be drawn. The sieve cuts its rectangle down to an entry's, and adds to
// its style.
type binParams struct {
	low, high uint32 // the pixels that can be drawn, as in an entry
	flags     primitiveFlags
	drawState int32
}

// paramsWithin returns a brush that can draw a rectangle of the target.
func paramsWithin(r image.Rectangle) binParams {
	return binParams{low: pack(r.Min.X, r.Min.Y), high: pack(r.Max.X, r.Max.Y)}
}

// confine cuts the brush's rectangle down to the pixels from (x0, y0) up to (x1, y1).
func (b *binParams) confine(x0, y0, x1, y1 int) {
	r := unpack(b.low, b.high)
	b.low = pack(min(max(x0, r.Min.X), r.Max.X), min(max(y0, r.Min.Y), r.Max.Y))
	b.high = pack(max(min(x1, r.Max.X), 0), max(min(y1, r.Max.Y), 0))
}

// A primitiveFlags is these bits, and above tileShift a reach, which the sieve replaces by the first tile's number.
type primitiveFlags uint32

const (
	visible primitiveFlags = 1 << iota // these three come from the sieve
	clockwise
	spreads // over several tiles

	opaque        // the pass can hide what was drawn before
	wholeBox      // all of the rectangle is drawn
	isAliasedLine // an aliased line
	culled        // if it is counter-clockwise; the next bit says the same for clockwise
	_
	facesAway // likewise
	_

	tileShift = iota
)

// A reach says which pixels a triangle makes fragments for, as a distance from the centre in subpixels.
type reach int32

const (
	centersOnly reach = 0
	anySample   reach = 3 * Subpixels / 8
	anyPart     reach = HalfPixel
)

var cullKernels jit.Cache[string, *jit.Kernel] // by back end

// CullKernel returns the kernel that Batch.Process needs. It is the same until the back end changes.
func CullKernel() *jit.Kernel { return cullKernels.Get(jit.BackendName(), compileCullKernel) }

func compileCullKernel(string) *jit.Kernel {
	const size = int(unsafe.Sizeof(triangle{}))
	b := ir.NewBuilder("sieve")
	args := b.Args()
	first := args.Plus(int(unsafe.Offsetof(cullArgs{}.triangles)))
	end := first.Add(args.Pointer(unsafe.Offsetof(cullArgs{}.count)).Times(size))
	b.For(first, end, b.Lanes().Times(size), func(at ir.Scalar) {
		var x, y [3]ir.Int
		for i := range x {
			words := at.Plus(i*int(unsafe.Sizeof(uintptr(0)))).Indirect(size, unsafe.Offsetof(ShadedVertex{}.X))
			x[i], y[i] = words[0], words[1]
		}
		words := at.Run(size).LoadFour(unsafe.Offsetof(triangle{}.binParams))
		words[0], words[1], words[2] = cull(x, y, words[0], words[1], words[2], args.Int(unsafe.Offsetof(cullArgs{}.columns)))
		at.Run(size).StoreFour(unsafe.Offsetof(triangle{}.binParams), words)
	})
	return jit.Compile(b.Finish())
}

// cull returns what becomes of a brush's rectangle and style.
func cull(x, y [3]ir.Int, low, high, given, columns ir.Int) (_, _, _ ir.Int) {
	b := given.Builder()
	has := func(word ir.Int, s primitiveFlags) ir.Mask { return word.And(b.Uint(uint32(s))).Eq(b.Uint(uint32(s))) }
	flag := func(m ir.Mask, s primitiveFlags) ir.Int { return ir.Select(m, b.Uint(uint32(s)), b.Int(0)) }
	isBox, size := has(given, wholeBox), TwiceArea(x, y)

	reach := given.Shr(tileShift)
	pixels := func(v [3]ir.Int, from, to ir.Int) (first, beyond ir.Int) {
		first = v[0].Min(v[1]).Min(v[2]).Add(b.Int(HalfPixel - 1).Sub(reach)).Sar(SubpixelBits).Max(from)
		beyond = v[0].Max(v[1]).Max(v[2]).Add(b.Int(HalfPixel - 1).Add(reach)).Sar(SubpixelBits).Min(to)
		return ir.Select(isBox, from, first), ir.Select(isBox, to, beyond)
	}
	x0, x1 := pixels(x, low.Field(0, 16), high.Field(0, 16))
	y0, y1 := pixels(y, low.Shr(16), high.Shr(16))

	turned := size.Lt(b.Float(0))
	side := ir.Select(turned, given.Shr(1), given)
	shows := x0.Lt(x1).And(y0.Lt(y1)).And(size.Ne(b.Float(0)).Or(isBox)).AndNot(has(side, culled))
	crossings := x0.Xor(x1.Plus(-1)).Shr(TileWidthBits).Or(y0.Xor(y1.Plus(-1)).Shr(TileHeightBits))
	tile := y0.Shr(TileHeightBits).Mul(columns).Add(x0.Shr(TileWidthBits))
	found := flag(shows, visible).Or(flag(crossings.Gt(b.Int(0)), spreads)).Or(flag(turned, clockwise))
	return x0.Or(y0.Shl(16)).Or(flag(has(side, facesAway), BackFacing)), x1.Or(y1.Shl(16)).Or(flag(isBox, Solid)),
		given.Field(0, tileShift).Or(found).Or(tile.Shl(tileShift))
}

// TwiceArea returns twice a triangle's area in subpixels, positive if it is counter-clockwise. A sliver's
// is a small difference of large products, so it adds back what rounding one of them lost. That makes the
// sign exact.
func TwiceArea(x, y [3]ir.Int) ir.Float {
	dx1, dy1, dx2, dy2 := x[1].Sub(x[0]).ToFloat(), y[1].Sub(y[0]).ToFloat(), x[2].Sub(x[0]).ToFloat(), y[2].Sub(y[0]).ToFloat()
	product := dx2.Mul(dy1)
	return dx1.MulAdd(dy2, product.Neg()).Add(dx2.NegMulAdd(dy1, product))
}

func opaqueIf(condition bool) primitiveFlags {
	if condition {
		return opaque
	}
	return 0
}
