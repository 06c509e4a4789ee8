// Package tree is the form of a shader that has been checked: every name is resolved, every expression
// has a type, and constant expressions are evaluated. It may import operation, source, program
// and what they import.
//
// A checked shader can be linked into any number of programs, so later passes never change it.
package tree

import (
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/source"
	"glint/core/glsl/types"
	"glint/core/program"
	"glint/core/shader"
)

// A Shader is one compilation unit.
type Shader struct {
	Stage        shader.Stage
	Dialect      *dialect.Dialect
	Globals      []*Variable       // with the built-in ones that it names
	Blocks       []*InterfaceBlock // with the built-in ones whose members it names
	Geometry     GeometryLayout
	Functions    []*Function
	Initializers *Function // sets the globals whose initial values are not constant
}

// A Qualifier is a storage qualifier or a parameter qualifier (GLSL 1.20, 4.3 and 4.4).
type Qualifier uint8

// The qualifiers. A global that is declared as in or out is an Attribute, a VaryingIn, a VaryingOut or a
// FragmentOutput.
const (
	Plain Qualifier = iota
	Const
	Attribute
	Uniform
	VaryingIn
	VaryingOut
	FragmentOutput
	In
	ConstIn
	Out
	InOut
)

func (q Qualifier) String() string {
	return [...]string{
		"variable", "constant", "attribute", "uniform", "varying", "varying", "output", "parameter", "const parameter", "parameter", "parameter",
	}[q]
}

// IsInterface reports whether a variable is an input or an output of its stage.
func (q Qualifier) IsInterface() bool { return q == Attribute || q.IsVarying() || q == FragmentOutput }

// IsVarying reports whether a variable passes from one stage to the next.
func (q Qualifier) IsVarying() bool { return q == VaryingIn || q == VaryingOut }

// CopiesOut reports whether a parameter's value goes back to the caller.
func (q Qualifier) CopiesOut() bool { return q == Out || q == InOut }

// An Interpolation is an interpolation qualifier (GLSL 1.30, 4.3.7), or empty for none.
type Interpolation string

// The interpolation qualifiers.
const (
	Smooth        Interpolation = "smooth"
	Flat          Interpolation = "flat"
	NoPerspective Interpolation = "noperspective"
)

// A Variable is a variable or a parameter.
type Variable struct {
	Name      string
	Type      *types.Type
	Qualifier Qualifier
	Builtin   *Builtin        // nil unless it is built in
	Block     *InterfaceBlock // that it is a member of, or nil
	RowMajor  bool            // it is in a uniform block, and holds matrices that lie there row by row
	Invariant bool
	Centroid  bool
	Precision string // in GLSL ES

	Interpolation Interpolation
	Location      int                     // of an attribute or a fragment output, if HasLocation
	HasLocation   bool                    // the shader's text gives it one
	BlendIndex    int                     // of a fragment output: 1 if it is the second source colour of its location
	Convention    program.CoordConvention // of gl_FragCoord
	Redeclared    bool                    // it is built in, and its shader declares it again to give it qualifiers

	InvariantAll bool // its shader has "#pragma STDGL invariant(all)"

	Value       []uint32 // of a constant, or a global's initial value if that is constant
	Initialized bool     // it is a global with an initialiser
	Reach       int      // of an array: one more than the last element that can be used
	Dynamic     bool     // it, or a part of it, has an index that is not constant
}

// SizeByUse gives an array that has no size the least one that its indices allow (GLSL 1.20, 4.2).
func (v *Variable) SizeByUse() {
	if v.Type.IsUnsized() {
		v.Type = v.reachedType()
	}
}

// UsedType returns the variable's type without the last elements of an array that nothing can use.
func (v *Variable) UsedType() *types.Type {
	if v.Type.Kind == types.ArrayKind && !v.Initialized {
		return v.reachedType()
	}
	return v.Type
}

func (v *Variable) reachedType() *types.Type { return types.ArrayOf(v.Type.Element, max(v.Reach, 1)) }

// A Function is one overload of a function that a shader declares.
type Function struct {
	Name      string
	Pos       source.Pos
	Result    *types.Type
	Precision string // of the result, in GLSL ES
	Params    []*Variable
	Body      *Block // nil if the shader does not define it
	Effects
}

// HasQualifiersOf reports whether two declarations agree on their parameters' qualifiers, and on precisions.
func (f *Function) HasQualifiersOf(g *Function) bool {
	same := func(p, q *Variable) bool { return p.Qualifier == q.Qualifier && p.Precision == q.Precision }
	return f.Precision == g.Precision && slices.EqualFunc(f.Params, g.Params, same)
}

// An Executable is the shaders of one stage, linked.
type Executable struct {
	Kind        shader.Stage
	EntryPoints []*Function             // the initialisers, and then main
	Globals     []*Variable             // those that the entry points can come to use
	Written     map[*Variable]bool      // those of Globals that the entry points can come to write
	Shared      map[*Variable]*Variable // from a shader's global to the one that all shaders share
	Definitions map[*Function]*Function // from a declaration to the definition
}

// Writes reports whether the entry points can come to write the built-in variable that has a role.
func (e *Executable) Writes(role Role) bool {
	return slices.ContainsFunc(e.Globals, func(v *Variable) bool { return v.Is(role) && e.Written[v] })
}

// Resolve returns the shared global that a variable stands for, or a local variable itself.
func (e *Executable) Resolve(v *Variable) *Variable {
	if shared := e.Shared[v]; shared != nil {
		return shared
	}
	return v
}
