package ir

import "math/bits"

const pointerSize = bits.UintSize / 8

// The methods here take a Scalar as an address. Memory is little-endian and needs no alignment.
// Every lane accesses memory, whatever the masks in force, so every lane's address must be valid.

// Int returns the int32 at p+offset in each lane. Like Float, Int32 and Pointer it is for memory that
// does not change while the kernel runs: the load is shared, and hoisted out of loops.
func (p Scalar) Int(offset uintptr) Int { return Int{p.access(Inst{Op: OpUniform}, offset)} }

// Float returns the unchanging float32 at p+offset in each lane.
func (p Scalar) Float(offset uintptr) Float { return p.Int(offset).AsFloat() }

// Vec4 returns the four unchanging float32 from p+offset in each lane.
func (p Scalar) Vec4(offset uintptr) (v Vec4) {
	for i := range v {
		v[i] = p.Float(offset + 4*uintptr(i))
	}
	return v
}

// Int32 returns the unchanging int32 at p+offset.
func (p Scalar) Int32(offset uintptr) Scalar {
	return Scalar{p.access(Inst{Op: OpUniformScalar, Size: 4}, offset)}
}

// Pointer returns the unchanging uintptr or int at p+offset.
func (p Scalar) Pointer(offset uintptr) Scalar {
	return Scalar{p.access(Inst{Op: OpUniformScalar, Size: pointerSize}, offset)}
}

// StorePointer writes a uintptr or int at p+offset.
func (p Scalar) StorePointer(offset uintptr, x Scalar) {
	p.access(Inst{Op: OpStoreScalar, Size: pointerSize, C: x.must()}, offset)
}

// A Span is the addresses of one element for each lane, evenly spaced.
type Span struct {
	rows   [2]Scalar
	stride int
}

// Run returns the span in which lane i's element is at p + i·stride.
func (p Scalar) Run(stride int) Span { return Span{rows: [2]Scalar{p}, stride: stride} }

// Rows returns the span in which column i's element is at row0 + i·stride or at row1 + i·stride.
func Rows(row0, row1 Scalar, stride int) Span { return Span{[2]Scalar{row0, row1}, stride} }

// Load returns size bytes, 1 to 4, from offset in each element. It reads no others.
func (s Span) Load(offset uintptr, size int) Int { return Int{s.access(OpLoad, offset, size, 0)} }

// Store writes x's low size bytes, 1 to 4, at offset in each element. It writes no others.
func (s Span) Store(offset uintptr, size int, x Int) { s.access(OpStore, offset, size, x.must()) }

// PrefetchWrite is Scalar.PrefetchWrite for both rows of a span that Rows made.
func (s Span) PrefetchWrite() {
	const cacheLine = 64
	for offset := uintptr(0); offset < uintptr(s.stride*MaxLanes/2); offset += cacheLine {
		s.rows[0].PrefetchWrite(offset)
		s.rows[1].PrefetchWrite(offset)
	}
}

// LoadTwo returns the two words at the start of each element. It is quick if elements have no others.
func (s Span) LoadTwo() (first, second Int) {
	if s.stride != 8 {
		return s.Load(0, 4), s.Load(4, 4)
	}
	// Of every four lanes, the four words from the first hold two elements, and those from the third the other two.
	front, back := Int{s.access(OpLoadFour, 0, 0, 0)}, Int{s.access(OpLoadFour, 0, 2, 0)}
	return evens(front, back), odds(front, back)
}

// StoreTwo writes the two words at the start of each element.
func (s Span) StoreTwo(first, second Int) {
	if s.stride != 8 {
		s.Store(0, 4, first)
		s.Store(4, 4, second)
		return
	}
	even, odd := evens(first, second), odds(first, second)
	s.access(OpStoreFour, 0, 0, evens(even, odd).ref)
	s.access(OpStoreFour, 0, 2, odds(even, odd).ref)
}

// LoadFour returns the four words from offset in each element, for less than the price of two Loads.
func (s Span) LoadFour(offset uintptr) (words [4]Int) {
	for i := range words {
		words[i] = Int{s.access(OpLoadFour, offset, i, 0)}
	}
	return transpose(words)
}

