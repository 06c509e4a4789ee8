package scene

import (
	"maps"
	"slices"

	"glint/core/fragment"
	"glint/core/jit"
	"glint/core/stats"
	"glint/core/workers"
)

// A compilation is the job that gives a kernel its code.
type compilation struct {
	job    workers.Job
	kernel *jit.Lazy
}

// Do compiles the kernel. If another context has begun to, it waits for that.
func (c *compilation) Do(int, *workers.Worker) { c.kernel.Code() }

// needCode has the pool compile a kernel that has no code yet, while the program carries on. It adds that to a list
// of what some of the open pass's work comes after. If compiling fails, that work tries again, and reports the failure.
func (s *Scene) needCode(k *jit.Lazy, before *[]workers.Ticket) {
	if k.Compiled() {
		return
	}
	compiled, begun := s.compiling[k]
	if !begun {
		compiled = s.compile(k)
	}
	if !begun || !slices.Contains(*before, compiled) {
		*before = append(*before, compiled)
	}
}

// kernelOf returns the fragment kernel for a key, which will have its code by the time that tiles are drawn.
func (s *Scene) kernelOf(key *fragment.Key) *fragment.Kernel {
	k := fragment.KernelFor(key)
	s.needCode(&k.Lazy, &s.pass.beforeFragments)
	return k
}

func (s *Scene) compile(k *jit.Lazy) workers.Ticket {
	if s.compiling == nil {
		s.compiling = map[*jit.Lazy]workers.Ticket{}
	}
	c := &compilation{kernel: k}
	compiled := c.job.Init(stats.Compiling, c, 1)
	c.job.Start(&s.Worker)
	s.compiling[k] = compiled
	return compiled
}

// forgetCompiled drops the compilations that are over.
func (s *Scene) forgetCompiled() {
	if len(s.compiling) > 0 {
		maps.DeleteFunc(s.compiling, func(_ *jit.Lazy, t workers.Ticket) bool { return t.Done() })
	}
}
