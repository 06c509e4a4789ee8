package lower

import (
	"slices"

	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
)

// A jump is what keeps a lane from running statements.
type jump int32

const (
	none jump = iota
	continuing
	breaking
	returning
)

func (l *lowerer) setJump(j jump) { l.jumpWhere(l.b.Bool(true), j) }

// jumpWhere has the lanes where m holds make a jump, and the others none.
func (l *lowerer) jumpWhere(m ir.Mask, j jump) {
	l.setWord(jumpSlot, ir.Select(m, l.b.Int(int32(j)), l.b.Int(int32(none))))
}

// making returns the lanes that are making a jump.
func (l *lowerer) making(j jump) ir.Mask { return l.word(jumpSlot).Is(int32(j)) }

// unlessJumping writes code for the lanes that are making no jump.
func (l *lowerer) unlessJumping(code func()) {
	l.branch(l.making(none), func() {
		l.setJump(none)
		code()
	}, nil)
}

// mostNested is how many links of a chain are written each within the one before. That gives the best code, but
// takes time that grows with the square of their number. So a longer chain is written as a row of such stretches.
const mostNested = 16

// block writes statements, and ends the variables that they declare.
func (l *lowerer) block(list []tree.Stmt) {
	defer l.release(len(l.values))
	stretch := firstStretch(list)
	if len(stretch) == len(list) {
		l.sequence(list, l.statement)
		return
	}
	for ; len(list) > 0; stretch = firstStretch(list) {
		// The next stretch needs this one's variables, so they begin outside its branches.
		l.declareAhead(stretch)
		l.unlessJumping(func() { l.sequence(stretch, l.declaredStatement) })
		list = list[len(stretch):]
	}
}

// declareAhead starts the lives of the variables that some statements declare, for declaredStatement.
func (l *lowerer) declareAhead(list []tree.Stmt) {
	for _, s := range list {
		if d, declares := s.(*tree.Declare); declares {
			l.declare(d.Variable, nil)
		}
	}
}

// firstStretch returns statements as far as no more than mostNested of them can make a jump for some lanes.
func firstStretch(list []tree.Stmt) []tree.Stmt {
	compound := 0
	for i, s := range list {
		switch s.(type) {
		case *tree.If, *tree.Switch, *tree.Loop, *tree.Block:
			compound++
		}
		if compound > mostNested {
			return list[:i]
		}
	}
	return list
}

// sequence writes each statement for the lanes that have made no jump in those before.
func (l *lowerer) sequence(list []tree.Stmt, write func(tree.Stmt)) {
	for i, s := range list {
		write(s)
		if running, _ := l.making(none).Const(); !running && i+1 < len(list) {
			l.unlessJumping(func() {
				defer l.release(len(l.values))
				l.sequence(list[i+1:], write)
			})
			return
		}
	}
}

// declaredStatement is statement, but for a declaration whose variable exists already.
func (l *lowerer) declaredStatement(s tree.Stmt) {
	if d, declares := s.(*tree.Declare); !declares {
		l.statement(s)
	} else if d.Init != nil {
		l.store(l.variable(d.Variable), l.evaluate(d.Init))
	}
}

// selection writes an if statement.
func (l *lowerer) selection(s *tree.If) {
	if len(s.Arms) <= mostNested {
		l.arms(s.Arms, l.side(s.Else))
		return
	}
	undecided := l.temporary(1) // whether a lane has taken none of the arms so far
	defer l.release(undecided)
	stillUndecided := func() { l.setWord(undecided, l.b.Int(1)) }
	ifUndecided := func(code func()) {
		l.branch(l.word(undecided).Is(1), func() {
			l.setWord(undecided, l.b.Int(0))
			l.setJump(none)
			code()
		}, nil)
	}
	stillUndecided()
	for stretch := range slices.Chunk(s.Arms, mostNested) {
		ifUndecided(func() { l.arms(stretch, stillUndecided) })
	}
	if s.Else != nil {
		ifUndecided(l.side(s.Else))
	}
}

// arms writes each arm within the other side of the one before, and otherwise, which may be nil, within the last's.
func (l *lowerer) arms(arms []tree.Arm, otherwise func()) {
	rest := otherwise
	if len(arms) > 1 {
		rest = func() {
			l.spend(1)
			l.arms(arms[1:], otherwise)
		}
	}
	l.branch(l.condition(arms[0].Cond), l.side(arms[0].Then), rest)
}

func (l *lowerer) statement(s tree.Stmt) {
	l.spend(1)
	switch s := s.(type) {
	case *tree.Declare:
		var value operation.Value
		if s.Init != nil {
			value = l.evaluate(s.Init)
		}
		l.declare(s.Variable, value)
	case *tree.Block:
		l.block(s.List)
	case *tree.If:
		l.selection(s)
	case *tree.Switch:
		l.switchStatement(s)
	case *tree.Loop:
		l.loop(s)
	case *tree.Return:
		if s.Value != nil {
			l.set(l.result, l.evaluate(s.Value))
		}
		l.setJump(returning)
	case tree.Jump:
		l.jump(s)
	case tree.Expr:
		l.effect(s)
	}
}

func (l *lowerer) jump(s tree.Jump) {
	switch s {
	case tree.Continue:
		l.setJump(continuing)
	case tree.Break:
		l.setJump(breaking)
	case tree.Discard: // the lane runs on, for the sake of its neighbours' derivatives
		l.setWord(discardedSlot, l.b.Int(1))
	}
}

func (l *lowerer) condition(x tree.Expr) ir.Mask { return operation.Truth(l.evaluate(x)[0]) }

// side returns the function that writes one side of an if statement, or nil if there is no such side.
func (l *lowerer) side(b *tree.Block) func() {
	if b == nil {
		return nil
	}
	return func() { l.block(b.List) }
}
