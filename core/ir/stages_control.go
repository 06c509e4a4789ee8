package ir

import (
	"maps"
	"slices"
)

// A branch or loop normally lies within one stage. But a long branch on a mask, or a Repeat, can be staged:
// the stage before it lists the items that enter, and its body gets stages of its own, which run over that
// list. The last stage of a Repeat compacts the list to the items that need another iteration.

// A construct is a branch or a loop.
type construct struct {
	start, end Ref // its first and last instructions

	// size is its length in machine instructions. An inner construct counts as MinStagedBranch if it is
	// staged, so that the outer one is too, and otherwise as nothing.
	size int

	// indivisible means that it has an else side, or that it must finish one item before it begins the next.
	indivisible bool
}

// findStageable returns the constructs of a drain that are worth staging, as a map from start to end.
func (s *splitter) findStageable(drain Ref) map[Ref]Ref {
	if s.core == nil {
		return nil
	}
	found := map[Ref]Ref{}
	open := []construct{{}} // the first stands for the drain's body
	for at := drain + 1; s.insts[at].Op != opEndDrain; at++ {
		in, innermost := s.insts[at], &open[len(open)-1]
		switch in.Op {
		case OpIf, OpLoop:
			open = append(open, construct{start: at})
		case OpElse:
			innermost.indivisible = true
		case OpEndIf, OpEndLoop:
			innermost.end = at
			open = open[:len(open)-1]
			if s.worthStaging(*innermost) {
				found[innermost.start] = at
				open[len(open)-1].size += s.core.MinStagedBranch
			}
		default:
			instructions, _ := s.core.Cost(in.Op)
			innermost.size += instructions
			if s.changesSharedState(in, drain) {
				// Staging a loop would interleave the iterations of different items, which would show here.
				for i := range open {
					open[i].indivisible = open[i].indivisible || s.insts[open[i].start].Op == OpLoop
				}
			}
		}
	}
	return found
}

// changesSharedState reports whether an instruction changes something that all items share.
func (s *splitter) changesSharedState(in Inst, drain Ref) bool {
	return in.Op == OpSet && in.A < drain || in.Op.is(effect) && in.Op != OpBreakIf
}

// worthStaging reports whether a construct is a long branch on Mask.Any, or a Repeat, and can be divided.
func (s *splitter) worthStaging(c construct) bool {
	first, beforeEnd := s.insts[c.start], s.insts[c.end-1]
	switch {
	case c.indivisible:
		return false
	case first.Op == OpIf:
		return c.size >= s.core.MinStagedBranch && s.testsMask(first, NotEqual)
	default:
		return first.Imm == repeating && beforeEnd.Op == OpBreakIf && s.testsMask(beforeEnd, Equal)
	}
}

// testsMask reports whether a branch or break compares a mask's bits with zero by a relation.
func (s *splitter) testsMask(in Inst, r Relation) bool {
	return Relation(in.Imm) == r && s.insts[in.A].Op == OpMaskBits && s.insts[in.B] == Inst{Op: OpScalarConst}
}

// divide returns a drain's statements, with as many constructs staged as the order among items allows.
//
// A construct can be staged only if its start and end are statements by themselves. They are not if, say,
// an array is used both before it and inside. Giving one construct up can tie another together in the
// same way, so this repeats until all that remain are sound.
func (s *splitter) divide(drain Ref) []statement {
	constructs := s.findStageable(drain)
	for {
		clear(s.staged)
		for start, end := range constructs {
			s.markStaged(drain, start, end)
		}
		s.findStillCurrent(drain)
		list := s.statements(drain)
		if len(constructs) == 0 {
			return list
		}
		standsAlone := map[Ref]bool{}
		for _, st := range list {
			standsAlone[st.from] = st.to == st.from+1
		}
		before := len(constructs)
		maps.DeleteFunc(constructs, func(start, end Ref) bool { return !standsAlone[start] || !standsAlone[end] })
		if len(constructs) == before {
			return list
		}
	}
}

// markStaged marks a construct, and the variables that cross its edge. It also makes each value that a loop
// takes from outside live to the loop's end.
func (s *splitter) markStaged(drain, start, end Ref) {
	s.staged[start], s.staged[end] = true, true
	isLoop := s.insts[start].Op == OpLoop
	if isLoop {
		s.staged[end-1] = true // its break
	}
	for _, in := range s.insts[start:end] {
		for _, r := range in.Operands() {
			if r <= drain || r >= start {
				continue
			}
			if s.insts[r].Op == OpVar {
				s.staged[r] = true
			}
			if isLoop {
				s.lastUse[r] = max(s.lastUse[r], end)
			}
		}
	}
}

