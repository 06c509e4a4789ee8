package fragment

import (
	"glint/core/geometry"
	"glint/core/ir"
)

// A span is the pixels of one row of a tile that a record covers. It is two numbers of a byte each:
// spanBias less its first column, and spanBias plus its last. Add a column to the one and take it from the
// other, and both have their top bits set only if the column is in the span.
//
// A word holds the spans of a pair of rows: both first numbers, and then both last.
const (
	spanBias = geometry.TileWidth
	spanStep = 0x0101 - 0x0101<<16 // makes a word's spans count from the next column
	noSpan   = (spanBias - 1) << 16
)

// This does not compile unless the bias is a byte's top bit.
const _ = uint(spanBias-0x80) + uint(0x80-spanBias)

// blockWidth returns the number of columns in a block, whose lanes form two rows.
func blockWidth(b *ir.Builder) ir.Int { return b.Lanes().Sar(1).Broadcast() }

// coverage returns, for each of the target's samples, the lanes where the primitive covers it.
func (s *fragmentBlock) coverage() []ir.Mask {
	covered := make([]ir.Mask, s.samples())
	for sample := range covered {
		if s.wholeBlocks {
			covered[sample] = s.b.Bool(true)
			continue
		}
		// Without multisampling there is one word of spans, which all of the target's samples share.
		word := s.blocks.spans[sample%len(s.blocks.spans)].Int(s.block).Add(s.b.Column().Times(spanStep))
		// This has the lower row's answer in bit 23 and the upper row's in bit 31. Each lane moves its own to the top.
		inside := word.And(word.Shl(16))
		covered[sample] = inside.ShlBy(s.b.Int(8).Sub(s.b.Row().Times(8))).Negative()
	}
	return covered
}

// listStrips finds the spans of each record, a pair of rows at a time.
func (s *fragmentBlock) listStrips() (strips stripList) {
	strips.Cursor = s.table.Expand(compute(s, setup.rowPairs), geometry.TileHeight/2, func(read ir.Reader, pair ir.Int, put ir.Put) {
		s.read = read
		s.putStrips(put, &strips, pair.Add(pair).Add(s.b.Row()))
	})
	return strips
}

// rowPairs returns how many pairs of rows the record's rectangle reaches.
func (t setup) rowPairs() ir.Int {
	_, high := t.bounds()
	_, y := t.origin()
	return high.Shr(16).Sub(y).Plus(1).Shr(1)
}

// putStrips makes the strips for a row of each lane's record, counted from its origin.
func (s *fragmentBlock) putStrips(put ir.Put, strips *stripList, row ir.Int) {
	b, width := s.b, blockWidth(s.b)
	var words []ir.Int
	var hull ir.Pair // the span that takes in both rows and all samples
	samples := 1
	if s.multisample {
		samples = Samples
	}
	for sample := range samples {
		span := s.span(row, sample)
		other := span.AsFloat().SwapY().Bits() // that of the pair's other row
		both := span.AsPair().Max(other.AsPair())
		if sample == 0 {
			hull = both
		} else {
			hull = hull.Max(both)
		}
		words = append(words, span.Or(other.Shl(8)))
	}
	// The strip starts at the block with the hull's first column. An empty hull ends before that, and has no block.
	first := b.Int(spanBias).Sub(hull.Bits().Field(0, 16)).AndNot(width.Plus(-1))
	beyond := hull.Bits().Shr(16).Add(width.Plus(-spanBias))
	widthBits := width.ToFloat().Bits().Shr(23).Plus(-127) // a power of two's logarithm is its exponent as a float
	blocks := beyond.AsPair().SubSat(first.AsPair()).Bits().ShrBy(widthBits)
	k := s.ints(func(t setup) []ir.Int {
		x, y := t.origin()
		return []ir.Int{x, y, t.number.Times(4)}
	})
	x, y := k[0].Add(first), k[1].Add(row)
	corner, at := x.Or(y.Shl(16)), s.positionOf(x, y)
	for i, word := range words {
		words[i] = word.Add(first.Times(spanStep))
	}
	strips.blocks, strips.record, strips.corner = put(blocks), put(k[2]), put(corner)
	strips.offset = put(s.offset(s.firstRead(), corner))
	strips.x, strips.y = put(at.x.Bits()), put(at.y.Bits())
	for _, word := range words {
		strips.spans = append(strips.spans, put(word))
	}
}

