package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/scene"
)

// vertexStage is the fixed-function vertex stage for the context's state.
type vertexStage struct {
	*fixed.VertexStage
	key      fixed.VertexKey
	uniforms fixed.VertexUniforms
}

const (
	vertexKeyInputs   = dirtyVaryings | dirtyLighting | dirtyTransform | dirtyTexCoords | dirtyFog
	vertexStageInputs = vertexKeyInputs | dirtyMatrix
)

func (c *Context) validateVertexStage() {
	v, s := &c.draw.vertex, &c.draw.raster
	if c.dirty&vertexKeyInputs != 0 {
		if key := c.describeVertices(&v.uniforms); v.VertexStage == nil || key != v.key {
			v.VertexStage = key.Stage()
			v.key, s.VertexShader, s.VertexInputs.Uniforms = key, v.Shader, v.Uniforms(&v.uniforms)
			s.Changed |= scene.ShadersChanged
		}
	}
	modelview := &c.matrices.modelview.top
	v.uniforms.ModelviewProjection = c.matrices.projection.top.Mul(modelview)
	if v.UsesEye {
		v.uniforms.Modelview, v.uniforms.Normal = *modelview, c.normalMatrix()
	}
	s.Changed |= scene.VertexInputsChanged
}

// isAffine reports whether every vertex gets a clip w of 1, as in most 2D drawing.
func (c *Context) isAffine() bool {
	m := &c.draw.vertex.uniforms.ModelviewProjection
	return c.programs.vertex == nil && !c.draw.projective.Has(fixed.Position) && m[2][3] == 0 && m[3][3] == 1 && m[0][3] == 0 && m[1][3] == 0
}

// describeVertices returns the stage's key, and fills in the uniforms that depend on no matrix but those
// for textures.
func (c *Context) describeVertices(u *fixed.VertexUniforms) fixed.VertexKey {
	key := fixed.VertexKey{
		Outputs: c.draw.varyings | c.draw.captured, Lighting: c.describeLighting(&u.Lighting),
		ClipPlanes: c.transform.clipping, FogSource: c.fogSource(), Normalize: c.transform.normalize,
		Attenuate: c.point.attenuation != noAttenuation, EdgeFlags: c.polygon.modes != filled,
		Unclamped: !c.clampsVertexColor(),
	}
	u.ClipPlanes, u.Point = c.transform.clipPlanes, c.point.uniforms()
	for unit := range maxTextureUnits {
		if key.Outputs.Has(fixed.TexSlot(unit)) {
			c.describeTexCoords(unit, &key.Units[unit], &u.Units[unit])
		}
	}
	return key
}

// normalMatrix returns the matrix that takes normals to eye coordinates, and rescales them (GL 2.1, 2.11.3).
func (c *Context) normalMatrix() [3]vec4 {
	m := c.matrices.modelview.top.NormalMatrix()
	if c.transform.rescale {
		scale := normalScale(m)
		for i := range m {
			m[i] = fixed.Scale(m[i], scale)
		}
	}
	return m
}

// normalScale returns the factor that undoes a normal matrix's scaling.
func normalScale(m [3]vec4) float32 {
	if square := fixed.Dot(m[2], m[2]); square != 0 {
		return float32(1 / math.Sqrt(float64(square)))
	}
	return 1
}

// describeLighting returns the key for lighting, and fills in its uniforms.
func (c *Context) describeLighting(u *fixed.LightingUniforms) fixed.Lighting {
	l := &c.lighting
	if !l.enabled {
		return fixed.Lighting{}
	}
	key := fixed.Lighting{
		Enabled: true, LocalViewer: l.localViewer, TwoSide: l.twoSide, Tracked: c.trackedMaterials(),
		SeparateSpecular: l.colorControl == enum.SEPARATE_SPECULAR_COLOR,
	}
	key.Matte = c.draw.matte && key.Tracked&specularAttribs == 0
	u.SceneAmbient = l.ambient
	for i := range l.lights {
		if l.lights[i].enabled {
			key.Lights[i] = l.lights[i].describe(&u.Lights[i])
		}
	}
	return key
}

// describe returns the terms that a light has, and fills in its uniforms.
func (l *light) describe(u *fixed.LightUniforms) fixed.LightTerms {
	terms := fixed.LightOn
	u.Ambient, u.Diffuse, u.Specular = l.ambient, l.diffuse, l.specular
	if xyz(l.specular) != (vec4{}) {
		terms |= fixed.LightSpecular
	}
	if w := l.position[3]; w == 0 {
		u.Position = fixed.Normalize(l.position)
	} else {
		terms |= fixed.LightPositional
		u.Position = fixed.Scale(l.position, 1/w)
		if u.Attenuation = l.attenuation; l.attenuation != [3]float32{1} {
			terms |= fixed.LightAttenuated
		}
	}
	if l.spotCutoff != noSpot {
		terms |= fixed.LightSpot
		u.SpotDirection, u.SpotExponent = fixed.Normalize(l.spotDirection), l.spotExponent
		u.SpotCosine = l.spotCosine()
	}
	return terms
}

// spotCosine returns the cosine of the cut-off angle, which is exactly 0 at 90°.
func (l *light) spotCosine() float32 {
	return float32(math.Sin(float64(90-l.spotCutoff) * (math.Pi / 180)))
}
