package arb

import "glint/core/program/state"

// A parameter is a vector that is the same for all vertices or fragments of a draw (2.14.3.2).
type parameter [4]component

// A component is a float of the context's state, or else a constant.
type component struct {
	state.Value // whose item is state.None for a constant
	word        int
	constant    float32
}

func constants(x, y, z, w float32) parameter {
	return parameter{{constant: x}, {constant: y}, {constant: z}, {constant: w}}
}

// stateVector returns the nth four words of a value.
func stateVector(value state.Value, n int) (v parameter) {
	for i := range v {
		v[i] = component{Value: value, word: 4*n + i}
	}
	return v
}

func (v parameter) isConstant() bool { return v[0].Item == state.None }

// parameterCounts is what the parser needs for the limits on parameters (2.14.3.7).
type parameterCounts struct {
	counted       map[parameter]bool
	inRelative    map[parameter]bool // those in arrays that are addressed relatively
	arrayElements int
}

func (p *parser) declareParameter() {
	name := p.newName()
	if !p.accept("[") {
		p.expect("=")
		p.names[name] = &variable{register: register{file: parameterFile}, parameters: p.parameterItem(false)}
		return
	}
	size, sized := p.token, p.token.text != "]"
	n := 0
	if sized {
		n = p.integer(maxParameters + 1)
	}
	p.expect("]")
	p.expect("=")
	p.expect("{")
	v := &variable{register: register{file: parameterFile}, isArray: true}
	for more := true; more; more = p.accept(",") {
		item := p.parameterItem(true)
		p.arrayElements += len(item)
		if p.arrayElements > maxArrayElements {
			p.fail(p.token, "the program's arrays have more than %d elements", maxArrayElements)
		}
		v.parameters = append(v.parameters, item...)
	}
	p.expect("}")
	if sized && n != len(v.parameters) {
		p.fail(size, "the array's size is %d, but it is given %d elements", n, len(v.parameters))
	}
	p.names[name] = v
}

// parameterItem consumes a constant or a binding, which may have several values only in an array.
func (p *parser) parameterItem(inArray bool) []parameter {
	var values []parameter
	if at := p.token; at.kind != wordToken {
		values = []parameter{p.constant()}
	} else if values = p.binding(inArray).parameters; values == nil {
		p.fail(at, "expected a parameter")
	}
	for _, v := range values {
		if !p.counted[v] {
			p.counted[v] = true
			p.use(Parameters)
		}
	}
	return values
}

func (p *parser) constant() parameter {
	if !p.accept("{") {
		x := p.number()
		return constants(x, x, x, x)
	}
	v := constants(p.number(), 0, 0, 1)
	for i := 1; i < len(v) && p.accept(","); i++ {
		v[i].constant = p.number()
	}
	p.expect("}")
	return v
}

// makeRelative gives an array that is addressed relatively its room in the default uniform block.
func (p *parser) makeRelative(array *variable, at token) {
	if array.relative {
		return
	}
	array.relative, array.offset = true, len(p.block)
	for _, v := range array.parameters {
		if p.inRelative[v] {
			if !v.isConstant() {
				p.fail(at, "arrays that are addressed relatively bind the same state twice")
			}
			p.use(Parameters)
		}
		p.inRelative[v] = true
		p.store(v)
	}
}
