package link

import (
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// assignOutputs gives each output of a fragment shader the location in its declaration, or else the one that it is
// bound to, or else the first that is free (GL 3.3, 3.9.2). An array takes one for each element.
func (k *linker) assignOutputs(s *stage, bindings map[string]OutputBinding) {
	outputs := slices.DeleteFunc(slices.Clone(s.Globals), func(v *tree.Variable) bool { return v.Qualifier != tree.FragmentOutput })
	var taken [2]locationSet // for each index
	var unbound []*tree.Variable
	for _, v := range outputs {
		if binding, bound := bindingOf(v, bindings); bound {
			s.assignOutput(v, binding, &taken[binding.Index])
		} else {
			unbound = append(unbound, v)
		}
	}
	for _, v := range s.Globals {
		if v.Builtin != nil && v.Builtin.Secondary {
			s.SecondColor = v
		}
	}
	for _, v := range unbound {
		_, length := v.Type.Elements()
		location := 0
		for taken[0]&locationRange(location, length) != 0 {
			location++
		}
		s.assignOutput(v, OutputBinding{Location: location}, &taken[0])
	}
	if taken[1] != 0 && (taken[0]|taken[1])>>limits.DualSourceDrawBuffers != 0 {
		fail("with a second source colour, the outputs exceed the limit of %d draw buffer", limits.DualSourceDrawBuffers)
	}
	for _, v := range outputs {
		if s.Written[v] && (s.Writes(tree.FragColor) || s.Writes(tree.FragData)) {
			fail("the fragment shader writes both `%s' and gl_FragColor or gl_FragData", v.Name)
		}
		output := newVariable(v.Name, v.Type, s.Locations[v])
		if v == s.SecondColor {
			output.Index = 1
		}
		k.Outputs = append(k.Outputs, output)
	}
}

// bindingOf returns the place that the shader's text or the GL gives an output, and whether either does.
func bindingOf(v *tree.Variable, bindings map[string]OutputBinding) (OutputBinding, bool) {
	if v.HasLocation {
		return OutputBinding{v.Location, v.BlendIndex}, true
	}
	binding, bound := bindings[v.Name]
	if !bound && v.Type.Len > 0 {
		binding, bound = bindings[v.Name+"[0]"]
	}
	return binding, bound
}

// assignOutput puts an output in a place, and adds its locations to those that are taken for its index.
func (s *stage) assignOutput(v *tree.Variable, at OutputBinding, taken *locationSet) {
	element, length := v.Type.Elements()
	if at.Location > shader.MaxDrawBuffers-length {
		fail("output `%s' does not fit within the limit of %d draw buffers", v.Name, shader.MaxDrawBuffers)
	}
	wanted := locationRange(at.Location, length)
	if *taken&wanted != 0 {
		fail("output `%s' shares a location with another", v.Name)
	}
	*taken |= wanted
	s.Locations[v] = at.Location
	if at.Index == 1 {
		s.SecondColor = v
	} else if element.IsInteger() {
		s.code.IntegerColors |= uint8(wanted)
	}
}
