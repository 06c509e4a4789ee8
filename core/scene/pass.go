package scene

import (
	"image"
	"slices"
	"sync/atomic"

	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// A pass is a render pass: the draws that go to one target, from one flush or change of target to the next.
//
// It is open while the scene records it, and its first batches may be on their way by then. It is drawn when all its
// tiles are, and it retires when the scene's earlier passes are drawn too.
type pass struct {
	// These are fixed when the pass begins.
	bounds     image.Rectangle
	grid       geometry.Grid
	addresses  fragment.Addresses
	shadow     *Shadow            // if one of the target's images is one
	inPlace    fragment.Addresses // with the program's memory in place of the shadow
	cullKernel *jit.Kernel

	drawn, retired       workers.Ticket
	drawnJob, retiredJob workers.Job
	dropped              atomic.Bool // nobody wants its picture

	// The scene adds to these while the pass is open.
	recorded
	arena      mem.Arena // uniforms and snapshots
	arenaBytes int       // its size when the pass ended
	onlyClears bool      // nothing else has been recorded, and no batch submitted
	weight     int       // of its full batches, up to ampleWeight
	resources  []Resource
	awaited    int // how many of beforeFragments the scene itself has waited for

	progress // which the pipeline's lock guards
}

// recorded is what a pass's batches need besides their own contents. Its lists only grow, so a copy of it stays
// valid, and each batch takes one along to the other threads.
type recorded struct {
	drawStates      []fragment.DrawState
	beforeVertices  []workers.Ticket // must be done before any batch is shaded
	beforeFragments []workers.Ticket // and these before any tile is drawn
}

// beginPass opens a pass on the scene's target.
func (s *Scene) beginPass() {
	cullKernel := geometry.CullKernel() // first, since it may panic
	p := pop(&s.sparePasses)
	if p == nil {
		p = &pass{}
		p.arena.Cache = &s.Worker.Blocks
		p.tilePass.pass, p.tilePass.job.Observer = p, s.pipeline
	}
	t := &s.target
	p.bounds, p.grid, p.addresses = s.bounds(), geometry.GridOf(t.Width, t.Height), t.Addresses()
	p.shadow, p.cullKernel, p.awaited, p.weight, p.onlyClears = nil, cullKernel, 0, 0, true
	p.dropped.Store(false)
	p.drawn = p.drawnJob.Init(stats.Fragments, p, 0)
	p.retired = p.retiredJob.Init(stats.Fragments, nil, 0)
	p.progress.begin(p.grid)
	s.pass, s.derived.state = p, nil
	s.pipeline.begin(p)

	for i := range fragment.BufferCount {
		if block := t.Buffer(i).Block; block != nil {
			s.holdTarget(block, i)
		}
		if t.Layers != nil {
			s.holdFaces(t.Layers.Stack(i), i)
		}
	}
}

// endPass gives the rest of the open pass, if there is one, to the pool.
func (s *Scene) endPass() {
	p := s.pass
	if p == nil {
		return
	}
	if p.waitsForProgram() {
		p.shadow.fetchAll()
	}
	s.held.forget(p)
	s.forgetCompiled()
	p.arenaBytes = p.arena.Size()
	s.queuedBytes += p.arenaBytes
	s.inFlight = append(s.inFlight, p)

	// Whoever follows this pass relies on those that it follows being done, even if it draws nothing.
	for _, t := range p.beforeFragments {
		p.drawnJob.After(t)
	}
	p.retiredJob.After(p.drawn)
	p.retiredJob.After(s.last)
	p.retiredJob.Start(&s.Worker)
	s.last = p.retired
	s.submit(true)
	s.pass = nil
}

// waitsForProgram reports whether the pass's tiles cannot be drawn yet, because their pixels are in the program's
// own memory, which is out of bounds between its calls.
func (p *pass) waitsForProgram() bool {
	return p.shadow != nil && !p.shadow.usable() && !p.dropped.Load()
}

// Do is never called: the job for being drawn has no pieces.
func (p *pass) Do(int, *workers.Worker) {}

// Finish lets go of all that the pass holds, once its tiles are drawn.
func (p *pass) Finish() {
	for _, r := range p.resources {
		r.Release()
	}
	p.resources = emptied(p.resources)
	p.recorded = recorded{emptied(p.drawStates), emptied(p.beforeVertices), emptied(p.beforeFragments)}
	p.binnedWith, p.tilePass.recorded = recorded{}, recorded{}
	p.arena.Reset()
}

// emptied returns a list with its room but no elements, and keeps nothing alive through it.
func emptied[T any](list []T) []T { return slices.Delete(list, 0, len(list)) }

// pop removes and returns a list's last element, or nil if it has none.
func pop[T any](list *[]*T) *T {
	last := len(*list) - 1
	if last < 0 {
		return nil
	}
	element := (*list)[last]
	*list = slices.Delete(*list, last, last+1)
	return element
}
