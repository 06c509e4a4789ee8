package jit

import "glint/core/ir"

// The AVX2 back end has 8 lanes, so each row is one 128-bit half of a register. A mask is a vector of
// which only the sign bits count. RSI points to scratch memory: the program's locals, two staging
// slots, the kernel's argument, and a slot for each value that has no register.
const (
	avx2Lanes     = 8
	slotSize      = 4 * avx2Lanes
	reservedSlots = 3

	temp0 int8 = 14 // with RAX, RCX, RDX and RDI, free for use within one IR instruction
	temp1 int8 = 15
)

var (
	scalarRegs = []int8{rbx, r8, r9, r10, r11, r12, r13, r14, r15}
	vectorRegs = []int8{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}
)

// avx2 holds the state of one program's translation.
type avx2 struct {
	assembler
	*allocation
	locals   int32
	branches []jump
	loops    []loop
}

func assembleAVX2(p *ir.Program) machineCode {
	p = preload(p.WithLanes(avx2Lanes))
	g := &avx2{
		assembler:  assembler{code: make([]byte, 0, 8*len(p.Insts)), constants: map[[32]byte]int32{}},
		allocation: allocate(p, scalarRegs, vectorRegs),
		locals:     int32(p.Locals),
	}
	g.moveScalar(g.args(), register(rdi))
	for i, in := range p.Insts[1:] {
		g.translate(in, ir.Ref(i+1))
	}
	bytes, entry := g.finish()
	return machineCode{bytes, entry, int(g.slot(g.slots).disp)}
}

func (g *avx2) translate(in ir.Inst, at ir.Ref) {
	switch {
	case in.Op.IsConst() || in.Op == ir.OpVar:
	case in.Op == ir.OpGet, in.Op == ir.OpCopy:
		g.copyValue(at, in.A)
	case in.Op == ir.OpSet:
		g.copyValue(in.A, in.B)
	case in.Op >= ir.OpIf:
		g.control(in, at)
	case in.Class() == ir.NoResult:
		g.store(in)
	case in.Class() == ir.ScalarClass:
		d := g.resultReg(at, rax)
		g.scalar(in, d)
		g.moveScalar(g.place(at), register(d))
	default:
		d := g.resultReg(at, temp0)
		g.vector(in, d)
		g.moveVector(g.place(at), register(d))
	}
}

func (g *avx2) slot(n int32) operand {
	return address(rsi, g.locals+(reservedSlots+n)*slotSize)
}

func (g *avx2) args() operand { return g.slot(-1) }

// place returns where a value lives. A scalar constant lives nowhere: see scalarOperand.
func (g *avx2) place(r ir.Ref) operand {
	if in := g.insts[g.intervals[r].owner]; in.Op.IsConst() {
		return g.constant(func(int) uint32 { return uint32(in.Imm) })
	}
	if home := g.home(r); home.reg == noReg {
		return g.slot(home.slot)
	}
	return register(g.home(r).reg)
}

func (g *avx2) inRegister(r ir.Ref) bool { return g.home(r).reg != noReg }

// resultReg returns the register in which to compute a value. It may also hold one of the operands.
func (g *avx2) resultReg(r ir.Ref, temp int8) int8 {
	if g.inRegister(r) {
		return g.home(r).reg
	}
	return temp
}

// vectorReg returns a register that holds a value, loading temp if it has none.
func (g *avx2) vectorReg(r ir.Ref, temp int8) int8 {
	reg := g.resultReg(r, temp)
	g.moveVector(register(reg), g.place(r))
	return reg
}

func (g *avx2) moveVector(to, from operand) {
	switch {
	case to == from:
	case to.kind == inRegister:
		g.vex(vmovups, ymm, to.reg, 0, from)
	default:
		g.vex(vmovupsStore, ymm, from.reg, 0, to)
	}
}

