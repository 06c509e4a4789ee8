package scene

import (
	"image"
	"slices"
	"sync"
	"sync/atomic"

	"glint/core/geometry"
	"glint/core/workers"
)

// Tiles are best drawn once, at the end of a pass: each is then brought into the cache once, and what is painted over
// is known. A tile pass begins sooner for two reasons. Some of the pool may have nothing else to do, because the program is
// slower than the geometry. Or the binned batches would leave the cache: they take more than this for each thread.
const binnedBytesPerThread = 1 << 20

// leastEagerBytes is about half of what a full batch takes. Less is not worth a visit to the tiles.
const leastEagerBytes = 128 << 10

func tilePassBytes() int { return binnedBytesPerThread * max(2, workers.Threads()) }

// A pipeline carries a scene's batches from geometry to tiles. A batch is submitted, then admitted to be shaded, then
// binned in its pass's tiles, then drawn in a tile pass, and then spare. Batches are admitted and binned in order.
//
// No thread drives it. Whichever completes one of its jobs calls advance, which starts all that has become due.
type pipeline struct {
	unbinned atomic.Int32 // len(batches)
	failure  atomic.Pointer[any]

	mutex    sync.Mutex
	passes   []*pass  // that are not yet drawn, oldest first
	batches  []*batch // that are submitted and not yet binned, oldest first
	admitted int      // how many of those
	bytes    int      // of the batches that are binned and not yet spare
	spare    []*batch
	ended    workers.Ticket // done when all passes but the open one are
	openOne  workers.Ticket // done when the open one is drawn
}

// progress is how far a pass has come through the pipeline.
type progress struct {
	tiles       tileGrid
	unbinned    int      // of its submitted batches
	clears      *batch   // the first, if it has nothing else; its bin lists may wait until the end
	binned      []*batch // whose bin lists wait in the tiles
	binnedBytes int
	binnedWith  recorded // what came with the last of those
	waitedFor   int      // how many of beforeFragments a tile pass has come after
	followed    int      // and how many of binned
	tilePass    tilePass
	drawing     bool // tilePass has been started, and its end not yet noticed
	eager       bool // some of the pool is idle, so what is binned should be drawn
	ended       bool
}

func (p *progress) begin(grid geometry.Grid) {
	p.tiles.resize(grid)
	p.waitedFor, p.tilePass.ticket, p.eager, p.ended = 0, workers.Ticket{}, false, false
}

// startList is jobs that are to be started once the lock is released, since starting one may complete it.
type startList []*workers.Job

func (l startList) start(w *workers.Worker) {
	for _, j := range l {
		j.Start(w)
	}
}

func (pl *pipeline) begin(p *pass) {
	pl.mutex.Lock()
	defer pl.mutex.Unlock()
	pl.passes, pl.openOne = append(pl.passes, p), p.drawn
}

// flushed returns what another context can wait for in place of a use by this one. It must not wait for the open pass,
// which may never end, and OpenGL promises it nothing of that.
func (pl *pipeline) flushed(u use, t workers.Ticket) workers.Ticket {
	pl.mutex.Lock()
	defer pl.mutex.Unlock()
	if u.drawn == pl.openOne {
		return pl.ended
	}
	return t
}

func (pl *pipeline) backlog() int { return int(pl.unbinned.Load()) }

// isCrowded reports whether a pass has gathered so much that its tiles ought to be drawn.
func (pl *pipeline) isCrowded(p *pass) bool {
	pl.mutex.Lock()
	defer pl.mutex.Unlock()
	return p.binnedBytes > tilePassBytes() || p.unbinned >= 2*workers.Threads()
}

// submit adds a batch, unless it is nil, to the open pass, and may end the pass. It returns a spare batch in
// exchange, if there is one.
func (pl *pipeline) submit(w *workers.Worker, p *pass, b *batch, last bool) (spare *batch) {
	var room [8]*workers.Job
	pl.mutex.Lock()
	if b != nil {
		idle := len(pl.batches) < workers.Threads()-1 && len(pl.passes) == 1 && !p.drawing
		p.eager = idle && b.Full() && p.binnedBytes >= leastEagerBytes
		p.unbinned++
		pl.batches, spare = append(pl.batches, b), pop(&pl.spare)
	}
	if last {
		p.ended, pl.ended, pl.openOne = true, p.retired, workers.Ticket{}
	}
	due := pl.advance(room[:0])
	pl.mutex.Unlock()
	due.start(w)
	return spare
}

// JobDone advances the pipeline after a batch has been shaded, or a tile pass drawn.
func (pl *pipeline) JobDone(w *workers.Worker) { pl.oldestBeyond(w, 0) }

