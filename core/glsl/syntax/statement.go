package syntax

import "glint/core/glsl/source"

func (p *parser) block() *Block {
	b := &Block{At: p.at()}
	p.expect("{")
	for !p.accept("}") {
		b.List = append(b.List, p.statement())
	}
	return b
}

func (p *parser) statement() Stmt {
	defer p.restore(p.descend())
	switch p.peek(0).Text {
	case "{":
		return p.block()
	case "if":
		return p.ifStatement()
	case "switch":
		if p.isKeyword(p.peek(0)) {
			return p.switchStatement()
		}
	case "for":
		return p.forLoop()
	case "while":
		return p.whileLoop()
	case "do":
		return p.doLoop()
	case "break", "continue", "discard", "return":
		return p.jump()
	}
	return p.simpleStatement()
}

// simpleStatement parses a declaration, an expression or nothing, with its semicolon.
func (p *parser) simpleStatement() Stmt {
	if p.is(";") {
		return &Block{At: At(p.take().Pos)}
	}
	if p.atDeclaration() {
		return p.declaration()
	}
	x := p.expression()
	p.expect(";")
	return x
}

// ifStatement parses a whole chain of "else if" as one statement, so that its length is no nesting.
func (p *parser) ifStatement() *If {
	s := &If{At: p.at()}
	for p.accept("if") {
		s.Arms = append(s.Arms, Arm{p.inParentheses(p.expression), p.statement()})
		if !p.accept("else") {
			return s
		}
	}
	s.Else = p.statement()
	return s
}

// switchStatement parses a switch, whose labels cannot stand within other statements (GLSL 1.30, 6.2).
func (p *parser) switchStatement() *Switch {
	s := &Switch{At: At(p.take().Pos), Selector: p.inParentheses(p.expression)}
	p.expect("{")
	for !p.accept("}") {
		c := Case{At: p.at()}
		if p.accept("case") {
			c.Label = p.expression()
		} else if !p.accept("default") {
			p.unexpected("`case' or `default'")
		}
		p.expect(":")
		if p.is("}") {
			source.Fail(c.Position(), "the last label of a switch needs a statement")
		}
		for !p.is("case") && !p.is("default") && !p.is("}") {
			c.List = append(c.List, p.statement())
		}
		s.Cases = append(s.Cases, c)
	}
	return s
}

func (p *parser) forLoop() *Loop {
	s := &Loop{At: p.at(), Keyword: p.take().Text}
	p.expect("(")
	s.Init = p.simpleStatement()
	if !p.is(";") {
		s.Cond = p.condition()
	}
	p.expect(";")
	if !p.is(")") {
		s.Step = p.expression()
	}
	p.expect(")")
	s.Body = p.statement()
	return s
}

func (p *parser) whileLoop() *Loop {
	return &Loop{At: p.at(), Keyword: p.take().Text, Cond: p.inParentheses(p.condition), Body: p.statement()}
}

func (p *parser) doLoop() *Loop {
	s := &Loop{At: p.at(), Keyword: p.take().Text, Body: p.statement()}
	p.expect("while")
	s.Cond = p.inParentheses(p.expression)
	p.expect(";")
	return s
}

// condition parses a loop's condition, which may declare a variable.
func (p *parser) condition() Expr {
	if !p.atDeclaration() {
		return p.expression()
	}
	d := &Declaration{At: p.at(), Type: p.typeSpecifier(), Names: []Declarator{{Name: p.identifier()}}}
	p.expect("=")
	d.Names[0].Init = p.assignment()
	return d
}

func (p *parser) jump() *Jump {
	s := &Jump{At: p.at(), Keyword: p.take().Text}
	if s.Keyword == "return" && !p.is(";") {
		s.Value = p.expression()
	}
	p.expect(";")
	return s
}
