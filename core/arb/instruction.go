package arb

import (
	"slices"
	"strings"

	"glint/core/fixed"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// instruction consumes the operands of the instruction that a word names (2.14.2 and 3.11.2).
func (p *parser) instruction(name token) {
	op, saturate := findOperation(p.target, name.text)
	if op == nil {
		p.fail(name, "%v is no instruction of this language", name)
	}
	in := instruction{operation: op, saturate: saturate}
	if op.form != killForm {
		in.destination, in.mask = p.destination(op.form == addressForm)
		p.expect(",")
	}
	for i := range op.sources {
		if i > 0 {
			p.expect(",")
		}
		in.operands = append(in.operands, p.operand(op.form))
	}
	if op.form == sampleForm {
		in.sampler = p.sampler()
	}
	p.use(Instructions)
	if p.target == shader.FragmentStage {
		p.countFragmentInstruction(&in)
	}
	p.instructions = append(p.instructions, in)
}

// variable consumes a name, a binding or a constant.
func (p *parser) variable() *variable {
	switch text := p.token.text; {
	case text == "state" || text == "program" || text == "{" || p.token.kind == numberToken:
		return &variable{register: register{file: parameterFile}, parameters: p.parameterItem(false)}
	case p.startsBinding(text):
		return p.binding(false)
	}
	return p.namedVariable()
}

func (p *parser) destination(isAddress bool) (r register, mask [4]bool) {
	at := p.token
	r = p.variable().register
	switch {
	case isAddress:
		p.addressComponent(r, at)
		return r, [4]bool{true}
	case r.file != temporaryFile && r.file != resultFile:
		p.fail(at, "only a temporary or a result can be written")
	case !p.accept("."):
		return r, [4]bool{true, true, true, true}
	}
	word := p.word("a write mask")
	components, _ := p.components(word)
	for i, c := range components {
		if i > 0 && c <= components[i-1] {
			p.fail(word, "the components of a write mask must be in order")
		}
		mask[c] = true
	}
	return r, mask
}

// addressComponent consumes the ".x" that follows an address register.
func (p *parser) addressComponent(r register, at token) {
	if r.file != addressFile {
		p.fail(at, "%v is no address register", at)
	}
	p.expect(".")
	p.expect("x")
}

// components returns the components that a word's letters name, and the set that those come from.
func (p *parser) components(word token) (components []selector, letters string) {
	letters = "xyzw"
	if p.target == shader.FragmentStage && strings.ContainsAny(word.text, "rgba") {
		letters = "rgba"
	}
	for _, letter := range word.text {
		i := strings.IndexRune(letters, letter)
		if i < 0 {
			p.fail(word, "%v does not name components", word)
		}
		components = append(components, selector(i))
	}
	return components, letters
}

func (p *parser) operand(f form) operand {
	if f == swizzleForm {
		o := p.operandRegister()
		p.extendedSwizzle(&o)
		return o
	}
	negative := p.sign()
	o := p.operandRegister()
	o.negate = [4]bool{negative, negative, negative, negative}
	isScalar := f == scalarForm || f == addressForm
	if !p.accept(".") {
		if isScalar {
			p.expected("the component of a scalar operand")
		}
		return o
	}
	word := p.word("a swizzle")
	switch c, _ := p.components(word); {
	case len(c) == 1:
		o.swizzle = [4]selector{c[0], c[0], c[0], c[0]}
	case isScalar:
		p.fail(word, "a scalar operand has one component")
	case len(c) != len(o.swizzle):
		p.fail(word, "a swizzle has one component or four")
	default:
		copy(o.swizzle[:], c)
	}
	return o
}

// operandRegister consumes an operand up to its swizzle.
func (p *parser) operandRegister() operand {
	at := p.token
	v := p.variable()
	o := operand{register: v.register, swizzle: [4]selector{0, 1, 2, 3}}
	switch {
	case v.file == resultFile || v.file == addressFile:
		p.fail(at, "only an attribute, a parameter or a temporary can be read")
	case v.isArray:
		p.expect("[")
		p.element(&o, v)
		p.expect("]")
	case v.file == parameterFile:
		o.index = p.offsetOf(v.parameters[0])
	}
	return o
}

// element consumes an index into an array of parameters (2.14.4.2).
func (p *parser) element(o *operand, array *variable) {
	at := p.token
	if at.kind != wordToken {
		o.index = p.offsetOf(array.parameters[p.integer(len(array.parameters))])
		return
	}
	address := p.namedVariable().register
	p.addressComponent(address, at)
	p.makeRelative(array, at)
	o.index, o.relative = array.offset, &relative{address: address, length: len(array.parameters)}
	// The grammar stops at +63 and -64, but programs count on any offset that an array can have.
	if p.accept("+") {
		o.relative.offset = p.integer(maxParameters)
	} else if p.accept("-") {
		o.relative.offset = -p.integer(maxParameters + 1)
	}
}

// extendedSwizzle consumes the last four operands of SWZ (2.14.5.26).
func (p *parser) extendedSwizzle(o *operand) {
	set := ""
	for i := range o.swizzle {
		p.expect(",")
		o.negate[i] = p.sign()
		switch {
		case p.accept("0"):
			o.swizzle[i] = selectZero
		case p.accept("1"):
			o.swizzle[i] = selectOne
		default:
			word := p.word("0, 1 or a component")
			c, letters := p.components(word)
			if len(c) != 1 || set != "" && set != letters {
				p.fail(word, "%v is not one of the components %s", word, letters)
			}
			o.swizzle[i], set = c[0], letters
		}
	}
}

var textureTargets = map[string]program.Sampler{
	"1D": {Target: texture.Target1D}, "2D": {Target: texture.Target2D}, "3D": {Target: texture.Target3D},
	"CUBE": {Target: texture.TargetCube}, "RECT": {Target: texture.TargetRectangle},
	"SHADOW1D":   {Target: texture.Target1D, Shadow: true},
	"SHADOW2D":   {Target: texture.Target2D, Shadow: true},
	"SHADOWRECT": {Target: texture.TargetRectangle, Shadow: true},
}

// sampler consumes a texture unit and target, and returns their index among the samplers (3.11.6).
func (p *parser) sampler() int {
	p.expect(",")
	p.expect("texture")
	unit := 0
	if p.accept("[") {
		unit, _ = p.indexRange(fixed.MaxImageUnits, false)
	}
	p.expect(",")
	word := p.word("a texture target")
	s, known := textureTargets[word.text]
	if !known || s.Shadow && !p.shadow {
		p.fail(word, "%v is no texture target under the program's options", word)
	}
	i := slices.IndexFunc(p.samplers, func(s program.Sampler) bool { return p.block[s.Unit] == uint32(unit) })
	if i < 0 {
		return p.addSampler(s, unit)
	}
	if p.samplers[i].Target != s.Target || p.samplers[i].Shadow != s.Shadow {
		p.fail(word, "texture unit %d is also used with another target", unit)
	}
	return i
}

// indirectionCounts is what the parser needs to count texture indirections (3.11.6): the temporaries
// that the current one has written, and those that its ALU instructions have touched.
type indirectionCounts struct{ written, inALU map[register]bool }

func (p *parser) startIndirection() {
	p.use(TextureIndirections)
	p.indirectionCounts = indirectionCounts{map[register]bool{}, map[register]bool{}}
}

func (p *parser) countFragmentInstruction(in *instruction) {
	toTemporary := in.destination.file == temporaryFile
	if in.form == sampleForm || in.form == killForm {
		p.use(TextureInstructions)
		if p.written[in.operands[0].register] || toTemporary && p.inALU[in.destination] {
			p.startIndirection()
		}
	} else {
		p.use(ALUInstructions)
		p.inALU[in.destination] = true
		for _, o := range in.operands {
			p.inALU[o.register] = true
		}
	}
	p.written[in.destination] = true
}
