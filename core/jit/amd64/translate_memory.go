package amd64

import "glint/core/ir"

// What has no instruction for a whole vector is done a group at a time: four lanes, in 128 bits.

func (g *translator) groups() int32 { return g.lanes / 4 }

// group returns the location of one group of a vector, which may be temp1.
func (g *translator) group(vector operand, i int32) operand {
	switch {
	case vector.kind != inRegister:
		return vector.plus(16 * i)
	case i == 0 && vector.reg <= temp1:
		return vector
	}
	g.vex(vextract128, g.length, vector.reg, 0, register(temp1), byte(i))
	return register(temp1)
}

// fromGroups fills d with the groups that load makes in the register it is given.
func (g *translator) fromGroups(d int8, load func(to int8, i int32)) {
	load(temp0, 0)
	for i := int32(1); i < g.groups(); i++ {
		load(temp1, i)
		to := temp0
		if i == g.groups()-1 {
			to = d
		}
		g.vex(vinsert128, g.length, to, temp0, register(temp1), byte(i))
	}
}

// loadGroups fills d with the groups at the addresses that at gives.
func (g *translator) loadGroups(d int8, at func(i int32) operand) {
	g.vex(vmovups, xmm, d, 0, at(0))
	for i := int32(1); i < g.groups(); i++ {
		g.vex(vinsert128, g.length, d, d, at(i), byte(i))
	}
}

// inMemory returns an address from which a vector's lanes can be read one at a time. If the vector has a
// register, it is first stored in staging slot 0 or 1.
func (g *translator) inMemory(r ir.Ref, staging int32) operand {
	if !g.inRegister(r) {
		return g.location(r)
	}
	slot := g.slot(firstStagingSlot + staging)
	g.moveVector(slot, g.location(r))
	return slot
}

// A span is the addresses of the two rows of a load or store.
type span struct {
	rows         [2]operand
	size, stride int32
	rowGroups    int32
}

func (g *translator) span(in ir.Inst) span {
	s := span{size: int32(in.Size), stride: int32(in.Stride), rowGroups: g.groups() / 2}
	s.rows[0] = address(g.reg(in.A, rax), in.Imm)
	if in.B == 0 {
		s.rows[1] = s.rows[0].plus(g.lanes / 2 * s.stride)
	} else {
		s.rows[1] = address(g.reg(in.B, rcx), in.Imm)
	}
	return s
}

func (s *span) group(i int32) operand {
	return s.rows[i/s.rowGroups].plus(i % s.rowGroups * 4 * s.stride)
}

// These move the upper row of a vector, for each length.
var (
	insertRow  = [...]opcode{ymm: vinsert128, zmm: vinsert256}
	extractRow = [...]opcode{ymm: vextract128, zmm: vextract256}
)

func (g *translator) load(in ir.Inst, d int8) {
	switch in.Op {
	case ir.OpUniform, ir.OpCell:
		g.vex(vpbroadcastd, g.length, d, 0, address(g.reg(in.A, rax), in.Imm))
	case ir.OpCells:
		from := address(g.reg(in.A, rax), in.Imm)
		if in.Size == 0 {
			g.moveVector(register(d), from)
		} else {
			g.loadRows(d, from, from)
		}
	case ir.OpIndirect:
		list := g.reg(in.A, rcx)
		g.loadGroups(d, func(i int32) operand {
			g.plain(movq, rax, address(list, (4*i+int32(in.Size))*int32(in.Stride)))
			return address(rax, in.Imm)
		})
	case ir.OpLoadFour:
		s := g.span(in)
		g.loadGroups(d, func(i int32) operand { return s.group(i).plus(s.size * s.stride) })
	case ir.OpGather:
		g.gather(in, d, vmovd, vpinsrd, 0, 1)
	case ir.OpGatherFront:
		g.gather(in, d, vmovq, vpinsrq, 0)
	case ir.OpGatherBack:
		g.gather(in, d, vmovq, vpinsrq, 1)
	case ir.OpGatherFour:
		g.gatherFour(in, d)
	default:
		g.loadSpan(in, d)
	}
}

