package lower

import (
	"slices"

	"glint/core/glsl/layout"
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
)

// An lvalue is a variable or a part of one. A part of an expression's value has the same form, though it
// is only ever read. Every index in an lvalue is within range.
type lvalue struct {
	// The whole that it is a part of is the first of these three that is set.
	uniform *tree.Variable  // a variable in the default uniform block, or in a uniform buffer
	value   operation.Value // the value of an expression
	slot    int             // a variable of the shader's own

	instance int // of a uniform in an array of blocks

	layout  layout.Layout // of the part
	t       *types.Type   // of the part
	offset  int           // of the part in the whole, in words, if every dynamic index is 0
	swizzle []int         // if it is a swizzle, the distance of each component from offset

	dynamic        ir.Int // what dynamic indices add to offset, if there are any
	dynamicChoices []int  // the values that dynamic can have
}

// wordsInStep is how many words can be copied for the cost of one step.
const wordsInStep = 16

// component returns the offset of component i in the whole, if every dynamic index is 0.
func (p *lvalue) component(i int) int {
	if p.swizzle != nil {
		return p.offset + p.swizzle[i]
	}
	return p.offset + p.layout.Component(p.t, i)
}

// member is like component for field i of a structure, or for what the subscript i selects.
func (p *lvalue) member(i int) int {
	if p.swizzle != nil {
		return p.component(i)
	}
	return p.offset + layout.Member(p.layout, p.t, i)
}

func (l *lowerer) variable(v *tree.Variable) lvalue {
	v = l.Resolve(v)
	if _, inBlock := l.Offsets[v]; inBlock {
		return lvalue{uniform: v, layout: l.Layout, t: v.Type}
	}
	if member, inBuffer := l.Buffers[v]; inBuffer {
		return lvalue{uniform: v, layout: member.Layout, t: v.Type}
	}
	return lvalue{slot: l.slotOf[v], layout: layout.Packed, t: v.StoredType()}
}

// use returns a variable, or its value in one element of an array of blocks.
func (l *lowerer) use(x *tree.Use) lvalue {
	p := l.variable(x.Variable)
	switch {
	case x.Instance == nil:
	case p.uniform != nil:
		p.instance = int(x.Instance.(*tree.Constant).Words[0])
	default:
		l.index(&p, l.evaluate(x.Instance)[0].Bits())
		p.t = p.t.Element
	}
	return p
}

// narrow makes an lvalue field i of a structure, or what the subscript i selects.
func (p *lvalue) narrow(i int) {
	p.offset, p.swizzle, p.layout = p.member(i), nil, p.layout.Inner(p.t)
}

// locate evaluates the indices in an expression, and all of it that does not name a variable.
func (l *lowerer) locate(x tree.Expr) (p lvalue) {
	l.spend(1)
	switch x := x.(type) {
	case *tree.Use:
		return l.use(x)
	case *tree.Part:
		p = l.locate(x.X)
		p.narrow(x.Index)
	case *tree.Swizzle:
		p = l.locate(x.X)
		swizzle := make([]int, len(x.Components))
		for i, component := range x.Components {
			swizzle[i] = p.component(component) - p.offset
		}
		p.swizzle = swizzle
	case *tree.Index:
		p = l.locate(x.X)
		l.index(&p, l.evaluate(x.Index)[0].Bits())
	default:
		p = lvalue{value: l.evaluate(x), layout: layout.Packed}
	}
	p.t = x.Type()
	return p
}

// index narrows an lvalue to one element. An index out of range means the last.
func (l *lowerer) index(p *lvalue, i ir.Int) {
	_, length := p.t.Indexed()
	i = i.MinUnsigned(l.b.Int(int32(length - 1)))
	if k, known := i.Const(); known {
		p.narrow(int(k))
		return
	}
	dynamic := i.Times(p.layout.Stride(p.t))
	for k, distance := range p.swizzle {
		dynamic = ir.Select(i.Is(int32(k)), l.b.Int(int32(distance)), dynamic)
	}
	outer := []int{0}
	if p.dynamic.Valid() {
		outer, dynamic = p.dynamicChoices, dynamic.Add(p.dynamic)
	}
	if p.uniform != nil && p.uniform.Builtin == nil { // It is loaded from its address, so nothing needs the choices.
		outer = nil
	}
	l.spend(len(outer) * length / wordsInStep)
	p.dynamicChoices = nil
	for _, start := range outer {
		for k := range length {
			p.dynamicChoices = append(p.dynamicChoices, start+p.member(k)-p.offset)
		}
	}
	p.dynamic, p.swizzle, p.layout = dynamic, nil, p.layout.Inner(p.t)
}

// gather returns the value of an lvalue, given what is at each offset.
func (p *lvalue) gather(at func(offset int) ir.Float) operation.Value {
	v := make(operation.Value, p.t.Components)
	for i := range v {
		v[i] = at(p.component(i))
	}
	return v
}

// address returns an offset with what the lvalue's dynamic indices add to it.
func (l *lowerer) address(p *lvalue, offset int) ir.Int {
	if p.dynamic.Valid() {
		return p.dynamic.Plus(offset)
	}
	return l.b.Int(int32(offset))
}

func (l *lowerer) load(p lvalue) operation.Value {
	l.spend(p.t.Components / wordsInStep)
	if p.uniform != nil && p.uniform.Block != nil {
		return l.loadFromBuffer(p)
	} else if p.uniform != nil {
		return l.loadUniform(p)
	}
	whole := p.value
	if whole == nil {
		whole = l.values[p.slot]
	}
	if whole == nil { // the variable is in memory
		return p.gather(func(offset int) ir.Float { return l.owners[p.slot].array.Get(l.address(&p, offset)).AsFloat() })
	}
	if !p.dynamic.Valid() {
		return p.gather(func(offset int) ir.Float { return whole[offset] })
	}
	l.spend(len(p.dynamicChoices) * p.t.Components)
	return p.gather(func(offset int) ir.Float {
		x := whole[offset+p.dynamicChoices[0]]
		for _, choice := range p.dynamicChoices[1:] {
			x = ir.Select(p.dynamic.Is(int32(choice)), whole[offset+choice], x)
		}
		return x
	})
}

func (l *lowerer) store(p lvalue, v operation.Value) {
	if l.values[p.slot] == nil { // the variable is in memory
		l.spend(len(v))
		for i, x := range v {
			l.owners[p.slot].array.Set(l.address(&p, p.component(i)), x.Bits(), l.active)
		}
		return
	}
	whole := slices.Clone(l.values[p.slot])
	l.spend(len(whole)/wordsInStep + len(p.dynamicChoices)*len(v))
	for i, x := range v {
		offset := p.component(i)
		if !p.dynamic.Valid() {
			whole[offset] = x
		}
		for _, choice := range p.dynamicChoices {
			whole[offset+choice] = ir.Select(p.dynamic.Is(int32(choice)), x, whole[offset+choice])
		}
	}
	l.set(p.slot, whole)
}
