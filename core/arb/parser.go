package arb

import (
	"strings"

	"glint/core/enum"
	"glint/core/program"
	"glint/core/shader"
)

// A parser checks a program, and fills in its listing.
type parser struct {
	scanner
	listing
	usage Usage

	names     map[string]*variable
	bound     map[register]bool // the attributes that are named anywhere
	precision string            // the hint that was given
	shadow    bool              // ARB_fragment_program_shadow
	buffers   bool              // ARB_draw_buffers

	parameterCounts
	indirectionCounts
}

// A variable is what a name or a binding stands for.
type variable struct {
	register
	parameters []parameter // the one or more values of a parameter
	isArray    bool
	offset     int // in the default uniform block, of an array that is addressed relatively
	relative   bool
}

var languages = [shader.NumStages]struct {
	header   string
	keywords string // besides the instructions
	stage    func(*listing) *program.Stage
}{
	shader.VertexStage:   {"!!ARBvp1.0", " ADDRESS ALIAS ATTRIB END OPTION OUTPUT PARAM TEMP program result state vertex ", (*listing).vertexStage},
	shader.FragmentStage: {"!!ARBfp1.0", " ALIAS ATTRIB END OPTION OUTPUT PARAM TEMP fragment program result state texture ", (*listing).fragmentStage},
}

func newParser(target shader.Stage, source string) *parser {
	return &parser{
		scanner: scanner{source: source}, listing: listing{target: target, offsets: map[parameter]int{}},
		names: map[string]*variable{}, bound: map[register]bool{},
		parameterCounts: parameterCounts{counted: map[parameter]bool{}, inRelative: map[parameter]bool{}},
	}
}

// parse reads the whole program. What follows END is ignored.
func (p *parser) parse() {
	const byteOrderMark = "\uFEFF"
	header := languages[p.target].header
	start := p.skipBlanks(len(p.source) - len(strings.TrimPrefix(p.source, byteOrderMark)))
	if !strings.HasPrefix(p.source[start:], header) {
		p.fail(token{position: start}, "the program must start with %s", header)
	}
	p.scanFrom(start + len(header))
	for p.accept("OPTION") {
		p.option(p.word("an option"))
		p.expect(";")
	}
	if p.target == shader.FragmentStage {
		p.startIndirection()
	}
	for p.token.text != "END" {
		p.statement()
		p.expect(";")
	}
	p.checkOptionLimits()
}

// fogOptions gives each option's mode and the instructions that it reserves (3.11.4.5.1).
var fogOptions = map[string]struct {
	mode         enum.Enum
	instructions int
}{"ARB_fog_linear": {enum.LINEAR, 2}, "ARB_fog_exp": {enum.EXP, 3}, "ARB_fog_exp2": {enum.EXP2, 4}}

func (p *parser) option(name token) {
	choose := func(chosen *string) {
		if *chosen != "" && *chosen != name.text {
			p.fail(name, "%s conflicts with %s", name.text, *chosen)
		}
		*chosen = name.text
	}
	switch _, isFog := fogOptions[name.text]; {
	case p.target == shader.VertexStage && name.text == "ARB_position_invariant":
		p.invariant = true
	case p.target == shader.FragmentStage && isFog:
		choose(&p.fog)
	case p.target == shader.FragmentStage && (name.text == "ARB_precision_hint_fastest" || name.text == "ARB_precision_hint_nicest"):
		choose(&p.precision)
	case p.target == shader.FragmentStage && name.text == "ARB_fragment_program_shadow":
		p.shadow = true
	case p.target == shader.FragmentStage && name.text == "ARB_draw_buffers":
		p.buffers = true
	case p.target == shader.FragmentStage && name.text == "ARB_fragment_coord_origin_upper_left":
		p.convention.UpperLeft = true
	case p.target == shader.FragmentStage && name.text == "ARB_fragment_coord_pixel_center_integer":
		p.convention.IntegerCenter = true
	default:
		p.fail(name, "there is no option %v", name)
	}
}

// use counts one more of a resource.
func (p *parser) use(r Resource) {
	p.usage[r]++
	if p.usage[r] > r.Limit(p.target) {
		p.fail(p.token, "the program has more than %d %s", r.Limit(p.target), resources[r].name)
	}
}

// checkOptionLimits checks that the options find the resources that they reserve.
func (p *parser) checkOptionLimits() {
	var reserved Usage
	if p.invariant {
		reserved[Instructions] = 4
	}
	if p.fog != "" {
		n := fogOptions[p.fog].instructions
		reserved = Usage{Instructions: n, ALUInstructions: n, Temporaries: 1, Attributes: 1, Parameters: 2}
	}
	for r := range NumResources {
		if limit := r.Limit(p.target) - reserved[r]; p.usage[r] > limit {
			p.fail(token{position: len(p.source)}, "with its options the program may have only %d %s", limit, resources[r].name)
		}
	}
}

func (p *parser) statement() {
	switch first := p.word("a statement or END"); {
	case first.text == "TEMP":
		p.declareRegisters(temporaryFile, Temporaries)
	case first.text == "ADDRESS" && p.target == shader.VertexStage:
		p.declareRegisters(addressFile, AddressRegisters)
	case first.text == "ATTRIB":
		p.declareBound(attributeFile, "an attribute")
	case first.text == "OUTPUT":
		p.declareBound(resultFile, "a result")
	case first.text == "PARAM":
		p.declareParameter()
	case first.text == "ALIAS":
		name := p.newName()
		p.expect("=")
		p.names[name] = p.namedVariable()
	default:
		p.instruction(first)
	}
}

func (p *parser) isKeyword(word string) bool {
	op, _ := findOperation(p.target, word)
	return op != nil || strings.Contains(languages[p.target].keywords, " "+word+" ")
}

// newName consumes the name that a declaration establishes.
func (p *parser) newName() string {
	name := p.word("a name")
	if p.isKeyword(name.text) || isDigit(name.text[0]) {
		p.fail(name, "%v cannot be a name", name)
	}
	if p.names[name.text] != nil {
		p.fail(name, "%v is already declared", name)
	}
	return name.text
}

func (p *parser) namedVariable() *variable {
	name := p.word("a name")
	v := p.names[name.text]
	if v == nil {
		p.fail(name, "%v is not declared", name)
	}
	return v
}

func (p *parser) declareRegisters(f file, r Resource) {
	for more := true; more; more = p.accept(",") {
		p.names[p.newName()] = &variable{register: register{f, p.usage[r]}}
		p.use(r)
	}
}

func (p *parser) declareBound(f file, what string) {
	name := p.newName()
	p.expect("=")
	at := p.token
	p.names[name] = p.binding(false)
	if p.names[name].file != f {
		p.fail(at, "expected %s", what)
	}
}
