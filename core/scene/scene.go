package scene

import (
	"image"
	"unsafe"

	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// A scene finishes by itself when the uniforms and snapshots of its passes take more than the first of these, or
// when the memory in use has grown by the second since it was last idle, as it does if what it holds is replaced.
const (
	maxQueuedBytes = 48 << 20
	maxGrowth      = 64 << 20
)

// This does not compile unless a pass is full before it has more draw states than bin lists can name.
const _ = geometry.MaxDrawStates*unsafe.Sizeof(fragment.Uniforms{}) - maxQueuedBytes

// maxPasses is the most passes that can be in flight. The caller waits for the oldest before it begins another.
const maxPasses = 32

// A Scene records one context's drawing. It is for one goroutine at a time.
// Its methods panic with mem.ErrExhausted when memory runs out; the scene stays usable.
type Scene struct {
	// Worker is the calling thread's part in the pool. The scene's owner may use it for other jobs.
	Worker workers.Worker

	target   fragment.Target
	format   fragment.Format
	pipeline *pipeline

	pass     *pass  // that is being recorded, or nil
	batch    *batch // that is being filled
	capacity int    // of the batches for the draw in hand
	held     holdings
	derived  derived

	inFlight    []*pass // that have ended and may not have retired, oldest first
	sparePasses []*pass
	last        Fence // of the last pass that ended
	queuedBytes int   // in the arenas of the passes that were in flight when the open one began
	inUse       int64 // what mem.InUse was when the scene was last idle
	compiling   map[*jit.Lazy]workers.Ticket
	polls       pollCount
	reading     *clockReading // of the last timestamp

	snapshotter geometry.Snapshotter
	capturer    geometry.Capturer
}

// NewScene returns a scene whose target has no pixels.
func NewScene() *Scene {
	s := &Scene{pipeline: &pipeline{}, capacity: geometry.MaxBatchWeight}
	s.batch = s.newBatch()
	s.format.Set(&s.target)
	return s
}

// SetTarget makes later draws go to t. If that is a change, it ends the pass, but does not wait for it.
func (s *Scene) SetTarget(t *fragment.Target) {
	if *t == s.target {
		return
	}
	s.Flush()
	s.target = *t
	s.format.Set(t)
}

func (s *Scene) bounds() image.Rectangle {
	return image.Rectangle{Max: image.Pt(s.target.Width, s.target.Height)}
}

// Draw records primitives.
func (s *Scene) Draw(state *State, d *geometry.Draw) {
	runs := s.snapshotter.WholeRuns(d)
	out := &state.StreamOut
	if len(runs) == 0 || (out.Discards || !state.Primitives.Scissor.Overlaps(s.bounds())) && !out.IsObserved() {
		return
	}
	if stats.On() {
		stats.Add(stats.Triangles, geometry.CountTriangles(runs)*max(d.Instances, 1))
	}
	s.needPass()
	var seg geometry.Segment
	s.prepare(&seg, state, d, runs)
	s.addDraw(&seg, runs, max(d.Instances, 1))
}

// needPass makes sure that a pass is open, and that there is room for more work.
func (s *Scene) needPass() {
	if p := s.pass; p != nil && !s.isFull(p.arena.Size()) {
		return
	}
	s.reclaimPasses()
	if s.pass != nil || len(s.inFlight) > 0 && s.isFull(0) {
		s.Finish()
	} else if len(s.inFlight) >= maxPasses {
		s.await(s.inFlight[0].retired)
	}
	s.reclaimPasses()
	if len(s.inFlight) == 0 {
		s.inUse = mem.InUse()
	}
	s.beginPass()
}

func (s *Scene) isFull(moreBytes int) bool {
	return s.queuedBytes+moreBytes > maxQueuedBytes || mem.InUse()-s.inUse > maxGrowth
}

// reclaimPasses makes the passes that have retired spare.
func (s *Scene) reclaimPasses() {
	n := 0
	for ; n < len(s.inFlight) && s.inFlight[n].retired.Done(); n++ {
		s.queuedBytes -= s.inFlight[n].arenaBytes
	}
	s.sparePasses = append(s.sparePasses, s.inFlight[:n]...)
	s.inFlight = s.inFlight[:copy(s.inFlight, s.inFlight[n:])]
}

// Release drops the pass that is being recorded, waits for the others, and frees the scene's memory.
// The scene can be used again.
func (s *Scene) Release() {
	if p := s.pass; p != nil {
		p.dropped.Store(true)
	}
	s.endPass()
	s.await(s.last)
	s.reclaimPasses()
	s.pipeline.takeFailure()
	// Blocks remember the passes that last used them, so what those refer to would stay alive.
	for _, p := range s.sparePasses {
		p.tiles, p.tilePass.tiles, p.tilePass.heads, p.recorded = tileGrid{}, nil, nil, recorded{}
	}
	s.sparePasses, s.compiling = nil, nil
	s.pipeline.dropSpareBatches()
	s.Worker.Release()
}
