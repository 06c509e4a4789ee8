package lower

import (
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

// block writes statements, and ends the variables that they declare.
func (l *lowerer) block(list []tree.Stmt) {
	defer l.release(len(l.values))
	for i, s := range list {
		l.statement(s)
		if running, _ := l.making(none).Const(); !running && i+1 < len(list) {
			l.unlessJumping(func() { l.block(list[i+1:]) })
			return
		}
	}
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
		l.branch(l.condition(s.Cond), l.side(s.Then), l.side(s.Else))
	case *tree.Loop:
		l.loop(s)
	case *tree.Return:
		if s.Value != nil {
			value := l.evaluate(s.Value)
			l.values[l.result] = value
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
