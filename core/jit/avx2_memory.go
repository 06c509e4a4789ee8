package jit

import "glint/core/ir"

// inMemory returns a place from which a vector's lanes can be read one at a time. If the vector has a
// register, that is one of the two staging slots.
func (g *avx2) inMemory(r ir.Ref, stage int32) operand {
	if !g.inRegister(r) {
		return g.place(r)
	}
	slot := address(rsi, g.locals+stage*slotSize)
	if g.staged[stage] != r {
		g.moveVector(slot, g.place(r))
		g.staged[stage] = r
	}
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
	case ir.OpGather:
		g.gather(in, d, vpbroadcastd, 0, 1, 2, 3, 4, 5, 6, 7)
	case ir.OpGatherFront:
		g.gather(in, d, vpbroadcastq, 0, 1, 4, 5)
	case ir.OpGatherBack:
		g.gather(in, d, vpbroadcastq, 2, 3, 6, 7)
	default:
		g.loadSpan(in, d)
	}
}

// gather loads for some lanes, one at a time. That beats the gather instructions on AMD's CPUs and on
// Intel's with the Downfall mitigation, and lets offsets be unsigned.
func (g *avx2) gather(in ir.Inst, d int8, broadcast opcode, lanes ...int32) {
	offsets, base := g.inMemory(in.B, 0), g.scalarReg(in.A, rcx)
	g.assembleVector(d, broadcast, len(lanes), func(i int) operand {
		g.plain(movl, rax, offsets.plus(4*lanes[i]))
		return indexed(base, rax, 0, in.Imm)
	})
}

// assembleVector fills d from n equal pieces. A broadcast from memory needs no shuffle unit, and a blend
// runs on any.
func (g *avx2) assembleVector(d int8, broadcast opcode, n int, piece func(i int) operand) {
	width := avx2Lanes / n
	g.vex(broadcast, ymm, d, 0, piece(0))
	for i := 1; i < n; i++ {
		g.vex(broadcast, ymm, temp1, 0, piece(i))
		g.vex(vpblendd, ymm, d, d, register(temp1), byte(1<<width-1)<<(i*width))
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
	case size == 4:
		g.assembleVector(d, vpbroadcastd, avx2Lanes, func(i int) operand { return rows[i/4].plus(int32(i%4) * stride) })
	default:
		g.loadRow(d, rows[0], size, stride)
		g.loadRow(temp1, rows[1], size, stride)
		g.vex(vinserti128, ymm, d, d, register(temp1), 1)
		if size == 3 && stride == 3 {
			g.vex(vpshufb, ymm, d, d, g.constant(func(i int) uint32 { return 0x80020100 + uint32(i%4)*0x030303 }))
		}
	}
}

// loadRow loads four elements of under four bytes. Close-packed triples are left close-packed.
func (g *avx2) loadRow(d int8, row operand, size, stride int32) {
	switch {
	case size == 3 && stride == 3:
		g.vex(vmovq, xmm, d, 0, row)
		g.vex(vpinsrd, xmm, d, d, row.plus(8), 2)
	case size == stride:
		g.vex(widening[size], xmm, d, 0, row)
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
	switch in.Op {
	case ir.OpStoreScalar:
		g.plain(movqStore, g.scalarReg(in.C, rcx), address(g.scalarReg(in.A, rax), in.Imm))
	case ir.OpScatter:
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
