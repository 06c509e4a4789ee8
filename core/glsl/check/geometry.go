package check

import (
	"strings"

	"glint/core/glsl/limits"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// emitWeight is the weight of EmitVertex or EndPrimitive.
const emitWeight = 64

// inputLayout checks the layout of a geometry shader's inputs, which sizes their arrays (GLSL 1.50, 4.3.8.1).
func (c *checker) inputLayout(qualifiers []syntax.LayoutQualifier) {
	layout, at := &c.shader.Geometry, qualifiers[0]
	name := plainLayoutName(at)
	if _, found := tree.InputPrimitives[name]; !found || len(qualifiers) > 1 {
		fail(at, "the layout of the inputs must be one input primitive")
	}
	if name == layout.Input {
		return
	}
	setPrimitive(at, &layout.Input, name)
	c.vertexArrayLength(at, layout.Resolve().InputVertices(), 0)
	for _, v := range c.shader.Globals {
		c.sizeVertexArray(at, v)
	}
	for _, block := range c.blocks {
		c.sizeVertexBlock(at, block)
	}
}

// outputLayout checks the layout of a geometry shader's outputs (GLSL 1.50, 4.3.8.2).
func (c *checker) outputLayout(qualifiers []syntax.LayoutQualifier) {
	layout := &c.shader.Geometry
	for _, q := range qualifiers {
		if _, found := tree.OutputPrimitives[strings.ToLower(q.Text)]; found {
			setPrimitive(q, &layout.Output, plainLayoutName(q))
			continue
		}
		if !strings.EqualFold(q.Text, "max_vertices") {
			fail(q, "`%s' is neither an output primitive nor max_vertices", q.Text)
		}
		switch n := layoutValue(q); {
		case n > limits.GeometryOutputVertices:
			fail(q, "max_vertices exceeds the limit of %d", limits.GeometryOutputVertices)
		case layout.HasMaxVertices && layout.MaxVertices != n:
			fail(q, "max_vertices is already declared as %d", layout.MaxVertices)
		default:
			layout.MaxVertices, layout.HasMaxVertices = n, true
		}
	}
}

func setPrimitive(at syntax.Node, primitive *string, name string) {
	if *primitive != "" && *primitive != name {
		fail(at, "the primitive is already declared as %s", *primitive)
	}
	*primitive = name
}

// vertexArrayLength returns the size of an input array, given the size that it is declared with or 0, and its reach.
// All sizes must agree, but only a layout gives one to an array that has none.
func (c *checker) vertexArrayLength(at syntax.Node, declared, reach int) int {
	if declared > 0 && c.inputVertices > 0 && declared != c.inputVertices {
		fail(at, "the inputs cannot have both %d and %d vertices", c.inputVertices, declared)
	}
	c.inputVertices = max(c.inputVertices, declared)
	if c.shader.Geometry.Input == "" {
		return declared
	}
	if reach > c.inputVertices {
		fail(at, "the inputs have %d vertices, but element %d is used", c.inputVertices, reach-1)
	}
	return c.inputVertices
}

// sizeVertexArray checks the size of a variable, if it is a geometry shader's input.
func (c *checker) sizeVertexArray(at syntax.Node, v *tree.Variable) {
	if c.shader.Stage != shader.GeometryStage || !v.IsPerVertex() {
		return
	}
	if v.Type.Kind != types.ArrayKind {
		fail(at, "input `%s' of a geometry shader must be an array", v.Name)
	}
	length := c.vertexArrayLength(at, v.Type.Len, v.Reach)
	checkSize(at, length, v.Type.Element.Components)
	v.Type = types.ArrayOf(v.Type.Element, length)
}

// sizeVertexBlock is sizeVertexArray for a block.
func (c *checker) sizeVertexBlock(at syntax.Node, block *tree.InterfaceBlock) {
	if !c.isVertexBlock(block) {
		return
	}
	if !block.IsArray {
		fail(at, "input block `%s' of a geometry shader must be an array", block.Name)
	}
	block.Len = c.vertexArrayLength(at, block.Len, block.Reach)
}

func (c *checker) isVertexBlock(block *tree.InterfaceBlock) bool {
	return c.shader.Stage == shader.GeometryStage && block.Qualifier == tree.VaryingIn
}
