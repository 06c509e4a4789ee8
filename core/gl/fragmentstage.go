package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/raster"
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
	key := fixed.FragmentKey{ColorSum: c.sumsColors(), Unclamped: !c.clampsFragmentColor()}
	if c.fog.enabled {
		key.Fog, key.FogSource, f.uniforms.Fog = c.fog.mode, c.fogSource(), c.fog.uniforms()
	}
	s.FragmentInputs.Resources = s.FragmentInputs.Resources[:0]
	for i := range maxTextureUnits {
		view, err := c.unitView(i)
		if err != nil {
			return err
		}
		if view != nil {
			env := &c.units[i].env
			env.describe(&key.Units[i].Environment, c.unitTexture(i).Base())
			key.Units[i].Sampler, key.Projective[i] = view.Key, c.isProjective(i)
			f.uniforms.Units[i] = fixed.UnitUniforms{View: view.Addr(), Color: env.color, LODBias: env.lodBias}
			s.FragmentInputs.Resources = append(s.FragmentInputs.Resources, view)
		}
	}
	if f.FragmentStage == nil || key != f.key {
		f.FragmentStage = key.Stage()
		f.key, s.FragmentShader, s.FragmentInputs.Uniforms = key, f.Shader, f.Uniforms(&f.uniforms)
		s.Changed |= raster.ShadersChanged
		update(c, &c.draw.varyings, f.Shader.Reads(), dirtyVaryings)
	}
	s.Changed |= raster.FragmentInputsChanged
	return nil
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
