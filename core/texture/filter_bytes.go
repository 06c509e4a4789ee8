package texture

import (
	"glint/core/ir"
	"glint/core/pixel"
)

// mixBytes filters texels of bytes in 16-bit fractions.
func (s *sampler) mixBytes(f *footprint) pixel.Color {
	// Weights that add up to 257 turn bytes into 16-bit fractions as they mix them, with nothing lost.
	second := f.across.weight.AsPair().Low().MulHigh(s.b.Pair(258))
	first := s.b.Pair(257).Sub(second)
	ofRow := func(row int) pixel.Color {
		mix := func(low int) ir.Pair {
			left := s.bytePair(f.words[row][0][0], low, f.outside(row, 0))
			right := s.bytePair(f.words[row][1][0], low, f.outside(row, 1))
			return left.Mul(first).Add(right.Mul(second))
		}
		return pixel.FromPairs(mix(pixel.Red), mix(pixel.Green))
	}
	return s.withOnes(mixRows(f, ofRow, func(x, y pixel.Color, weight ir.Int) pixel.Color {
		return x.Lerp(y, pixel.FromPairs(weight.AsPair().Low(), weight.AsPair().Low()))
	}))
}

// bytePair returns components low and low+2 of a texel, each from 0 to 255. One that is not stored is 0.
func (s *sampler) bytePair(word ir.Int, low int, outside ir.Mask) ir.Pair {
	from, border := [2]int{ir.ZeroByte, ir.ZeroByte}, [2]int{ir.ZeroByte, ir.ZeroByte}
	for i := range from {
		if c := low + 2*i; s.layout.Has(c) {
			from[i], border[i] = s.layout.Fields[c].Shift()/8, c
		}
	}
	pick := func(x ir.Int, bytes [2]int) ir.Int { return x.Shuffle(bytes[0], ir.ZeroByte, bytes[1], ir.ZeroByte) }
	return ir.Select(outside, pick(pixel.RGBA8.Encode(s.borderColor())[0], border), pick(word, from)).AsPair()
}

// withOnes sets the components that are always 1, which bytePair left at 0.
func (s *sampler) withOnes(c pixel.Color) pixel.Color {
	var ones [4]float32
	for i := range ones {
		if !s.layout.Has(i) {
			ones[i] = s.layout.Constant(i)
		}
	}
	return c.Add(pixel.FromFloats(s.b.Vec4(ones[0], ones[1], ones[2], ones[3])).Unorm16())
}
