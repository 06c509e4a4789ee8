package texture

import (
	"glint/core/enum"
	"glint/core/ir"
)

type wrapMode uint8

const (
	repeat wrapMode = iota
	mirroredRepeat
	clampToEdge
	clamp
	clampToBorder
)

func wrapModeOf(name enum.Enum) wrapMode {
	switch name {
	case enum.MIRRORED_REPEAT:
		return mirroredRepeat
	case enum.CLAMP_TO_EDGE:
		return clampToEdge
	case enum.CLAMP:
		return clamp
	case enum.CLAMP_TO_BORDER:
		return clampToBorder
	}
	return repeat
}

// Linear filtering finds its texels and weights in fixed point, with this for 1.
const fixedOne = 1 << 16

// taps are the texels that a filter reads along one axis (GL 2.1, 3.8.7 and 3.8.8).
// Indices count from the stored border, if there is one, and are always inside the image.
type taps struct {
	index   [2]ir.Int
	outside [2]ir.Mask // the border colour takes the texel's place
	weight  ir.Int     // of the second, in the low 16 bits
	wraps   ir.Mask    // the second counts, and is texel 0 rather than the first's neighbour
}

// position returns a coordinate that has been offset and folded (GL 3.3, equation 3.20), and the texels that
// have yet to be added to it once it is scaled.
func (s *sampler) position(a axis, i int, x ir.Float) (folded ir.Float, texels float32) {
	mode, shift := s.wrap[i], float32(s.shift[i])
	if shift == 0 || mode != repeat && mode != mirroredRepeat {
		return mode.fold(x), shift
	}
	return mode.fold(x.Add(s.b.Float(shift).Div(a.size))), 0
}

// fold brings a coordinate into [0, 1] for the wrap modes that repeat.
func (mode wrapMode) fold(x ir.Float) ir.Float {
	switch mode {
	case repeat:
		return x.Fract()
	case mirroredRepeat:
		return x.Times(0.5).Round().NegMulAdd(x.Builder().Float(2), x).Abs()
	}
	return x
}

// nearestTap returns the texel that holds a coordinate.
func (s *sampler) nearestTap(a axis, i int, x ir.Float) taps {
	mode, size, last := s.wrap[i], a.size, a.last
	u, shift := s.position(a, i, x)
	if s.target != TargetRectangle {
		u = u.Mul(size)
	}
	if shift != 0 {
		u = u.Plus(shift)
	}
	switch mode {
	case clampToBorder:
		return s.bordered(u.Clamp(s.b.Float(-1), size).Floor().TruncToInt(), last)
	case clamp, clampToEdge:
		u = u.Max(s.b.Float(0))
	}
	return s.interior(u.TruncToInt().MinUnsigned(last), last)
}

// linearTaps returns the two texels whose centres lie on either side of a coordinate.
func (s *sampler) linearTaps(a axis, i int, x ir.Float) (t taps) {
	b, mode, size, last := s.b, s.wrap[i], a.fixedSize, a.last
	scale := size
	if s.target == TargetRectangle {
		scale = b.Float(fixedOne)
	}
	u, shift := s.position(a, i, x)
	u = u.MulAdd(scale, b.Float((shift-0.5)*fixedOne))
	switch mode {
	case repeat:
		t = s.interior(u.RoundToInt().Sar(16).MinUnsigned(last), last)
	case clamp:
		u = u.Clamp(b.Float(-fixedOne/2), size.Plus(-fixedOne/2))
		t = s.bordered(u.RoundToInt().Sar(16), last)
	case clampToBorder:
		u = u.Clamp(b.Float(-fixedOne), size)
		t = s.bordered(u.RoundToInt().Sar(16), last)
	default:
		u = u.Clamp(b.Float(0), a.fixedLast)
		first := u.RoundToInt().Sar(16)
		t = s.interior(first, last)
		t.index[1], t.wraps = first.Plus(1).Min(last).Plus(int(s.border)), b.Bool(false) // at the edge its weight is 0
	}
	t.weight = u.RoundToInt()
	return t
}

// interior returns the taps that start at a texel of the image proper, and wrap at its end.
func (s *sampler) interior(first, last ir.Int) taps {
	wraps, never := first.Eq(last), s.b.Bool(false)
	second := ir.Select(wraps, s.b.Int(0), first.Plus(1))
	return taps{index: [2]ir.Int{first.Plus(int(s.border)), second.Plus(int(s.border))}, outside: [2]ir.Mask{never, never}, wraps: wraps}
}

// bordered returns the taps that start at a texel from -1 to one past the last.
func (s *sampler) bordered(first, last ir.Int) taps {
	if s.border != 0 {
		never := s.b.Bool(false)
		return taps{index: [2]ir.Int{first.Plus(1), first.Plus(2).Min(last.Plus(2))}, outside: [2]ir.Mask{never, never}, wraps: never}
	}
	t := s.interior(first.MinUnsigned(last), last) // from -1 this wraps to texel 0, which is right
	t.outside = [2]ir.Mask{first.Ne(t.index[0]), first.Ge(last)}
	return t
}
