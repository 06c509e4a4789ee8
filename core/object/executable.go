package object

import (
	"slices"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/glsl"
	"glint/core/glsl/layout"
	"glint/core/program"
)

// An Executable is what linking makes of a program object: its code, and the values of its uniforms.
type Executable struct {
	Code *program.Program
	// DefaultBlock is the default uniform block. It lacks the built-in state and the textures, which each
	// context puts into a copy of its own.
	DefaultBlock []uint32

	feedbackMode enum.Enum
	linked       *glsl.Program
	indices      map[string]uint32 // of the uniforms, by each name that finds them
	resources    [numInterfaces]Resources
	locations    []uniformLocation
	byName       map[string]int32 // the location of each uniform's first element
}

// An Interface is a kind of variable through which a program meets the GL.
type Interface uint8

// The interfaces.
const (
	Attributes Interface = iota
	Uniforms
	UniformBlocks
	FeedbackVaryings
	numInterfaces
)

// A Resource is an active variable or uniform block, as the GL reports it (GL 2.1, 2.15.3).
type Resource struct {
	Name string
	Size int // the number of elements, or 1
	Type enum.Enum
}

// Resources are the active variables of one interface.
type Resources []Resource

// At returns the variable with an index.
func (list Resources) At(index uint32) (*Resource, error) {
	if index >= uint32(len(list)) {
		return nil, glerr.InvalidValue("index is %d, but only %d are active", index, len(list))
	}
	return &list[index], nil
}

// MaxNameLength returns the size of the longest name with its terminator, or 0 if the list is empty.
func (list Resources) MaxNameLength() (size int) {
	for _, r := range list {
		size = max(size, len(r.Name)+1)
	}
	return size
}

func newExecutable(linked *glsl.Program, feedbackMode enum.Enum) *Executable {
	e := &Executable{
		Code: linked.Program, DefaultBlock: slices.Clone(linked.DefaultBlock), feedbackMode: feedbackMode,
		linked: linked, indices: map[string]uint32{}, byName: map[string]int32{},
	}
	for _, v := range linked.Attributes {
		e.resources[Attributes] = append(e.resources[Attributes], Resource{v.Name, v.Size, v.Type})
	}
	for _, v := range linked.Captured {
		e.resources[FeedbackVaryings] = append(e.resources[FeedbackVaryings], Resource{v.Name, v.Size, v.Type})
	}
	for _, block := range linked.Blocks {
		e.resources[UniformBlocks] = append(e.resources[UniformBlocks], Resource{Name: block.Name})
	}
	for i := range linked.Uniforms {
		e.addUniform(&linked.Uniforms[i])
	}
	return e
}

// addUniform lists a uniform and, if the glUniform commands can set it, gives each of its elements the next location.
func (e *Executable) addUniform(u *glsl.Uniform) {
	r, index := Resource{u.Name, u.Size, u.Type}, uint32(len(e.resources[Uniforms]))
	if u.IsArray {
		r.Name += "[0]"
	}
	e.indices[u.Name], e.indices[r.Name] = index, index
	e.resources[Uniforms] = append(e.resources[Uniforms], r)
	if u.Offset < 0 {
		return
	}
	e.byName[u.Name] = int32(len(e.locations))
	for element := range u.Size {
		e.locations = append(e.locations, uniformLocation{u, int32(u.Offset + element*u.Columns*u.Rows), int32(u.Size - element)})
	}
}

// AttributeLocation returns the generic attribute that an attribute variable, or one element of it, reads, or -1.
func (e *Executable) AttributeLocation(name string) int32 {
	location, _ := locate(e.linked.Attributes, name)
	return location
}

// OutputLocation returns the draw buffer that a fragment output, or one element of it, goes to, and which source colour
// it is there. Both are -1 if there is no such output.
func (e *Executable) OutputLocation(name string) (location, index int32) {
	return locate(e.linked.Outputs, name)
}

func locate(variables []glsl.Variable, name string) (location, index int32) {
	array, element, indexed := layout.CutIndex(name)
	for _, v := range variables {
		if v.Name == array && (!indexed || v.IsArray && element < v.Size) {
			return int32(v.Location + element*v.Columns), int32(v.Index)
		}
	}
	return -1, -1
}

// UniformLocation returns the location of a uniform or of one element of it, or -1 (GL 2.1, 2.15.3).
func (e *Executable) UniformLocation(name string) int32 {
	variable, element, indexed := layout.CutIndex(name)
	first, found := e.byName[variable]
	if !found || indexed && (!e.locations[first].IsArray || element >= e.locations[first].Size) {
		return -1
	}
	return first + int32(element)
}
