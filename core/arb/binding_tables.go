package arb

import (
	"slices"

	"glint/core/fixed"
	"glint/core/program/state"
	"glint/core/shader"
)

// A vertex attribute's index is a fixed.Attrib. That of a fragment attribute or a vertex result is a
// shader.Slot or one of these, and that of a fragment result is a draw buffer's number or depthResult.
const (
	positionAttribute = int(shader.MaxSlots) + iota
	positionResult
	pointSizeResult
	depthResult
)

func attribute[T fixed.Attrib | shader.Slot | int](index T) register {
	return register{attributeFile, int(index)}
}
func result[T shader.Slot | int](index T) register { return register{resultFile, int(index)} }

// registerBindings are tables X.2 and X.4 of ARB_vertex_program, and X.1 and X.3 of ARB_fragment_program.
var registerBindings = [shader.NumStages][]binding{
	shader.VertexStage: {
		{pattern: "vertex.position", register: attribute(fixed.Position)},
		{pattern: "vertex.normal", register: attribute(fixed.Normal)},
		{pattern: "vertex.color{,.primary}", register: attribute(fixed.Color)},
		{pattern: "vertex.color.secondary", register: attribute(fixed.SecondaryColor)},
		{pattern: "vertex.fogcoord", register: attribute(fixed.FogCoord)},
		{pattern: "vertex.texcoord{,[]}", register: attribute(fixed.TexCoord0), count: fixed.MaxUnits},
		{pattern: "vertex.attrib[]", register: attribute(fixed.Generic0), count: fixed.MaxGenerics},
		{pattern: "result.position", register: result(positionResult)},
		{pattern: "result.color{,.front}{,.primary}", register: result(shader.Color0)},
		{pattern: "result.color{,.front}.secondary", register: result(shader.Color1)},
		{pattern: "result.color.back{,.primary}", register: result(shader.BackColor0)},
		{pattern: "result.color.back.secondary", register: result(shader.BackColor1)},
		{pattern: "result.fogcoord", register: result(shader.FogCoord)},
		{pattern: "result.pointsize", register: result(pointSizeResult)},
		{pattern: "result.texcoord{,[]}", register: result(shader.TexCoord0), count: fixed.MaxUnits},
	},
	shader.FragmentStage: {
		{pattern: "fragment.color{,.primary}", register: attribute(shader.Color0)},
		{pattern: "fragment.color.secondary", register: attribute(shader.Color1)},
		{pattern: "fragment.texcoord{,[]}", register: attribute(shader.TexCoord0), count: fixed.MaxUnits},
		{pattern: "fragment.fogcoord", register: attribute(shader.FogCoord)},
		{pattern: "fragment.position", register: attribute(positionAttribute)},
		{pattern: "result.color{,[]}", register: result(0), count: shader.MaxDrawBuffers},
		{pattern: "result.depth", register: result(depthResult)},
	},
}

func bindingsOf(target shader.Stage) []binding {
	return slices.Concat(registerBindings[target], lightingBindings(), matrixBindings(), ownStateBindings(target), []binding{
		{pattern: "program.env[]", count: MaxEnvParameters, ranged: true, value: vectors(state.EnvParameters.Of(uint8(target)))},
		{pattern: "program.local[]", count: MaxLocalParameters, ranged: true, value: vectors(state.LocalParameters.Of(uint8(target)))},
		{pattern: "state.fog.color", value: fogColor},
		{pattern: "state.fog.params", value: fogParameters},
	})
}

var (
	fogColor      = vector(state.FogColor.Value())
	fogParameters = scalars(state.FogDensity.Value(), state.FogStart.Value(), state.FogEnd.Value(), state.FogScale.Value())
)

// vector binds state that has four components. The binding's index is a light, a plane or a texture unit.
func vector(value state.Value) func(int) parameter {
	return func(index int) parameter { return stateVector(value.At(index), 0) }
}

// vectors binds state that is a list of vectors. The binding's index chooses one.
func vectors(value state.Value) func(int) parameter {
	return func(index int) parameter { return stateVector(value, index) }
}

// scalars binds a vector that starts with some scalars, and has the rest of (0, 0, 0, 1).
func scalars(values ...state.Value) func(int) parameter {
	return func(index int) parameter {
		v := constants(0, 0, 0, 1)
		for i, value := range values {
			v[i] = component{Value: value.At(index)}
		}
		return v
	}
}

func spotDirection(light int) parameter {
	v := stateVector(state.SpotDirection.Value().At(light), 0)
	v[3] = component{Value: state.SpotCosCutoff.Value().At(light)}
	return v
}

