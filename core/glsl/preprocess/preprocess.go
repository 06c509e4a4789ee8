// Package preprocess turns a shader's text into tokens, obeying directives and expanding macros
// (GLSL 1.20, 3.3). It may import dialect, source and limits.
//
// Beyond the specification it accepts two things that shaders in use rely on: a backslash that continues
// a line, and the ## operator.
package preprocess

import (
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/source"
)

// A Unit is a shader's text after preprocessing.
type Unit struct {
	Tokens       []Token // of which the last is an End
	Dialect      *dialect.Dialect
	InvariantAll source.Pos // the position of "#pragma STDGL invariant(all)", if any
}

type preprocessor struct {
	scanner
	Unit
	support    dialect.Support
	log        *source.Log
	macros     map[string]*macro
	conditions []condition
	started    bool // something other than comments and white space has been seen
	sawCode    bool // so has something other than directives
	spent      int  // tokens
	depth      int  // of macro arguments and of parentheses in #if
}

// Run preprocesses a shader, whose directives may ask for what a context supports. It stops at an error
// with source.Fail.
func Run(text string, support dialect.Support, log *source.Log) Unit {
	start := source.Pos{Line: 1, Column: 1}
	if len(text) > limits.SourceBytes {
		source.Fail(start, "the source is larger than the limit of %d bytes", limits.SourceBytes)
	}
	if strings.HasPrefix(text, "\xff\xfe") || strings.HasPrefix(text, "\xfe\xff") {
		source.Fail(start, "the source is in UTF-16; save it as UTF-8")
	}
	p := &preprocessor{scanner: scanner{text: text, pos: start}, support: support, log: log}
	p.start(support.Implied())
	tokens := (&expander{preprocessor: p, refill: p.nextTextLine}).all()
	if n := len(p.conditions); n > 0 {
		source.Fail(p.conditions[n-1].pos, "#if without #endif")
	}
	p.Tokens = append(tokens, Token{Pos: p.pos})
	return p.Unit
}

// start sets the version of the language, before the shader has defined a macro or named an extension.
func (p *preprocessor) start(d *dialect.Dialect) {
	p.Dialect = d
	p.macros = predefinedMacros(p.Dialect)
	if d.Has(dialect.LineContinuation) {
		p.splice()
	}
}

// spend counts tokens against their limit.
func (p *preprocessor) spend(at source.Pos, tokens int) {
	p.spent += tokens
	if p.spent > limits.Tokens {
		source.Fail(at, "the source and its macro expansions exceed the limit of %d tokens", limits.Tokens)
	}
}

// nested runs f one level deeper.
func (p *preprocessor) nested(at source.Pos, f func()) {
	p.depth++
	if p.depth > limits.Nesting {
		source.Fail(at, "macros or parentheses exceed the nesting limit of %d", limits.Nesting)
	}
	f()
	p.depth--
}

func (p *preprocessor) nextLine() (line []Token) {
	for t := p.next(); t.Kind != End; t = p.next() {
		p.spend(t.Pos, 1)
		if len(t.Text) > limits.ShortName && p.Dialect.Has(dialect.ShortNames) {
			source.Fail(t.Pos, "a name or a number exceeds the limit of %d characters", limits.ShortName)
		}
		line = append(line, t)
	}
	return line
}

// nextTextLine obeys directives up to the next line that has tokens for the parser. It returns nil at
// the end of the text.
func (p *preprocessor) nextTextLine() []Token {
	for p.text != "" {
		line := p.nextLine()
		if len(line) == 0 {
			continue
		}
		if line[0].Text == "#" {
			line = p.directive(line[1:])
		}
		p.started = true
		if len(line) > 0 && !p.skipping() {
			p.sawCode = p.sawCode || line[0].Kind != Pragma
			return line
		}
	}
	return nil
}
