package check

import (
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// applyLayout gives a variable its layout qualifiers, whose names may be in either case (GLSL 1.50, 4.3.8).
func (c *checker) applyLayout(qualifiers []syntax.LayoutQualifier, v *tree.Variable) {
	given := map[string]bool{}
	for _, q := range qualifiers {
		c.checkCase(q)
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
			c.nameNeeds(q, dialect.BlendIndices, q.Text)
			v.BlendIndex = c.locationNumber(q, v, v.Qualifier == tree.FragmentOutput)
		case "origin_upper_left":
			c.checkConvention(q, v)
			v.Convention.UpperLeft = true
		case "pixel_center_integer":
			c.checkConvention(q, v)
			v.Convention.IntegerCenter = true
		default:
			fail(q, "there is no layout qualifier `%s' for %v `%s'", q.Text, v.Qualifier, v.Name)
		}
	}
	if given["index"] && (!v.HasLocation || v.BlendIndex > 1) {
		fail(qualifiers[0], "an index must be 0 or 1, and needs a location")
	}
}

func (c *checker) checkCase(q syntax.LayoutQualifier) {
	if c.dialect.Has(dialect.LowerCaseLayouts) && q.Text != strings.ToLower(q.Text) {
		fail(q, "there is no layout qualifier `%s'", q.Text)
	}
}

// checkOutputLocations rejects fragment outputs of which there are several, unless each has a location
// (GLSL ES 3.00, 4.3.8.2).
func (c *checker) checkOutputLocations(at syntax.Node, v *tree.Variable) {
	if v.Qualifier != tree.FragmentOutput || !c.dialect.Has(dialect.DistinctLocations) || c.dialect.Has(dialect.DualSourceOutputs) {
		return
	}
	if first := c.firstOutput; first == nil {
		c.firstOutput = v
	} else if !first.HasLocation || !v.HasLocation {
		fail(at, "outputs `%s' and `%s' each need a location", first.Name, v.Name)
	}
}

// locationNumber returns the value of a qualifier of ARB_explicit_attrib_location, which must apply to the variable.
func (c *checker) locationNumber(q syntax.LayoutQualifier, v *tree.Variable, applies bool) int {
	c.nameNeeds(q, dialect.ExplicitLocations, q.Text)
	if !applies {
		fail(q, "`%s' does not apply to %v `%s'", q.Text, v.Qualifier, v.Name)
	}
	return layoutValue(q)
}

// layoutValue returns the number that a qualifier must have.
func layoutValue(q syntax.LayoutQualifier) int {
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
	plainLayoutName(q)
}

// defaultLayout checks a statement that has only a layout and an interface qualifier (GLSL 1.50, 4.3.8).
func (c *checker) defaultLayout(s *syntax.DefaultLayout) {
	switch {
	case c.function != nil:
		fail(s, "a layout must be declared outside functions")
	case s.Storage == "uniform":
		c.needs(s, dialect.UniformBlocks, "a layout for uniforms")
		c.uniformLayout = c.overridden(c.uniformLayout, s.Layout, true)
	case c.shader.Stage != shader.GeometryStage:
		fail(s, "only a geometry shader can have a layout for all its inputs or outputs")
	case s.Storage == "in":
		c.inputLayout(s.Layout)
	default:
		c.outputLayout(s.Layout)
	}
}

// A uniformLayout is the layout qualifiers of a uniform block or of a member (GLSL 1.50, 4.3.8.3).
type uniformLayout struct {
	packing  tree.Packing
	rowMajor bool
}

var packings = map[string]tree.Packing{"shared": tree.Shared, "packed": tree.Packed, "std140": tree.Std140}

// overridden returns a layout once some qualifiers have overridden it. Only those of a whole block can name a packing.
func (c *checker) overridden(l uniformLayout, qualifiers []syntax.LayoutQualifier, wholeBlock bool) uniformLayout {
	for _, q := range qualifiers {
		c.checkCase(q)
		name := plainLayoutName(q)
		switch packing, isPacking := packings[name]; {
		case isPacking && wholeBlock:
			l.packing = packing
		case name == "row_major" || name == "column_major":
			l.rowMajor = name == "row_major"
		default:
			fail(q, "layout qualifier `%s' does not apply to a uniform block, or not to one member", q.Text)
		}
	}
	return l
}

// plainLayoutName returns the name, in lower case, of a qualifier that takes no value.
func plainLayoutName(q syntax.LayoutQualifier) string {
	if q.Value != nil {
		fail(q.Value, "`%s' takes no value here", q.Text)
	}
	return strings.ToLower(q.Text)
}
