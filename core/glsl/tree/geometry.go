package tree

import (
	"glint/core/enum"
	"glint/core/shader"
)

// A GeometryLayout is what the layout qualifiers of one geometry shader say. A primitive is named as in the
// qualifier. What they do not say is zero.
type GeometryLayout struct {
	Input, Output  string
	MaxVertices    int
	HasMaxVertices bool
}

// InputPrimitives and OutputPrimitives give the meaning of the layout qualifiers that name a primitive
// (GLSL 1.50, 4.3.8.1 and 4.3.8.2).
var (
	InputPrimitives = map[string]enum.Enum{
		"points": enum.POINTS, "lines": enum.LINES, "lines_adjacency": enum.LINES_ADJACENCY,
		"triangles": enum.TRIANGLES, "triangles_adjacency": enum.TRIANGLES_ADJACENCY,
	}
	OutputPrimitives = map[string]enum.Enum{"points": enum.POINTS, "line_strip": enum.LINE_STRIP, "triangle_strip": enum.TRIANGLE_STRIP}
)

// Resolve returns the layout in the pipeline's terms.
func (g GeometryLayout) Resolve() shader.GeometryLayout {
	return shader.GeometryLayout{Input: InputPrimitives[g.Input], Output: OutputPrimitives[g.Output], MaxVertices: g.MaxVertices}
}

// IsPerVertex reports whether a variable of a geometry shader is an array with an element for each input vertex.
// The members of a block are not, since there the block is the array.
func (v *Variable) IsPerVertex() bool {
	return v.Qualifier == VaryingIn && v.Block == nil && v.Builtin == nil
}
