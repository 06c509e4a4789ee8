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
// reaches past an edge, it mixes in a sample from along that edge of the next face (ARB_seamless_cube_map).
func (s *sampler) acrossSeams(clamped pixel.Color, index ir.Int, where ir.Mask, coord ir.Vec4) pixel.Color {
	b, zero := s.b, s.b.Float(0)
	size := s.extent(s.levelOf(index), 0).ToFloat()
	var centred, beyond [2]ir.Float // from -1 to 1 across the face; and how many texels past the outermost centre
	var past [2]ir.Mask
	for i := range centred {
		centred[i] = coord[i].Saturate().MulAdd(b.Float(2), b.Float(-1))
		beyond[i] = centred[i].Abs().OneMinus().NegMulAdd(size.Times(0.5), b.Float(0.5)).Max(zero)
		past[i] = beyond[i].Gt(zero).And(where)
	}
	// No face has the texel at a corner of the cube. It is the mean of the other three, so they share its weight.
	weight := func(i int) ir.Float { return beyond[i].Mul(beyond[1-i].MulAdd(b.Float(-2.0/3), b.Float(1))) }
	neighbour := func(acrossS, lanes ir.Mask, linear bool) ir.Vec4 {
		// This lies within the outermost half texel, where filtering reads only the texels along the edge.
		rim := b.Float(0.5).Div(size).OneMinus()
		onEdge := func(i int, crossed ir.Mask) ir.Float {
			return ir.Select(crossed, b.Float(1), centred[i].Abs().Min(rim)).FlipSign(centred[i])
		}
		direction := directionOf(s.face, onEdge(0, acrossS), onEdge(1, acrossS.Not()), rim)
		l := Lookup{Coord: direction, DX: direction, DY: direction}
		next := index.Sub(s.face).Add(projectOntoFace(&l))
		return s.filterDivergent(next, lanes, l.Coord, linear).Vec4()
	}
	edge, corner := past[0].Or(past[1]), past[0].And(past[1])
	color := s.replace(clamped, edge, func() pixel.Color {
		own := clamped.Vec4().Scale(weight(0).Add(weight(1)).OneMinus())
		return s.asFiltered(neighbour(past[0], edge, true).MulAdd(ir.Select(past[0], weight(0), weight(1)).Splat(), own))
	})
	return s.replace(color, corner, func() pixel.Color { // The third face has just one texel to give.
		return s.asFiltered(neighbour(b.Bool(false), corner, false).MulAdd(weight(1).Splat(), color.Vec4()))
	})
}
