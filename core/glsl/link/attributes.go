package link

import (
	"slices"

	"glint/core/fixed"
	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
)

// placeAttributes gives each generic attribute the location that it is bound to, or else a free one.
// Bound attributes may share a location (GL 2.1, 2.15.3).
func (k *linker) placeAttributes(bindings map[string]int) {
	s := k.Vertex
	s.code.Locations = map[*tree.Variable]int{}
	attributes := slices.DeleteFunc(slices.Clone(s.code.Globals), func(v *tree.Variable) bool { return v.Qualifier != tree.Attribute })
	var unbound []*tree.Variable
	for _, v := range attributes {
		if location, bound := bindings[v.Name]; v.Builtin {
			s.Conventional |= lower.Conventional[v.Name].Set()
			s.code.Locations[v] = -1
		} else if bound {
			s.locate(v, location)
		} else {
			unbound = append(unbound, v)
		}
	}
	// Matrices go first, since they need neighbouring locations.
	slices.SortStableFunc(unbound, func(v, w *tree.Variable) int { return w.Type.Columns - v.Type.Columns })
	for _, v := range unbound {
		location := 0
		if s.Conventional.Has(fixed.Position) { // which is attribute 0 by another name
			location++
		}
		for s.Generic&locations(v, location) != 0 {
			location++
		}
		s.locate(v, location)
	}
	for _, v := range attributes {
		k.Attributes = append(k.Attributes, Attribute{v.Name, v.Type.Enum, s.code.Locations[v]})
	}
}

// locations returns a bit for each location that an attribute takes.
func locations(v *tree.Variable, first int) uint32 { return (1<<v.Type.Columns - 1) << first }

func (s *Stage) locate(v *tree.Variable, location int) {
	if location+v.Type.Columns > limits.VertexAttribs {
		fail("attribute `%s' does not fit within the limit of %d locations", v.Name, limits.VertexAttribs)
	}
	s.code.Locations[v] = location
	s.Generic |= locations(v, location)
}
