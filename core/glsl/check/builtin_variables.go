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

	perVertex      bool            // it is an output in the block gl_PerVertex, and so a member of gl_in too
	redeclaredWith dialect.Feature // if set, it lets a shader declare the variable again, with qualifiers
}

var (
	vec2, vec3, vec4 = types.Vector(types.FloatKind, 2), types.Vector(types.FloatKind, 3), types.Vector(types.FloatKind, 4)
	mat3, mat4       = types.Matrix(3, 3), types.Matrix(4, 4)
)

func builtinRows() []builtin {
	return slices.Concat(specialVariables(), conventionalAttributes(), conventionalVaryings(), builtinConstants(), stateUniforms())
}

// vertexStages are those whose outputs are vertices.
const vertexStages = shader.VertexOnly | shader.GeometryOnly

// specialVariables connect a stage with fixed function (GLSL 1.50, 7.1 and 7.2). Those that are declared as
// varyings have the same rules for reading and writing, and may be made invariant.
func specialVariables() []builtin {
	row := func(name string, t *types.Type, q tree.Qualifier, stages shader.StageSet, needs dialect.Feature, role tree.Role) builtin {
		return builtin{name: name, t: t, qualifier: q, stages: stages, needs: needs, Builtin: tree.Builtin{Role: role}}
	}
	secondary := func(name string, t *types.Type, role tree.Role) builtin {
		b := row(name, t, tree.Plain, shader.FragmentOnly, dialect.SecondaryColorVariables, role)
		b.Secondary = true
		return b
	}
	fragCoord := row("gl_FragCoord", vec4, tree.VaryingIn, shader.FragmentOnly, dialect.Core, tree.FragCoord)
	fragCoord.redeclaredWith = dialect.CoordConventions
	clipDistance := row("gl_ClipDistance", types.ArrayOf(types.Float, 0), tree.VaryingIn, shader.FragmentOnly, dialect.ClipDistances, tree.ClipDistance)
	clipDistance.Slot, clipDistance.MaxLen, clipDistance.MaxLenName = shader.ClipDistance0, shader.MaxClipPlanes, "gl_MaxClipDistances"
	primitiveID := row("gl_PrimitiveID", types.Int, tree.VaryingIn, shader.FragmentOnly, dialect.PrimitiveID, tree.PrimitiveID)
	primitiveID.Slot = shader.PrimitiveID
	primitiveIDOut := primitiveID
	primitiveIDOut.qualifier, primitiveIDOut.stages = tree.VaryingOut, shader.GeometryOnly
	return []builtin{
		row("gl_VertexID", types.Int, tree.Attribute, shader.VertexOnly, dialect.VertexID, tree.VertexID),
		row("gl_InstanceIDARB", types.Int, tree.Attribute, shader.VertexOnly, dialect.InstanceIDARB, tree.InstanceID),
		row("gl_InstanceID", types.Int, tree.Attribute, shader.VertexOnly, dialect.InstanceID, tree.InstanceID),
		row("gl_InstanceIDEXT", types.Int, tree.Attribute, shader.VertexOnly, dialect.InstanceIDEXT, tree.InstanceID),
		vertexOutput(builtin{name: "gl_Position", t: vec4, Builtin: tree.Builtin{Role: tree.Position}}),
		vertexOutput(builtin{name: "gl_PointSize", t: types.Float, Builtin: tree.Builtin{Role: tree.PointSize}}),
		vertexOutput(builtin{name: "gl_ClipVertex", t: vec4, needs: dialect.FixedFunctionVariables, Builtin: tree.Builtin{Role: tree.ClipVertex}}),
		vertexOutput(clipDistance),
		row("gl_PrimitiveIDIn", types.Int, tree.VaryingIn, shader.GeometryOnly, dialect.Core, tree.PrimitiveIDIn),
		primitiveIDOut,
		row("gl_Layer", types.Int, tree.VaryingOut, shader.GeometryOnly, dialect.Core, tree.Layer),
		fragCoord,
		clipDistance,
		primitiveID,
		row("gl_FrontFacing", types.Bool, tree.VaryingIn, shader.FragmentOnly, dialect.Core, tree.FrontFacing),
		row("gl_PointCoord", vec2, tree.VaryingIn, shader.FragmentOnly, dialect.Core, tree.PointCoord),
		row("gl_FragColor", vec4, tree.Plain, shader.FragmentOnly, dialect.FragmentColorVariables, tree.FragColor),
		row("gl_FragData", types.ArrayOf(vec4, shader.MaxDrawBuffers), tree.Plain, shader.FragmentOnly, dialect.FragmentColorVariables, tree.FragData),
		row("gl_FragDepth", types.Float, tree.Plain, shader.FragmentOnly, dialect.FragDepth, tree.FragDepth),
		row("gl_FragDepthEXT", types.Float, tree.Plain, shader.FragmentOnly, dialect.FragDepthEXT, tree.FragDepth),
		secondary("gl_SecondaryFragColorEXT", vec4, tree.FragColor),
		secondary("gl_SecondaryFragDataEXT", types.ArrayOf(vec4, limits.DualSourceDrawBuffers), tree.FragData),
	}
}

