package regalloc

import (
	"fmt"
	"slices"
	"testing"

	"glint/core/ir"
	"glint/core/ir/irtest"
)

// machine returns a target with so many scalar registers, and so many that vectors and masks share.
func machine(scalars, vectors int, memoryOperands bool) *Target {
	numbers := make([]int8, scalars+vectors)
	for i := range numbers {
		numbers[i] = int8(i)
	}
	return &Target{
		Pools: []Pool{
			{[]ir.Class{ir.ScalarClass}, numbers[:scalars]},
			{[]ir.Class{ir.VectorClass, ir.MaskClass}, numbers[scalars:]},
		},
		MemoryOperand: func(ir.Op, int) bool { return memoryOperands },
	}
}

func allocate(p *ir.Program, target *Target) Allocation {
	core := &ir.CoreModel{IssueWidth: 2, Window: 16, StageCost: 10, MinStagedBranch: 50, Cost: func(ir.Op) (int, int) { return 1, 3 }}
	return Allocate(p.Lower(&ir.Target{Lanes: 4, Core: core}), target)
}

// check walks through a program, taking both sides of each branch and each loop twice. It gives every result
// a new number, and reports the first operand whose location holds another.
func check(a Allocation, target *Target) error {
	values, contents, count := make([]int, len(a.Insts)), map[Location]int{}, 0
	define := func(r ir.Ref, value int) { values[r], contents[a.Locations[r]] = value, value }
	type loop struct {
		start    ir.Ref
		repeated bool
	}
	var loops []loop
	for at := ir.Ref(1); int(at) < len(a.Insts); at++ {
		in, location := a.Insts[at], a.Locations[at]
		if !suits(location, in.Class(), a.Slots, target) {
			return fmt.Errorf("v%d, a %v, cannot live in %v", at, in.Op, location)
		}
		for i, r := range in.Operands() {
			isRead := r != 0 && (in.Op != ir.OpSet || i != 0)
			if l := a.Locations[r]; isRead && l.Kind != Constant && contents[l] != values[r] {
				return fmt.Errorf("v%d, a %v, finds v%d overwritten in %v", at, in.Op, r, l)
			}
		}
		switch innermost := len(loops) - 1; {
		case in.Op == ir.OpLoop:
			loops = append(loops, loop{start: at})
		case in.Op == ir.OpEndLoop && !loops[innermost].repeated:
			at, loops[innermost].repeated = loops[innermost].start, true
		case in.Op == ir.OpEndLoop:
			loops = loops[:innermost]
		case in.Op == ir.OpGet, in.Op == ir.OpCopy:
			define(at, values[in.A])
		case in.Op == ir.OpSet:
			define(in.A, values[in.B])
		case in.Op != ir.OpVar:
			count++
			define(at, count)
		}
	}
	return nil
}

func suits(l Location, class ir.Class, slots int32, target *Target) bool {
	switch l.Kind {
	case Register:
		return slices.ContainsFunc(target.Pools, func(p Pool) bool {
			return slices.Contains(p.Classes, class) && slices.Contains(p.Registers, int8(l.Index))
		})
	case Slot:
		return l.Index < slots
	}
	return (l.Kind == Nowhere) == (class == ir.NoResult)
}

func TestNoValueIsOverwrittenWhileItIsNeeded(t *testing.T) {
	targets := []*Target{machine(1, 1, true), machine(3, 6, false), machine(9, 14, true), machine(24, 30, false)}
	for seed := range uint64(60) {
		target := targets[seed/2%uint64(len(targets))]
		if err := check(allocate(irtest.RandomProgram(seed, seed%2 == 0), target), target); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

// locationsOf returns where the results of an operation live, in the program's order.
func locationsOf(a Allocation, op ir.Op) (locations []Location) {
	for i, in := range a.Insts {
		if in.Op == op {
			locations = append(locations, a.Locations[i])
		}
	}
	return locations
}

func load(b *ir.Builder) ir.Int { return b.Args().Run(4).Load(0, 4) }
func store(x ir.Int)            { x.Builder().Args().Run(4).Store(0, 4, x) }
func repeat(b *ir.Builder, body func()) {
	b.For(b.Scalar(0), b.Args().Int32(0), b.Scalar(1), func(ir.Scalar) { body() })
}

func TestAChainOfOperationsNeedsOneRegister(t *testing.T) {
	b := ir.NewBuilder("chain")
	x := load(b)
	for range 20 {
		x = x.Mul(x)
	}
	store(x)
	if a := allocate(b.Finish(), machine(1, 1, true)); a.Slots != 0 {
		t.Errorf("it takes %d slots", a.Slots)
	}
}

func TestAValueThatALoopUsesWinsTheRegister(t *testing.T) {
	b := ir.NewBuilder("loop")
	outside, inside := load(b), load(b)
	repeat(b, func() { store(inside) })
	store(outside)
	got := locationsOf(allocate(b.Finish(), machine(4, 1, true)), ir.OpLoad)
	if got[0].Kind != Slot || got[1].Kind != Register {
		t.Errorf("the values live in %v", got)
	}
}

func TestSlotsAreReused(t *testing.T) {
	b := ir.NewBuilder("slots")
	for range 10 {
		x, y := load(b), load(b)
		store(x.Add(y))
	}
	if a := allocate(b.Finish(), machine(1, 1, true)); a.Slots != 1 {
		t.Errorf("two values at a time and one register take %d slots", a.Slots)
	}
}

func TestASumIsComputedInItsVariable(t *testing.T) {
	b := ir.NewBuilder("sum")
	sum := ir.NewVar(load(b))
	repeat(b, func() { sum.Set(load(b).Add(sum.Get())) })
	store(sum.Get())
	a := allocate(b.Finish(), machine(4, 4, true))
	if variable, result := locationsOf(a, ir.OpVar)[0], locationsOf(a, ir.OpAdd)[0]; variable != result {
		t.Errorf("the variable lives in %v, and the sum in %v", variable, result)
	}
}

func TestAConstantGetsARegisterOnlyIfItCannotBeAnOperand(t *testing.T) {
	for memoryOperands, want := range map[bool]Kind{true: Constant, false: Register} {
		b := ir.NewBuilder("constant")
		repeat(b, func() { store(load(b).Plus(7)) })
		if got := locationsOf(allocate(b.Finish(), machine(4, 4, memoryOperands)), ir.OpConst)[0]; got.Kind != want {
			t.Errorf("where memory operands are %v, it lives in %v", memoryOperands, got)
		}
	}
}

func TestAnOperandThatCannotBeInMemoryWinsTheRegister(t *testing.T) {
	for needy := range 2 {
		b := ir.NewBuilder("operands")
		x, y := load(b), load(b)
		for i := range 4 {
			b.Args().Plus(i).Scatter(x, y) // x is operand 1, and y operand 2
		}
		target := machine(4, 1, true)
		target.MemoryOperand = func(op ir.Op, operand int) bool { return op != ir.OpScatter || operand != 1+needy }
		if got := locationsOf(allocate(b.Finish(), target), ir.OpLoad); got[needy].Kind != Register {
			t.Errorf("value %d must be in a register, but they live in %v", needy, got)
		}
	}
}

func TestAHotLoopHoldsItsConstantsInRegisters(t *testing.T) {
	b := ir.NewBuilder("hot")
	b.HotLoop(func() {
		x := load(b).Plus(7)
		store(x)
		b.BreakIf(x.Negative().Any())
	})
	if got := locationsOf(allocate(b.Finish(), machine(4, 4, true)), ir.OpCopy); len(got) != 1 || got[0].Kind != Register {
		t.Errorf("its copies live in %v", got)
	}
}
