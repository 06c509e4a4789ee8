// Package scene records a context's drawing as render passes, and has the pool carry them out.
// It imports fragment, geometry, shader, pixel, workers, jit, mem, stats and trace.
//
// A context keeps a State up to date and hands it to its Scene with each draw. The scene copies what it needs, adds
// the draw to a batch, and returns. The pool's threads shade and bin each full batch, and then draw the tiles on all
// cores, each tile's primitives in order (pipeline.go).
//
// Nothing waits unless it must. Each block of memory knows the passes that use it (uses.go), so a pass comes after
// just those that write what it reads or use what it writes, and so does a command that touches the memory itself
// (wait.go).
package scene

import (
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/shader"
)

// State is everything about a draw but its vertices. Whoever changes a part sets its bit in Changed,
// and the next draw clears them all. The scene copies what it needs, so a State is free to change.
type State struct {
	Changed Change

	VertexShader   *shader.VertexShader
	GeometryShader *shader.GeometryShader // or nil. It has the vertex shader's inputs.
	FragmentShader *shader.FragmentShader
	VertexInputs   Inputs
	FragmentInputs Inputs
	StreamOut      geometry.StreamOut
	Primitives     geometry.Primitives
	Ops            fragment.Ops
	Values         fragment.Values
}

// A Change names parts of a State.
type Change uint8

// The parts.
const (
	ShadersChanged Change = 1 << iota
	VertexInputsChanged
	FragmentInputsChanged
	PrimitivesChanged
	OpsChanged
	ValuesChanged
	StreamOutChanged

	AllChanged = ^Change(0)
)

// Inputs are what a shader reads, apart from attributes and varyings.
type Inputs struct {
	Uniforms  []byte          // a copy of these is at the address that the shader is given
	Resources []Resource      // what addresses among the uniforms point into
	Buffers   []UniformBuffer // whose addresses the scene puts among the uniforms
}

// A UniformBuffer is bytes that a shader reads at an address. The scene copies them at the draw, so their buffer
// object can change at once, and copies them again only when their version differs.
type UniformBuffer struct {
	Binding int     // names the place where the last copy is remembered
	Address uintptr // the offset in the uniforms at which the copy's address belongs
	Size    int     // of the copy. Zeros follow the data.
	Data    []byte
	Version uint64 // of the memory that holds the data
}

// Same reports whether two copies would be the same.
func (u *UniformBuffer) Same(v *UniformBuffer) bool {
	return u.Version == v.Version && u.Size == v.Size && len(u.Data) == len(v.Data) && (len(u.Data) == 0 || &u.Data[0] == &v.Data[0])
}

// A Resource is memory that a scene keeps alive until it has drawn: a mem.Block or a View.
type Resource interface {
	Retain()
	Release()
}

// A View is a resource that refers to blocks, as a texture's view does to its images.
type View interface {
	Resource
	Blocks() []*mem.Block
}
