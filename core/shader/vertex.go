package shader

import (
	"glint/core/ir"
	"glint/core/jit"
)

// A VertexShader is the programmable part of a vertex kernel. Kernels are found by its address, so
// keep one for each distinct program.
type VertexShader struct {
	Kernels jit.Table // those compiled from it, which are freed with it

	name  string
	build func(*Vertex)
}

// NewVertexShader returns the shader that build writes. It may be called any number of times, and must
// write the same each time. It may set any varying: those that no fragment reads cost nothing.
func NewVertexShader(name string, build func(*Vertex)) *VertexShader {
	return &VertexShader{name: name, build: build}
}

// Name returns what the shader's kernels are called in profiles.
func (s *VertexShader) Name() string { return s.name }

// Build writes the shader's code, given a Vertex with its inputs, and sets the outputs.
func (s *VertexShader) Build(v *Vertex) { s.build(v) }

// A Vertex is what a vertex shader works on. Each lane has a vertex of its own.
type Vertex struct {
	B         *ir.Builder
	Uniforms  ir.Scalar               // the address of the shader's uniforms
	Attribute func(index int) ir.Vec4 // from the draw's array with that index; (0, 0, 0, 1) if there is none. Integers are its Bits.
	ID        func() ir.Int           // gl_VertexID: the vertex's index in the arrays, with any base vertex added
	Instance  func() ir.Int           // the number of the vertex's instance, which is 0 in a draw that is not instanced

	Outputs
}

// Outputs are what vertex processing gives to clipping and rasterisation (GL 2.1, 2.15.4). All but the
// position may be left unset. An unset component of a varying is that of (0, 0, 0, 1).
type Outputs struct {
	Position      ir.Vec4 // in clip coordinates
	PointSize     ir.Float
	EdgeFlag      ir.Mask
	ClipDistances [MaxClipPlanes]ir.Float // for each enabled plane; negative is outside
	Varyings      [MaxSlots]ir.Vec4
	Layer         ir.Int // of a layered target; only a geometry shader sets it

	// Passed is all that counts when a geometry shader follows. It has the words that Geometry.Input returns.
	Passed []ir.Float
	// Captured has the words that transform feedback records, those of one buffer after those of another.
	Captured []ir.Float
}
