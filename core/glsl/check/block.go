package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// A blockKey identifies a block. Each interface has names of its own.
type blockKey struct {
	qualifier tree.Qualifier
	name      string
}

// A memberKey identifies a member that a shader declares.
type memberKey struct {
	block *tree.InterfaceBlock
	name  string
}

// interfaceBlock declares a block of uniforms, inputs or outputs (GLSL 1.50, 4.3.7).
func (c *checker) interfaceBlock(s *syntax.InterfaceBlock) {
	block, layout := c.newBlock(s)
	for _, d := range s.Members {
		if d.Type.Fields != nil && !c.dialect.Has(dialect.NestedStructures) {
			fail(d, "a structure cannot be defined within a block")
		}
		base := c.specifiedType(d.Type)
		for _, name := range d.Names {
			key := memberKey{block, name.Text}
			if c.members[key] != nil {
				fail(name, "the block already has a member `%s'", name.Text)
			}
			c.members[key] = c.newMember(s.Qualifiers, block, layout, d, name, base)
			block.Members = append(block.Members, c.members[key])
		}
	}
	if s.Text == perVertex {
		c.redeclarePerVertex(s, block)
		return
	}
	if !c.scopes.here(s.Text).isBlock {
		c.claim(s.Name, asType).isBlock = true
	}
	c.addBlock(s, block)
	if s.Instance != nil {
		c.claim(s.Instance.Name, asType).instance = block
	}
	for _, v := range block.Members {
		if name := (syntax.Name{At: s.At, Text: v.Name}); s.Instance == nil {
			c.claim(name, asVariable).variable = v
		} else {
			checkNotBuiltin(name)
		}
		c.shader.Globals = append(c.shader.Globals, v)
	}
}

// newBlock returns a block without its members, and the layout that those inherit.
func (c *checker) newBlock(s *syntax.InterfaceBlock) (*tree.InterfaceBlock, uniformLayout) {
	d, layout := s.Qualifiers, c.uniformLayout
	block := &tree.InterfaceBlock{Name: s.Text, Qualifier: c.storage(d)}
	switch {
	case c.function != nil:
		fail(s, "block `%s' must be declared outside functions", s.Text)
	case d.Invariant || d.Centroid || d.Interpolation != "":
		fail(d, "only the members of a block can be invariant or have an interpolation")
	case block.Qualifier == tree.Uniform:
		c.needs(s, dialect.UniformBlocks, "a uniform block")
		layout = c.overridden(layout, d.Layout, true)
		block.Packing = layout.packing
	case !block.Qualifier.IsVarying() || d.Storage == "varying":
		fail(d, "a %v shader cannot have a block with `%s'", c.shader.Stage, d.Storage)
	case d.Layout != nil:
		fail(d, "a block of inputs or outputs cannot have a layout")
	default:
		c.needs(s, dialect.InterfaceBlocks, "a block of inputs or outputs")
	}
	if s.Instance != nil {
		c.needs(s.Instance, dialect.InstanceNames, "an instance name")
		block.Instance, block.IsArray = s.Instance.Text, s.Instance.Array != nil
		block.Len = c.withBrackets(types.Int, s.Instance.Array).Len
	}
	c.sizeVertexBlock(s, block)
	if block.IsArray && block.Len == 0 && !c.isVertexBlock(block) {
		fail(s.Instance, "the array of blocks `%s' needs a size", block.Instance)
	}
	return block, layout
}

// newMember returns the variable for one name of a declaration in a block.
func (c *checker) newMember(outer *syntax.Declaration, block *tree.InterfaceBlock, layout uniformLayout,
	d *syntax.Declaration, name syntax.Declarator, base *types.Type) *tree.Variable {
	v := c.newVariable(d, name, base, block.Qualifier)
	v.Block = block
	c.checkQualifiers(name, v)
	c.checkSized(name, v)
	checkSize(name, max(block.Len, 1), v.Type.Components)
	switch {
	case d.Storage != "" && d.Storage != outer.Storage:
		fail(d, "a block with `%s' cannot have a member with `%s'", outer.Storage, d.Storage)
	case block.Qualifier != tree.Uniform:
		c.applyLayout(d.Layout, v)
	case v.Type.HasSampler:
		fail(name, "a uniform block cannot hold a sampler")
	case v.Centroid || v.Interpolation != "":
		fail(d, "uniform `%s' is not interpolated, so it cannot have a qualifier that says how", v.Name)
	default:
		v.RowMajor = c.overridden(layout, d.Layout, false).rowMajor && v.Type.HoldsMatrix()
	}
	return v
}

func (c *checker) addBlock(at syntax.Node, block *tree.InterfaceBlock) {
	key := blockKey{block.Qualifier, block.Name}
	if c.blocks[key] != nil {
		fail(at, "block `%s' is already declared, or one of its members is used", block.Name)
	}
	c.blocks[key] = block
	c.shader.Blocks = append(c.shader.Blocks, block)
}

// instanceNamed returns the block that an expression is the instance name of, or nil.
func (c *checker) instanceNamed(x syntax.Expr) *tree.InterfaceBlock {
	name, isName := x.(*syntax.Name)
	if !isName {
		return nil
	}
	if sym := c.lookup(name.Text, asVariable); sym != nil {
		return sym.instance
	}
	return c.builtinInstance(*name)
}

// blockMember checks "instance.member" or "instance[index].member". It returns nil for any other selector.
func (c *checker) blockMember(x *syntax.Selector) tree.Expr {
	instance := x.X
	element, isIndexed := instance.(*syntax.Index)
	if isIndexed {
		instance = element.X
	}
	block := c.instanceNamed(instance)
	if block == nil {
		return nil
	}
	if isIndexed != block.IsArray {
		fail(x, "`%s' needs an index if, and only if, it is an array", block.Instance)
	}
	use := c.use(c.member(block, syntax.Name{At: x.At, Text: x.Name})).(*tree.Use)
	if isIndexed {
		use.Instance = c.blockIndex(element, use.Variable)
	}
	return use
}

func (c *checker) member(block *tree.InterfaceBlock, name syntax.Name) *tree.Variable {
	if block.Name == perVertex {
		return c.vertexInput(name)
	}
	v := c.members[memberKey{block, name.Text}]
	if v == nil {
		fail(name, "block `%s' has no member `%s'", block.Name, name.Text)
	}
	return v
}

// blockIndex checks the subscript that selects a member's block in an array of them.
func (c *checker) blockIndex(x *syntax.Index, member *tree.Variable) tree.Expr {
	block, index := member.Block, c.subscript(x)
	k, isConstant := index.(*tree.Constant)
	if !isConstant {
		if block.Qualifier == tree.Uniform || block.Len == 0 {
			fail(x, "an array of uniform blocks, or an array without a size, needs a constant index")
		}
		member.Dynamic = true
		return index
	}
	i := int(int32(k.Words[0]))
	if i < 0 || i >= block.Len && block.Len > 0 {
		fail(x.Index, "index %d is out of range for `%s'", i, block.Instance)
	}
	block.Reach = max(block.Reach, min(i, limits.VariableComponents)+1)
	return index
}
