package texture

import (
	"slices"

	"glint/core/enum"
	"glint/core/pixel"
)

// A Key is everything about a texture and a sampler state that the code to sample it depends on.
// The zero Key is an incomplete texture, which gives opaque black.
type Key struct {
	wrap         [3]wrapMode
	layout       pixel.Layout // with the depth mode and swizzle applied
	target       Target
	border       uint8
	minLinear    bool
	magLinear    bool
	mipmap       mipmapMode
	manyLevels   bool // a fetch can read more than the base level
	lateSwitch   bool // magnify up to a level of detail of ½ (GL 2.1, 3.8.9)
	anisotropic  bool
	seamless     bool  // a cube map is filtered across the edges of its faces
	compare      uint8 // 1 for GL_NEVER and so on, or 0
	scattered    bool  // its images lie too far apart in memory for one gather to reach them all
	comparisonAt uint8 // the component that holds what the first would, if the depth mode were not GL_ALPHA
}

type mipmapMode uint8

const (
	baseLevel mipmapMode = iota
	nearestLevel
	twoLevels
)

// Compares reports whether the texture compares depths rather than returning them.
func (k Key) Compares() bool { return k.compare != 0 }

// Target returns the kind of texture.
func (k Key) Target() Target { return k.target }

func newKey(target Target, view *ViewState, s *SamplerState, base *Level, manyLevels bool) Key {
	k := Key{
		layout: s.layoutOf(base), target: target, border: uint8(base.Border), manyLevels: manyLevels,
		minLinear: s.MinFilter == enum.LINEAR || s.MinFilter == enum.LINEAR_MIPMAP_NEAREST || s.MinFilter == enum.LINEAR_MIPMAP_LINEAR,
		magLinear: s.MagFilter == enum.LINEAR,
	}
	k.lateSwitch = k.magLinear && !k.minLinear && s.Mipmapped() && !s.EarlyMinification
	k.anisotropic = s.MaxAnisotropy > 1 && target.Dims() > 1 && s.MinFilter != enum.NEAREST && !k.layout.IsInteger()
	switch {
	case !manyLevels || !s.Mipmapped():
		k.mipmap = baseLevel
	case s.MinFilter == enum.NEAREST_MIPMAP_NEAREST || s.MinFilter == enum.LINEAR_MIPMAP_NEAREST:
		k.mipmap = nearestLevel
	default:
		k.mipmap = twoLevels
	}
	for i := range target.Dims() {
		k.wrap[i] = wrapModeOf(s.Wrap[i])
	}
	if s.Seamless && target == TargetCube {
		k.wrap, k.seamless = [3]wrapMode{clampToEdge, clampToEdge}, k.minLinear || k.magLinear
	}
	if isDepth(base) && s.CompareMode == enum.COMPARE_R_TO_TEXTURE {
		k.compare = uint8(s.CompareFunc-enum.NEVER) + 1
		if view.DepthMode == enum.ALPHA && view.Swizzle[0] == enum.RED {
			k.comparisonAt = uint8(max(0, slices.Index(view.Swizzle[:], enum.ALPHA)))
		}
	}
	fields, one := k.layout.Fields, pixel.Field{Encoding: pixel.One}
	if k.layout.IsInteger() {
		one.Encoding = pixel.PureOne
	}
	if fields[pixel.Alpha].Encoding == pixel.Absent {
		fields[pixel.Alpha] = one
	}
	for i := range fields[:pixel.Alpha] {
		if fields[i].Encoding == pixel.Absent {
			fields[i].Encoding = pixel.Zero
		}
	}
	k.layout.Fields = arrange(view, base, fields, pixel.Field{Encoding: pixel.Zero}, one)
	return k
}

func isDepth(l *Level) bool {
	return l.Format.Base == enum.DEPTH_COMPONENT || l.Format.Base == enum.DEPTH_STENCIL
}

// arrange applies a texture's depth mode (GL 2.1, 3.8.14) and then its swizzle to a texel's components.
func arrange[T any](view *ViewState, base *Level, texel [4]T, zero, one T) (arranged [4]T) {
	if isDepth(base) {
		d, mode := texel[pixel.Depth], view.DepthMode
		if base.Format.Unsized != 0 { // OES_depth_texture
			mode = enum.LUMINANCE
		}
		switch mode {
		case enum.INTENSITY:
			texel = [4]T{d, d, d, d}
		case enum.ALPHA:
			texel = [4]T{zero, zero, zero, d}
		case enum.RED:
			texel = [4]T{d, zero, zero, one}
		default:
			texel = [4]T{d, d, d, one}
		}
	}
	for i, from := range view.Swizzle {
		switch from {
		case enum.ZERO:
			arranged[i] = zero
		case enum.ONE:
			arranged[i] = one
		default:
			arranged[i] = texel[from-enum.RED]
		}
	}
	return arranged
}
