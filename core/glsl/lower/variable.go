package lower

import (
	"slices"

	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
)

// slots is a stack of the variables that exist at the point being written. There is no recursion, so a
// variable has one slot at a time.
type slots struct {
	values []operation.Value // nil for a variable in memory
	owners []owner
	slotOf map[*tree.Variable]int

	// The journal has what each assignment replaced, so that a branch costs as much as it assigns, however many
	// variables there are.
	journal []assignment
}

// An assignment is a value of a slot.
type assignment struct {
	slot  int
	value operation.Value
}

func (s *slots) set(slot int, value operation.Value) {
	s.journal = append(s.journal, assignment{slot, s.values[slot]})
	s.values[slot] = value
}

// tentatively runs code that ends the variables which it declares, and then undoes its assignments.
// It returns the values that those had left, in the order of the slots.
func (s *slots) tentatively(code func()) (changes []assignment) {
	start, existing := len(s.journal), len(s.values)
	code()
	for _, old := range s.journal[start:] {
		if old.slot < existing {
			changes = append(changes, assignment{old.slot, s.values[old.slot]})
		}
	}
	for _, old := range slices.Backward(s.journal[start:]) {
		if old.slot < existing {
			s.values[old.slot] = old.value
		}
	}
	s.journal = s.journal[:start]
	slices.SortFunc(changes, func(a, b assignment) int { return a.slot - b.slot })
	changes = slices.CompactFunc(changes, func(a, b assignment) bool { return a.slot == b.slot })
	return slices.DeleteFunc(changes, func(a assignment) bool { return isSame(a.value, s.values[a.slot]) })
}

type owner struct {
	variable *tree.Variable // nil for a temporary
	array    ir.Array       // if it is in memory
}

// A variable with more components than this lives in memory. The limit is lower for one with a dynamic index,
// since outside memory each access to that costs a Select for each component.
const mostComponents, mostIndexedComponents = 256, 32

// memoryCost is the steps that a word of memory counts as.
const memoryCost = 2

func inMemory(v *tree.Variable) bool {
	n := v.StoredType().Components
	return n > mostComponents || v.Dynamic && n > mostIndexedComponents
}

func (s *slots) push(o owner, value operation.Value) (slot int) {
	s.values, s.owners = append(s.values, value), append(s.owners, o)
	return len(s.values) - 1
}

// release ends all but the first n variables.
func (s *slots) release(n int) { s.values, s.owners = s.values[:n], s.owners[:n] }

// temporary returns a new slot that holds zero.
func (l *lowerer) temporary(components int) (slot int) {
	l.spend(components / wordsInStep)
	return l.push(owner{}, operation.Zero(l.b, components))
}

// declare starts a variable's life. Without a value it holds zero, so that no result depends on chance.
func (l *lowerer) declare(v *tree.Variable, value operation.Value) {
	components := v.StoredType().Components
	if !inMemory(v) {
		if value == nil {
			value = operation.Zero(l.b, components)
		}
		l.spend(len(value) / wordsInStep)
		l.slotOf[v] = l.push(owner{variable: v}, value)
		return
	}
	l.reserve(memoryCost * components)
	array := l.b.NewArray(components)
	l.slotOf[v] = l.push(owner{v, array}, nil)
	if value == nil {
		array.Clear()
	}
	for i, word := range value {
		array.Set(l.b.Int(int32(i)), word.Bits(), l.b.Bool(true))
	}
}

// word and setWord access a slot that holds one int or bool.
func (l *lowerer) word(slot int) ir.Int       { return l.values[slot][0].Bits() }
func (l *lowerer) setWord(slot int, x ir.Int) { l.set(slot, operation.Value{x.AsFloat()}) }
