package lower

import (
	"glint/core/fixed"
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
	"glint/core/program"
	"glint/core/texture"
)

// buildVertex sets the position, and whichever of the point size, the clip vertex and the varyings the
// shader writes.
func (s *Stage) buildVertex(in *program.Invocation) {
	v := in.Vertex
	l := newLowerer(s, v.B, v.Uniforms)
	l.sample = func(sampler int, request texture.Lookup) ir.Vec4 {
		return l.texel(sampler, in.Textures, request).Vec4()
	}
	l.run(func(global *tree.Variable) operation.Value { return l.vertexInput(global, in) })
	l.outputs(func(global *tree.Variable, value operation.Value) {
		switch {
		case global.Is(tree.Position):
			v.Position = ir.Vec4(value)
		case global.Is(tree.PointSize):
			v.PointSize = value[0]
		case global.Is(tree.ClipVertex):
			in.ClipVertex = ir.Vec4(value)
		}
		for _, route := range s.Varyings[global] {
			slot := &v.Varyings[route.Slot]
			if !slot[0].Valid() {
				*slot = v.B.Vec4(0, 0, 0, 1)
			}
			slot[route.Component] = value[route.Index]
		}
	})
}

// vertexInput returns the value that a global starts with. For a built-in output that is (0, 0, 0, 1),
// so that writing two texture coordinates is enough.
func (l *lowerer) vertexInput(v *tree.Variable, in *program.Invocation) (value operation.Value) {
	switch {
	case v.Is(tree.InstanceID):
		return operation.Value{in.Vertex.Instance().AsFloat()}
	case v.Is(tree.ConventionalAttribute):
		attribute := in.Attribute(v.Builtin.Attrib)
		return attribute[:v.Type.Components]
	case v.Qualifier == tree.Attribute:
		for column := range v.Type.Columns {
			attribute := in.Attribute(fixed.Generic(l.Locations[v] + column))
			value = append(value, attribute[:v.Type.Rows]...)
		}
	case v.Builtin != nil:
		for i := range v.Type.Components {
			value = append(value, l.b.Vec4(0, 0, 0, 1)[i%4])
		}
	}
	return value
}
