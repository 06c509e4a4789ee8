package scene

import (
	"slices"
	"sync"
	"sync/atomic"

	"glint/core/jit"
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// A fragmentKernel is not needed until a round begins, so the pool compiles it while the program carries on.
type fragmentKernel struct {
	key     fragmentKey
	opacity opacity
	mutex   sync.Mutex
	code    atomic.Pointer[jit.Kernel]
}

var fragmentKernels jit.Cache[fragmentKey, *fragmentKernel]

func newFragmentKernel(key fragmentKey) *fragmentKernel {
	k := &fragmentKernel{key: key, opacity: key.opacity()}
	workers.Offer(k.compile)
	return k
}

// compile returns when the kernel has its code. After a failure, the next call tries again.
func (k *fragmentKernel) compile() {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if k.code.Load() == nil {
		k.code.Store(compileFragmentKernel(k.key))
	}
}

// kernelOf returns the kernel for a key, which may not have its code before awaitKernels.
func (s *Scene) kernelOf(key fragmentKey) *fragmentKernel {
	k := fragmentKernels.Get(key, newFragmentKernel)
	if k.code.Load() == nil && !slices.Contains(s.awaited, k) {
		s.awaited = append(s.awaited, k)
	}
	return k
}

// awaitKernels compiles what the pool has not. The pool works from the oldest, so this starts with the newest.
func (s *Scene) awaitKernels() {
	if len(s.awaited) == 0 {
		return
	}
	// This is likely to be a first frame. A program's own image may never have been touched, and has no huge pages.
	if m := &s.target.Color[0]; m.Block == nil && m.Addr != 0 {
		mem.Populate(min(m.Addr, m.At(0, m.Height-1, 0)), m.Height*max(m.RowStride, -m.RowStride))
	}
	defer stats.Begin(stats.Compiling).End()
	for _, k := range slices.Backward(s.awaited) {
		k.compile()
	}
	s.awaited = slices.Delete(s.awaited, 0, len(s.awaited))
}
