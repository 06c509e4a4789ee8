package program

import (
	"slices"
	"sync"

	"glint/core/texture"
)

// maxVariants bounds the shaders that a stage keeps.
const maxVariants = 64

// variants holds the shaders that were built from one stage. A stage has few, and each has few texture
// keys, so a search from the most recently used is quicker than hashing.
type variants[Key comparable, Shader any] struct {
	mutex sync.Mutex
	list  []*variant[Key, Shader]
}

type variant[Key comparable, Shader any] struct {
	key      Key
	textures []texture.Key
	shader   Shader
}

// get returns the shader for some keys, calling build, with texture keys that last, if there is none.
func (v *variants[Key, Shader]) get(key Key, textures []texture.Key, build func([]texture.Key) Shader) Shader {
	v.mutex.Lock()
	defer v.mutex.Unlock()
	i := slices.IndexFunc(v.list, func(x *variant[Key, Shader]) bool {
		return x.key == key && slices.Equal(x.textures, textures)
	})
	if i < 0 {
		kept := slices.Clone(textures)
		i = min(len(v.list), maxVariants-1)
		v.list = append(v.list[:i], &variant[Key, Shader]{key, kept, build(kept)})
	}
	found := v.list[i]
	if i > 0 {
		copy(v.list[1:], v.list[:i])
		v.list[0] = found
	}
	return found.shader
}
