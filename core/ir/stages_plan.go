package ir

import "slices"

// These keep planning quick. A stage stops growing at maxStageLength instructions, or once it would take
// maxSlowdown times as long as issuing them does.
const (
	maxStageLength = 160
	maxSlowdown    = 2
)

// A statement is a run of a drain's instructions that must lie in one stage.
type statement struct {
	from, to Ref // to is the position after the last
	liveOut  int // how many values would need a field if a stage ended after it
}

// statements divides a drain's body as finely as it can. Unless they are staged, branches and loops stay
// whole. So does everything from the first use of a variable or array to its last, and from a load to the
// last store through the same address, because items must take those steps one after another.
func (s *splitter) statements(drain Ref) (list []statement) {
	from := drain + 1
	until := drain // the current statement reaches at least this far
	depth, live := 0, 0
	for at := from; s.insts[at].Op != opEndDrain; at++ {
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
				live--
			}
		}
		if s.needsSaving(at) {
			live++
		}
		if depth == 0 && (at >= until || s.insts[at+1].Op == opEndDrain) {
			list = append(list, statement{from, at + 1, live})
			from = at + 1
		}
	}
	return list
}

// plan groups statements into the stages that the model of the core finds fastest, by dynamic programming.
func (s *splitter) plan(list []statement) (stages [][]statement) {
	core := s.core
	if core == nil {
		return [][]statement{list}
	}
	base := list[0].from
	timings := s.timings(base, list[len(list)-1].to)

	// The statements from i on cost at least best[i] issue slots, with length[i] of them in their first stage.
	best, length := make([]int, len(list)+1), make([]int, len(list))
	for i := len(list) - 1; i >= 0; i-- {
		trial := stageTrial{core: core, timings: timings, first: list[i].from - base}
		for j := i; j < len(list) && (j == i || list[j].to-list[i].from <= maxStageLength); j++ {
			for at := list[j].from; at < list[j].to; at++ {
				trial.issue(at - base)
			}
			own := trial.cost()
			total := own + core.StageCost + core.CarryCost*list[j].liveOut + best[j+1]
			if j == i || total < best[i] {
				best[i], length[i] = total, j+1-i
			} else if own > maxSlowdown*trial.issued {
				break
			}
		}
	}
	for i := 0; i < len(list); i += length[i] {
		stages = append(stages, list[i:i+length[i]])
	}
	return stages
}

// A timing is an instruction as the model of the core sees it.
type timing struct {
	operands              [3]Ref // as indices among the timings; negative for what comes before them
	instructions, latency int32
	isGather, isSet       bool
	ready                 int32 // the cycle at which its result is ready, in the current trial
}

func (s *splitter) timings(from, to Ref) []timing {
	timings := make([]timing, to-from)
	for i, in := range s.insts[from:to] {
		instructions, latency := s.core.Cost(in.Op)
		timings[i] = timing{
			operands:     [3]Ref{in.A - from, in.B - from, in.C - from},
			instructions: int32(instructions), latency: int32(latency),
			isGather: in.Op.gathers(), isSet: in.Op == OpSet,
		}
	}
	return timings
}

// A stageTrial simulates one item's way through a possible stage, as instructions are added to its end.
type stageTrial struct {
	core    *CoreModel
	timings []timing
	first   Ref // the index of the stage's first instruction; earlier results are ready from the start
	issued  int // machine instructions
	waited  int // the sum of the cycles that each of them spends in the window
}

func (t *stageTrial) issue(at Ref) {
	in := &t.timings[at]
	cycle := int32(uint32(t.issued) / uint32(t.core.IssueWidth))
	start := cycle
	for _, r := range &in.operands {
		if r >= t.first {
			start = max(start, t.timings[r].ready)
		}
	}
	count, latency := in.instructions, in.latency
	if in.isGather && in.operands[1] < t.first {
		// Its offsets are in a field, and need not be taken out of a vector register one by one.
		count, latency = count/2, latency/2
	}
	in.ready = start + latency
	if variable := in.operands[0]; in.isSet && variable >= t.first {
		t.timings[variable].ready = start
	}
	t.issued += int(count)
	t.waited += int(count) * int(start+latency/2-cycle) // on average, they leave halfway through the latency
}

// cost returns the issue slots that the stage takes for each item: see CoreModel.
func (t *stageTrial) cost() int { return max(t.issued, t.waited*t.core.IssueWidth/t.core.Window) }
