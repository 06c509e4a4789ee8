package fragment

import (
	"glint/core/geometry"
	"glint/core/ir"
)

// An edge function is a·x + b·y + c, for a pixel (x, y), and is negative outside the triangle. Its unit is
// a subpixel times a pixel, so a and b are at most geometry.MaxExtent, and across a tile it changes by less
// than edgeLimit. A value beyond the limit is clamped: it keeps its sign over the whole tile, and no sum of two
// overflows 32 bits. Whether it is beyond is judged from a float estimate, which leaves out the position within
// a pixel: the limit is 2²³ short of 2³⁰ to allow for that and for rounding.
const edgeLimit = 1<<30 - 1<<23

// This does not compile unless the limit covers a tile, with two pixels more along each axis for samples, for
// antialiasing, and for that estimate.
const _ = uint(edgeLimit - geometry.MaxExtent*(geometry.TileWidth+geometry.TileHeight+4))

// SamplePositions are a multisample pixel's samples, in subpixels from its centre: a rotated grid, so
// that an edge near either axis crosses them one at a time.
var SamplePositions = [Samples][2]int{
	{-1 * geometry.Subpixels / 8, -3 * geometry.Subpixels / 8}, {3 * geometry.Subpixels / 8, -1 * geometry.Subpixels / 8},
	{-3 * geometry.Subpixels / 8, 1 * geometry.Subpixels / 8}, {1 * geometry.Subpixels / 8, 3 * geometry.Subpixels / 8},
}

// outline returns the corner at which edge i starts. Edges are counted from the lowest corner, so the
// first is on the triangle's right, and the last on its left.
func (t setup) outline(i int) (x, y ir.Int) {
	if t.isAliasedLine() {
		return t.lineCorner(i)
	}
	x, y = t.corner(i % 3)
	_, lowest := t.corner(0)
	for first := 1; first < 3; first++ {
		_, height := t.corner(first)
		turnedX, turnedY := t.corner((first + i) % 3)
		lower := height.Lt(lowest)
		x, y = ir.Select(lower, turnedX, x), ir.Select(lower, turnedY, y)
		lowest = lowest.Min(height)
	}
	return x, y
}

// slope returns an edge's a and b.
func (t setup) slope(i int) (a, b ir.Int) {
	fromX, fromY := t.outline(i)
	toX, toY := t.outline(i + 1)
	return fromY.Sub(toY), toX.Sub(fromX)
}

// spread returns how much an edge's function differs between two corners of a pixel.
func (t setup) spread(i int) ir.Int {
	a, b := t.slope(i)
	zero := t.b.Int(0)
	return a.Max(zero.Sub(a)).Add(b.Max(zero.Sub(b)))
}

// nearVertex returns the pixel in which an edge starts, and the edge's function at that pixel's centre with
// SubpixelBits more bits.
//
// A point exactly on an edge belongs to the triangle if that is its left or bottom edge, so triangles
// that share an edge share no pixel and miss none (GL 2.1, 3.5.1). For the others, 1 is taken off.
func (t setup) nearVertex(i int) (x, y, fine ir.Int) {
	a, b := t.slope(i)
	x, y = t.outline(i)
	toCenter := func(x ir.Int) ir.Int { return t.b.Int(geometry.HalfPixel).Sub(x.Field(0, geometry.SubpixelBits)) }
	tie := a.Times(2).Add(b.Sar(31)).Sar(31) // -1 if a < 0, or if a = 0 and b < 0; otherwise 0
	return x.Sar(geometry.SubpixelBits), y.Sar(geometry.SubpixelBits), a.Mul(toCenter(x)).Add(b.Mul(toCenter(y))).Add(tie)
}

// edgeAtOrigin returns an edge's function at the record's origin. Pixels are whole steps
// apart, so dropping the low bits changes no sign. Products may wrap, but a sum within the limit is exact.
func (t setup) edgeAtOrigin(i int) ir.Int {
	a, b := t.slope(i)
	x, y, fine := t.nearVertex(i)
	originX, originY := t.origin()
	dx, dy := originX.Sub(x), originY.Sub(y)
	exact := a.Mul(dx).Add(b.Mul(dy)).Add(fine.Sar(geometry.SubpixelBits))
	if t.smooth && t.shape == geometry.PolygonShape { // every pixel that the triangle touches counts
		exact = exact.Add(t.spread(i).Shr(1))
	}
	rough := a.ToFloat().MulAdd(dx.ToFloat(), b.ToFloat().Mul(dy.ToFloat()))
	clamped := rough.Bits().Sar(31).Xor(t.b.Int(edgeLimit)) // the limit, or its complement if rough is negative
	return ir.Select(rough.Abs().Lt(t.b.Float(edgeLimit)), exact, clamped)
}

// edgeToSample returns what to add to an edge's function to move it from the centre to a sample.
func (t setup) edgeToSample(i, sample int) ir.Int {
	a, b := t.slope(i)
	_, _, fine := t.nearVertex(i)
	at := SamplePositions[sample]
	return a.Times(at[0]).Add(b.Times(at[1])).Add(fine.Field(0, geometry.SubpixelBits)).Sar(geometry.SubpixelBits)
}

// edges returns the three edge functions at each pixel's centre.
func (s *fragmentBlock) edges() (values []ir.Int) {
	for i := range 3 {
		k := s.ints(func(t setup) []ir.Int {
			a, b := t.slope(i)
			x, y := t.origin()
			return []ir.Int{a, b, t.edgeAtOrigin(i).Sub(a.Mul(x)).Sub(b.Mul(y))}
		})
		values = append(values, k[0].Mul(s.x()).Add(k[1].Mul(s.y())).Add(k[2]))
	}
	return values
}
