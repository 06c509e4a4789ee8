// Package limits holds the limits of the GLSL compiler, which docs/shaders.md explains. It imports fixed.
package limits

import "glint/core/fixed"

// The resources that a program may use, which shaders see as built-in constants (GLSL 1.20, 7.4).
const (
	VertexAttribs             = fixed.MaxGenerics
	UniformComponents         = 16384 // in each stage
	VaryingFloats             = 64
	TextureImageUnits         = fixed.MaxImageUnits // in each stage
	CombinedTextureImageUnits = 2 * TextureImageUnits
)

// The limits that bound the time and memory that a shader can take.
const (
	SourceBytes      = 4 << 20
	Tokens           = 1 << 20 // of the source and of all macro expansions together
	Nesting          = 2048    // of macros, expressions, statements, structures or calls
	Overloads        = 1024    // of one function
	TypeWords        = 1 << 16 // components in one variable
	ConstantWords    = 1 << 21 // components of all the constant expressions in a shader
	UniformNameBytes = 4 << 20 // of all active uniforms, with a name for each field of each element
	InlinedSize      = 1 << 19 // operations in a stage, once its calls are inlined
	LoopRounds       = 1 << 16 // of all loops together, for one vertex or fragment
)
