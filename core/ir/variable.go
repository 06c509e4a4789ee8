package ir

// A Var is a variable: the way for a value to leave a branch, or to reach a loop's next iteration.
// Set changes every lane; to change some, Select between the new value and the old.
type Var[T Vector | Scalar] struct{ slot value }

// An assignment is what a variable is known to hold, and the block in which that became known.
type assignment struct {
	value Ref
	in    *block
}

// NewVar declares a variable.
func NewVar[T Vector | Scalar](initial T) Var[T] {
	x := Int(initial)
	v := Var[T]{x.b.emit(Inst{Op: OpVar, Size: uint8(x.b.insts[x.must()].Class())})}
	v.Set(initial)
	return v
}

// Set assigns to the variable.
func (v Var[T]) Set(x T) {
	b := v.slot.b
	v.slot.binary(OpSet, Int(x).value)
	b.latest[v.slot.ref] = assignment{Int(x).ref, b.current()}
}

// Get returns what the variable holds now.
func (v Var[T]) Get() T {
	b := v.slot.b
	last := b.latest[v.slot.ref]
	if last.in.closed {
		return v.reload()
	}
	for _, inner := range b.open[last.in.depth+1:] {
		if inner.loop { // the rest of the loop may yet assign to it
			return v.reload()
		}
	}
	return T(Int{value{b, last.value}})
}

// reload reads the variable itself rather than the value last put there, which lets a back end compute
// that value straight into the variable's register.
func (v Var[T]) reload() T {
	b := v.slot.b
	x := b.emit(Inst{Op: OpGet, A: v.slot.ref, Size: b.insts[v.slot.ref].Size})
	b.latest[v.slot.ref] = assignment{x.ref, b.current()}
	return T(Int{x})
}
