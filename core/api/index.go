package api

import (
	"math/bits"

	"glint/core/enum"
)

// An index finds a constant's position in a list. Commands as frequent as glBegin use one, so it is a hash
// table with linear probing that the compiler can inline, rather than a map.
type index struct {
	slots []indexSlot // At most a quarter are in use, so the first that is tried nearly always decides.
	shift uint32      // leaves as many of a hash's top bits as number the slots
}

type indexSlot struct {
	name    enum.Enum
	ordinal int32 // the name's position, counted from 1, or 0 in an unused slot
}

func newIndex(names []enum.Enum) index {
	width := bits.Len(uint(4 * len(names)))
	x := index{slots: make([]indexSlot, 1<<width), shift: uint32(32 - width)}
	for i, name := range names {
		*x.slotOf(name) = indexSlot{name, int32(i + 1)}
	}
	return x
}

// find returns a name's position, or -1.
func (x *index) find(name enum.Enum) int { return int(x.slotOf(name).ordinal) - 1 }

// slotOf returns the slot that has a name, or the unused one that would take it.
func (x *index) slotOf(name enum.Enum) *indexSlot {
	const goldenRatio = 0x9E3779B9 // 2³² / φ, which spreads consecutive constants evenly
	for i := int(name * goldenRatio >> x.shift); ; i = (i + 1) & (len(x.slots) - 1) {
		if slot := &x.slots[i]; slot.name == name || slot.ordinal == 0 {
			return slot
		}
	}
}