func (g *avx2) copyValue(to, from ir.Ref) {
	switch {
	case g.home(to) == g.home(from):
	case g.insts[to].Class() == ir.ScalarClass:
		g.moveScalar(g.place(to), register(g.scalarReg(from, g.resultReg(to, rax))))
	default:
		g.moveVector(g.place(to), register(g.vectorReg(from, g.resultReg(to, temp0))))
	}
}

// A form says how an IR operation maps onto one instruction.
type form struct {
	op      opcode
	shape   shape
	imm     []byte
	swapped bool // the instruction takes B first
}

type shape uint8

const (
	special shape = iota
	unary
	twoOperands
	shiftByConstant // imm is the instruction's reg field
)

var forms = map[ir.Op]form{
	ir.OpFAdd:       {op: vaddps, shape: twoOperands},
	ir.OpFSub:       {op: vsubps, shape: twoOperands},
	ir.OpFMul:       {op: vmulps, shape: twoOperands},
	ir.OpFDiv:       {op: vdivps, shape: twoOperands},
	ir.OpFMin:       {op: vminps, shape: twoOperands},
	ir.OpFMax:       {op: vmaxps, shape: twoOperands},
	ir.OpSqrt:       {op: vsqrtps, shape: unary},
	ir.OpFloor:      {op: vroundps, shape: unary, imm: []byte{9}},
	ir.OpRound:      {op: vroundps, shape: unary, imm: []byte{8}},
	ir.OpTruncToInt: {op: vcvttps2dq, shape: unary},
	ir.OpRoundToInt: {op: vcvtps2dq, shape: unary},
	ir.OpToFloat:    {op: vcvtdq2ps, shape: unary},
	ir.OpFEqual:     {op: vcmpps, shape: twoOperands, imm: []byte{0x00}},
	ir.OpFLess:      {op: vcmpps, shape: twoOperands, imm: []byte{0x11}},
	ir.OpFLessEqual: {op: vcmpps, shape: twoOperands, imm: []byte{0x12}},

	ir.OpAdd:         {op: vpaddd, shape: twoOperands},
	ir.OpSub:         {op: vpsubd, shape: twoOperands},
	ir.OpMul:         {op: vpmulld, shape: twoOperands},
	ir.OpAnd:         {op: vpand, shape: twoOperands},
	ir.OpOr:          {op: vpor, shape: twoOperands},
	ir.OpXor:         {op: vpxor, shape: twoOperands},
	ir.OpAndNot:      {op: vpandn, shape: twoOperands, swapped: true},
	ir.OpMin:         {op: vpminsd, shape: twoOperands},
	ir.OpMax:         {op: vpmaxsd, shape: twoOperands},
	ir.OpMinUnsigned: {op: vpminud, shape: twoOperands},
	ir.OpShl:         {op: vpshiftd, shape: shiftByConstant, imm: []byte{6}},
	ir.OpShr:         {op: vpshiftd, shape: shiftByConstant, imm: []byte{2}},
	ir.OpSar:         {op: vpshiftd, shape: shiftByConstant, imm: []byte{4}},
	ir.OpShlBy:       {op: vpsllvd, shape: twoOperands},
	ir.OpShrBy:       {op: vpsrlvd, shape: twoOperands},
	ir.OpSarBy:       {op: vpsravd, shape: twoOperands},
	ir.OpEqual:       {op: vpcmpeqd, shape: twoOperands},
	ir.OpLess:        {op: vpcmpgtd, shape: twoOperands, swapped: true},

	ir.OpAdd16:      {op: vpaddw, shape: twoOperands},
	ir.OpSub16:      {op: vpsubw, shape: twoOperands},
	ir.OpAddSat16:   {op: vpaddusw, shape: twoOperands},
	ir.OpSubSat16:   {op: vpsubusw, shape: twoOperands},
	ir.OpMul16:      {op: vpmullw, shape: twoOperands},
	ir.OpMulHigh16:  {op: vpmulhuw, shape: twoOperands},
	ir.OpMulRound16: {op: vpmulhrsw, shape: twoOperands},
	ir.OpMin16:      {op: vpminuw, shape: twoOperands},
	ir.OpMax16:      {op: vpmaxuw, shape: twoOperands},
	ir.OpShr16:      {op: vpshiftw, shape: shiftByConstant, imm: []byte{2}},

	ir.OpMaskAnd:    {op: vpand, shape: twoOperands},
	ir.OpMaskOr:     {op: vpor, shape: twoOperands},
	ir.OpMaskXor:    {op: vpxor, shape: twoOperands},
	ir.OpMaskAndNot: {op: vpandn, shape: twoOperands, swapped: true},

	ir.OpSwapX: {op: vpshufd, shape: unary, imm: []byte{0xb1}},
	ir.OpEvens: {op: vshufps, shape: twoOperands, imm: []byte{0x88}},
	ir.OpOdds:  {op: vshufps, shape: twoOperands, imm: []byte{0xdd}},
}

