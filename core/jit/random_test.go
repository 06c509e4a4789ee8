package jit

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"glint/core/ir/irtest"
	"glint/core/mem"
)

// eachBackend runs f with each back end in use, and returns to the default.
func eachBackend(t *testing.T, f func(name string)) {
	for _, name := range Backends() {
		if err := SetBackend(name); err != nil {
			t.Fatal(err)
		}
		f(name)
	}
}

func newBlock(t *testing.T, size int) *mem.Block {
	block, err := mem.Alloc(size)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(block.Release)
	return block
}

func TestBackendsAgreeOnRandomPrograms(t *testing.T) {
	if len(Backends()) < 2 {
		t.Skip("this CPU has only the portable back end")
	}
	in, out := newBlock(t, irtest.InputSize), newBlock(t, irtest.OutputSize)
	var scratch Scratch
	seeds := uint64(1000)
	if testing.Short() {
		seeds = 60
	}
	for seed := range seeds {
		r := rand.New(rand.NewPCG(seed, 1))
		for i := range mem.Slice[uint32](in.Addr(), in.Size()/4) {
			*mem.At[uint32](in.Addr() + uintptr(4*i)) = irtest.Word(r)
		}
		var want []byte
		eachBackend(t, func(name string) {
			clear(out.Bytes())
			p := irtest.RandomProgram(seed, want != nil && seed%2 == 0)
			Run(Compile(p), &irtest.Args{In: in.Addr(), Out: out.Addr()}, &scratch)
			if want == nil {
				want = bytes.Clone(out.Bytes())
			}
			for i, got := range out.Bytes() {
				if got != want[i] {
					t.Fatalf("seed %d: %s wrote %#x, not %#x, at byte %d\n%v", seed, name, got, want[i], i, p)
				}
			}
		})
	}
}
