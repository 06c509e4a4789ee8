// Package glsl compiles and links shaders in the OpenGL Shading Language, versions 1.10 and 1.20, and
// writes them as the programmable stages of package raster.
package glsl

import (
	"errors"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/ir"
	"glint/core/raster"
	"glint/core/texture"
)

// The limits that shaders see as built-in constants, and that linking enforces.
const (
	MaxVertexAttribs             = 16
	MaxUniformComponents         = 16384 // in each stage
	MaxVaryingFloats             = 64
	MaxTextureImageUnits         = 16 // in each stage
	MaxCombinedTextureImageUnits = 16
)

// A Kind says which stage a shader is for.
type Kind uint8

// The kinds.
const (
	Vertex Kind = iota
	Fragment
)

// A Shader is a compiled shader. It never changes.
type Shader struct{}

// Compile compiles the concatenation of a shader's strings. The shader is nil if the log holds an error.
func Compile(kind Kind, source string) (shader *Shader, log string) {
	return nil, "0:1(1): error: the compiler is not built\n"
}

// Link links shaders into a program. Bindings gives the locations that attributes must have.
// The error's text is the info log.
func Link(shaders []*Shader, bindings map[string]int) (*Program, error) {
	return nil, errors.New("error: the linker is not built\n")
}

// A Program is a linked program. It never changes.
//
// Both stages read one block of 32-bit words, the storage, which holds uniforms, built-in state and the
// addresses of texture views. Values are packed without gaps, matrices column by column.
type Program struct {
	Attributes       []Attribute // the active ones
	Uniforms         []Uniform   // the active ones, with those of State last
	State            []State
	Samplers         []Sampler
	Storage          []uint32 // as it is after linking
	Vertex, Fragment *Stage   // nil where fixed function applies
}

// An Attribute is an input of the vertex stage.
type Attribute struct {
	Name     string
	Type     enum.Enum
	Location int // of its first column, or -1 if it is built in
}

// A Uniform is a uniform that is no structure, or an array of such (GL 2.1, 2.15.3).
type Uniform struct {
	Name          string // such as "lights[1].weights", without a final "[0]"
	Type          enum.Enum
	Base          Base
	Columns, Rows int // a vector is one column
	IsArray       bool
	Size          int // the number of elements, or 1
	Offset        int // in words, or -1 if it is built in
}

// A Base is the type of a uniform's words.
type Base uint8

// The bases. A Bool is 0 or 1, and a SamplerUnit is the number of a texture unit.
const (
	Float Base = iota
	Int
	Bool
	SamplerUnit
)

// A State is a piece of built-in state that the program reads (GLSL 1.20, 7.5).
type State struct {
	Variable string // such as "gl_LightSource"
	Index    int    // in the variable, if that is an array
	Field    string // such as "diffuse", if the variable holds structures
	Offset   int    // in words
	Words    int    // 1, 3, 4, 9 or 16 floats
}

// A Sampler is a sampler uniform, or one element of an array of them.
type Sampler struct {
	Type   enum.Enum
	Target texture.Target
	Shadow bool
	Unit   int // the word that holds its texture unit
	View   int // the word, an even one, where a uintptr must hold the address of its texture.View
}

// A Stage is the vertex or fragment part of a program.
type Stage struct {
	Samplers []int // those that it uses, as indices into Program.Samplers

	Conventional    fixed.AttribSet // the built-in attributes that a vertex stage reads
	Generic         uint32          // a bit for each attribute location that a vertex stage reads
	WritesPointSize bool
}

// Inputs supplies a vertex's attributes.
type Inputs struct {
	Conventional func(fixed.Attrib) ir.Vec4
	Generic      func(location int) ir.Vec4
}

// BuildVertex writes a vertex stage whose storage is at v.Uniforms, given a key for each of s.Samplers.
// It sets the position, and the point size and varyings that the shader writes, none of them clamped.
// It returns gl_ClipVertex, which is not Valid unless the shader writes it.
func (s *Stage) BuildVertex(v *raster.Vertex, in Inputs, keys []texture.Key) (clipVertex ir.Vec4) {
	return clipVertex
}

// BuildFragment writes a fragment stage whose storage is at f.Uniforms, given a key for each of
// s.Samplers. It sets the colours and depth that the shader writes, none of them clamped.
func (s *Stage) BuildFragment(f *raster.Fragment, keys []texture.Key) {}
