package tree

import (
	"glint/core/fixed"
	"glint/core/program/state"
	"glint/core/shader"
)

// A Builtin says what a built-in variable is connected to outside the shader.
type Builtin struct {
	Role      Role
	Attrib    fixed.Attrib  // of a ConventionalAttribute
	Slot      shader.Slot   // of a variable that HasSlot, or of the first element of an array of them
	State     []state.Value // of a StateUniform: one for each field of a structure, or else just one
	Secondary bool          // of FragColor or FragData: it is the second source colour of blending

	// An array that is declared without a size may be declared again with one. It can have at most MaxLen
	// elements, which is the value of the built-in constant MaxLenName.
	MaxLen     int
	MaxLenName string
}

// A Role is what a built-in variable does (GLSL 1.20, chapter 7).
type Role uint8

// The roles. From Position on, each is that of one special variable.
const (
	ImplementationLimit Role = iota
	StateUniform
	ConventionalAttribute
	ConventionalVarying
	Position
	VertexID
	InstanceID
	PointSize
	ClipVertex
	ClipDistance
	PrimitiveIDIn
	PrimitiveID
	Layer
	FragCoord
	FrontFacing
	PointCoord
	FragColor
	FragData
	FragDepth
)

// Is reports whether the variable is a built-in one with a role.
func (v *Variable) Is(role Role) bool { return v.Builtin != nil && v.Builtin.Role == role }

// HasSlot reports whether the variable is a built-in varying, which reaches the fragment stage in a slot of its own.
func (v *Variable) HasSlot() bool {
	return v.Is(ConventionalVarying) || v.Is(ClipDistance) || v.Is(PrimitiveID)
}
