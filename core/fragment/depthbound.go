package fragment

import (
	"image"
	"math"

	"glint/core/geometry"
)

// quantizingMargin bounds how far a stored depth, as a fraction, is from the clamped float that the kernel had.
// The coarsest buffer has 16 bits. Multiplying by 65535 is out by at most 2⁻²⁴, and rounding to an integer by
// 0.5/65535, which together are just over 2⁻¹⁷.
const quantizingMargin = 0x1p-16

// roundingMargin is the multiple of |z| + s that bounds the kernel's rounding: see depthAt.
const roundingMargin = 0x1p-20

// depthRange returns bounds on the depths that a record would store in a rectangle of pixels, in any depth buffer.
//
// The exact depth is linear in the position, and its margin is convex. So their sum is greatest at a corner, and
// their difference is least at one.
func depthRange(r *geometry.BinRecord, box image.Rectangle) (least, greatest float64) {
	a, b, c := triangleOf(r)
	least, greatest = math.Inf(1), math.Inf(-1)
	for _, corner := range cornersOf(box) {
		z, margin := depthAt(a, b, c, &corner)
		// The kernel clamps to [0, 1], which can lower a depth only to 1, and raise it only to 0.
		least, greatest = min(least, min(z, 1)-margin), max(greatest, max(z, 0)+margin)
	}
	return least - quantizingMargin, greatest + quantizingMargin
}

// depthAt returns the depth of a counter-clockwise triangle's plane at p, and a bound on how far from that the
// kernel's float32 result is.
//
// Measure from the first vertex, whose depth is z. Let the others be at (x1, y1) and (x2, y2), and deeper by d1
// and d2, let p be at (x, y), and let A be x1·y2 - x2·y1. Then plane and gradient evaluate
//
//	z + x·(y2·d1 - y1·d2)/A + y·(x1·d2 - x2·d1)/A.
//
// All the coordinates are exact. One rounding changes a number by at most u = 2⁻²⁴ of itself. Multiplied out, the
// sum has z and four products, and on its way to the result each product suffers at most these errors:
//
//	 u   the difference of depths
//	2u   the numerator: a product, and a multiply-add
//	3u   A, as geometry.TwiceArea shows
//	2u   dividing by A, and multiplying by that quotient
//	2u   the two multiply-adds that make the sum, which are all that z suffers
//
// So if s is the sum of the four products' magnitudes, the error is at most 2u·|z| + 10u·s, and terms in u². On a
// sliver the products nearly cancel, and s is far greater than the depth. The margin is 16u·(|z| + s), which leaves
// room for the terms in u², and for the rounding here, in float64.
//
// Underflow loses far less than quantizingMargin has to spare. Overflow takes a difference of depths above 2⁸⁰, and
// then the margin at some corner of any pixel is above 1, so depthRange rules nothing out.
// A depth that is not finite makes the bounds NaN or infinite, and so hides nothing.
func depthAt(a, b, c, p *geometry.WindowPosition) (z, margin float64) {
	x, y := float64(p.X-a.X), float64(p.Y-a.Y)
	x1, y1, d1 := float64(b.X-a.X), float64(b.Y-a.Y), float64(b.Z)-float64(a.Z)
	x2, y2, d2 := float64(c.X-a.X), float64(c.Y-a.Y), float64(c.Z)-float64(a.Z)
	area := float64(max(geometry.Area(a, b, c), 1)) // that of a point or rectangle is 0, but so are d1 and d2

	var sum, magnitudes float64
	for _, product := range [4]float64{x * y2 * d1, -x * y1 * d2, y * x1 * d2, -y * x2 * d1} {
		sum += product
		magnitudes += math.Abs(product)
	}
	z = float64(a.Z)
	return z + sum/area, roundingMargin * (math.Abs(z) + magnitudes/area)
}
