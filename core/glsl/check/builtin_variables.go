package check

import (
	"fmt"
	"slices"

	"glint/core/fixed"
	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
	"glint/core/texture"
)

// A builtin is a row of the tables of built-in variables (GLSL 1.20, chapter 7).
type builtin struct {
	name      string
	t         *types.Type
	qualifier tree.Qualifier
	stages    shader.StageSet
	needs     dialect.Feature
	tree.Builtin
	value int // of a constant

	redeclaredWith dialect.Feature // if set, it lets a shader declare the variable again, with qualifiers
}

var (
	vec2, vec3, vec4 = types.Vector(types.FloatKind, 2), types.Vector(types.FloatKind, 3), types.Vector(types.FloatKind, 4)
	mat3, mat4       = types.Matrix(3, 3), types.Matrix(4, 4)
)

func builtinRows() []builtin {
	return slices.Concat(specialVariables(), conventionalAttributes(), conventionalVaryings(), builtinConstants(), stateUniforms())
}

// specialVariables connect a stage with fixed function (GLSL 1.20, 7.1 and 7.2). Those that are declared as
// varyings have the same rules for reading and writing, and may be made invariant.
func specialVariables() []builtin {
	row := func(name string, t *types.Type, q tree.Qualifier, stages shader.StageSet, needs dialect.Feature, role tree.Role) builtin {
		return builtin{name: name, t: t, qualifier: q, stages: stages, needs: needs, Builtin: tree.Builtin{Role: role}}
	}
	fragCoord := row("gl_FragCoord", vec4, tree.Varying, shader.FragmentOnly, dialect.Core, tree.FragCoord)
	fragCoord.redeclaredWith = dialect.CoordConventions
	return []builtin{
		row("gl_InstanceIDARB", types.Int, tree.Attribute, shader.VertexOnly, dialect.InstanceIDARB, tree.InstanceID),
		row("gl_InstanceID", types.Int, tree.Attribute, shader.VertexOnly, dialect.InstanceID, tree.InstanceID),
		row("gl_Position", vec4, tree.Varying, shader.VertexOnly, dialect.Core, tree.Position),
		row("gl_PointSize", types.Float, tree.Varying, shader.VertexOnly, dialect.Core, tree.PointSize),
		row("gl_ClipVertex", vec4, tree.Varying, shader.VertexOnly, dialect.FixedFunctionVariables, tree.ClipVertex),
		fragCoord,
		row("gl_FrontFacing", types.Bool, tree.Varying, shader.FragmentOnly, dialect.Core, tree.FrontFacing),
		row("gl_PointCoord", vec2, tree.Varying, shader.FragmentOnly, dialect.Core, tree.PointCoord),
		row("gl_FragColor", vec4, tree.Plain, shader.FragmentOnly, dialect.FragmentColorVariables, tree.FragColor),
		row("gl_FragData", types.ArrayOf(vec4, shader.MaxDrawBuffers), tree.Plain, shader.FragmentOnly, dialect.FragmentColorVariables, tree.FragData),
		row("gl_FragDepth", types.Float, tree.Plain, shader.FragmentOnly, dialect.Core, tree.FragDepth),
	}
}

// conventionalAttributes are those of GLSL 1.20, 7.3.
func conventionalAttributes() []builtin {
	row := func(name string, t *types.Type, a fixed.Attrib) builtin {
		return builtin{
			name: name, t: t, qualifier: tree.Attribute, stages: shader.VertexOnly, needs: dialect.FixedFunctionVariables,
			Builtin: tree.Builtin{Role: tree.ConventionalAttribute, Attrib: a},
		}
	}
	rows := []builtin{
		row("gl_Vertex", vec4, fixed.Position),
		row("gl_Normal", vec3, fixed.Normal),
		row("gl_Color", vec4, fixed.Color),
		row("gl_SecondaryColor", vec4, fixed.SecondaryColor),
		row("gl_FogCoord", types.Float, fixed.FogCoord),
	}
	for unit := range fixed.MaxUnits {
		rows = append(rows, row(fmt.Sprint("gl_MultiTexCoord", unit), vec4, fixed.TexCoord(unit)))
	}
	return rows
}

