package preprocess

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/source"
)

// A condition is an #if that is still open.
type condition struct {
	pos     source.Pos
	active  bool // the present group is compiled
	decided bool // no later group is
	sawElse bool
}

func (p *preprocessor) skipping() bool {
	return len(p.conditions) > 0 && !p.conditions[len(p.conditions)-1].active
}

// directiveWords counts what follows the directives that take no expression.
var directiveWords = map[string]int{"ifdef": 1, "ifndef": 1, "else": 0, "endif": 0}

// conditional obeys a directive of the #if family, and reports whether it was one.
func (p *preprocessor) conditional(name Token, args []Token) bool {
	switch name.Text {
	case "if", "ifdef", "ifndef":
		p.conditions = append(p.conditions, condition{pos: name.Pos, decided: p.skipping()})
	case "elif", "else", "endif":
		if len(p.conditions) == 0 {
			source.Fail(name.Pos, "#%s without #if", name.Text)
		}
	default:
		return false
	}
	last := len(p.conditions) - 1
	c := &p.conditions[last]
	if words, fixed := directiveWords[name.Text]; fixed && p.Dialect.Has(dialect.StrictDirectives) && (last == 0 || p.conditions[last-1].active) {
		expectEnd(name, args[min(words, len(args)):])
	}
	switch {
	case name.Text == "endif":
		p.conditions = p.conditions[:last]
	case c.sawElse:
		source.Fail(name.Pos, "#%s after #else", name.Text)
	default:
		c.active = !c.decided && p.holds(name, args)
		c.decided, c.sawElse = c.decided || c.active, name.Text == "else"
	}
	return true
}

// holds reports whether the group after a directive is chosen, given that no earlier one was.
func (p *preprocessor) holds(directive Token, args []Token) bool {
	switch directive.Text {
	case "else":
		return true
	case "ifdef", "ifndef":
		return p.macros[macroName(directive, args).Text] != nil == (directive.Text == "ifdef")
	}
	e := p.newEvaluator(directive, args)
	value := e.expression(true)
	expectEnd(directive, e.rest)
	return value != 0
}

// An evaluator works out the integer expressions of a directive, as C++ does.
type evaluator struct {
	*preprocessor
	directive Token
	rest      []Token
}

func (p *preprocessor) newEvaluator(directive Token, args []Token) *evaluator {
	e := p.expanderOf(args)
	e.inDirective = true
	return &evaluator{p, directive, e.all()}
}

func (e *evaluator) take() Token {
	if len(e.rest) == 0 {
		source.Fail(e.directive.Pos, "the expression after #%s is incomplete", e.directive.Text)
	}
	t := e.rest[0]
	e.rest = e.rest[1:]
	return t
}

// expression evaluates an expression. Where && or || makes its value not matter, it may divide by zero.
func (e *evaluator) expression(matters bool) int64 { return e.binary(1, matters) }

func (e *evaluator) binary(precedence int, matters bool) int64 {
	x := e.unary(matters)
	for len(e.rest) > 0 && BinaryPrecedence[e.rest[0].Text] >= precedence {
		op := e.take()
		decided := op.Text == "&&" && x == 0 || op.Text == "||" && x != 0
		y := e.binary(BinaryPrecedence[op.Text]+1, matters && !decided)
		if y != 0 || op.Text != "/" && op.Text != "%" {
			x = binaryOperators[op.Text](x, y)
		} else if matters {
			source.Fail(op.Pos, "division by zero in #%s", e.directive.Text)
		}
	}
	return x
}

func (e *evaluator) unary(matters bool) (x int64) {
	t := e.take()
	switch op := unaryOperators[t.Text]; {
	case op != nil:
		e.nested(t.Pos, func() { x = op(e.unary(matters)) })
	case t.Text == "(":
		e.nested(t.Pos, func() { x = e.expression(matters) })
		if closing := e.take(); closing.Text != ")" {
			source.Fail(closing.Pos, "expected `)', not %v", closing)
		}
	case t.Kind == Word && matters && e.Dialect.Has(dialect.DefinedConditions):
		source.Fail(t.Pos, "%v is not a macro", t)
	case t.Kind != Word: // a name that is no macro counts as 0
		digits, _ := t.CutUnsignedSuffix(e.Dialect)
		n, err := digits.Integer()
		if err != nil {
			source.Fail(t.Pos, "expected an integer, not %v", t)
		}
		x = int64(n)
	}
	return x
}

var unaryOperators = map[string]func(x int64) int64{
	"+": func(x int64) int64 { return x },
	"-": func(x int64) int64 { return -x },
	"~": func(x int64) int64 { return ^x },
	"!": func(x int64) int64 { return truth(x == 0) },
}

var binaryOperators = map[string]func(x, y int64) int64{
	"||": func(x, y int64) int64 { return truth(x != 0 || y != 0) },
	"^^": func(x, y int64) int64 { return truth(x != 0) ^ truth(y != 0) },
	"&&": func(x, y int64) int64 { return truth(x != 0 && y != 0) },
	"|":  func(x, y int64) int64 { return x | y },
	"^":  func(x, y int64) int64 { return x ^ y },
	"&":  func(x, y int64) int64 { return x & y },
	"==": func(x, y int64) int64 { return truth(x == y) },
	"!=": func(x, y int64) int64 { return truth(x != y) },
	"<":  func(x, y int64) int64 { return truth(x < y) },
	">":  func(x, y int64) int64 { return truth(x > y) },
	"<=": func(x, y int64) int64 { return truth(x <= y) },
	">=": func(x, y int64) int64 { return truth(x >= y) },
	"<<": func(x, y int64) int64 { return x << uint64(y) },
	">>": func(x, y int64) int64 { return x >> uint64(y) },
	"+":  func(x, y int64) int64 { return x + y },
	"-":  func(x, y int64) int64 { return x - y },
	"*":  func(x, y int64) int64 { return x * y },
	"/":  func(x, y int64) int64 { return x / y },
	"%":  func(x, y int64) int64 { return x % y },
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
