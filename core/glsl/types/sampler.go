package types

import (
	"glint/core/enum"
	"glint/core/glsl/dialect"
	"glint/core/pixel"
	"glint/core/texture"
)

// samplerShapes has, for each target, the middle of its samplers' names and their constants.
var samplerShapes = [texture.TargetCount]struct {
	name                     string
	float, shadow, int, uint enum.Enum
}{
	texture.Target1D:       {"1D", enum.SAMPLER_1D, enum.SAMPLER_1D_SHADOW, enum.INT_SAMPLER_1D, enum.UNSIGNED_INT_SAMPLER_1D},
	texture.Target2D:       {"2D", enum.SAMPLER_2D, enum.SAMPLER_2D_SHADOW, enum.INT_SAMPLER_2D, enum.UNSIGNED_INT_SAMPLER_2D},
	texture.Target3D:       {"3D", enum.SAMPLER_3D, enum.NONE, enum.INT_SAMPLER_3D, enum.UNSIGNED_INT_SAMPLER_3D},
	texture.TargetCube:     {"Cube", enum.SAMPLER_CUBE, enum.SAMPLER_CUBE_SHADOW, enum.INT_SAMPLER_CUBE, enum.UNSIGNED_INT_SAMPLER_CUBE},
	texture.TargetBuffer:   {"Buffer", enum.SAMPLER_BUFFER, enum.NONE, enum.INT_SAMPLER_BUFFER, enum.UNSIGNED_INT_SAMPLER_BUFFER},
	texture.TargetExternal: {name: "ExternalOES", float: enum.SAMPLER_EXTERNAL_OES},
	texture.TargetRectangle: {
		"2DRect", enum.SAMPLER_2D_RECT, enum.SAMPLER_2D_RECT_SHADOW, enum.INT_SAMPLER_2D_RECT, enum.UNSIGNED_INT_SAMPLER_2D_RECT,
	},
	texture.Target1DArray: {
		"1DArray", enum.SAMPLER_1D_ARRAY, enum.SAMPLER_1D_ARRAY_SHADOW, enum.INT_SAMPLER_1D_ARRAY, enum.UNSIGNED_INT_SAMPLER_1D_ARRAY,
	},
	texture.Target2DArray: {
		"2DArray", enum.SAMPLER_2D_ARRAY, enum.SAMPLER_2D_ARRAY_SHADOW, enum.INT_SAMPLER_2D_ARRAY, enum.UNSIGNED_INT_SAMPLER_2D_ARRAY,
	},
	texture.Target2DMultisample: {
		"2DMS", enum.SAMPLER_2D_MULTISAMPLE, enum.NONE, enum.INT_SAMPLER_2D_MULTISAMPLE, enum.UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE,
	},
	texture.Target2DMultisampleArray: {
		"2DMSArray", enum.SAMPLER_2D_MULTISAMPLE_ARRAY, enum.NONE,
		enum.INT_SAMPLER_2D_MULTISAMPLE_ARRAY, enum.UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
	},
}

// Samplers are the sampler types (GLSL 3.30, 4.1).
var Samplers = func() (all []*Type) {
	for target, row := range samplerShapes {
		add := func(name string, e enum.Enum, texel Kind, shadow bool) {
			if e == enum.NONE {
				return
			}
			t := &Type{
				Kind: SamplerKind, Name: name, Enum: e, Columns: 1, Rows: 1, Components: 1,
				Target: texture.Target(target), Shadow: shadow, Texel: texel, HasSampler: true,
			}
			t.Needs = t.samplerNeeds()
			all = append(all, t)
		}
		add("sampler"+row.name, row.float, FloatKind, false)
		add("isampler"+row.name, row.int, IntKind, false)
		add("usampler"+row.name, row.uint, UintKind, false)
		add("sampler"+row.name+"Shadow", row.shadow, FloatKind, true)
	}
	return all
}()

// Shape returns the part of a sampler's name that gives its target, such as "2DRect".
func (t *Type) Shape() string { return samplerShapes[t.Target].name }

// TexelKind returns the kind of the components that a sampler returns, as the pipeline names it.
func (t *Type) TexelKind() pixel.Kind {
	return [...]pixel.Kind{FloatKind: pixel.FloatKind, IntKind: pixel.IntKind, UintKind: pixel.UintKind}[t.Texel]
}

// samplerNeeds returns the feature without which a shader cannot use a sampler type.
func (t *Type) samplerNeeds() dialect.Feature {
	switch integer := t.Texel != FloatKind; {
	case t.Target.IsMultisample():
		return dialect.MultisampleTextures
	case t.Target == texture.TargetExternal:
		return dialect.ExternalTextures
	case t.Target == texture.TargetBuffer:
		return dialect.BufferTextures
	case t.Target == texture.TargetRectangle && integer:
		return dialect.IntegerRectangleTextures
	case t.Target == texture.TargetRectangle:
		return dialect.RectangleTextures
	case integer:
		return dialect.IntegerTextures
	case t.Target.IsArray():
		return dialect.ArrayTextures
	case t.Target == texture.TargetCube && t.Shadow:
		return dialect.CubeShadowTextures
	case t.Target == texture.Target1D:
		return dialect.Desktop
	case t.Target == texture.Target3D:
		return dialect.VolumeTextures
	case t.Shadow:
		return dialect.ShadowTextures
	}
	return dialect.Core
}

// keywordNeeds returns the feature without which a sampler type's name is an identifier. Some names were
// reserved before they had a use (GLSL 1.10 and 1.30, 3.6).
func (t *Type) keywordNeeds() dialect.Feature {
	switch t.Needs {
	case dialect.RectangleTextures, dialect.Desktop, dialect.VolumeTextures, dialect.ShadowTextures:
		return dialect.Core
	case dialect.BufferTextures:
		return dialect.IntegerTextures
	}
	return t.Needs
}
