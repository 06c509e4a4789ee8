// Package glsl compiles and links shaders in the OpenGL Shading Language, in the versions that package
// dialect lists, into the programs of package program. It may import the packages in its folder,
// and what they import.
//
// Compile runs the passes preprocess, syntax and check, which give a tree. Link runs link. Each stage of the
// linked program then has lower write it as IR, once for each variant that a draw needs.
package glsl

import (
	"errors"

	"glint/core/glsl/check"
	"glint/core/glsl/dialect"
	"glint/core/glsl/link"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// A Base is the type of a uniform's components.
type Base = types.Kind

// The bases. A Bool is 0 or 1, and a SamplerUnit is the number of a texture unit.
const (
	Float       = types.FloatKind
	Int         = types.IntKind
	Uint        = types.UintKind
	Bool        = types.BoolKind
	SamplerUnit = types.SamplerKind
)

// What compiling and linking take and give.
type (
	Shader        = tree.Shader
	Program       = link.Program
	Variable      = link.Variable
	Uniform       = link.Uniform
	Bindings      = link.Bindings
	OutputBinding = link.OutputBinding
	UniformBlock  = link.UniformBlock
)

// Compile compiles the concatenation of a shader's strings, in a dialect that a context supports. The shader
// is nil if the log holds an error.
func Compile(stage shader.Stage, text string, support dialect.Support) (compiled *Shader, infoLog string) {
	var log source.Log
	log.Try(func() {
		unit := preprocess.Run(text, support, &log)
		compiled = check.Shader(stage, unit, syntax.Parse(unit, &log), &log)
	})
	if log.Failed() {
		compiled = nil
	}
	return compiled, log.String()
}

// Link links shaders into a program. The error's text is the info log.
func Link(shaders []*Shader, bindings Bindings) (program *Program, err error) {
	var log source.Log
	log.Try(func() { program = link.Link(shaders, bindings) })
	if log.Failed() {
		return nil, errors.New(log.String())
	}
	return program, nil
}
