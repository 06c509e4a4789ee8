package ir

// A Builder writes one Program.
type Builder struct {
	name   string
	insts  []Inst
	home   []*block           // the block that each instruction lies in
	open   []*block           // the blocks around the point of writing, outermost first
	known  instSet            // the pure instructions, for common subexpression elimination
	latest map[Ref]assignment // of each variable
	locals int                // bytes of scratch memory reserved so far
}

// A block is the body of the program, of a loop, or of one side of a branch.
type block struct {
	refs   []Ref
	depth  int
	loop   bool
	closed bool // its values are out of scope
}

type value struct {
	b   *Builder
	ref Ref
}

// Builder returns the builder that the value belongs to.
func (v value) Builder() *Builder { return v.b }

// Valid reports whether this is a value at all, rather than the zero Float, Int, Pair, Mask or Scalar.
func (v value) Valid() bool { return v.ref != 0 }

// NewBuilder starts a program. The name appears in profiles.
func NewBuilder(name string) *Builder {
	root := &block{}
	return &Builder{
		name:   name,
		insts:  make([]Inst, 1, 256),
		home:   append(make([]*block, 0, 256), root),
		open:   []*block{root},
		known:  instSet{slots: make([]Ref, 1024)},
		latest: map[Ref]assignment{},
	}
}

// Len returns the number of instructions written so far, so that a compiler can bound its output.
func (b *Builder) Len() int { return len(b.insts) }

func (v value) unary(op Op) value           { return v.b.emit(Inst{Op: op, A: v.ref}) }
func (v value) binary(op Op, w value) value { return v.b.emit(Inst{Op: op, A: v.ref, B: w.must()}) }
func (v value) withImm(op Op, imm int) value {
	return v.b.emit(Inst{Op: op, A: v.ref, Imm: int32(imm)})
}

func (v value) ternary(op Op, w, x value) value {
	return v.b.emit(Inst{Op: op, A: v.ref, B: w.must(), C: x.must()})
}

// must returns the value's Ref, and panics if it is the zero value.
func (v value) must() Ref {
	if v.ref == 0 {
		panic("ir: an operand was never given a value")
	}
	return v.ref
}

// emit adds an instruction, unless its result is already known.
func (b *Builder) emit(in Inst) value {
	depth := b.operandDepth(in)
	if in.Op.is(pinned) {
		return value{b, b.appendTo(in, b.current())}
	}
	if in.Op.Commutative() && b.shouldSwap(in.A, in.B) {
		in.A, in.B = in.B, in.A
	}
	if ref := b.simplify(in); ref != 0 {
		return value{b, ref}
	}
	ref := b.known.find(in, b.insts)
	if *ref == 0 || b.home[*ref].closed {
		*ref = b.appendTo(in, b.hoist(in, depth))
	}
	return value{b, *ref}
}

// shouldSwap orders commutative operands: a constant comes last, and otherwise the older comes first.
func (b *Builder) shouldSwap(x, y Ref) bool {
	if cx, cy := b.insts[x].Op.IsConst(), b.insts[y].Op.IsConst(); cx != cy {
		return cx
	}
	return x > y
}

// operandDepth returns the depth of the innermost block that defines an operand.
func (b *Builder) operandDepth(in Inst) (depth int) {
	for _, r := range in.Operands() {
		if b.home[r].closed {
			panic("ir: " + in.Op.String() + " uses a value outside the branch or loop that defines it")
		}
		depth = max(depth, b.home[r].depth)
	}
	return depth
}

// hoist chooses the block for a pure instruction: just outside the outermost loop that changes none of
// its operands. Without such a loop it stays put, so that a branch which is not taken costs nothing.
func (b *Builder) hoist(in Inst, depth int) *block {
	if in.Op.IsConst() || in.Op == OpArgs {
		return b.open[0]
	}
	for i := depth + 1; i < len(b.open); i++ {
		if b.open[i].loop {
			return b.open[i-1]
		}
	}
	return b.current()
}

func (b *Builder) current() *block { return b.open[len(b.open)-1] }

// appendTo adds an instruction to the end of a block.
func (b *Builder) appendTo(in Inst, at *block) Ref {
	ref := Ref(len(b.insts))
	b.insts = append(b.insts, in)
	b.home = append(b.home, at)
	at.refs = append(at.refs, ref)
	return ref
}

// reserve returns the offset of some bytes of scratch memory.
func (b *Builder) reserve(size int) int32 {
	b.locals += size
	return int32(b.locals - size)
}

// Finish returns the program, without the instructions that nothing needs.
func (b *Builder) Finish() *Program {
	live := b.liveness()
	p := &Program{Name: b.name, Insts: make([]Inst, 1, len(b.insts)), Locals: b.locals}
	renamed := make([]Ref, len(b.insts))
	for _, ref := range b.open[0].refs {
		if in := b.insts[ref]; live[ref] {
			in.A, in.B, in.C = renamed[in.A], renamed[in.B], renamed[in.C]
			renamed[ref] = Ref(len(p.Insts))
			p.Insts = append(p.Insts, in)
		}
	}
	return p
}

// liveness marks the instructions that have an effect, and all that they depend on.
// An assignment counts only if its variable, or its field of a queue or table, is read.
func (b *Builder) liveness() []bool {
	live := make([]bool, len(b.insts))
	assignments, saves := map[Ref][]Ref{}, map[int32]Ref{}
	var work []Ref
	for i, in := range b.insts {
		if in.Op == OpSet {
			assignments[in.A] = append(assignments[in.A], Ref(i))
		} else if in.Op == OpSave {
			saves[in.Imm] = Ref(i)
		} else if in.Op.is(effect) {
			work = append(work, Ref(i))
		}
	}
	for len(work) > 0 {
		ref := work[len(work)-1]
		work = work[:len(work)-1]
		if live[ref] || ref == 0 {
			continue
		}
		live[ref] = true
		in := b.insts[ref]
		work = append(work, in.A, in.B, in.C)
		switch in.Op {
		case OpVar:
			work = append(work, assignments[ref]...)
		case OpRestore, OpCell, OpCells, OpCellScalar:
			work = append(work, saves[in.Imm])
		}
	}
	return live
}

// Needs returns a function that reports whether the program written so far depends on a value.
func (b *Builder) Needs() func(Float) bool {
	live := b.liveness()
	return func(x Float) bool { return live[x.ref] }
}