// gather loads for some pairs of lanes in each group, one lane at a time. That beats the gather
// instructions on AMD's CPUs and on Intel's with the Downfall mitigation, and lets offsets be unsigned.
// Offsets that were just computed go straight from their register: reading pieces of a vector just stored
// is much slower. Those from an earlier stage are read where they lie, which is faster still.
func (g *translator) gather(in ir.Inst, d int8, first, further opcode, pairs ...byte) {
	base, offsets := g.reg(in.A, rcx), g.gatherOffsets(in)
	g.fromGroups(d, func(to int8, group int32) {
		offsets, holders := g.group(offsets, group), [2]int8{rax, rdx}
		if offsets.kind == inRegister {
			for i, pair := range pairs { // before the loads, which may overwrite the offsets
				g.offsetPair(holders[i], offsets.reg, pair)
			}
		}
		for i, pair := range pairs {
			if offsets.kind == inRegister {
				g.plain(movl, rdi, register(holders[i]))
				g.plain(shiftImm, 5, register(holders[i]), 32)
			} else {
				holders[i] = rax
				g.plain(movl, rdi, offsets.plus(8*int32(pair)))
				g.plain(movl, rax, offsets.plus(8*int32(pair)+4))
			}
			if i == 0 {
				g.vex(first, xmm, to, 0, indexed(base, rdi, 0, in.Imm))
			} else {
				g.vex(further, xmm, to, to, indexed(base, rdi, 0, in.Imm), 2)
			}
			g.vex(further, xmm, to, to, indexed(base, holders[i], 0, in.Imm), byte(2*i+1))
		}
	})
}

// gatherOffsets returns the location of a gather's offsets, whose address may be in rdx.
func (g *translator) gatherOffsets(in ir.Inst) operand {
	if in.Size == ir.OffsetsInMemory {
		return address(g.reg(in.B, rdx), 0)
	}
	return g.location(in.B)
}

// gatherFour fills each group from the offset of one of its lanes.
func (g *translator) gatherFour(in ir.Inst, d int8) {
	base, offsets, to := g.reg(in.A, rcx), g.gatherOffsets(in), d
	if offsets.is(d) {
		to = temp0
	}
	g.loadGroups(to, func(i int32) operand {
		if group := g.group(offsets, i); group.kind == inRegister {
			g.vex(vpextrd, xmm, group.reg, 0, register(rdi), byte(in.Stride))
		} else {
			g.plain(movl, rdi, group.plus(4*int32(in.Stride)))
		}
		return indexed(base, rdi, 0, in.Imm)
	})
	g.moveVector(register(d), register(to))
}

// offsetPair loads the first or second 64 bits of a group into a general register.
func (g *translator) offsetPair(to, group int8, pair byte) {
	if pair == 0 {
		g.vex(vmovqToGeneral, xmm, group, 0, register(to))
	} else {
		g.vex(vpextrq, xmm, group, 0, register(to), 1)
	}
}

// widening gives the instruction that loads neighbouring elements of 1, 2 or 4 bytes into lanes.
var widening = [...]opcode{1: vpmovzxbd, 2: vpmovzxwd, 4: vmovups}

func (g *translator) loadSpan(in ir.Inst, d int8) {
	switch s := g.span(in); {
	case s.size == s.stride && s.size != 3 && in.B == 0:
		g.vex(widening[s.size], g.length, d, 0, s.rows[0])
	case s.size == 4 && s.stride == 4:
		g.loadRows(d, s.rows[0], s.rows[1])
	default:
		g.fromGroups(d, func(to int8, i int32) { g.loadGroup(to, s.group(i), s.size, s.stride) })
		if s.size == 3 && s.stride == 3 {
			g.vex(vpshufb, g.length, d, d, g.constant(func(i int) uint32 { return 0x80020100 + uint32(i%4)*0x030303 }))
		}
	}
}

func (g *translator) loadRows(d int8, lower, upper operand) {
	g.vex(vmovups, g.length-1, d, 0, lower)
	g.vex(insertRow[g.length], g.length, d, d, upper, 1)
}

