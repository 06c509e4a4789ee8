package link

import (
	"maps"
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
)

func isUserVarying(v *tree.Variable) bool {
	return v != nil && v.Qualifier == tree.Varying && v.Builtin == nil
}

// linkVaryings connects the outputs of one stage to the inputs of the next.
func (k *linker) linkVaryings(producer, consumer *stage) {
	outputs, inputs := k.globals[producer.Kind], k.globals[consumer.Kind]
	matchVaryings(outputs, inputs)
	varyings, count := map[string][]int{}, 0
	for _, in := range consumer.Globals {
		live := consumer.liveness.Inputs[in]
		if !isUserVarying(in) || !slices.Contains(live, true) {
			continue
		}
		if out := outputs[in.Name]; !isUserVarying(out) || !producer.Written[out] {
			fail("the %v shader reads varying `%s', which the %v shader does not write", consumer.Kind, in.Name, producer.Kind)
		}
		components := slices.Repeat([]int{lower.Unused}, in.Type.Components)
		for i, needed := range live {
			if needed {
				components[i] = count
				count++
			}
		}
		varyings[in.Name] = components
	}
	if count > limits.VaryingFloats {
		fail("the varyings have %d components, which exceeds the limit of %d", count, limits.VaryingFloats)
	}
	producer.Outputs, consumer.Inputs = varyings, varyings
}

// matchVaryings checks the varyings that two neighbouring stages both declare (GLSL 1.20, 4.3.6).
func matchVaryings(outputs, inputs namespace) {
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		if out, in := outputs[name], inputs[name]; isUserVarying(out) && isUserVarying(in) {
			checkTypes(out, in)
			checkInterpolation(out, in)
		}
	}
}
