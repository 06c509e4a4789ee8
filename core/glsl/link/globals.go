package link

import (
	"maps"
	"slices"
	"strings"

	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// A namespace holds shared globals by name.
type namespace map[globalName]*tree.Variable

// A globalName identifies a global. A block with an instance name is a scope of its own in each interface.
type globalName struct {
	name  string
	scope tree.Qualifier
}

func nameOf(v *tree.Variable) globalName {
	if v.Block != nil && v.Block.Instance != "" {
		return globalName{v.FullName(), v.Qualifier}
	}
	return globalName{name: v.Name}
}

// sorted returns the globals that have a qualifier, by name.
func (n namespace) sorted(q tree.Qualifier) []*tree.Variable {
	list := slices.DeleteFunc(slices.Collect(maps.Values(n)), func(v *tree.Variable) bool { return v.Qualifier != q })
	slices.SortFunc(list, func(v, w *tree.Variable) int { return strings.Compare(v.FullName(), w.FullName()) })
	return list
}

// shareGlobals makes one variable of all the declarations of a global in a stage, and of a uniform in all
// stages (GLSL 1.20, 4.2 and 4.3.5).
func (k *linker) shareGlobals(shaders []*tree.Shader) {
	uniforms := namespace{}
	for _, unit := range shaders {
		if k.globals[unit.Stage] == nil {
			k.globals[unit.Stage] = namespace{}
		}
		globals := k.globals[unit.Stage]
		for _, v := range unit.Globals {
			if v.Name == "" { // a table of constants belongs to one shader
				continue
			}
			name := nameOf(v)
			shared := globals[name]
			if shared == nil && v.Qualifier == tree.Uniform {
				shared = uniforms[name]
			}
			if shared == nil {
				shared = new(*v)
				shared.Block = k.blocks[keyOf(unit.Stage, v.Block)]
			} else {
				merge(shared, v)
			}
			globals[name], k.shared[v] = shared, shared
			if v.Qualifier == tree.Uniform {
				uniforms[name] = shared
			}
		}
	}
}

// merge adds what one more shader says about a shared global.
func merge(shared, v *tree.Variable) {
	if shared.Qualifier != v.Qualifier {
		fail("`%s' is declared both as a %v and as a %v", v.Name, shared.Qualifier, v.Qualifier)
	}
	if keyOf(0, shared.Block) != keyOf(0, v.Block) {
		fail("%v `%s' is not declared in the same block in all shaders", v.Qualifier, v.Name)
	}
	if v.Builtin == nil {
		checkInterpolation(shared, v)
	} else {
		checkRedeclarations(shared, v)
	}
	mergeLocation(shared, v)
	if t, u := shared.Type, v.Type; matchButForSize(t, u) {
		shared.Type = types.ArrayOf(t.Element, max(t.Len, u.Len))
	} else {
		checkTypes(shared, v)
	}
	shared.Reach, shared.Dynamic = max(shared.Reach, v.Reach), shared.Dynamic || v.Dynamic
	if t := shared.Type; t.Len > 0 && shared.Reach > t.Len {
		fail("%v `%s' has type %v, but element %d is used", v.Qualifier, v.Name, t, shared.Reach-1)
	}
	switch {
	case !v.Initialized:
	case !shared.Initialized:
		shared.Initialized, shared.Value = true, v.Value
	case v.Value == nil || !slices.Equal(shared.Value, v.Value):
		fail("the initializers of %v `%s' are not the same constant", v.Qualifier, v.Name)
	}
}

// matchButForSize reports whether two types are arrays of the same elements, of which one or both have no size.
func matchButForSize(t, u *types.Type) bool {
	return t.Kind == u.Kind && (t.IsUnsized() || u.IsUnsized()) && t.Element.Matches(u.Element)
}

// checkRedeclarations checks that two shaders of a stage give a built-in variable the same qualifiers. If one
// declares gl_FragCoord, all that use it must (ARB_fragment_coord_conventions).
func checkRedeclarations(v, w *tree.Variable) {
	if v.Interpolation != w.Interpolation || v.Convention != w.Convention || v.Is(tree.FragCoord) && v.Redeclared != w.Redeclared {
		fail("`%s' is not declared in the same way in all the shaders that use it", v.Name)
	}
}

// mergeLocation lets any one declaration give the location (ARB_explicit_attrib_location, issues 5 and 6).
func mergeLocation(shared, v *tree.Variable) {
	if !v.HasLocation {
		return
	}
	if shared.HasLocation && shared.Location != v.Location {
		fail("%v `%s' is declared with different locations, %d and %d", v.Qualifier, v.Name, shared.Location, v.Location)
	}
	if shared.HasLocation && shared.BlendIndex != v.BlendIndex {
		fail("output `%s' is declared with different indices", v.Name)
	}
	shared.Location, shared.BlendIndex, shared.HasLocation = v.Location, v.BlendIndex, true
}

func checkTypes(v, w *tree.Variable) {
	if !v.Type.Matches(w.Type) {
		fail("%v `%s' is declared with different types, %v and %v", v.Qualifier, v.Name, v.Type, w.Type)
	}
}

func checkInterpolation(v, w *tree.Variable) {
	if v.Invariant != w.Invariant && !v.InvariantAll && !w.InvariantAll {
		fail("varying `%s' is invariant in one shader but not in another", v.Name)
	}
	if v.Interpolation != w.Interpolation {
		fail("varying `%s' is declared with different interpolation qualifiers", v.Name)
	}
	if v.Centroid != w.Centroid {
		fail("varying `%s' is centroid in one shader but not in another", v.Name)
	}
}
