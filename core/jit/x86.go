package jit

import "encoding/binary"

// General registers, by their number in an encoding. A vector register is just its number.
const (
	rax int8 = iota
	rcx
	rdx
	rbx
	rsp
	rbp
	rsi
	rdi
	r8
	r9
	r10
	r11
	r12
	r13
	r14
	r15
)

// An operand is what the ModRM byte's r/m field names: a register, or memory.
type operand struct {
	kind  operandKind
	reg   int8 // the register, or the base
	index int8 // or noReg
	scale uint8
	disp  int32
}

type operandKind uint8

const (
	inRegister operandKind = iota
	inMemory
	inPool // disp is an offset among the constants, which lie before the code
)

func register(r int8) operand               { return operand{kind: inRegister, reg: r, index: noReg} }
func address(base int8, disp int32) operand { return indexed(base, noReg, 0, disp) }

// indexed is base + index<<scale + disp.
func indexed(base, index int8, scale uint8, disp int32) operand {
	return operand{inMemory, base, index, scale, disp}
}

func (o operand) plus(disp int32) operand {
	o.disp += disp
	return o
}

func (o operand) is(r int8) bool { return o.kind == inRegister && o.reg == r }

// An opcode is an instruction's VEX encoding.
type opcode struct {
	prefix uint8 // 0, or 1 to 3 for 66, F3 and F2; and wide
	table  uint8 // 1 to 3 for 0F, 0F38 and 0F3A
	code   uint8
}

// wide is the bit VEX.W.
const wide = 0x80

// Vector lengths.
const (
	xmm uint8 = iota
	ymm
)

var (
	vaddps         = opcode{0, 1, 0x58}
	vblendvps      = opcode{1, 3, 0x4a}
	vcmpps         = opcode{0, 1, 0xc2}
	vcvtdq2ps      = opcode{0, 1, 0x5b}
	vcvtps2dq      = opcode{1, 1, 0x5b}
	vcvttps2dq     = opcode{2, 1, 0x5b}
	vdivps         = opcode{0, 1, 0x5e}
	vextracti128   = opcode{1, 3, 0x39}
	vfmadd213ps    = opcode{1, 2, 0xa8}
	vfmadd231ps    = opcode{1, 2, 0xb8}
	vfnmadd213ps   = opcode{1, 2, 0xac}
	vfnmadd231ps   = opcode{1, 2, 0xbc}
	vinserti128    = opcode{1, 3, 0x38}
	vmaxps         = opcode{0, 1, 0x5f}
	vminps         = opcode{0, 1, 0x5d}
	vmovd          = opcode{1, 1, 0x6e}
	vmovdStore     = opcode{1, 1, 0x7e}
	vmovmskps      = opcode{0, 1, 0x50}
	vmovq          = opcode{2, 1, 0x7e}
	vmovqStore     = opcode{1, 1, 0xd6}
	vmovqToGeneral = opcode{1 | wide, 1, 0x7e}
	vpextrq        = opcode{1 | wide, 3, 0x16}
	vpinsrq        = opcode{1 | wide, 3, 0x22}
	vmovups        = opcode{0, 1, 0x10}
	vmovupsStore   = opcode{0, 1, 0x11}
	vmulps         = opcode{0, 1, 0x59}
	vpaddd         = opcode{1, 1, 0xfe}
	vpaddusw       = opcode{1, 1, 0xdd}
	vpaddw         = opcode{1, 1, 0xfd}
	vpand          = opcode{1, 1, 0xdb}
	vpandn         = opcode{1, 1, 0xdf}
	vpbroadcastd   = opcode{1, 2, 0x58}
	vpcmpeqd       = opcode{1, 1, 0x76}
	vpcmpgtd       = opcode{1, 1, 0x66}
	vperm2i128     = opcode{1, 3, 0x46}
	vpextrb        = opcode{1, 3, 0x14}
	vpextrd        = opcode{1, 3, 0x16}
	vpextrw        = opcode{1, 3, 0x15}
	vpinsrb        = opcode{1, 3, 0x20}
	vpinsrd        = opcode{1, 3, 0x22}
	vpinsrw        = opcode{1, 1, 0xc4}
	vpmaxsd        = opcode{1, 2, 0x3d}
	vpmaxuw        = opcode{1, 2, 0x3e}
	vpminsd        = opcode{1, 2, 0x39}
	vpminud        = opcode{1, 2, 0x3b}
	vpminuw        = opcode{1, 2, 0x3a}
	vpmovzxbd      = opcode{1, 2, 0x31}
	vpmovzxwd      = opcode{1, 2, 0x33}
	vpmulhrsw      = opcode{1, 2, 0x0b}
	vpmulhuw       = opcode{1, 1, 0xe4}
	vpmulld        = opcode{1, 2, 0x40}
	vpmullw        = opcode{1, 1, 0xd5}
	vpor           = opcode{1, 1, 0xeb}
	vpshiftd       = opcode{1, 1, 0x72} // by a constant; the reg field says which way
	vpshiftw       = opcode{1, 1, 0x71}
	vpshufb        = opcode{1, 2, 0x00}
	vpshufd        = opcode{1, 1, 0x70}
	vpsllvd        = opcode{1, 2, 0x47}
	vpsravd        = opcode{1, 2, 0x46}
	vpsrlvd        = opcode{1, 2, 0x45}
	vpsubd         = opcode{1, 1, 0xfa}
	vpsubusw       = opcode{1, 1, 0xd9}
	vpsubw         = opcode{1, 1, 0xf9}
	vpxor          = opcode{1, 1, 0xef}
	vroundps       = opcode{1, 3, 0x08}
	vshufps        = opcode{0, 1, 0xc6}
	vsqrtps        = opcode{0, 1, 0x51}
	vsubps         = opcode{0, 1, 0x5c}
)

