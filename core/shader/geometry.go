package shader

import (
	"glint/core/enum"
	"glint/core/ir"
	"glint/core/jit"
)

// A GeometryLayout is what a geometry shader's layout qualifiers declare (GLSL 1.50, 4.3.8).
type GeometryLayout struct {
	Input       enum.Enum // POINTS, LINES, LINES_ADJACENCY, TRIANGLES or TRIANGLES_ADJACENCY
	Output      enum.Enum // POINTS, LINE_STRIP or TRIANGLE_STRIP
	MaxVertices int       // that one invocation emits; any more are dropped
}

var inputVertices = map[enum.Enum]int{
	enum.POINTS: 1, enum.LINES: 2, enum.LINES_ADJACENCY: 4, enum.TRIANGLES: 3, enum.TRIANGLES_ADJACENCY: 6,
}

// InputVertices returns the number of vertices in each primitive that the shader takes.
func (l GeometryLayout) InputVertices() int { return inputVertices[l.Input] }

// A GeometryShader is the programmable part of a geometry kernel. Kernels are found by its address, so
// keep one for each distinct program.
type GeometryShader struct {
	Kernels jit.Table // those compiled from it, which are freed with it
	GeometryLayout

	name  string
	build func(*Geometry)
}

// NewGeometryShader returns the shader that build writes, on the terms of NewVertexShader.
func NewGeometryShader(name string, layout GeometryLayout, build func(*Geometry)) *GeometryShader {
	return &GeometryShader{GeometryLayout: layout, name: name, build: build}
}

// Name returns what the shader's kernels are called in profiles.
func (s *GeometryShader) Name() string { return s.name }

// Build writes the shader's code.
func (s *GeometryShader) Build(g *Geometry) { s.build(g) }

// A Geometry is what a geometry shader works on. Each lane has a primitive of its own.
type Geometry struct {
	B           *ir.Builder
	Uniforms    ir.Scalar                       // the address of the shader's uniforms
	Input       func(vertex, word int) ir.Float // a word of Outputs.Passed; it costs nothing unless it is used
	PrimitiveID func() ir.Int                   // gl_PrimitiveIDIn

	// These act for some lanes, and may be called inside branches and loops. They have effects on memory, so
	// the code that calls them must run exactly as often as the shader says.
	Emit         func(out *Outputs, lanes ir.Mask)
	EndPrimitive func(lanes ir.Mask)
}
