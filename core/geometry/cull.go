package geometry

import (
	"image"
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
)

// The cull kernel finds, for many triangles at once, which way each faces, which pixels it may
// cover, and the tile that those lie in.

// cullGroupSize is the most triangles that it takes in one call. Their indices are bytes.
const cullGroupSize = 128

const _ uint8 = cullGroupSize - 1

// cullArgs is the argument of the cull kernel, which changes each triangle's binParams in place.
type cullArgs struct {
	count     uint
	columns   int32 // of tiles
	triangles [cullGroupSize]triangle
}

// put adds a triangle, and reports whether that leaves no room.
func (s *cullArgs) put(p, q, r, provoking uintptr, b *binParams) (full bool) {
	t := &s.triangles[s.count%cullGroupSize]
	t.vertices[0], t.vertices[1], t.vertices[2], t.vertices[ProvokingVertex] = p, q, r, provoking
	// The fields may just have been stored one by one, and a single wide load would stall until those had landed.
	t.low, t.high, t.flags, t.drawState = b.low, b.high, b.flags, b.drawState
	s.count++
	return s.count == cullGroupSize
}

type triangle struct {
	vertices [4]uintptr // as in a BinRecord, but with either winding
	binParams
}

// binParams say how a triangle is to be binned. The cull kernel cuts the rectangle down to the triangle's own,
// and adds to the flags.
type binParams struct {
	low, high uint32 // the pixels that can be drawn, packed as in a BinRecord
	flags     primitiveFlags
	drawState int32
}

// paramsWithin returns parameters that can draw a rectangle of the target.
func paramsWithin(r image.Rectangle) binParams {
	return binParams{low: pack(r.Min.X, r.Min.Y), high: pack(r.Max.X, r.Max.Y)}
}

// confine cuts the rectangle down to the pixels from (x0, y0) up to (x1, y1).
func (b *binParams) confine(x0, y0, x1, y1 int) {
	r := unpack(b.low, b.high)
	b.low = pack(min(max(x0, r.Min.X), r.Max.X), min(max(y0, r.Min.Y), r.Max.Y))
	b.high = pack(max(min(x1, r.Max.X), 0), max(min(y1, r.Max.Y), 0))
}

// primitiveFlags has these bits, and from tileShift up a reach, which the cull kernel replaces by the number
// of the first tile.
type primitiveFlags uint32

const (
	// The cull kernel sets these.
	visible primitiveFlags = 1 << iota // it must be 1, because flush counts with it
	isClockwise
	spreads // over several tiles

	opaque   // the draw state can hide what was drawn before
	wholeBox // all of the rectangle is drawn
	isAliasedLine

	// Each bit for clockwise triangles is next above its partner, so that one shift chooses among both pairs.
	culledIfCounterclockwise
	culledIfClockwise
	backIfCounterclockwise
	backIfClockwise

	tileShift = iota
)

// These do not compile unless every tile's number, and the reach of the widest line, fit above the flags.
const (
	_ primitiveFlags = (MaxSize / TileWidth) * (MaxSize / TileHeight) << tileShift
	_ primitiveFlags = (MaxWidth*HalfPixel + Subpixels) << tileShift
)

func flagIf(condition bool, flags primitiveFlags) primitiveFlags {
	if condition {
		return flags
	}
	return 0
}

// A reach is how far, in subpixels along each axis, a pixel's centre may be from a triangle's bounding box
// while the pixel still gets a fragment.
type reach int32

const (
	centersOnly reach = 0
	anySample   reach = 3 * Subpixels / 8 // the farthest that a sample is from the centre
	anyPart     reach = HalfPixel
)

var cullKernels jit.Cache[string, *jit.Kernel] // by back end

// CullKernel returns the kernel that Batch.Process needs. It is the same until the back end changes.
func CullKernel() *jit.Kernel { return cullKernels.Get(jit.BackendName(), compileCullKernel) }

