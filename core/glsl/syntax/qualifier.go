package syntax

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
)

// qualifiers parses all that can come before a declaration's type, in the order of GLSL 1.50, 4.7.
func (p *parser) qualifiers() *Declaration {
	d := &Declaration{At: p.at(), Layout: p.layout(), Invariant: p.accept("invariant")}
	d.Interpolation, d.Centroid = p.acceptAny("smooth", "flat", "noperspective"), p.accept("centroid")
	extended := p.dialect.Has(dialect.QualifiedVaryings)
	if extended && d.Interpolation == "" {
		d.Interpolation = p.acceptAny("noperspective")
	}
	d.Storage = p.acceptAny("const", "attribute", "uniform", "varying")
	switch {
	case d.Storage == "" && p.dialect.Has(dialect.GlobalInOut):
		d.Storage = p.acceptAny("in", "out")
	case d.Storage == "varying" && extended && p.accept("out"):
		d.Storage = "varying out"
	}
	return d
}

// checkStorage checks that the storage qualifier of a declaration outside blocks suits those before it.
func (p *parser) checkStorage(d *Declaration) {
	expected := ""
	switch isVarying := d.Storage == "varying"; {
	case d.Storage == "in" || d.Storage == "out":
	// Before there is `in', programs redeclare gl_FragCoord as a varying to give it a layout.
	case d.Layout != nil && d.Storage != "uniform" && !(isVarying && p.dialect.Has(dialect.CoordConventions)):
		expected = "`in', `out' or `uniform'"
	case d.Interpolation != "" && !(isVarying && p.dialect.Has(dialect.QualifiedVaryings)):
		expected = "`in' or `out'"
	case d.Centroid && !isVarying && p.dialect.Has(dialect.GlobalInOut):
		expected = "`in', `out' or `varying'"
	case d.Centroid && !isVarying:
		expected = "`varying'"
	}
	if expected != "" {
		source.Fail(d.Position(), "syntax error: expected %s after these qualifiers", expected)
	}
}

// layout parses "layout(…)", and returns nil if that is not next.
func (p *parser) layout() []LayoutQualifier {
	if !p.accept("layout") {
		return nil
	}
	p.expect("(")
	qualifiers := list(p, p.layoutQualifier)
	p.expect(")")
	return qualifiers
}

// layoutQualifier takes any word as a name, since some, such as packed, are reserved elsewhere.
func (p *parser) layoutQualifier() LayoutQualifier {
	if p.peek(0).Kind != preprocess.Word {
		p.unexpected("an identifier")
	}
	q := LayoutQualifier{Name: Name{p.at(), p.take().Text}}
	if p.accept("=") {
		if p.peek(0).Kind != preprocess.Number {
			p.unexpected("an integer constant")
		}
		q.Value = &Literal{p.at(), p.number(p.take())}
	}
	return q
}
