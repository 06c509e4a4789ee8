package ir

// If runs then when c holds. A value made inside can leave only through a Var.
func (b *Builder) If(c Cond, then func()) { b.IfElse(c, then, nil) }

// IfElse runs the first function when c holds, and the second when it does not.
func (b *Builder) IfElse(c Cond, then, otherwise func()) {
	if holds, known := b.decide(c); known {
		if holds {
			then()
		} else if otherwise != nil {
			otherwise()
		}
		return
	}
	// Both sides are written before the branch itself, so that what they hoist comes before it.
	first, second := b.nest(false, then), []Ref(nil)
	if otherwise != nil {
		second = b.nest(false, otherwise)
	}
	b.enclose(c.inst(OpIf), first)
	if len(second) > 0 {
		b.enclose(Inst{Op: OpElse}, second)
	}
	b.emit(Inst{Op: OpEndIf})
}

// Loop repeats body until a BreakIf in it leaves.
func (b *Builder) Loop(body func()) { b.loop(0, body) }

// HotLoop is Loop for a short body that runs many times. A back end may prepare more for it.
func (b *Builder) HotLoop(body func()) { b.loop(Hot, body) }

// Repeat runs body, which has no BreakIf of its own, until the mask that it returns holds nowhere. In a
// drain, all items may do one iteration before any does the next.
func (b *Builder) Repeat(body func() (again Mask)) {
	b.loop(repeating, func() { b.BreakIf(body().None()) })
}

// The Imm of a loop.
const (
	Hot       = 1 + iota // a HotLoop, or a stage's loop
	repeating            // a Repeat
)

func (b *Builder) loop(imm int32, body func()) {
	b.enclose(Inst{Op: OpLoop, Imm: imm}, b.nest(true, body))
	b.emit(Inst{Op: OpEndLoop})
}

// BreakIf leaves the innermost loop when c holds.
func (b *Builder) BreakIf(c Cond) {
	if holds, known := b.decide(c); holds || !known {
		b.emit(c.inst(OpBreakIf))
	}
}

// For runs body for i = from, from+step, … while i < to. The range must not be empty.
func (b *Builder) For(from, to, step Scalar, body func(i Scalar)) {
	counter := NewVar(from)
	b.Loop(func() {
		i := counter.Get()
		body(i)
		counter.Set(i.Add(step))
		b.BreakIf(counter.reload().Ge(to))
	})
}

// ForDistinct runs body once for each distinct value that x has where m holds, with the lanes that
// have it. It turns a choice made by each lane, such as a mipmap level, into a scalar.
// Where m holds nowhere, body runs once, with some lane's value and an empty mask.
func (b *Builder) ForDistinct(x Int, m Mask, body func(value Scalar, lanes Mask)) {
	pending := NewVar(m)
	b.Loop(func() {
		rest := pending.Get()
		value := x.First(rest)
		lanes := x.Eq(value.Broadcast()).And(rest)
		body(value, lanes)
		pending.Set(rest.AndNot(lanes))
		b.BreakIf(pending.reload().None())
	})
}

func (c Cond) inst(op Op) Inst {
	return Inst{Op: op, A: c.x.must(), B: c.y.must(), Imm: int32(c.relation)}
}

func (b *Builder) decide(c Cond) (holds, known bool) {
	x, knownX := b.constant(c.x.ref)
	y, knownY := b.constant(c.y.ref)
	return c.relation.holds(int(x), int(y)), knownX && knownY
}

// nest writes body into a block of its own, and returns that block's instructions.
func (b *Builder) nest(loop bool, body func()) []Ref {
	inner := &block{depth: len(b.open), loop: loop}
	b.open = append(b.open, inner)
	body()
	b.open = b.open[:inner.depth]
	inner.closed = true
	return inner.refs
}

func (b *Builder) enclose(head Inst, body []Ref) {
	b.emit(head)
	b.current().refs = append(b.current().refs, body...)
}