func compileCullKernel(string) *jit.Kernel {
	const size = int(unsafe.Sizeof(triangle{}))
	b := ir.NewBuilder("cull")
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

// cull returns what becomes of a triangle's rectangle and flags.
func cull(x, y [3]ir.Int, low, high, given, columns ir.Int) (newLow, newHigh, flags ir.Int) {
	b := given.Builder()
	has := func(word ir.Int, s primitiveFlags) ir.Mask { return word.And(b.Uint(uint32(s))).Eq(b.Uint(uint32(s))) }
	flag := func(m ir.Mask, s primitiveFlags) ir.Int { return ir.Select(m, b.Uint(uint32(s)), b.Int(0)) }
	isBox, area := has(given, wholeBox), TwiceArea(x, y)

	reach := given.Shr(tileShift)
	pixels := func(v [3]ir.Int, from, to ir.Int) (first, beyond ir.Int) {
		first = v[0].Min(v[1]).Min(v[2]).Add(b.Int(HalfPixel - 1).Sub(reach)).Sar(SubpixelBits).Max(from)
		beyond = v[0].Max(v[1]).Max(v[2]).Add(b.Int(HalfPixel - 1).Add(reach)).Sar(SubpixelBits).Min(to)
		return ir.Select(isBox, from, first), ir.Select(isBox, to, beyond)
	}
	x0, x1 := pixels(x, low.Field(0, 16), high.Field(0, 16))
	y0, y1 := pixels(y, low.Shr(16), high.Shr(16))

	clockwise := area.Lt(b.Float(0))
	winding := ir.Select(clockwise, given.Shr(1), given) // the bits for its winding, where those for counter-clockwise are
	hasPixels := x0.Lt(x1).And(y0.Lt(y1)).And(area.Ne(b.Float(0)).Or(isBox))
	shows := hasPixels.AndNot(has(winding, culledIfCounterclockwise))

	// The first and last pixels are in different tiles if they differ above the bits that count within a tile.
	crossings := x0.Xor(x1.Plus(-1)).Shr(TileWidthBits).Or(y0.Xor(y1.Plus(-1)).Shr(TileHeightBits))
	tile := y0.Shr(TileHeightBits).Mul(columns).Add(x0.Shr(TileWidthBits))
	found := flag(shows, visible).Or(flag(crossings.Gt(b.Int(0)), spreads)).Or(flag(clockwise, isClockwise))

	newLow = x0.Or(y0.Shl(16)).Or(flag(has(winding, backIfCounterclockwise), BackFacing))
	newHigh = x1.Or(y1.Shl(16)).Or(flag(isBox, Solid))
	return newLow, newHigh, given.Field(0, tileShift).Or(found).Or(tile.Shl(tileShift))
}

// TwiceArea is Area in a kernel. A sliver's area is a small difference of large products, so this adds back
// what rounding one of them lost. The sign is then exact, and the relative error is under 3·2⁻²⁴:
//
// Differences of coordinates are below 2²³, and so exact as floats. The product is below 2⁴⁶, so what it loses is
// an integer of at most 2²¹, which a multiply-add finds exactly. The other term is the area less that loss. Up to
// 2²⁴ it is exact too. Beyond, it is at most 8/7 of the area, and is rounded once. So is the sum.
func TwiceArea(x, y [3]ir.Int) ir.Float {
	dx1, dy1, dx2, dy2 := x[1].Sub(x[0]).ToFloat(), y[1].Sub(y[0]).ToFloat(), x[2].Sub(x[0]).ToFloat(), y[2].Sub(y[0]).ToFloat()
	product := dx2.Mul(dy1)
	return dx1.MulAdd(dy2, product.Neg()).Add(dx2.NegMulAdd(dy1, product))
}

// This does not compile unless the vertices of a triangle are less than 2²³ subpixels apart along each axis.
const _ = uint(1<<23 - 1 - MaxExtent)
