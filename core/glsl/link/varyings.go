package link

import (
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// slotComponents is the number of components in a slot.
const slotComponents = 4

// routeBuiltinVaryings adds the built-in inputs or outputs to a stage's interface. Their slots are fixed, so they also
// connect it to fixed function.
func (s *stage) routeBuiltinVaryings(direction tree.Qualifier) {
	for _, v := range s.Globals {
		if !v.HasSlot() || v.Qualifier != direction {
			continue
		}
		routes := make([]lower.Route, v.Type.Components)
		for i, kind := range v.Type.Kinds(nil) {
			varying := qualified((v.Builtin.Slot + shader.Slot(i/slotComponents)).Default(), v)
			varying.Kind = kinds[kind]
			routes[i] = lower.Route{Index: i, Varying: varying, Component: i % slotComponents}
		}
		s.Varyings[v] = routes
	}
}

var (
	kinds          = [...]shader.Kind{types.FloatKind: shader.Float, types.IntKind: shader.Int, types.UintKind: shader.Uint}
	interpolations = map[tree.Interpolation]shader.Interpolation{tree.Smooth: shader.Smooth, tree.Flat: shader.Flat, tree.NoPerspective: shader.NoPerspective}
)

// qualified returns a row of the interface with the qualifiers of a variable.
func qualified(varying shader.Varying, v *tree.Variable) shader.Varying {
	varying.Centroid = v.Centroid
	if v.Interpolation != "" {
		varying.Interpolation = interpolations[v.Interpolation]
	}
	return varying
}

// interfaceName returns the name by which a varying is matched. Instance names play no part.
func interfaceName(v *tree.Variable) string {
	if v.Block != nil {
		return v.Block.Name + "." + v.Name
	}
	return v.Name
}

// matchInterface checks the varyings that two neighbouring stages both declare, and notes the output that feeds each
// input (GLSL 1.50, 4.3.4 and 4.3.7).
func (k *linker) matchInterface(producer, consumer *stage) {
	for _, unit := range consumer.shaders {
		for _, in := range unit.Blocks {
			if out := k.blocks[blockKey{producer.Kind, tree.VaryingOut, in.Name}]; out != nil && in.Qualifier == tree.VaryingIn {
				matchBlocks(out, in, consumer.Kind)
			}
		}
	}
	outputs := map[string]*tree.Variable{}
	for _, out := range k.globals[producer.Kind].sorted(tree.VaryingOut) {
		outputs[interfaceName(out)] = out
	}
	consumer.sources = map[*tree.Variable]*tree.Variable{}
	for _, in := range k.globals[consumer.Kind].sorted(tree.VaryingIn) {
		out := outputs[interfaceName(in)]
		consumer.sources[in] = out
		if out == nil || in.Builtin != nil {
			continue
		}
		oneVertex := *in
		if consumer.Kind == shader.GeometryStage && in.IsPerVertex() {
			oneVertex.Type = in.Type.Element
		}
		checkTypes(out, &oneVertex)
		if !consumer.has(dialect.LooseInterpolation) {
			checkInterpolation(out, in)
		} else if (out.Interpolation == tree.Flat) != (in.Interpolation == tree.Flat) {
			fail("varying `%s' is flat in one shader but not in the other", in.Name)
		}
	}
}

// source returns the output that feeds an input of the program's own, which a stage reads.
func (s *stage) source(in *tree.Variable, producer *stage) *tree.Variable {
	out := s.sources[in]
	if out == nil || !producer.Written[out] && !producer.has(dialect.UnwrittenVaryings) {
		fail("the %v shader reads varying `%s', which the %v shader does not write", s.Kind, in.FullName(), producer.Kind)
	}
	return out
}

// linkVaryings connects the outputs of a stage to the inputs of the fragment stage. Only the components that the
// consumer's outputs depend on get a location.
func (k *linker) linkVaryings(producer, consumer *stage) {
	matchBuiltinVaryings(producer, consumer)
	var packer varyingPacker
	for _, in := range consumer.Globals {
		live := consumer.liveness.Inputs[in]
		if in.Qualifier != tree.VaryingIn || in.Builtin != nil || !slices.Contains(live, true) {
			continue
		}
		routes := packer.pack(qualified(shader.Generic0.Default(), in), live)
		producer.Varyings[consumer.source(in, producer)], consumer.Varyings[in] = routes, routes
	}
	checkVaryingComponents(packer.components)
}

func checkVaryingComponents(n int) {
	if n > limits.VaryingFloats {
		fail("the varyings have %d components, which exceeds the limit of %d", n, limits.VaryingFloats)
	}
}

// matchBuiltinVaryings checks that a built-in input has the interpolation qualifier of each output that is
// written for it, such as gl_Color that of gl_FrontColor and gl_BackColor (GLSL 1.30, 4.3.7).
func matchBuiltinVaryings(producer, consumer *stage) {
	for _, in := range consumer.Globals {
		if !in.Is(tree.ConventionalVarying) {
			continue
		}
		back, twoSided := in.Builtin.Slot.Back()
		for _, out := range producer.Globals {
			feeds := out.Is(tree.ConventionalVarying) && (out.Builtin.Slot == in.Builtin.Slot || twoSided && out.Builtin.Slot == back)
			if feeds && producer.Written[out] && out.Interpolation != in.Interpolation {
				fail("`%s' and `%s' have different interpolation qualifiers", out.Name, in.Name)
			}
		}
	}
}

// interpolationCount counts the interpolations of a program's own varyings. Integers are flat, and so may share a slot
// with floats that are.
const interpolationCount = 3

// A varyingPacker fills the generic slots one component at a time. Those in a slot have the same interpolation.
type varyingPacker struct {
	open       [interpolationCount]lower.Route // the next component of the slot that each interpolation is filling
	slots      shader.Slot                     // how many are in use
	components int                             // how many have a location
}

// Each interpolation leaves at most three components of its last slot empty. This does not compile unless the limit
// on components then keeps the varyings within the slots.
const _ = uint(shader.MaxGenericSlots - (limits.VaryingFloats+(slotComponents-1)*interpolationCount)/slotComponents)

// pack gives a location to each live component of a variable, which varying describes apart from its slot.
func (p *varyingPacker) pack(varying shader.Varying, live []bool) (routes []lower.Route) {
	next := &p.open[varying.Interpolation]
	for i, isLive := range live {
		if !isLive {
			continue
		}
		if next.Component == 0 {
			next.Slot = shader.Generic0 + p.slots
			p.slots++
		}
		varying.Slot = next.Slot
		routes = append(routes, lower.Route{Index: i, Varying: varying, Component: next.Component})
		next.Component = (next.Component + 1) % slotComponents
	}
	p.components += len(routes)
	return routes
}
