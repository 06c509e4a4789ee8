package jit

import (
	"slices"

	"glint/core/ir"
)

// An interval is the stretch of the program in which a value is needed, and where the value lives.
// It lives in one place throughout. That is cheap on x86, where an operand may be in memory.
type interval struct {
	end    ir.Ref  // the last instruction that needs it; it starts at its own
	weight float32 // an estimate of how often it is accessed
	owner  ir.Ref  // the variable or original whose place it shares, or itself
	reg    int8    // or noReg
	slot   int32   // its place in scratch memory, if it has no register
}

const noReg = -1

// An allocation gives each value of a program a register or a slot. Constants get neither.
type allocation struct {
	insts     []ir.Inst
	intervals []interval
	slots     int32
}

// A registerPool is the registers that hold some classes of value.
type registerPool struct {
	classes []ir.Class
	regs    []int8
}

// allocate runs a linear scan for each pool.
func allocate(p *ir.Program, pools []registerPool) *allocation {
	a := &allocation{insts: p.Insts, intervals: make([]interval, len(p.Insts))}
	a.measure()
	a.coalesce()
	for _, pool := range pools {
		a.scan(pool.classes, pool.regs)
	}
	a.dropCopies()
	a.assignSlots()
	return a
}

// home returns the interval that says where a value lives.
func (a *allocation) home(r ir.Ref) *interval { return &a.intervals[a.intervals[r].owner] }

func (a *allocation) needsPlace(r ir.Ref) bool {
	in := a.insts[r]
	return in.Class() != ir.NoResult && !in.Op.IsConst() && a.intervals[r].owner == r
}

// measure finds each interval's end and weight. What a loop uses from outside lives to the loop's end.
func (a *allocation) measure() {
	type loop struct {
		start ir.Ref
		uses  []ir.Ref
	}
	var loops []loop
	for i, in := range a.insts {
		at := ir.Ref(i)
		frequency := float32(int(1) << min(2*len(loops), 20))
		a.intervals[at] = interval{end: at, weight: frequency, owner: at, reg: noReg}
		for _, r := range in.Operands() {
			if r == 0 {
				continue
			}
			a.intervals[r].end = at
			a.intervals[r].weight += frequency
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
	for i, in := range a.insts {
		if in.Op == ir.OpCopy { // which may yet be dropped in favour of the original
			a.intervals[in.A].end = max(a.intervals[in.A].end, a.intervals[i].end)
		}
	}
}

// coalesce lets two kinds of value live in a variable's own place: what is read from it and is dead
// before the next assignment, and what is computed only to be assigned at once.
func (a *allocation) coalesce() {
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

func (a *allocation) share(value, variable ir.Ref) {
	from, to := &a.intervals[value], &a.intervals[variable]
	from.owner = variable
	to.end = max(to.end, from.end)
	to.weight += from.weight
}

// density is the gain from keeping a value in a register, for the time that it takes the register.
func (a *allocation) density(r ir.Ref) float32 {
	return a.intervals[r].weight / float32(a.intervals[r].end-r+1)
}

// scan hands out registers. When none is free, the value of least density goes to memory for its whole
// life. A result may take the register of an operand that dies there, and prefers to.
func (a *allocation) scan(classes []ir.Class, regs []int8) {
	holders := make([]ir.Ref, len(regs))
	for i, in := range a.insts {
		at := ir.Ref(i)
		if !a.needsPlace(at) || !slices.Contains(classes, in.Class()) {
			continue
		}
		free, weakest := -1, 0
		for j, holder := range holders {
			if end := a.intervals[holder].end; end <= at && (free < 0 || end == at) {
				free = j
			}
		}
		if free < 0 {
			for j, holder := range holders {
				if a.density(holder) < a.density(holders[weakest]) {
					weakest = j
				}
			}
			if a.density(at) <= a.density(holders[weakest]) {
				continue
			}
			a.intervals[holders[weakest]].reg = noReg
			free = weakest
		}
		holders[free], a.intervals[at].reg = at, regs[free]
	}
}

// dropCopies lets the original stand for a copy that got no register, or if it has one itself.
func (a *allocation) dropCopies() {
	for i, in := range a.insts {
		if in.Op == ir.OpCopy && (a.intervals[i].reg == noReg || a.home(in.A).reg != noReg) {
			a.intervals[i].owner = a.intervals[in.A].owner
		}
	}
}

func (a *allocation) assignSlots() {
	var free []int32
	released := map[ir.Ref][]int32{}
	for i := range a.insts {
		at := ir.Ref(i)
		if v := &a.intervals[at]; a.needsPlace(at) && v.reg == noReg {
			if n := len(free); n > 0 {
				v.slot, free = free[n-1], free[:n-1]
			} else {
				v.slot = a.slots
				a.slots++
			}
			released[v.end] = append(released[v.end], v.slot)
		}
		free = append(free, released[at]...)
	}
}
