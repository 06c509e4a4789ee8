package regalloc

import (
	"slices"

	"glint/core/ir"
)

// An interval is the live range of a value, and the location chosen for it.
type interval struct {
	end           ir.Ref  // the last instruction that needs the value; the range starts at the value's own
	weight        float32 // an estimate of what it would cost to keep the value in memory
	owner         ir.Ref  // the variable or original whose location it shares, or else the value itself
	slot          int32   // if it has no register
	reg           int8    // or noReg
	wantsRegister bool    // false for a constant that every use can take as it is
}

const noReg = -1

// An allocator holds an interval for each instruction of a program.
type allocator struct {
	insts     []ir.Inst
	intervals []interval
}

func (a *allocator) location(r ir.Ref) Location {
	owner := a.intervals[r].owner
	switch in, v := a.insts[owner], &a.intervals[owner]; {
	case v.reg != noReg:
		return Location{Register, int32(v.reg)}
	case in.Op.IsConst():
		return Location{Constant, in.Imm}
	case in.Class() == ir.NoResult:
		return Location{}
	default:
		return Location{Slot, v.slot}
	}
}

// needsLocation reports whether an instruction has a result that shares no other's location.
func (a *allocator) needsLocation(r ir.Ref) bool {
	return a.intervals[r].wantsRegister && a.intervals[r].owner == r
}

// findIntervals finds each interval's end and weight. What a loop uses from outside lives to the loop's end.
func (a *allocator) findIntervals(target *Target) {
	type loop struct {
		start ir.Ref
		uses  []ir.Ref // of values that were made just outside it
	}
	var loops []loop
	a.intervals = make([]interval, len(a.insts))
	for i, in := range a.insts {
		at := ir.Ref(i)
		frequency := float32(int(1) << min(2*len(loops), 20)) // each loop is taken to run four times
		a.intervals[at] = interval{
			end: at, weight: frequency, owner: at, reg: noReg,
			wantsRegister: in.Class() != ir.NoResult && !in.Op.IsConst(),
		}
		for operand, r := range in.Operands() {
			if r == 0 {
				continue
			}
			v := &a.intervals[r]
			v.end = at
			v.weight += frequency
			if !target.MemoryOperand(in.Op, operand) {
				v.weight += frequency // for the instruction that would load it
				v.wantsRegister = true
			}
			if outermost := slices.IndexFunc(loops, func(l loop) bool { return l.start > r }); outermost >= 0 {
				loops[outermost].uses = append(loops[outermost].uses, r)
			}
		}
		switch in.Op {
		case ir.OpLoop:
			loops = append(loops, loop{start: at})
		case ir.OpEndLoop:
			for _, r := range loops[len(loops)-1].uses {
				a.intervals[r].end = at
			}
			loops = loops[:len(loops)-1]
		}
	}
	// dropCopies may let an original stand for its copy, so it must live as long.
	for i, in := range a.insts {
		if in.Op == ir.OpCopy {
			a.intervals[in.A].end = max(a.intervals[in.A].end, a.intervals[i].end)
		}
	}
}

// coalesce lets two kinds of value share a variable's location, which saves a move: one that is read from
// the variable and is dead before the next assignment, and one that is computed only to be assigned at once.
func (a *allocator) coalesce() {
	nextSet := make([]ir.Ref, len(a.insts))
	for at := ir.Ref(len(a.insts) - 1); at > 0; at-- {
		switch in := a.insts[at]; in.Op {
		case ir.OpSet:
			nextSet[in.A] = at
			if op := a.insts[in.B].Op; in.B == at-1 && a.intervals[in.B].end == at && op != ir.OpGet && !op.IsConst() {
				a.share(in.B, in.A)
			}
		case ir.OpGet:
			if nextSet[in.A] == 0 || nextSet[in.A] >= a.intervals[at].end {
				a.share(at, in.A)
			}
		}
	}
}

func (a *allocator) share(value, variable ir.Ref) {
	from, to := &a.intervals[value], &a.intervals[variable]
	from.owner = variable
	to.end = max(to.end, from.end)
	to.weight += from.weight
}

// spillWeight is the gain from keeping a value in a register, for each instruction that it holds it.
func (a *allocator) spillWeight(r ir.Ref) float32 {
	return a.intervals[r].weight / float32(a.intervals[r].end-r+1)
}

// scan hands out a pool's registers. When none is free, the value of least spill weight goes to memory for
// its whole life. A result may take the register of an operand that dies there, and prefers to.
func (a *allocator) scan(pool Pool) {
	holders := make([]ir.Ref, len(pool.Registers))
	for i, in := range a.insts {
		at := ir.Ref(i)
		if !a.needsLocation(at) || !slices.Contains(pool.Classes, in.Class()) {
			continue
		}
		free := -1
		for j, holder := range holders {
			if end := a.intervals[holder].end; end <= at && (free < 0 || end == at) {
				free = j
			}
		}
		if free < 0 {
			weakest := 0
			for j, holder := range holders {
				if a.spillWeight(holder) < a.spillWeight(holders[weakest]) {
					weakest = j
				}
			}
			if a.spillWeight(at) <= a.spillWeight(holders[weakest]) {
				continue
			}
			a.intervals[holders[weakest]].reg = noReg
			free = weakest
		}
		holders[free], a.intervals[at].reg = at, pool.Registers[free]
	}
}

// dropCopies lets the original stand for each copy that gains nothing: one that got no register, or whose
// original has one.
func (a *allocator) dropCopies() {
	for i, in := range a.insts {
		if in.Op != ir.OpCopy {
			continue
		}
		if original := a.intervals[in.A].owner; a.intervals[i].reg == noReg || a.intervals[original].reg != noReg {
			a.intervals[i].owner = original
		}
	}
}

// assignSlots gives a slot to each value that has no register and is no constant. It returns their number.
func (a *allocator) assignSlots() (slots int32) {
	var free []int32
	freedAt := map[ir.Ref][]int32{}
	for i, in := range a.insts {
		at := ir.Ref(i)
		if v := &a.intervals[at]; a.needsLocation(at) && v.reg == noReg && !in.Op.IsConst() {
			if n := len(free); n > 0 {
				v.slot, free = free[n-1], free[:n-1]
			} else {
				v.slot = slots
				slots++
			}
			freedAt[v.end] = append(freedAt[v.end], v.slot)
		}
		free = append(free, freedAt[at]...)
	}
	return slots
}
