package ir

import "maps"

// A long branch on a mask need not hold its body together in one stage. The stage before it lists the items
// that take it, and the body has stages of its own, which go through that list. A variable that carries a
// value in or out becomes a field of the items.

// worthStaging is the fewest machine instructions, outside loops, for which that pays.
const worthStaging = 96

// longBranches returns the outermost branches of a drain that are worth staging: the end of each by its start.
func (s *splitter) longBranches(drain Ref) map[Ref]Ref {
	found := map[Ref]Ref{}
	var start Ref
	depth, size := 0, 0
	for at := drain + 1; s.insts[at].Op != opEndDrain; at++ {
		switch in := s.insts[at]; {
		case in.Op == OpIf || in.Op == OpLoop:
			if depth++; depth == 1 {
				start, size = at, 0
			}
		case in.Op == OpEndIf || in.Op == OpEndLoop:
			if depth--; depth == 0 && size >= worthStaging && s.testsAnyLane(s.insts[start]) {
				found[start] = at
			}
		case in.Op == OpElse && depth == 1:
			start = 0
		case depth == 1:
			instructions, _ := in.Op.cost()
			size += instructions
		}
	}
	return found
}

func (s *splitter) testsAnyLane(in Inst) bool {
	zero := Inst{Op: OpScalarConst}
	return in.Op == OpIf && Relation(in.Imm) == NotEqual && s.insts[in.A].Op == OpMaskBits && s.insts[in.B] == zero
}

// divide returns a drain's statements, with as many branches staged as the order among items allows.
func (s *splitter) divide(drain Ref) []statement {
	for branches := s.longBranches(drain); ; {
		clear(s.staged)
		for start, end := range branches {
			s.staged[start], s.staged[end] = true, true
			for _, in := range s.insts[start:end] {
				if (in.Op == OpGet || in.Op == OpSet) && drain < in.A && in.A < start {
					s.staged[in.A] = true
				}
			}
		}
		list, alone, count := s.statements(drain), map[Ref]bool{}, len(branches)
		for _, st := range list {
			alone[st.from] = st.to == st.from+1
		}
		if maps.DeleteFunc(branches, func(start, end Ref) bool { return !alone[start] || !alone[end] }); len(branches) == count {
			return list
		}
	}
}

// A selection is the items that take a branch.
type selection struct {
	end   Ref   // a variable: the place after the last of them
	field int32 // that holds each one's own place
}

func (f *fieldSet) newSelection() selection {
	s := f.s
	end := s.emit(Inst{Op: OpVar, Size: uint8(ScalarClass)})
	s.emit(Inst{Op: OpSet, A: end, B: s.renamed[s.insts[f.drain].A]})
	return selection{end, f.allocate()}
}

// choose adds the item in hand to a selection, if it would take a branch. It does so as Commit does.
func (f *fieldSet) choose(list selection, branch Inst) {
	s := f.s
	f.fetch(branch.A)
	f.fetch(branch.B)
	end := s.emit(Inst{Op: OpGet, A: list.end, Size: uint8(ScalarClass)})
	s.emit(Inst{Op: OpSave, A: end, C: s.renamed[f.drain], Size: uint8(ScalarClass), Imm: list.field})
	taken := s.emit(Inst{Op: OpScalarSar, A: s.emit(Inst{Op: OpScalarSub, A: s.renamed[branch.B], B: s.renamed[branch.A]}), Imm: MaxLanes})
	step := s.emit(Inst{Op: OpScalarAnd, A: taken, B: s.renamed[s.insts[f.drain].C]})
	s.emit(Inst{Op: OpSet, A: list.end, B: s.emit(Inst{Op: OpScalarAdd, A: end, B: step})})
}
