// Package scene turns vertices into pixels. It imports ir, jit, mem, pixel, stats, workers and enum.
//
// A context keeps a State up to date and hands it to its Scene with each draw. The scene queues the
// draw and returns. Batches of queued primitives are shaded, clipped and sorted into screen tiles on
// the pool's threads. Rounds, of which Finish starts the last, then draw the tiles on all cores, each
// tile's primitives in order.
//
// What is done to each vertex and fragment is the caller's to say, as shaders that build IR. The package
// wraps them in kernels that also fetch vertices, test coverage, interpolate, and do everything from
// the alpha test to the framebuffer (GL 2.1, 4.1).
package scene

import (
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/shader"
)

// State is everything about a draw but its vertices. Whoever changes a part sets its bit in Changed,
// and the next draw clears them all. The scene copies what it needs, so a State is free to change.
type State struct {
	Changed Change

	VertexShader   *shader.VertexShader
	FragmentShader *shader.FragmentShader
	VertexInputs   Inputs
	FragmentInputs Inputs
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

	AllChanged = ^Change(0)
)

// Inputs are what a shader reads, apart from attributes and varyings.
type Inputs struct {
	Uniforms  []byte     // a copy of these is at the address that the shader is given
	Resources []Resource // what addresses among the uniforms point into
}

// A Resource is memory that a scene keeps alive until it has drawn: a mem.Block or a texture.View.
type Resource interface {
	Retain()
	Release()
}
