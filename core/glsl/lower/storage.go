package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/texture"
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

// lookupSteps is the steps that sampling a texture counts as.
const lookupSteps = 256

// lookup samples a texture. A sampler with a dynamic index becomes a branch for each that it can be.
func (l *lowerer) lookup(x *tree.Lookup) operation.Value {
	args := l.evaluateAll(x.Args)
	unit, request := args[0][0].Bits(), x.Form.Request(args[1:], l.Executable.Stage == tree.Fragment)
	result := l.temporary(x.T.Words)
	defer l.release(result)
	for i, sampler := range l.Samplers {
		if sampler.Type != x.Args[0].Type() {
			continue
		}
		l.branch(unit.Is(int32(sampler.Unit)), func() {
			l.spend(lookupSteps)
			texel := l.sample(i, l.withLiveLanes(request))
			l.values[result] = texel[:]
		}, nil)
	}
	return l.values[result]
}

// withLiveLanes asks for whole quads in a fragment shader, since a texel may be what a later derivative is of.
func (l *lowerer) withLiveLanes(request texture.Lookup) texture.Lookup {
	if request.Live = l.active; l.Executable.Stage == tree.Fragment {
		request.Live = l.active.AnyInQuad().And(l.relevant)
	}
	return request
}
