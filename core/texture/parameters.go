package texture

import "glint/core/enum"

// A SamplerState says how texels are filtered. It is the part of a texture's parameters that a sampler
// object replaces (GL 3.3, 3.8.2).
type SamplerState struct {
	MinFilter, MagFilter     enum.Enum
	Wrap                     [3]enum.Enum
	BorderColor              [4]float32 // not clamped
	MinLOD, MaxLOD, LODBias  float32
	CompareMode, CompareFunc enum.Enum
	MaxAnisotropy            float32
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
	filter, wrap := enum.Enum(enum.NEAREST_MIPMAP_LINEAR), enum.Enum(enum.REPEAT)
	if target == TargetRectangle {
		filter, wrap = enum.LINEAR, enum.CLAMP_TO_EDGE
	}
	return Parameters{
		Sampler: SamplerState{
			MinFilter: filter, MagFilter: enum.LINEAR, Wrap: [3]enum.Enum{wrap, wrap, wrap},
			MinLOD: -1000, MaxLOD: 1000, CompareMode: enum.NONE, CompareFunc: enum.LEQUAL, MaxAnisotropy: 1,
		},
		View: ViewState{
			MaxLevel: 1000, DepthMode: enum.LUMINANCE, Swizzle: [4]enum.Enum{enum.RED, enum.GREEN, enum.BLUE, enum.ALPHA},
		},
		Priority: 1,
	}
}