// lightingBindings are tables X.3.2 and X.3.3 of ARB_vertex_program.
func lightingBindings() []binding {
	const n = fixed.MaxLights
	term := state.LightAttenuation.Of
	rows := []binding{
		{pattern: "state.light[].ambient", count: n, value: vector(state.LightAmbient.Value())},
		{pattern: "state.light[].diffuse", count: n, value: vector(state.LightDiffuse.Value())},
		{pattern: "state.light[].specular", count: n, value: vector(state.LightSpecular.Value())},
		{pattern: "state.light[].position", count: n, value: vector(state.LightPosition.Value())},
		{pattern: "state.light[].attenuation", count: n,
			value: scalars(term(state.Constant), term(state.Linear), term(state.Quadratic), state.SpotExponent.Value())},
		{pattern: "state.light[].spot.direction", count: n, value: spotDirection},
		{pattern: "state.light[].half", count: n, value: vector(state.LightHalfVector.Value())},
		{pattern: "state.lightmodel.ambient", value: vector(state.LightModelAmbient.Value())},
	}
	for i, face := range [...]string{fixed.Front: "{,.front}.", fixed.Back: ".back."} {
		side := uint8(i)
		rows = append(rows, []binding{
			{pattern: "state.material" + face + "ambient", value: vector(state.MaterialAmbient.Of(side))},
			{pattern: "state.material" + face + "diffuse", value: vector(state.MaterialDiffuse.Of(side))},
			{pattern: "state.material" + face + "specular", value: vector(state.MaterialSpecular.Of(side))},
			{pattern: "state.material" + face + "emission", value: vector(state.MaterialEmission.Of(side))},
			{pattern: "state.material" + face + "shininess", value: scalars(state.MaterialShininess.Of(side))},
			{pattern: "state.lightmodel" + face + "scenecolor", value: vector(state.SceneColor.Of(side))},
			{pattern: "state.lightprod[]" + face + "ambient", count: n, value: vector(state.AmbientProduct.Of(side))},
			{pattern: "state.lightprod[]" + face + "diffuse", count: n, value: vector(state.DiffuseProduct.Of(side))},
			{pattern: "state.lightprod[]" + face + "specular", count: n, value: vector(state.SpecularProduct.Of(side))},
		}...)
	}
	return rows
}

// matrixBindings are table X.3.8 of ARB_vertex_program.
func matrixBindings() (rows []binding) {
	// State is stored by columns, so a matrix's rows are the vectors of its transpose.
	forms := map[string]uint8{"": state.Transpose, ".transpose": state.Plain, ".inverse": state.InverseTranspose, ".invtrans": state.Inverse}
	for _, m := range []struct {
		pattern string
		item    state.Item
		count   int
	}{
		{"modelview{,[]}", state.ModelViewMatrix, 1},
		{"projection", state.ProjectionMatrix, 1},
		{"mvp", state.ModelViewProjectionMatrix, 1},
		{"texture{,[]}", state.TextureMatrix, fixed.MaxUnits},
		{"program[]", state.ProgramMatrix, MaxMatrices},
	} {
		for modifier, form := range forms {
			rows = append(rows, binding{pattern: "state.matrix." + m.pattern + modifier, count: m.count,
				row: func(index, row int) parameter { return stateVector(m.item.Of(form).At(index), row) }})
		}
	}
	return rows
}

// ownStateBindings are the state that only one of the languages can read.
func ownStateBindings(target shader.Stage) []binding {
	if target == shader.FragmentStage {
		return []binding{
			{pattern: "state.texenv{,[]}.color", count: fixed.MaxUnits, value: vector(state.TextureEnvColor.Value())},
			{pattern: "state.depth.range", value: scalars(state.DepthNear.Value(), state.DepthFar.Value(), state.DepthDiff.Value())},
		}
	}
	term := state.PointAttenuation.Of
	rows := []binding{
		{pattern: "state.clip[].plane", count: shader.MaxClipPlanes, value: vector(state.ClipPlane.Value())},
		{pattern: "state.point.size",
			value: scalars(state.PointSize.Value(), state.PointSizeMin.Value(), state.PointSizeMax.Value(), state.PointFadeThreshold.Value())},
		{pattern: "state.point.attenuation", value: scalars(term(state.Constant), term(state.Linear), term(state.Quadratic))},
	}
	for i, coordinate := range [...]string{"s", "t", "r", "q"} {
		rows = append(rows,
			binding{pattern: "state.texgen{,[]}.eye." + coordinate, count: fixed.MaxUnits, value: vector(state.EyePlane.Of(uint8(i)))},
			binding{pattern: "state.texgen{,[]}.object." + coordinate, count: fixed.MaxUnits, value: vector(state.ObjectPlane.Of(uint8(i)))})
	}
	return rows
}
