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

// NewDrawState returns a draw state that lasts as long as the uniforms, to which it adds some values.
func NewDrawState(kernel *Kernel, u *Uniforms, values *Values) DrawState {
	u.alphaRef, u.blendColor, u.stencil = values.AlphaRef, values.BlendColor, values.Stencil
	state := DrawState{Kernel: kernel, uniforms: mem.Addr(u)}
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

// NewUniforms returns zero uniforms that last as long as the arena's contents.
func NewUniforms(arena *mem.Arena) *Uniforms {
	u := mem.New[Uniforms](arena)
	*u = Uniforms{}
	return u
}

// PrimitiveUniforms returns those for points, lines and polygons, given the address of the shader's own.
func PrimitiveUniforms(arena *mem.Arena, shaderUniforms uintptr, r *geometry.RasterState) *Uniforms {
	u := NewUniforms(arena)
	u.shader, u.stipple, u.stippleBits, u.stippleFactor = shaderUniforms, r.Stipple, int32(r.StippleBits), int32(r.StippleFactor)
	u.depthRange[0], u.depthRange[1] = min(r.Near, r.Far), max(r.Near, r.Far)
	return u
}
