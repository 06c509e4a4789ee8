package ir

import "slices"

// Stages are chosen by a rough model of an x86 core. It starts issueWidth instructions a cycle, while no
// more than window of them are waiting for operands. A stage's loop therefore takes, for each item,
// the sum of all waiting times divided by window, if that is longer than issuing them (Little's law).
const (
	issueWidth = 4
	window     = 32
	carryCost  = 3 // in issue slots, for each value that a stage hands on
	stageCost  = 10

	// These keep planning quick. A stage stops growing at maxStage instructions, or once it takes hopeless
	// times as long as issuing them would.
	maxStage = 160
	hopeless = 2
)

// cost returns roughly how many machine instructions an operation takes, and how many cycles.
func (op Op) cost() (instructions, latency int) {
	switch op {
	case OpGather:
		return 24, 28
	case OpGatherFront, OpGatherBack:
		return 14, 26
	case OpSqrt, OpFDiv, OpFirst:
		return 2, 12
	case OpLoad, OpLoadFour, OpUniform, OpUniformScalar, OpCellScalar:
		return 1, 7
	case OpFAdd, OpFSub, OpFMul, OpFMulAdd, OpFNegMulAdd, OpFloor, OpRound, OpTruncToInt, OpRoundToInt, OpToFloat:
		return 1, 4
	case OpMul, OpMul16, OpMulHigh16, OpMulRound16, OpSwapY, OpBroadcast, OpMaskBits:
		return 1, 3
	case OpVar, OpGet, OpSet, OpRestore, OpCell, OpNegative:
		return 0, 0
	}
	return 1, 1
}

// A statement is some instructions of a drain that no stage may end among.
type statement struct {
	from, to Ref
	carried  int // values that a stage ending after it must hand on
}

// statements divides a drain's body. Branches and loops stay whole, and so does all from the first use
// of a variable, array or span to the last, but for those that are staged.
func (s *splitter) statements(drain Ref) (list []statement) {
	depth, until, carried := 0, drain, 0
	for from, at := drain+1, drain+1; s.insts[at].Op != opEndDrain; at++ {
		in := s.insts[at]
		switch {
		case s.staged[at]:
		case in.Op == OpIf || in.Op == OpLoop:
			depth++
		case in.Op == OpEndIf || in.Op == OpEndLoop:
			depth--
		case (in.Op == OpLoad || in.Op == OpLoadFour) && s.insts[in.A].Op != OpLocal:
			until = max(until, s.lastStore[in.A])
		case in.Op == OpVar || in.Op == OpLocal:
			until = max(until, s.lastUse[at])
		}
		operands := in.Operands()
		for i, r := range operands {
			if op := s.insts[r].Op; op == OpVar && !s.staged[r] || op == OpLocal {
				until = max(until, s.lastUse[r])
			}
			if r > drain && s.lastUse[r] == at && s.needsSaving(r) && slices.Index(operands[:], r) == i {
				carried--
			}
		}
		if s.needsSaving(at) {
			carried++
		}
		if depth == 0 && (at >= until || s.insts[at+1].Op == opEndDrain) {
			list, from = append(list, statement{from, at + 1, carried}), at+1
		}
	}
	return list
}

// isReread reports whether an instruction only reads the queue or a table, which any stage can do again.
func (s *splitter) isReread(at Ref) bool {
	in := s.insts[at]
	return in.Op == OpRestore || in.Op == OpCell && s.insts[in.A].Op == OpRestore || in.Op == OpGet && s.unchanged[at]
}

// needsSaving reports whether an instruction makes a value that a later stage could not get otherwise.
func (s *splitter) needsSaving(at Ref) bool {
	return s.lastUse[at] != 0 && !s.isReread(at) && !s.staged[at]
}

// A timing is an instruction as the model sees it.
type timing struct {
	operands              [3]Ref
	instructions, latency int32
	gathers, sets         bool
	ready                 int32 // the cycle of its result, in the stage that is being tried
}

// plan groups statements into the stages that the model finds fastest.
func (s *splitter) plan(list []statement) (stages [][]statement) {
	base := list[0].from
	timings := make([]timing, list[len(list)-1].to-base)
	for i := range timings {
		in := &s.insts[base+Ref(i)]
		instructions, latency := in.Op.cost()
		timings[i] = timing{[3]Ref{in.A - base, in.B - base, in.C - base}, int32(instructions), int32(latency), in.Op.gathers(), in.Op == OpSet, 0}
	}
	// least[i] is the cost of the statements from i on, if their first stage has length[i] of them.
	least, length := make([]int, len(list)+1), make([]int, len(list))
	for i := len(list) - 1; i >= 0; i-- {
		first, issued, waited := list[i].from-base, 0, 0
		for j := i; j < len(list) && (j == i || list[j].to-base-first <= maxStage); j++ {
			for at := list[j].from - base; at < list[j].to-base; at++ {
				instructions, wait := schedule(timings, at, first, int32(uint(issued)/issueWidth))
				issued, waited = issued+instructions, waited+instructions*wait
			}
			own := max(issued, int(uint(waited)/(window/issueWidth)))
			if cost := own + stageCost + carryCost*list[j].carried + least[j+1]; j == i || cost < least[i] {
				least[i], length[i] = cost, j+1-i
			} else if own > hopeless*issued {
				break
			}
		}
	}
	for i := 0; i < len(list); i += length[i] {
		stages = append(stages, list[i:i+length[i]])
	}
	return stages
}

// schedule issues an instruction at a cycle, in a stage that begins at first. It returns how many machine
// instructions that makes, and how long they wait on average.
func schedule(timings []timing, at, first Ref, cycle int32) (instructions, wait int) {
	t, start := &timings[at], cycle
	for _, r := range &t.operands {
		if r >= first {
			start = max(start, timings[r].ready)
		}
	}
	count, latency := t.instructions, t.latency
	if t.gathers && t.operands[1] < first { // its offsets need not come out of a register
		count, latency = count/2, latency/2
	}
	if t.ready = start + latency; t.sets && t.operands[0] >= first {
		timings[t.operands[0]].ready = start
	}
	return int(count), int(start + latency/2 - cycle)
}