// loadGroup loads four elements. Close-packed triples are left close-packed.
func (g *translator) loadGroup(d int8, first operand, size, stride int32) {
	switch {
	case size == 3 && stride == 3:
		g.vex(vmovq, xmm, d, 0, first)
		g.vex(vpinsrd, xmm, d, d, first.plus(8), 2)
	case size == stride:
		g.vex(widening[size], xmm, d, 0, first)
	case size == 4:
		g.vex(vmovd, xmm, d, 0, first)
		for i := range int32(3) {
			g.vex(vpinsrd, xmm, d, d, first.plus((i+1)*stride), byte(i+1))
		}
	default:
		g.vex(vpxor, xmm, d, d, register(d))
		for i := range int32(4) {
			if size >= 2 {
				g.vex(vpinsrw, xmm, d, d, first.plus(i*stride), byte(2*i))
			}
			if size%2 == 1 {
				g.vex(vpinsrb, xmm, d, d, first.plus(i*stride+size-1), byte(4*i+size-1))
			}
		}
	}
}

func (g *translator) store(in ir.Inst) {
	switch in.Op {
	case ir.OpSave, ir.OpStoreScalar:
		class := g.Insts[in.C].Class()
		g.move(class, address(g.reg(in.A, rcx), in.Imm), register(g.reg(in.C, g.temp(class))))
	case ir.OpStoreFour:
		s, x := g.span(in), g.reg(in.C, temp0)
		g.vex(vmovupsStore, xmm, x, 0, s.group(0).plus(s.size*s.stride))
		for i := int32(1); i < g.groups(); i++ {
			g.vex(vextract128, g.length, x, 0, s.group(i).plus(s.size*s.stride), byte(i))
		}
	case ir.OpPrefetch:
		g.plain([...]plainOpcode{prefetchw, ir.ForReading: prefetcht0}[in.Size], 1, address(g.reg(in.A, rax), in.Imm))
	case ir.OpScatter:
		offsets, values, base := g.inMemory(in.B, 0), g.inMemory(in.C, 1), g.reg(in.A, rcx)
		for i := range g.lanes {
			g.plain(movl, rax, offsets.plus(4*i))
			g.vex(vmovd, xmm, temp0, 0, values.plus(4*i))
			g.vex(vmovdStore, xmm, temp0, 0, indexed(base, rax, 0, in.Imm))
		}
	default:
		g.storeSpan(in)
	}
}

func (g *translator) storeSpan(in ir.Inst) {
	s, x := g.span(in), g.reg(in.C, temp0)
	switch {
	case s.size == 4 && s.stride == 4 && in.B == 0:
		g.vex(vmovupsStore, g.length, x, 0, s.rows[0])
	case s.size == 4 && s.stride == 4:
		g.vex(vmovupsStore, g.length-1, x, 0, s.rows[0])
		g.vex(extractRow[g.length], g.length, x, 0, s.rows[1], 1)
	default:
		if s.size == s.stride {
			g.vex(vpshufb, g.length, temp0, x, g.packing(int(s.size)))
			x = temp0
		}
		for i := range g.groups() {
			g.storeGroup(g.group(register(x), i).reg, s.group(i), s.size, s.stride)
		}
	}
}

// packing returns the shuffle that moves the low size bytes of each lane together.
func (g *translator) packing(size int) operand {
	return g.constant(func(lane int) (pattern uint32) {
		for i := range 4 {
			to := lane%4*4 + i
			pattern |= uint32((to/size*4+to%size)&15) << (8 * i)
		}
		return pattern
	})
}

// storeGroup stores four elements, which are already close-packed if they are to be so in memory.
func (g *translator) storeGroup(x int8, first operand, size, stride int32) {
	if size == stride {
		if size >= 2 {
			g.vex(vmovqStore, xmm, x, 0, first)
		}
		if size%2 == 1 {
			g.vex(vpextrd, xmm, x, 0, first.plus(4*(size-1)), byte(size-1))
		}
		return
	}
	for i := range int32(4) {
		element := first.plus(i * stride)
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
