// Package jit turns IR programs into kernels that can be called, and caches them. It chooses the back end:
// one that makes machine code where the CPU and the system allow it, and otherwise the portable executor.
// It owns the executable memory, and knows no instruction set beyond how to call its code.
// It imports the back ends below it, and ir, mem, report and stats.
package jit

import (
	"os"
	"runtime"
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
	"glint/core/report"
	"glint/core/stats"
)

// A Kernel is a program that is ready to run, on any number of threads at once.
// Its code is freed when nothing refers to it.
type Kernel struct {
	entry    uintptr
	executor *ir.Executor
	scratch  int
	size     int
}

// Size returns the bytes of memory that the kernel's code takes. That of a nil kernel is 0.
func (k *Kernel) Size() int {
	if k == nil {
		return 0
	}
	return k.size
}

// Compile makes a kernel with the back end in use. It panics with mem.ErrExhausted if memory runs out.
func Compile(p *ir.Program) *Kernel {
	stats.Add(stats.Kernels, 1)
	k := compile(p)
	budget.charge(k.size)
	return k
}

func compile(p *ir.Program) *Kernel {
	if b := selected.Load(); b.assemble != nil {
		k, err := install(p, b)
		if err == nil {
			return k
		}
		if selected.CompareAndSwap(b, &backends[0]) {
			report.Warn("the system refuses executable memory (%v); using the slower portable back end", err)
		}
	}
	e := ir.NewExecutor(p)
	return &Kernel{executor: e, scratch: e.ScratchSize(), size: e.Size()}
}

// install puts a program's code in pages that are never writable and executable at once. So no kernel can
// share a page with an earlier one, which another thread may be running. Linux joins neighbouring mappings
// that have the same protection, so kernels use up few of the mappings that a process may have.
func install(p *ir.Program, b *backend) (*Kernel, error) {
	code, entry, scratch := b.assemble(p)
	page := os.Getpagesize()
	size := (len(code) + page - 1) / page * page
	addr, err := mem.MapPages(size)
	if err != nil {
		panic(err)
	}
	copy(mem.Bytes(addr, size), code)
	if err := mem.MakeExecutable(addr, size); err != nil {
		mem.UnmapPages(addr, size)
		return nil, err
	}
	k := &Kernel{entry: addr + uintptr(entry), scratch: scratch, size: size}
	runtime.AddCleanup(k, func(addr uintptr) { mem.UnmapPages(addr, size) }, addr)
	announce(p.Name, k.entry, len(code)-entry)
	return k, nil
}

// Scratch is the working memory of the kernels that one thread runs. The zero Scratch is ready to use.
type Scratch struct {
	block *mem.Block
	args  unsafe.Pointer
}

// Release frees the memory. The Scratch can be used again.
func (s *Scratch) Release() {
	s.block.Release()
	*s = Scratch{}
}

func (s *Scratch) grow(size int) {
	s.Release()
	block, err := mem.AllocDirty(max(size, 8<<10))
	if err != nil {
		panic(err)
	}
	s.block = block
}

// Run calls a kernel with the address of args as its ir.Builder.Args. That moves args to the heap, so
// keep it in something long-lived. A kernel cannot be preempted: give it a bounded amount of work.
func Run[T any](k *Kernel, args *T, s *Scratch) { k.run(unsafe.Pointer(args), s) }

func (k *Kernel) run(args unsafe.Pointer, s *Scratch) {
	if s.block == nil || s.block.Size() < k.scratch {
		s.grow(k.scratch)
	}
	s.args = args // off the stack, which may move, and alive while only its address is in use
	if k.executor != nil {
		k.executor.Run(uintptr(args), s.block.Addr())
		return
	}
	call(k.entry, uintptr(args), s.block.Addr())
	runtime.KeepAlive(k)
}
