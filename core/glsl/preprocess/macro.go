package preprocess

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/source"
)

type macro struct {
	params map[string]int // each one's position in the list; nil if the macro takes no list
	body   []Token
	value  func(at source.Pos) int // of a predefined macro
	busy   bool                    // its expansion is being read
}

// positionMacros are the predefined macros whose value depends on where they are used.
var positionMacros = map[string]*macro{
	"__LINE__": {value: func(at source.Pos) int { return int(at.Line) }},
	"__FILE__": {value: func(at source.Pos) int { return int(at.File) }},
}

func predefinedMacros(d *dialect.Dialect) map[string]*macro {
	macros := maps.Clone(positionMacros)
	for name, value := range d.Macros() {
		macros[name] = &macro{value: func(source.Pos) int { return value }}
	}
	return macros
}

func numberToken(n int, at source.Pos) Token {
	return Token{Text: strconv.Itoa(n), Pos: at, Kind: Number}
}

// macroName returns the name that a directive's arguments start with.
func macroName(directive Token, args []Token) Token {
	if len(args) == 0 || args[0].Kind != Word {
		source.Fail(directive.Pos, "expected a macro name after #%s", directive.Text)
	}
	return args[0]
}

// changeableName is macroName for the directives that change a macro.
func (p *preprocessor) changeableName(directive Token, args []Token) Token {
	name := macroName(directive, args)
	m, mayRemove := p.macros[name.Text], directive.Text == "undef" && p.Dialect.Has(dialect.Desktop)
	if strings.HasPrefix(name.Text, "GL_") || name.Text == "defined" || m != nil && m.value != nil && !mayRemove {
		source.Fail(name.Pos, "the macro name %v is reserved", name)
	}
	return name
}

func (p *preprocessor) define(name Token, rest []Token) {
	m := &macro{body: rest}
	if len(rest) > 0 && rest[0].Text == "(" && !rest[0].spaced {
		m.params, m.body = parameters(name, rest[1:])
	}
	if n := len(m.body); n > 0 && (m.body[0].Text == "##" || m.body[n-1].Text == "##") {
		source.Fail(name.Pos, "`##' needs a token on each side")
	}
	if i := slices.IndexFunc(m.body, func(t Token) bool { return t.Text == "#" }); i >= 0 && m.params != nil {
		source.Fail(m.body[i].Pos, "there is no `#' operator")
	}
	old := p.macros[name.Text]
	if old == nil {
		p.macros[name.Text] = m
	} else if (old.params == nil) != (m.params == nil) || !maps.Equal(old.params, m.params) || spell(old.body) != spell(m.body) {
		source.Fail(name.Pos, "macro %v is already defined differently", name)
	}
}

// parameters reads a macro's parameters, from after the opening parenthesis.
func parameters(name Token, rest []Token) (params map[string]int, body []Token) {
	params = map[string]int{}
	if len(rest) > 0 && rest[0].Text == ")" {
		return params, rest[1:]
	}
	for ; len(rest) >= 2 && rest[0].Kind == Word; rest = rest[2:] {
		if _, repeated := params[rest[0].Text]; repeated {
			source.Fail(rest[0].Pos, "macro %v has two parameters named %v", name, rest[0])
		}
		params[rest[0].Text] = len(params)
		if rest[1].Text == ")" {
			return params, rest[2:]
		} else if rest[1].Text != "," {
			break
		}
	}
	source.Fail(name.Pos, "the parameter list of macro %v is malformed", name)
	return nil, nil
}
