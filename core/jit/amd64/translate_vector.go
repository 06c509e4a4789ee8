package amd64

import "glint/core/ir"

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

var forms = [256]form{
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

	ir.OpSwapX:   {op: vpshufd, shape: unary, imm: []byte{0xb1}},
	ir.OpPermute: {op: vpermd, shape: twoOperands, swapped: true},
	ir.OpEvens:   {op: vshufps, shape: twoOperands, imm: []byte{0x88}},
	ir.OpOdds:    {op: vshufps, shape: twoOperands, imm: []byte{0xdd}},
}

// maskForms gives the instructions on mask registers, which all take B first.
var maskForms = [256]opcode{ir.OpMaskAnd: kandw, ir.OpMaskOr: korw, ir.OpMaskXor: kxorw, ir.OpMaskAndNot: kandnw}

// vector computes a vector or mask into register d.
func (g *translator) vector(in ir.Inst, d int8) {
	if op := maskForms[in.Op]; op != (opcode{}) && g.hasMaskRegisters() {
		g.vex(op, ymm, d, g.reg(in.B, tempMask0), register(g.reg(in.A, tempMask1)))
		return
	}
	switch f := forms[in.Op]; f.shape {
	case unary:
		g.vex(f.op, g.length, d, 0, g.location(in.A), f.imm...)
	case twoOperands:
		if f.swapped || in.Op.Commutative() && !g.inRegister(in.A) {
			in.A, in.B = in.B, in.A
		}
		g.vex(f.op, g.length, d, g.reg(in.A, temp0), g.location(in.B), f.imm...)
	case shiftByConstant:
		g.vex(f.op, g.length, int8(f.imm[0]), d, register(g.reg(in.A, temp0)), byte(in.Imm))
	default:
		g.specialVector(in, d)
	}
}

func (g *translator) specialVector(in ir.Inst, d int8) {
	columns := int(g.lanes / 2)
	switch in.Op {
	case ir.OpLane:
		g.moveVector(register(d), g.constant(func(i int) uint32 { return uint32(i) }))
	case ir.OpColumn:
		g.moveVector(register(d), g.constant(func(i int) uint32 { return uint32(i % columns) }))
	case ir.OpRow:
		g.moveVector(register(d), g.constant(func(i int) uint32 { return uint32(i / columns) }))
	case ir.OpBroadcast:
		from := g.location(in.A)
		if from.kind == inRegister {
			g.vex(vmovd, xmm, temp0, 0, from)
			from = register(temp0)
		}
		g.vex(vpbroadcastd, g.length, d, 0, from)
	case ir.OpFMulAdd:
		g.fused(in, d, vfmadd213ps, vfmadd231ps)
	case ir.OpFNegMulAdd:
		g.fused(in, d, vfnmadd213ps, vfnmadd231ps)
	case ir.OpShuffle:
		pattern := g.constant(func(i int) uint32 { return uint32(in.Imm) + uint32(i%4)*0x04040404 })
		g.vex(vpshufb, g.length, d, g.reg(in.A, temp0), pattern)
	case ir.OpPack16:
		g.vex(vpackusdw, g.length, d, g.reg(in.A, temp0), g.location(in.B))
		g.vex(vpshufb, g.length, d, d, g.constant(func(i int) uint32 { return 0x09080100 + uint32(i%4)*0x02020202 }))
	case ir.OpFromHalf:
		g.packHalves(d, in.A, uint32(in.Imm/16))
		g.vex(vcvtph2ps, g.length, d, 0, register(d))
	case ir.OpToHalf:
		g.vex(vcvtps2ph, g.length, g.reg(in.A, temp0), 0, register(temp0), 0) // 0 rounds to nearest
		g.vex(vpmovzxwd, g.length, d, 0, register(temp0))
	case ir.OpNegative:
		if g.hasMaskRegisters() {
			g.vex(vpmovd2m, zmm, d, 0, register(g.reg(in.A, temp0)))
		} else {
			g.moveVector(register(d), g.location(in.A))
		}
	case ir.OpSelect:
		otherwise := g.reg(in.C, temp0)
		if g.hasMaskRegisters() {
			g.evex(vpblendmd, zmm, g.reg(in.A, tempMask0), d, otherwise, g.location(in.B))
		} else {
			g.vex(vblendvps, ymm, d, otherwise, g.location(in.B), byte(g.reg(in.A, temp1))<<4)
		}
	case ir.OpSwapY:
		x := g.reg(in.A, temp0)
		if g.length == zmm {
			g.vex(vshufi32x4, zmm, d, x, register(x), 0x4e)
		} else {
			g.vex(vperm2i128, ymm, d, x, register(x), 1)
		}
	default:
		g.load(in, d)
	}
}

// packHalves moves half 0 or 1 of each of x's lanes together, at the start of d.
func (g *translator) packHalves(d int8, x ir.Ref, half uint32) {
	if g.length == zmm {
		g.moveVector(register(temp1), g.constant(func(i int) uint32 { return 0x00020000 + (uint32(4*i)+half)*0x00010001 }))
		g.vex(vpermw, zmm, d, temp1, g.location(x))
		return
	}
	g.vex(vpshufb, ymm, d, g.reg(x, temp0), g.constant(func(i int) uint32 { return 0x05040100 + (uint32(i%2*8)+2*half)*0x01010101 }))
	g.vex(vpermq, ymm, d, 0, register(d), 0b1000) // the first quarter, and then the third
}

// fused emits A·B + C, whose instructions overwrite either a factor or the addend.
func (g *translator) fused(in ir.Inst, d int8, overFactor, overAddend opcode) {
	if g.location(in.B).is(d) || !g.inRegister(in.A) {
		in.A, in.B = in.B, in.A
	}
	if g.location(in.A).is(d) {
		g.vex(overFactor, g.length, d, g.reg(in.B, temp1), g.location(in.C))
		return
	}
	g.moveVector(register(d), g.location(in.C))
	g.vex(overAddend, g.length, d, g.reg(in.A, temp1), g.location(in.B))
}
