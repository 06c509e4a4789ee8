package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
)

const wordSize = 4

// loadStored loads part of a uniform, or of a table of constants.
func (l *lowerer) loadStored(p place) (v operation.Value) {
	start := l.Offsets[p.stored]
	if l.survey != nil && p.stored.Builtin {
		l.survey.noteRead(start, p)
	}
	switch {
	case p.t.Kind == types.SamplerKind:
		v = make(operation.Value, 1)
	case p.shift.Valid():
		v = l.loadShifted(p, l.storage.Plus(wordSize*start))
	case p.stored.Qualifier == tree.Const:
		v = p.gather(func(offset int) ir.Float { return l.b.Uint(p.stored.Value[offset]).AsFloat() })
	default:
		v = p.gather(func(offset int) ir.Float { return l.storage.Float(uintptr(wordSize * (start + offset))) })
	}
	if p.t.HasSampler {
		for i, kind := range p.t.Kinds(nil) {
			if kind == types.SamplerKind {
				v[i] = l.address(&p, start+p.word(i)).AsFloat()
			}
		}
	}
	return v
}

// loadShifted loads a place with a dynamic index. That is mostly a loop's counter or a uniform, the same in
// every lane, and then plain loads do the work of gathers.
func (l *lowerer) loadShifted(p place, base ir.Scalar) operation.Value {
	shift := p.shift.Times(wordSize)
	first := shift.First(l.b.Bool(true))
	v := p.gather(func(offset int) ir.Float { return base.Add(first).Float(uintptr(wordSize * offset)) })
	words := make([]ir.Var[ir.Float], len(v))
	for i, x := range v {
		words[i] = ir.NewVar(x)
	}
	l.b.If(shift.Ne(first.Broadcast()).Any(), func() {
		for i, x := range p.gather(func(offset int) ir.Float { return base.Gather(shift, uintptr(wordSize*offset)).AsFloat() }) {
			words[i].Set(x)
		}
	})
	for i := range v {
		v[i] = words[i].Get()
	}
	return v
}
