package link

import (
	"maps"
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

// routeBuiltinVaryings adds the built-in varyings to a stage's interface. Their slots are fixed, so they also
// connect it to fixed function.
func (s *stage) routeBuiltinVaryings() {
	for _, v := range s.Globals {
		if !v.Is(tree.ConventionalVarying) {
			continue
		}
		routes := make([]lower.Route, v.Type.Components)
		for i := range routes {
			varying := qualified((v.Builtin.Slot + shader.Slot(i/slotComponents)).Default(), v)
			routes[i] = lower.Route{Index: i, Varying: varying, Component: i % slotComponents}
		}
		s.Varyings[v] = routes
	}
}

var (
	kinds          = [...]shader.Kind{types.FloatKind: shader.Float, types.IntKind: shader.Int, types.UintKind: shader.Uint}
	interpolations = map[tree.Interpolation]shader.Interpolation{tree.Smooth: shader.Smooth, tree.Flat: shader.Flat, tree.NoPerspective: shader.NoPerspective}
)

// qualified returns a row of the interface with the type and the qualifiers of a variable.
func qualified(varying shader.Varying, v *tree.Variable) shader.Varying {
	element, _ := v.Type.Elements()
	varying.Kind, varying.Centroid = kinds[element.Kind], v.Centroid
	if v.Interpolation != "" {
		varying.Interpolation = interpolations[v.Interpolation]
	}
	return varying
}

func isUserVarying(v *tree.Variable) bool {
	return v != nil && v.Qualifier == tree.Varying && v.Builtin == nil
}

// linkVaryings connects the outputs of one stage to the inputs of the next. Only the components that the
// consumer's outputs depend on get a location.
func (k *linker) linkVaryings(producer, consumer *stage) {
	outputs, inputs := k.globals[producer.Kind], k.globals[consumer.Kind]
	matchVaryings(outputs, inputs)
	matchBuiltinVaryings(producer, consumer)
	packer := varyingPacker{open: map[packingClass]lower.Route{}}
	for _, in := range consumer.Globals {
		live := consumer.liveness.Inputs[in]
		if !isUserVarying(in) || !slices.Contains(live, true) {
			continue
		}
		out := outputs[in.Name]
		if !isUserVarying(out) || !producer.Written[out] && !producer.has(dialect.UnwrittenVaryings) {
			fail("the %v shader reads varying `%s', which the %v shader does not write", consumer.Kind, in.Name, producer.Kind)
		}
		routes := packer.pack(qualified(shader.Generic0.Default(), in), live)
		producer.Varyings[out], consumer.Varyings[in] = routes, routes
	}
	if packer.components > limits.VaryingFloats {
		fail("the varyings have %d components, which exceeds the limit of %d", packer.components, limits.VaryingFloats)
	}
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

// A packingClass is what the components that share a slot must agree on.
type packingClass struct {
	kind          shader.Kind
	interpolation shader.Interpolation
}

// A varyingPacker fills the generic slots one component at a time.
type varyingPacker struct {
	open       map[packingClass]lower.Route // the next component of the slot that each class is filling
	slots      shader.Slot                  // how many are in use
	components int                          // how many have a location
}

// packingClasses counts the three interpolations of floats, and flat ints and uints.
const packingClasses = 5

// Each class fills all but the last of its slots. This does not compile unless the limit on components then
// keeps the varyings within the slots.
const _ = uint(slotComponents*(shader.MaxGenericSlots-packingClasses) - limits.VaryingFloats)

// pack gives a location to each live component of a variable, which varying describes apart from its slot.
func (p *varyingPacker) pack(varying shader.Varying, live []bool) (routes []lower.Route) {
	class := packingClass{varying.Kind, varying.Interpolation}
	next := p.open[class]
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
	p.open[class] = next
	p.components += len(routes)
	return routes
}