// A plainOpcode is an instruction on general registers.
type plainOpcode struct {
	prefix uint8
	wide   bool // 64 bits
	code   string
}

var (
	addq      = plainOpcode{0, true, "\x03"}
	andq      = plainOpcode{0, true, "\x23"}
	arithImm  = plainOpcode{0, true, "\x81"} // the reg field is the register form's code divided by 8
	cmpq      = plainOpcode{0, true, "\x3b"}
	imulq     = plainOpcode{0, true, "\x0f\xaf"}
	imulqImm  = plainOpcode{0, true, "\x69"}
	leaq      = plainOpcode{0, true, "\x8d"}
	movl      = plainOpcode{0, false, "\x8b"}
	movq      = plainOpcode{0, true, "\x8b"}
	movqImm   = plainOpcode{0, true, "\xc7"}
	movqStore = plainOpcode{0, true, "\x89"}
	movslq    = plainOpcode{0, true, "\x63"}
	orq       = plainOpcode{0, true, "\x0b"}
	popcntl   = plainOpcode{0xf3, false, "\x0f\xb8"}
	prefetch  = plainOpcode{0, false, "\x0f\x18"} // the reg field says to which cache
	shiftImm  = plainOpcode{0, true, "\xc1"}      // the reg field says which way
	subq      = plainOpcode{0, true, "\x2b"}
	tzcntl    = plainOpcode{0xf3, false, "\x0f\xbc"}
)

// An assembler collects x86-64 instructions and the constants that they read.
type assembler struct {
	code      []byte
	pool      []byte
	constants map[[32]byte]int32
	poolUses  []int // where code holds a distance to a constant
}

// vex emits a vector instruction. Its operands are in Intel's order; one that has no src passes 0.
func (a *assembler) vex(op opcode, length uint8, reg, src int8, rm operand, imm ...byte) {
	rxb := extensions(reg, rm)
	last := ^uint8(src)&15<<3 | length<<2 | op.prefix
	if op.table == 1 && rxb&3 == 0 && op.prefix&wide == 0 {
		a.code = append(a.code, 0xc5, ^rxb&4<<5|last, op.code)
	} else {
		a.code = append(a.code, 0xc4, ^rxb<<5|op.table, last, op.code)
	}
	a.modRM(reg, rm, imm)
}

