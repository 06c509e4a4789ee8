// Package limits holds the limits of the GLSL compiler, which docs/shaders.md explains. It may import
// fixed and shader.
package limits

import (
	"glint/core/fixed"
	"glint/core/shader"
)

// The resources that a program may use, which shaders see as built-in constants (GLSL 1.20, 7.4).
const (
	VertexAttribs             = fixed.MaxGenerics
	VaryingFloats             = 64
	CombinedTextureImageUnits = 2 * fixed.MaxImageUnits // enough for all the samplers of every stage
)

// A Stage holds the resources that one stage of a program may use.
type Stage struct{ UniformComponents, TextureImageUnits int }

// OfStage gives the resources of each stage.
var OfStage = [shader.NumStages]Stage{
	shader.VertexStage:   {UniformComponents: 16384, TextureImageUnits: fixed.MaxImageUnits},
	shader.FragmentStage: {UniformComponents: 16384, TextureImageUnits: fixed.MaxImageUnits},
}

// The limits that bound the time and memory that a shader can take.
const (
	SourceBytes        = 4 << 20
	Tokens             = 1 << 20 // of the source and of all macro expansions together
	Nesting            = 2048    // of macros, expressions, statements, structures or calls
	Overloads          = 1024    // of one function
	TypeComponents     = 1 << 16 // components in one variable
	ConstantComponents = 1 << 21 // components of all the constant expressions in a shader
	UniformNameBytes   = 4 << 20 // of all active uniforms, with a name for each field of each element
	InlinedSize        = 1 << 19 // operations in a stage, once its calls are inlined
	LoopIterations     = 1 << 16 // of all loops together, for one vertex or fragment
)
