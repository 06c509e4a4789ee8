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
	Attributes []Variable     // the active ones
	Outputs    []Variable     // the active ones that a fragment shader declares
	Captured   []Variable     // by transform feedback
	Uniforms   []Uniform      // the active ones, with the built-in ones last
	Blocks     []UniformBlock // one for each of UniformBuffers
}

// Bindings are what the GL has been told about a program before it is linked.
type Bindings struct {
	Attributes map[string]int // their locations
	Outputs    map[string]OutputBinding
	Captured   []string // the varyings that transform feedback records
	Separate   bool     // each of those goes to a buffer of its own
}

// An OutputBinding is a draw buffer, and which of its source colours an output is.
type OutputBinding struct{ Location, Index int }

// A Variable is an input or an output as the GL reports it.
type Variable struct {
	Name     string
	Type     enum.Enum // of an element
	IsArray  bool
	Size     int // the number of elements, or 1
	Location int // of an attribute's first column or an output's first element, or else -1
	Columns  int // the locations that an element takes
	Index    int // of a fragment output: which source colour it is
}

func newVariable(name string, t *types.Type, location int) Variable {
	element, size := t.Elements()
	return Variable{Name: name, Type: element.Enum, IsArray: t.Kind == types.ArrayKind, Size: size, Location: location, Columns: element.Columns}
}

// A Uniform is a uniform that is no structure, or an array of such (GL 2.1, 2.15.3).
type Uniform struct {
	Name          string // such as "lights[1].weights", without a final "[0]"
	Type          enum.Enum
	Base          types.Kind // of its components; a sampler's is its texture unit
	Columns, Rows int        // a vector is one column
	IsArray       bool
	Size          int             // the number of elements, or 1
	Offset        int             // in the default uniform block, in words, or -1 if it is built in or in a named block
	Stages        shader.StageSet // those that use it, if it is in the default uniform block
	Placement
}

// A stage is what the linker knows about one stage of the program.
type stage struct {
	*lower.Stage
	code     *program.Stage
	liveness *lower.Liveness
	shaders  []*tree.Shader
	sources  map[*tree.Variable]*tree.Variable // for each input, the output of the stage before that has its name
}

// has reports whether all the stage's shaders have a feature.
func (s *stage) has(f dialect.Feature) bool {
	return !slices.ContainsFunc(s.shaders, func(unit *tree.Shader) bool { return !unit.Dialect.Has(f) })
}

type linker struct {
	*Program
	stages        []*stage // those that have shaders, in the order of the pipeline
	shared        map[*tree.Variable]*tree.Variable
	globals       [shader.NumStages]namespace // nil for a stage without shaders
	blocks        map[blockKey]*tree.InterfaceBlock
	uniformBlocks []*tree.InterfaceBlock // those of blocks that hold uniforms, in the order of declaration
	members       map[*tree.Variable]lower.BufferMember
	offsets       map[*tree.Variable]int    // in the default uniform block
	listed        map[*tree.Variable][2]int // the range of Uniforms that each variable of that block became
	nameBytes     int                       // of Uniforms
	builtins      []*tree.Variable          // the built-in uniforms that are in the block
}

// Link links shaders. It stops at an error with source.Fail.
func Link(shaders []*tree.Shader, bindings Bindings) *Program {
	k := &linker{
		Program: &Program{Program: &program.Program{}},
		shared:  map[*tree.Variable]*tree.Variable{}, offsets: map[*tree.Variable]int{}, listed: map[*tree.Variable][2]int{},
		blocks: map[blockKey]*tree.InterfaceBlock{}, members: map[*tree.Variable]lower.BufferMember{},
	}
	checkLanguages(shaders)
	k.shareBlocks(shaders)
	k.shareGlobals(shaders)
	geometry := k.linkGeometryLayout(shaders)
	for _, v := range k.shared {
		v.SizeByUse()
	}
	for kind := range shader.NumStages {
		k.addStage(kind, shaders, geometry)
	}
	for i := 1; i < len(k.stages); i++ {
		k.matchInterface(k.stages[i-1], k.stages[i])
		k.checkEmbedded(k.stages[i-1], k.stages[i])
	}
	for _, s := range k.stages {
		k.allocateUniforms(s)
	}
	k.allocateBlocks()
	for _, s := range k.stages {
		s.liveness = s.Analyze()
	}
	k.listState()
	k.connectStages(bindings)
	return k.Program
}

// connectStages gives every input and output its place.
func (k *linker) connectStages(bindings Bindings) {
	var last *stage // of those that process vertices
	for _, s := range k.stages {
		switch s.Kind {
		case shader.VertexStage:
			k.assignAttributes(s, bindings.Attributes)
			last = s
		case shader.GeometryStage:
			k.passToGeometry(last, s)
			last = s
		case shader.FragmentStage:
			k.assignOutputs(s, bindings.Outputs)
			k.setCoordConvention(s)
			if last != nil {
				k.linkVaryings(last, s)
			}
		}
	}
	k.capture(last, bindings)
	for _, s := range k.stages {
		if s.Kind != shader.FragmentStage {
			s.finishVertices()
		}
	}
}

// finishVertices prepares a stage for clipping and rasterisation. A vertex stage needs that even before a geometry
// stage, which the raster position does not pass through.
func (s *stage) finishVertices() {
	s.routeBuiltinVaryings(tree.VaryingOut)
	s.code.Clips, s.ClipsPosition = true, s.has(dialect.ClipDistances)
	for _, v := range s.Globals {
		if v.Is(tree.ClipDistance) && s.Written[v] {
			s.code.ClipDistances = v.Type.Len
		}
	}
	if s.Kind == shader.GeometryStage {
		s.checkTotalOutputs()
	}
}

// addStage links the shaders of one stage, if there are any.
func (k *linker) addStage(kind shader.Stage, shaders []*tree.Shader, geometry shader.GeometryLayout) {
	shaders = slices.DeleteFunc(slices.Clone(shaders), func(s *tree.Shader) bool { return s.Stage != kind })
	if len(shaders) == 0 {
		return
	}
	s := &stage{shaders: shaders, Stage: &lower.Stage{
		Executable: newExecutable(kind, shaders, k.shared),
		Layout:     blockLayout, Offsets: k.offsets, Buffers: k.members,
		Locations: map[*tree.Variable]int{}, Varyings: map[*tree.Variable][]lower.Route{},
	}}
	isLast := k.globals[shader.GeometryStage] == nil
	if kind == shader.VertexStage && isLast && !s.Writes(tree.Position) && !s.has(dialect.UnwrittenPosition) {
		fail("the vertex shader does not write gl_Position")
	}
	if s.Writes(tree.FragColor) && s.Writes(tree.FragData) {
		fail("the fragment shader writes both gl_FragColor and gl_FragData")
	}
	if s.Writes(tree.ClipVertex) && s.Writes(tree.ClipDistance) {
		fail("the %v shader writes both gl_ClipVertex and gl_ClipDistance", kind)
	}
	s.code = &program.Stage{Name: "GLSL", Build: s.Stage.Build}
	switch {
	case kind == shader.FragmentStage:
		s.routeBuiltinVaryings(tree.VaryingIn)
	case kind == shader.GeometryStage && len(k.stages) == 0:
		fail("a geometry shader needs a vertex shader")
	case kind == shader.GeometryStage:
		s.code.Geometry, s.InputVertices = geometry, geometry.InputVertices()
	}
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
