package tree

import "glint/core/glsl/types"

// An InterfaceBlock groups uniforms, inputs or outputs (GLSL 1.50, 4.3.7). A block is no value, so each member
// is a Variable of its own. In an array of blocks, that has a value for each element.
type InterfaceBlock struct {
	Name      string
	Instance  string    // may be empty
	Qualifier Qualifier // Uniform, VaryingIn or VaryingOut
	Packing   Packing   // of a uniform block
	Members   []*Variable
	Implicit  bool // it is built in and not declared again, so Members is empty and every built-in member exists

	IsArray bool
	Len     int // of an array, or 0 if it has no size
	Reach   int // one more than the greatest constant index
}

// A Packing is the layout qualifier that says how a uniform block lies in memory (GLSL 1.50, 4.3.8.3).
type Packing uint8

// The packings.
const (
	Shared Packing = iota
	Packed
	Std140
)

// StoredType returns the type of all that a variable holds, which for the member of an array of blocks is an array.
func (v *Variable) StoredType() *types.Type {
	if v.Block != nil && v.Block.IsArray {
		return types.ArrayOf(v.Type, v.Block.Len)
	}
	return v.Type
}

// FullName returns the name that the GL has for a variable, which starts with that of its block if that has an
// instance name.
func (v *Variable) FullName() string {
	if v.Block != nil && v.Block.Instance != "" {
		return v.Block.Name + "." + v.Name
	}
	return v.Name
}
