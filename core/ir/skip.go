package ir

// worthSkipping is about as many instructions as a mispredicted branch costs.
const worthSkipping = 32

// Skippable writes body, which matters only in the lanes where m holds. If it turns out long, it is
// skipped when m holds nowhere, and Skippable reports so.
//
// body returns pointers to its results. Skippable replaces those with values that can be used afterwards,
// and that mean nothing if body was skipped.
func (b *Builder) Skippable(m Mask, body func() []*Float) (skippable bool) {
	outer := b.current()
	var inner *block
	var results []*Float
	carriers := map[Float]Var[Float]{}
	refs := b.nest(false, func() {
		inner, results = b.current(), body()
		skippable = len(inner.refs) > worthSkipping
		if !skippable {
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
	if !skippable { // the body joins the block around it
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
