package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
)

// Clamp says where colours are clamped to [0, 1]. Each field is TRUE, FALSE or FIXED_ONLY
// (ARB_color_buffer_float).
type Clamp struct{ Vertex, Fragment, Read enum.Enum }

// Clamps reports whether a field of Clamp asks for clamping, given whether the colour buffer holds floats.
func Clamps(mode enum.Enum, floating bool) bool {
	return mode == enum.TRUE || mode == enum.FIXED_ONLY && !floating
}

func (d *Draw) clampsVertexColor() bool   { return Clamps(d.state.Clamp.Vertex, d.Target.Floating) }
func (d *Draw) clampsFragmentColor() bool { return Clamps(d.state.Clamp.Fragment, d.Target.Floating) }

// Saturate clamps to [0, 1], and turns NaN into 0.
func Saturate[T float32 | float64](x T) T {
	if x > 0 {
		return min(x, 1)
	}
	return 0
}

// SaturateColor is Saturate for each component.
func SaturateColor(v fixed.Vec4) fixed.Vec4 {
	return fixed.Vec4{Saturate(v[0]), Saturate(v[1]), Saturate(v[2]), Saturate(v[3])}
}
