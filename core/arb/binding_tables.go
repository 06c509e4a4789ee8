package arb

import (
	"slices"

	"glint/core/fixed"
	"glint/core/program"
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
var registerBindings = [NumTargets][]binding{
	Vertex: {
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
	Fragment: {
		{pattern: "fragment.color{,.primary}", register: attribute(shader.Color0)},
		{pattern: "fragment.color.secondary", register: attribute(shader.Color1)},
		{pattern: "fragment.texcoord{,[]}", register: attribute(shader.TexCoord0), count: fixed.MaxUnits},
		{pattern: "fragment.fogcoord", register: attribute(shader.FogCoord)},
		{pattern: "fragment.position", register: attribute(positionAttribute)},
		{pattern: "result.color{,[]}", register: result(0), count: shader.MaxDrawBuffers},
		{pattern: "result.depth", register: result(depthResult)},
	},
}

func bindingsOf(target Target) []binding {
	return slices.Concat(registerBindings[target], lightingBindings(), matrixBindings(), ownStateBindings(target), []binding{
		{pattern: "program.env[]", count: MaxEnvParameters, ranged: true,
			value: func(i int) parameter { return programParameter(target, false, i) }},
		{pattern: "program.local[]", count: MaxLocalParameters, ranged: true,
			value: func(i int) parameter { return programParameter(target, true, i) }},
		{pattern: "state.fog.color", value: vector(fogColorName)},
		{pattern: "state.fog.params", value: fogParameters},
	})
}

const fogColorName = "gl_Fog.color"

var fogParameters = scalars("gl_Fog.", "density", "start", "end", "scale")

// vector returns the values of state that has four components.
func vector(name string) func(int) parameter {
	return func(index int) parameter { return stateVector(name, index, 0) }
}

// scalars returns the vectors that are made of a structure's fields, and then of (0, 0, 0, 1).
func scalars(structure string, fields ...string) func(int) parameter {
	return func(index int) parameter {
		v := constants(0, 0, 0, 1)
		for i, field := range fields {
			v[i] = component{name: structure + field, index: index}
		}
		return v
	}
}

const light = "gl_LightSource."

func spotDirection(index int) parameter {
	v := stateVector(light+"spotDirection", index, 0)
	v[3] = component{name: light + "spotCosCutoff", index: index}
	return v
}

// lightingBindings are tables X.3.2 and X.3.3 of ARB_vertex_program.
func lightingBindings() []binding {
	const n = fixed.MaxLights
	rows := []binding{
		{pattern: "state.light[].position", count: n, value: vector(light + "position")},
		{pattern: "state.light[].attenuation", count: n,
			value: scalars(light, "constantAttenuation", "linearAttenuation", "quadraticAttenuation", "spotExponent")},
		{pattern: "state.light[].spot.direction", count: n, value: spotDirection},
		{pattern: "state.light[].half", count: n, value: vector(light + "halfVector")},
		{pattern: "state.lightmodel.ambient", value: vector("gl_LightModel.ambient")},
	}
	colors := []string{"ambient", "diffuse", "specular"}
	for _, color := range colors {
		rows = append(rows, binding{pattern: "state.light[]." + color, count: n, value: vector(light + color)})
	}
	for face, side := range map[string]string{"{,.front}.": "gl_Front", ".back.": "gl_Back"} {
		material := side + "Material."
		rows = append(rows,
			binding{pattern: "state.material" + face + "emission", value: vector(material + "emission")},
			binding{pattern: "state.material" + face + "shininess", value: scalars(material, "shininess")},
			binding{pattern: "state.lightmodel" + face + "scenecolor", value: vector(side + "LightModelProduct.sceneColor")})
		for _, color := range colors {
			rows = append(rows,
				binding{pattern: "state.material" + face + color, value: vector(material + color)},
				binding{pattern: "state.lightprod[]" + face + color, count: n, value: vector(side + "LightProduct." + color)})
		}
	}
	return rows
}

// matrixBindings are table X.3.8 of ARB_vertex_program.
func matrixBindings() (rows []binding) {
	// State is stored by columns, so a matrix's rows are the vectors of its transpose.
	forms := map[string]string{"": "Transpose", ".transpose": "", ".inverse": "InverseTranspose", ".invtrans": "Inverse"}
	for _, m := range []struct {
		pattern, name string
		count         int
	}{
		{"modelview{,[]}", modelviewMatrix, 1},
		{"projection", "gl_ProjectionMatrix", 1},
		{"mvp", mvpMatrix, 1},
		{"texture{,[]}", "gl_TextureMatrix", fixed.MaxUnits},
		{"program[]", program.MatrixVariable, MaxMatrices},
	} {
		for modifier, form := range forms {
			rows = append(rows, binding{pattern: "state.matrix." + m.pattern + modifier, count: m.count,
				row: func(index, row int) parameter { return stateVector(m.name+form, index, row) }})
		}
	}
	return rows
}

const modelviewMatrix, mvpMatrix = "gl_ModelViewMatrix", "gl_ModelViewProjectionMatrix"

// ownStateBindings are the state that only one of the languages can read.
func ownStateBindings(target Target) []binding {
	if target == Fragment {
		return []binding{
			{pattern: "state.texenv{,[]}.color", count: fixed.MaxUnits, value: vector("gl_TextureEnvColor")},
			{pattern: "state.depth.range", value: scalars("gl_DepthRange.", "near", "far", "diff")},
		}
	}
	rows := []binding{
		{pattern: "state.clip[].plane", count: shader.MaxClipPlanes, value: vector("gl_ClipPlane")},
		{pattern: "state.point.size", value: scalars("gl_Point.", "size", "sizeMin", "sizeMax", "fadeThresholdSize")},
		{pattern: "state.point.attenuation",
			value: scalars("gl_Point.distance", "ConstantAttenuation", "LinearAttenuation", "QuadraticAttenuation")},
	}
	for coord, suffix := range map[string]string{"s": "S", "t": "T", "r": "R", "q": "Q"} {
		rows = append(rows,
			binding{pattern: "state.texgen{,[]}.eye." + coord, count: fixed.MaxUnits, value: vector("gl_EyePlane" + suffix)},
			binding{pattern: "state.texgen{,[]}.object." + coord, count: fixed.MaxUnits, value: vector("gl_ObjectPlane" + suffix)})
	}
	return rows
}
