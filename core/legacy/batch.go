package legacy

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/pixel"
)

// attribSize is the size of a stored attribute, which is four floats.
const attribSize = 16

// A Batch is stored vertices that make one draw. A vertex is its attributes, in the order of their numbers.
type Batch struct {
	Runs       []geometry.Run
	Stored     fixed.AttribSet // the others have their current values
	Projective fixed.AttribSet // the position and texture coordinates whose w or q may be other than 1

	block  *mem.Block
	origin uintptr // the address of vertex 0
	stride uintptr
}

// SetArray makes an array give the values of a stored attribute.
func (b *Batch) SetArray(array *geometry.Array, a fixed.Attrib) {
	array.Set(&pixel.RGBA32F, b.firstValue(a), int(b.stride), b.block)
}

func (b *Batch) firstValue(a fixed.Attrib) uintptr {
	return b.origin + uintptr(b.Stored.Rank(a))*attribSize
}

// independentSize is the number of vertices in a primitive, for the modes whose primitives share none. It is
// 0 for the other modes.
var independentSize = [enum.TRIANGLE_STRIP_ADJACENCY + 1]int{
	enum.POINTS: 1, enum.LINES: 2, enum.TRIANGLES: 3, enum.QUADS: 4, enum.LINES_ADJACENCY: 4, enum.TRIANGLES_ADJACENCY: 6,
}

// IsFlat reports whether a stored attribute is the same throughout each primitive. It takes a strip, fan,
// loop or polygon as one primitive.
func (b *Batch) IsFlat(a fixed.Attrib) bool {
	type bits = [2]uint64
	first, stride := b.firstValue(a), b.stride
	for _, run := range b.Runs {
		size := independentSize[run.Mode]
		at, corner := first+uintptr(run.First)*stride, 0
		for range run.Count {
			if corner != 0 && *mem.At[bits](at) != *mem.At[bits](at - stride) {
				return false
			}
			at += stride
			corner++
			if corner == size {
				corner = 0
			}
		}
	}
	return true
}
