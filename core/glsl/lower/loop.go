package lower

import (
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
)

// The limits on unrolling: a loop's rounds and their weight together, and the steps of the stage so far.
const mostRoundsUnrolled, mostWeightUnrolled, mostStepsForUnrolling = 64, 4096, 1 << 15

// A loop that lanes can leave early is faster as a loop, unless it has only this many rounds or unrolling
// makes an index constant.
const fewRounds = 4

// A real loop does more rounds between two tests for its end, up to fewRounds, until they take so many steps.
const stepsBetweenTests = 64

// loop writes an iteration statement as a branch around a loop that tests at its end.
func (l *lowerer) loop(s *tree.Loop) {
	outer := len(l.values)
	defer l.release(outer)
	for _, s := range s.Init {
		l.statement(s)
	}
	rounds, enters := l.knownRounds(s), l.b.Bool(true)
	if s.TestFirst {
		enters = l.condition(s.Cond)
	}
	l.branch(enters, func() {
		if (s.Inside.Breaks || s.Inside.Returns) && rounds > fewRounds && !l.summarize(&s.Inside).indexes {
			l.repeat(s, rounds, outer)
		} else {
			l.unroll(s, rounds, outer)
		}
	}, nil)
	l.jumpWhere(l.making(returning).And(l.b.Bool(s.Inside.Returns)), returning)
}

// round writes a loop's body, step and condition. It hands the condition to next, which is written for
// the lanes that have not left.
func (l *lowerer) round(s *tree.Loop, next func(again ir.Mask)) {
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

// unroll writes some rounds one within the other, and then a loop if more may follow.
func (l *lowerer) unroll(s *tree.Loop, rounds, outer int) {
	if rounds == 0 {
		l.repeat(s, 0, outer)
		return
	}
	l.round(s, func(again ir.Mask) {
		l.branch(again, func() { l.unroll(s, rounds-1, outer) }, nil)
	})
}

// knownRounds returns a loop's rounds if they are known and few, and otherwise 0. It finds out by
// writing the step and the condition alone, for no lanes.
func (l *lowerer) knownRounds(s *tree.Loop) int {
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
	values, active := l.values, l.active
	defer func() { l.values, l.active = values, active }()
	l.values, l.active = slices.Clone(values), l.b.Bool(false)
	again := l.condition(s.Cond)
	for rounds := range min(mostRoundsUnrolled, mostWeightUnrolled/l.uncounted/max(inside.weight, 1)) + 1 {
		if holds, known := again.Const(); !known {
			break
		} else if !holds {
			return rounds
		}
		again = l.advance(s)
	}
	return 0
}

// repeat writes a real loop, for lanes that all run its first round. Its rounds count towards the limit
// unless their number is known.
func (l *lowerer) repeat(s *tree.Loop, known, outer int) {
	carried, entered, uncounted := l.carry(s), l.active, l.uncounted
	running := ir.NewVar(entered)
	l.depth, l.uncounted = l.depth+1, uncounted*max(known, 1)
	l.b.Repeat(func() ir.Mask {
		l.active = running.Get()
		l.fetch(carried)
		for start, rounds := l.steps, 0; rounds == 0 || rounds < fewRounds && l.steps-start < stepsBetweenTests; rounds++ {
			l.active = l.maskedRound(s, known == 0, outer)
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

// maskedRound writes a round for the active lanes, and returns those that go on. The slots from outer on end
// with the loop, so they may run on in lanes that have left it. That keeps a counter the same in all lanes.
func (l *lowerer) maskedRound(s *tree.Loop, counts bool, outer int) ir.Mask {
	before := slices.Clone(l.values)
	l.setJump(none)
	l.round(s, func(again ir.Mask) { l.jumpWhere(again.Not(), breaking) })
	again := l.active.And(l.making(none))
	if counts {
		l.setWord(roundsSlot, l.word(roundsSlot).Plus(1))
		again = again.And(l.word(roundsSlot).Lt(l.b.Int(limits.LoopIterations))).AndNot(l.word(discardedSlot).Is(1))
	}
	for slot, old := range before[:outer] {
		l.values[slot] = l.join(l.active, l.values[slot], old)
	}
	return again
}

// A carrier takes a slot's value from one round of a loop to the next.
type carrier struct {
	slot  int
	words []ir.Var[ir.Float]
}

// carry returns a carrier for each slot that a loop can change.
func (l *lowerer) carry(s *tree.Loop) (carried []carrier) {
	header, inside := l.summarize(&s.Header), l.summarize(&s.Inside)
	for slot, value := range l.values {
		v := l.owners[slot].variable
		changes := header.writes[v] || inside.writes[v] || slot == jumpSlot || slot == roundsSlot ||
			slot == discardedSlot && (header.discards || inside.discards) || slot == l.result && s.Inside.Returns
		if l.spend(1); !changes || len(value) == 0 {
			continue
		}
		c := carrier{slot: slot}
		for _, x := range value {
			c.words = append(c.words, ir.NewVar(x))
		}
		carried = append(carried, c)
	}
	return carried
}

func (c carrier) set(value operation.Value) {
	for i, word := range c.words {
		word.Set(value[i])
	}
}

func (l *lowerer) fetch(carried []carrier) {
	for _, c := range carried {
		value := make(operation.Value, len(c.words))
		for i, word := range c.words {
			value[i] = word.Get()
		}
		l.values[c.slot] = value
	}
}
