// Package program is the form in which the draw path takes a program of either language, GLSL or ARB
// assembly. It adds to a program's code what OpenGL does around it, so that the result can stand in for
// a stage of package fixed. It imports fixed, raster, texture, pixel and ir.
package program

import (
	"glint/core/fixed"
	"glint/core/ir"
	"glint/core/shader"
	"glint/core/texture"
)

// A Program is the code of one or both stages. They read one block of 32-bit words, the storage, which
// holds uniforms, built-in state and the addresses of texture views.
type Program struct {
	Storage  []uint32 // its first contents
	State    []State
	Samplers []Sampler
	Vertex   *VertexStage   // or nil
	Fragment *FragmentStage // or nil
}

// A State is a run of words that the storage takes from the context's state.
type State struct {
	Name   string // as in GLSL 1.20, 7.5, without an index: "gl_LightSource.diffuse"
	Index  int
	First  int // the first word of the value that is wanted
	Words  int
	Offset int // in the storage
}

// The names of the state that only ARB programs read.
const (
	VertexEnv      = "vertex program.env"
	VertexLocal    = "vertex program.local"
	FragmentEnv    = "fragment program.env"
	FragmentLocal  = "fragment program.local"
	MatrixVariable = "state.matrix.program"
)

// A Sampler is a texture that a program reads.
type Sampler struct {
	Target texture.Target
	Shadow bool
	Unit   int // the word that holds its texture unit
	View   int // the word, an even one, where a uintptr must hold the address of its texture.View
}

// Attribs returns the value of one of a vertex's attributes.
type Attribs = func(fixed.Attrib) ir.Vec4

// A VertexStage is a program's code for a vertex.
type VertexStage struct {
	Name     string
	Samplers []int           // those that it uses, as indices into Program.Samplers
	Reads    fixed.AttribSet // in which generic attribute 0 is the position
	Clips    bool            // the user's clip planes apply

	// Build writes the code, given a key for each of Samplers. It clamps nothing. It may return the
	// point that clip planes are to test, in eye coordinates.
	Build func(v *shader.Vertex, attribs Attribs, keys []texture.Key) (clipVertex ir.Vec4)

	variants variants[VertexKey, *fixed.VertexStage]
}

// A FragmentStage is a program's code for a fragment.
type FragmentStage struct {
	Name     string
	Samplers []int

	// Build writes the code, given a key for each of Samplers. It clamps nothing.
	Build func(f *shader.Fragment, keys []texture.Key)

	variants variants[FragmentKey, *shader.FragmentShader]
}

// WordSize is the size in bytes of a word of storage.
const WordSize = 4

// At returns the offset in bytes of a word of storage.
func At(word int) uintptr { return uintptr(word) * WordSize }
