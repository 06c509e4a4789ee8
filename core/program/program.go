// Package program is the form in which the draw path takes a program of either language, GLSL or ARB
// assembly. It adds to a program's code what OpenGL does around it, so that the result can stand in for
// a stage of package fixed. It may import state, fixed, shader, glerr and what they import.
package program

import (
	"glint/core/fixed"
	"glint/core/glerr"
	"glint/core/ir"
	"glint/core/program/state"
	"glint/core/shader"
	"glint/core/texture"
)

// A Program is the code of some stages. They all read one block of 32-bit words, the default uniform
// block, which holds uniforms, built-in state and the addresses of texture descriptors.
type Program struct {
	Stages         [shader.NumStages]*Stage // nil where the program has no code
	DefaultBlock   []uint32                 // the block's initial contents
	State          state.Copies
	Samplers       []Sampler
	UniformBuffers []UniformBuffer // one for each active uniform block, and for each element of an array of them
	Feedback       []int           // for each buffer that transform feedback writes, the words that a vertex takes there
}

// A UniformBuffer is a named uniform block, whose contents come from a buffer object (GL 3.3, 2.11.4).
type UniformBuffer struct {
	Binding int             // the word of the default block that holds the index of its binding point
	Address int             // the word, an even one, where a uintptr must hold the address of its contents
	Size    int             // in bytes. So many can always be read at the address, however small the bound range is.
	Stages  shader.StageSet // those that use it
}

// A Sampler is a texture that a program reads.
type Sampler struct {
	Target     texture.Target
	Shadow     bool
	Kind       shader.Kind // of the texels that it returns
	Unit       int         // the word of the block that holds its texture unit
	Descriptor int         // the word, an even one, where a uintptr must hold the address of its texture.Descriptor
}

// A Stage is a program's code for one stage of the pipeline.
type Stage struct {
	Name       string          // of its kernels, for profilers
	Samplers   []int           // those that it uses, as indices into Program.Samplers
	Attributes fixed.AttribSet // those that it reads, in which generic attribute 0 is the position
	Clips      bool            // the user's clip planes apply to its output

	// ClipDistances is the size of gl_ClipDistance if the stage writes that, which then takes the planes' place.
	ClipDistances int
	// IntegerColors has a bit for each colour that a fragment stage outputs as integers, which are never clamped.
	IntegerColors uint8
	// Geometry is the layout of a geometry stage.
	Geometry shader.GeometryLayout

	// Build writes the code as IR. It clamps no varying or colour.
	Build func(*Invocation)

	convention CoordConvention
	height     int // the word of the block that holds the framebuffer's height, if the convention needs it
	variants   variantCache
}

// An Invocation holds the inputs of a stage whose code is being written, and takes its outputs.
type Invocation struct {
	Textures []texture.Key // one for each of the stage's samplers

	// ClampsColors says that the colours among Outputs.Captured are to be clamped, since only the stage knows them.
	ClampsColors bool

	// These are for a vertex stage. It may set ClipVertex to the point, in eye coordinates, that the
	// clip planes are to test.
	Vertex     *shader.Vertex
	Attribute  func(fixed.Attrib) ir.Vec4
	ClipVertex ir.Vec4

	// These are for a geometry stage, which calls Emit in place of Geometry.Emit. The clip vertex may be unset.
	Geometry *shader.Geometry
	Emit     func(out *shader.Outputs, clipVertex ir.Vec4, lanes ir.Mask)

	Fragment *shader.Fragment // for a fragment stage
}

// WordSize is the size in bytes of a word of the default uniform block.
const WordSize = 4

// At returns the offset in bytes of a word of the block.
func At(word int) uintptr { return uintptr(word) * WordSize }

// CheckSamplers checks that the samplers of each texture unit have one type (GL 2.1, 2.15.4), given the
// contents of the program's default uniform block.
func (p *Program) CheckSamplers(block []uint32) error {
	for i, s := range p.Samplers {
		for _, other := range p.Samplers[:i] {
			if (s.Target != other.Target || s.Shadow != other.Shadow || s.Kind != other.Kind) && block[s.Unit] == block[other.Unit] {
				return glerr.InvalidOperation("samplers of different types use texture unit %d", block[s.Unit])
			}
		}
	}
	return nil
}