// oldestBeyond advances the pipeline. If more than some batches are then still to be binned, it returns the oldest.
func (pl *pipeline) oldestBeyond(w *workers.Worker, most int) (oldest workers.Ticket) {
	var room [8]*workers.Job
	pl.mutex.Lock()
	due := pl.advance(room[:0])
	if len(pl.batches) > most {
		oldest = pl.batches[0].shaded
	}
	pl.mutex.Unlock()
	due.start(w)
	return oldest
}

// advance notes which jobs are complete, and appends those that are due. The caller holds the lock.
func (pl *pipeline) advance(due startList) startList {
	pl.binShaded()
	remaining := pl.passes[:0]
	for _, p := range pl.passes {
		pl.noteDrawn(p)
		if p.drawing {
			remaining = append(remaining, p)
			continue
		}
		complete := p.ended && p.unbinned == 0
		if complete && len(p.binned) == 0 && p.clears == nil {
			p.drawnJob.After(p.tilePass.ticket)
			due = append(due, &p.drawnJob)
			continue
		}
		crowded := p.binnedBytes > tilePassBytes() || pl.overBudget()
		if (complete || len(p.binned) > 0 && (crowded || p.eager)) && !p.waitsForProgram() {
			due = append(due, p.beginTilePass(p.bounds, complete))
		}
		remaining = append(remaining, p)
	}
	clear(pl.passes[len(remaining):])
	pl.passes = remaining
	return pl.admit(due)
}

// binShaded adds the oldest batches to their passes' tiles, and commits their transform feedback, as far as they
// have been shaded.
func (pl *pipeline) binShaded() {
	n := 0
	for ; n < pl.admitted && pl.batches[n].shaded.Done(); n++ {
		b := pl.batches[n]
		p, size := b.pass, b.Arena.Size()
		if !pl.noteFailure(&b.job) {
			b.Commit()
			p.tiles.add(b.BinLists(), b.firstClears)
		}
		p.unbinned--
		p.binnedWith = b.recorded
		if b.firstClears {
			p.clears = b
			continue
		}
		p.binned = append(p.binned, b)
		p.binnedBytes += size
		pl.bytes += size
	}
	pl.batches, pl.admitted = slices.Delete(pl.batches, 0, n), pl.admitted-n
	pl.unbinned.Store(int32(len(pl.batches)))
}

// noteDrawn takes back the batches of a pass's tile pass, if that is complete.
func (pl *pipeline) noteDrawn(p *pass) {
	t := &p.tilePass
	if !p.drawing || !t.ticket.Done() {
		return
	}
	pl.noteFailure(&t.job)
	pl.spare = append(pl.spare, t.batches...)
	pl.bytes -= t.bytes
	p.drawing, t.batches, t.bytes = false, emptied(t.batches), 0
}

// overBudget reports whether there is enough for one tile pass to be drawn and the next to be waiting.
func (pl *pipeline) overBudget() bool { return pl.bytes > 2*tilePassBytes() }

// admit lets batches be shaded, while that keeps the memory of binned ones bounded. A pass that waits for the program
// can free none, and is exempt: the scene ends its wait before it has many batches.
func (pl *pipeline) admit(due startList) startList {
	for ; pl.admitted < min(len(pl.batches), 2*workers.Threads()); pl.admitted++ {
		b := pl.batches[pl.admitted]
		if pl.overBudget() && !b.pass.waitsForProgram() {
			break
		}
		due = append(due, &b.job)
	}
	return due
}

// drawRect starts a tile pass for what is binned under a rectangle, unless another is under way. It returns the one
// that is under way then, and false if there is none, as the rectangle is drawn.
func (pl *pipeline) drawRect(w *workers.Worker, p *pass, r image.Rectangle) (t workers.Ticket, drawing bool) {
	var due *workers.Job
	pl.mutex.Lock()
	if !p.drawing && p.tiles.hasListsUnder(r) {
		due = p.beginTilePass(r, true)
	}
	t, drawing = p.tilePass.ticket, p.drawing
	pl.mutex.Unlock()
	if due != nil {
		w.WillAwait()
		due.Start(w)
	}
	return t, drawing
}

// noteFailure keeps the first panic of any job for the scene's owner, and reports whether this job had one.
func (pl *pipeline) noteFailure(j *workers.Job) bool {
	cause := j.Failure()
	if cause == nil {
		return false
	}
	kept := cause // a copy, so that only a failure allocates
	pl.failure.CompareAndSwap(nil, &kept)
	return true
}

func (pl *pipeline) takeFailure() any {
	if pl.failure.Load() == nil {
		return nil
	}
	return *pl.failure.Swap(nil)
}

func (pl *pipeline) dropSpareBatches() {
	pl.mutex.Lock()
	defer pl.mutex.Unlock()
	pl.spare = nil
}
