package lower

import (
	"glint/core/fixed"
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
	"glint/core/shader"
	"glint/core/texture"
)

// Conventional gives the attribute that each built-in input of a vertex shader is (GLSL 1.20, 7.3).
var Conventional = map[string]fixed.Attrib{
	"gl_Vertex": fixed.Position, "gl_Normal": fixed.Normal, "gl_FogCoord": fixed.FogCoord,
	"gl_Color": fixed.Color, "gl_SecondaryColor": fixed.SecondaryColor,
	"gl_MultiTexCoord0": fixed.TexCoord(0), "gl_MultiTexCoord1": fixed.TexCoord(1),
	"gl_MultiTexCoord2": fixed.TexCoord(2), "gl_MultiTexCoord3": fixed.TexCoord(3),
	"gl_MultiTexCoord4": fixed.TexCoord(4), "gl_MultiTexCoord5": fixed.TexCoord(5),
	"gl_MultiTexCoord6": fixed.TexCoord(6), "gl_MultiTexCoord7": fixed.TexCoord(7),
}

// builtinSlots gives the first slot of each built-in varying of either stage (GLSL 1.20, 7.6).
var builtinSlots = map[string]shader.Slot{
	"gl_FrontColor": shader.Color0, "gl_FrontSecondaryColor": shader.Color1,
	"gl_BackColor": shader.BackColor0, "gl_BackSecondaryColor": shader.BackColor1,
	"gl_Color": shader.Color0, "gl_SecondaryColor": shader.Color1,
	"gl_FogFragCoord": shader.FogCoord, "gl_TexCoord": shader.TexCoord0,
}

// route calls visit for each word of a varying that passes between the stages, with where it does.
func (s *Stage) route(v *tree.Variable, visit func(word int, slot shader.Slot, component int)) {
	if first, isBuiltin := builtinSlots[v.Name]; isBuiltin {
		for word := range v.Type.Words {
			visit(word, first+shader.Slot(word/4), word%4)
		}
	}
	for word, component := range s.Varyings[v.Name] {
		if component != Unused {
			visit(word, shader.Generic0+shader.Slot(component/4), component%4)
		}
	}
}

// Inputs supplies a vertex's attributes.
type Inputs struct {
	Conventional func(fixed.Attrib) ir.Vec4
	Generic      func(location int) ir.Vec4
}

// BuildVertex writes a vertex stage whose storage is at v.Uniforms, given a key for each sampler.
// It sets the position, and the point size and varyings that the shader writes, none of them clamped.
// It returns gl_ClipVertex, which is not Valid unless the shader writes it.
func (s *Stage) BuildVertex(v *shader.Vertex, in Inputs, keys []texture.Key) (clipVertex ir.Vec4) {
	l := newLowerer(s, v.B, v.Uniforms)
	l.sample = func(sampler int, request texture.Lookup) ir.Vec4 { return l.texel(sampler, keys, request).Vec4() }
	l.run(func(global *tree.Variable) operation.Value { return l.vertexInput(global, in) })
	l.outputs(func(global *tree.Variable, value operation.Value) {
		switch global.Name {
		case "gl_Position":
			v.Position = ir.Vec4(value)
		case "gl_PointSize":
			v.PointSize = value[0]
		case "gl_ClipVertex":
			clipVertex = ir.Vec4(value)
		}
		s.route(global, func(word int, slot shader.Slot, component int) {
			if !v.Varyings[slot][0].Valid() {
				v.Varyings[slot] = v.B.Vec4(0, 0, 0, 1)
			}
			v.Varyings[slot][component] = value[word]
		})
	})
	return clipVertex
}

// vertexInput returns the value that a global starts with. For a built-in output that is (0, 0, 0, 1),
// so that writing two texture coordinates is enough.
func (l *lowerer) vertexInput(v *tree.Variable, in Inputs) (value operation.Value) {
	switch {
	case v.Qualifier == tree.Attribute && v.Builtin:
		attribute := in.Conventional(Conventional[v.Name])
		return attribute[:v.Type.Words]
	case v.Qualifier == tree.Attribute:
		for column := range v.Type.Columns {
			attribute := in.Generic(l.Locations[v] + column)
			value = append(value, attribute[:v.Type.Rows]...)
		}
	case v.Builtin:
		for word := range v.Type.Words {
			value = append(value, l.b.Vec4(0, 0, 0, 1)[word%4])
		}
	}
	return value
}
