package amd64

import (
	"encoding/binary"

	"glint/core/ir"
)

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

// noReg stands for the lack of a register.
const noReg = -1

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

// An assembler collects x86-64 instructions and the constants that they read.
type assembler struct {
	code      []byte
	pool      []byte
	constants map[[4 * ir.MaxLanes]byte]int32
	poolUses  []int // where code holds a distance to a constant
}

// vex emits a vector instruction. Its operands are in Intel's order; one that has no src passes 0.
func (a *assembler) vex(op opcode, length uint8, reg, src int8, rm operand, imm ...byte) {
	if length == zmm || max(reg, src, rm.reg) >= 16 {
		a.evex(op, length, 0, reg, src, rm, imm...)
		return
	}
	rxb := extensions(reg, rm)
	last := ^uint8(src)&15<<3 | length<<2 | op.prefix
	if op.table == 1 && rxb&3 == 0 && op.prefix&vexW == 0 {
		a.code = append(a.code, 0xc5, ^rxb&4<<5|last, op.code)
	} else {
		a.code = append(a.code, 0xc4, ^rxb<<5|op.table, last, op.code)
	}
	a.modRM(reg, rm, 1, imm)
}

// evex emits an AVX-512 instruction, under a mask register unless that is 0.
func (a *assembler) evex(op opcode, length uint8, mask, reg, src int8, rm operand, imm ...byte) {
	rxb := extensions(reg, rm) | uint8(rm.reg>>4<<1) // X is the fifth bit of a register in r/m
	a.code = append(a.code, 0x62, ^rxb<<5|^uint8(reg)&16|op.table, ^uint8(src)&15<<3|4|op.prefix,
		length<<5|^uint8(src)&16>>1|uint8(mask), op.code)
	a.modRM(reg, rm, op.operandSize(length), imm)
}

// operandSize returns the size of an instruction's memory operand, which scales EVEX's short displacements.
func (op opcode) operandSize(length uint8) int32 {
	switch op {
	case vpbroadcastd:
		return 4
	case vinsert128, vextract128:
		return 16
	case vinsert256, vextract256:
		return 32
	case vpmovzxbd:
		return 4 << length
	case vpmovzxwd, vcvtph2ps, vcvtps2ph:
		return 8 << length
	}
	return 16 << length
}

func (a *assembler) plain(op plainOpcode, reg int8, rm operand, imm ...byte) {
	if op.prefix != 0 {
		a.code = append(a.code, op.prefix)
	}
	rxb := extensions(reg, rm)
	if op.rexW {
		a.code = append(a.code, 0x48|rxb)
	} else if rxb != 0 {
		a.code = append(a.code, 0x40|rxb)
	}
	a.code = append(a.code, op.code...)
	a.modRM(reg, rm, 1, imm)
}

func (a *assembler) plainImm(op plainOpcode, reg int8, rm operand, imm int32) {
	a.plain(op, reg, rm, byte(imm), byte(imm>>8), byte(imm>>16), byte(imm>>24))
}

// extensions returns the fourth bits of the register numbers: R, X and B.
func extensions(reg int8, rm operand) uint8 {
	return uint8(reg&8>>1 | max(rm.index, 0)&8>>2 | rm.reg&8>>3)
}

func (a *assembler) modRM(reg int8, rm operand, scale int32, imm []byte) {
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
		} else if rm.disp == int32(int8(rm.disp/scale))*scale {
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
			a.code = append(a.code, byte(rm.disp/scale))
		} else if mod == 0x80 {
			a.int32(rm.disp)
		}
	}
	a.code = append(a.code, imm...)
}

func (a *assembler) int32(x int32) { a.code = binary.LittleEndian.AppendUint32(a.code, uint32(x)) }

// pooled returns the address of a constant vector whose lanes f gives.
func (a *assembler) pooled(lanes int, f func(lane int) uint32) operand {
	var bytes [4 * ir.MaxLanes]byte
	for i := range lanes {
		binary.LittleEndian.PutUint32(bytes[4*i:], f(i))
	}
	offset, found := a.constants[bytes]
	if !found {
		offset = int32(len(a.pool))
		a.constants[bytes] = offset
		a.pool = append(a.pool, bytes[:4*lanes]...)
	}
	return operand{kind: inPool, index: noReg, disp: offset}
}

// A jump is named by the position after it.
type jump int

const always = 0xff

// jump emits a jump on a condition code, whose target setTarget gives later.
func (a *assembler) jump(condition uint8) jump {
	if condition == always {
		a.code = append(a.code, 0xe9)
	} else {
		a.code = append(a.code, 0x0f, 0x80|condition)
	}
	a.int32(0)
	return jump(len(a.code))
}

func (a *assembler) setTarget(j jump, target int) {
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
