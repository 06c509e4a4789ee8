package ir

import (
	"maps"
	"slices"
)

// A long branch on a mask, or a Repeat, need not hold its body together in one stage. The stage before it
// lists the items that enter, and the body has stages of its own, which go through that list. The last stage
// of a Repeat cuts the list down to the items that go round again. A variable that carries a value in, out or
// round becomes a field of the items.

// A construct is a branch or loop, by the positions of its first and last instructions.
type construct struct {
	start, end Ref
	size       int  // in machine instructions
	whole      bool // it has two sides, or must finish one item before it begins another
}

// worthwhile returns the constructs of a drain that are worth staging: the end of each by its start.
func (s *splitter) worthwhile(drain Ref) map[Ref]Ref {
	if s.core == nil {
		return nil
	}
	found, open := map[Ref]Ref{}, []construct{{}}
	for at := drain + 1; s.insts[at].Op != opEndDrain; at++ {
		switch in, c := s.insts[at], &open[len(open)-1]; in.Op {
		case OpIf, OpLoop:
			open = append(open, construct{start: at})
		case OpElse:
			c.whole = true
		case OpEndIf, OpEndLoop:
			if c.end, open = at, open[:len(open)-1]; s.pays(*c) {
				found[c.start] = at
				open[len(open)-1].size += s.core.MinStagedBranch
			}
		default:
			instructions, _ := s.core.Cost(in.Op)
			if c.size += instructions; s.keepsOrder(in, drain) {
				for i := range open {
					open[i].whole = open[i].whole || s.insts[open[i].start].Op == OpLoop
				}
			}
		}
	}
	return found
}

// keepsOrder reports whether an instruction changes something that all items share.
func (s *splitter) keepsOrder(in Inst, drain Ref) bool {
	return in.Op == OpSet && in.A < drain || in.Op.is(effect) && in.Op != OpBreakIf
}

func (s *splitter) pays(c construct) bool {
	if start := s.insts[c.start]; start.Op == OpIf {
		return !c.whole && c.size >= s.core.MinStagedBranch && s.testsLanes(start, NotEqual)
	}
	return !c.whole && s.insts[c.start].Imm == masked && s.insts[c.end-1].Op == OpBreakIf && s.testsLanes(s.insts[c.end-1], Equal)
}

// testsLanes reports whether a branch or break compares a mask's bits with zero.
func (s *splitter) testsLanes(in Inst, r Relation) bool {
	return Relation(in.Imm) == r && s.insts[in.A].Op == OpMaskBits && s.insts[in.B] == Inst{Op: OpScalarConst}
}

// divide returns a drain's statements, with as many constructs staged as the order among items allows.
func (s *splitter) divide(drain Ref) []statement {
	for constructs := s.worthwhile(drain); ; {
		clear(s.staged)
		for start, end := range constructs {
			s.stage(drain, start, end)
		}
		s.findUnchanged(drain)
		list, alone, count := s.statements(drain), map[Ref]bool{}, len(constructs)
		for _, st := range list {
			alone[st.from] = st.to == st.from+1
		}
		if maps.DeleteFunc(constructs, func(start, end Ref) bool { return !alone[start] || !alone[end] }); len(constructs) == count {
			return list
		}
	}
}

// stage marks a construct, and the variables that cross it. What a loop takes from outside lasts to its end.
func (s *splitter) stage(drain, start, end Ref) {
	loop := s.insts[start].Op == OpLoop
	if s.staged[start], s.staged[end] = true, true; loop {
		s.staged[end-1] = true
	}
	for _, in := range s.insts[start:end] {
		for _, r := range in.Operands() {
			if r <= drain || r >= start {
				continue
			}
			if s.insts[r].Op == OpVar {
				s.staged[r] = true
			}
			if loop {
				s.lastUse[r] = max(s.lastUse[r], end)
			}
		}
	}
}

