package scene

import (
	"image"

	"glint/core/geometry"
	"glint/core/workers"
)

// A tileGrid holds the bin lists that wait in each tile of a pass. It is empty again when the pass has been drawn.
type tileGrid struct {
	columns int
	tiles   []tile
}

type tile struct {
	heads      []uintptr // of a bin list for each batch that reaches the tile, in order
	hasDraws   bool      // some list is not that of the pass's first clears
	occludable int       // the number of those up to the last one that has an occluder
}

func (g *tileGrid) resize(grid geometry.Grid) {
	n := grid.Tiles()
	if cap(g.tiles) < n {
		g.tiles = make([]tile, n)
	}
	g.columns, g.tiles = grid.Columns, g.tiles[:n]
}

func (g *tileGrid) add(lists []geometry.BinList, firstClears bool) {
	for i := range lists {
		list := &lists[i]
		t := &g.tiles[list.Tile]
		t.heads = append(t.heads, list.Head)
		t.hasDraws = !firstClears
		if list.HasOccluder {
			t.occludable = len(t.heads)
		}
	}
}

// tilesUnder returns the columns and rows of the tiles under a rectangle of pixels.
func tilesUnder(r image.Rectangle) image.Rectangle {
	if r.Empty() {
		return image.Rectangle{}
	}
	first := image.Pt(r.Min.X>>geometry.TileWidthBits, r.Min.Y>>geometry.TileHeightBits)
	last := image.Pt((r.Max.X-1)>>geometry.TileWidthBits, (r.Max.Y-1)>>geometry.TileHeightBits)
	return image.Rectangle{Min: first, Max: last.Add(image.Pt(1, 1))}
}

func (g *tileGrid) hasListsUnder(r image.Rectangle) bool {
	under := tilesUnder(r)
	for row := under.Min.Y; row < under.Max.Y; row++ {
		for column := under.Min.X; column < under.Max.X; column++ {
			if len(g.tiles[row*g.columns+column].heads) > 0 {
				return true
			}
		}
	}
	return false
}

// handOver empties the tiles under a rectangle into a tile pass. Their order gives each thread's share the
// same rows in every tile pass, from all over the target.
func (g *tileGrid) handOver(r image.Rectangle, to *tilePass, onlyWithDraws bool) {
	threads, under := workers.Threads(), tilesUnder(r)
	for share := range threads {
		firstRow := under.Min.Y + (share+threads-under.Min.Y%threads)%threads // the first that is share, modulo threads
		for row := firstRow; row < under.Max.Y; row += threads {
			for number := row*g.columns + under.Min.X; number < row*g.columns+under.Max.X; number++ {
				if t := &g.tiles[number]; len(t.heads) > 0 && (t.hasDraws || !onlyWithDraws) {
					to.take(number, t)
				}
			}
		}
	}
}
