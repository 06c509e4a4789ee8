package lower

import (
	"slices"

	"glint/core/glsl/operation"
	"glint/core/ir"
)

// An outcome is what one side of a branch leaves in the variables.
type outcome struct {
	values    []operation.Value
	lanes     ir.Mask // those that took the side
	skippable bool    // the side may be skipped, so values mean nothing in the other lanes
}

// branch writes then for the lanes where cond holds, and otherwise, which may be nil, for the rest.
func (l *lowerer) branch(cond ir.Mask, then, otherwise func()) {
	if holds, known := cond.Const(); known {
		if holds {
			then()
		} else if otherwise != nil {
			otherwise()
		}
		return
	}
	l.spend(len(l.values)/wordsInStep + l.depth)
	before := l.values
	first, second := l.take(cond, then), outcome{values: before}
	if otherwise != nil {
		second = l.take(cond.Not(), otherwise)
	}
	// What a lane outside both sides gets must not depend on whether they were skipped, which depends on
	// the lanes that run with it: a neighbour may take its derivative.
	if first.skippable {
		cond = first.lanes
	}
	everyLane, _ := l.active.Const()
	for slot, old := range before {
		x, y := first.values[slot], second.values[slot]
		if second.skippable && !everyLane {
			y = l.join(second.lanes, y, old)
		}
		before[slot] = l.join(cond, x, y)
	}
}

// join returns x where m holds, and y elsewhere.
func (l *lowerer) join(m ir.Mask, x, y operation.Value) operation.Value {
	if isSame(x, y) {
		return x
	}
	l.spend(len(x) / wordsInStep)
	return x.Where(m, y)
}

// isSame reports whether two values are one, which is so for a variable that nothing has assigned to.
func isSame(x, y operation.Value) bool { return len(x) == 0 || &x[0] == &y[0] }

// take writes one side of a branch, and leaves the variables as they were.
func (l *lowerer) take(cond ir.Mask, side func()) outcome {
	before, outer := l.values, l.active
	o := outcome{lanes: outer.And(cond)}
	l.values, l.active = slices.Clone(before), o.lanes
	l.depth++
	o.skippable = l.b.Skippable(o.lanes.And(l.relevant), func() (changed []*ir.Float) {
		side()
		o.values = l.values
		for slot, old := range before {
			if !isSame(o.values[slot], old) {
				o.values[slot] = slices.Clone(o.values[slot])
				for i := range old {
					changed = append(changed, &o.values[slot][i])
				}
			}
		}
		return changed
	})
	l.depth--
	l.values, l.active = before, outer
	return o
}
