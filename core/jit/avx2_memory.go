package jit

import "glint/core/ir"

// inMemory returns a place from which a vector's lanes can be read one at a time. If the vector has a
// register, that is one of the two staging slots.
func (g *avx2) inMemory(r ir.Ref, stage int32) operand {
	if !g.inRegister(r) {
		return g.place(r)
	}
	slot := address(rsi, g.locals+stage*slotSize)
	g.moveVector(slot, g.place(r))
	return slot
}

// rows returns the addresses of a span's two rows.
func (g *avx2) rows(in ir.Inst) [2]operand {
	first := address(g.scalarReg(in.A, rax), in.Imm)
	if in.B == 0 {
		return [2]operand{first, first.plus(4 * int32(in.Stride))}
	}
	return [2]operand{first, address(g.scalarReg(in.B, rcx), in.Imm)}
}

func (g *avx2) load(in ir.Inst, d int8) {
	switch in.Op {
	case ir.OpUniform:
		g.vex(vpbroadcastd, ymm, d, 0, address(g.scalarReg(in.A, rax), in.Imm))
	case ir.OpRestore:
		g.moveVector(register(d), address(g.scalarReg(in.A, rax), in.Imm))
	case ir.OpGather:
		g.gather(in, d, vmovd, vpinsrd, 0, 1)
	case ir.OpGatherFront:
		g.gather(in, d, vmovq, vpinsrq, 0)
	case ir.OpGatherBack:
		g.gather(in, d, vmovq, vpinsrq, 1)
	default:
		g.loadSpan(in, d)
	}
}

// gather loads for some pairs of lanes in each row, one lane at a time. That beats the gather
// instructions on AMD's CPUs and on Intel's with the Downfall mitigation, and lets offsets be unsigned.
// The offsets go straight from their register: reading pieces of a vector just stored is much slower.
func (g *avx2) gather(in ir.Inst, d int8, first, further opcode, pairs ...byte) {
	offsets, base := g.place(in.B), g.scalarReg(in.A, rcx)
	row := func(to int8, offsets operand) {
		g.offsetPair(rax, offsets, pairs[0])
		for i := range pairs {
			if i > 0 {
				g.moveScalar(register(rax), register(rdx))
			} else if len(pairs) > 1 {
				g.offsetPair(rdx, offsets, pairs[1])
			}
			g.plain(movl, rdi, register(rax))
			g.plain(shiftImm, 5, register(rax), 32)
			if i == 0 {
				g.vex(first, xmm, to, 0, indexed(base, rdi, 0, in.Imm))
			} else {
				g.vex(further, xmm, to, to, indexed(base, rdi, 0, in.Imm), 2)
			}
			g.vex(further, xmm, to, to, indexed(base, rax, 0, in.Imm), byte(2*i+1))
		}
	}
	if offsets.kind == inRegister {
		g.vex(vextracti128, ymm, offsets.reg, 0, register(temp1), 1)
		row(temp1, register(temp1))
	} else {
		row(temp1, offsets.plus(slotSize/2))
	}
	row(d, offsets)
	g.vex(vinserti128, ymm, d, d, register(temp1), 1)
}

// offsetPair loads the first or second 64 bits of a row into a general register.
func (g *avx2) offsetPair(to int8, row operand, pair byte) {
	switch {
	case row.kind != inRegister:
		g.plain(movq, to, row.plus(8*int32(pair)))
	case pair == 0:
		g.vex(vmovqToGeneral, xmm, row.reg, 0, register(to))
	default:
		g.vex(vpextrq, xmm, row.reg, 0, register(to), 1)
	}
}

// widening gives the instruction that loads neighbouring elements of 1, 2 or 4 bytes into lanes.
var widening = [...]opcode{1: vpmovzxbd, 2: vpmovzxwd, 4: vmovups}

func (g *avx2) loadSpan(in ir.Inst, d int8) {
	rows, size, stride := g.rows(in), int32(in.Size), int32(in.Stride)
	switch {
	case size == stride && size != 3 && in.B == 0:
		g.vex(widening[size], ymm, d, 0, rows[0])
	case size == 4 && stride == 4:
		g.vex(vmovups, xmm, d, 0, rows[0])
		g.vex(vinserti128, ymm, d, d, rows[1], 1)
	default:
		g.loadRow(d, rows[0], size, stride)
		g.loadRow(temp1, rows[1], size, stride)
		g.vex(vinserti128, ymm, d, d, register(temp1), 1)
		if size == 3 && stride == 3 {
			g.vex(vpshufb, ymm, d, d, g.constant(func(i int) uint32 { return 0x80020100 + uint32(i%4)*0x030303 }))
		}
	}
}

