package drawstate

// Dirty is a set of groups of state that have changed since the last draw.
type Dirty uint32

// Commands change these groups.
const (
	DirtyFramebuffer    Dirty = 1 << iota // the images drawn to, or their size
	DirtyTexture                          // a binding, enable, image or parameter of a texture
	DirtyTexEnv                           // a texture environment
	DirtyTexCoords                        // a texture matrix, or the generation of texture coordinates
	DirtyMatrix                           // the modelview, the projection or a program matrix
	DirtyTransform                        // clipping, and how vertices get normals, point sizes and edge flags
	DirtyFog                              // fog and the colour sum
	DirtyViewport                         // viewport, depth range and scissor box
	DirtyLighting                         // the lights and the lighting model
	DirtyRaster                           // how points, lines and polygons become fragments
	DirtyPerFragment                      // the tests, blending and write masks
	DirtyCaptured                         // State.Captured and State.SetsRasterPos
	DirtyProgram                          // which programs are in use, or their code
	DirtyUniforms                         // a uniform, or a parameter of an ARB program
	DirtyVertexUniforms                   // a uniform that the fragment stage does not use, so that draws can share a fragment draw state
	DirtySamplers                         // the unit that a sampler uniform names
	DirtyUniformBuffers                   // the binding or the contents of a uniform buffer. Validate keeps this pending while it matters.
	DirtyStreamOut                        // transform feedback, the queries that count primitives, and rasteriser discard
	DirtyMaterial                         // the materials, which only a program that reads them needs to be told of

	// Draw.Describe reports these, which are facts about the vertices of a draw.
	dirtyFlatColors
	dirtyProjective
	dirtyMatte

	// The steps of validation report these to later steps.
	dirtyStages     // which stages are programs
	dirtyVaryings   // which varyings the fragment stage reads
	dirtyClipMatrix // the matrix from object to clip coordinates
	dirtyAffine     // whether every clip w is 1
)

const (
	// DirtyAll is every group.
	DirtyAll = ^Dirty(0)

	// DirtyClamping is the state that depends on whether vertex and fragment colours are clamped.
	DirtyClamping = DirtyLighting | DirtyTexEnv | DirtyPerFragment

	// DirtyPointSize is what a change of point size invalidates, since the vertex stage may attenuate it.
	DirtyPointSize = DirtyRaster | DirtyTransform

	// DirtyPolygonMode is what a change of polygon mode invalidates, since only outlines need edge flags.
	DirtyPolygonMode = DirtyRaster | DirtyTransform

	// commandGroups are all the groups that commands change.
	commandGroups = dirtyFlatColors - 1
)

// store sets a variable. It returns changed if that gives the variable a new value, and otherwise nothing.
func store[T comparable, Set ~uint8 | ~uint16 | ~uint32](variable *T, value T, changed Set) Set {
	if *variable == value {
		return 0
	}
	*variable = value
	return changed
}
