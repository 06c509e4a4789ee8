// Package amd64 translates IR programs into x86-64 machine code, for AVX2 or AVX-512. It only makes bytes,
// and so works on any CPU. It imports ir and regalloc.
//
// The code is called with its argument in RDI and its scratch memory in RSI. It uses no stack, and may
// change every register but RSP and RBP.
package amd64

import (
	"glint/core/ir"
	"glint/core/jit/regalloc"
)

// An ISA is an x86 vector extension. One translator serves both: they differ in little but the width of a
// register and in where masks live.
type ISA struct {
	lanes     int32
	length    uint8 // of a vector register
	registers regalloc.Target
}

// The registers that the allocator never hands out. With RAX, RCX, RDX and RDI, they are free for use
// within one IR instruction.
const (
	temp0 int8 = 14
	temp1 int8 = 15

	tempMask0 int8 = 6
	tempMask1 int8 = 7
)

var (
	scalarPool = regalloc.Pool{Classes: []ir.Class{ir.ScalarClass}, Registers: []int8{rbx, r8, r9, r10, r11, r12, r13, r14, r15}}
	lowVectors = []int8{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}
)

// AVX2 also needs FMA, F16C (which every CPU with FMA has), POPCNT and BMI1. Its masks are vectors of which only the sign bits count.
var AVX2 = &ISA{8, ymm, regalloc.Target{MemoryOperand: memoryOperand, Pools: []regalloc.Pool{
	scalarPool,
	{Classes: []ir.Class{ir.VectorClass, ir.MaskClass}, Registers: lowVectors},
}}}

// AVX512 needs what AVX2 does, and the extensions F, BW, DQ and VL.
var AVX512 = &ISA{16, zmm, regalloc.Target{MemoryOperand: memoryOperand, Pools: []regalloc.Pool{
	scalarPool,
	{Classes: []ir.Class{ir.VectorClass}, Registers: append(lowVectors, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31)},
	{Classes: []ir.Class{ir.MaskClass}, Registers: []int8{1, 2, 3, 4, 5}},
}}}

// memoryOperand is a simplification: nearly every instruction takes one operand from memory, and the
// translator swaps operands to suit.
func memoryOperand(ir.Op, int) bool { return true }

// hasMaskRegisters reports whether masks are bits in registers of their own.
func (isa *ISA) hasMaskRegisters() bool { return isa.length == zmm }

// target describes a typical core that has the extension.
func (isa *ISA) target() *ir.Target {
	return &ir.Target{Lanes: int(isa.lanes), Core: &ir.CoreModel{
		IssueWidth: 4, Window: 32, CarryCost: 3, StageCost: 10, MinStagedBranch: 96, Cost: cost,
	}}
}

// cost returns roughly how many machine instructions an operation takes, and how many cycles.
func cost(op ir.Op) (instructions, latency int) {
	switch op {
	case ir.OpGather:
		return 24, 28
	case ir.OpGatherFront, ir.OpGatherBack:
		return 14, 26
	case ir.OpGatherFour:
		return 10, 24
	case ir.OpSqrt, ir.OpFDiv, ir.OpFirst:
		return 2, 12
	case ir.OpFromHalf, ir.OpToHalf:
		return 2, 10
	case ir.OpLoad, ir.OpLoadFour, ir.OpUniform, ir.OpUniformScalar, ir.OpCellScalar:
		return 1, 7
	case ir.OpFAdd, ir.OpFSub, ir.OpFMul, ir.OpFMulAdd, ir.OpFNegMulAdd,
		ir.OpFloor, ir.OpRound, ir.OpTruncToInt, ir.OpRoundToInt, ir.OpToFloat:
		return 1, 4
	case ir.OpMul, ir.OpMul16, ir.OpMulHigh16, ir.OpMulRound16, ir.OpSwapY, ir.OpPermute, ir.OpBroadcast, ir.OpMaskBits:
		return 1, 3
	case ir.OpVar, ir.OpGet, ir.OpSet, ir.OpRestore, ir.OpCell, ir.OpNegative:
		return 0, 0
	}
	return 1, 1
}