// findStillCurrent fills in splitter.stillCurrent, and keeps each variable alive for as long as what is
// read from it.
func (s *splitter) findStillCurrent(drain Ref) {
	clear(s.stillCurrent)
	reads := map[Ref][]Ref{} // of each variable, since it was last set
	for at := drain + 1; s.insts[at].Op != opEndDrain; at++ {
		switch in := s.insts[at]; {
		case in.Op == OpGet && s.staged[in.A]:
			s.stillCurrent[at] = true
			reads[in.A] = append(reads[in.A], at)
			s.lastUse[in.A] = max(s.lastUse[in.A], s.lastUse[at])
		case in.Op == OpSet && s.staged[in.A]:
			for _, r := range reads[in.A] {
				s.stillCurrent[r] = s.lastUse[r] <= at
			}
			delete(reads, in.A)
		}
	}
}

// An itemSet is the items that a stage runs over. The stage steps through the positions from the queue's
// first item to end. Each is either an item itself, or holds the address of one in a field.
type itemSet struct {
	end    Ref
	listed bool
	field  int32 // if listed
}

// An itemList is a listed itemSet that is being made.
type itemList struct {
	end   Ref // a variable
	field int32
}

// itemsIn returns what a list holds now.
func (w *drainWriter) itemsIn(l itemList) itemSet {
	return itemSet{end: w.getScalar(l.end), listed: true, field: l.field}
}

// writeBody writes statements until the construct that they lie in ends, and returns the rest. In a branch
// that starts with the OpEndIf. In a loop it starts with the last run of plain statements, which writeLoop
// must join to the break.
func (w *drainWriter) writeBody(list []statement, items itemSet) []statement {
	for len(list) > 0 {
		// n is the number of plain statements before the next start, end or break of a staged construct.
		n := slices.IndexFunc(list, func(st statement) bool { return w.staged[st.from] && w.insts[st.from].Op != OpVar })
		if n < 0 {
			w.writeStages(list, items, nil)
			break
		}
		op := w.insts[list[n].from].Op
		switch op {
		case OpBreakIf:
			return list
		case OpEndIf:
			if n > 0 {
				w.writeStages(list[:n], items, nil)
			}
			return list[n:]
		}
		entering := itemList{end: w.newScalarVar(), field: w.newField()}
		w.writeStages(list[:n+1], items, &entering)
		if op == OpIf {
			list = w.writeBranch(list[n+1:], entering)
		} else {
			list = w.writeLoop(list[n+1:], entering)
		}
		w.freeFields = append(w.freeFields, entering.field)
	}
	return nil
}

// writeBranch writes the body of a staged branch, and returns the statements after its end.
func (w *drainWriter) writeBranch(list []statement, entering itemList) []statement {
	items := w.itemsIn(entering)
	w.emit(Inst{Op: OpIf, A: items.end, B: w.firstItem, Imm: int32(NotEqual)})
	list = w.writeBody(list, items)
	w.emit(Inst{Op: OpEndIf})
	return list[1:]
}

// writeLoop writes the body of a staged loop, and returns the statements after its end. The last stage
// compacts the list of active items in place, which is safe because it never writes ahead of what it reads.
func (w *drainWriter) writeLoop(list []statement, active itemList) []statement {
	w.emit(Inst{Op: OpLoop})
	items := w.itemsIn(active)
	list = w.writeBody(list, items)
	n := slices.IndexFunc(list, func(st statement) bool { return w.insts[st.from].Op == OpBreakIf && w.staged[st.from] })
	w.writeStages(list[:n+1], items, &active)
	w.emit(Inst{Op: OpBreakIf, A: w.itemsIn(active).end, B: w.firstItem, Imm: int32(Equal)})
	w.emit(Inst{Op: OpEndLoop})
	return list[n+2:] // past the break and the OpEndLoop
}

// appendIfActive adds the current item to a list if the mask of a branch or break holds in any lane. At the
// start of a loop it adds every item. Like Queue.Commit it needs no branch: it always writes the item, and
// advances the list's end by a step or by nothing.
func (w *drainWriter) appendIfActive(l itemList, test Inst) {
	end, step := w.getScalar(l.end), w.itemStep
	w.emit(Inst{Op: OpSave, A: end, C: w.renamed[w.drain], Size: uint8(ScalarClass), Imm: l.field})
	if test.Op != OpLoop {
		w.fetch(test.A)
		maskBits, zero := w.renamed[test.A], w.renamed[test.B]
		negated := w.emit(Inst{Op: OpScalarSub, A: zero, B: maskBits})
		onesIfAny := w.emit(Inst{Op: OpScalarSar, A: negated, Imm: MaxLanes})
		step = w.emit(Inst{Op: OpScalarAnd, A: onesIfAny, B: step})
	}
	w.set(l.end, w.add(end, step))
}
