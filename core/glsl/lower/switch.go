package lower

import (
	"glint/core/glsl/tree"
	"glint/core/ir"
)

// switchStatement writes a row of branches, one for each case. A lane takes a branch if it matches one of the
// labels, or has come to the end of the case before without a jump.
func (l *lowerer) switchStatement(s *tree.Switch) {
	defer l.release(len(l.values))
	selector := l.evaluate(s.Selector)[0].Bits()
	for _, c := range s.Cases {
		l.declareAhead(c.List)
	}
	falling := l.b.Bool(false)
	for _, c := range s.Cases {
		enters := falling.Or(l.matching(selector, c))
		if c.Default {
			enters = enters.Or(l.matching(selector, s.Cases...).Not())
		}
		allLeave := false
		l.branch(enters, func() { allLeave = l.caseBody(c.List) }, nil)
		falling = enters.And(l.making(none)).And(l.b.Bool(!allLeave))
	}
	if s.Escapes {
		l.setWord(jumpSlot, ir.Select(l.making(breaking), l.b.Int(int32(none)), l.word(jumpSlot)))
	} else {
		l.setJump(none)
	}
}

// matching returns the lanes whose selector is a label of one of the cases.
func (l *lowerer) matching(selector ir.Int, cases ...tree.Case) ir.Mask {
	lanes := l.b.Bool(false)
	for _, c := range cases {
		l.spend(len(c.Labels))
		for _, label := range c.Labels {
			lanes = lanes.Or(selector.Is(label))
		}
	}
	return lanes
}

// caseBody writes the statements of a case, and reports whether every lane is known to leave it by a jump.
func (l *lowerer) caseBody(list []tree.Stmt) (allLeave bool) {
	l.setJump(none)
	for len(list) > 0 {
		stretch := firstStretch(list)
		l.unlessJumping(func() { l.sequence(stretch, l.declaredStatement) })
		list = list[len(stretch):]
	}
	made, known := l.word(jumpSlot).Const()
	if known && jump(made) == breaking { // No lane falls through, so none needs to remember the jump.
		l.setJump(none)
	}
	return known && jump(made) != none
}