func (a *assembler) plain(op plainOpcode, reg int8, rm operand, imm ...byte) {
	if op.prefix != 0 {
		a.code = append(a.code, op.prefix)
	}
	if rxb := extensions(reg, rm); op.wide {
		a.code = append(a.code, 0x48|rxb)
	} else if rxb != 0 {
		a.code = append(a.code, 0x40|rxb)
	}
	a.code = append(a.code, op.code...)
	a.modRM(reg, rm, imm)
}

func (a *assembler) plainImm(op plainOpcode, reg int8, rm operand, imm int32) {
	a.plain(op, reg, rm, byte(imm), byte(imm>>8), byte(imm>>16), byte(imm>>24))
}

// extensions returns the fourth bits of the register numbers: R, X and B.
func extensions(reg int8, rm operand) uint8 {
	return uint8(reg>>3<<2 | max(rm.index, 0)>>3<<1 | rm.reg>>3)
}

func (a *assembler) modRM(reg int8, rm operand, imm []byte) {
	field, base := byte(reg&7)<<3, byte(rm.reg&7)
	switch rm.kind {
	case inRegister:
		a.code = append(a.code, 0xc0|field|base)
	case inPool:
		a.code = append(a.code, field|5)
		a.poolUses = append(a.poolUses, len(a.code))
		a.int32(rm.disp - int32(len(a.code)+4+len(imm)))
	default:
		mod := byte(0x80)
		if rm.disp == 0 && base != byte(rbp) {
			mod = 0
		} else if rm.disp == int32(int8(rm.disp)) {
			mod = 0x40
		}
		switch {
		case rm.index != noReg:
			a.code = append(a.code, mod|field|4, rm.scale<<6|byte(rm.index&7)<<3|base)
		case base == byte(rsp):
			a.code = append(a.code, mod|field|4, 0x24)
		default:
			a.code = append(a.code, mod|field|base)
		}
		if mod == 0x40 {
			a.code = append(a.code, byte(rm.disp))
		} else if mod == 0x80 {
			a.int32(rm.disp)
		}
	}
	a.code = append(a.code, imm...)
}

func (a *assembler) int32(x int32) { a.code = binary.LittleEndian.AppendUint32(a.code, uint32(x)) }

// constant returns the place of a vector whose lanes f gives.
func (a *assembler) constant(f func(lane int) uint32) operand {
	var bytes [32]byte
	for i := range 8 {
		binary.LittleEndian.PutUint32(bytes[4*i:], f(i))
	}
	offset, found := a.constants[bytes]
	if !found {
		offset = int32(len(a.pool))
		a.constants[bytes] = offset
		a.pool = append(a.pool, bytes[:]...)
	}
	return operand{kind: inPool, index: noReg, disp: offset}
}

// A jump is named by the position after it.
type jump int

const always = 0xff

// jump emits a jump on a condition code, whose target aim sets later.
func (a *assembler) jump(condition uint8) jump {
	if condition == always {
		a.code = append(a.code, 0xe9)
	} else {
		a.code = append(a.code, 0x0f, 0x80|condition)
	}
	a.int32(0)
	return jump(len(a.code))
}

func (a *assembler) aim(j jump, target int) {
	binary.LittleEndian.PutUint32(a.code[j-4:], uint32(target-int(j)))
}

// finish ends the code with VZEROUPPER and RET, and puts the constants before it.
func (a *assembler) finish() (bytes []byte, entry int) {
	a.code = append(a.code, 0xc5, 0xf8, 0x77, 0xc3)
	for _, at := range a.poolUses {
		binary.LittleEndian.PutUint32(a.code[at:], binary.LittleEndian.Uint32(a.code[at:])-uint32(len(a.pool)))
	}
	return append(a.pool, a.code...), len(a.pool)
}