// loadRow loads four elements. Close-packed triples are left close-packed.
func (g *avx2) loadRow(d int8, row operand, size, stride int32) {
	switch {
	case size == 3 && stride == 3:
		g.vex(vmovq, xmm, d, 0, row)
		g.vex(vpinsrd, xmm, d, d, row.plus(8), 2)
	case size == stride:
		g.vex(widening[size], xmm, d, 0, row)
	case size == 4:
		g.vex(vmovd, xmm, d, 0, row)
		for i := range int32(3) {
			g.vex(vpinsrd, xmm, d, d, row.plus((i+1)*stride), byte(i+1))
		}
	default:
		g.vex(vpxor, xmm, d, d, register(d))
		for i := range int32(4) {
			if size >= 2 {
				g.vex(vpinsrw, xmm, d, d, row.plus(i*stride), byte(2*i))
			}
			if size%2 == 1 {
				g.vex(vpinsrb, xmm, d, d, row.plus(i*stride+size-1), byte(4*i+size-1))
			}
		}
	}
}

func (g *avx2) store(in ir.Inst) {
	switch {
	case in.Op == ir.OpSave && ir.Class(in.Size) != ir.ScalarClass:
		g.moveVector(address(g.scalarReg(in.A, rax), in.Imm), register(g.vectorReg(in.C, temp0)))
	case in.Op == ir.OpSave, in.Op == ir.OpStoreScalar:
		g.plain(movqStore, g.scalarReg(in.C, rcx), address(g.scalarReg(in.A, rax), in.Imm))
	case in.Op == ir.OpPrefetch:
		g.plain(prefetch, 1, address(g.scalarReg(in.A, rax), in.Imm))
	case in.Op == ir.OpScatter:
		offsets, values, base := g.inMemory(in.B, 0), g.inMemory(in.C, 1), g.scalarReg(in.A, rcx)
		for i := range int32(avx2Lanes) {
			g.plain(movl, rax, offsets.plus(4*i))
			g.vex(vmovd, xmm, temp0, 0, values.plus(4*i))
			g.vex(vmovdStore, xmm, temp0, 0, indexed(base, rax, 0, in.Imm))
		}
	default:
		g.storeSpan(in)
	}
}

func (g *avx2) storeSpan(in ir.Inst) {
	rows, size, stride := g.rows(in), int32(in.Size), int32(in.Stride)
	x := g.vectorReg(in.C, temp0)
	switch {
	case size == 4 && stride == 4 && in.B == 0:
		g.vex(vmovupsStore, ymm, x, 0, rows[0])
		return
	case size == 4 && stride == 4:
		g.vex(vmovupsStore, xmm, x, 0, rows[0])
		g.vex(vextracti128, ymm, x, 0, rows[1], 1)
		return
	case size == stride:
		g.vex(vpshufb, ymm, temp0, x, g.packing(int(size)))
		x = temp0
	}
	g.vex(vextracti128, ymm, x, 0, register(temp1), 1)
	g.storeRow(x, rows[0], size, stride)
	g.storeRow(temp1, rows[1], size, stride)
}

// packing returns the shuffle that moves the low size bytes of each lane together.
func (g *avx2) packing(size int) operand {
	return g.constant(func(lane int) (pattern uint32) {
		for i := range 4 {
			to := lane%4*4 + i
			pattern |= uint32((to/size*4+to%size)&15) << (8 * i)
		}
		return pattern
	})
}

// storeRow stores four elements, which are already close-packed if they are to be so in memory.
func (g *avx2) storeRow(x int8, row operand, size, stride int32) {
	if size == stride {
		if size >= 2 {
			g.vex(vmovqStore, xmm, x, 0, row)
		}
		if size%2 == 1 {
			g.vex(vpextrd, xmm, x, 0, row.plus(4*(size-1)), byte(size-1))
		}
		return
	}
	for i := range int32(4) {
		element := row.plus(i * stride)
		if size == 4 {
			g.vex(vpextrd, xmm, x, 0, element, byte(i))
		} else if size >= 2 {
			g.vex(vpextrw, xmm, x, 0, element, byte(2*i))
		}
		if size%2 == 1 {
			g.vex(vpextrb, xmm, x, 0, element.plus(size-1), byte(4*i+size-1))
		}
	}
}
