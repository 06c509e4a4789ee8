package preprocess

import (
	"math"

	"glint/core/glsl/dialect"
	"glint/core/glsl/source"
)

var behaviors = map[string]dialect.Behavior{
	"disable": dialect.Disable, "warn": dialect.Warn, "enable": dialect.Enable, "require": dialect.Enable,
}

// directive obeys what follows a #, and returns the tokens that it leaves for the parser.
func (p *preprocessor) directive(line []Token) []Token {
	if len(line) == 0 {
		return nil
	}
	name, args := line[0], line[1:]
	if p.conditional(name, args) || p.skipping() {
		return nil
	}
	switch name.Text {
	case "define":
		p.define(p.changeableName(name, args), args[1:])
	case "undef":
		delete(p.macros, p.changeableName(name, args).Text)
		expectEnd(name, args[1:])
	case "error":
		source.Fail(name.Pos, "#error %s", spell(args))
	case "pragma":
		return p.pragma(name, args)
	case "extension":
		p.extension(name, args)
	case "version":
		p.version(name, args)
	case "line":
		p.line(name, args)
	default:
		source.Fail(name.Pos, "unknown directive %v", name)
	}
	return nil
}

func expectEnd(directive Token, rest []Token) {
	if len(rest) > 0 {
		source.Fail(rest[0].Pos, "unexpected %v after #%s", rest[0], directive.Text)
	}
}

func (p *preprocessor) pragma(name Token, args []Token) []Token {
	text := ""
	for _, t := range args[:min(len(args), 6)] {
		text += t.Text
	}
	switch text {
	case "STDGLinvariant(all)":
		p.InvariantAll = name.Pos
		fallthrough
	case "optimize(on)", "optimize(off)", "debug(on)", "debug(off)":
		return []Token{{Text: "#pragma " + spell(args), Pos: name.Pos, Kind: Pragma}}
	}
	return nil
}

func (p *preprocessor) extension(directive Token, args []Token) {
	if len(args) != 3 || args[0].Kind != Word || args[1].Text != ":" {
		source.Fail(directive.Pos, "expected `#extension name : behavior'")
	}
	name, how := args[0], args[2]
	behavior, valid := behaviors[how.Text]
	switch {
	case p.sawCode && p.Dialect.Has(dialect.EarlyExtensions):
		source.Fail(directive.Pos, "#extension must come before all that is no directive")
	case !valid:
		source.Fail(how.Pos, "expected require, enable, warn or disable, not %v", how)
	case name.Text == "all" && behavior == dialect.Enable:
		source.Fail(how.Pos, "cannot %s all extensions", how.Text)
	case name.Text == "all":
		p.Dialect.SetAllBehaviors(behavior)
	case p.Dialect.SetBehavior(name.Text, behavior): // the extension is supported
	case how.Text == "require":
		source.Fail(name.Pos, "extension %v is not supported", name)
	default:
		p.log.Warn(name.Pos, "extension %v is not supported", name)
	}
}

func (p *preprocessor) version(directive Token, args []Token) {
	if p.started {
		source.Fail(directive.Pos, "#version must come before everything but comments")
	}
	nameWords := min(len(args), 1)
	if len(args) > 1 && args[1].Text == "es" {
		nameWords = 2
	}
	version, supported := p.support.Versions.Find(spell(args[:nameWords]))
	if !supported {
		source.Fail(directive.Pos, "GLSL version `%s' is not supported; the supported versions are %v", spell(args), p.support.Versions)
	}
	d := p.support.Dialect(version)
	if profile := args[nameWords:]; len(profile) > 0 && !d.SetProfile(spell(profile)) {
		source.Fail(profile[0].Pos, "GLSL version %v has no profile `%s' in this context", version, spell(profile))
	}
	p.start(d)
}

func (p *preprocessor) line(directive Token, args []Token) {
	e := p.newEvaluator(directive, args)
	number := func() int32 {
		n := e.expression(true)
		if n < 0 || n >= math.MaxInt32/2 {
			source.Fail(directive.Pos, "%d is out of range for #line", n)
		}
		return int32(n)
	}
	p.pos.Line = number()
	if !p.Dialect.Has(dialect.LineNamesNextLine) {
		p.pos.Line++
	}
	if len(e.rest) > 0 {
		p.pos.File = number()
	}
	expectEnd(directive, e.rest)
}
