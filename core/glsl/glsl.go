// Package glsl compiles and links shaders in the OpenGL Shading Language, versions 1.10 and 1.20, and
// writes them as the programmable stages of package raster. It imports the packages below it.
//
// Compile runs preprocess, syntax and check, which give a tree. Link runs link. Each stage of the linked
// program then has lower write it as IR, once for each set of sampler keys.
package glsl

import (
	"errors"

	"glint/core/glsl/check"
	"glint/core/glsl/limits"
	"glint/core/glsl/link"
	"glint/core/glsl/lower"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// The limits that shaders see as built-in constants, and that linking enforces.
const (
	MaxVertexAttribs             = limits.VertexAttribs
	MaxUniformComponents         = limits.UniformComponents
	MaxVaryingFloats             = limits.VaryingFloats
	MaxTextureImageUnits         = limits.TextureImageUnits
	MaxCombinedTextureImageUnits = limits.CombinedTextureImageUnits
)

// A Kind says which stage a shader is for.
type Kind = tree.Stage

// The kinds.
const (
	Vertex   = tree.Vertex
	Fragment = tree.Fragment
)

// A Base is the type of a uniform's words.
type Base = types.Kind

// The bases. A Bool is 0 or 1, and a SamplerUnit is the number of a texture unit.
const (
	Float       = types.FloatKind
	Int         = types.IntKind
	Bool        = types.BoolKind
	SamplerUnit = types.SamplerKind
)

// What compiling and linking give, and what a vertex stage takes.
type (
	Shader    = tree.Shader
	Program   = link.Program
	Attribute = link.Attribute
	Uniform   = link.Uniform
	State     = link.State
	Sampler   = link.Sampler
	Stage     = link.Stage
	Inputs    = lower.Inputs
)

// Compile compiles the concatenation of a shader's strings. The shader is nil if the log holds an error.
func Compile(kind Kind, text string) (shader *Shader, infoLog string) {
	var log source.Log
	log.Try(func() {
		tokens, dialect := preprocess.Run(text, &log)
		shader = check.Shader(kind, syntax.Parse(tokens, dialect.Version, &log), dialect, &log)
	})
	if log.Failed() {
		shader = nil
	}
	return shader, log.String()
}

// Link links shaders into a program. Bindings gives the locations that attributes must have.
// The error's text is the info log.
func Link(shaders []*Shader, bindings map[string]int) (program *Program, err error) {
	var log source.Log
	if log.Try(func() { program = link.Link(shaders, bindings) }); log.Failed() {
		return nil, errors.New(log.String())
	}
	return program, nil
}
