package texture

import (
	"unsafe"

	"glint/core/api"
	"glint/core/ir"
	"glint/core/pixel"
)

// An Access is what a lookup does with a texture.
type Access uint8

// The accesses. Those other than Filter take and give integers as the Bits of floats.
const (
	Filter  Access = iota
	Fetch          // one texel, at the level or of the sample that LOD names
	AskSize        // of the level that LOD names
)

// The range of a lookup's offsets. Others work too, but programs cannot count on them (GL 3.3, 3.8.11).
const MinOffset, MaxOffset = -32, 31

// A Lookup says where to sample a texture. All but Coord may be left unset.
type Lookup struct {
	Access Access
	Kind   pixel.Kind // of the components that the shader expects
	Scalar bool       // The outcome of a comparison is wanted as the first component, even if the depth mode is GL_ALPHA.

	Coord  ir.Vec4  // s, t and r, already divided by q; depths are compared with r, or with the fourth if r is taken
	Offset [3]int32 // is added to the coordinates, in texels
	Live   ir.Mask  // the lanes whose result matters
	Bias   ir.Float // is added to the texture's own level-of-detail bias
	LOD    ir.Float // replaces what the derivatives would give; a vertex shader must set it
	DX, DY ir.Vec4  // replace Coord's differences across the quad
}

// A sampler builds the IR of one lookup.
type sampler struct {
	Key
	b          *ir.Builder
	descriptor ir.Scalar
	reference  ir.Float
	live       ir.Mask
	face       ir.Int
	shift      [3]int32 // the lookup's offset
}

// Sample returns the filtered colour of the Descriptor with the given key and address (GL 2.1, 3.8.7 to 3.8.15).
// It is unorm16 if the texels are bytes. No coordinate, however wild, reads outside the texture.
func Sample(key Key, descriptor ir.Scalar, l Lookup) pixel.Color {
	b := descriptor.Builder()
	s := &sampler{Key: key, b: b, descriptor: descriptor, live: l.Live, face: b.Int(0), shift: l.Offset}
	if !s.live.Valid() {
		s.live = b.Bool(true)
	}
	switch {
	case key.layout.Size == 0:
		return s.withoutTexels(&l)
	case l.Access == Fetch:
		return s.fetch(l.Coord, l.LOD.Bits())
	case l.Access == AskSize:
		return s.size(l.LOD.Bits())
	case l.Scalar && key.comparisonAt != 0:
		return pixel.FromFloats(s.sample(l).Vec4()[key.comparisonAt].Splat())
	}
	return s.sample(l)
}

// withoutTexels answers for an incomplete texture as if it had one texel, of opaque black. A buffer texture
// has none.
func (s *sampler) withoutTexels(l *Lookup) pixel.Color {
	zero, one := s.b.Float(0), s.b.Int(1).AsFloat()
	switch {
	case s.target == TargetBuffer:
		return pixel.FromFloats(zero.Splat())
	case l.Access == AskSize:
		return pixel.FromFloats(one.Splat())
	case l.Kind != pixel.FloatKind:
		return pixel.FromFloats(ir.Vec4{zero, zero, zero, one})
	}
	return pixel.FromFloats(s.b.Vec4(0, 0, 0, 1)).Unorm16()
}

func (s *sampler) sample(l Lookup) pixel.Color {
	s.reference = l.Coord[2]
	if s.target == Target2DArray || s.target == TargetCube {
		s.reference = l.Coord[3]
	}
	if !l.DX[0].Valid() { // the signs differ from lane to lane, which makes no difference to a length
		l.DX, l.DY = l.Coord.Map(ir.Float.SwapX).Sub(l.Coord), l.Coord.Map(ir.Float.SwapY).Sub(l.Coord)
	}
	if s.target == TargetCube {
		s.face = projectOntoFace(&l)
	}
	if s.anisotropic && !l.LOD.Valid() {
		return s.anisotropicSample(l)
	}
	if !l.LOD.Valid() {
		l.LOD = halfLog2(s.squaredLength(l.DX).Max(s.squaredLength(l.DY)))
	}
	return s.sampleAtLOD(l.Coord, s.biasAndClamp(l.LOD, l.Bias))
}

