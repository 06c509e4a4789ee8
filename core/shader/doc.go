// Package shader is the interface between a shader and the pipeline. It imports ir, jit and pixel.
//
// A shader is a Go function that builds IR: it takes its inputs from a Vertex or a Fragment, and leaves its
// outputs there. GLSL, assembly programs and fixed-function state all become such functions, and geometry and
// fragment wrap them in kernels.
//
// A fragment shader names each input by a Varying. The rows that its outputs depend on make its Layout,
// which is all that the pipeline knows about varyings: which to store, and how to clip and interpolate them.
package shader

// Limits.
const (
	MaxDrawBuffers  = 8
	MaxClipPlanes   = 8
	MaxAttributes   = 48
	MaxGenericSlots = 34 // 128 components, where each interpolation may leave its last slot part empty
)
