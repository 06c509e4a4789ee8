package preprocess

import "glint/core/glsl/source"

// An expander replaces the macros in a run of tokens, by the rules of C++.
type expander struct {
	*preprocessor
	frames      []frame
	refill      func() []Token // supplies more when the frames run out; may be nil
	inDirective bool           // "defined" is an operator
}

// A frame is the tokens that are left of a macro's expansion, or of the input.
type frame struct {
	tokens []Token
	macro  *macro
}

// longToken is how many bytes of a token count as one more, since looking it up takes that much longer.
const longToken = 64

func (p *preprocessor) expanderOf(tokens []Token) *expander {
	return &expander{preprocessor: p, frames: []frame{{tokens: tokens}}}
}

// peek returns the next token as it is, or an End.
func (e *expander) peek() Token {
	for n := len(e.frames); n > 0; n-- {
		top := e.frames[n-1]
		if len(top.tokens) > 0 {
			return top.tokens[0]
		}
		e.frames = e.frames[:n-1]
		if top.macro != nil {
			top.macro.busy = false
		}
	}
	if e.refill != nil {
		if line := e.refill(); line != nil {
			e.frames = append(e.frames, frame{tokens: line})
			return line[0]
		}
	}
	return Token{}
}

func (e *expander) take() Token {
	t := e.peek()
	if t.Kind != End {
		top := &e.frames[len(e.frames)-1]
		top.tokens = top.tokens[1:]
	}
	e.spend(t.Pos, len(t.Text)/longToken)
	if m := e.macros[t.Text]; m != nil && m.busy {
		t.final = true
	}
	return t
}

// all returns the rest of the input, expanded.
func (e *expander) all() (out []Token) {
	for t := e.take(); t.Kind != End; t = e.take() {
		switch m := e.macros[t.Text]; {
		case e.inDirective && t.Text == "defined":
			out = append(out, e.defined(t))
		case m == nil || t.final || m.params != nil && e.peek().Text != "(":
			out = append(out, t)
		case m.value != nil:
			out = append(out, numberToken(m.value(t.Pos), t.Pos))
		default:
			tokens := e.substitute(t, m, e.arguments(t, m))
			e.frames = append(e.frames, frame{tokens, m})
			m.busy = true
		}
	}
	return out
}

func (e *expander) defined(operator Token) Token {
	name, closed := e.take(), true
	if name.Text == "(" {
		name = e.take()
		closed = e.take().Text == ")"
	}
	if name.Kind != Word || !closed {
		source.Fail(operator.Pos, "expected `defined name' or `defined(name)'")
	}
	return numberToken(int(truth(e.macros[name.Text] != nil)), operator.Pos)
}

// arguments reads the list that follows a macro's name, if it takes one.
func (e *expander) arguments(name Token, m *macro) [][]Token {
	if m.params == nil {
		return nil
	}
	e.take()
	args := [][]Token{nil}
	depth := 0
	for {
		t, last := e.take(), len(args)-1
		e.spend(name.Pos, 1)
		switch {
		case t.Kind == End:
			source.Fail(name.Pos, "the arguments of macro %v have no closing `)'", name)
		case t.Text == ")" && depth == 0:
			if len(args) != len(m.params) && (last > 0 || len(m.params) > 0 || len(args[0]) > 0) {
				source.Fail(name.Pos, "macro %v takes %d arguments, not %d", name, len(m.params), len(args))
			}
			return args
		case t.Text == "," && depth == 0:
			args = append(args, nil)
			continue
		case t.Text == "(":
			depth++
		case t.Text == ")":
			depth--
		}
		args[last] = append(args[last], t)
	}
}

// substitute returns a macro's body with the arguments put in.
func (e *expander) substitute(name Token, m *macro, args [][]Token) (out []Token) {
	expanded := make([][]Token, len(args))
	operand := 0 // where in out the left operand of a ## would start
	for i, t := range m.body {
		if t.Text == "##" {
			continue
		}
		t.Pos = name.Pos
		pastes := i > 0 && m.body[i-1].Text == "##"
		piece := []Token{t}
		if n, isParam := m.params[t.Text]; isParam && (pastes || i+1 < len(m.body) && m.body[i+1].Text == "##") {
			piece = args[n]
		} else if isParam {
			if expanded[n] == nil {
				expanded[n] = e.expandArgument(name, args[n])
			}
			piece = expanded[n]
		}
		e.spend(name.Pos, max(len(piece), 1)+len(t.Text)/longToken)
		if !pastes {
			operand = len(out)
		} else if len(piece) > 0 && len(out) > operand {
			out[len(out)-1], piece = e.paste(out[len(out)-1], piece[0]), piece[1:]
		}
		out = append(out, piece...)
	}
	return out
}

func (e *expander) expandArgument(name Token, arg []Token) (out []Token) {
	e.spend(name.Pos, len(arg))
	inner := e.expanderOf(arg)
	inner.inDirective = e.inDirective
	e.nested(name.Pos, func() { out = inner.all() })
	return out
}

// paste joins two tokens into one. Each byte counts as a token, since pasting can double a length.
func (e *expander) paste(left, right Token) Token {
	text := left.Text + right.Text
	e.spend(left.Pos, len(text))
	kind, n := measure(text)
	if n != len(text) {
		source.Fail(left.Pos, "joining %v and %v with `##' does not give one token", left, right)
	}
	return Token{Text: text, Pos: left.Pos, Kind: kind}
}
