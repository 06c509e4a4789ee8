package fixed

import (
	"unsafe"

	"glint/core/enum"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// A FogSource says what a fragment's fog coordinate is.
type FogSource uint8

const (
	// FogDepth is the distance in front of the eye. It keeps its sign until it has been interpolated, so
	// that it is right on a polygon that reaches behind the eye.
	FogDepth FogSource = iota
	FogAttribute
	FogDistance // FogDepth without its sign, for a fragment program
)

// distance returns the distance that fog depends on, given an interpolated fog coordinate.
func (s FogSource) distance(coord ir.Float) ir.Float {
	if s == FogDepth {
		return coord.Abs()
	}
	return coord
}

// FogUniforms are the numbers of the fog equations.
type FogUniforms struct {
	Color                  Vec4
	Density, End, InvRange float32
}

// FogFactor is the share of the fragment's own colour at distance c (GL 2.1, 3.10).
func FogFactor(mode enum.Enum, density, end, invRange, c ir.Float) ir.Float {
	switch mode {
	case enum.LINEAR:
		return end.Sub(c).Mul(invRange).Saturate()
	case enum.EXP:
		return density.Neg().Mul(c).Exp().Saturate()
	default:
		return density.Mul(c).Square().Neg().Exp().Saturate()
	}
}

// fog blends a colour with that of the fog.
func (f fragmentBuilder) fog(color pixel.Color) pixel.Color {
	u := f.uniforms.at(unsafe.Offsetof(FragmentUniforms{}.Fog))
	var fields FogUniforms
	density, end, invRange := u.float(unsafe.Offsetof(fields.Density)), u.float(unsafe.Offsetof(fields.End)), u.float(unsafe.Offsetof(fields.InvRange))
	factor := FogFactor(f.key.Fog, density, end, invRange, f.key.FogSource.distance(f.Varying(shader.FogCoord)[0]))
	fog := f.clamp(pixel.FromFloats(u.vec4(unsafe.Offsetof(fields.Color))))
	return fog.Lerp(color, pixel.Gray(factor, color)).WithAlpha(color)
}

func (v vertexBuilder) fogCoord() ir.Float {
	switch v.key.FogSource {
	case FogDepth:
		return v.eye()[2].Neg()
	case FogDistance:
		return v.eye()[2].Abs()
	}
	return v.attrib(FogCoord)[0]
}
