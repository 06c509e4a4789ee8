// Package limits holds the limits of the GLSL compiler, which docs/shaders.md explains. It may import
// fixed and shader.
package limits

import (
	"glint/core/fixed"
	"glint/core/shader"
)

// stages is shader.NumStages, without its type.
const stages = 3

// This does not compile unless they are equal.
var _ [stages]bool = [shader.NumStages]bool{}

// The resources that a program may use, which shaders see as built-in constants (GLSL 1.20, 7.4).
const (
	VertexAttribs             = fixed.MaxGenerics
	VaryingFloats             = 128
	CombinedTextureImageUnits = stages * fixed.MaxImageUnits // enough for all the samplers of every stage
)

// The limits on uniform blocks, geometry shaders, blending and transform feedback (GL 3.3, tables 6.42 to 6.46).
const (
	UniformBlocks                 = 16 // of one stage
	UniformBufferBindings         = stages * UniformBlocks
	UniformBlockBytes             = 64 << 10
	UniformBufferAlignment        = 16
	GeometryOutputVertices        = 1024
	GeometryTotalOutputComponents = 1024
	DualSourceDrawBuffers         = 1 // that can be in use while blending takes a second source
	FeedbackBuffers               = 4
	FeedbackInterleavedComponents = 128
	FeedbackSeparateComponents    = 64
)

// A Stage holds the resources that one stage of a program may use.
type Stage struct{ UniformComponents, TextureImageUnits int }

// OfStage gives the resources of each stage.
var OfStage = [shader.NumStages]Stage{
	shader.VertexStage:   {UniformComponents: 16384, TextureImageUnits: fixed.MaxImageUnits},
	shader.GeometryStage: {UniformComponents: 16384, TextureImageUnits: fixed.MaxImageUnits},
	shader.FragmentStage: {UniformComponents: 16384, TextureImageUnits: fixed.MaxImageUnits},
}

// The limits that bound the time and memory that a shader can take.
const (
	SourceBytes        = 4 << 20
	Tokens             = 1 << 20 // of the source and of all macro expansions together
	Nesting            = 2048    // of macros, expressions, statements, structures or calls
	Overloads          = 1024    // of one function
	VariableComponents = 1 << 16 // in one variable or value
	TypeComponents     = 1 << 28 // in a type. Headers that shaders share with their host define huge ones, and never use them.
	ConstantComponents = 1 << 21 // components of all the constant expressions in a shader
	UniformNameBytes   = 4 << 20 // of all active uniforms, with a name for each field of each element
	InlinedSize        = 1 << 19 // operations in a stage, once its calls are inlined
	LoopIterations     = 1 << 16 // of all loops together, for one vertex or fragment
)

// ShortName is the most characters of a name in GLSL ES 3.00.
const ShortName = 1024
