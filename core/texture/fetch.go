package texture

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/pixel"
)

// fetch returns the texel at integer coordinates, of a level or a sample (GL 3.3, 2.11.8). Where there is no
// such texel, the components that the texture stores are zero.
func (s *sampler) fetch(coord ir.Vec4, which ir.Int) pixel.Color {
	b := s.b
	if k, known := which.Const(); !s.manyLevels || known && k == 0 {
		return s.layout.Decode(s.fetchFrom(s.baseImage(), coord, which))
	}
	level := which.MinUnsigned(s.number(unsafe.Offsetof(descriptorHeader{}.lastLevel)).TruncToInt())
	words := newWordsVar(s.layout, pixel.Words{b.Int(0), b.Int(0), b.Int(0), b.Int(0)})
	b.ForDistinct(level, s.live, func(index ir.Scalar, lanes ir.Mask) {
		words.setWhere(lanes, s.fetchFrom(s.image(index), coord, which.Sub(level)))
	})
	return s.layout.Decode(words.get())
}

// fetchFrom returns the words of one sample of an image's texel. Only a multisample texture has any but sample 0.
func (s *sampler) fetchFrom(m image, coord ir.Vec4, sample ir.Int) pixel.Words {
	b := s.b
	strides := [3]ir.Int{b.Int(int32(s.layout.Size)), m.stride(1), m.stride(2)}
	offset, inside := b.Int(0), sample.Is(0)
	if s.target.IsMultisample() {
		index := sample.MinUnsigned(b.Int(pixel.Samples - 1))
		offset, inside, strides[2] = index.Mul(strides[2]), index.Eq(sample), strides[2].Times(pixel.Samples)
	}
	for i := range s.target.ImageDims() {
		wanted, last := coord[i].Bits(), m.axis(i).last
		if i < s.target.Dims() {
			wanted, last = wanted.Plus(int(s.shift[i])).Plus(int(s.border)), last.Plus(2*int(s.border))
		}
		index := wanted.MinUnsigned(last)
		offset, inside = offset.Add(index.Mul(strides[i])), inside.And(index.Eq(wanted))
	}
	texels, start := m.origin()
	words := s.layout.Gather(texels, start.Add(offset))
	for i, word := range words[:s.layout.Words()] {
		words[i] = ir.Select(inside, word, b.Int(0))
	}
	return words
}

// size returns the size of a level, counted from the base, and then the number of any layers (GL 3.3, 2.11.8).
func (s *sampler) size(level ir.Int) pixel.Color {
	var size ir.Vec4
	for i := range size {
		size[i] = s.extent(level, min(i, 2)).AsFloat()
	}
	return pixel.FromFloats(size)
}
