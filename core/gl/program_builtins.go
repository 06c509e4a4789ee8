package gl

import (
	"sync"
	"unsafe"

	"glint/core/arb"
	"glint/core/drawstate"
	"glint/core/fixed"
	"glint/core/program"
)

// A builtIn is a piece of state that programs read (GLSL 1.20, 7.5, and ARB_vertex_program, 2.14.3.2).
type builtIn struct {
	inputs dirtyBits // what marks it as changed
	// read returns its value, or that of one element, until the next read. Missing words are zero.
	read func(c *Context, index int) []float32
}

// builtIns maps the names in program.State to their values.
var builtIns = sync.OnceValue(func() map[string]*builtIn {
	table := map[string]*builtIn{
		"gl_DepthRange.near": scalarState(dirtyViewport, func(c *Context, _ int) float32 { return float32(c.state.Viewport.Near) }),
		"gl_DepthRange.far":  scalarState(dirtyViewport, func(c *Context, _ int) float32 { return float32(c.state.Viewport.Far) }),
		"gl_DepthRange.diff": scalarState(dirtyViewport, func(c *Context, _ int) float32 { return float32(c.state.Viewport.Far - c.state.Viewport.Near) }),

		"gl_ClipPlane":       vectorState(dirtyTransform, func(c *Context, i int) vec4 { return c.state.Transform.ClipPlanes[i] }),
		"gl_TextureEnvColor": vectorState(dirtyTexEnv, func(c *Context, i int) vec4 { return c.fragmentColor(c.state.Units[i].Env.Color) }),

		"gl_Point.size":              scalarState(dirtyPointSize, func(c *Context, _ int) float32 { return c.state.Point.Size }),
		"gl_Point.sizeMin":           scalarState(dirtyPointSize, func(c *Context, _ int) float32 { return c.state.Point.MinSize }),
		"gl_Point.sizeMax":           scalarState(dirtyPointSize, func(c *Context, _ int) float32 { return c.state.Point.MaxSize }),
		"gl_Point.fadeThresholdSize": scalarState(dirtyPointSize, func(c *Context, _ int) float32 { return c.state.Point.FadeThreshold }),

		"gl_Fog.color":   vectorState(dirtyFog|dirtyClamping, func(c *Context, _ int) vec4 { return c.fragmentColor(c.state.Fog.Color) }),
		"gl_Fog.density": scalarState(dirtyFog, func(c *Context, _ int) float32 { return c.state.Fog.Density }),
		"gl_Fog.start":   scalarState(dirtyFog, func(c *Context, _ int) float32 { return c.state.Fog.Start }),
		"gl_Fog.end":     scalarState(dirtyFog, func(c *Context, _ int) float32 { return c.state.Fog.End }),
		"gl_Fog.scale":   scalarState(dirtyFog, func(c *Context, _ int) float32 { return c.state.Fog.Uniforms().InvRange }),

		program.VertexEnv:     envParameters.state(arb.Vertex),
		program.VertexLocal:   localParameters.state(arb.Vertex),
		program.FragmentEnv:   envParameters.state(arb.Fragment),
		program.FragmentLocal: localParameters.state(arb.Fragment),
	}
	for term, name := range attenuationTerms {
		table["gl_Point.distance"+name.point] = scalarState(dirtyPointSize, func(c *Context, _ int) float32 {
			return c.state.Point.Attenuation[term]
		})
	}
	for coord, name := range [...]string{"S", "T", "R", "Q"} {
		table["gl_EyePlane"+name] = vectorState(dirtyTexCoords, func(c *Context, i int) vec4 { return c.state.Units[i].Gen[coord].EyePlane })
		table["gl_ObjectPlane"+name] = vectorState(dirtyTexCoords, func(c *Context, i int) vec4 { return c.state.Units[i].Gen[coord].ObjectPlane })
	}
	addMatrixState(table)
	addLightState(table)
	addMaterialState(table, "gl_Front", fixed.Front)
	addMaterialState(table, "gl_Back", fixed.Back)
	return table
})

var attenuationTerms = [...]struct{ point, light string }{
	{"ConstantAttenuation", "constantAttenuation"}, {"LinearAttenuation", "linearAttenuation"}, {"QuadraticAttenuation", "quadraticAttenuation"},
}

func scalarState(inputs dirtyBits, value func(c *Context, index int) float32) *builtIn {
	return vectorState(inputs, func(c *Context, index int) vec4 { return vec4{value(c, index)} })
}

func vectorState(inputs dirtyBits, value func(c *Context, index int) vec4) *builtIn {
	return &builtIn{inputs, func(c *Context, index int) []float32 {
		*(*vec4)(c.programs.value[:]) = value(c, index)
		return c.programs.value[:4]
	}}
}

func matrixValue(inputs dirtyBits, value func(c *Context, index int) matrix) *builtIn {
	return &builtIn{inputs, func(c *Context, index int) []float32 {
		*(*matrix)(unsafe.Pointer(&c.programs.value)) = value(c, index)
		return c.programs.value[:]
	}}
}

