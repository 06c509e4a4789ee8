package scene

import (
	"image"
	"slices"

	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// A scene finishes by itself when its queued work takes more than the first of these, or when the
// memory in use has grown by the second since it began, as it does if what it holds is replaced.
const (
	maxQueuedBytes = 48 << 20
	maxGrowth      = 64 << 20
)

// A Scene is the work queued for one target. It is for one goroutine at a time.
// Its methods panic with mem.ErrExhausted when memory runs out; the scene stays usable.
type Scene struct {
	// Worker is the calling thread's part in the pool. The scene's owner may use it for other jobs.
	Worker workers.Worker

	target fragment.Target
	format fragment.Format
	tiles  tileGrid

	arena      mem.Arena
	held       map[Resource]struct{}
	lastHeld   Resource
	inUse      int64 // what mem.InUse was before any work was queued
	drawStates []fragment.DrawState
	awaited    []*fragment.Kernel // of those, the ones that may have no code yet
	derived    derived

	open      *batch    // being filled
	started   []*batch  // given to the pool, oldest first
	collected batchList // whose primitives are in the tiles
	drawn     batchList // whose primitives are in the round
	spare     []*batch
	round     round

	cullKernel *jit.Kernel

	snapshotter geometry.Snapshotter
	capturer    geometry.Capturer
}

// NewScene returns a scene whose target has no pixels.
func NewScene() *Scene {
	s := &Scene{held: map[Resource]struct{}{}, open: newBatch()}
	s.format.Set(&s.target)
	return s
}

// SetTarget makes later draws go to t. If that is a change, it first finishes the queued work.
func (s *Scene) SetTarget(t *fragment.Target) {
	if *t == s.target {
		return
	}
	s.Finish()
	s.target = *t
	s.format.Set(t)
	s.tiles.resize(t)
	s.round.buffers = t.Addresses()
}

// Pending reports whether any work is queued.
func (s *Scene) Pending() bool { return s.arena.Size() > 0 }

// Draw queues primitives.
func (s *Scene) Draw(state *State, d *geometry.Draw) {
	runs := s.snapshotter.WholeRuns(d)
	if len(runs) == 0 || !s.admit(state.Primitives.Scissor) {
		return
	}
	if stats.On() {
		stats.Add(stats.Triangles, geometry.CountTriangles(runs))
	}
	var seg geometry.Segment
	s.prepare(&seg, state, d, runs)
	s.open.BeginDraw() // here, since the draw before may have ended in a panic
	for _, r := range runs {
		s.enqueue(&seg, r)
	}
}

// admit reports whether anything inside a rectangle can show, and makes room for more work.
func (s *Scene) admit(r image.Rectangle) bool {
	if s.Pending() && (s.arena.Size() > maxQueuedBytes || mem.InUse()-s.inUse > maxGrowth) {
		s.Finish()
	}
	if !r.Overlaps(s.bounds()) {
		return false
	}
	if !s.Pending() {
		s.cullKernel = geometry.CullKernel()
		s.inUse = mem.InUse()
		s.tiles.holdImages(&s.target)
	}
	return true
}

func (s *Scene) bounds() image.Rectangle {
	return image.Rectangle{Max: image.Pt(s.target.Width, s.target.Height)}
}

// Finish does all queued work.
func (s *Scene) Finish() {
	defer s.reset()
	s.FinishRect(s.bounds())
}

// FinishRect does the queued work for the pixels in a rectangle. What the scene holds stays held.
func (s *Scene) FinishRect(r image.Rectangle) {
	if s.Pending() {
		s.FinishVertices()
		s.startRound(r.Intersect(s.bounds()), 1)
		s.finishRound()
	}
}

// FinishVertices returns when the scene has read all vertex arrays and indices that it was given.
// Their blocks may then be written to, even though they are still Shared.
func (s *Scene) FinishVertices() {
	defer stats.Begin(stats.Geometry).End()
	if !s.open.Empty() {
		s.start(0)
	}
	for _, b := range s.started {
		b.job.Help(&s.Worker)
	}
	for len(s.started) > 0 {
		s.collect()
	}
}

// Release drops the queued work and frees the scene's memory.
func (s *Scene) Release() {
	s.reset()
	s.Worker.Scratch.Release()
}

// reset empties the scene. Only after a failure, or in Release, is there work to drop.
func (s *Scene) reset() {
	for _, b := range s.started {
		b.job.Abandon()
	}
	s.round.abandon()
	s.collected.batches, s.started = append(s.collected.batches, s.started...), s.started[:0]
	s.open.Reset()
	s.recycle(&s.drawn)
	s.recycle(&s.collected)
	s.tiles.reset()
	for r := range s.held {
		r.Release()
	}
	clear(s.held)
	clear(s.drawStates)
	s.awaited = slices.Delete(s.awaited, 0, len(s.awaited))
	s.arena.Reset()
	s.drawStates, s.lastHeld, s.derived.state = s.drawStates[:0], nil, nil
}

// hold keeps a resource alive until the scene is finished.
func (s *Scene) hold(r Resource) {
	if r == s.lastHeld {
		return
	}
	s.lastHeld = r
	if _, found := s.held[r]; !found {
		r.Retain()
		s.held[r] = struct{}{}
	}
}

// store returns the address of a copy that lasts until the scene is finished.
func (s *Scene) store(data []byte) uintptr {
	addr := s.arena.Alloc(len(data))
	copy(mem.Bytes(addr, len(data)), data)
	return addr
}

func (s *Scene) holdAll(resources []Resource) {
	for _, r := range resources {
		s.hold(r)
	}
}
