package scene

import (
	"slices"

	"glint/core/fragment"
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// kernelOf returns the kernel for a key, which may not have its code before awaitKernels. It is not needed
// until a round begins, so the pool compiles it while the program carries on.
func (s *Scene) kernelOf(key *fragment.Key) *fragment.Kernel {
	k := fragment.KernelFor(key)
	if !k.Compiled() && !slices.Contains(s.awaited, k) {
		s.awaited = append(s.awaited, k)
		workers.Offer(k.Compile)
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
		k.Compile()
	}
	s.awaited = slices.Delete(s.awaited, 0, len(s.awaited))
}
