package arb

import (
	"strings"
	"sync"

	"glint/core/fixed"
	"glint/core/shader"
)

// A binding is a row of the specifications' tables of attributes, results and parameters.
type binding struct {
	// pattern is the binding's text. [] stands for an index, which is 0 where it is left out, and
	// {a,b} for either a or b.
	pattern string
	count   int // of the index's values

	register register                       // of an attribute or result, for index 0
	value    func(index int) parameter      // of a parameter
	row      func(index, row int) parameter // of a matrix
	ranged   bool                           // in an array the index may be a range
}

// bindingIndex maps, for each target, every text that a binding starts with to that binding, or to nil
// if the text is not a whole one.
var bindingIndex = sync.OnceValue(func() (index [shader.NumStages]map[string]*binding) {
	for target := range shader.NumStages {
		texts := map[string]*binding{}
		for _, b := range bindingsOf(target) {
			for _, text := range expand(b.pattern) {
				for i, c := range text {
					if _, known := texts[text[:i]]; !known && (c == '.' || c == '[') {
						texts[text[:i]] = nil
					}
				}
				texts[text] = &b
			}
		}
		index[target] = texts
	}
	return index
})

// expand returns the texts that a pattern stands for.
func expand(pattern string) (texts []string) {
	head, rest, found := strings.Cut(pattern, "{")
	if !found {
		return []string{pattern}
	}
	choices, tail, _ := strings.Cut(rest, "}")
	for choice := range strings.SplitSeq(choices, ",") {
		texts = append(texts, expand(head+choice+tail)...)
	}
	return texts
}

func (p *parser) startsBinding(text string) bool {
	_, known := bindingIndex()[p.target][text]
	return known
}

// binding consumes a binding, and returns what it stands for.
func (p *parser) binding(inArray bool) *variable {
	start := p.word("a binding")
	text, index := start.text, p.scanner
	for p.startsBinding(text) {
		ahead := p.scanner
		if p.startsBinding(text+"[]") && p.accept("[") {
			// What the index may be is known only at the end, so it is read then.
			index = p.scanner
			for p.token.kind != endToken && !p.accept("]") {
				p.take()
			}
			text += "[]"
		} else if ahead.accept(".") && p.startsBinding(text+"."+ahead.token.text) {
			text += "." + ahead.take().text
			p.scanner = ahead
		} else {
			break
		}
	}
	b := bindingIndex()[p.target][text]
	if b == nil {
		p.fail(start, "%.60q is no binding", text)
	}
	first, last := 0, 0
	if strings.Contains(text, "[") {
		first, last = index.indexRange(b.count, inArray && b.ranged)
	}
	v := &variable{register: register{file: parameterFile}}
	switch {
	case b.value != nil:
		for i := first; i <= last; i++ {
			v.parameters = append(v.parameters, b.value(i))
		}
	case b.row != nil:
		for row, lastRow := p.matrixRows(inArray); row <= lastRow; row++ {
			v.parameters = append(v.parameters, b.row(first, row))
		}
	default:
		v.register = register{b.register.file, b.register.index + first}
		p.checkBound(v.register, text, start)
	}
	return v
}

// indexRange consumes an index or, if that is allowed, a range, and the closing bracket.
func (s *scanner) indexRange(count int, allowRange bool) (first, last int) {
	first = s.integer(count)
	last = first
	if allowRange && s.accept("..") {
		at := s.token
		if last = s.integer(count); last < first {
			s.fail(at, "the range ends before it starts")
		}
	}
	s.expect("]")
	return first, last
}

// matrixRows consumes the choice of rows, which an array may leave out.
func (p *parser) matrixRows(inArray bool) (first, last int) {
	if inArray && p.token.text != "." {
		return 0, 3
	}
	p.expect(".")
	p.expect("row")
	p.expect("[")
	return p.indexRange(4, inArray)
}

// checkBound applies the rules for naming an attribute or result.
func (p *parser) checkBound(r register, text string, at token) {
	switch {
	case r == register{resultFile, positionResult} && p.invariant:
		p.fail(at, "a position-invariant program has no result.position")
	case text == "result.color[]" && !p.buffers:
		p.fail(at, "result.color has an index only with the option ARB_draw_buffers")
	case r.file == attributeFile && !p.bound[r]:
		p.bound[r] = true
		p.use(Attributes)
		if p.target == shader.VertexStage {
			p.checkAliasing(at)
		}
	}
}

// aliases gives the conventional attribute that may share storage with each generic one (table X.2.1).
// That of generic attribute 8+n is texture coordinate set n.
var aliases = map[int]fixed.Attrib{0: fixed.Position, 2: fixed.Normal, 3: fixed.Color, 4: fixed.SecondaryColor, 5: fixed.FogCoord}

func (p *parser) checkAliasing(at token) {
	const firstTexCoord = 8
	for i := range fixed.MaxGenerics {
		other, aliased := aliases[i]
		if i >= firstTexCoord {
			other, aliased = fixed.TexCoord(i-firstTexCoord), true
		}
		if aliased && p.bound[attribute(fixed.Generic(i))] && p.bound[attribute(other)] {
			p.fail(at, "the program binds both vertex.attrib[%d] and the conventional attribute that it may alias", i)
		}
	}
}
