package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

var storageQualifiers = map[string]tree.Qualifier{"": tree.Plain, "const": tree.Const, "attribute": tree.Attribute, "uniform": tree.Uniform}

// interfaceQualifiers gives the meaning of the other storage qualifiers in each stage (GLSL 1.50, 4.3.4 and 4.3.6).
var interfaceQualifiers = [shader.NumStages]map[string]tree.Qualifier{
	shader.VertexStage:   {"in": tree.Attribute, "out": tree.VaryingOut, "varying": tree.VaryingOut},
	shader.GeometryStage: {"in": tree.VaryingIn, "out": tree.VaryingOut, "varying": tree.VaryingOut},
	shader.FragmentStage: {"in": tree.VaryingIn, "out": tree.FragmentOutput, "varying": tree.VaryingIn, "varying out": tree.FragmentOutput},
}

func (c *checker) storage(d *syntax.Declaration) tree.Qualifier {
	if q, found := storageQualifiers[d.Storage]; found {
		return q
	}
	if d.Storage == "in" || d.Storage == "out" {
		c.nameNeeds(d, dialect.GlobalInOut, d.Storage)
	}
	q, found := interfaceQualifiers[c.shader.Stage][d.Storage]
	if !found {
		fail(d, "a %v shader cannot use `%s'", c.shader.Stage, d.Storage)
	}
	return q
}

// checkInterface checks the type and the interpolation of a stage's input or output.
func (c *checker) checkInterface(at syntax.Node, v *tree.Variable) {
	switch q := v.Qualifier; {
	case !c.interfaceTakes(q, v.Type):
		fail(at, "%v `%s' cannot have type %v", q, v.Name, v.Type)
	case !q.IsVarying() && (v.Centroid || v.Interpolation != ""):
		fail(at, "%v `%s' is not interpolated, so it cannot have a qualifier that says how", q, v.Name)
	case q == tree.VaryingIn && c.shader.Stage == shader.FragmentStage, q.IsVarying() && c.dialect.Has(dialect.PlainVaryings):
		checkFlat(at, v)
	}
}

// interfaceTakes reports whether an input or an output can have a type.
func (c *checker) interfaceTakes(q tree.Qualifier, t *types.Type) bool {
	switch {
	case t.Holds(types.BoolKind),
		t.HoldsInteger() && !c.dialect.Has(dialect.IntegerInterface),
		t.HoldsMatrix() && q == tree.FragmentOutput,
		t.HasArray && q == tree.Attribute && !c.dialect.Has(dialect.AttributeArrays),
		t.Holds(types.StructKind) && !(q.IsVarying() && c.dialect.Has(dialect.VaryingStructures)),
		t.Depth > 1 && c.dialect.Has(dialect.PlainVaryings):
		return false
	}
	return true
}

func checkFlat(at syntax.Node, v *tree.Variable) {
	if v.Interpolation != tree.Flat && v.Type.HoldsInteger() {
		fail(at, "varying `%s' has type %v, so it must be flat", v.Name, v.Type)
	}
}

// checkDeprecatedVarying applies the rules of EXT_gpu_shader4 for what is declared with the word varying.
func (c *checker) checkDeprecatedVarying(d *syntax.Declaration, v *tree.Variable) {
	if d.Storage != "varying" || !c.dialect.Has(dialect.QualifiedVaryings) {
		return
	}
	checkFlat(d, v)
	if v.Centroid && v.Interpolation == tree.Flat {
		fail(d, "varying `%s' cannot be both flat and centroid", v.Name)
	}
}

// redeclareBuiltin reports whether a declaration is of a built-in variable that can take qualifiers that way, and
// if so gives it those of v (GLSL 1.30, 4.3.7, and ARB_fragment_coord_conventions).
func (c *checker) redeclareBuiltin(d *syntax.Declaration, name syntax.Declarator, v *tree.Variable) bool {
	row := c.findBuiltin(v.Name)
	if row == nil || row.redeclaredWith == dialect.Core || !c.dialect.Has(row.redeclaredWith) || c.function != nil {
		return false
	}
	c.needs(name, row.redeclaredWith, "declaring "+v.Name)
	old := c.builtinVariable(v.Name)
	if c.shader.Stage == shader.GeometryStage && v.Qualifier == tree.VaryingIn {
		old = c.vertexInput(name.Name)
	}
	checkOutsideBlock(name, old)
	switch {
	case v.Type != old.Type || v.Qualifier != old.Qualifier || d.Storage == "varying" && d.Layout == nil || name.Init != nil:
		fail(name, "`%s' must keep its type and its direction, and cannot have an initializer", v.Name)
	case old.Is(tree.FragCoord) && (v.Centroid || v.Interpolation != ""):
		fail(name, "`%s' cannot have an interpolation qualifier", v.Name)
	case old.Redeclared && (old.Convention != v.Convention || old.Interpolation != v.Interpolation || old.Centroid != v.Centroid):
		fail(name, "`%s' is already declared with other qualifiers", v.Name)
	case !old.Redeclared && c.named[old]:
		fail(name, "`%s' cannot be declared after it is used", v.Name)
	default:
		old.Redeclared, old.Invariant = true, old.Invariant || v.Invariant
		old.Convention, old.Interpolation, old.Centroid = v.Convention, v.Interpolation, v.Centroid
	}
	return true
}
