package link

import (
	"fmt"
	"slices"
	"strings"

	"glint/core/glsl/layout"
	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// capture has the last stage that processes vertices, which may be nil, set the words that transform feedback
// records (GL 3.3, 2.11.6).
func (k *linker) capture(s *stage, bindings Bindings) {
	if len(bindings.Captured) == 0 {
		return
	}
	if s == nil {
		fail("transform feedback needs a vertex shader")
	}
	limit := limits.FeedbackInterleavedComponents
	if bindings.Separate {
		limit = limits.FeedbackSeparateComponents
	}
	outputs := k.globals[s.Kind].sorted(tree.VaryingOut)
	for i, name := range bindings.Captured {
		first, t := findOutput(outputs, name)
		if t == nil {
			fail("transform feedback names `%s', which is no output of the %v shader", name, s.Kind)
		}
		if slices.Contains(bindings.Captured[:i], name) {
			fail("transform feedback names `%s' twice", name)
		}
		if i == 0 || bindings.Separate {
			k.Feedback = append(k.Feedback, 0)
		}
		words := &k.Feedback[len(k.Feedback)-1]
		*words += t.Components
		if *words > limit {
			fail("transform feedback exceeds the limit of %d components for a buffer", limit)
		}
		for component := range t.Components {
			s.Captured = append(s.Captured, lower.Word{Variable: first.Variable, Index: first.Index + component})
		}
		k.Captured = append(k.Captured, newVariable(name, t, -1))
	}
}

// findOutput returns the first component and the type of the part of an output that has a name, or a nil type.
// The part is no structure, and no array of them.
func findOutput(outputs []*tree.Variable, name string) (first lower.Word, t *types.Type) {
	array, index, indexed := layout.CutIndex(name)
	for _, v := range outputs {
		prefix, instance := instanceNamed(v, name)
		if !strings.HasPrefix(name, prefix) {
			continue
		}
		layout.Leaves(layout.Packed, v.Type, prefix, instance*v.Type.Components, func(leafName string, leaf *types.Type, offset int) {
			if leafName == name {
				first, t = lower.Word{Variable: v, Index: offset}, leaf
			} else if indexed && leafName == array && index < leaf.Len {
				first, t = lower.Word{Variable: v, Index: offset + index*leaf.Element.Components}, leaf.Element
			}
		})
	}
	return first, t
}

// instanceNamed returns the full name of an output. In an array of blocks, that is its name in the element that another
// name starts with, or in the last if there is no such element.
func instanceNamed(v *tree.Variable, other string) (name string, instance int) {
	if v.Block == nil || !v.Block.IsArray {
		return v.FullName(), 0
	}
	block, _, _ := strings.Cut(other, ".")
	_, instance, _ = layout.CutIndex(block)
	instance = min(instance, v.Block.Len-1)
	return fmt.Sprintf("%s[%d].%s", v.Block.Name, instance, v.Name), instance
}
