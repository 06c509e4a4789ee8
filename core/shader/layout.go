package shader

import (
	"iter"
	"math/bits"
)

// A Layout is the table of the varyings that shaded vertices carry. A vertex has a word for each component
// that is in it, in the order of slots and then components. Layouts can be compared, and can be part of a key.
type Layout struct{ rows [MaxSlots]layoutRow }

type layoutRow struct {
	components    uint8 // a bit for each of the four that is carried
	interpolation Interpolation
}

// A Component is one word of a Layout.
type Component struct {
	Slot          Slot
	Index         int // in the slot, from 0 to 3
	Word          int // in the layout
	Interpolation Interpolation
}

// LayoutOf returns the layout that has every component of some slots, each with its default interpolation.
func LayoutOf(slots SlotSet, twoSided bool) Layout {
	var l Layout
	for slot := range MaxSlots {
		if slots.Has(slot) {
			l.rows[slot] = layoutRow{0b1111, slot.Default().Interpolation}
		}
	}
	if twoSided {
		return l.withBackFaces()
	}
	return l
}

// withBackFaces adds the slots that back faces read in place of those in the layout.
func (l Layout) withBackFaces() Layout {
	for slot := range MaxSlots {
		if back, exists := slot.Back(); exists {
			l.rows[back] = l.rows[slot]
		}
	}
	return l
}

// Components returns the layout's words in order.
func (l *Layout) Components() iter.Seq[Component] {
	return func(yield func(Component) bool) {
		word := 0
		for slot, row := range &l.rows {
			for index := 0; row.components>>index != 0; index++ {
				if row.components>>index&1 == 0 {
					continue
				}
				if !yield(Component{Slot(slot), index, word, row.interpolation}) {
					return
				}
				word++
			}
		}
	}
}

// Words returns how many components the layout has.
func (l *Layout) Words() (n int) {
	for _, row := range &l.rows {
		n += bits.OnesCount8(row.components)
	}
	return n
}

// Find returns the word that holds one component of a slot, if the layout has that component.
func (l *Layout) Find(slot Slot, index int) (word int, found bool) {
	for c := range l.Components() {
		if c.Slot == slot && c.Index == index {
			return c.Word, true
		}
	}
	return 0, false
}

// Slots returns the slots of which the layout has any component.
func (l *Layout) Slots() (slots SlotSet) {
	for c := range l.Components() {
		slots |= 1 << c.Slot
	}
	return slots
}