// vertexOutput returns a row as that of a member of gl_PerVertex.
func vertexOutput(row builtin) builtin {
	row.qualifier, row.stages, row.perVertex = tree.VaryingOut, vertexStages, true
	return row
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
	input := func(name string, t *types.Type, slot shader.Slot) builtin {
		return builtin{
			name: name, t: t, qualifier: tree.VaryingIn, stages: shader.FragmentOnly, needs: dialect.FixedFunctionVariables,
			Builtin: tree.Builtin{Role: tree.ConventionalVarying, Slot: slot},
		}
	}
	color := func(name string, slot shader.Slot) builtin {
		b := input(name, vec4, slot)
		b.redeclaredWith = dialect.RedeclaredColors
		return b
	}
	fogCoord, texCoords := input("gl_FogFragCoord", types.Float, shader.FogCoord), input("gl_TexCoord", types.ArrayOf(vec4, 0), shader.TexCoord0)
	texCoords.MaxLen, texCoords.MaxLenName = fixed.MaxUnits, "gl_MaxTextureCoords"
	return []builtin{
		vertexOutput(color("gl_FrontColor", shader.Color0)),
		vertexOutput(color("gl_FrontSecondaryColor", shader.Color1)),
		vertexOutput(color("gl_BackColor", shader.BackColor0)),
		vertexOutput(color("gl_BackSecondaryColor", shader.BackColor1)),
		vertexOutput(fogCoord),
		vertexOutput(texCoords),
		color("gl_Color", shader.Color0),
		color("gl_SecondaryColor", shader.Color1),
		fogCoord,
		texCoords,
	}
}

// builtinConstants are those of GLSL 1.50, 7.4.
func builtinConstants() []builtin {
	row := func(name string, needs dialect.Feature, value int) builtin {
		return builtin{
			name: name, t: types.Int, qualifier: tree.Const, stages: shader.AllStages, needs: needs,
			Builtin: tree.Builtin{Role: tree.ImplementationLimit}, value: value,
		}
	}
	vertex, geometry, fragment := limits.OfStage[shader.VertexStage], limits.OfStage[shader.GeometryStage], limits.OfStage[shader.FragmentStage]
	return []builtin{
		row("gl_MaxLights", dialect.FixedFunctionVariables, fixed.MaxLights),
		row("gl_MaxClipPlanes", dialect.FixedFunctionVariables, shader.MaxClipPlanes),
		row("gl_MaxTextureUnits", dialect.FixedFunctionVariables, fixed.MaxUnits),
		row("gl_MaxTextureCoords", dialect.FixedFunctionVariables, fixed.MaxUnits),
		row("gl_MaxVertexAttribs", dialect.Core, limits.VertexAttribs),
		row("gl_MaxVertexUniformComponents", dialect.Desktop, vertex.UniformComponents),
		row("gl_MaxVaryingFloats", dialect.Desktop, limits.VaryingFloats),
		row("gl_MaxVaryingComponents", dialect.VaryingComponentsLimit, limits.VaryingFloats),
		row("gl_MaxVertexTextureImageUnits", dialect.Core, vertex.TextureImageUnits),
		row("gl_MaxCombinedTextureImageUnits", dialect.Core, limits.CombinedTextureImageUnits),
		row("gl_MaxTextureImageUnits", dialect.Core, fragment.TextureImageUnits),
		row("gl_MaxFragmentUniformComponents", dialect.Desktop, fragment.UniformComponents),
		row("gl_MaxDrawBuffers", dialect.Core, shader.MaxDrawBuffers),
		row("gl_MaxVertexUniformVectors", dialect.Embedded, vertex.UniformComponents/4),
		row("gl_MaxFragmentUniformVectors", dialect.Embedded, fragment.UniformComponents/4),
		row("gl_MaxVaryingVectors", dialect.Embedded, limits.VaryingFloats/4),
		row("gl_MaxVertexOutputVectors", dialect.InterfaceVectorLimits, limits.VaryingFloats/4),
		row("gl_MaxFragmentInputVectors", dialect.InterfaceVectorLimits, limits.VaryingFloats/4),
		row("gl_MaxDualSourceDrawBuffersEXT", dialect.DualSourceOutputs, limits.DualSourceDrawBuffers),
		row("gl_MaxClipDistances", dialect.ClipDistances, shader.MaxClipPlanes),
		row("gl_MinProgramTexelOffset", dialect.TexelOffsetLimits, texture.MinOffset),
		row("gl_MaxProgramTexelOffset", dialect.TexelOffsetLimits, texture.MaxOffset),
		row("gl_MaxVertexOutputComponents", dialect.GeometryShaders, limits.VaryingFloats),
		row("gl_MaxGeometryInputComponents", dialect.GeometryShaders, limits.VaryingFloats),
		row("gl_MaxGeometryOutputComponents", dialect.GeometryShaders, limits.VaryingFloats),
		row("gl_MaxGeometryVaryingComponents", dialect.GeometryShaders, limits.VaryingFloats),
		row("gl_MaxFragmentInputComponents", dialect.GeometryShaders, limits.VaryingFloats),
		row("gl_MaxGeometryTextureImageUnits", dialect.GeometryShaders, geometry.TextureImageUnits),
		row("gl_MaxGeometryUniformComponents", dialect.GeometryShaders, geometry.UniformComponents),
		row("gl_MaxGeometryOutputVertices", dialect.GeometryShaders, limits.GeometryOutputVertices),
		row("gl_MaxGeometryTotalOutputComponents", dialect.GeometryShaders, limits.GeometryTotalOutputComponents),
	}
}