// findUnchanged marks the readings of staged variables that need no field, because the variable's serves.
func (s *splitter) findUnchanged(drain Ref) {
	clear(s.unchanged)
	readings := map[Ref][]Ref{} // of each variable, since it was last set
	for at := drain + 1; s.insts[at].Op != opEndDrain; at++ {
		switch in := s.insts[at]; {
		case in.Op == OpGet && s.staged[in.A]:
			s.unchanged[at], readings[in.A] = true, append(readings[in.A], at)
			s.lastUse[in.A] = max(s.lastUse[in.A], s.lastUse[at])
		case in.Op == OpSet && s.staged[in.A]:
			for _, r := range readings[in.A] {
				s.unchanged[r] = s.lastUse[r] <= at
			}
			delete(readings, in.A)
		}
	}
}

// A selection is all items up to a place, or else some: then each place holds an item's own place, in a field.
type selection struct {
	last  Ref // the place after the last of them
	some  bool
	field int32
}

// A choice is a selection that is being made.
type choice struct {
	end   Ref // a variable, for the selection's last
	field int32
}

func (f *fieldSet) selected(c choice) selection {
	return selection{f.s.emit(Inst{Op: OpGet, A: c.end, Size: uint8(ScalarClass)}), true, c.field}
}

// writeBody writes statements up to the end of the construct that they lie in, and returns the others from
// there on.
func (f *fieldSet) writeBody(list []statement, among selection) []statement {
	s := f.s
	for len(list) > 0 {
		n := slices.IndexFunc(list, func(st statement) bool { return s.staged[st.from] && s.insts[st.from].Op != OpVar })
		if n < 0 {
			n = len(list)
		}
		switch {
		case n < len(list) && s.insts[list[n].from].Op == OpBreakIf:
			return list
		case n == len(list) || s.insts[list[n].from].Op == OpEndIf:
			if n > 0 {
				f.writeStages(list[:n], among, nil)
			}
			return list[n:]
		}
		entering := choice{s.emit(Inst{Op: OpVar, Size: uint8(ScalarClass)}), f.allocate()}
		f.writeStages(list[:n+1], among, &entering)
		if s.insts[list[n].from].Op == OpIf {
			list = f.writeBranch(list[n+1:], entering)
		} else {
			list = f.writeLoop(list[n+1:], entering)
		}
		f.free = append(f.free, entering.field)
	}
	return nil
}

// writeBranch writes the body of a branch, and returns the statements after it.
func (f *fieldSet) writeBranch(list []statement, entering choice) []statement {
	s, items := f.s, f.selected(entering)
	s.emit(Inst{Op: OpIf, A: items.last, B: s.renamed[s.insts[f.drain].A], Imm: int32(NotEqual)})
	list = f.writeBody(list, items)
	s.emit(Inst{Op: OpEndIf})
	return list[1:]
}

// writeLoop is writeBranch for a loop. Each round's choice overwrites the last, behind the item in hand.
func (f *fieldSet) writeLoop(list []statement, going choice) []statement {
	s := f.s
	s.emit(Inst{Op: OpLoop})
	items := f.selected(going)
	list = f.writeBody(list, items)
	n := slices.IndexFunc(list, func(st statement) bool { return s.insts[st.from].Op == OpBreakIf && s.staged[st.from] })
	f.writeStages(list[:n+1], items, &going)
	s.emit(Inst{Op: OpBreakIf, A: f.selected(going).last, B: s.renamed[s.insts[f.drain].A], Imm: int32(Equal)})
	s.emit(Inst{Op: OpEndLoop})
	return list[n+2:]
}

// choose adds the item in hand to a choice, if it enters a construct or does not break. It does so as Commit does.
func (f *fieldSet) choose(c choice, test Inst) {
	s := f.s
	end, step := s.emit(Inst{Op: OpGet, A: c.end, Size: uint8(ScalarClass)}), s.renamed[s.insts[f.drain].C]
	s.emit(Inst{Op: OpSave, A: end, C: s.renamed[f.drain], Size: uint8(ScalarClass), Imm: c.field})
	if test.Op != OpLoop {
		f.fetch(test.A)
		taken := s.emit(Inst{Op: OpScalarSar, A: s.emit(Inst{Op: OpScalarSub, A: s.renamed[test.B], B: s.renamed[test.A]}), Imm: MaxLanes})
		step = s.emit(Inst{Op: OpScalarAnd, A: taken, B: step})
	}
	s.emit(Inst{Op: OpSet, A: c.end, B: s.emit(Inst{Op: OpScalarAdd, A: end, B: step})})
}
