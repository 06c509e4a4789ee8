package link

import (
	"slices"

	"glint/core/fixed"
	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/tree"
)

// A locationSet has a bit for each location of an attribute or a fragment output.
type locationSet uint32

// This does not compile if the set is too narrow.
const _ locationSet = 1 << limits.VertexAttribs

// locationRange returns some neighbouring locations. Those past the end of the set are left out.
func locationRange(first, count int) locationSet { return (1<<count - 1) << first }

// columnsOf returns how many locations an attribute takes.
func columnsOf(v *tree.Variable) int {
	element, length := v.Type.Elements()
	return length * element.Columns
}

// assignAttributes gives each generic attribute the location in its declaration, or else the one that it is
// bound to, or else a free one. Only in the last case is it sure not to share its location (GL 2.1, 2.15.3).
func (k *linker) assignAttributes(s *stage, bindings map[string]int) {
	attributes := slices.DeleteFunc(slices.Clone(s.Globals), func(v *tree.Variable) bool {
		return v.Qualifier != tree.Attribute
	})
	var unbound []*tree.Variable
	var taken locationSet
	assign := func(v *tree.Variable, location int) {
		taken |= s.assignLocation(v, location)
	}
	if s.has(dialect.DistinctLocations) {
		s.checkAliasing(bindings)
	}
	for _, v := range attributes {
		switch location, bound := bindings[v.Name]; {
		case v.Builtin != nil:
			if v.Is(tree.ConventionalAttribute) {
				s.code.Attributes |= v.Builtin.Attrib.Set()
			}
			s.Locations[v] = -1
		case v.HasLocation:
			assign(v, v.Location)
		case bound:
			assign(v, location)
		default:
			unbound = append(unbound, v)
		}
	}
	if s.code.Attributes.Has(fixed.Position) { // gl_Vertex is attribute 0 by another name
		taken |= 1
	}
	// Matrices and arrays go first, since they need neighbouring locations.
	slices.SortStableFunc(unbound, func(v, w *tree.Variable) int { return columnsOf(w) - columnsOf(v) })
	for _, v := range unbound {
		location := 0
		for taken&locationRange(location, columnsOf(v)) != 0 {
			location++
		}
		assign(v, location)
	}
	for _, v := range attributes {
		k.Attributes = append(k.Attributes, newVariable(v.Name, v.Type, s.Locations[v]))
	}
}

// checkAliasing checks that no two attributes are given one location. All that are declared count, whether or not they
// are active (GLSL ES 3.00, 12.46).
func (s *stage) checkAliasing(bindings map[string]int) {
	var taken locationSet
	for _, v := range s.shaders[0].Globals { // OpenGL ES has one shader for each stage.
		location, given := bindings[v.Name]
		if v.HasLocation {
			location, given = v.Location, true
		}
		if v.Qualifier != tree.Attribute || v.Builtin != nil || !given || location >= limits.VertexAttribs {
			continue
		}
		wanted := locationRange(location, columnsOf(v))
		if taken&wanted != 0 {
			fail("attribute `%s' shares a location with another", v.Name)
		}
		taken |= wanted
	}
}

// assignLocation puts a generic attribute at a location, and returns all the locations that it takes.
func (s *stage) assignLocation(v *tree.Variable, location int) locationSet {
	if location > limits.VertexAttribs-columnsOf(v) {
		fail("attribute `%s' does not fit within the limit of %d locations", v.Name, limits.VertexAttribs)
	}
	s.Locations[v] = location
	for column := range columnsOf(v) {
		s.code.Attributes |= fixed.Generic(location + column).Canonical().Set()
	}
	return locationRange(location, columnsOf(v))
}
