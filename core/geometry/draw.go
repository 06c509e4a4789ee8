package geometry

import (
	"math"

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
	Instances  int     // how often all the runs are drawn; 0 also means once
	Restart    Restart
}

// Restart says which index, if any, ends a run and begins another. It is compared before the base vertex is added.
type Restart struct {
	Enabled bool
	Index   uint32
}

// At reports whether an index restarts.
func (r Restart) At(index uint32) bool { return r.Enabled && index == r.Index }

// An Array holds an attribute for each vertex. An array with no layout is absent.
//
// Memory in a Block is read later, so it must not change while the block is Shared; an index past the
// block's end reads the last element. Any other memory is a client array, of which the draw takes a snapshot.
type Array struct {
	Layout  pixel.Layout // whose fields may also be 64-bit floats
	Addr    uintptr
	Stride  int // 0 for one value that all vertices share
	Block   *mem.Block
	Divisor uint32 // if not 0, each element serves so many instances, rather than a vertex
}

// Set changes the array in place. Copying one that was just built would stall the CPU, for every draw.
func (a *Array) Set(layout *pixel.Layout, addr uintptr, stride int, block *mem.Block) {
	a.Layout, a.Addr, a.Stride, a.Block, a.Divisor = *layout, addr, stride, block, 0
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
	FirstID      uint32 // the gl_PrimitiveID of its first primitive, which is 0 unless a restart precedes it
	First, Count int
}

// bounds returns the least and greatest vertex numbers at count positions from first on.
func (x *Indices) bounds(first, count int) (lo, hi uint32) {
	p := x.Addr + uintptr(first*x.Size)
	switch x.Size {
	case 1:
		return minMax(mem.Slice[uint8](p, count))
	case 2:
		return minMax(mem.Slice[uint16](p, count))
	case 4:
		return minMax(mem.Slice[uint32](p, count))
	}
	return uint32(first), uint32(first + count - 1)
}

// countBefore returns how many of the indices at count positions from first on come before one that has a value.
func (x *Indices) countBefore(value uint32, first, count int) int {
	p := x.Addr + uintptr(first*x.Size)
	switch x.Size {
	case 1:
		return countBefore(mem.Slice[uint8](p, count), value)
	case 2:
		return countBefore(mem.Slice[uint16](p, count), value)
	}
	return countBefore(mem.Slice[uint32](p, count), value)
}

func countBefore[T uint8 | uint16 | uint32](indices []T, value uint32) int {
	for i, index := range indices {
		if uint32(index) == value {
			return i
		}
	}
	return len(indices)
}

func minMax[T uint8 | uint16 | uint32](values []T) (uint32, uint32) {
	lo, hi := values[0], values[0]
	for _, v := range values {
		lo, hi = min(lo, v), max(hi, v)
	}
	return uint32(lo), uint32(hi)
}

// bytesFrom returns how many bytes of a block lie at and after an address.
func bytesFrom(b *mem.Block, addr uintptr) int {
	if offset := addr - b.Addr(); offset < uintptr(b.Size()) {
		return b.Size() - int(offset)
	}
	return 0
}

// Strides returns how many whole strides fit in some bytes. It divides 64 bits only if it must, because many
// CPUs take several times as long over that.
func Strides(bytes uint64, stride uint32) uint64 {
	if bytes <= math.MaxUint32 {
		return uint64(uint32(bytes) / stride)
	}
	return bytes / uint64(stride)
}

// extent returns the number of indices that exist, or else of the vertices in the longest array.
// Only blocks have a known end.
func (d *Draw) extent() int {
	if d.Indices.Block != nil {
		return bytesFrom(d.Indices.Block, d.Indices.Addr) / d.Indices.Size
	}
	longest := -1
	for i := range d.Arrays {
		a := &d.Arrays[i]
		if a.Stride == 0 || a.Divisor != 0 {
			continue
		}
		if a.Block == nil {
			return math.MaxInt
		}
		longest = max(longest, (bytesFrom(a.Block, a.Addr)+a.Stride-1)/a.Stride)
	}
	if longest < 0 || d.Indices.Size != 0 {
		return math.MaxInt
	}
	return longest
}
