package jit

import "glint/core/ir"

// preload gives each hot loop its own copies of the vectors that it takes from outside, constants too.
//
// A core does about twice as many vector operations in a cycle as loads, so a loop should not load what
// a register could hold. The originals live too long to get registers. The copies live for one loop.
func preload(p *ir.Program) *ir.Program {
	out := &ir.Program{Name: p.Name, Insts: make([]ir.Inst, 1, len(p.Insts)*3/2), Locals: p.Locals}
	emit := func(in ir.Inst) ir.Ref {
		out.Insts = append(out.Insts, in)
		return ir.Ref(len(out.Insts) - 1)
	}
	renamed, originals := make([]ir.Ref, len(p.Insts)), map[ir.Ref]ir.Ref{}
	var end ir.Ref
	for at := ir.Ref(1); int(at) < len(p.Insts); at++ {
		in := p.Insts[at]
		if in.Op == ir.OpLoop && in.Imm == ir.Hot {
			end = loopEnd(p, at)
			for _, inner := range p.Insts[at:end] {
				for _, r := range inner.Operands() {
					if from := p.Insts[r]; r < at && from.Class() == ir.VectorClass && from.Op != ir.OpVar && originals[r] == 0 {
						originals[r], renamed[r] = renamed[r], emit(ir.Inst{Op: ir.OpCopy, A: renamed[r]})
					}
				}
			}
		}
		in.A, in.B, in.C = renamed[in.A], renamed[in.B], renamed[in.C]
		if renamed[at] = emit(in); at == end {
			for r, original := range originals {
				renamed[r] = original
			}
			clear(originals)
		}
	}
	return out
}

func loopEnd(p *ir.Program, at ir.Ref) ir.Ref {
	for depth := 0; ; at++ {
		switch p.Insts[at].Op {
		case ir.OpLoop:
			depth++
		case ir.OpEndLoop:
			if depth--; depth == 0 {
				return at
			}
		}
	}
}
