package scene

import (
	"image"
	"sync"

	"glint/core/fragment"
	"glint/core/stats"
	"glint/core/workers"
)

// One thread draws a tile pass by itself if it has at most this many bin lists, and no new batch has more than this
// many bytes. Waking another would take longer.
const fewBinLists, fewBytes = 4, 16 << 10

// A tilePass draws what was waiting in some of a pass's tiles when it began. Meanwhile the tiles can collect more.
type tilePass struct {
	pass   *pass
	job    workers.Job
	ticket workers.Ticket

	recorded recorded
	tiles    []takenTile
	heads    []uintptr // of the tiles' bin lists
	batches  []*batch  // to which no tile will refer afterwards
	bytes    int       // of those
}

// A takenTile is a tile's stretch of heads. The lists before occludable may have records that later ones hide.
type takenTile struct{ number, from, occludable, to int }

// beginTilePass empties the tiles under a rectangle into the pass's tile pass, and returns the job to start.
// Unless it is urgent, it leaves the tiles that have only the pass's first clears.
func (p *pass) beginTilePass(r image.Rectangle, urgent bool) *workers.Job {
	t, previous := &p.tilePass, p.tilePass.ticket
	t.tiles, t.heads, t.recorded = t.tiles[:0], t.heads[:0], p.binnedWith
	p.tiles.handOver(r, t, p.clears != nil && !urgent)
	t.ticket = t.job.Init(stats.Fragments, t, len(t.tiles))
	for _, before := range t.recorded.beforeFragments[p.waitedFor:] {
		t.job.After(before)
	}
	p.waitedFor = len(t.recorded.beforeFragments)

	// These are done already. They are named for the sake of a trace's graph.
	t.job.After(previous)
	if p.clears != nil {
		t.job.After(p.clears.shaded)
	}
	largest := 0
	for _, b := range p.binned[p.followed:] {
		t.job.After(b.shaded)
		largest = max(largest, b.Arena.Size())
	}
	p.followed = len(p.binned)
	if len(t.heads) <= fewBinLists && largest <= fewBytes {
		t.job.SetSmall()
	}

	if r == p.bounds {
		t.batches, t.bytes, p.binned = p.binned, p.binnedBytes, t.batches
		p.binnedBytes, p.followed = 0, 0
	}
	if r == p.bounds && urgent && p.clears != nil {
		t.batches, p.clears = append(t.batches, p.clears), nil
	}
	p.drawing, p.eager = true, false
	return &t.job
}

// take moves a tile's bin lists to the tile pass.
func (t *tilePass) take(number int, from *tile) {
	first := len(t.heads)
	t.heads = append(t.heads, from.heads...)
	t.tiles = append(t.tiles, takenTile{number, first, first + from.occludable, len(t.heads)})
	*from = tile{heads: from.heads[:0]}
}

var spareRenderers = sync.Pool{New: func() any { return new(fragment.TileRenderer) }}

// Do draws one tile.
func (t *tilePass) Do(piece int, w *workers.Worker) {
	p, tile := t.pass, t.tiles[piece]
	if p.dropped.Load() {
		return
	}
	addresses := &p.addresses
	if p.shadow != nil && p.shadow.prepareTile(tile.number) {
		addresses = &p.inPlace
	}
	renderer := spareRenderers.Get().(*fragment.TileRenderer)
	renderer.DropHidden(t.heads[tile.from:tile.occludable], t.recorded.drawStates)
	renderer.Draw(t.heads[tile.from:tile.to], t.recorded.drawStates, addresses, &w.Scratch)
	spareRenderers.Put(renderer)
}

// Finish frees the vertices and bin lists that have been drawn.
func (t *tilePass) Finish() {
	for _, b := range t.batches {
		b.Reset()
		b.pass, b.recorded = nil, recorded{}
	}
}
