package ir

const (
	floatOne = 0x3f800000
	signBit  = -1 << 31
)

// identities gives the constant B with which an operation returns A.
// Floats are treated as numbers here and in absorbers: the sign of zero and NaN·0 are not kept.
var identities = byOp(map[Op]int32{
	OpFAdd: 0, OpFSub: 0, OpFMul: floatOne, OpFDiv: floatOne,
	OpAdd: 0, OpSub: 0, OpMul: 1, OpAnd: -1, OpOr: 0, OpXor: 0, OpAndNot: 0,
	OpAdd16: 0, OpSub16: 0, OpAddSat16: 0, OpSubSat16: 0,
	OpMaskAnd: -1, OpMaskOr: 0, OpMaskXor: 0, OpMaskAndNot: 0,
	OpScalarAdd: 0, OpScalarSub: 0, OpScalarMul: 1,
})

// absorbers gives the constant B with which an operation returns B.
var absorbers = byOp(map[Op]int32{
	OpFMul: 0, OpMul: 0, OpAnd: 0, OpOr: -1, OpMul16: 0, OpMulHigh16: 0, OpAddSat16: -1,
	OpMaskAnd: 0, OpMaskOr: -1, OpScalarMul: 0,
})

type specialValue struct {
	exists bool
	value  int32
}

func byOp(values map[Op]int32) (table [opCount]specialValue) {
	for op, value := range values {
		table[op] = specialValue{true, value}
	}
	return table
}

// simplify returns a cheaper equivalent of a pure instruction, or zero.
func (b *Builder) simplify(in Inst) Ref {
	if in.Op.is(lanewise) && b.allConst(in) {
		return b.fold(in)
	}
	if k, ok := b.constant(in.B); ok {
		if identities[in.Op] == (specialValue{true, k}) {
			return in.A
		}
		if absorbers[in.Op] == (specialValue{true, k}) {
			return in.B
		}
	}
	return b.rewrite(in)
}

func (b *Builder) rewrite(in Inst) Ref {
	x, y, z := value{b, in.A}, value{b, in.B}, value{b, in.C}
	first := b.insts[in.A]
	switch in.Op {
	case OpShl, OpShr, OpSar, OpShr16, OpScalarShl, OpScalarSar:
		if in.Imm == 0 {
			return in.A
		}
	case OpShuffle:
		return b.rewriteShuffle(in, first)
	case OpXor, OpMaskXor:
		if first.Op == in.Op && first.B == in.B {
			return first.A
		}
	case OpAnd, OpOr, OpMaskAnd, OpMaskOr:
		if in.A == in.B || in.Op == OpAnd && first.Op == OpShl && b.is(in.B, -1<<first.Imm) {
			return in.A
		}
	case OpMaskAndNot:
		if b.is(in.A, 0) || b.is(in.B, -1) {
			return b.Bool(false).ref
		}
	case OpFMulAdd:
		if b.is(in.B, 0) || b.is(in.B, floatOne) || b.is(in.C, 0) {
			return x.binary(OpFMul, y).binary(OpFAdd, z).ref
		}
	case OpFDiv: // a power of two has an exact reciprocal
		if k, ok := b.constant(in.B); ok && k&(1<<23-1) == 0 && 0 < k && k < 2*floatOne {
			return x.binary(OpFMul, b.Int(2*floatOne-k).value).ref
		}
	case OpFNegMulAdd:
		if b.is(in.B, 0) {
			return in.C
		}
	case OpSelect:
		return b.rewriteSelect(Mask{x}, Int{y}, Int{z})
	case OpSwapX, OpSwapY:
		if first.Op == OpConst || first.Op == OpUniform || first.Op == OpCell {
			return in.A
		}
	case OpFirst:
		if first.Op == OpConst {
			return b.Scalar(int(first.Imm)).ref
		}
	case OpBroadcast:
		if first.Op == OpScalarConst {
			return b.Int(first.Imm).ref
		}
	case OpMaskBits, OpCount:
		if b.is(in.A, 0) {
			return b.Scalar(0).ref
		}
	}
	return 0
}

func (b *Builder) rewriteSelect(m Mask, x, y Int) Ref {
	// parts returns a value's operands, which are all invalid unless it is a selection.
	parts := func(v Int) (m Mask, x, y Int) {
		if in := b.insts[v.ref]; in.Op == OpSelect {
			return Mask{value{b, in.A}}, Int{value{b, in.B}}, Int{value{b, in.C}}
		}
		return m, x, y
	}
	xm, xThen, xElse := parts(x)
	ym, _, yElse := parts(y)
	switch {
	case b.is(m.ref, -1) || x == y:
		return x.ref
	case b.is(m.ref, 0):
		return y.ref
	case xm == m:
		return Select(m, xThen, y).ref
	case ym == m:
		return Select(m, x, yElse).ref
	case xElse == y: // nested branches, whose variables can all share the one new mask
		return Select(m.And(xm), xThen, y).ref
	case xThen == y:
		return Select(m.AndNot(xm), xElse, y).ref
	}
	return 0
}

func (b *Builder) rewriteShuffle(in, first Inst) Ref {
	switch {
	case in.Imm == 0x03020100:
		return in.A
	case uint32(in.Imm) == 0x80808080:
		return b.Int(0).ref
	case first.Op != OpShuffle:
		return 0
	}
	// Shuffling the inner pattern gives the combined one, with the top bit flipped so that zero means ZeroByte.
	const flip = 0x80808080
	pattern := shuffle(uint32(first.Imm)^flip, uint32(in.Imm)) ^ flip
	return b.emit(Inst{Op: OpShuffle, A: first.A, Imm: int32(pattern)}).ref
}

// fold runs an instruction whose operands are constant.
func (b *Builder) fold(in Inst) Ref {
	x, y, z := b.insts[in.A].Imm, b.insts[in.B].Imm, b.insts[in.C].Imm
	if in.Class() == ScalarClass {
		if result := scalarResult(in, int(x), int(y)); result == int(int32(result)) {
			return b.Scalar(result).ref
		}
		return 0
	}
	var result vector
	u, v, w := splat(uint32(x)), splat(uint32(y)), splat(uint32(z))
	result.compute(in, &u, &v, &w)
	if in.Class() == MaskClass {
		return b.Bool(result[0] != 0).ref
	}
	return b.Uint(result[0]).ref
}

func (b *Builder) allConst(in Inst) bool {
	for _, r := range in.Operands() {
		if r != 0 && !b.insts[r].Op.IsConst() {
			return false
		}
	}
	return true
}

func (b *Builder) constant(r Ref) (int32, bool) { return b.insts[r].Imm, b.insts[r].Op.IsConst() }

func (b *Builder) is(r Ref, k int32) bool {
	c, ok := b.constant(r)
	return ok && c == k
}
