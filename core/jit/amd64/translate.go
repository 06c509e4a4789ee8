package amd64

import (
	"glint/core/ir"
	"glint/core/jit/regalloc"
)

// RSI points to scratch memory. That holds the program's locals, then the reserved slots, and then the
// slots of the register allocator, which are numbered from 0.
const (
	firstStagingSlot = -3 // this and the next hold vectors while their lanes are read one at a time
	argsSlot         = -1 // holds the kernel's argument
	reservedSlots    = 3
)

// A translator turns one program into machine code.
type translator struct {
	assembler
	regalloc.Allocation
	*ISA
	locals   int32
	branches []jump // for each open branch, the jump past its current side
	loops    []loop // the open ones
}

// Assemble translates a program. The code starts with its constants, and is called at the offset entry, with
// scratch bytes of scratch memory.
func (isa *ISA) Assemble(p *ir.Program) (code []byte, entry, scratch int) {
	p = p.Lower(isa.target())
	g := &translator{Allocation: regalloc.Allocate(p, &isa.registers), ISA: isa, locals: int32(p.Locals)}
	g.assembler = assembler{code: make([]byte, 0, 8*len(g.Insts)), constants: map[[4 * ir.MaxLanes]byte]int32{}}
	g.moveScalar(g.slot(argsSlot), register(rdi))
	for i, in := range g.Insts[1:] {
		g.translate(in, ir.Ref(i+1))
	}
	code, entry = g.finish()
	return code, entry, int(g.slot(g.Slots).disp)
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
		g.move(class, g.location(at), register(d))
	}
}

func (g *translator) temp(class ir.Class) int8 {
	if class == ir.ScalarClass {
		return rax
	} else if class == ir.MaskClass && g.hasMaskRegisters() {
		return tempMask0
	}
	return temp0
}

func (g *translator) slot(n int32) operand { return address(rsi, g.locals+(reservedSlots+n)*4*g.lanes) }

// constant returns the address of a vector whose lanes f gives.
func (g *translator) constant(f func(lane int) uint32) operand { return g.pooled(int(g.lanes), f) }

// location returns where a value lives. A scalar constant lives nowhere: see scalarOperand.
func (g *translator) location(r ir.Ref) operand {
	switch l := g.Locations[r]; l.Kind {
	case regalloc.Register:
		return register(int8(l.Index))
	case regalloc.Constant:
		return g.constant(func(int) uint32 { return uint32(l.Index) })
	default:
		return g.slot(l.Index)
	}
}

func (g *translator) inRegister(r ir.Ref) bool { return g.Locations[r].Kind == regalloc.Register }

// registerOf returns the register of a value, or noReg.
func (g *translator) registerOf(r ir.Ref) int8 {
	if g.inRegister(r) {
		return int8(g.Locations[r].Index)
	}
	return noReg
}

// resultReg returns the register in which to compute a value. It may also hold one of the operands.
func (g *translator) resultReg(r ir.Ref, temp int8) int8 {
	if g.inRegister(r) {
		return g.registerOf(r)
	}
	return temp
}

// reg returns a register that holds a value, loading temp if it has none.
func (g *translator) reg(r ir.Ref, temp int8) int8 {
	reg := g.resultReg(r, temp)
	if in := g.Insts[r]; in.Op == ir.OpScalarConst {
		g.plainImm(movqImm, 0, register(reg), in.Imm)
	} else {
		g.move(in.Class(), register(reg), g.location(r))
	}
	return reg
}

// move copies a value between two locations, of which at least one is a register.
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
	if g.Locations[to] != g.Locations[from] {
		class := g.Insts[to].Class()
		g.move(class, g.location(to), register(g.reg(from, g.resultReg(to, g.temp(class)))))
	}
}
