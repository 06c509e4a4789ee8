package link

import (
	"slices"

	"glint/core/fixed"
	"glint/core/glsl/limits"
	"glint/core/glsl/tree"
)

// A locationSet has a bit for each location of an attribute or a fragment output.
type locationSet uint32

// The search for free locations may look one matrix past the limit. This does not compile if the set is
// too narrow for that.
const _ locationSet = 1 << (limits.VertexAttribs + 3)

// locationsOf returns the locations that an attribute takes, one for each column.
func locationsOf(v *tree.Variable, first int) locationSet { return (1<<v.Type.Columns - 1) << first }

// assignAttributes gives each generic attribute the location in its declaration, or else the one that it is
// bound to, or else a free one. Only in the last case is it sure not to share its location (GL 2.1, 2.15.3).
func (k *linker) assignAttributes(s *stage, bindings map[string]int) {
	attributes := slices.DeleteFunc(slices.Clone(s.Globals), func(v *tree.Variable) bool {
		return v.Qualifier != tree.Attribute || v.Is(tree.InstanceID)
	})
	var unbound []*tree.Variable
	var taken locationSet
	for _, v := range attributes {
		switch location, bound := bindings[v.Name]; {
		case v.Builtin != nil:
			s.code.Attributes |= v.Builtin.Attrib.Set()
			s.Locations[v] = -1
		case v.HasLocation:
			taken |= s.assignLocation(v, v.Location)
		case bound:
			taken |= s.assignLocation(v, location)
		default:
			unbound = append(unbound, v)
		}
	}
	if s.code.Attributes.Has(fixed.Position) { // gl_Vertex is attribute 0 by another name
		taken |= 1
	}
	// Matrices go first, since they need neighbouring locations.
	slices.SortStableFunc(unbound, func(v, w *tree.Variable) int { return w.Type.Columns - v.Type.Columns })
	for _, v := range unbound {
		location := 0
		for taken&locationsOf(v, location) != 0 {
			location++
		}
		taken |= s.assignLocation(v, location)
	}
	for _, v := range attributes {
		k.Attributes = append(k.Attributes, Attribute{v.Name, v.Type.Enum, s.Locations[v]})
	}
}

// assignLocation puts a generic attribute at a location, and returns all the locations that it takes.
func (s *stage) assignLocation(v *tree.Variable, location int) locationSet {
	if location > limits.VertexAttribs-v.Type.Columns {
		fail("attribute `%s' does not fit within the limit of %d locations", v.Name, limits.VertexAttribs)
	}
	s.Locations[v] = location
	for column := range v.Type.Columns {
		s.code.Attributes |= fixed.Generic(location + column).Canonical().Set()
	}
	return locationsOf(v, location)
}
