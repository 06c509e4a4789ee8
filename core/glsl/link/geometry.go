package link

import (
	"cmp"
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// linkGeometryLayout returns the layout that the geometry shaders declare between them, if there are any, and gives
// their inputs its size (GLSL 1.50, 4.3.8.1 and 4.3.8.2).
func (k *linker) linkGeometryLayout(shaders []*tree.Shader) shader.GeometryLayout {
	if k.globals[shader.GeometryStage] == nil {
		return shader.GeometryLayout{}
	}
	var all tree.GeometryLayout
	for _, unit := range shaders {
		one := unit.Geometry
		all.Input, all.Output = cmp.Or(all.Input, one.Input), cmp.Or(all.Output, one.Output)
		if !all.HasMaxVertices {
			all.MaxVertices, all.HasMaxVertices = one.MaxVertices, one.HasMaxVertices
		}
		if cmp.Or(one.Input, all.Input) != all.Input || cmp.Or(one.Output, all.Output) != all.Output ||
			one.HasMaxVertices && one.MaxVertices != all.MaxVertices {
			fail("the geometry shaders declare different layouts")
		}
	}
	if all.Input == "" || all.Output == "" || !all.HasMaxVertices {
		fail("the geometry shader must declare an input primitive, an output primitive and max_vertices")
	}
	k.sizeVertexArrays(all.Resolve().InputVertices())
	return all.Resolve()
}

// sizeVertexArrays gives each input of the geometry stage an element for each vertex.
func (k *linker) sizeVertexArrays(vertices int) {
	check := func(name string, length, reach int) {
		if length != 0 && length != vertices || reach > vertices {
			fail("the size or an index of `%s' does not suit an input primitive of %d vertices", name, vertices)
		}
	}
	for _, v := range k.globals[shader.GeometryStage].sorted(tree.VaryingIn) {
		if block := v.Block; block != nil {
			check(block.Instance, block.Len, block.Reach)
			block.Len = vertices
		} else if v.IsPerVertex() {
			check(v.Name, v.Type.Len, v.Reach)
			v.Type = types.ArrayOf(v.Type.Element, vertices)
		}
	}
}

// passToGeometry has the vertex stage pass on each component that the geometry stage depends on in any vertex.
func (k *linker) passToGeometry(producer, consumer *stage) {
	components := 0
	for _, in := range consumer.Globals {
		live := consumer.liveness.Inputs[in]
		if in.Qualifier != tree.VaryingIn || in.Is(tree.PrimitiveIDIn) || !slices.Contains(live, true) {
			continue
		}
		out, used := consumer.sources[in], make([]bool, len(live)/consumer.InputVertices)
		if in.Builtin == nil {
			out = consumer.source(in, producer)
		}
		for i, isLive := range live {
			used[i%len(used)] = used[i%len(used)] || isLive
		}
		for i, isUsed := range used {
			if !isUsed || out == nil || i >= out.Type.Components { // The stages may size a built-in array differently.
				continue
			}
			producer.Passed = append(producer.Passed, lower.Word{Variable: out, Index: i})
			consumer.Passed = append(consumer.Passed, lower.Word{Variable: in, Index: i})
			if in.Builtin == nil {
				components++
			}
		}
	}
	checkVaryingComponents(components)
}

// checkTotalOutputs limits the components of all the vertices that one invocation can emit (GL 3.3, 2.12.4). Only the
// position and what the fragment stage reads of the program's own varyings count.
func (s *stage) checkTotalOutputs() {
	components := slotComponents
	for v, routes := range s.Varyings {
		if v.Builtin == nil {
			components += len(routes)
		}
	}
	if total := components * s.code.Geometry.MaxVertices; total > limits.GeometryTotalOutputComponents {
		fail("the geometry shader can emit %d components, which exceeds the limit of %d", total, limits.GeometryTotalOutputComponents)
	}
}
