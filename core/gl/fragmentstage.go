package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/scene"
	"glint/core/texture"
)

// fragmentStage is the fixed-function fragment stage for the context's state.
type fragmentStage struct {
	*fixed.FragmentStage
	key      fixed.FragmentKey
	uniforms fixed.FragmentUniforms
}

const fragmentStageInputs = dirtyTexture | dirtyTexEnv | dirtyTexCoords | dirtyLighting | dirtyFog

func (c *Context) validateFragmentStage() error {
	f, s := &c.draw.fragment, &c.draw.raster
	revise(f, &f.key.ColorSum, c.sumsColors())
	revise(f, &f.key.Unclamped, !c.clampsFragmentColor())
	mode, source := Enum(0), fixed.FogSource(0)
	if c.fog.enabled {
		mode, source, f.uniforms.Fog = c.fog.mode, c.fogSource(), c.fog.uniforms()
	}
	revise(f, &f.key.Fog, mode)
	revise(f, &f.key.FogSource, source)
	s.FragmentInputs.Resources = s.FragmentInputs.Resources[:0]
	for i := range maxTextureUnits {
		if c.tex.enabled[i] == [texture.TargetCount]bool{} && f.key.Units[i].Mode == 0 {
			continue
		}
		if err := c.validateUnit(i); err != nil {
			return err
		}
	}
	if f.FragmentStage == nil {
		f.FragmentStage = f.key.Stage()
		s.FragmentShader, s.FragmentInputs.Uniforms = f.Shader, f.Uniforms(&f.uniforms)
		s.Changed |= scene.ShadersChanged
		update(c, &c.draw.varyings, f.Shader.Reads(), dirtyVaryings)
	}
	s.Changed |= scene.FragmentInputsChanged
	return nil
}

// validateUnit brings a texture unit's part of the key and of the inputs up to date.
func (c *Context) validateUnit(i int) error {
	f, inputs := &c.draw.fragment, &c.draw.raster.FragmentInputs
	o, descriptor, err := c.fixedFunctionDescriptor(i)
	if descriptor == nil {
		revise(f, &f.key.Units[i], fixed.Unit{})
		revise(f, &f.key.Projective[i], false)
		return err
	}
	env, u := &c.units[i].env, &f.uniforms.Units[i]
	var environment fixed.Environment
	env.describe(&environment, o.Base())
	revise(f, &f.key.Units[i].Environment, environment)
	revise(f, &f.key.Units[i].Sampler, descriptor.Key)
	revise(f, &f.key.Projective[i], c.isProjective(i))
	u.View, u.Color, u.LODBias = descriptor.Addr(), env.color, env.lodBias
	inputs.Resources = append(inputs.Resources, descriptor)
	return nil
}

// revise stores a part of the key. If that is a change, the stage has to be looked up again.
func revise[T comparable](f *fragmentStage, part *T, value T) {
	if *part != value {
		*part, f.FragmentStage = value, nil
	}
}

// sumsColors reports whether the secondary colour is added (GL 2.1, 3.9). Lighting makes it black unless
// it holds the highlights.
func (c *Context) sumsColors() bool {
	if c.lighting.enabled && c.programs.vertex == nil {
		return c.lighting.colorControl == enum.SEPARATE_SPECULAR_COLOR
	}
	return c.fog.colorSum
}

// isProjective reports whether a unit's q may be other than 1.
func (c *Context) isProjective(unit int) bool {
	return c.programs.vertex != nil || c.draw.projective.Has(fixed.TexCoord(unit)) || c.units[unit].gen[3].enabled ||
		c.matrices.texture[unit].top.Kind() == fixed.GeneralMatrix
}