func addMatrixState(table map[string]*builtIn) {
	add := func(name string, inputs dirtyBits, get func(c *Context, index int) matrix) {
		table[name] = matrixValue(inputs, get)
		for form, derive := range map[string]func(matrix) matrix{
			"Transpose":        func(m matrix) matrix { return m.Transpose() },
			"InverseTranspose": func(m matrix) matrix { return m.InverseTranspose() },
			"Inverse":          func(m matrix) matrix { m = m.InverseTranspose(); return m.Transpose() },
		} {
			table[name+form] = matrixValue(inputs, func(c *Context, i int) matrix { return derive(get(c, i)) })
		}
	}
	add("gl_ModelViewMatrix", dirtyMatrix, func(c *Context, _ int) matrix { return c.state.Matrices.Modelview.Top })
	add("gl_ProjectionMatrix", dirtyMatrix, func(c *Context, _ int) matrix { return c.state.Matrices.Projection.Top })
	add("gl_ModelViewProjectionMatrix", dirtyMatrix, func(c *Context, _ int) matrix {
		return c.state.Matrices.Projection.Top.Mul(&c.state.Matrices.Modelview.Top)
	})
	add("gl_TextureMatrix", dirtyTexCoords, func(c *Context, i int) matrix { return c.state.Matrices.Texture[i].Top })
	add(program.MatrixVariable, dirtyMatrix, func(c *Context, i int) matrix { return c.state.Matrices.Program[i].Top })

	table["gl_NormalMatrix"] = &builtIn{dirtyMatrix, func(c *Context, _ int) []float32 {
		words := c.programs.value[:0]
		for _, column := range c.state.Matrices.Modelview.Top.NormalMatrix() {
			words = append(words, column[:3]...)
		}
		return words
	}}
	table["gl_NormalScale"] = scalarState(dirtyMatrix, func(c *Context, _ int) float32 {
		return drawstate.NormalScale(c.state.Matrices.Modelview.Top.NormalMatrix())
	})
}

// lightColors are the colours that lights and materials both have.
var lightColors = [...]struct {
	field string
	of    func(*drawstate.Light) vec4
}{
	fixed.Ambient:  {"ambient", func(l *drawstate.Light) vec4 { return l.Ambient }},
	fixed.Diffuse:  {"diffuse", func(l *drawstate.Light) vec4 { return l.Diffuse }},
	fixed.Specular: {"specular", func(l *drawstate.Light) vec4 { return l.Specular }},
}

func addLightState(table map[string]*builtIn) {
	add := func(field string, value func(*drawstate.Light) vec4) {
		table["gl_LightSource."+field] = vectorState(dirtyLighting, func(c *Context, i int) vec4 { return value(&c.state.Lighting.Lights[i]) })
	}
	for _, color := range lightColors {
		add(color.field, color.of)
	}
	for term, name := range attenuationTerms {
		add(name.light, func(l *drawstate.Light) vec4 { return vec4{l.Attenuation[term]} })
	}
	add("position", func(l *drawstate.Light) vec4 { return l.Position })
	add("halfVector", (*drawstate.Light).HalfVector)
	add("spotDirection", func(l *drawstate.Light) vec4 { return l.SpotDirection })
	add("spotExponent", func(l *drawstate.Light) vec4 { return vec4{l.SpotExponent} })
	add("spotCutoff", func(l *drawstate.Light) vec4 { return vec4{l.SpotCutoff} })
	add("spotCosCutoff", func(l *drawstate.Light) vec4 { return vec4{l.SpotCosine()} })
	table["gl_LightModel.ambient"] = vectorState(dirtyLighting, func(c *Context, _ int) vec4 { return c.state.Lighting.Ambient })
}

func addMaterialState(table map[string]*builtIn, prefix string, side fixed.Side) {
	material := func(c *Context, p fixed.Property) vec4 {
		if c.state.TrackedMaterials().Has(fixed.Material(side, p)) {
			return c.state.Current[fixed.Color]
		}
		return *c.state.Material(side, p)
	}
	for p, field := range [...]string{
		fixed.Ambient: "ambient", fixed.Diffuse: "diffuse", fixed.Specular: "specular", fixed.Emission: "emission", fixed.Shininess: "shininess",
	} {
		table[prefix+"Material."+field] = vectorState(dirtyMaterial, func(c *Context, _ int) vec4 { return material(c, fixed.Property(p)) })
	}
	// As in the lighting equation, alpha comes from the material alone.
	for p, color := range lightColors {
		table[prefix+"LightProduct."+color.field] = vectorState(dirtyMaterial, func(c *Context, i int) vec4 {
			l, m := color.of(&c.state.Lighting.Lights[i]), material(c, fixed.Property(p))
			return vec4{l[0] * m[0], l[1] * m[1], l[2] * m[2], m[3]}
		})
	}
	table[prefix+"LightModelProduct.sceneColor"] = vectorState(dirtyMaterial, func(c *Context, _ int) vec4 {
		color, ambient := material(c, fixed.Emission), material(c, fixed.Ambient)
		for i := range 3 {
			color[i] += float32(ambient[i] * c.state.Lighting.Ambient[i])
		}
		color[3] = material(c, fixed.Diffuse)[3]
		return color
	})
}
