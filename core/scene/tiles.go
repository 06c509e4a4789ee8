package scene

import (
	"image"

	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/workers"
)

// A tileGrid holds the entries that wait in each tile.
type tileGrid struct {
	geometry.Grid
	lists  []tile
	used   []int32      // the tiles that have had entries since the last reset
	blocks []*mem.Block // the target's, held while work is queued
}

type tile struct {
	heads      []uintptr // the first entry of each batch that reaches the tile, in order
	occludable int       // the chains up to the last broad one
	used       bool
}

func (g *tileGrid) resize(t *fragment.Target) {
	g.Grid = geometry.GridOf(t.Width, t.Height)
	n := g.Tiles()
	if cap(g.lists) < n {
		g.lists = make([]tile, n)
	}
	g.lists = g.lists[:n]
}

func (g *tileGrid) holdImages(t *fragment.Target) {
	for i := range fragment.BufferCount {
		if block := t.Buffer(i).Block; block != nil {
			block.Retain()
			g.blocks = append(g.blocks, block)
		}
	}
}

func (g *tileGrid) add(chains []geometry.BinList) {
	for _, c := range chains {
		t := &g.lists[c.Tile]
		if t.heads = append(t.heads, c.Head); !t.used {
			t.used, g.used = true, append(g.used, c.Tile)
		}
		if c.HasOccluder {
			t.occludable = len(t.heads)
		}
	}
}

func (g *tileGrid) reset() {
	for _, i := range g.used {
		g.lists[i] = tile{heads: g.lists[i].heads[:0]}
	}
	for _, block := range g.blocks {
		block.Release()
	}
	g.used, g.blocks = g.used[:0], g.blocks[:0]
}

// handOver empties the tiles under a rectangle into a round. Their order gives each thread's share the
// same rows in every round, from all over the target.
func (g *tileGrid) handOver(r image.Rectangle, to *round) {
	threads, first := workers.Threads(), r.Min.Y>>geometry.TileHeightBits
	for share := range threads {
		for row := first + (share+threads-first%threads)%threads; row<<geometry.TileHeightBits < r.Max.Y; row += threads {
			for column := r.Min.X >> geometry.TileWidthBits; column<<geometry.TileWidthBits < r.Max.X; column++ {
				if t := &g.lists[row*g.Columns+column]; len(t.heads) > 0 {
					to.take(t)
				}
			}
		}
	}
}
