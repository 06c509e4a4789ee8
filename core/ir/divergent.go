package ir

// worthSkipping is about as many instructions as a mispredicted branch costs.
const worthSkipping = 32

// Skippable writes body, which matters only in the lanes where m holds. If it turns out long, it is
// skipped when m holds nowhere, and Skippable reports so.
//
// body returns the places of the values that it leaves behind. Skippable puts values there that can be
// used afterwards, and that mean nothing if body was skipped.
func (b *Builder) Skippable(m Mask, body func() []*Float) (skippable bool) {
	outer := b.current()
	var inner *block
	var results []*Float
	carriers := map[Float]Var[Float]{}
	refs := b.nest(false, func() {
		inner, results = b.current(), body()
		if skippable = len(inner.refs) > worthSkipping; !skippable {
			return
		}
		for _, x := range results {
			if _, carried := carriers[*x]; !carried && b.home[x.ref] == inner {
				b.open[inner.depth] = outer // the variable must exist before the branch
				carriers[*x] = NewVar(b.Float(0))
				b.open[inner.depth] = inner
				carriers[*x].Set(*x)
			}
		}
	})
	if !skippable {
		for _, r := range refs {
			if b.home[r] == inner {
				b.home[r] = outer
			}
		}
		outer.refs = append(outer.refs, refs...)
		return false
	}
	b.enclose(m.Any().inst(OpIf), refs)
	b.emit(Inst{Op: OpEndIf})
	for _, x := range results {
		if v, carried := carriers[*x]; carried {
			*x = v.Get()
		}
	}
	return true
}

// ToInt returns 1 where m holds, and 0 elsewhere.
func (m Mask) ToInt() Int { return Select(m, m.b.Int(1), m.b.Int(0)) }

// Is returns x = k. If x is a choice between constants, it works on the masks that choose, so a mask
// that is kept as a number comes back at no cost.
func (x Int) Is(k int32) Mask {
	const depth = 3
	if !x.choosesConstants(depth) || x.b.insts[x.ref].Op != OpSelect {
		return x.Eq(x.b.Int(k))
	}
	in := x.b.insts[x.ref]
	m, then, otherwise := Mask{value{x.b, in.A}}, Int{value{x.b, in.B}}.Is(k), Int{value{x.b, in.C}}.Is(k)
	if x.b.is(then.ref, -1) {
		return m.Or(otherwise)
	} else if x.b.is(otherwise.ref, -1) {
		return m.AndNot(then).Not()
	}
	return Select(m, then, otherwise)
}

func (x Int) choosesConstants(depth int) bool {
	in := x.b.insts[x.must()]
	return in.Op == OpConst || in.Op == OpSelect && depth > 0 &&
		Int{value{x.b, in.B}}.choosesConstants(depth-1) && Int{value{x.b, in.C}}.choosesConstants(depth-1)
}

// AnyInQuad returns whether m holds in any lane of the quad.
func (m Mask) AnyInQuad() Mask {
	x := m.ToInt()
	x = x.Or(x.AsFloat().SwapX().Bits())
	return x.Or(x.AsFloat().SwapY().Bits()).Gt(m.b.Int(0))
}

// Clear sets every element to zero.
func (a Array) Clear() {
	b := a.base.b
	b.For(a.base, a.base.Plus(a.length*arrayStride), b.Scalar(arrayStride), func(element Scalar) {
		element.Run(4).Store(0, 4, b.Int(0))
	})
}
