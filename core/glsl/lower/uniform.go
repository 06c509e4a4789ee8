package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/program"
)

// loadUniform loads part of a uniform, or of a table of constants, from the default uniform block.
func (l *lowerer) loadUniform(p lvalue) (v operation.Value) {
	start := l.Offsets[p.uniform]
	if l.liveness != nil && p.uniform.Is(tree.StateUniform) {
		l.liveness.noteRead(start, p)
	}
	switch {
	case p.t.Kind == types.SamplerKind:
		v = make(operation.Value, 1)
	case p.dynamic.Valid():
		v = l.loadDynamic(p, l.uniforms.Plus(program.WordSize*start))
	case p.uniform.Qualifier == tree.Const: // The block is packed, so an offset is also the index of a component.
		v = p.gather(func(offset int) ir.Float { return l.b.Uint(p.uniform.Value[offset]).AsFloat() })
	default:
		v = p.gather(func(offset int) ir.Float { return l.uniforms.Float(program.At(start + offset)) })
	}
	if p.t.HasSampler {
		for i, kind := range p.t.Kinds(nil) {
			if kind == types.SamplerKind {
				v[i] = l.address(&p, start+p.component(i)).AsFloat()
			}
		}
	}
	return v
}

// loadFromBuffer loads part of a member of a uniform block. There, any word but 0 is true (GL 3.3, 2.11.4).
func (l *lowerer) loadFromBuffer(p lvalue) (v operation.Value) {
	member := l.Buffers[p.uniform]
	start := l.uniforms.Pointer(program.At(member.Addresses[p.instance])).Plus(program.WordSize * member.Offset)
	if p.dynamic.Valid() {
		v = l.loadDynamic(p, start)
	} else {
		v = p.gather(func(offset int) ir.Float { return start.Float(program.At(offset)) })
	}
	for i, kind := range p.t.Kinds(nil) {
		if kind == types.BoolKind {
			v[i] = operation.Bool(v[i].Bits().Is(0).Not())
		}
	}
	return v
}

// loadDynamic loads an lvalue that has a dynamic index. That is mostly a loop's counter or a uniform, the
// same in every lane, and then plain loads do the work of gathers.
func (l *lowerer) loadDynamic(p lvalue, base ir.Scalar) operation.Value {
	bytes := p.dynamic.Times(program.WordSize)
	first := bytes.First(l.b.Bool(true))
	v := p.gather(func(offset int) ir.Float { return base.Add(first).Float(program.At(offset)) })
	components := make([]ir.Var[ir.Float], len(v))
	for i, x := range v {
		components[i] = ir.NewVar(x)
	}
	l.b.If(bytes.Ne(first.Broadcast()).Any(), func() {
		for i, x := range p.gather(func(offset int) ir.Float { return base.Gather(bytes, program.At(offset)).AsFloat() }) {
			components[i].Set(x)
		}
	})
	for i := range v {
		v[i] = components[i].Get()
	}
	return v
}
