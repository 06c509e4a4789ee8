package ir

import "slices"

// These keep planning quick. A stage stops growing at maxStage instructions, or once it takes hopeless
// times as long as issuing them would.
const (
	maxStage = 160
	hopeless = 2
)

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
	core := s.core
	if core == nil {
		return [][]statement{list}
	}
	base := list[0].from
	timings := make([]timing, list[len(list)-1].to-base)
	for i := range timings {
		in := &s.insts[base+Ref(i)]
		instructions, latency := core.Cost(in.Op)
		timings[i] = timing{[3]Ref{in.A - base, in.B - base, in.C - base}, int32(instructions), int32(latency), in.Op.gathers(), in.Op == OpSet, 0}
	}
	// least[i] is the cost of the statements from i on, if their first stage has length[i] of them.
	least, length := make([]int, len(list)+1), make([]int, len(list))
	for i := len(list) - 1; i >= 0; i-- {
		first, issued, waited := list[i].from-base, 0, 0
		for j := i; j < len(list) && (j == i || list[j].to-base-first <= maxStage); j++ {
			for at := list[j].from - base; at < list[j].to-base; at++ {
				instructions, wait := schedule(timings, at, first, int32(issued)/int32(core.IssueWidth))
				issued, waited = issued+instructions, waited+instructions*wait
			}
			own := max(issued, waited*core.IssueWidth/core.Window)
			if cost := own + core.StageCost + core.CarryCost*list[j].carried + least[j+1]; j == i || cost < least[i] {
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
