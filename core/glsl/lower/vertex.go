package lower

import (
	"glint/core/fixed"
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// buildVertex sets the outputs that the shader writes, or those that a geometry shader reads.
func (s *Stage) buildVertex(in *program.Invocation) {
	v := in.Vertex
	l := newVertexLowerer(s, v.B, v.Uniforms, in.Textures)
	l.run(func(global *tree.Variable) operation.Value { return l.vertexInput(global, in) })
	in.ClipVertex = l.vertexOutputs(&v.Outputs, in.ClampsColors)
	v.Passed = l.words(s.Passed)
}

// newVertexLowerer returns a lowerer for a stage whose outputs are vertices.
func newVertexLowerer(s *Stage, b *ir.Builder, uniforms ir.Scalar, textures []texture.Key) *lowerer {
	l := newLowerer(s, b, uniforms)
	l.sample = func(sampler int, request texture.Lookup) ir.Vec4 {
		return l.texel(sampler, textures, request).Vec4()
	}
	return l
}

// vertexInput returns the value that a global starts with.
func (l *lowerer) vertexInput(v *tree.Variable, in *program.Invocation) (value operation.Value) {
	switch {
	case v.Is(tree.VertexID):
		return operation.Value{in.Vertex.ID().AsFloat()}
	case v.Is(tree.InstanceID):
		return operation.Value{in.Vertex.Instance().AsFloat()}
	case v.Is(tree.ConventionalAttribute):
		attribute := in.Attribute(v.Builtin.Attrib)
		return attribute[:v.Type.Components]
	case v.Qualifier == tree.Attribute:
		element, length := v.Type.Elements()
		for column := range length * element.Columns {
			attribute := in.Attribute(fixed.Generic(l.Locations[v] + column))
			value = append(value, attribute[:element.Rows]...)
		}
		return value
	}
	return l.initialOutput(v)
}

// initialOutput starts a built-in vector as (0, 0, 0, 1), so that writing two texture coordinates is enough.
// It returns nil for any other variable.
func (l *lowerer) initialOutput(v *tree.Variable) (value operation.Value) {
	element, length := v.Type.Elements()
	if v.Builtin == nil || element != types.Vector(types.FloatKind, 4) {
		return nil
	}
	origin := l.b.Vec4(0, 0, 0, 1)
	for range length {
		value = append(value, origin[:]...)
	}
	return value
}

// vertexOutputs sets those outputs of a vertex that the shader writes. It returns the clip vertex, if that is one.
func (l *lowerer) vertexOutputs(out *shader.Outputs, clampsColors bool) (clipVertex ir.Vec4) {
	l.outputs(func(global *tree.Variable, value operation.Value) {
		switch {
		case global.Is(tree.Position):
			out.Position = ir.Vec4(value)
		case global.Is(tree.PointSize):
			out.PointSize = value[0]
		case global.Is(tree.ClipVertex):
			clipVertex = ir.Vec4(value)
		case global.Is(tree.ClipDistance):
			copy(out.ClipDistances[:], value)
		case global.Is(tree.Layer):
			out.Layer = value[0].Bits()
		}
		for _, route := range l.Varyings[global] {
			slot := &out.Varyings[route.Slot]
			if !slot[0].Valid() {
				*slot = l.b.Vec4(0, 0, 0, 1)
			}
			slot[route.Component] = value[route.Index]
		}
	})
	if l.ClipsPosition && !clipVertex[0].Valid() {
		clipVertex = out.Position
	}
	out.Captured = l.words(l.Captured)
	for i, word := range l.Captured {
		if routes := l.Varyings[word.Variable]; clampsColors && len(routes) > 0 && routes[0].Slot.IsColor() {
			out.Captured[i] = out.Captured[i].Saturate()
		}
	}
	return clipVertex
}

// words returns the present values of some components of outputs.
func (l *lowerer) words(list []Word) (values []ir.Float) {
	for _, word := range list {
		value := l.b.Float(0)
		if l.Written[word.Variable] {
			p := l.variable(word.Variable)
			p.t, p.offset = types.Float, word.Index
			value = l.load(p)[0]
		}
		values = append(values, value)
	}
	return values
}