// StoreFour writes four words from offset in each element.
func (s Span) StoreFour(offset uintptr, words [4]Int) {
	for i, x := range transpose(words) {
		s.access(OpStoreFour, offset, i, x.ref)
	}
}

// Indirect returns four unchanging words for each lane. Lane i's are at offset from the address that is
// stored at p + i·stride.
func (p Scalar) Indirect(stride int, offset uintptr) (words [4]Int) {
	for i := range words {
		words[i] = Int{p.b.emit(Inst{Op: OpIndirect, A: p.must(), Size: uint8(i), Stride: uint16(stride), Imm: int32(offset)})}
	}
	return transpose(words)
}

// transpose exchanges lanes and vectors within each group of four lanes. The instructions that move four
// words at once serve one lane of each group, the one that Size names, and use the whole group for it.
func transpose(v [4]Int) [4]Int {
	a, b, c, d := evens(v[0], v[1]), odds(v[0], v[1]), evens(v[2], v[3]), odds(v[2], v[3])
	return [4]Int{evens(a, c), evens(b, d), odds(a, c), odds(b, d)}
}

// evens and odds return, for each group of four lanes, two of x's and then the same two of y's.
func evens(x, y Int) Int { return Int{x.binary(OpEvens, y.value)} }
func odds(x, y Int) Int  { return Int{x.binary(OpOdds, y.value)} }

func (s Span) access(op Op, offset uintptr, size int, x Ref) value {
	return s.rows[0].b.emit(Inst{
		Op: op, A: s.rows[0].ref, B: s.rows[1].ref, C: x,
		Size: uint8(size), Stride: uint16(s.stride), Imm: int32(offset),
	})
}

// Gather returns the four bytes at p + at + offset, where each lane's at is unsigned.
func (p Scalar) Gather(at Int, offset uintptr) Int {
	return Int{p.access(Inst{Op: OpGather, B: at.must()}, offset)}
}

// GatherTwo returns the eight bytes at p + at + offset, for about the price of one Gather.
func (p Scalar) GatherTwo(at Int, offset uintptr) (first, second Int) {
	// Of every four lanes, front holds both words for the first two, and back for the other two.
	front := p.access(Inst{Op: OpGatherFront, B: at.must()}, offset)
	back := p.access(Inst{Op: OpGatherBack, B: at.ref}, offset)
	return Int{front.binary(OpEvens, back)}, Int{front.binary(OpOdds, back)}
}

// GatherFour returns the sixteen bytes at p + at + offset, for less than the price of two GatherTwos.
func (p Scalar) GatherFour(at Int, offset uintptr) (words [4]Int) {
	for i := range words {
		words[i] = Int{p.access(Inst{Op: OpGatherFour, B: at.must(), Stride: uint16(i)}, offset)}
	}
	return transpose(words)
}

// Scatter writes four bytes at p + at, for each lane in turn.
func (p Scalar) Scatter(at, x Int) { p.access(Inst{Op: OpScatter, B: at.must(), C: x.must()}, 0) }

// PrefetchWrite asks the CPU to fetch the cache line at p+offset for writing, without waiting for it. It
// changes no result, and the memory need not exist.
func (p Scalar) PrefetchWrite(offset uintptr) { p.access(Inst{Op: OpPrefetch}, offset) }

// PrefetchRead is PrefetchWrite for reading, which leaves other cores their copies.
func (p Scalar) PrefetchRead(offset uintptr) {
	p.access(Inst{Op: OpPrefetch, Size: ForReading}, offset)
}

// access emits a memory instruction with p as its A, folding a constant added to p into the offset.
func (p Scalar) access(in Inst, offset uintptr) value {
	in.A, in.Imm = p.must(), int32(offset)
	if sum := p.b.insts[p.ref]; sum.Op == OpScalarAdd {
		if k, ok := p.b.constant(sum.B); ok {
			in.A, in.Imm = sum.A, in.Imm+k
		}
	}
	return p.b.emit(in)
}
