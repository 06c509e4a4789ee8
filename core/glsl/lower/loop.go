package lower

import (
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
)

// A loop is unrolled only within these limits.
const (
	mostIterationsUnrolled = 64
	mostWeightUnrolled     = 4096    // of all its iterations together
	mostStepsForUnrolling  = 1 << 15 // that the stage has taken so far
)

// fewIterations is how many iterations are always worth writing in a row. A longer loop that lanes can leave
// early is faster as a loop, unless unrolling makes an index constant.
const fewIterations = 4

// stepsBetweenTests is the work that pays for the test at the end of a loop that is not unrolled. Up to
// fewIterations are written before each test, until they have taken so many steps.
const stepsBetweenTests = 64

// loop writes an iteration statement as a branch around a loop that tests at its end.
func (l *lowerer) loop(s *tree.Loop) {
	outer := len(l.values)
	defer l.release(outer)
	for _, s := range s.Init {
		l.statement(s)
	}
	iterations, enters := l.knownIterations(s), l.b.Bool(true)
	if s.TestFirst {
		enters = l.condition(s.Cond)
	}
	l.branch(enters, func() {
		if (s.Inside.Breaks || s.Inside.Returns) && iterations > fewIterations && !l.summarize(&s.Inside).indexes {
			l.repeat(s, iterations, outer)
		} else {
			l.unroll(s, iterations, outer)
		}
	}, nil)
	l.jumpWhere(l.making(returning).And(l.b.Bool(s.Inside.Returns)), returning)
}

// iteration writes a loop's body, step and condition. It hands the condition to next, which is written for
// the lanes that have not left.
func (l *lowerer) iteration(s *tree.Loop, next func(again ir.Mask)) {
	l.block(s.Body.List)
	if s.Inside.Continues && !s.Inside.Breaks && !s.Inside.Returns {
		l.setJump(none)
	} else if s.Inside.Continues {
		l.setWord(jumpSlot, ir.Select(l.making(continuing), l.b.Int(int32(none)), l.word(jumpSlot)))
	}
	l.unlessJumping(func() { next(l.advance(s)) })
}

// advance writes a loop's step, and returns its condition.
func (l *lowerer) advance(s *tree.Loop) ir.Mask {
	if s.Step != nil {
		l.effect(s.Step)
	}
	return l.condition(s.Cond)
}

// unroll writes some iterations, each as a branch within the one before, and then a loop if more may follow.
func (l *lowerer) unroll(s *tree.Loop, iterations, outer int) {
	if iterations == 0 {
		l.repeat(s, 0, outer)
		return
	}
	l.iteration(s, func(again ir.Mask) {
		l.branch(again, func() { l.unroll(s, iterations-1, outer) }, nil)
	})
}

// knownIterations returns the number of a loop's iterations if that is constant and small, and otherwise 0.
// It finds out by writing the step and the condition alone, for no lanes.
func (l *lowerer) knownIterations(s *tree.Loop) int {
	const simpleHeader = 16
	if !s.TestFirst || s.Step == nil || len(s.Header.Calls) > 0 || s.Header.Weight > simpleHeader || l.steps > mostStepsForUnrolling {
		return 0
	}
	inside := l.summarize(&s.Inside)
	for v := range s.Header.Uses {
		if inside.writes[l.Resolve(v)] {
			return 0
		}
	}
	active := l.active
	l.active = l.b.Bool(false)
	var iterations int
	l.tentatively(func() {
		iterations = l.countIterations(s, min(mostIterationsUnrolled, mostWeightUnrolled/l.uncounted/max(inside.weight, 1)))
	})
	l.active = active
	return iterations
}

// countIterations returns how often a loop's condition holds, if constants decide that and it is at most a limit.
// Otherwise it returns 0.
func (l *lowerer) countIterations(s *tree.Loop, most int) int {
	again := l.condition(s.Cond)
	for iterations := range most + 1 {
		holds, known := again.Const()
		if !known {
			break
		}
		if !holds {
			return iterations
		}
		again = l.advance(s)
	}
	return 0
}

// repeat writes a loop in the IR, for lanes that all run its first iteration. Its iterations count towards
// limits.LoopIterations unless their number is known, which it is if known is not 0.
func (l *lowerer) repeat(s *tree.Loop, known, outer int) {
	carried, entered, uncounted := l.carry(s), l.active, l.uncounted
	running := ir.NewVar(entered)
	l.depth, l.uncounted = l.depth+1, uncounted*max(known, 1)
	l.b.Repeat(func() ir.Mask {
		l.active = running.Get()
		l.fetch(carried)
		start := l.steps
		for range fewIterations {
			l.active = l.maskedIteration(s, known == 0, outer)
			if l.steps-start >= stepsBetweenTests {
				break
			}
		}
		running.Set(l.active)
		for _, c := range carried {
			c.set(l.values[c.slot])
		}
		return l.active.And(l.relevant)
	})
	l.depth, l.uncounted, l.active = l.depth-1, uncounted, entered
	l.fetch(carried)
}

// maskedIteration writes an iteration for the active lanes, and returns those that go on. Only the first
// outer slots outlive the loop. The others may go on changing in lanes that have left it, which keeps a
// counter the same in all lanes.
func (l *lowerer) maskedIteration(s *tree.Loop, counts bool, outer int) ir.Mask {
	before := slices.Clone(l.values)
	l.setJump(none)
	l.iteration(s, func(again ir.Mask) { l.jumpWhere(again.Not(), breaking) })
	again := l.active.And(l.making(none))
	if counts {
		l.setWord(iterationsSlot, l.word(iterationsSlot).Plus(1))
		again = again.And(l.word(iterationsSlot).Lt(l.b.Int(limits.LoopIterations))).AndNot(l.word(discardedSlot).Is(1))
	}
	for slot, old := range before[:outer] {
		if !isSame(l.values[slot], old) {
			l.set(slot, l.join(l.active, l.values[slot], old))
		}
	}
	return again
}

// A loopVariable takes a slot's value from one iteration of a loop to the next.
type loopVariable struct {
	slot       int
	components []ir.Var[ir.Float]
}

// carry returns a loopVariable for each slot that a loop can change.
func (l *lowerer) carry(s *tree.Loop) (carried []loopVariable) {
	header, inside := l.summarize(&s.Header), l.summarize(&s.Inside)
	for slot, value := range l.values {
		v := l.owners[slot].variable
		changes := header.writes[v] || inside.writes[v] || slot == jumpSlot || slot == iterationsSlot ||
			slot == discardedSlot && (header.discards || inside.discards) || slot == l.result && s.Inside.Returns
		l.spend(1)
		if !changes || len(value) == 0 {
			continue
		}
		c := loopVariable{slot: slot}
		for _, x := range value {
			c.components = append(c.components, ir.NewVar(x))
		}
		carried = append(carried, c)
	}
	return carried
}

func (c loopVariable) set(value operation.Value) {
	for i, component := range c.components {
		component.Set(value[i])
	}
}

// fetch gives the slots the values that their loop variables hold at the point being written.
func (l *lowerer) fetch(carried []loopVariable) {
	for _, c := range carried {
		value := make(operation.Value, len(c.components))
		for i, component := range c.components {
			value[i] = component.Get()
		}
		l.set(c.slot, value)
	}
}
