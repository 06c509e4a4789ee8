package geometry

import (
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
)

// A Draw is the vertices of one or more primitives.
type Draw struct {
	Arrays     []Array // by attribute index
	Runs       []Run
	Indices    Indices // if there are any, runs count indices rather than vertices
	BaseVertex int     // is added to each index
}

// An Array holds an attribute for each vertex. An array with no layout is absent.
//
// Memory in a Block is read later, so it must not change while the block is Shared; an index past the
// block's end reads the last element. Any other memory is copied before the draw returns.
type Array struct {
	Layout pixel.Layout // whose fields may also be 64-bit floats
	Addr   uintptr
	Stride int // 0 for one value that all vertices share
	Block  *mem.Block
}

// Set changes the array in place. Copying one that was just built would stall the CPU, for every draw.
func (a *Array) Set(layout *pixel.Layout, addr uintptr, stride int, block *mem.Block) {
	a.Layout, a.Addr, a.Stride, a.Block = *layout, addr, stride, block
}

// Indices is an array of vertex numbers, under the same terms as an Array. Runs end where its block does.
type Indices struct {
	Size  int // 1, 2 or 4 bytes; 0 for no indices
	Addr  uintptr
	Block *mem.Block
}

// A Run is what lies between a glBegin and its glEnd. Vertices that make no whole primitive are ignored.
type Run struct {
	Mode         enum.Enum
	First, Count int
}
