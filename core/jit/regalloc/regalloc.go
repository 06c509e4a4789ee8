// Package regalloc decides where each value of a program lives: in a register, or in a slot of scratch
// memory. It knows no instruction set, and imports only ir.
//
// It is a linear scan in which a value keeps one location for its whole life, so it never adds a spill or
// a reload between instructions. The back end keeps a few temporary registers out of the pools. It loads
// an operand into one when an instruction cannot take it from where it lives, and computes a result in one
// when that lives in a slot.
//
// A back end must allow for a result that has the register of an operand whose life ends there.
package regalloc

import "glint/core/ir"

// A Target is what the allocator must know of a back end.
type Target struct {
	// Pools holds each class of value exactly once.
	Pools []Pool

	// MemoryOperand reports whether an operation can take its operand A, B or C (0, 1 or 2) straight from
	// a slot, or as a constant. Where it cannot, the value has a stronger claim to a register, and even a
	// constant may get one.
	MemoryOperand func(op ir.Op, operand int) bool
}

// A Pool is the registers that hold some classes of value. Their numbers mean nothing to the allocator.
type Pool struct {
	Classes   []ir.Class
	Registers []int8
}

// A Location is where a value lives.
type Location struct {
	Kind  Kind
	Index int32 // the number of the register or slot, or the constant itself
}

// A Kind is a kind of Location.
type Kind uint8

// The kinds.
const (
	Nowhere Kind = iota // the instruction has no result
	Register
	Slot     // large enough for a value of any class
	Constant // the back end makes the value wherever it is used
)

// An Allocation is a program with a location for each value.
//
// The back end copies a value for OpCopy, OpGet and OpSet, unless both sides have the same location. It
// loads a constant that has a register at the constant's own instruction.
type Allocation struct {
	Insts     []ir.Inst  // the program, with the copies that the allocator has added
	Locations []Location // of each instruction's result
	Slots     int32      // how many are used
}

// Allocate finds locations for the values of a program that has been lowered.
func Allocate(p *ir.Program, target *Target) Allocation {
	a := allocator{insts: splitAtHotLoops(p.Insts)}
	a.findIntervals(target)
	a.coalesce()
	for _, pool := range target.Pools {
		a.scan(pool)
	}
	a.dropCopies()
	slots := a.assignSlots()

	locations := make([]Location, len(a.insts))
	for i := range locations {
		locations[i] = a.location(ir.Ref(i))
	}
	return Allocation{a.insts, locations, slots}
}
