// Package lower writes a linked stage as IR. It may import tree, layout, program and what they import.
//
// A variable is the IR values that it holds at the point being written, so constants flow through it and
// unused work disappears. Only large variables live in memory. Every call is inlined.
//
// All lanes run both sides of a branch, each side from the same values, and a Select for each changed component
// joins them. A jump sets a hidden variable, and the code after it becomes a branch on that variable. So
// there is one mechanism, lowerer.branch, and no assignment needs a mask.
package lower

import (
	"glint/core/glsl/layout"
	"glint/core/glsl/limits"
	"glint/core/glsl/operation"
	"glint/core/glsl/source"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// A Stage is an executable, with the locations that the linker has given its inputs and outputs.
type Stage struct {
	*tree.Executable
	Layout    layout.Layout                   // of the default uniform block
	Offsets   map[*tree.Variable]int          // of uniforms and tables of constants in that block, in words
	Locations map[*tree.Variable]int          // of generic attributes and fragment outputs
	Buffers   map[*tree.Variable]BufferMember // of the members of uniform blocks
	Samplers  []Sampler

	// Varyings is the interface to the neighbouring stages. A component without a route is not passed on by
	// a stage that writes it, and is zero in one that reads it.
	Varyings map[*tree.Variable][]Route

	// Passed has the words that a vertex shader gives a geometry shader, and Captured those that transform feedback
	// records. In the geometry shader, a Word counts the components of one vertex.
	Passed, Captured []Word
	SecondColor      *tree.Variable // the fragment output with index 1, or nil
	ClipsPosition    bool           // without gl_ClipVertex, the clip planes test gl_Position as it is (GLSL 1.30, 7.1)
	InputVertices    int            // of a geometry shader
}

// A Word is one component of an input or an output. It is zero if the variable is nil, or is never written.
type Word struct {
	Variable *tree.Variable
	Index    int
}

// A BufferMember says where a member of a uniform block lies.
type BufferMember struct {
	Addresses []int // for each element of its block, the word of the default block that holds the buffer's address
	Offset    int   // in words
	Layout    layout.Layout
}

// A Route says how one component of a varying passes from one stage to the next.
type Route struct {
	Index int // of the component in its variable
	shader.Varying
	Component int // in the slot
}

// A Sampler is a sampler that a stage uses. As a value, a sampler is its Unit.
type Sampler struct {
	Type *types.Type
	program.Sampler
}

// builders connect the code of each kind of stage to the pipeline.
var builders = [shader.NumStages]func(*Stage, *program.Invocation){
	shader.VertexStage:   (*Stage).buildVertex,
	shader.GeometryStage: (*Stage).buildGeometry,
	shader.FragmentStage: (*Stage).buildFragment,
}

// Build writes the stage as IR. It clamps no output.
func (s *Stage) Build(in *program.Invocation) { builders[s.Kind](s, in) }

// A lowerer writes a stage once.
type lowerer struct {
	*Stage
	b        *ir.Builder
	uniforms ir.Scalar // the address of the default uniform block
	sample   func(sampler int, request texture.Lookup) ir.Vec4
	emit     func(endsPrimitive bool) // acts for the active lanes
	liveness *Liveness                // nil unless the code is written only to be analysed

	slots
	relevant ir.Mask // the lanes whose results can matter
	active   ir.Mask // the lanes that run the code being written
	result   int     // the slot for the value that the function being written returns
	depth    int     // of branches

	uncounted int // how often loops whose iterations are not counted run the code being written

	summaries map[*tree.Effects]*summary
	steps     int // a measure of the work so far that depends on the shader alone
	reserved  int // what reserve has counted beyond its steps
}

// The hidden variables, which have the first slots.
const (
	jumpSlot       = iota // the jump that a lane is making
	discardedSlot         // whether the fragment has been discarded
	iterationsSlot        // the iterations that all loops have run so far
	hiddenSlots
)

func newLowerer(s *Stage, b *ir.Builder, uniforms ir.Scalar) *lowerer {
	l := &lowerer{
		Stage: s, b: b, uniforms: uniforms, relevant: b.Bool(true), active: b.Bool(true), uncounted: 1,
		slots: slots{slotOf: map[*tree.Variable]int{}}, summaries: map[*tree.Effects]*summary{},
	}
	for range hiddenSlots {
		l.temporary(1)
	}
	return l
}

// run writes the whole stage. initial gives the value with which a global starts, or nil for zero.
func (l *lowerer) run(initial func(*tree.Variable) operation.Value) {
	for _, v := range l.Globals {
		if _, inBlock := l.Offsets[v]; inBlock || v.Qualifier == tree.Uniform {
			continue
		}
		if v.Value != nil {
			l.declare(v, operation.Constant(l.b, v.Value))
		} else {
			l.declare(v, initial(v))
		}
	}
	for _, f := range l.EntryPoints {
		l.body(f)
	}
}

// outputs calls visit with the present value of each global that the stage can write.
func (l *lowerer) outputs(visit func(*tree.Variable, operation.Value)) {
	for _, v := range l.Globals {
		if l.Written[v] && (v.Builtin != nil || v.Qualifier.IsInterface()) {
			visit(v, l.load(l.variable(v)))
		}
	}
}

// reject stops the liveness analysis, and so the linker. It does nothing when a linked stage is written
// for a draw, which cannot fail.
func (l *lowerer) reject(at source.Pos, format string, args ...any) {
	if l.liveness != nil {
		source.Fail(at, format, args...)
	}
}

// stepsInOperation is how many steps count as one operation. Most steps, such as naming a variable, write no code.
const stepsInOperation = 4

// spend counts work against the limit on the size of a stage.
func (l *lowerer) spend(steps int) {
	l.steps += steps
	if l.steps/stepsInOperation+l.reserved+l.b.Len() > limits.InlinedSize && l.liveness != nil {
		l.reject(source.Pos{}, "the %v shader exceeds the limit of %d operations on its inlined size", l.Kind, limits.InlinedSize)
	}
}

// reserve is spend for code or memory that a kernel will have, but that the liveness analysis does not write.
func (l *lowerer) reserve(operations int) {
	l.reserved += operations - operations/stepsInOperation
	l.spend(operations)
}
