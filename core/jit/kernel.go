// Package jit turns IR programs into kernels that can be called: x86-64 machine code where the CPU and
// the system allow it, and otherwise the portable executor. It imports ir, mem, report and stats.
package jit

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"sync/atomic"
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
	"glint/core/report"
	"glint/core/stats"
)

// A backend is one way to run programs.
type backend struct {
	name      string
	supported bool
	assemble  func(*ir.Program) machineCode // nil for the portable executor
}

// machineCode is a compiled program: constants, and then instructions from entry on.
type machineCode struct {
	bytes   []byte
	entry   int
	scratch int
}

// backends is in order of speed, fastest last.
var backends = []backend{
	{"portable", true, nil},
	{"avx2", hasAVX2, avx2.assemble},
	{"avx512", hasAVX512, avx512.assemble},
}

var selected atomic.Pointer[backend]

func init() {
	for i := range backends {
		if backends[i].supported {
			selected.Store(&backends[i])
		}
	}
}

// Backends returns the names of the back ends that this CPU can run, fastest last.
func Backends() (names []string) {
	for _, b := range backends {
		if b.supported {
			names = append(names, b.name)
		}
	}
	return names
}

// SetBackend chooses the back end for kernels compiled from now on.
func SetBackend(name string) error {
	for i, b := range backends {
		if b.name == name && b.supported {
			selected.Store(&backends[i])
			return nil
		}
	}
	return fmt.Errorf("this CPU offers %s", strings.Join(Backends(), " or "))
}

// BackendName returns the name of the back end in use.
func BackendName() string { return selected.Load().name }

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
		k, err := install(p.Name, b.assemble(p))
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

// install puts code in pages of its own, which are never writable and executable at once. So no kernel can
// share a page with an earlier one, which another thread may be running. Linux joins neighbouring mappings
// that have the same protection, so kernels use up few of the mappings that a process may have.
func install(name string, code machineCode) (*Kernel, error) {
	page := os.Getpagesize()
	size := (len(code.bytes) + page - 1) / page * page
	addr, err := mem.MapPages(size)
	if err != nil {
		panic(err)
	}
	copy(mem.Bytes(addr, size), code.bytes)
	if err := mem.MakeExecutable(addr, size); err != nil {
		mem.UnmapPages(addr, size)
		return nil, err
	}
	k := &Kernel{entry: addr + uintptr(code.entry), scratch: code.scratch, size: size}
	runtime.AddCleanup(k, func(addr uintptr) { mem.UnmapPages(addr, size) }, addr)
	announce(name, k.entry, len(code.bytes)-code.entry)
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
