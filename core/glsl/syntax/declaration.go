package syntax

import (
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
	if at, next := p.at(), p.peek(2).Text; (next == "," || next == ";") && p.accept("invariant") {
		names := list(p, p.identifier)
		p.expect(";")
		return &Invariant{at, names}
	}
	d := p.qualifiers()
	p.checkStorage(d)
	switch {
	case d.Layout != nil && !d.Invariant && d.Interpolation == "" && !d.Centroid && p.accept(";"):
		return &DefaultLayout{d.At, d.Layout, d.Storage}
	case d.Storage != "" && p.atIdentifier() && p.peek(1).Text == "{":
		return p.interfaceBlock(d)
	}
	d.Type = p.typeSpecifier()
	if p.peek(1).Text == "(" {
		return p.function(d)
	}
	if p.accept(",") || !p.is(";") { // The grammar lets the first name be missing.
		d.Names = list(p, p.initializedDeclarator)
	}
	p.expect(";")
	return d
}

// interfaceBlock parses a block from its name on (GLSL 1.50, 4.3.7).
func (p *parser) interfaceBlock(qualifiers *Declaration) *InterfaceBlock {
	b := &InterfaceBlock{Name: p.identifier(), Qualifiers: qualifiers, Members: p.fields(p.qualifiers)}
	if !p.is(";") {
		b.Instance = new(p.declarator())
	}
	p.expect(";")
	return b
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
		t.Fields = p.fields(func() *Declaration { return &Declaration{At: p.at()} })
	default:
		p.unexpected("a type")
	}
	t.Array = p.brackets()
	return t
}

// fields parses the members of a structure or a block, given what parses the qualifiers of one.
func (p *parser) fields(qualifiers func() *Declaration) (fields []*Declaration) {
	defer p.restore(p.descend())
	p.expect("{")
	for fields == nil || !p.accept("}") {
		d := qualifiers()
		d.Type, d.Names = p.typeSpecifier(), list(p, p.declarator)
		fields = append(fields, d)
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