// conventionalVaryings are those of GLSL 1.20, 7.6.
func conventionalVaryings() []builtin {
	row := func(name string, t *types.Type, stages shader.StageSet, slot shader.Slot) builtin {
		return builtin{
			name: name, t: t, qualifier: tree.Varying, stages: stages, needs: dialect.FixedFunctionVariables,
			Builtin: tree.Builtin{Role: tree.ConventionalVarying, Slot: slot},
		}
	}
	color := func(name string, stages shader.StageSet, slot shader.Slot) builtin {
		b := row(name, vec4, stages, slot)
		b.redeclaredWith = dialect.InterpolationQualifiers
		return b
	}
	texCoords := row("gl_TexCoord", types.ArrayOf(vec4, 0), shader.AllStages, shader.TexCoord0)
	texCoords.MaxLen, texCoords.MaxLenName = fixed.MaxUnits, "gl_MaxTextureCoords"
	return []builtin{
		color("gl_FrontColor", shader.VertexOnly, shader.Color0),
		color("gl_FrontSecondaryColor", shader.VertexOnly, shader.Color1),
		color("gl_BackColor", shader.VertexOnly, shader.BackColor0),
		color("gl_BackSecondaryColor", shader.VertexOnly, shader.BackColor1),
		color("gl_Color", shader.FragmentOnly, shader.Color0),
		color("gl_SecondaryColor", shader.FragmentOnly, shader.Color1),
		row("gl_FogFragCoord", types.Float, shader.AllStages, shader.FogCoord),
		texCoords,
	}
}

// builtinConstants are those of GLSL 1.20, 7.4.
func builtinConstants() []builtin {
	row := func(name string, needs dialect.Feature, value int) builtin {
		return builtin{
			name: name, t: types.Int, qualifier: tree.Const, stages: shader.AllStages, needs: needs,
			Builtin: tree.Builtin{Role: tree.ImplementationLimit}, value: value,
		}
	}
	vertex, fragment := limits.OfStage[shader.VertexStage], limits.OfStage[shader.FragmentStage]
	return []builtin{
		row("gl_MaxLights", dialect.FixedFunctionVariables, fixed.MaxLights),
		row("gl_MaxClipPlanes", dialect.FixedFunctionVariables, shader.MaxClipPlanes),
		row("gl_MaxTextureUnits", dialect.FixedFunctionVariables, fixed.MaxUnits),
		row("gl_MaxTextureCoords", dialect.FixedFunctionVariables, fixed.MaxUnits),
		row("gl_MaxVertexAttribs", dialect.Core, limits.VertexAttribs),
		row("gl_MaxVertexUniformComponents", dialect.Core, vertex.UniformComponents),
		row("gl_MaxVaryingFloats", dialect.Core, limits.VaryingFloats),
		row("gl_MaxVaryingComponents", dialect.VaryingComponentsLimit, limits.VaryingFloats),
		row("gl_MaxVertexTextureImageUnits", dialect.Core, vertex.TextureImageUnits),
		row("gl_MaxCombinedTextureImageUnits", dialect.Core, limits.CombinedTextureImageUnits),
		row("gl_MaxTextureImageUnits", dialect.Core, fragment.TextureImageUnits),
		row("gl_MaxFragmentUniformComponents", dialect.Core, fragment.UniformComponents),
		row("gl_MaxDrawBuffers", dialect.Core, shader.MaxDrawBuffers),
		row("gl_MinProgramTexelOffset", dialect.OverloadedLookups, texture.MinOffset),
		row("gl_MaxProgramTexelOffset", dialect.OverloadedLookups, texture.MaxOffset),
	}
}
