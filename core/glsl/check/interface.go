package check

import (
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

var storageQualifiers = map[string]tree.Qualifier{
	"": tree.Plain, "const": tree.Const, "attribute": tree.Attribute, "uniform": tree.Uniform, "varying": tree.Varying,
}

// interfaceQualifiers gives the meaning of in and out in each stage (GLSL 1.30, 4.3.4 and 4.3.6).
var interfaceQualifiers = [shader.NumStages]map[string]tree.Qualifier{
	shader.VertexStage:   {"in": tree.Attribute, "out": tree.Varying},
	shader.FragmentStage: {"in": tree.Varying, "out": tree.FragmentOutput},
}

func (c *checker) storage(d *syntax.Declaration) tree.Qualifier {
	if q, isInOut := interfaceQualifiers[c.shader.Stage][d.Storage]; isInOut {
		c.nameNeeds(d, dialect.GlobalInOut, d.Storage)
		return q
	}
	return storageQualifiers[d.Storage]
}

// checkInterface checks the type and the interpolation of a stage's input or output.
func (c *checker) checkInterface(at syntax.Node, v *tree.Variable) {
	element, _ := v.Type.Elements()
	isNumber := element.Kind == types.FloatKind || element.IsInteger() && c.dialect.Has(dialect.IntegerInterface)
	switch q := v.Qualifier; {
	case !isNumber, q == tree.Attribute && v.Type.Kind == types.ArrayKind, q == tree.FragmentOutput && element.IsMatrix():
		fail(at, "%v `%s' cannot have type %v", q, v.Name, v.Type)
	case q != tree.Varying && (v.Centroid || v.Interpolation != ""):
		fail(at, "%v `%s' is not interpolated, so it cannot have a qualifier that says how", q, v.Name)
	case q == tree.Varying && c.shader.Stage == shader.FragmentStage && element.IsInteger() && v.Interpolation != tree.Flat:
		fail(at, "varying `%s' has type %v, so it must be flat", v.Name, v.Type)
	}
}

// applyLayout gives a variable its layout qualifiers, whose names may be in either case (GLSL 1.50, 4.3.8).
func (c *checker) applyLayout(qualifiers []syntax.LayoutQualifier, v *tree.Variable) {
	given := map[string]bool{}
	for _, q := range qualifiers {
		name := strings.ToLower(q.Text)
		if given[name] && q.Value != nil {
			fail(q, "`%s' may be given only once", q.Text)
		}
		given[name] = true
		switch name {
		case "location": // one that is too large is the linker's to reject
			v.Location = c.locationNumber(q, v, v.Qualifier == tree.Attribute || v.Qualifier == tree.FragmentOutput)
			v.HasLocation = true
		case "index":
			v.BlendIndex = c.locationNumber(q, v, v.Qualifier == tree.FragmentOutput)
		case "origin_upper_left":
			c.checkConvention(q, v)
			v.Convention.UpperLeft = true
		case "pixel_center_integer":
			c.checkConvention(q, v)
			v.Convention.IntegerCenter = true
		default:
			fail(q, "there is no layout qualifier `%s'", q.Text)
		}
	}
	if given["index"] && (!v.HasLocation || v.BlendIndex > 1) {
		fail(qualifiers[0], "an index must be 0 or 1, and needs a location")
	}
}

// locationNumber returns the value of a qualifier of ARB_explicit_attrib_location, which must apply to the variable.
func (c *checker) locationNumber(q syntax.LayoutQualifier, v *tree.Variable, applies bool) int {
	c.nameNeeds(q, dialect.ExplicitLocations, q.Text)
	if !applies {
		fail(q, "`%s' does not apply to %v `%s'", q.Text, v.Qualifier, v.Name)
	}
	if q.Value == nil {
		fail(q, "`%s' needs a value", q.Text)
	}
	k := literal(q.Value.Value)
	if !k.T.IsInteger() || int32(k.Words[0]) < 0 {
		fail(q.Value, "`%s' must be an integer that is not negative", q.Text)
	}
	return int(k.Words[0])
}

func (c *checker) checkConvention(q syntax.LayoutQualifier, v *tree.Variable) {
	c.nameNeeds(q, dialect.CoordConventions, q.Text)
	if row := c.findBuiltin(v.Name); row == nil || row.Role != tree.FragCoord {
		fail(q, "`%s' applies only to gl_FragCoord", q.Text)
	}
	if q.Value != nil {
		fail(q.Value, "`%s' takes no value", q.Text)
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
	switch old := c.builtinVariable(v.Name); {
	case v.Type != old.Type || interfaceQualifiers[c.shader.Stage][d.Storage] != old.Qualifier || name.Init != nil:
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
