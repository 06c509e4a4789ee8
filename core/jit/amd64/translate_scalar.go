package amd64

import "glint/core/ir"

func (g *translator) loadScalar(to int8, r ir.Ref) {
	g.moveScalar(register(to), register(g.reg(r, to)))
}

// scalarOperand emits an instruction that combines register d with a scalar, which may be a constant.
func (g *translator) scalarOperand(op plainOpcode, d int8, r ir.Ref) {
	switch in := g.Insts[r]; {
	case !in.Op.IsConst():
		g.plain(op, d, g.location(r))
	case op == imulq:
		g.plainImm(imulqImm, d, register(d), in.Imm)
	default:
		g.arithmeticImm(op, d, in.Imm)
	}
}

func (g *translator) arithmeticImm(op plainOpcode, d int8, imm int32) {
	g.plainImm(arithImm, int8(op.code[0]/8), register(d), imm)
}

var scalarForms = map[ir.Op]plainOpcode{
	ir.OpScalarAdd: addq, ir.OpScalarSub: subq, ir.OpScalarMul: imulq, ir.OpScalarAnd: andq,
}

// scalar computes a scalar into register d.
func (g *translator) scalar(in ir.Inst, d int8) {
	switch in.Op {
	case ir.OpArgs:
		g.moveScalar(register(d), g.slot(argsSlot))
	case ir.OpLocal:
		g.plain(leaq, d, address(rsi, in.Imm))
	case ir.OpScalarShl:
		g.loadScalar(d, in.A)
		g.plain(shiftImm, 4, register(d), byte(in.Imm))
	case ir.OpScalarSar:
		g.loadScalar(d, in.A)
		g.plain(shiftImm, 7, register(d), byte(in.Imm))
	case ir.OpMaskBits:
		g.maskBits(d, in.A)
	case ir.OpCount:
		g.maskBits(d, in.A)
		g.plain(popcntl, d, register(d))
	case ir.OpFirst:
		lanes := g.inMemory(in.A, 0)
		g.maskBits(rax, in.B)
		g.arithmeticImm(orq, rax, 1<<(g.lanes-1))
		g.plain(tzcntl, rax, register(rax))
		if lanes.kind == inPool { // a constant that only the lane count made one
			g.plain(movslq, d, lanes)
		} else {
			g.plain(movslq, d, indexed(rsi, rax, 2, lanes.disp))
		}
	case ir.OpUniformScalar, ir.OpCellScalar:
		op := movq
		if in.Size == 4 {
			op = movslq
		}
		g.plain(op, d, address(g.reg(in.A, rax), in.Imm))
	default:
		g.scalarArithmetic(in, d)
	}
}

func (g *translator) scalarArithmetic(in ir.Inst, d int8) {
	x, y := g.Insts[in.A], g.Insts[in.B]
	switch {
	case in.Op == ir.OpScalarAdd && g.inRegister(in.A) && y.Op.IsConst():
		g.plain(leaq, d, address(g.registerOf(in.A), y.Imm))
		return
	case in.Op == ir.OpScalarAdd && g.inRegister(in.B) && x.Op.IsConst():
		g.plain(leaq, d, address(g.registerOf(in.B), x.Imm))
		return
	case in.Op == ir.OpScalarAdd && g.inRegister(in.A) && g.inRegister(in.B):
		g.plain(leaq, d, indexed(g.registerOf(in.A), g.registerOf(in.B), 0, 0))
		return
	case in.Op == ir.OpScalarSub && x.Op.IsConst() && x.Imm == 0:
		g.loadScalar(d, in.B)
		g.plain(negq, 3, register(d))
		return
	}
	work := d
	if g.registerOf(in.B) == d && in.Op.Commutative() {
		in.A, in.B = in.B, in.A
	} else if g.registerOf(in.B) == d {
		work = rcx
	}
	g.loadScalar(work, in.A)
	g.scalarOperand(scalarForms[in.Op], work, in.B)
	g.moveScalar(register(d), register(work))
}

func (g *translator) maskBits(d int8, mask ir.Ref) {
	from := register(g.reg(mask, g.temp(ir.MaskClass)))
	if g.hasMaskRegisters() {
		g.vex(kmovwToGeneral, xmm, d, 0, from)
	} else {
		g.vex(vmovmskps, ymm, d, 0, from)
	}
}

// A loop is an open loop: where it starts, and the jumps that leave it.
type loop struct {
	start  int
	breaks []jump
}

var conditionCodes = [...]uint8{ir.Equal: 0x4, ir.NotEqual: 0x5, ir.Less: 0xc, ir.GreaterEqual: 0xd}

// jumpIf compares an instruction's A and B, and jumps if a relation holds between them.
func (g *translator) jumpIf(in ir.Inst, relation ir.Relation) jump {
	g.scalarOperand(cmpq, g.reg(in.A, rax), in.B)
	return g.jump(conditionCodes[relation])
}

func (g *translator) control(in ir.Inst, at ir.Ref) {
	relation, branch, innermost := ir.Relation(in.Imm), len(g.branches)-1, len(g.loops)-1
	switch in.Op {
	case ir.OpIf:
		g.branches = append(g.branches, g.jumpIf(in, relation.Not()))
	case ir.OpElse:
		skip := g.jump(always)
		g.setTarget(g.branches[branch], len(g.code))
		g.branches[branch] = skip
	case ir.OpEndIf:
		g.setTarget(g.branches[branch], len(g.code))
		g.branches = g.branches[:branch]
	case ir.OpLoop:
		g.loops = append(g.loops, loop{start: len(g.code)})
	case ir.OpBreakIf:
		l := &g.loops[innermost]
		if g.Insts[at+1].Op == ir.OpEndLoop {
			g.setTarget(g.jumpIf(in, relation.Not()), l.start)
		} else {
			l.breaks = append(l.breaks, g.jumpIf(in, relation))
		}
	case ir.OpEndLoop:
		if g.Insts[at-1].Op != ir.OpBreakIf {
			g.setTarget(g.jump(always), g.loops[innermost].start)
		}
		for _, j := range g.loops[innermost].breaks {
			g.setTarget(j, len(g.code))
		}
		g.loops = g.loops[:innermost]
	}
}
