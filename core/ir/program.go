// Package ir is the vector language in which all work on vertices, fragments and texels is written.
// It holds the builder, its passes and the portable executor, and imports only mem.
//
// A Float, Int, Pair or Mask is one value for each lane; a Scalar is one integer or address for all
// lanes. A program does not know how many lanes there are. It only knows that they form two rows of
// equal length, and that columns 2k and 2k+1 of both rows make a quad.
//
// The builder folds constants, merges common subexpressions and hoists work out of loops as the program
// is written, and Finish removes what is unused. So a builder function may compute whatever its callers
// might want, where it reads best: only what is used costs anything, and only as often as it changes.
//
// A back end starts with Lower, which fits a program to a Target.
//
// Every operation has one exact result, which the executor defines. The exception is the sign and
// payload of a NaN that arithmetic produces.
package ir

import (
	"fmt"
	"strings"
)

// MaxLanes is the most lanes that any back end has. Every lane count divides it.
const MaxLanes = 16

// A Ref names an instruction, and its result, by its index. Zero means none.
type Ref int32

// An Inst is one instruction. Some operations give Size another meaning:
//
//   - OpVar, OpGet, OpSave and OpRestore: the Class of the value
//   - OpLoadFour, OpStoreFour and OpIndirect: a lane of each group of four, as transpose explains
//   - OpCells: 1 if both rows of lanes read the same cells
//   - gathers and OpPrefetch: 0, or one of the constants below. OpGatherFour has its lane as its Stride.
type Inst struct {
	Op      Op
	Size    uint8  // bytes in each element of a load or store
	Stride  uint16 // bytes between the elements of neighbouring lanes
	A, B, C Ref
	Imm     int32 // a constant, shift count, byte pattern, offset or Relation
}

// OffsetsInMemory is the Size of a gather whose B is the address of its offsets.
const OffsetsInMemory = 1

// ForReading is the Size of a prefetch that leaves other cores their copies.
const ForReading = 1

// Operands returns A, B and C, of which any may be zero.
func (in Inst) Operands() [3]Ref { return [3]Ref{in.A, in.B, in.C} }

// A Program is a finished kernel: instructions in the order of execution, from index 1.
// Control flow is structured, and a value is used only inside the construct that defines it.
type Program struct {
	Name   string
	Insts  []Inst
	Locals int // bytes of scratch memory that OpLocal addresses
}

// String lists the program's instructions.
func (p *Program) String() string {
	var s strings.Builder
	for i, in := range p.Insts[1:] {
		fmt.Fprintf(&s, "%d\t%v", i+1, in.Op)
		for _, r := range in.Operands() {
			if r != 0 {
				fmt.Fprintf(&s, " v%d", r)
			}
		}
		fmt.Fprintf(&s, " %#x\n", uint32(in.Imm))
	}
	return s.String()
}

// A Relation compares two scalars as signed integers.
type Relation int32

// The relations, each beside its opposite.
const (
	Equal Relation = iota
	NotEqual
	Less
	GreaterEqual
)

// Not returns the opposite relation.
func (r Relation) Not() Relation { return r ^ 1 }

func (r Relation) holds(a, b int) bool {
	if r >= Less {
		return a < b == (r == Less)
	}
	return a == b == (r == Equal)
}
