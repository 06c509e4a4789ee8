package ir

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"glint/core/mem"
)

// An Executor runs a program in plain Go, with MaxLanes lanes. It serves every CPU, and is the
// definition that the other back ends are tested against.
type Executor struct {
	insts  []Inst
	jumps  []int32 // for each control instruction, the one after which it may continue
	locals int
}

// NewExecutor prepares a program for running.
func NewExecutor(p *Program) *Executor {
	p = p.Lower(&Target{Lanes: MaxLanes})
	e := &Executor{insts: slices.Clone(p.Insts), jumps: make([]int32, len(p.Insts)), locals: p.Locals}
	var branches, loops []int32
	for i, in := range p.Insts {
		i := int32(i)
		switch in.Op {
		case OpIf:
			branches = append(branches, i)
		case OpElse:
			e.jumps[branches[len(branches)-1]] = i
			branches[len(branches)-1] = i
		case OpEndIf:
			e.jumps[branches[len(branches)-1]] = i
			branches = branches[:len(branches)-1]
		case OpLoop:
			loops = append(loops, i)
		case OpBreakIf:
			e.jumps[i] = loops[len(loops)-1] // whose own entry is the loop's end
		case OpEndLoop:
			start := loops[len(loops)-1]
			e.jumps[i], e.jumps[start] = start, i
			loops = loops[:len(loops)-1]
		}
	}
	return e
}

// Size returns the bytes of memory that the executor holds.
func (e *Executor) Size() int {
	return cap(e.insts)*mem.SizeOf[Inst]() + cap(e.jumps)*mem.SizeOf[int32]()
}

// ScratchSize returns the number of bytes of scratch memory that Run needs.
func (e *Executor) ScratchSize() int {
	return e.locals + len(e.insts)*(mem.SizeOf[vector]()+pointerSize)
}

// A machine is the state of one run: a register for each instruction.
type machine struct {
	vectors []vector
	scalars []int
	args    uintptr
	locals  uintptr
}

// Run runs the program once.
func (e *Executor) Run(args, scratch uintptr) {
	n, registers := len(e.insts), scratch+uintptr(e.locals)
	m := machine{
		vectors: mem.Slice[vector](registers, n),
		scalars: mem.Slice[int](registers+uintptr(n*mem.SizeOf[vector]()), n),
		args:    args,
		locals:  scratch,
	}
	for pc := int32(1); int(pc) < n; pc++ {
		switch in := e.insts[pc]; in.Op {
		case OpVar, OpEndIf, OpLoop:
		case OpIf:
			if !m.holds(in) {
				pc = e.jumps[pc]
			}
		case OpBreakIf:
			if m.holds(in) {
				pc = e.jumps[e.jumps[pc]]
			}
		case OpElse, OpEndLoop:
			pc = e.jumps[pc]
		case OpGet:
			m.move(Ref(pc), in.A)
		case OpSet:
			m.move(in.A, in.B)
		default:
			m.step(in, Ref(pc))
		}
	}
}

func (m *machine) holds(in Inst) bool {
	return Relation(in.Imm).holds(m.scalars[in.A], m.scalars[in.B])
}

func (m *machine) move(to, from Ref) { m.vectors[to], m.scalars[to] = m.vectors[from], m.scalars[from] }

func (m *machine) step(in Inst, result Ref) {
	d, a := &m.vectors[result], &m.vectors[in.A]
	switch {
	case in.Op >= OpUniform:
		m.access(in, result)
	case in.Op >= OpScalarConst:
		m.scalars[result] = m.scalar(in)
	case in.Op == OpConst, in.Op == OpMaskConst:
		*d = splat(uint32(in.Imm))
	case in.Op == OpBroadcast:
		*d = splat(uint32(m.scalars[in.A]))
	case in.Op == OpLane:
		d.each(func(i int) uint32 { return uint32(i) })
	case in.Op == OpColumn:
		d.each(func(i int) uint32 { return uint32(i % (MaxLanes / 2)) })
	case in.Op == OpRow:
		d.each(func(i int) uint32 { return uint32(i / (MaxLanes / 2)) })
	default:
		d.compute(in, a, &m.vectors[in.B], &m.vectors[in.C])
	}
}

