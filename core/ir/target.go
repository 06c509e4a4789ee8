package ir

import "slices"

// A Target is what Lower must know of a back end.
type Target struct {
	Lanes int
	Core  *CoreModel // or nil if the back end gains nothing from stages, and each drain is to be one loop
}

// A CoreModel is a rough model of an out-of-order CPU core, by which drains are cut into stages. It changes
// how fast a program runs, and never its results.
//
// The core issues IssueWidth instructions a cycle, while no more than Window of them are waiting for
// operands. So for each item, a stage's loop takes the sum of all waiting times divided by Window, if that
// is longer than issuing the instructions (Little's law).
type CoreModel struct {
	IssueWidth, Window int

	// These are in machine instructions.
	CarryCost       int // of each value that a stage hands to a later one
	StageCost       int // of a stage's loop itself, for each item
	MinStagedBranch int // the shortest branch that is worth stages of its own

	// Cost returns how many machine instructions an operation takes, and the cycles until its result.
	Cost func(Op) (instructions, latency int)
}

// Lower returns the program as a back end takes it: each drain has become a loop for each of its stages, and
// what follows from the number of lanes is constant.
func (p *Program) Lower(t *Target) *Program {
	var lowered *Program
	if slices.ContainsFunc(p.Insts, func(in Inst) bool { return in.Op == opDrain }) {
		lowered = splitDrains(p, t.Core)
	} else {
		lowered = &Program{p.Name, slices.Clone(p.Insts), p.Locals}
	}
	lowered.foldLanes(t.Lanes)
	return lowered
}

// foldLanes replaces the number of lanes, and each scalar that is computed from it alone, with a constant.
func (p *Program) foldLanes(lanes int) {
	for i, in := range p.Insts {
		x, y := p.Insts[in.A], p.Insts[in.B]
		switch {
		case in.Op == OpLanes:
			p.Insts[i] = Inst{Op: OpScalarConst, Imm: int32(lanes)}
		case x.Op != OpScalarConst:
		case in.Op == OpBroadcast:
			p.Insts[i] = Inst{Op: OpConst, Imm: x.Imm}
		case in.Op.is(lanewise) && (in.B == 0 || y.Op == OpScalarConst):
			if k := scalarResult(in, int(x.Imm), int(y.Imm)); k == int(int32(k)) {
				p.Insts[i] = Inst{Op: OpScalarConst, Imm: int32(k)}
			}
		}
	}
}
