package check

import (
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// The built-in outputs that each vertex has are the members of a block, and a geometry shader's built-in inputs are an
// array of such blocks (GLSL 1.50, 7.1). A shader may declare either again, with just the members that it uses.
const perVertex, perVertexInputs = "gl_PerVertex", "gl_in"

// builtinBlock returns gl_PerVertex for the inputs or the outputs. Naming it first declares it.
func (c *checker) builtinBlock(q tree.Qualifier) *tree.InterfaceBlock {
	if block := c.blocks[blockKey{q, perVertex}]; block != nil {
		return block
	}
	block := &tree.InterfaceBlock{Name: perVertex, Qualifier: q, Implicit: true}
	if q == tree.VaryingIn {
		block.Instance, block.IsArray, block.Len = perVertexInputs, true, c.vertexArrayLength(nil, 0, 0)
	}
	c.addBlock(nil, block)
	return block
}

// builtinInstance returns the built-in block that has an instance name, or nil.
func (c *checker) builtinInstance(name syntax.Name) *tree.InterfaceBlock {
	if name.Text != perVertexInputs || c.shader.Stage != shader.GeometryStage {
		return nil
	}
	return c.builtinBlock(tree.VaryingIn)
}

// builtinMember returns a new member of gl_PerVertex, or the one that a declaration of the block has. It returns nil
// if that leaves it out.
func (c *checker) builtinMember(row *builtin, q tree.Qualifier) *tree.Variable {
	block := c.builtinBlock(q)
	if block.Implicit {
		return &tree.Variable{Name: row.name, Type: row.t, Qualifier: q, Builtin: &row.Builtin, Block: block}
	}
	return c.members[memberKey{block, row.name}]
}

// vertexInput returns a member of gl_in. Naming one first declares it.
func (c *checker) vertexInput(name syntax.Name) *tree.Variable {
	if v := c.vertexInputs[name.Text]; v != nil {
		return v
	}
	v := c.builtinMember(c.perVertexRow(name), tree.VaryingIn)
	if v == nil {
		fail(name, "the declaration of %s leaves out `%s'", perVertexInputs, name.Text)
	}
	c.vertexInputs[name.Text] = v
	c.shader.Globals = append(c.shader.Globals, v)
	return v
}

func (c *checker) perVertexRow(name syntax.Name) *builtin {
	row := c.findBuiltin(name.Text)
	if row == nil || !row.perVertex {
		fail(name, "%s has no member `%s' in this shader", perVertex, name.Text)
	}
	return row
}

// redeclarePerVertex makes a block stand for the built-in one.
func (c *checker) redeclarePerVertex(s *syntax.InterfaceBlock, block *tree.InterfaceBlock) {
	switch {
	case c.shader.Stage == shader.FragmentStage:
		fail(s, "a fragment shader has no %s", perVertex)
	case block.Qualifier == tree.Uniform:
		fail(s, "%s cannot be a uniform block", perVertex)
	case block.Qualifier == tree.VaryingIn && block.Instance != perVertexInputs:
		fail(s, "the inputs in %s must have the instance name %s", perVertex, perVertexInputs)
	case block.Qualifier == tree.VaryingOut && block.Instance != "":
		fail(s, "the outputs in %s cannot have an instance name", perVertex)
	}
	c.addBlock(s, block)
	for _, v := range block.Members {
		row := c.perVertexRow(syntax.Name{At: s.At, Text: v.Name})
		if !v.Type.Equal(row.t) && !(row.t.IsUnsized() && v.Type.Element == row.t.Element) {
			fail(s, "`%s' must keep its type, %v", v.Name, row.t)
		}
		v.Builtin = &row.Builtin
		checkBuiltinLength(s, v)
	}
}

// checkOutsideBlock checks that a built-in variable, which is nil if its block leaves it out, can be declared again
// by itself.
func checkOutsideBlock(at syntax.Node, v *tree.Variable) {
	if v == nil || v.Block != nil && !v.Block.Implicit {
		fail(at, "a member of %s cannot be declared outside it, once the block is declared", perVertex)
	}
}
