package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/scene"
	"glint/core/shader"
)

// fixedFragmentStage is the fixed-function fragment stage for the context's state. Its key is large, so
// it is changed in place, a part at a time.
type fixedFragmentStage struct {
	stage    *fixed.FragmentStage // for the key; nil if the scene has yet to be given it
	key      fixed.FragmentKey
	uniforms fixed.FragmentUniforms
}

// setKey stores a part of the key. If that is a change, the stage has to be looked up again.
func setKey[T comparable](f *fixedFragmentStage, part *T, value T) {
	if *part != value {
		*part, f.stage = value, nil
	}
}

const fixedFragmentInputs = dirtyStages | dirtyProjective | DirtyTexture | DirtyTexEnv | DirtyTexCoords | DirtyLighting | DirtyFog

func (d *Draw) updateFixedFragment(Dirty) (outputs Dirty, err error) {
	if d.HasProgram(shader.FragmentStage) {
		return 0, nil
	}
	f, inputs := &d.fragment, &d.Scene.FragmentInputs
	setKey(f, &f.key.ColorSum, d.sumsColors())
	setKey(f, &f.key.Unclamped, !d.clampsFragmentColor())
	fogMode, fogSource := enum.Enum(0), fixed.FogSource(0)
	if fog := &d.state.Fog; fog.Enabled {
		fogMode, fogSource, f.uniforms.Fog = fog.Mode, d.FogSource(), fog.Uniforms()
	}
	setKey(f, &f.key.Fog, fogMode)
	setKey(f, &f.key.FogSource, fogSource)

	inputs.Resources = inputs.Resources[:0]
	enabled := d.bindings.EnabledUnits()
	for unit := range fixed.MaxUnits {
		if wasOff := f.key.Units[unit].Mode == 0; wasOff && enabled>>unit&1 == 0 {
			continue
		}
		if err := d.updateUnit(unit); err != nil {
			return 0, err
		}
	}

	if f.stage == nil {
		f.stage = f.key.Stage()
		inputs.Uniforms = f.stage.Uniforms(&f.uniforms)
		outputs = d.setFragmentShader(f.stage.Shader)
	}
	d.Scene.Changed |= scene.FragmentInputsChanged
	return outputs, nil
}

// updateUnit brings a texture unit's part of the key and of the inputs up to date.
func (d *Draw) updateUnit(unit int) error {
	f, inputs := &d.fragment, &d.Scene.FragmentInputs
	descriptor, base, err := d.bindings.UnitTexture(unit)
	if descriptor == nil {
		setKey(f, &f.key.Units[unit], fixed.Unit{})
		setKey(f, &f.key.Projective[unit], false)
		return err
	}
	env, u := &d.state.Units[unit].Env, &f.uniforms.Units[unit]
	var environment fixed.Environment
	env.describe(&environment, base)
	setKey(f, &f.key.Units[unit].Environment, environment)
	setKey(f, &f.key.Units[unit].Sampler, descriptor.Key)
	setKey(f, &f.key.Projective[unit], d.isProjective(unit))
	u.Descriptor, u.Color, u.LODBias = descriptor.Addr(), env.Color, env.LODBias
	inputs.Resources = append(inputs.Resources, descriptor)
	return nil
}

// sumsColors reports whether the secondary colour is added (GL 2.1, 3.9). Lighting makes it black unless
// it holds the highlights.
func (d *Draw) sumsColors() bool {
	if l := &d.state.Lighting; l.Enabled && !d.HasProgram(shader.VertexStage) {
		return l.ColorControl == enum.SEPARATE_SPECULAR_COLOR
	}
	return d.state.Fog.ColorSum
}

// isProjective reports whether a unit's q may be other than 1.
func (d *Draw) isProjective(unit int) bool {
	return d.HasProgram(shader.VertexStage) || d.vertices.projective.Has(fixed.TexCoord(unit)) || d.state.Units[unit].Gen[3].Enabled ||
		d.state.Matrices.Texture[unit].Top.Kind() == fixed.GeneralMatrix
}
