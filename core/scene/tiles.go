package scene

import (
	"image"

	"glint/core/mem"
	"glint/core/workers"
)

// A tileGrid holds the entries that wait in each tile.
type tileGrid struct {
	columns int
	lists   []tile
	used    []int32      // the tiles that have had entries since the last reset
	blocks  []*mem.Block // the target's, held while work is queued
}

type tile struct {
	chains []uintptr // the first entry of each batch that reaches the tile, in order
	broad  int       // the chains up to the last broad one
	used   bool
}

func (g *tileGrid) resize(t *Target) {
	g.columns = (t.Width + tileWidth - 1) / tileWidth
	n := g.columns * ((t.Height + tileHeight - 1) / tileHeight)
	if cap(g.lists) < n {
		g.lists = make([]tile, n)
	}
	g.lists = g.lists[:n]
}

func (g *tileGrid) holdImages(t *Target) {
	for i := range bufferCount {
		if block := bufferOf(t, i).Block; block != nil {
			block.Retain()
			g.blocks = append(g.blocks, block)
		}
	}
}

func (g *tileGrid) add(chains []chain) {
	for _, c := range chains {
		t := &g.lists[c.tile]
		if t.chains = append(t.chains, c.head); !t.used {
			t.used, g.used = true, append(g.used, c.tile)
		}
		if c.broad {
			t.broad = len(t.chains)
		}
	}
}

func (g *tileGrid) reset() {
	for _, i := range g.used {
		g.lists[i] = tile{chains: g.lists[i].chains[:0]}
	}
	for _, block := range g.blocks {
		block.Release()
	}
	g.used, g.blocks = g.used[:0], g.blocks[:0]
}

// handOver empties the tiles under a rectangle into a round. Their order gives each thread's share the
// same rows in every round, from all over the target.
func (g *tileGrid) handOver(r image.Rectangle, to *round) {
	threads, first := workers.Threads(), r.Min.Y>>tileHeightBits
	for share := range threads {
		for row := first + (share+threads-first%threads)%threads; row<<tileHeightBits < r.Max.Y; row += threads {
			for column := r.Min.X >> tileWidthBits; column<<tileWidthBits < r.Max.X; column++ {
				if t := &g.lists[row*g.columns+column]; len(t.chains) > 0 {
					to.take(t)
				}
			}
		}
	}
}
