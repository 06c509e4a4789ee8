package syntax

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
)

type parser struct {
	tokens  []preprocess.Token // what is left, down to the End
	dialect *dialect.Dialect
	log     *source.Log
	depth   int
}

// Parse returns the global declarations of a shader. It stops at an error with source.Fail.
func Parse(unit preprocess.Unit, log *source.Log) (globals []Stmt) {
	p := &parser{tokens: unit.Tokens, dialect: unit.Dialect, log: log}
	if p.dialect.Has(dialect.UnsignedKeyword) {
		p.tokens = joinUnsignedInt(p.tokens)
	}
	for p.peek(0).Kind != preprocess.End {
		if p.peek(0).Kind == preprocess.Pragma || p.is(";") {
			p.take()
		} else {
			globals = append(globals, p.declaration())
		}
	}
	return globals
}

func (p *parser) peek(ahead int) preprocess.Token { return p.tokens[min(ahead, len(p.tokens)-1)] }

func (p *parser) at() At { return At(p.tokens[0].Pos) }

func (p *parser) is(text string) bool { return p.tokens[0].Text == text }

func (p *parser) take() preprocess.Token {
	t := p.tokens[0]
	if t.Kind != preprocess.End {
		p.tokens = p.tokens[1:]
	}
	return t
}

// accept takes the next token if it is the given symbol or keyword.
func (p *parser) accept(text string) bool {
	found := p.is(text) && (p.peek(0).Kind != preprocess.Word || p.isKeyword(p.peek(0)))
	if found {
		p.take()
	}
	return found
}

// acceptAny is accept for a choice. It returns what it took, or "".
func (p *parser) acceptAny(choices ...string) string {
	for _, text := range choices {
		if p.accept(text) {
			return text
		}
	}
	return ""
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "'")
	}
}

func (p *parser) unexpected(wanted string) {
	t := p.peek(0)
	if k, ok := p.keyword(t); ok && k.reserved {
		source.Fail(t.Pos, "%v is a reserved word", t)
	}
	if t.Kind == preprocess.Pragma {
		source.Fail(t.Pos, "%v may only stand between global declarations", t)
	}
	source.Fail(t.Pos, "syntax error: expected %s, not %v", wanted, t)
}

func (p *parser) atIdentifier() bool { return p.isName(p.peek(0)) && !p.isTypeKeyword(p.peek(0)) }

func (p *parser) identifier() Name {
	if !p.atIdentifier() {
		p.unexpected("an identifier")
	}
	return Name{p.at(), p.take().Text}
}

// descend notes that the tree grows a level deeper, which bounds the recursion of every later pass.
// It returns the depth before, for restore.
func (p *parser) descend() int {
	p.depth++
	if p.depth > limits.Nesting {
		source.Fail(p.peek(0).Pos, "expressions or statements exceed the nesting limit of %d", limits.Nesting)
	}
	return p.depth - 1
}

func (p *parser) restore(depth int) { p.depth = depth }

// list parses items with commas between them.
func list[T any](p *parser, item func() T) []T {
	items := []T{item()}
	for p.accept(",") {
		items = append(items, item())
	}
	return items
}

func (p *parser) inParentheses(inner func() Expr) Expr {
	p.expect("(")
	x := inner()
	p.expect(")")
	return x
}

// parenthesized parses a list in parentheses, which may be empty or "void".
func parenthesized[T any](p *parser, item func() T) (items []T) {
	p.expect("(")
	if p.is("void") && p.peek(1).Text == ")" {
		p.take()
	} else if !p.is(")") {
		items = list(p, item)
	}
	p.expect(")")
	return items
}
