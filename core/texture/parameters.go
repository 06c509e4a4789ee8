package texture

import (
	"slices"

	"glint/core/enum"
	"glint/core/pixel"
)

// A SamplerState says how texels are filtered. It is the part of a texture's parameters that a sampler
// object replaces (GL 3.3, 3.8.2).
type SamplerState struct {
	MinFilter, MagFilter     enum.Enum
	Wrap                     [3]enum.Enum
	BorderColor              [4]float32 // not clamped
	MinLOD, MaxLOD, LODBias  float32
	CompareMode, CompareFunc enum.Enum
	MaxAnisotropy            float32
	SRGBDecode               enum.Enum // DECODE_EXT or SKIP_DECODE_EXT
	IntegerBorderColor       [4]int32  // the bits that glTexParameterI gave
	Seamless                 bool      // not a parameter: the context's GL_TEXTURE_CUBE_MAP_SEAMLESS
	EarlyMinification        bool      // not a parameter: the profile's feature of that name
}

// InitialSamplerState follows GL 2.1, 3.8.11.
func InitialSamplerState() SamplerState {
	return SamplerState{
		MinFilter: enum.NEAREST_MIPMAP_LINEAR, MagFilter: enum.LINEAR, Wrap: [3]enum.Enum{enum.REPEAT, enum.REPEAT, enum.REPEAT},
		MinLOD: -1000, MaxLOD: 1000, CompareMode: enum.NONE, CompareFunc: enum.LEQUAL, MaxAnisotropy: 1, SRGBDecode: enum.DECODE_EXT,
	}
}

// Repeats reports whether the wrap mode of any of the first dims axes repeats the image.
func (s *SamplerState) Repeats(dims int) bool {
	return slices.Contains(s.Wrap[:dims], enum.REPEAT) || slices.Contains(s.Wrap[:dims], enum.MIRRORED_REPEAT)
}

// layoutOf returns the layout in which a level's texels are read (EXT_texture_sRGB_decode).
func (s *SamplerState) layoutOf(l *Level) pixel.Layout {
	if s.SRGBDecode == enum.SKIP_DECODE_EXT {
		return l.Texels.Layout.Linear()
	}
	return l.Texels.Layout
}

// Mipmapped reports whether the minification filter reads more than the base level.
func (s *SamplerState) Mipmapped() bool {
	return s.MinFilter != enum.NEAREST && s.MinFilter != enum.LINEAR
}

// A ViewState says which of a texture's levels are sampled, and how their components are arranged.
type ViewState struct {
	BaseLevel, MaxLevel int32
	DepthMode           enum.Enum
	Swizzle             [4]enum.Enum
}

// Parameters are what glTexParameter sets (GL 2.1, table 3.18).
type Parameters struct {
	Sampler        SamplerState
	View           ViewState
	Priority       float32
	GenerateMipmap bool
}

// initialParameters follows GL 2.1, 3.8.11, and ARB_texture_rectangle.
func initialParameters(target Target) Parameters {
	sampler := InitialSamplerState()
	switch {
	case target.IsClampedImage():
		sampler.MinFilter, sampler.Wrap = enum.LINEAR, [3]enum.Enum{enum.CLAMP_TO_EDGE, enum.CLAMP_TO_EDGE, enum.CLAMP_TO_EDGE}
	case !target.IsFiltered(): // Such a texture keeps this state, and takes none from a sampler object.
		sampler.MinFilter, sampler.MagFilter = enum.NEAREST, enum.NEAREST
	}
	return Parameters{
		Sampler: sampler,
		View: ViewState{
			MaxLevel: 1000, DepthMode: enum.LUMINANCE, Swizzle: [4]enum.Enum{enum.RED, enum.GREEN, enum.BLUE, enum.ALPHA},
		},
		Priority: 1,
	}
}
