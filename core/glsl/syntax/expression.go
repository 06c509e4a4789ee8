package syntax

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
)

func (p *parser) expression() Expr {
	defer p.restore(p.depth)
	x := p.assignment()
	for p.is(",") {
		p.descend()
		x = &Binary{At: p.at(), Op: p.take().Text, X: x, Y: p.assignment()}
	}
	return x
}

func (p *parser) assignment() Expr {
	defer p.restore(p.descend())
	x, at := p.binary(1), p.at()
	switch p.peek(0).Text {
	case "?":
		p.take()
		then := p.expression()
		p.expect(":")
		return &Conditional{at, x, then, p.assignment()}
	case "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "^=", "|=":
		return &Binary{At: at, Op: p.take().Text, X: x, Y: p.assignment()}
	}
	return x
}

// binary parses operands joined by operators of at least a precedence.
func (p *parser) binary(precedence int) Expr {
	defer p.restore(p.depth)
	x := p.unary()
	for preprocess.BinaryPrecedence[p.peek(0).Text] >= precedence {
		p.descend()
		op := p.take()
		x = &Binary{At: At(op.Pos), Op: op.Text, X: x, Y: p.binary(preprocess.BinaryPrecedence[op.Text] + 1)}
	}
	return x
}

func (p *parser) unary() Expr {
	switch p.peek(0).Text {
	case "+", "-", "!", "~", "++", "--":
		defer p.restore(p.descend())
		return &Unary{At: p.at(), Op: p.take().Text, X: p.unary()}
	}
	return p.postfix()
}

func (p *parser) postfix() Expr {
	defer p.restore(p.depth)
	x := p.primary()
	for {
		switch at := p.at(); p.peek(0).Text {
		case "[":
			x = &Index{at, x, p.brackets().Size}
		case "(":
			x = &Call{At(x.Position()), x, parenthesized(p, p.assignment)}
		case ".":
			p.take()
			x = &Selector{at, x, p.identifier().Text}
		case "++", "--":
			x = &Unary{at, p.take().Text, x, true}
		default:
			return x
		}
		p.descend()
	}
}

func (p *parser) primary() Expr {
	switch t := p.peek(0); {
	case p.isName(t):
		return &Name{p.at(), p.take().Text}
	case t.Kind == preprocess.Number:
		return &Literal{p.at(), p.number(p.take())}
	case p.is("true"), p.is("false"):
		return &Literal{p.at(), p.take().Text == "true"}
	case !p.is("("):
		p.unexpected("an expression")
	}
	x := p.inParentheses(p.expression)
	if list, ok := x.(*Binary); ok {
		list.Parenthesized = true
	}
	return x
}

// number returns the value of an integer or floating-point constant (GLSL 1.20, 4.1.3 and 4.1.4).
func (p *parser) number(t preprocess.Token) any {
	integer, unsigned := t.CutUnsignedSuffix(p.dialect)
	if n, err := integer.Integer(); err == nil && n <= math.MaxUint32 {
		if unsigned {
			return uint32(n)
		}
		return int32(n)
	}
	if !strings.ContainsAny(t.Text, ".eE") || strings.ContainsAny(t.Text, "xX_") {
		source.Fail(t.Pos, "%v is not a valid 32-bit integer", t)
	}
	digits := t.Text
	if last := digits[len(digits)-1]; last == 'f' || last == 'F' {
		digits = digits[:len(digits)-1]
		if !p.dialect.Has(dialect.FloatSuffix) {
			if p.dialect.Has(dialect.Embedded) {
				source.Fail(t.Pos, "%v cannot have a suffix", t)
			}
			p.log.Warn(t.Pos, "the suffix of %v needs %s", t, p.dialect.Directive(dialect.FloatSuffix))
		}
	}
	x, err := strconv.ParseFloat(digits, 32)
	if errors.Is(err, strconv.ErrSyntax) {
		source.Fail(t.Pos, "%v is not a valid number", t)
	}
	return float32(x)
}
