// Package preprocess turns a shader's text into tokens, obeying directives and expanding macros
// (GLSL 1.20, 3.3). It imports source and limits.
//
// Beyond the specification it accepts two things that shaders in use rely on: a backslash that continues
// a line, and the ## operator.
package preprocess

import (
	"strings"

	"glint/core/glsl/limits"
	"glint/core/glsl/source"
)

// A Dialect is the form of the language that a shader's directives ask for.
type Dialect struct {
	Version      int // 110 or 120
	Extensions   [extensionCount]Behavior
	InvariantAll source.Pos // the place of "#pragma STDGL invariant(all)", if any
}

type preprocessor struct {
	scanner
	Dialect
	log        *source.Log
	macros     map[string]*macro
	conditions []condition
	started    bool // something other than comments and white space has been seen
	spent      int  // tokens
	depth      int  // of macro arguments and of parentheses in #if
}

// Run returns a shader's tokens, of which the last is an End. It stops at an error with source.Fail.
func Run(text string, log *source.Log) ([]Token, Dialect) {
	start := source.Pos{Line: 1, Column: 1}
	if len(text) > limits.SourceBytes {
		source.Fail(start, "the source is larger than the limit of %d bytes", limits.SourceBytes)
	}
	if strings.HasPrefix(text, "\xff\xfe") || strings.HasPrefix(text, "\xfe\xff") {
		source.Fail(start, "the source is in UTF-16; save it as UTF-8")
	}
	p := &preprocessor{scanner: scanner{text, start}, Dialect: initialDialect, log: log, macros: predefinedMacros()}
	tokens := (&expander{preprocessor: p, refill: p.nextTextLine}).all()
	if n := len(p.conditions); n > 0 {
		source.Fail(p.conditions[n-1].pos, "#if without #endif")
	}
	return append(tokens, Token{Pos: p.pos}), p.Dialect
}

// spend counts tokens against their limit.
func (p *preprocessor) spend(at source.Pos, tokens int) {
	if p.spent += tokens; p.spent > limits.Tokens {
		source.Fail(at, "the source and its macro expansions exceed the limit of %d tokens", limits.Tokens)
	}
}

// nested runs f one level deeper.
func (p *preprocessor) nested(at source.Pos, f func()) {
	if p.depth++; p.depth > limits.Nesting {
		source.Fail(at, "macros or parentheses exceed the nesting limit of %d", limits.Nesting)
	}
	f()
	p.depth--
}

func (p *preprocessor) nextLine() (line []Token) {
	for t := p.next(); t.Kind != End; t = p.next() {
		p.spend(t.Pos, 1)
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
		if p.started = true; len(line) > 0 && !p.skipping() {
			return line
		}
	}
	return nil
}
