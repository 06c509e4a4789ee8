package scene

import (
	"glint/core/geometry"
	"glint/core/stats"
	"glint/core/workers"
)

// minBatchWeight is the least that is worth a job of its own.
const minBatchWeight = 256

// ampleWeight makes a full batch for every thread.
const ampleWeight = geometry.MaxBatchWeight * workers.MaxThreads

// maxBacklog returns the most batches that can wait to be shaded. Beyond that, the caller helps.
func maxBacklog() int {
	if workers.Threads() == 1 { // nobody else will, and the newest vertices are still in the cache
		return 0
	}
	return 16 * workers.Threads()
}

// A batch is a geometry.Batch as a job for the pool.
type batch struct {
	geometry.Batch
	host *workers.Worker // the scene's

	pass        *pass
	recorded    recorded
	firstClears bool // it has the clears with which the pass begins, and nothing else
	job         workers.Job
	shaded      workers.Ticket
}

func (s *Scene) newBatch() *batch {
	b := &batch{host: &s.Worker}
	b.Capacity, b.job.Observer = s.capacity, s.pipeline
	return b
}

// Do shades the batch's vertices and bins its primitives.
func (b *batch) Do(_ int, w *workers.Worker) {
	b.Arena.Cache = &w.Blocks
	if w.IsHost() && w != b.host { // another context's, which may be gone before the arena is reset
		b.Arena.Cache = nil
	}
	if p := b.pass; !p.dropped.Load() {
		b.Process(p.grid, p.cullKernel, &w.Scratch)
	}
}

// addDraw adds a draw to the open batch, and what does not fit to the next ones.
func (s *Scene) addDraw(seg *geometry.Segment, runs []geometry.Run, instances int) {
	vertices := 0
	for _, r := range runs {
		vertices = min(vertices+min(r.Count, ampleWeight), ampleWeight)
	}
	s.endClears()
	s.setCapacity(s.capacityFor(int(min(int64(vertices)*int64(instances), ampleWeight))))
	for instances-seg.Instance > 1 {
		if added := s.batch.AddInstances(seg, runs, instances-seg.Instance); added > 0 {
			seg.Instance += added
			s.submitIfFull()
		} else {
			s.addInstance(seg, runs)
		}
	}
	if seg.Instance < instances {
		s.addInstance(seg, runs)
	}
}

// addInstance adds the segment's instance, which it may cut into pieces, and moves the segment on to the next.
func (s *Scene) addInstance(seg *geometry.Segment, runs []geometry.Run) {
	s.batch.BeginDraw() // here, since the draw before may have ended in a panic
	for _, r := range runs {
		for rest := geometry.Split(r); !rest.Done(); {
			s.batch.Add(&s.pass.arena, seg, &rest)
			s.submitIfFull()
			if !rest.Done() && rest.Ordered() {
				s.FinishVertices()
			}
		}
	}
	seg.Instance++
}

// manyTiles take about as much memory as a core's second-level cache holds.
const manyTiles = 32

// endClears precedes anything but a clear. The clears with which a pass on a large target begins get a batch of
// their own. A tile is then cleared when it is first drawn to, rather than brought into the cache once for each.
func (s *Scene) endClears() {
	switch p := s.pass; {
	case !p.onlyClears || s.batch.Empty() || p.grid.Tiles() <= manyTiles:
	case s.last.Done() && len(p.beforeVertices) == 0: // nothing can hold it up, and it is too little to wake a thread for
		s.FinishVertices()
	default:
		s.submit(false)
	}
	s.pass.onlyClears = false
}

// capacityFor returns the size of batch for a draw. Batches shrink when a pass has too few for all threads of the pool:
// each is at most one thread's share of the pass so far, so the last one cannot keep the others waiting for long.
// They stay large if earlier passes give the threads other work.
func (s *Scene) capacityFor(vertices int) int {
	helpers := workers.Threads() - 1
	if helpers <= 1 || !s.last.Done() {
		return geometry.MaxBatchWeight
	}
	share := max(s.pass.weight+vertices, geometry.MaxBatchWeight) / helpers
	return max(minBatchWeight, min(share, geometry.MaxBatchWeight))
}

func (s *Scene) setCapacity(capacity int) {
	if capacity != s.capacity {
		s.capacity, s.batch.Capacity = capacity, capacity
		s.submitIfFull()
	}
}

func (s *Scene) submitIfFull() {
	if !s.batch.Full() {
		return
	}
	s.pass.weight = min(s.pass.weight+s.capacity, ampleWeight)
	s.submit(false)
	s.reduceBacklog(maxBacklog())
}

// submit gives the open batch to the pipeline, unless it is empty, and says whether it is the last of the pass.
func (s *Scene) submit(last bool) {
	p, b := s.pass, s.batch
	if p.waitsForProgram() && s.pipeline.isCrowded(p) {
		p.shadow.fetchAll()
	}
	if b.Empty() {
		s.pipeline.submit(&s.Worker, p, nil, last)
		return
	}
	b.pass, b.recorded, b.firstClears = p, p.recorded, p.onlyClears
	p.onlyClears = false
	b.shaded = b.job.Init(stats.Geometry, b, 1)
	for _, t := range p.beforeVertices {
		b.job.After(t)
	}
	s.batch = s.pipeline.submit(&s.Worker, p, b, last)
	if s.batch == nil {
		s.batch = s.newBatch()
	}
	s.batch.Capacity = s.capacity
}

// reduceBacklog helps until at most some batches have yet to be binned.
func (s *Scene) reduceBacklog(most int) {
	for s.pipeline.backlog() > most {
		s.awaitBatch(s.pipeline.oldestBeyond(&s.Worker, most))
	}
}

func (s *Scene) awaitBatch(shaded workers.Ticket) {
	defer stats.Begin(stats.Geometry).End()
	s.Worker.Await(shaded)
}

// FinishVertices returns when the scene has read all vertex arrays and indices that it was given, and has written
// their transform feedback.
func (s *Scene) FinishVertices() {
	if b := s.batch; !b.Empty() {
		s.Worker.WillAwait()
		s.submit(false)
		s.awaitBatch(b.shaded)
	}
	s.reduceBacklog(0)
}
