// Package link joins checked shaders into a program, and gives its uniforms, attributes and varyings their
// places (GL 2.1, 2.15.2 and 2.15.3). It imports lower and what that imports.
package link

import (
	"slices"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/glsl/lower"
	"glint/core/glsl/source"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/shader"
	"glint/core/texture"
)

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
	Base          types.Kind // of its words; a sampler's is its texture unit
	Columns, Rows int        // a vector is one column
	IsArray       bool
	Size          int // the number of elements, or 1
	Offset        int // in words, or -1 if it is built in
}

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

	Conventional fixed.AttribSet // the built-in attributes that a vertex stage reads
	Generic      uint32          // a bit for each attribute location that a vertex stage reads

	code lower.Stage
}

// BuildVertex is lower.Stage.BuildVertex, with a key for each of s.Samplers.
func (s *Stage) BuildVertex(v *shader.Vertex, in lower.Inputs, keys []texture.Key) (clipVertex ir.Vec4) {
	return s.code.BuildVertex(v, in, keys)
}

// BuildFragment is lower.Stage.BuildFragment, with a key for each of s.Samplers.
func (s *Stage) BuildFragment(f *shader.Fragment, keys []texture.Key) { s.code.BuildFragment(f, keys) }

type linker struct {
	*Program
	stages    []*Stage
	surveys   []*lower.Survey // of the stages
	shared    map[*tree.Variable]*tree.Variable
	globals   [tree.StageCount]namespace
	offsets   map[*tree.Variable]int
	nameBytes int              // of Uniforms
	builtins  []*tree.Variable // the built-in uniforms that are in the storage
}

// Link links shaders, with some attributes bound to locations. It stops at an error with source.Fail.
func Link(shaders []*tree.Shader, bindings map[string]int) *Program {
	k := &linker{Program: &Program{}, shared: map[*tree.Variable]*tree.Variable{}, offsets: map[*tree.Variable]int{}}
	k.shareGlobals(shaders)
	k.Vertex, k.Fragment = k.stage(tree.Vertex, shaders), k.stage(tree.Fragment, shaders)
	for _, s := range k.stages {
		k.placeUniforms(s)
		k.surveys = append(k.surveys, s.code.Survey())
	}
	k.listState()
	if k.Vertex != nil {
		k.placeAttributes(bindings)
	}
	if k.Vertex != nil && k.Fragment != nil {
		k.matchVaryings()
		k.placeVaryings(k.surveys[tree.Fragment])
	}
	return k.Program
}

// stage links the shaders of one stage. It returns nil if there are none.
func (k *linker) stage(which tree.Stage, shaders []*tree.Shader) *Stage {
	shaders = slices.DeleteFunc(slices.Clone(shaders), func(s *tree.Shader) bool { return s.Stage != which })
	if len(shaders) == 0 {
		return nil
	}
	e := newExecutable(which, shaders, k.shared)
	writes := func(name string) bool { return e.Written[k.globals[which][name]] }
	if which == tree.Vertex && !writes("gl_Position") {
		fail("the vertex shader does not write gl_Position")
	}
	if writes("gl_FragColor") && writes("gl_FragData") {
		fail("the fragment shader writes both gl_FragColor and gl_FragData")
	}
	s := &Stage{code: lower.Stage{Executable: e, Offsets: k.offsets}}
	k.stages = append(k.stages, s)
	return s
}

func fail(format string, args ...any) { source.Fail(source.Pos{}, format, args...) }
