package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// declaration declares variables, and returns the statements that give them their values.
func (c *checker) declaration(d *syntax.Declaration) (out []tree.Stmt) {
	base := c.specifiedType(d.Type)
	for _, name := range d.Names {
		v := c.newVariable(d, name, base, c.storage(d))
		c.applyLayout(d.Layout, v)
		if c.redeclareBuiltin(d, name, v) {
			continue
		}
		c.checkQualifiers(name, v)
		c.checkDeprecatedVarying(d, v)
		c.checkOutputLocations(name, v)
		c.sizeVertexArray(name, v)
		initial := c.initializer(name, v)
		c.checkSized(name, v)
		if old := c.resized(name, v); old != nil {
			v = old
		} else if c.declare(name.Name, v) {
			out = append(out, &tree.Declare{Variable: v, Init: initial})
			continue
		}
		out = append(out, c.initialize(v, initial)...)
	}
	return out
}

// newVariable returns the variable for one name of a declaration.
func (c *checker) newVariable(d *syntax.Declaration, name syntax.Declarator, base *types.Type, q tree.Qualifier) *tree.Variable {
	return &tree.Variable{
		Name: name.Text, Type: checkSizeOf(name, c.withBrackets(base, name.Array)), Qualifier: q, Precision: c.precision(d.Type, base),
		Invariant: d.Invariant, Centroid: d.Centroid, InvariantAll: c.invariantAll, Interpolation: tree.Interpolation(d.Interpolation),
	}
}

// checkQualifiers checks that a variable's qualifiers suit its type and its scope (GLSL 1.20, 4.3).
func (c *checker) checkQualifiers(at syntax.Node, v *tree.Variable) {
	switch q := v.Qualifier; {
	case v.Type == types.Void:
		fail(at, "variable `%s' cannot have type void", v.Name)
	case c.function != nil && q != tree.Plain && q != tree.Const:
		fail(at, "%v `%s' must be declared outside functions", q, v.Name)
	case v.Invariant && !c.canBeInvariant(v):
		fail(at, "`%s' cannot be invariant, because it is not a varying", v.Name)
	case v.Type.HasSampler && q != tree.Uniform:
		fail(at, "`%s' holds a sampler, so it must be a uniform", v.Name)
	case q == tree.Attribute && c.shader.Stage != shader.VertexStage:
		fail(at, "only a vertex shader can have attributes")
	case q.IsInterface():
		c.checkInterface(at, v)
	}
}

func (c *checker) checkSized(at syntax.Node, v *tree.Variable) {
	if v.Type.IsUnsized() && !c.dialect.Has(dialect.UnsizedArrays) {
		fail(at, "array `%s' needs a size", v.Name)
	}
}

// initializer returns a variable's initial value or nil, and sizes the variable by it.
func (c *checker) initializer(d syntax.Declarator, v *tree.Variable) tree.Expr {
	switch {
	case d.Init == nil && v.Qualifier == tree.Const:
		fail(d, "constant `%s' needs an initializer", v.Name)
	case d.Init == nil:
		return nil
	case v.Qualifier.IsInterface(), v.Type.HasSampler:
		fail(d, "%v `%s' cannot have an initializer", v.Qualifier, v.Name)
	case v.Qualifier == tree.Uniform:
		c.needs(d, dialect.UniformInitializers, "initializing a uniform")
	case v.Type.Kind == types.ArrayKind:
		c.needs(d, dialect.ArrayValues, "initializing an array")
	}
	x := c.value(d.Init)
	if v.Type.IsUnsized() && v.Type.Element == x.Type().Element {
		v.Type = x.Type()
	}
	x = c.convert(d.Init, x, v.Type, "initialize `"+v.Name+"'")
	mustBeConstant := v.Qualifier != tree.Plain || c.function == nil && c.dialect.Has(dialect.ConstantGlobals)
	if _, isConstant := x.(*tree.Constant); !isConstant && mustBeConstant {
		fail(d.Init, "the initializer of %v `%s' must be a constant expression", v.Qualifier, v.Name)
	}
	return x
}

// declare makes a new variable visible, and reports whether that takes a statement.
func (c *checker) declare(name syntax.Name, v *tree.Variable) bool {
	c.claim(name, asVariable).variable = v
	if c.function == nil {
		c.shader.Globals = append(c.shader.Globals, v)
	} else if v.Type.IsUnsized() {
		c.unsized = append(c.unsized, v)
	}
	return c.function != nil && v.Qualifier != tree.Const
}

// initialize gives a variable its initial value, if any, and returns the statement that this may take.
func (c *checker) initialize(v *tree.Variable, initial tree.Expr) []tree.Stmt {
	v.Initialized = initial != nil
	if initial == nil {
		return nil
	}
	if k, isConstant := initial.(*tree.Constant); isConstant && (c.function == nil || v.Qualifier == tree.Const) {
		v.Value = k.Words
		return nil
	}
	c.effects.Use(v, true)
	return []tree.Stmt{assignTo(v, initial)}
}

// resized returns the array without a size that a declaration repeats, with its new size, or else nil
// (GLSL 1.20, 4.1.9).
func (c *checker) resized(d syntax.Declarator, v *tree.Variable) *tree.Variable {
	old := c.scopes.here(v.Name).variable
	if row := c.findBuiltin(v.Name); row != nil && row.MaxLen > 0 && c.function == nil {
		old = c.builtinVariable(v.Name)
		checkOutsideBlock(d, old)
	}
	if old == nil || old.Block != nil && old.Builtin == nil || !old.Type.IsUnsized() || old.Type.Element != v.Type.Element || old.Qualifier != v.Qualifier {
		return nil
	}
	if !v.Type.IsUnsized() && v.Type.Len < old.Reach {
		fail(d, "`%s' cannot have size %d, because element %d is used", v.Name, v.Type.Len, old.Reach-1)
	}
	old.Type, old.Centroid, old.Invariant = v.Type, v.Centroid, old.Invariant || v.Invariant
	old.Interpolation = v.Interpolation
	if v.HasLocation {
		old.Location, old.BlendIndex, old.HasLocation = v.Location, v.BlendIndex, true
	}
	checkBuiltinLength(d, old)
	return old
}

func (c *checker) canBeInvariant(v *tree.Variable) bool {
	if v.Qualifier == tree.VaryingIn {
		return c.dialect.Has(dialect.InvariantInputs) && !(v.Is(tree.FrontFacing) && c.dialect.Has(dialect.InvariantPositions))
	}
	isFragmentOutput := v.Qualifier == tree.FragmentOutput || v.Builtin != nil && v.Qualifier == tree.Plain
	return v.Qualifier.IsVarying() || isFragmentOutput && c.dialect.Has(dialect.InvariantOutputs)
}

// invariant checks a statement such as "invariant gl_Position" (GLSL 1.20, 4.6.1).
func (c *checker) invariant(s *syntax.Invariant) {
	if c.function != nil {
		fail(s, "`invariant' must be used outside functions")
	}
	for _, name := range s.Names {
		v := c.variable(name)
		if !c.canBeInvariant(v) {
			fail(name, "`%s' cannot be invariant, because it is not a varying", v.Name)
		}
		if c.named[v] {
			fail(name, "`%s' cannot be made invariant after it is used", v.Name)
		}
		v.Invariant = true
	}
}
