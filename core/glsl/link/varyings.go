package link

import (
	"maps"
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
)

func isUserVarying(v *tree.Variable) bool {
	return v != nil && v.Qualifier == tree.Varying && !v.Builtin
}

// matchVaryings checks the varyings that both stages declare (GLSL 1.20, 4.3.6).
func (k *linker) matchVaryings() {
	for _, name := range slices.Sorted(maps.Keys(k.globals[tree.Fragment])) {
		if out, in := k.globals[tree.Vertex][name], k.globals[tree.Fragment][name]; isUserVarying(out) && isUserVarying(in) {
			checkTypes(out, in)
			checkInterpolation(out, in)
		}
	}
}

// placeVaryings packs the words that fragments depend on into the generic slots.
func (k *linker) placeVaryings(fragment *lower.Survey) {
	varyings, count := map[string][]int{}, 0
	for _, in := range k.Fragment.code.Globals {
		if !isUserVarying(in) || !slices.Contains(fragment.Inputs[in], true) {
			continue
		}
		if out := k.globals[tree.Vertex][in.Name]; !isUserVarying(out) || !k.Vertex.code.Written[out] {
			fail("the fragment shader reads varying `%s', which the vertex shader does not write", in.Name)
		}
		components := slices.Repeat([]int{lower.Unused}, in.Type.Words)
		for word, needed := range fragment.Inputs[in] {
			if needed {
				components[word] = count
				count++
			}
		}
		varyings[in.Name] = components
	}
	if count > limits.VaryingFloats {
		fail("the varyings have %d components, which exceeds the limit of %d", count, limits.VaryingFloats)
	}
	k.Vertex.code.Varyings, k.Fragment.code.Varyings = varyings, varyings
}
