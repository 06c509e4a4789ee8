// Package link joins checked shaders into a program, and assigns locations to its uniforms, attributes,
// varyings and outputs (GL 2.1, 2.15.2 and 2.15.3). It may import lower and what that imports.
package link

import (
	"slices"

	"glint/core/enum"
	"glint/core/glsl/dialect"
	"glint/core/glsl/lower"
	"glint/core/glsl/source"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/program"
	"glint/core/shader"
)

// A Program is a linked program: its code, and the variables that the GL reports. It never changes.
type Program struct {
	*program.Program
	Attributes []Attribute // the active ones
	Outputs    []Output    // the active ones
	Uniforms   []Uniform   // the active ones, with the built-in ones last
}

// An Attribute is an input of the vertex stage.
type Attribute struct {
	Name     string
	Type     enum.Enum
	Location int // of its first column, or -1 if it is built in
}

// An Output is one that a fragment shader declares.
type Output struct {
	Name     string
	Location int // the draw buffer of its first element
}

// A Uniform is a uniform that is no structure, or an array of such (GL 2.1, 2.15.3).
type Uniform struct {
	Name          string // such as "lights[1].weights", without a final "[0]"
	Type          enum.Enum
	Base          types.Kind // of its components; a sampler's is its texture unit
	Columns, Rows int        // a vector is one column
	IsArray       bool
	Size          int // the number of elements, or 1
	Offset        int // in the default uniform block, in words, or -1 if it is built in
}

// A stage is what the linker knows about one stage of the program.
type stage struct {
	*lower.Stage
	code     *program.Stage
	liveness *lower.Liveness
	shaders  []*tree.Shader
}

// has reports whether all the stage's shaders have a feature.
func (s *stage) has(f dialect.Feature) bool {
	return !slices.ContainsFunc(s.shaders, func(unit *tree.Shader) bool { return !unit.Dialect.Has(f) })
}

type linker struct {
	*Program
	stages    []*stage // those that have shaders, in the order of the pipeline
	shared    map[*tree.Variable]*tree.Variable
	globals   [shader.NumStages]namespace
	offsets   map[*tree.Variable]int // in the default uniform block
	nameBytes int                    // of Uniforms
	builtins  []*tree.Variable       // the built-in uniforms that are in the block
}

// Link links shaders, with some attributes bound to locations. It stops at an error with source.Fail.
func Link(shaders []*tree.Shader, bindings map[string]int) *Program {
	k := &linker{
		Program: &Program{Program: &program.Program{}},
		shared:  map[*tree.Variable]*tree.Variable{}, offsets: map[*tree.Variable]int{},
	}
	k.shareGlobals(shaders)
	for kind := range shader.NumStages {
		k.addStage(kind, shaders)
	}
	for _, s := range k.stages {
		k.allocateUniforms(s)
		s.liveness = s.Analyze()
	}
	k.listState()
	for i, s := range k.stages {
		if s.Kind == shader.VertexStage {
			k.assignAttributes(s, bindings)
		}
		if s.Kind == shader.FragmentStage {
			k.assignOutputs(s)
			k.setCoordConvention(s)
		}
		if i > 0 {
			k.linkVaryings(k.stages[i-1], s)
		}
	}
	return k.Program
}

// addStage links the shaders of one stage, if there are any.
func (k *linker) addStage(kind shader.Stage, shaders []*tree.Shader) {
	shaders = slices.DeleteFunc(slices.Clone(shaders), func(s *tree.Shader) bool { return s.Stage != kind })
	if len(shaders) == 0 {
		return
	}
	s := &stage{shaders: shaders, Stage: &lower.Stage{
		Executable: newExecutable(kind, shaders, k.shared),
		Layout:     blockLayout, Offsets: k.offsets, Locations: map[*tree.Variable]int{}, Varyings: map[*tree.Variable][]lower.Route{},
	}}
	if kind == shader.VertexStage && !s.Writes(tree.Position) && !s.has(dialect.UnwrittenPosition) {
		fail("the vertex shader does not write gl_Position")
	}
	if s.Writes(tree.FragColor) && s.Writes(tree.FragData) {
		fail("the fragment shader writes both gl_FragColor and gl_FragData")
	}
	s.routeBuiltinVaryings()
	s.code = &program.Stage{Name: "GLSL", Clips: kind == shader.VertexStage, Build: s.Stage.Build}
	k.Stages[kind] = s.code
	k.stages = append(k.stages, s)
}

// setCoordConvention passes on the layout qualifiers of gl_FragCoord.
func (k *linker) setCoordConvention(s *stage) {
	for _, v := range s.Globals {
		if v.Is(tree.FragCoord) {
			k.SetCoordConvention(v.Convention)
		}
	}
}

func fail(format string, args ...any) { source.Fail(source.Pos{}, format, args...) }
