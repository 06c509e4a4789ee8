package syntax

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
)

// atDeclaration reports whether a declaration, rather than an expression, comes next.
func (p *parser) atDeclaration() bool {
	first := p.peek(0)
	if !p.isName(first) {
		switch first.Text {
		case "const", "attribute", "uniform", "varying", "centroid", "invariant", "struct", "precision", "lowp", "mediump", "highp":
			return p.isKeyword(first)
		}
		return false
	}
	after := 1
	if p.peek(1).Text == "[" {
		after = p.pastBrackets(1)
	}
	return p.peek(after).Kind == preprocess.Word || p.isTypeKeyword(first) && p.peek(after).Text != "("
}

// pastBrackets returns how far ahead the token is that follows the brackets which open at a distance.
func (p *parser) pastBrackets(ahead int) int {
	for depth := 0; p.peek(ahead).Kind != preprocess.End; ahead++ {
		switch p.peek(ahead).Text {
		case "[":
			depth++
		case "]":
			depth--
			if depth == 0 {
				return ahead + 1
			}
		}
	}
	return ahead
}

// declaration parses a declaration of any kind, or a function's definition.
func (p *parser) declaration() Stmt {
	if at := p.at(); p.accept("precision") {
		return p.defaultPrecision(at)
	}
	d := &Declaration{At: p.at(), Layout: p.layout(), Invariant: p.accept("invariant")}
	if next := p.peek(1).Text; d.Invariant && d.Layout == nil && (next == "," || next == ";") {
		names := list(p, p.identifier)
		p.expect(";")
		return &Invariant{d.At, names}
	}
	d.Interpolation, d.Centroid = p.acceptAny("smooth", "flat", "noperspective"), p.accept("centroid")
	d.Storage = p.storage(d)
	d.Type = p.typeSpecifier()
	if p.peek(1).Text == "(" {
		return p.function(d)
	}
	if !p.is(";") {
		d.Names = list(p, p.initializedDeclarator)
	}
	p.expect(";")
	return d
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

func (p *parser) layoutQualifier() LayoutQualifier {
	q := LayoutQualifier{Name: p.identifier()}
	if p.accept("=") {
		if p.peek(0).Kind != preprocess.Number {
			p.unexpected("an integer constant")
		}
		q.Value = &Literal{p.at(), p.number(p.take())}
	}
	return q
}

// storage parses a storage qualifier, which must suit the qualifiers that a declaration has so far.
func (p *parser) storage(d *Declaration) string {
	switch inOut := p.is("in") || p.is("out"); {
	case inOut && p.dialect.Has(dialect.GlobalInOut):
		return p.take().Text
	case d.Layout != nil || d.Interpolation != "":
		p.unexpected("`in' or `out'")
	case d.Centroid && !p.is("varying") && p.dialect.Has(dialect.GlobalInOut):
		p.unexpected("`in', `out' or `varying'")
	case d.Centroid && !p.is("varying"):
		p.unexpected("`varying'")
	}
	return p.acceptAny("const", "attribute", "uniform", "varying")
}

func (p *parser) defaultPrecision(at At) *DefaultPrecision {
	s := &DefaultPrecision{at, p.typeSpecifier()}
	if s.Type.Precision == "" {
		source.Fail(s.Type.Position(), "expected lowp, mediump or highp before the type")
	}
	p.expect(";")
	return s
}

func (p *parser) typeSpecifier() Type {
	t := Type{At: p.at(), Precision: p.acceptAny("lowp", "mediump", "highp")}
	switch {
	case p.isName(p.peek(0)):
		t.Name = p.take().Text
	case p.accept("struct"):
		if !p.is("{") {
			t.Name = p.identifier().Text
		}
		t.Fields = p.fields()
	default:
		p.unexpected("a type")
	}
	t.Array = p.brackets()
	return t
}

func (p *parser) fields() (fields []*Declaration) {
	defer p.restore(p.descend())
	p.expect("{")
	for fields == nil || !p.accept("}") {
		fields = append(fields, &Declaration{At: p.at(), Type: p.typeSpecifier(), Names: list(p, p.declarator)})
		p.expect(";")
	}
	return fields
}

// brackets parses "[size]" or "[]", and returns nil if neither is next.
func (p *parser) brackets() *Brackets {
	if !p.is("[") {
		return nil
	}
	b := &Brackets{At: At(p.take().Pos)}
	if !p.is("]") {
		b.Size = p.expression()
	}
	p.expect("]")
	return b
}

func (p *parser) declarator() Declarator {
	return Declarator{Name: p.identifier(), Array: p.brackets()}
}

func (p *parser) initializedDeclarator() Declarator {
	d := p.declarator()
	if p.accept("=") {
		d.Init = p.assignment()
	}
	return d
}

func (p *parser) function(result *Declaration) *Function {
	if result.Storage != "" || result.Invariant {
		source.Fail(result.Position(), "a function's return type cannot have a qualifier")
	}
	f := &Function{Result: result.Type, Name: p.identifier(), Params: parenthesized(p, p.parameter)}
	if !p.accept(";") {
		f.Body = p.block()
	}
	return f
}

func (p *parser) parameter() *Declaration {
	d := &Declaration{
		At: p.at(), Storage: p.acceptAny("const"), Direction: p.acceptAny("in", "out", "inout"), Type: p.typeSpecifier(),
	}
	d.Names = []Declarator{{Name: Name{At: d.At}}}
	if p.atIdentifier() {
		d.Names[0] = p.declarator()
	}
	return d
}
