package geometry

// A tile's colour and depth together fill a first-level cache. Wide tiles make long spans.
const (
	TileWidthBits  = 7
	TileHeightBits = 5
	TileWidth      = 1 << TileWidthBits
	TileHeight     = 1 << TileHeightBits
)

// A Grid is the tiles of a target. They are numbered row by row from the lower left.
type Grid struct{ Columns, Rows int }

// GridOf returns the tiles that cover a target.
func GridOf(width, height int) Grid {
	return Grid{(width + TileWidth - 1) / TileWidth, (height + TileHeight - 1) / TileHeight}
}

// Tiles returns how many there are.
func (g Grid) Tiles() int { return g.Columns * g.Rows }