func (s *sampler) number(offset uintptr) ir.Float { return s.descriptor.Float(offset) }

// squaredLength returns the square of a step's length in texels of the base level.
func (s *sampler) squaredLength(step ir.Vec4) ir.Float {
	sum := s.b.Float(0)
	for i, d := range step[:s.target.Dims()] {
		if s.target != TargetRectangle {
			d = d.Mul(s.baseImage().axis(i).size)
		}
		sum = d.MulAdd(d, sum)
	}
	return sum
}

// halfLog2 returns log₂√x to within 0.004, and exactly for powers of two. A float's bits, read as an
// integer, follow its logarithm in straight lines; a parabola makes up the difference.
func halfLog2(x ir.Float) ir.Float {
	b := x.Builder()
	straight := x.Abs().Bits().ToFloat().MulAdd(b.Float(1.0/(1<<23)), b.Float(-127))
	f := straight.Fract()
	return f.NegMulAdd(f, f).MulAdd(b.Float(0.3466), straight).Times(0.5)
}

// biasAndClamp applies the biases and the limits to a level of detail (GL 2.1, equations 3.16 and 3.17).
func (s *sampler) biasAndClamp(lod, bias ir.Float) ir.Float {
	var fields descriptorHeader
	total := s.number(unsafe.Offsetof(fields.bias))
	if bias.Valid() {
		total = total.Add(bias)
	}
	lod = lod.Add(total.Clamp(s.b.Float(-api.MaxLODBias), s.b.Float(api.MaxLODBias)))
	return lod.Clamp(s.number(unsafe.Offsetof(fields.minLOD)), s.number(unsafe.Offsetof(fields.maxLOD)))
}

// sampleAtLOD chooses levels and a filter for each lane, and applies them.
func (s *sampler) sampleAtLOD(coord ir.Vec4, lod ir.Float) pixel.Color {
	b, faces := s.b, s.target.Faces()
	minified := b.Bool(true)
	if s.lateSwitch {
		minified = lod.Gt(b.Float(0.5))
	} else if s.minLinear != s.magLinear {
		minified = lod.Gt(b.Float(0))
	}
	level, between := s.chooseLevel(ir.Select(minified, lod, b.Float(0)))
	index := level.Times(faces).Add(s.face)
	var color pixel.Color
	if s.minLinear == s.magLinear {
		color = s.filterEach(index, s.live, coord, s.minLinear)
	} else {
		far, near := s.live.And(minified), s.live.AndNot(minified)
		color = s.replace(s.black(), far, func() pixel.Color { return s.filterEach(index, far, coord, s.minLinear) })
		color = s.replace(color, near, func() pixel.Color { return s.filterEach(s.face, near, coord, s.magLinear) })
	}
	if s.mipmap != twoLevels {
		return color
	}
	blended := between.Gt(b.Float(0)).And(s.live)
	return s.replace(color, blended, func() pixel.Color {
		next := ir.Select(blended, index.Plus(faces), index)
		return color.Lerp(s.filterEach(next, blended, coord, s.minLinear), pixel.Gray(between, color))
	})
}

// replace returns color with some lanes taken from another. The code that computes the other colour
// runs only if there are such lanes.
func (s *sampler) replace(color pixel.Color, where ir.Mask, other func() pixel.Color) pixel.Color {
	result := pixel.NewColorVar(color)
	s.b.If(where.Any(), func() { result.Set(other().Where(where, color)) })
	return result.Get()
}

