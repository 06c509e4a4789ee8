package program

import (
	"slices"
	"sync"

	"glint/core/fixed"
	"glint/core/shader"
	"glint/core/texture"
)

// A Key is the state, besides textures, that decides the code around a stage. What does not apply to the
// stage stays zero.
type Key struct {
	ClipPlanes [shader.MaxClipPlanes]bool
	EdgeFlags  bool // some polygons are drawn as points or lines
	PointSize  bool // GL_VERTEX_PROGRAM_POINT_SIZE
	ClampColor bool

	FeedsGeometry bool // A geometry shader follows the vertex stage, and the rest of the key is for that.
}

// A Variant is a stage's code for one key and one set of textures, in the form that the pipeline takes.
// Only the field for its stage is set.
type Variant struct {
	Vertex   *fixed.VertexStage
	Geometry *shader.GeometryShader
	Fragment *shader.FragmentShader

	key      Key
	textures []texture.Key
}

// completions add to the code of each stage what OpenGL does around it.
var completions = [shader.NumStages]func(*Program, *Stage, *Variant){
	shader.VertexStage:   (*Program).completeVertex,
	shader.GeometryStage: (*Program).completeGeometry,
	shader.FragmentStage: (*Program).completeFragment,
}

// maxVariants bounds the variants that a stage keeps.
const maxVariants = 64

// A variantCache holds the variants of one stage, with the most recently used first. A stage has few, and
// each has few texture keys, so a search is quicker than hashing.
type variantCache struct {
	mutex sync.Mutex
	list  []*Variant
}

// Variant returns the code of one of the program's stages, given a texture key for each of its samplers.
func (p *Program) Variant(stage shader.Stage, key Key, textures []texture.Key) *Variant {
	cache := &p.Stages[stage].variants
	cache.mutex.Lock()
	defer cache.mutex.Unlock()
	i := slices.IndexFunc(cache.list, func(v *Variant) bool { return v.key == key && slices.Equal(v.textures, textures) })
	if i < 0 {
		created := &Variant{key: key, textures: slices.Clone(textures)}
		completions[stage](p, p.Stages[stage], created)
		i = min(len(cache.list), maxVariants-1)
		cache.list = append(cache.list[:i], created)
	}
	found := cache.list[i]
	if i > 0 {
		copy(cache.list[1:], cache.list[:i])
		cache.list[0] = found
	}
	return found
}
