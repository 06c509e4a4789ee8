package scene

import (
	"image"

	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/stats"
	"glint/core/workers"
)

// A batch is open, then started, then collected into the tiles, then drawn in a round, and then spare.
//
// Tiles are best drawn once, at the end: each is then brought into the cache once, and what is painted
// over is known. A round begins sooner for two reasons. The pool may have nothing else to do, because the
// program is slower than the geometry. Or the batches would leave the cache: they take more than this for
// each thread.
const roundBytes = 1 << 20

// A batch is a geometry.Batch as a job for the pool.
type batch struct {
	geometry.Batch
	job        workers.Job
	grid       geometry.Grid
	cullKernel *jit.Kernel
}

func newBatch() *batch { return &batch{Batch: geometry.Batch{Capacity: geometry.MaxBatchWeight}} }

// Do processes the batch.
func (b *batch) Do(_ int, w *workers.Worker) { b.Process(b.grid, b.cullKernel, &w.Scratch) }

// A batchList is batches, with the memory that they take.
type batchList struct {
	batches []*batch
	bytes   int
}

// rotate starts the open batch if it is full, and a round if one is due.
func (s *Scene) rotate() {
	if !s.open.Full() {
		return
	}
	for len(s.started) > 0 && s.started[0].job.Done() {
		s.collect()
	}
	idle := len(s.started) == 0 && workers.Threads() > 1 && (!s.round.running || s.round.job.Done())
	s.start(1)
	s.keepUp()
	switch {
	case s.collected.bytes > roundBytes*max(2, workers.Threads()):
		s.startRound(s.bounds(), 1)
		s.round.help(&s.Worker)
	case idle && len(s.collected.batches) > 0:
		s.startRound(s.bounds(), 0)
	}
}

// start hands the open batch over to be processed: to a helper, or else to the next caller of Wait.
func (s *Scene) start(helpers int) {
	b := s.open
	if n := len(s.spare); n > 0 {
		s.open, s.spare = s.spare[n-1], s.spare[:n-1]
	} else {
		s.open = newBatch()
	}
	b.cullKernel, b.grid = s.cullKernel, s.tiles.Grid
	b.job.Start(b, 1, helpers)
	s.started = append(s.started, b)
}

// keepUp bounds the number of batches in flight. Rather than wait for the oldest, it works on others.
func (s *Scene) keepUp() {
	defer stats.Begin(stats.Geometry).End()
	if len(s.started) <= 2*workers.Threads() {
		return
	}
	for i := 1; i < len(s.started) && s.started[0].job.Busy(); i++ {
		s.started[i].job.Help(&s.Worker)
	}
	s.collect()
}

// collect adds the oldest started batch to the tiles.
func (s *Scene) collect() {
	b := s.started[0]
	s.started = s.started[:copy(s.started, s.started[1:])]
	s.collected.batches = append(s.collected.batches, b)
	b.job.Wait(&s.Worker)
	s.collected.bytes += b.Arena.Size()
	s.tiles.add(b.BinLists())
}

// startRound starts to draw the tiles under a rectangle, once the round before is over. The caller
// undertakes to draw some itself.
func (s *Scene) startRound(r image.Rectangle, own int) {
	s.awaitKernels()
	s.finishRound()
	s.tiles.handOver(r, &s.round)
	if r == s.bounds() {
		s.drawn, s.collected = s.collected, s.drawn
	}
	s.round.start(s.drawStates, own)
}

func (s *Scene) finishRound() {
	s.round.finish(&s.Worker)
	s.recycle(&s.drawn)
}

// recycle frees batches to which no tile refers.
func (s *Scene) recycle(list *batchList) {
	for _, b := range list.batches {
		b.Reset()
	}
	s.spare, *list = append(s.spare, list.batches...), batchList{batches: list.batches[:0]}
}

// enqueue adds a run to the open batch, and what does not fit to the next ones.
func (s *Scene) enqueue(seg *geometry.Segment, r geometry.Run) {
	for rest := geometry.Split(r); !rest.Done(); {
		s.open.Add(&s.arena, seg, &rest)
		s.rotate()
		if !rest.Done() && rest.Ordered() {
			s.FinishVertices()
		}
	}
}