func (m *machine) scalar(in Inst) int {
	switch in.Op {
	case OpScalarConst:
		return int(in.Imm)
	case OpArgs:
		return int(m.args)
	case OpLocal:
		return int(m.locals) + int(in.Imm)
	case OpMaskBits:
		return int(m.maskBits(in.A))
	case OpCount:
		return bits.OnesCount(m.maskBits(in.A))
	case OpFirst:
		return int(int32(m.vectors[in.A][bits.TrailingZeros(m.maskBits(in.B)|1<<(MaxLanes-1))]))
	}
	return scalarResult(in, m.scalars[in.A], m.scalars[in.B])
}

func (m *machine) maskBits(mask Ref) (set uint) {
	for i, x := range &m.vectors[mask] {
		set |= uint(x&1) << i
	}
	return set
}

// access defines the operations on memory.
func (m *machine) access(in Inst, result Ref) {
	d, at, x := &m.vectors[result], &m.vectors[in.B], &m.vectors[in.C]
	p := uintptr(m.scalars[in.A] + int(in.Imm))
	if in.Op.gathers() && in.Size == OffsetsInMemory {
		at = mem.At[vector](uintptr(m.scalars[in.B]))
	}
	switch in.Op {
	case OpUniform, OpCell:
		*d = splat(load(p, 4))
	case OpCells:
		d.each(func(i int) uint32 { return load(p+uintptr(4*(i%(MaxLanes>>in.Size))), 4) })
	case OpUniformScalar, OpCellScalar:
		if in.Size == pointerSize {
			m.scalars[result] = *mem.At[int](p)
		} else {
			m.scalars[result] = int(int32(load(p, 4)))
		}
	case OpRestore:
		*d, m.scalars[result] = *mem.At[vector](p), *mem.At[int](p)
	case OpSave:
		if Class(in.Size) == ScalarClass {
			*mem.At[int](p) = m.scalars[in.C]
		} else {
			*mem.At[vector](p) = *x
		}
	case OpStoreScalar:
		*mem.At[int](p) = m.scalars[in.C]
	case OpLoad:
		d.each(func(i int) uint32 { return load(m.element(in, i), int(in.Size)) })
	case OpStore:
		for i := range x {
			store(m.element(in, i), int(in.Size), x[i])
		}
	case OpIndirect:
		d.each(func(i int) uint32 {
			address := mem.At[uintptr](uintptr(m.scalars[in.A] + (i&^3+int(in.Size))*int(in.Stride)))
			return load(*address+uintptr(int(in.Imm)+i&3*4), 4)
		})
	case OpLoadFour:
		d.each(func(i int) uint32 { return load(m.element(in, i&^3+int(in.Size))+uintptr(i&3*4), 4) })
	case OpStoreFour:
		for i := range x {
			store(m.element(in, i&^3+int(in.Size))+uintptr(i&3*4), 4, x[i])
		}
	case OpGather:
		d.each(func(i int) uint32 { return load(p+uintptr(at[i]), 4) })
	case OpGatherFront, OpGatherBack:
		back := 2 * int(in.Op-OpGatherFront)
		d.each(func(i int) uint32 { return load(p+uintptr(at[i&^3+back+i>>1&1])+uintptr(i&1*4), 4) })
	case OpGatherFour:
		d.each(func(i int) uint32 { return load(p+uintptr(at[i&^3+int(in.Stride)])+uintptr(i&3*4), 4) })
	case OpScatter:
		for i := range x {
			store(p+uintptr(at[i]), 4, x[i])
		}
	}
}

// element returns the address of a lane's element in a span.
func (m *machine) element(in Inst, lane int) uintptr {
	row := in.A
	if in.B != 0 && lane >= MaxLanes/2 {
		row, lane = in.B, lane-MaxLanes/2
	}
	return uintptr(m.scalars[row] + int(in.Imm) + lane*int(in.Stride))
}

func load(p uintptr, size int) (x uint32) {
	if size == 4 {
		return binary.LittleEndian.Uint32(mem.At[[4]byte](p)[:])
	}
	for i, b := range mem.Bytes(p, size) {
		x |= uint32(b) << (8 * i)
	}
	return x
}

func store(p uintptr, size int, x uint32) {
	if size == 4 {
		binary.LittleEndian.PutUint32(mem.At[[4]byte](p)[:], x)
		return
	}
	for i := range mem.Bytes(p, size) {
		*mem.At[byte](p + uintptr(i)) = byte(x >> (8 * i))
	}
}
