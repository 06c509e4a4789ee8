package lower

import (
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// Unused is the location of a varying's component that no output of the next stage depends on.
const Unused = -1

// route calls visit for each component i of a varying that passes between two stages, with its slot and its
// component in that slot.
func route(varyings map[string][]int, v *tree.Variable, visit func(i int, slot shader.Slot, component int)) {
	if v.Is(tree.ConventionalVarying) {
		for i := range v.Type.Components {
			visit(i, v.Builtin.Slot+shader.Slot(i/4), i%4)
		}
	}
	for i, component := range varyings[v.Name] {
		if component != Unused {
			visit(i, shader.Generic0+shader.Slot(component/4), component%4)
		}
	}
}
