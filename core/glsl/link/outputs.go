package link

import (
	"slices"

	"glint/core/glsl/tree"
	"glint/core/shader"
)

// assignOutputs gives each output of a fragment shader the location in its declaration, or else the first
// that is free (GL 3.3, 3.9.2). An array takes one for each element.
func (k *linker) assignOutputs(s *stage) {
	outputs := slices.DeleteFunc(slices.Clone(s.Globals), func(v *tree.Variable) bool { return v.Qualifier != tree.FragmentOutput })
	var taken locationSet
	for _, explicit := range []bool{true, false} {
		for _, v := range outputs {
			if v.HasLocation == explicit {
				taken |= s.assignOutput(v, taken)
			}
		}
	}
	for _, v := range outputs {
		if s.Written[v] && (s.Writes(tree.FragColor) || s.Writes(tree.FragData)) {
			fail("the fragment shader writes both `%s' and gl_FragColor or gl_FragData", v.Name)
		}
		k.Outputs = append(k.Outputs, Output{v.Name, s.Locations[v]})
	}
}

// assignOutput finds an output's locations among those that are not taken, and returns them.
func (s *stage) assignOutput(v *tree.Variable, taken locationSet) locationSet {
	if v.BlendIndex != 0 {
		fail("output `%s' has index %d, but blending has only one source colour", v.Name, v.BlendIndex)
	}
	_, length := v.Type.Elements()
	for location := v.Location; location <= shader.MaxDrawBuffers-length; location++ {
		if wanted := locationSet(1<<length-1) << location; taken&wanted == 0 {
			s.Locations[v] = location
			return wanted
		}
		if v.HasLocation {
			fail("output `%s' shares a location with another", v.Name)
		}
	}
	fail("output `%s' does not fit within the limit of %d draw buffers", v.Name, shader.MaxDrawBuffers)
	return 0
}
