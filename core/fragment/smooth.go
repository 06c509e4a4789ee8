package fragment

import (
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
)

// smoothness returns the share of each pixel that an antialiased primitive covers (GL 2.1, 3.2).
func (s *fragmentBlock) smoothness() ir.Float {
	// overlap is how much of a pixel, along one axis, lies within half of a point that is at some distance.
	overlap := func(distance, half ir.Float) ir.Float {
		return half.Plus(0.5).Sub(distance).Min(half.Times(2)).Saturate()
	}
	switch s.shape {
	case geometry.PointShape:
		return overlap(s.distanceInPoint(s.at), s.pointRadius())
	case geometry.LineShape:
		// The corners carry their distances along and across the line, and half of its length and width.
		carried := func(i uintptr) ir.Float { return s.linear(s.at, unsafe.Offsetof(geometry.ShadedVertex{}.Clip)+4*i) }
		return overlap(carried(0).Abs(), carried(2)).Mul(overlap(carried(1).Abs(), carried(3)))
	}
	// Each edge has been moved out, so its function is 0 where it first touches a pixel, and its spread
	// where it leaves.
	share := s.b.Float(1)
	for i, edge := range s.edges() {
		perUnit := s.floats(func(t setup) []ir.Float { return []ir.Float{t.spread(i).ToFloat().Recip()} })
		share = share.Mul(edge.ToFloat().Mul(perUnit[0]).Saturate())
	}
	return share
}
