package texture

import (
	"glint/core/ir"
	"glint/core/pixel"
)

// projectOntoFace turns a lookup's direction into coordinates on a cube's face, and returns the face's
// number (GL 2.1, table 3.19). The steps go with it, so they stay right where a quad spans two faces.
func projectOntoFace(l *Lookup) ir.Int {
	b, size := l.Coord[0].Builder(), l.Coord.Map(ir.Float.Abs)
	onZ := size[2].Ge(size[0].Max(size[1]))
	onY := size[1].Ge(size[0]).AndNot(onZ)
	major := ir.Select(onZ, l.Coord[2], ir.Select(onY, l.Coord[1], l.Coord[0]))
	turn := func(v ir.Vec4) ir.Vec4 { // to sc, tc and ma, as seen from the face
		sc := ir.Select(onY, v[0], ir.Select(onZ, v[0], v[2].Neg()).FlipSign(major))
		tc := ir.Select(onY, v[2].FlipSign(major), v[1].Neg())
		return ir.Vec4{sc, tc, ir.Select(onZ, v[2], ir.Select(onY, v[1], v[0])).FlipSign(major), v[3]}
	}
	inverse := major.Abs().Recip()
	onFace := turn(l.Coord).Scale(inverse)
	project := func(step ir.Vec4) ir.Vec4 {
		step = turn(step)
		return step.Sub(onFace.Scale(step[2])).Scale(inverse.Times(0.5))
	}
	l.Coord, l.DX, l.DY = onFace.MulAdd(b.Float(0.5).Splat(), b.Float(0.5).Splat()), project(l.DX), project(l.DY)
	return ir.Select(onZ, b.Int(4), ir.Select(onY, b.Int(2), b.Int(0))).Add(major.Bits().Shr(31))
}

// directionOf returns the direction that has the coordinates sc, tc and ma on a face (GL 2.1, table 3.19).
func directionOf(face ir.Int, sc, tc, ma ir.Float) ir.Vec4 {
	onX, onY, sign := face.Shr(1).Is(0), face.Shr(1).Is(1), face.Shl(31).AsFloat()
	major := ma.FlipSign(sign)
	return ir.Vec4{
		ir.Select(onX, major, ir.Select(onY, sc, sc.FlipSign(sign))),
		ir.Select(onY, major, tc.Neg()),
		ir.Select(onX, sc.Neg().FlipSign(sign), ir.Select(onY, tc.FlipSign(sign), major)),
		ma,
	}
}

// acrossSeams takes a linear sample that was clamped to the edges of each lane's image. Where the filter
// reaches past an edge, it samples again with the neighbouring face's texels (ARB_seamless_cube_map).
func (s *sampler) acrossSeams(clamped pixel.Color, image ir.Int, where ir.Mask, coord ir.Vec4) pixel.Color {
	b, zero := s.b, s.b.Float(0)
	level := image.Sub(s.face).Times(43).Shr(8) // 43/256 is ⅙, closely enough for any number of levels that a texture has
	if s.mipmap == baseLevel {
		level = b.Int(0)
	}
	size := s.size(level).Vec4()[0].Bits().ToFloat()
	last := size.Plus(-1)
	var at [2]ir.Float // in texels, from the first one's centre
	var past [2]ir.Mask
	for i := range at {
		at[i] = coord[i].Saturate().MulAdd(size, b.Float(-0.5))
		past[i] = at[i].Lt(zero).Or(at[i].Gt(last))
	}
	where = where.And(past[0].Or(past[1]))
	return s.replace(clamped, where, func() pixel.Color {
		// No face has the texel at a corner of the cube. It is the mean of the other three, so they share its weight.
		beyond := func(u ir.Float) ir.Float { return u.Neg().Max(u.Sub(last)).Max(zero) }
		fromCorner := beyond(at[0]).Mul(beyond(at[1])).Times(1.0 / 3)
		sum := pixel.NewColorVar(pixel.FromFloats(zero.Splat()))
		b.For(b.Scalar(0), b.Scalar(4), b.Scalar(1), func(tap ir.Scalar) {
			var index [2]ir.Float
			weight, inCorner := b.Float(1), b.Bool(true)
			for i, u := range at {
				index[i] = u.Floor().Add(tap.Broadcast().Field(i, 1).ToFloat())
				weight = weight.Mul(u.Sub(index[i]).Abs().OneMinus())
				inCorner = inCorner.And(beyond(index[i]).Gt(zero))
			}
			weight = weight.Add(fromCorner)
			counts := weight.Gt(zero).AndNot(inCorner) // A texel of no weight must not count, even if it is infinite.
			texel := s.cubeTexel(image, where, index, size).Vec4()
			sum.Set(pixel.FromFloats(texel.MulAdd(weight.Splat(), sum.Get().Vec4())).Where(counts, sum.Get()))
		})
		if s.filtersUnorm16() {
			return sum.Get().Unorm16()
		}
		return sum.Get()
	})
}

// cubeTexel returns a texel of each lane's image, or the one round the edge for an index of -1 or size.
func (s *sampler) cubeTexel(image ir.Int, where ir.Mask, index [2]ir.Float, size ir.Float) pixel.Color {
	// In half texels from the cube's centre, the faces lie at ±size and the outermost texels' centres at
	// ±(size - 1). So a centre that is one past the edge folds onto the next face, one in from that edge.
	var centre [2]ir.Float
	major := size
	for i := range centre {
		unfolded := index[i].Add(index[i]).Plus(1).Sub(size)
		centre[i] = unfolded.Clamp(size.Neg(), size)
		major = ir.Select(unfolded.Ne(centre[i]), size.Plus(-1), major)
	}
	direction := directionOf(s.face, centre[0], centre[1], major)
	l := Lookup{Coord: direction, DX: direction, DY: direction}
	face := projectOntoFace(&l)
	return s.filterEach(image.Sub(s.face).Add(face), where, l.Coord, false)
}
