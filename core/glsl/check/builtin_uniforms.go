package check

import (
	"slices"

	"glint/core/fixed"
	"glint/core/glsl/dialect"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/program/state"
	"glint/core/shader"
)

// A stateField is a field of a built-in structure, with the state that it holds.
type stateField struct {
	name  string
	t     *types.Type
	value state.Value
}

// A stateType is the type of a built-in uniform, with the state that each field holds. A type that is no
// structure holds one value.
type stateType struct {
	t      *types.Type
	values []state.Value
}

func basicState(t *types.Type, value state.Value) stateType {
	return stateType{t, []state.Value{value}}
}

func structState(name string, fields []stateField) (s stateType) {
	var members []types.Field
	for _, f := range fields {
		members = append(members, types.Field{Name: f.name, Type: f.t})
		s.values = append(s.values, f.value)
	}
	s.t = types.NewStruct(name, members)
	return s
}

// array returns an array of the type, whose elements hold the state of each light, plane or unit.
func (s stateType) array(length int) stateType {
	return stateType{types.ArrayOf(s.t, length), s.values}
}

// of returns the same type, holding the state of one side.
func (s stateType) of(side fixed.Side) stateType {
	values := slices.Clone(s.values)
	for i := range values {
		values[i].Variant = uint8(side)
	}
	return stateType{s.t, values}
}

// uniform returns the row of a uniform of the type, in the dialects that have fixed-function state.
func (s stateType) uniform(name string) builtin {
	return builtin{
		name: name, t: s.t, qualifier: tree.Uniform, stages: shader.AllStages, needs: dialect.FixedFunctionVariables,
		Builtin: tree.Builtin{Role: tree.StateUniform, State: s.values},
	}
}

// stateUniforms are the built-in uniforms (GLSL 1.20, 7.5).
func stateUniforms() []builtin {
	depthRange := structState("gl_DepthRangeParameters", []stateField{
		{"near", types.Float, state.DepthNear.Value()},
		{"far", types.Float, state.DepthFar.Value()},
		{"diff", types.Float, state.DepthDiff.Value()},
	}).uniform("gl_DepthRange")
	depthRange.needs = dialect.Core
	return slices.Concat(matrixUniforms(), lightingUniforms(), textureUniforms(), []builtin{
		depthRange,
		basicState(vec4, state.ClipPlane.Value()).array(shader.MaxClipPlanes).uniform("gl_ClipPlane"),
		structState("gl_PointParameters", []stateField{
			{"size", types.Float, state.PointSize.Value()},
			{"sizeMin", types.Float, state.PointSizeMin.Value()},
			{"sizeMax", types.Float, state.PointSizeMax.Value()},
			{"fadeThresholdSize", types.Float, state.PointFadeThreshold.Value()},
			{"distanceConstantAttenuation", types.Float, state.PointAttenuation.Of(state.Constant)},
			{"distanceLinearAttenuation", types.Float, state.PointAttenuation.Of(state.Linear)},
			{"distanceQuadraticAttenuation", types.Float, state.PointAttenuation.Of(state.Quadratic)},
		}).uniform("gl_Point"),
		structState("gl_FogParameters", []stateField{
			{"color", vec4, state.FogColor.Value()},
			{"density", types.Float, state.FogDensity.Value()},
			{"start", types.Float, state.FogStart.Value()},
			{"end", types.Float, state.FogEnd.Value()},
			{"scale", types.Float, state.FogScale.Value()},
		}).uniform("gl_Fog"),
	})
}