// vector computes a vector or mask into register d.
func (g *avx2) vector(in ir.Inst, d int8) {
	switch f := forms[in.Op]; f.shape {
	case unary:
		g.vex(f.op, ymm, d, 0, g.place(in.A), f.imm...)
	case twoOperands:
		if f.swapped || in.Op.Commutative() && !g.inRegister(in.A) {
			in.A, in.B = in.B, in.A
		}
		g.vex(f.op, ymm, d, g.vectorReg(in.A, temp0), g.place(in.B), f.imm...)
	case shiftByConstant:
		g.vex(f.op, ymm, int8(f.imm[0]), d, register(g.vectorReg(in.A, temp0)), byte(in.Imm))
	default:
		g.specialVector(in, d)
	}
}

func (g *avx2) specialVector(in ir.Inst, d int8) {
	switch in.Op {
	case ir.OpLane:
		g.moveVector(register(d), g.constant(func(i int) uint32 { return uint32(i) }))
	case ir.OpColumn:
		g.moveVector(register(d), g.constant(func(i int) uint32 { return uint32(i % 4) }))
	case ir.OpRow:
		g.moveVector(register(d), g.constant(func(i int) uint32 { return uint32(i / 4) }))
	case ir.OpBroadcast:
		from := g.place(in.A)
		if from.kind == inRegister {
			g.vex(vmovd, xmm, d, 0, from)
			from = register(d)
		}
		g.vex(vpbroadcastd, ymm, d, 0, from)
	case ir.OpFMulAdd:
		g.fused(in, d, vfmadd213ps, vfmadd231ps)
	case ir.OpFNegMulAdd:
		g.fused(in, d, vfnmadd213ps, vfnmadd231ps)
	case ir.OpShuffle:
		pattern := g.constant(func(i int) uint32 { return uint32(in.Imm) + uint32(i%4)*0x04040404 })
		g.vex(vpshufb, ymm, d, g.vectorReg(in.A, temp0), pattern)
	case ir.OpNegative:
		g.moveVector(register(d), g.place(in.A))
	case ir.OpSelect:
		mask := g.vectorReg(in.A, temp1)
		g.vex(vblendvps, ymm, d, g.vectorReg(in.C, temp0), g.place(in.B), byte(mask)<<4)
	case ir.OpSwapY:
		x := g.vectorReg(in.A, temp0)
		g.vex(vperm2i128, ymm, d, x, register(x), 1)
	default:
		g.load(in, d)
	}
}

// fused emits A·B + C, whose instructions overwrite either a factor or the addend.
func (g *avx2) fused(in ir.Inst, d int8, overFactor, overAddend opcode) {
	if g.place(in.B).is(d) || !g.inRegister(in.A) {
		in.A, in.B = in.B, in.A
	}
	if g.place(in.A).is(d) {
		g.vex(overFactor, ymm, d, g.vectorReg(in.B, temp1), g.place(in.C))
		return
	}
	g.moveVector(register(d), g.place(in.C))
	g.vex(overAddend, ymm, d, g.vectorReg(in.A, temp1), g.place(in.B))
}
