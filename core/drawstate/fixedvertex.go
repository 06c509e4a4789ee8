package drawstate

import (
	"glint/core/fixed"
	"glint/core/scene"
	"glint/core/shader"
)

// fixedVertexStage is the fixed-function vertex stage for the context's state.
type fixedVertexStage struct {
	stage    *fixed.VertexStage // for the key; nil if the scene has yet to be given it
	key      fixed.VertexKey
	uniforms fixed.VertexUniforms
}

// fixedVertexKeyInputs leaves out the matrices, which often change alone and never change the key.
const fixedVertexKeyInputs = dirtyStages | dirtyVaryings | dirtyMatte | DirtyCaptured |
	DirtyLighting | DirtyTransform | DirtyTexCoords | DirtyFog

func (d *Draw) updateFixedVertex(changed Dirty) (Dirty, error) {
	if d.HasProgram(shader.VertexStage) {
		return 0, nil
	}
	v := &d.vertex
	if changed&fixedVertexKeyInputs != 0 {
		if key := d.describeVertexStage(&v.uniforms); v.stage == nil || key != v.key {
			v.key, v.stage = key, key.Stage()
			d.setVertexShader(v.stage.Shader, v.stage.Reads)
			d.Scene.VertexInputs.Uniforms = v.stage.Uniforms(&v.uniforms)
		}
	}
	modelview := &d.state.Matrices.Modelview.Top
	v.uniforms.ModelviewProjection = d.state.Matrices.Projection.Top.Mul(modelview)
	if v.stage.UsesEye {
		v.uniforms.Modelview, v.uniforms.Normal = *modelview, d.state.normalMatrix()
	}
	d.Scene.Changed |= scene.VertexInputsChanged
	return dirtyClipMatrix, nil
}

// describeVertexStage returns the stage's key, and fills in the uniforms that depend on neither the
// modelview nor the projection matrix.
func (d *Draw) describeVertexStage(u *fixed.VertexUniforms) fixed.VertexKey {
	s := d.state
	key := fixed.VertexKey{
		Outputs: d.varyings | s.Captured, Lighting: d.describeLighting(&u.Lighting),
		ClipPlanes: s.Transform.Clipping, FogSource: d.FogSource(), Normalize: s.Transform.Normalize,
		Attenuate: s.Point.Attenuation != noAttenuation, EdgeFlags: s.Polygon.UsesEdgeFlags(),
		Unclamped: !d.clampsVertexColor(),
	}
	u.ClipPlanes, u.Point = s.Transform.ClipPlanes, s.Point.uniforms()
	for unit := range fixed.MaxUnits {
		if key.Outputs.Has(fixed.TexSlot(unit)) {
			s.describeTexCoords(unit, &key.Units[unit], &u.Units[unit])
		}
	}
	return key
}