// filterEach returns, in some lanes, a sample of the image that each lane names. The other lanes too must
// name images that exist.
//
// Neighbouring pixels nearly always name the same image. So the first is filtered with its address and size
// as scalars, and only if there are others does each lane fetch its own.
func (s *sampler) filterEach(index ir.Int, where ir.Mask, coord ir.Vec4, linear bool) pixel.Color {
	first := index.First(where)
	others := where.And(index.Ne(first.Broadcast()))
	color := s.replace(s.filter(s.image(first), coord, linear), others, func() pixel.Color {
		return s.filterDivergent(index, others, coord, linear)
	})
	if linear && s.seamless {
		return s.acrossSeams(color, index, where, coord)
	}
	return color
}

// filterDivergent is filterEach for lanes that are likely to name different images, but ignores seams.
func (s *sampler) filterDivergent(index ir.Int, where ir.Mask, coord ir.Vec4, linear bool) pixel.Color {
	if !s.scattered {
		return s.filter(s.images(index), coord, linear)
	}
	result := pixel.NewColorVar(s.black())
	s.b.ForDistinct(index, where, func(index ir.Scalar, lanes ir.Mask) {
		result.Set(s.filter(s.image(index), coord, linear).Where(lanes, result.Get()))
	})
	return result.Get()
}

// black returns zeros, in the form that filtering gives.
func (s *sampler) black() pixel.Color { return s.asFiltered(s.b.Vec4(0, 0, 0, 0)) }

// asFiltered returns a colour in the form that filtering gives.
func (s *sampler) asFiltered(v ir.Vec4) pixel.Color {
	if s.filtersUnorm16() {
		return pixel.FromFloats(v).Unorm16()
	}
	return pixel.FromFloats(v)
}

// chooseLevel returns a level, counted from the base, and the share of the next (GL 2.1, 3.8.8).
func (s *sampler) chooseLevel(lod ir.Float) (level ir.Int, between ir.Float) {
	zero := s.b.Float(0)
	lod = lod.Clamp(zero, s.number(unsafe.Offsetof(descriptorHeader{}.lastLevel)))
	switch s.mipmap {
	case nearestLevel:
		return s.b.Int(0).Sub(s.b.Float(0.5).Sub(lod).Floor().TruncToInt()), zero // ⌈λ + ½⌉ - 1
	case twoLevels:
		return lod.TruncToInt(), lod.Fract()
	}
	return s.b.Int(0), zero
}

// anisotropicSample averages samples along the longer of a pixel's two steps, as
// EXT_texture_filter_anisotropic suggests.
func (s *sampler) anisotropicSample(l Lookup) pixel.Color {
	b, x, y := s.b, s.squaredLength(l.DX), s.squaredLength(l.DY)
	step, long := l.DX.Where(x.Gt(y), l.DY), x.Max(y)
	// Samples closer together than a texel would add nothing. The margin keeps a round footprint at one.
	count := long.Div(x.Min(y).Max(b.Float(1))).Sqrt().Plus(-1.0 / 64).Ceil()
	count = count.Clamp(b.Float(1), s.number(unsafe.Offsetof(descriptorHeader{}.maxAnisotropy)).Floor())
	if s.target.IsArray() {
		step[s.target.Dims()] = b.Float(0) // All samples come from one layer.
	}
	share := count.Recip()
	lod := s.biasAndClamp(halfLog2(long.Mul(share.Square())), l.Bias)
	sum, taken, all := pixel.NewColorVar(pixel.FromFloats(b.Vec4(0, 0, 0, 0))), ir.NewVar(b.Float(0)), s.live
	b.Repeat(func() ir.Mask {
		i := taken.Get()
		s.live = all.And(i.Lt(count))
		offset := i.Plus(0.5).MulAdd(share, b.Float(-0.5))
		coord := step.MulAdd(offset.Splat(), l.Coord).Where(count.Gt(b.Float(1)), l.Coord)
		sum.Set(sum.Get().Add(s.sampleAtLOD(coord, lod)).Where(s.live, sum.Get()))
		taken.Set(i.Plus(1))
		return all.And(taken.Get().Lt(count))
	})
	return s.asFiltered(sum.Get().Vec4().Zip(count.Splat(), ir.Float.Div))
}