func matrixUniforms() []builtin {
	rows := []builtin{
		basicState(mat3, state.NormalMatrix.Value()).uniform("gl_NormalMatrix"),
		basicState(types.Float, state.NormalScale.Value()).uniform("gl_NormalScale"),
	}
	suffixes := [...]string{state.Plain: "", state.Inverse: "Inverse", state.Transpose: "Transpose", state.InverseTranspose: "InverseTranspose"}
	for form, suffix := range suffixes {
		matrix := func(item state.Item) stateType { return basicState(mat4, item.Of(uint8(form))) }
		rows = append(rows,
			matrix(state.ModelViewMatrix).uniform("gl_ModelViewMatrix"+suffix),
			matrix(state.ProjectionMatrix).uniform("gl_ProjectionMatrix"+suffix),
			matrix(state.ModelViewProjectionMatrix).uniform("gl_ModelViewProjectionMatrix"+suffix),
			matrix(state.TextureMatrix).array(fixed.MaxUnits).uniform("gl_TextureMatrix"+suffix))
	}
	return rows
}

func lightingUniforms() []builtin {
	rows := []builtin{
		structState("gl_LightSourceParameters", []stateField{
			{"ambient", vec4, state.LightAmbient.Value()},
			{"diffuse", vec4, state.LightDiffuse.Value()},
			{"specular", vec4, state.LightSpecular.Value()},
			{"position", vec4, state.LightPosition.Value()},
			{"halfVector", vec4, state.LightHalfVector.Value()},
			{"spotDirection", vec3, state.SpotDirection.Value()},
			{"spotExponent", types.Float, state.SpotExponent.Value()},
			{"spotCutoff", types.Float, state.SpotCutoff.Value()},
			{"spotCosCutoff", types.Float, state.SpotCosCutoff.Value()},
			{"constantAttenuation", types.Float, state.LightAttenuation.Of(state.Constant)},
			{"linearAttenuation", types.Float, state.LightAttenuation.Of(state.Linear)},
			{"quadraticAttenuation", types.Float, state.LightAttenuation.Of(state.Quadratic)},
		}).array(fixed.MaxLights).uniform("gl_LightSource"),
		structState("gl_LightModelParameters", []stateField{{"ambient", vec4, state.LightModelAmbient.Value()}}).uniform("gl_LightModel"),
	}
	material := structState("gl_MaterialParameters", []stateField{
		{"emission", vec4, state.MaterialEmission.Value()},
		{"ambient", vec4, state.MaterialAmbient.Value()},
		{"diffuse", vec4, state.MaterialDiffuse.Value()},
		{"specular", vec4, state.MaterialSpecular.Value()},
		{"shininess", types.Float, state.MaterialShininess.Value()},
	})
	modelProducts := structState("gl_LightModelProducts", []stateField{{"sceneColor", vec4, state.SceneColor.Value()}})
	lightProducts := structState("gl_LightProducts", []stateField{
		{"ambient", vec4, state.AmbientProduct.Value()},
		{"diffuse", vec4, state.DiffuseProduct.Value()},
		{"specular", vec4, state.SpecularProduct.Value()},
	}).array(fixed.MaxLights)
	return append(rows,
		material.of(fixed.Front).uniform("gl_FrontMaterial"),
		material.of(fixed.Back).uniform("gl_BackMaterial"),
		modelProducts.of(fixed.Front).uniform("gl_FrontLightModelProduct"),
		modelProducts.of(fixed.Back).uniform("gl_BackLightModelProduct"),
		lightProducts.of(fixed.Front).uniform("gl_FrontLightProduct"),
		lightProducts.of(fixed.Back).uniform("gl_BackLightProduct"))
}

func textureUniforms() []builtin {
	perUnit := func(value state.Value) stateType { return basicState(vec4, value).array(fixed.MaxUnits) }
	rows := []builtin{perUnit(state.TextureEnvColor.Value()).uniform("gl_TextureEnvColor")}
	for coordinate, suffix := range [...]string{"S", "T", "R", "Q"} {
		rows = append(rows,
			perUnit(state.EyePlane.Of(uint8(coordinate))).uniform("gl_EyePlane"+suffix),
			perUnit(state.ObjectPlane.Of(uint8(coordinate))).uniform("gl_ObjectPlane"+suffix))
	}
	return rows
}
