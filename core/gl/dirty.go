package gl

import "glint/core/drawstate"

// dirtyBits name the groups of state that changed since the last draw. Package drawstate says what each holds.
type dirtyBits = drawstate.Dirty

const (
	dirtyFramebuffer    = drawstate.DirtyFramebuffer
	dirtyTexture        = drawstate.DirtyTexture
	dirtyTexEnv         = drawstate.DirtyTexEnv
	dirtyTexCoords      = drawstate.DirtyTexCoords
	dirtyMatrix         = drawstate.DirtyMatrix
	dirtyTransform      = drawstate.DirtyTransform
	dirtyFog            = drawstate.DirtyFog
	dirtyViewport       = drawstate.DirtyViewport
	dirtyLighting       = drawstate.DirtyLighting
	dirtyRaster         = drawstate.DirtyRaster
	dirtyPerFragment    = drawstate.DirtyPerFragment
	dirtyCaptured       = drawstate.DirtyCaptured
	dirtyProgram        = drawstate.DirtyProgram
	dirtyUniforms       = drawstate.DirtyUniforms
	dirtySamplers       = drawstate.DirtySamplers
	dirtyVertexUniforms = drawstate.DirtyVertexUniforms
	dirtyStreamOut      = drawstate.DirtyStreamOut
	dirtyClamping       = drawstate.DirtyClamping
	dirtyPointSize      = drawstate.DirtyPointSize
	dirtyPolygonMode    = drawstate.DirtyPolygonMode
	dirtyAll            = drawstate.DirtyAll
)

// update stores a state variable, and marks state dirty if that changes it. Programs set much state to
// the value it has.
func update[T comparable](c *Context, variable *T, value T, dirty dirtyBits) {
	if *variable != value {
		*variable = value
		c.dirty |= dirty
	}
}
