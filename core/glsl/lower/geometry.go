package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/program"
	"glint/core/shader"
)

// emitSteps is the steps that EmitVertex or EndPrimitive counts as, besides those of loading the outputs.
const emitSteps = 256

// buildGeometry emits the shader's vertices. The outputs keep their values after each, which GLSL leaves open.
func (s *Stage) buildGeometry(in *program.Invocation) {
	g := in.Geometry
	l := newVertexLowerer(s, g.B, g.Uniforms, in.Textures)
	l.emit = func(endsPrimitive bool) {
		if endsPrimitive {
			g.EndPrimitive(l.active)
			return
		}
		var out shader.Outputs
		clipVertex := l.vertexOutputs(&out, in.ClampsColors)
		in.Emit(&out, clipVertex, l.active)
	}
	l.run(func(v *tree.Variable) operation.Value { return l.geometryInput(v, g) })
}

// geometryInput returns the value that a global starts with.
func (l *lowerer) geometryInput(v *tree.Variable, g *shader.Geometry) operation.Value {
	if v.Is(tree.PrimitiveIDIn) {
		return operation.Value{g.PrimitiveID().AsFloat()}
	}
	if v.Qualifier != tree.VaryingIn {
		return l.initialOutput(v)
	}
	value := operation.Zero(l.b, v.StoredType().Components)
	perVertex := len(value) / l.InputVertices
	for i, word := range l.Passed {
		if word.Variable != v {
			continue
		}
		for vertex := range l.InputVertices {
			value[vertex*perVertex+word.Index] = g.Input(vertex, i)
		}
	}
	return value
}
