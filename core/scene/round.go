package scene

import (
	"sync"

	"glint/core/fragment"
	"glint/core/stats"
	"glint/core/workers"
)

// A round draws what was waiting in some tiles when it began. Meanwhile the tiles can collect more.
type round struct {
	job        workers.Job
	running    bool
	tiles      []roundTile
	heads      []uintptr // of the tiles' chains
	drawStates []fragment.DrawState
	buffers    fragment.Addresses
}

// A roundTile is a tile's stretch of heads. Those before broad may hide some of their entries.
type roundTile struct{ from, occludable, to int }

// fewBinLists is the most chains that the calling thread draws by itself. Waking another would take longer.
const fewBinLists = 4

// take moves a tile's chains to the round.
func (r *round) take(t *tile) {
	from := len(r.heads)
	r.heads = append(r.heads, t.heads...)
	r.tiles = append(r.tiles, roundTile{from, from + t.occludable, len(r.heads)})
	t.heads, t.occludable = t.heads[:0], 0
}

// start offers the tiles that were taken to the pool, less those that the caller is about to draw itself.
func (r *round) start(passes []fragment.DrawState, own int) {
	if r.drawStates, r.running = passes, true; own > 0 && len(r.heads) <= fewBinLists {
		own = len(r.tiles)
	}
	r.job.Start(r, len(r.tiles), len(r.tiles)-own)
}

// help draws the tiles that no one has begun.
func (r *round) help(w *workers.Worker) {
	defer stats.Begin(stats.Fragments).End()
	r.job.Help(w)
}

// finish helps with the round, if there is one, and returns when it is over.
func (r *round) finish(w *workers.Worker) {
	if r.running {
		defer stats.Begin(stats.Fragments).End()
		defer r.abandon()
		r.job.Wait(w)
	}
}

// abandon ends the round, and leaves undrawn the tiles that no one has begun.
func (r *round) abandon() {
	if r.running {
		r.job.Abandon()
	}
	r.running, r.tiles, r.heads, r.drawStates = false, r.tiles[:0], r.heads[:0], nil
}

var spareRenderers = sync.Pool{New: func() any { return new(fragment.TileRenderer) }}

// Do draws one tile.
func (r *round) Do(piece int, w *workers.Worker) {
	t, p := r.tiles[piece], spareRenderers.Get().(*fragment.TileRenderer)
	p.DropHidden(r.heads[t.from:t.occludable], r.drawStates)
	p.Draw(r.heads[t.from:t.to], r.drawStates, &r.buffers, &w.Scratch)
	spareRenderers.Put(p)
}
