package object

import (
	"slices"
	"strconv"
	"strings"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/glsl"
	"glint/core/program"
)

// An Executable is what linking makes of a program object: its code, and the values of its uniforms.
type Executable struct {
	Code *program.Program
	// DefaultBlock is the default uniform block. It lacks the built-in state and the textures, which each
	// context puts into a copy of its own.
	DefaultBlock []uint32

	resources [numInterfaces]Resources
	locations []uniformLocation
	byName    map[string]int32 // the location of each uniform's first element
}

// An Interface is a kind of variable through which a program meets the GL.
type Interface uint8

// The interfaces.
const (
	Attributes Interface = iota
	Uniforms
	numInterfaces
)

// A Resource is an active variable, as the GL reports it (GL 2.1, 2.15.3).
type Resource struct {
	Name     string
	Size     int // the number of elements, or 1
	Type     enum.Enum
	location int32 // of an attribute
}

// Resources are the active variables of one interface.
type Resources []Resource

// At returns the variable with an index.
func (list Resources) At(index uint32) (*Resource, error) {
	if index >= uint32(len(list)) {
		return nil, glerr.InvalidValue("index is %d, but there are %d active variables", index, len(list))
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

func newExecutable(linked *glsl.Program) *Executable {
	e := &Executable{Code: linked.Program, DefaultBlock: slices.Clone(linked.DefaultBlock), byName: map[string]int32{}}
	for _, a := range linked.Attributes {
		e.resources[Attributes] = append(e.resources[Attributes], Resource{a.Name, 1, a.Type, int32(a.Location)})
	}
	for i := range linked.Uniforms {
		e.addUniform(&linked.Uniforms[i])
	}
	return e
}

// addUniform lists a uniform and, unless it is built in, gives each of its elements the next location.
func (e *Executable) addUniform(u *glsl.Uniform) {
	r := Resource{Name: u.Name, Size: u.Size, Type: u.Type}
	if u.IsArray {
		r.Name += "[0]"
	}
	e.resources[Uniforms] = append(e.resources[Uniforms], r)
	if u.Offset < 0 {
		return
	}
	e.byName[u.Name] = int32(len(e.locations))
	for element := range u.Size {
		e.locations = append(e.locations, uniformLocation{u, int32(u.Offset + element*u.Columns*u.Rows), int32(u.Size - element)})
	}
}

// AttributeLocation returns the generic attribute that an attribute variable reads, or -1.
func (e *Executable) AttributeLocation(name string) int32 {
	for _, a := range e.resources[Attributes] {
		if a.Name == name {
			return a.location
		}
	}
	return -1
}

// UniformLocation returns the location of a uniform or of one element of it, or -1 (GL 2.1, 2.15.3).
func (e *Executable) UniformLocation(name string) int32 {
	variable, element, indexed := cutIndex(name)
	first, found := e.byName[variable]
	if !found || indexed && (!e.locations[first].IsArray || element >= e.locations[first].Size) {
		return -1
	}
	return first + int32(element)
}

// cutIndex splits a name that ends in an index, which has no sign, spaces or leading zeros.
func cutIndex(name string) (variable string, index int, found bool) {
	if i := strings.LastIndexByte(name, '['); i >= 0 {
		index, err := strconv.Atoi(strings.TrimSuffix(name[i+1:], "]"))
		if err == nil && index >= 0 && name[i+1:] == strconv.Itoa(index)+"]" {
			return name[:i], index, true
		}
	}
	return name, 0, false
}
