package regalloc

import "glint/core/ir"

// splitAtHotLoops splits live ranges: it gives each hot loop its own copies of the vectors that it takes
// from outside, constants too.
//
// A core does about twice as many vector operations in a cycle as loads, so a loop should not load what
// a register could hold. The originals live too long to get registers. The copies live for one loop.
func splitAtHotLoops(insts []ir.Inst) []ir.Inst {
	out := make([]ir.Inst, 1, len(insts)*3/2)
	emit := func(in ir.Inst) ir.Ref {
		out = append(out, in)
		return ir.Ref(len(out) - 1)
	}
	renamed := make([]ir.Ref, len(insts))
	originals := map[ir.Ref]ir.Ref{} // what renamed held for each value before the current loop copied it
	var end ir.Ref
	for at := ir.Ref(1); int(at) < len(insts); at++ {
		in := insts[at]
		if in.Op == ir.OpLoop && in.Imm == ir.Hot {
			end = loopEnd(insts, at)
			for _, inner := range insts[at:end] {
				for _, r := range inner.Operands() {
					if from := insts[r]; r < at && from.Class() == ir.VectorClass && from.Op != ir.OpVar && originals[r] == 0 {
						originals[r] = renamed[r]
						renamed[r] = emit(ir.Inst{Op: ir.OpCopy, A: renamed[r]})
					}
				}
			}
		}
		in.A, in.B, in.C = renamed[in.A], renamed[in.B], renamed[in.C]
		renamed[at] = emit(in)
		if at == end {
			for r, original := range originals {
				renamed[r] = original
			}
			clear(originals)
		}
	}
	return out
}

// loopEnd returns the OpEndLoop that matches an OpLoop.
func loopEnd(insts []ir.Inst, at ir.Ref) ir.Ref {
	for depth := 0; ; at++ {
		switch insts[at].Op {
		case ir.OpLoop:
			depth++
		case ir.OpEndLoop:
			depth--
			if depth == 0 {
				return at
			}
		}
	}
}
