package gl

// dirtyBits name the groups of state that changed since the last draw.
type dirtyBits uint32

const (
	dirtyFramebuffer dirtyBits = 1 << iota // the images drawn to, or their size
	dirtyTexture                           // a binding, enable, image or parameter of a texture
	dirtyTexEnv                            // a texture environment
	dirtyTexCoords                         // a texture matrix, or the generation of texture coordinates
	dirtyMatrix                            // the modelview or projection matrix
	dirtyTransform                         // clipping, and how vertices get normals, point sizes and edge flags
	dirtyFog                               // fog and the colour sum
	dirtyViewport                          // viewport, depth range and scissor box
	dirtyLighting                          // the lights and the lighting model
	dirtyRaster                            // how points, lines and polygons become fragments
	dirtyPerFragment                       // the tests, blending and write masks
	dirtyVaryings                          // which varyings are read
	dirtyProgram                           // which programs are in use, or their code
	dirtyUniforms                          // a uniform, or a parameter of an ARB program
	dirtySamplers                          // the unit that a sampler uniform names
	dirtyMaterial                          // set by no command: see programState.unsettled

	dirtyAll = ^dirtyBits(0)
)

// update stores a state variable, and marks state dirty if that changes it. Programs set much state to
// the value it has.
func update[T comparable](c *Context, variable *T, value T, dirty dirtyBits) {
	if *variable != value {
		*variable = value
		c.dirty |= dirty
	}
}
