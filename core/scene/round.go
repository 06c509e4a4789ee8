package scene

import (
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// A round draws what was waiting in some tiles when it began. Meanwhile the tiles can collect more.
type round struct {
	job     workers.Job
	running bool
	tiles   []roundTile
	heads   []uintptr // of the tiles' chains
	passes  []pass
	buffers [bufferCount]bufferAddress
}

// A roundTile is a tile's stretch of heads. Those before broad may hide some of their entries.
type roundTile struct{ from, broad, to int }

// fewChains is the most chains that the calling thread draws by itself. Waking another would take longer.
const fewChains = 4

// take moves a tile's chains to the round.
func (r *round) take(t *tile) {
	from := len(r.heads)
	r.heads = append(r.heads, t.chains...)
	r.tiles = append(r.tiles, roundTile{from, from + t.broad, len(r.heads)})
	t.chains, t.broad = t.chains[:0], 0
}

// start offers the tiles that were taken to the pool, less those that the caller is about to draw itself.
func (r *round) start(passes []pass, own int) {
	if r.passes, r.running = passes, true; own > 0 && len(r.heads) <= fewChains {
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
	r.running, r.tiles, r.heads, r.passes = false, r.tiles[:0], r.heads[:0], nil
}

// Do draws one tile.
func (r *round) Do(piece int, w *workers.Worker) {
	t, p := r.tiles[piece], sparePainters.Get().(*painter)
	p.args.buffers = mem.Addr(&r.buffers)
	p.dropHidden(r.heads[t.from:t.broad], r.passes)
	p.paint(r.heads[t.from:t.to], r.passes, w)
	sparePainters.Put(p)
}
