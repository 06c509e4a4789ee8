package lower

import (
	"math"
	"slices"

	"glint/core/glsl/operation"
	"glint/core/ir"
)

// An outcome is what one side of a branch leaves in the variables.
type outcome struct {
	changes   []assignment // in the order of the slots
	lanes     ir.Mask      // those that took the side
	skippable bool         // the side may be skipped, so values mean nothing in the other lanes
}

// nextSlot returns the slot of the first change, or more than any slot if there is none.
func (o *outcome) nextSlot() int {
	if len(o.changes) == 0 {
		return math.MaxInt
	}
	return o.changes[0].slot
}

// pop removes and returns the first change's value if it is that of a slot, and otherwise returns the old value.
func (o *outcome) pop(slot int, old operation.Value) operation.Value {
	if o.nextSlot() != slot {
		return old
	}
	value := o.changes[0].value
	o.changes = o.changes[1:]
	return value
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
	l.spend(l.depth)
	first, second := l.take(cond, then), outcome{}
	if otherwise != nil {
		second = l.take(cond.Not(), otherwise)
	}
	// What a lane outside both sides gets must not depend on whether they were skipped, which depends on
	// the lanes that run with it: a neighbour may take its derivative.
	if first.skippable {
		cond = first.lanes
	}
	everyLane, _ := l.active.Const()
	for len(first.changes)+len(second.changes) > 0 {
		slot := min(first.nextSlot(), second.nextSlot())
		old := l.values[slot]
		x, y := first.pop(slot, old), second.pop(slot, old)
		if second.skippable && !everyLane {
			y = l.join(second.lanes, y, old)
		}
		l.set(slot, l.join(cond, x, y))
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
	outer := l.active
	o := outcome{lanes: outer.And(cond)}
	l.active = o.lanes
	l.depth++
	o.skippable = l.b.Skippable(o.lanes.And(l.relevant), func() (changed []*ir.Float) {
		o.changes = l.tentatively(side)
		for i := range o.changes {
			value := slices.Clone(o.changes[i].value)
			o.changes[i].value = value
			for component := range value {
				changed = append(changed, &value[component])
			}
		}
		return changed
	})
	l.depth--
	l.active = outer
	return o
}
