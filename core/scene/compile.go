package scene

import (
	"maps"
	"slices"

	"glint/core/fragment"
	"glint/core/stats"
	"glint/core/workers"
)

// A compilation is the job that gives a fragment kernel its code.
type compilation struct {
	job    workers.Job
	kernel *fragment.Kernel
}

// Do compiles the kernel. If another context has begun to, it waits for that.
func (c *compilation) Do(int, *workers.Worker) { c.kernel.Compile() }

// kernelOf returns the kernel for a key, which may have no code yet. Only tiles need that, so the pool compiles it
// while the program carries on and vertices are shaded.
func (s *Scene) kernelOf(key *fragment.Key) *fragment.Kernel {
	k, p := fragment.KernelFor(key), s.pass
	if k.Compiled() {
		return k
	}
	compiled, begun := s.compiling[k]
	if !begun {
		compiled = s.compile(k)
	}
	if !begun || !slices.Contains(p.uncompiled, k) {
		p.uncompiled, p.beforeFragments = append(p.uncompiled, k), append(p.beforeFragments, compiled)
	}
	return k
}

func (s *Scene) compile(k *fragment.Kernel) workers.Ticket {
	if s.compiling == nil {
		s.compiling = map[*fragment.Kernel]workers.Ticket{}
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
		maps.DeleteFunc(s.compiling, func(_ *fragment.Kernel, t workers.Ticket) bool { return t.Done() })
	}
}
