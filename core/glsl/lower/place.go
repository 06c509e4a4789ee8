package lower

import (
	"slices"

	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
)

// A place is some words of a variable, or of an expression's value. Every index in it is within range.
type place struct {
	stored *tree.Variable  // a variable in the storage, or else
	value  operation.Value // a value, or else
	slot   int

	t      *types.Type
	offset int    // of its first word, apart from shift
	picked []int  // its words' distances from the first, if it is a swizzle
	shift  ir.Int // what dynamic indices add to the offset, if there are any
	shifts []int  // the values that shift can have
}

// wordsInStep is how many words can be copied for the cost of one step.
const wordsInStep = 16

// word returns where one of the place's words is, apart from shift.
func (p *place) word(i int) int {
	if p.picked != nil {
		i = p.picked[i]
	}
	return p.offset + i
}

func (l *lowerer) variable(v *tree.Variable) place {
	v = l.Resolve(v)
	if _, stored := l.Offsets[v]; stored {
		return place{stored: v, t: v.Type}
	}
	return place{slot: l.slotOf[v], t: v.Type}
}

// locate evaluates the indices in an expression, and all of it that does not name a variable.
func (l *lowerer) locate(x tree.Expr) (p place) {
	l.spend(1)
	switch x := x.(type) {
	case *tree.Use:
		return l.variable(x.Variable)
	case *tree.Part:
		p = l.locate(x.X)
		p.offset, p.picked = p.word(x.Offset), nil
	case *tree.Swizzle:
		p = l.locate(x.X)
		picked := make([]int, len(x.Components))
		for i, component := range x.Components {
			picked[i] = p.word(component) - p.offset
		}
		p.picked = picked
	case *tree.Index:
		p = l.locate(x.X)
		l.index(&p, l.evaluate(x.Index)[0].Bits())
	default:
		p.value = l.evaluate(x)
	}
	p.t = x.Type()
	return p
}

// index narrows a place to one element. An index out of range means the last.
func (l *lowerer) index(p *place, i ir.Int) {
	element, length := p.t.Indexed()
	i = i.MinUnsigned(l.b.Int(int32(length - 1)))
	if k, known := i.Const(); known {
		p.offset, p.picked = p.word(int(k)*element.Words), nil
		return
	}
	shift := i.Times(element.Words)
	for k, component := range p.picked {
		shift = ir.Select(i.Is(int32(k)), l.b.Int(int32(component)), shift)
	}
	outer := []int{0}
	if p.shift.Valid() {
		outer, shift = p.shifts, shift.Add(p.shift)
	}
	l.spend(len(outer) * length / wordsInStep)
	p.shifts = nil
	for _, start := range outer {
		for k := range length {
			p.shifts = append(p.shifts, start+p.word(k*element.Words)-p.offset)
		}
	}
	p.shift, p.picked = shift, nil
}

// gather returns the value of a place, given what is at each offset.
func (p *place) gather(at func(offset int) ir.Float) operation.Value {
	v := make(operation.Value, p.t.Words)
	for i := range v {
		v[i] = at(p.word(i))
	}
	return v
}

// address returns an offset with the place's shift added.
func (l *lowerer) address(p *place, offset int) ir.Int {
	if p.shift.Valid() {
		return p.shift.Plus(offset)
	}
	return l.b.Int(int32(offset))
}

func (l *lowerer) load(p place) operation.Value {
	l.spend(p.t.Words / wordsInStep)
	if p.stored != nil {
		return l.loadStored(p)
	}
	whole := p.value
	if whole == nil {
		whole = l.values[p.slot]
	}
	if whole == nil {
		return p.gather(func(offset int) ir.Float { return l.owners[p.slot].array.Get(l.address(&p, offset)).AsFloat() })
	}
	if !p.shift.Valid() {
		return p.gather(func(offset int) ir.Float { return whole[offset] })
	}
	l.spend(len(p.shifts) * p.t.Words)
	return p.gather(func(offset int) ir.Float {
		x := whole[offset+p.shifts[0]]
		for _, shift := range p.shifts[1:] {
			x = ir.Select(p.shift.Is(int32(shift)), whole[offset+shift], x)
		}
		return x
	})
}

func (l *lowerer) store(p place, v operation.Value) {
	if l.values[p.slot] == nil {
		l.spend(len(v))
		for i, x := range v {
			l.owners[p.slot].array.Set(l.address(&p, p.word(i)), x.Bits(), l.active)
		}
		return
	}
	whole := slices.Clone(l.values[p.slot])
	l.spend(len(whole)/wordsInStep + len(p.shifts)*len(v))
	for i, x := range v {
		if !p.shift.Valid() {
			whole[p.word(i)] = x
		}
		for _, shift := range p.shifts {
			word := &whole[p.word(i)+shift]
			*word = ir.Select(p.shift.Is(int32(shift)), x, *word)
		}
	}
	l.values[p.slot] = whole
}
