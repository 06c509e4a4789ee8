package fragment

import (
	"glint/core/geometry"
	"glint/core/mem"
)

// A DrawState is one way of drawing fragments: a kernel with its uniforms. Bin records name theirs by number.
type DrawState struct {
	*Kernel
	uniforms uintptr // a Uniforms
	counter  *Counter
}

// NewDrawState returns a draw state that lasts as long as the arena's contents.
func NewDrawState(arena *mem.Arena, kernel *Kernel, u *Uniforms, values *Values) DrawState {
	stored := mem.New[Uniforms](arena)
	*stored = *u
	stored.alphaRef, stored.blendColor, stored.stencil = values.AlphaRef, values.BlendColor, values.Stencil
	state := DrawState{Kernel: kernel, uniforms: mem.Addr(stored)}
	if kernel.key.Counts {
		state.counter = values.Counter
	}
	return state
}

// Uniforms are the numbers that a kernel reads. A clear needs only the zero value.
type Uniforms struct {
	shader                     uintptr // the shader's own uniforms
	stipple                    uintptr
	picture                    uintptr // a pictureUniforms
	stippleBits, stippleFactor int32   // for lines
	alphaRef                   float32
	depthRange                 [2]float32 // least and greatest
	blendColor                 [4]float32
	stencil                    [2]StencilValues
}

// PrimitiveUniforms returns those for points, lines and polygons, given the address of the shader's own.
func PrimitiveUniforms(shaderUniforms uintptr, r *geometry.RasterState) Uniforms {
	return Uniforms{
		shader: shaderUniforms, stipple: r.Stipple, stippleBits: int32(r.StippleBits), stippleFactor: int32(r.StippleFactor),
		depthRange: [2]float32{min(r.Near, r.Far), max(r.Near, r.Far)},
	}
}
