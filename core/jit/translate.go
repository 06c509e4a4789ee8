package jit

import "glint/core/ir"

// An isa is an x86 vector extension. Both are served by one translator: they differ in little but the
// width of a register and in where masks live.
type isa struct {
	lanes  int32
	length uint8
	pools  []registerPool
}

// RSI points to scratch memory: the program's locals, two staging slots, the kernel's argument, and a
// slot for each value that has no register. These registers, with RAX, RCX, RDX and RDI, are free for use
// within one IR instruction.
const (
	temp0 int8 = 14
	temp1 int8 = 15

	tempMask0 int8 = 6
	tempMask1 int8 = 7

	reservedSlots = 3
)

var (
	scalarPool = registerPool{[]ir.Class{ir.ScalarClass}, []int8{rbx, r8, r9, r10, r11, r12, r13, r14, r15}}
	lowVectors = []int8{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}

	// In AVX2 a mask is a vector of which only the sign bits count.
	avx2 = isa{8, ymm, []registerPool{scalarPool, {[]ir.Class{ir.VectorClass, ir.MaskClass}, lowVectors}}}

	avx512 = isa{16, zmm, []registerPool{
		scalarPool,
		{[]ir.Class{ir.VectorClass}, append(lowVectors, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31)},
		{[]ir.Class{ir.MaskClass}, []int8{1, 2, 3, 4, 5}},
	}}
)

// A translator turns one program into machine code.
type translator struct {
	assembler
	*allocation
	*isa
	locals   int32
	branches []jump
	loops    []loop
}

func (set *isa) assemble(p *ir.Program) machineCode {
	p = preload(p.WithLanes(int(set.lanes)))
	g := &translator{
		assembler:  assembler{code: make([]byte, 0, 8*len(p.Insts)), constants: map[[4 * ir.MaxLanes]byte]int32{}},
		allocation: allocate(p, set.pools),
		isa:        set,
		locals:     int32(p.Locals),
	}
	g.moveScalar(g.args(), register(rdi))
	for i, in := range p.Insts[1:] {
		g.translate(in, ir.Ref(i+1))
	}
	bytes, entry := g.finish()
	return machineCode{bytes, entry, int(g.slot(g.slots).disp)}
}

func (g *translator) translate(in ir.Inst, at ir.Ref) {
	switch class := in.Class(); {
	case in.Op.IsConst() || in.Op == ir.OpVar:
	case in.Op == ir.OpGet, in.Op == ir.OpCopy:
		g.copyValue(at, in.A)
	case in.Op == ir.OpSet:
		g.copyValue(in.A, in.B)
	case in.Op >= ir.OpIf:
		g.control(in, at)
	case class == ir.NoResult:
		g.store(in)
	default:
		d := g.resultReg(at, g.temp(class))
		if in.Op == ir.OpRestore {
			g.move(class, register(d), address(g.reg(in.A, rax), in.Imm))
		} else if class == ir.ScalarClass {
			g.scalar(in, d)
		} else {
			g.vector(in, d)
		}
		g.move(class, g.place(at), register(d))
	}
}

// hasMaskRegisters reports whether masks are bits in registers of their own.
func (set *isa) hasMaskRegisters() bool { return set.length == zmm }

func (g *translator) temp(class ir.Class) int8 {
	if class == ir.ScalarClass {
		return rax
	} else if class == ir.MaskClass && g.hasMaskRegisters() {
		return tempMask0
	}
	return temp0
}

func (g *translator) slot(n int32) operand { return address(rsi, g.locals+(reservedSlots+n)*4*g.lanes) }

func (g *translator) args() operand { return g.slot(-1) }

// constant returns the place of a vector whose lanes f gives.
func (g *translator) constant(f func(lane int) uint32) operand { return g.pooled(int(g.lanes), f) }

// place returns where a value lives. A scalar constant lives nowhere: see scalarOperand.
func (g *translator) place(r ir.Ref) operand {
	if in := g.insts[g.intervals[r].owner]; in.Op.IsConst() {
		return g.constant(func(int) uint32 { return uint32(in.Imm) })
	}
	if home := g.home(r); home.reg == noReg {
		return g.slot(home.slot)
	}
	return register(g.home(r).reg)
}

func (g *translator) inRegister(r ir.Ref) bool { return g.home(r).reg != noReg }

// resultReg returns the register in which to compute a value. It may also hold one of the operands.
func (g *translator) resultReg(r ir.Ref, temp int8) int8 {
	if g.inRegister(r) {
		return g.home(r).reg
	}
	return temp
}

// reg returns a register that holds a value, loading temp if it has none.
func (g *translator) reg(r ir.Ref, temp int8) int8 {
	reg := g.resultReg(r, temp)
	if in := g.insts[r]; in.Op == ir.OpScalarConst {
		g.plainImm(movqImm, 0, register(reg), in.Imm)
	} else {
		g.move(in.Class(), register(reg), g.place(r))
	}
	return reg
}

// move copies a value between two places, of which at least one is a register.
func (g *translator) move(class ir.Class, to, from operand) {
	load, store, length := vmovups, vmovupsStore, g.length
	if class == ir.MaskClass && g.hasMaskRegisters() {
		load, store, length = kmovw, kmovwStore, xmm
	}
	switch {
	case to == from:
	case class == ir.ScalarClass && to.kind == inRegister:
		g.plain(movq, to.reg, from)
	case class == ir.ScalarClass:
		g.plain(movqStore, from.reg, to)
	case to.kind == inRegister:
		g.vex(load, length, to.reg, 0, from)
	default:
		g.vex(store, length, from.reg, 0, to)
	}
}

func (g *translator) moveScalar(to, from operand) { g.move(ir.ScalarClass, to, from) }
func (g *translator) moveVector(to, from operand) { g.move(ir.VectorClass, to, from) }

func (g *translator) copyValue(to, from ir.Ref) {
	if class := g.insts[to].Class(); g.home(to) != g.home(from) {
		g.move(class, g.place(to), register(g.reg(from, g.resultReg(to, g.temp(class)))))
	}
}