// span returns a sample's span in each row, with one number in each half.
func (s *fragmentBlock) span(row ir.Int, sample int) ir.Int {
	box := s.ints(func(t setup) []ir.Int { return t.limits(sample) })
	before, last := box[0], box[1] // before is the first column, negated
	if !s.isBox() {                // edge 2 is on the left, and edge 0 on the right
		before, last = before.Min(s.room(2, row, sample)), last.Min(s.room(0, row, sample))
	}
	if !s.isBox() && !s.isAliasedLine() { // a triangle's edge 1 may be on either side
		either := s.room(1, row, sample)
		onRight := s.ints(func(t setup) []ir.Int {
			a, _ := t.slope(1)
			return []ir.Int{a}
		})[0].Negative()
		before, last = ir.Select(onRight, before, before.Min(either)), ir.Select(onRight, last.Min(either), last)
	}
	// A row is empty if its span ends before it starts or before the origin, or if it is outside the rectangle.
	empty := before.Add(last).Or(last).Or(row.Sub(box[2]).Or(box[3].Sub(row))).Negative()
	return ir.Select(empty, s.b.Int(noSpan), last.Shl(16).Add(before.Plus(spanBias<<16|spanBias)))
}

// limits returns the record's first column, negated, its last, and its first and last rows, all counted
// from its origin. These also stand for any edge that is horizontal.
func (t setup) limits(sample int) []ir.Int {
	low, high := t.bounds()
	x, y := t.origin()
	left, right, bottom, top := low.Field(0, 16), high.Field(0, 16), low.Shr(16), high.Shr(16)
	first := func(v ir.Int, axis int) ir.Int {
		return v.Plus(geometry.HalfPixel - 1 - SamplePositions[sample][axis]).Sar(geometry.SubpixelBits)
	}
	if t.multisample && t.shape == geometry.PointShape {
		middleX, middleY := t.corner(2)
		left, right = left.Max(first(middleX.Sub(t.pointHalf()), 0)), right.Min(first(middleX.Add(t.pointHalf()), 0))
		bottom, top = bottom.Max(first(middleY.Sub(t.pointHalf()), 1)), top.Min(first(middleY.Add(t.pointHalf()), 1))
	} else if t.multisample && !t.isBox() {
		_, y0 := t.outline(0)
		_, y1 := t.outline(1)
		_, y2 := t.outline(2)
		bottom, top = bottom.Max(first(y0, 1)), top.Min(first(y1.Max(y2), 1))
	}
	return []ir.Int{x.Sub(left), right.Sub(x).Plus(-1), bottom.Sub(y), top.Sub(y).Plus(-1)}
}

// room returns how many whole pixels lie between the record's origin and an edge, in each row. It is
// negative if the origin's column is outside, and exact wherever the edge is near the tile.
func (s *fragmentBlock) room(edge int, row ir.Int, sample int) ir.Int {
	k := s.ints(func(t setup) []ir.Int {
		a, b := t.slope(edge)
		c := t.edgeAtOrigin(edge)
		if t.multisample {
			c = c.Add(t.edgeToSample(edge, sample))
		}
		size := a.Max(t.b.Int(0).Sub(a)).Max(t.b.Int(1))
		ignored := a.Eq(t.b.Int(0)).Or(t.high.Negative()) // the edge is horizontal, or the record solid
		return []ir.Int{size, b, ir.Select(ignored, t.b.Int(edgeLimit), c), size.ToFloat().Recip().Bits()}
	})
	perColumn, perRow, atOrigin, inverse := k[0], k[1], k[2], k[3].AsFloat()
	// The answer is value / perColumn, rounded down. The nearest integer to a float quotient is that or one more,
	// and if it is one more, the remainder is negative.
	value := perRow.Mul(row).Add(atOrigin)
	nearest := value.ToFloat().Mul(inverse).RoundToInt()
	remainder := value.Sub(nearest.Mul(perColumn))
	return nearest.Add(remainder.Sar(31))
}
