package ir

// A Mask is a boolean in each lane.
type Mask struct{ value }

// Bool returns a constant.
func (b *Builder) Bool(k bool) Mask {
	return Mask{b.emit(Inst{Op: OpMaskConst, Imm: int32(truth(k))})}
}

// Const returns m's value, if it is known while building.
func (m Mask) Const() (holds, known bool) {
	k, ok := m.b.constant(m.ref)
	return k != 0, ok
}

// And returns m && n.
func (m Mask) And(n Mask) Mask {
	if inner, ok := n.negated(); ok {
		return m.AndNot(inner)
	} else if inner, ok := m.negated(); ok {
		return n.AndNot(inner)
	}
	return Mask{m.binary(OpMaskAnd, n.value)}
}

// Or returns m || n.
func (m Mask) Or(n Mask) Mask { return Mask{m.binary(OpMaskOr, n.value)} }

// Xor returns m != n.
func (m Mask) Xor(n Mask) Mask { return Mask{m.binary(OpMaskXor, n.value)} }

// AndNot returns m && !n.
func (m Mask) AndNot(n Mask) Mask { return Mask{m.binary(OpMaskAndNot, n.value)} }

// Not returns !m.
func (m Mask) Not() Mask { return m.Xor(m.b.Bool(true)) }

// negated returns the mask that m is the opposite of, if it was made by Not.
func (m Mask) negated() (Mask, bool) {
	in := m.b.insts[m.must()]
	return Mask{value{m.b, in.A}}, in.Op == OpMaskXor && m.b.is(in.B, -1)
}

// Any is the condition that m holds in some lane.
func (m Mask) Any() Cond {
	if m.b.is(m.ref, -1) {
		return m.b.Scalar(1).Ne(m.b.Scalar(0))
	}
	return Scalar{m.unary(OpMaskBits)}.Ne(m.b.Scalar(0))
}

// None is the condition that m holds in no lane.
func (m Mask) None() Cond { return m.Any().Not() }

// Count returns the number of lanes where m holds.
func (m Mask) Count() Scalar { return Scalar{m.unary(OpCount)} }

// ToInt returns 1 where m holds, and 0 elsewhere.
func (m Mask) ToInt() Int { return Select(m, m.b.Int(1), m.b.Int(0)) }

// AnyInQuad returns whether m holds in any lane of the quad.
func (m Mask) AnyInQuad() Mask {
	x := m.ToInt()
	x = x.Or(x.AsFloat().SwapX().Bits())
	return x.Or(x.AsFloat().SwapY().Bits()).Gt(m.b.Int(0))
}

// Vector is any value that has lanes.
type Vector interface{ Float | Int | Pair | Mask }

// Select returns x where m holds, and y elsewhere.
func Select[T Vector](m Mask, x, y T) T {
	if inner, ok := m.negated(); ok {
		m, x, y = inner, y, x
	}
	if m.b.insts[Int(x).must()].Class() == MaskClass {
		return T(m.And(Mask(x)).Or(Mask(y).AndNot(m)))
	}
	return T(Int{m.ternary(OpSelect, Int(x).value, Int(y).value)})
}
