package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/pixel"
)

// A vertexSink takes vertices one attribute at a time: a context, or a display list being compiled.
type vertexSink interface {
	Vertex(x, y, z, w float32)
	Normal(x, y, z float32)
	Color(r, g, b, a float32)
	SecondaryColor(r, g, b float32)
	FogCoord(f float32)
	Index(index float32)
	EdgeFlag(flag bool)
	MultiTexCoord(unit Enum, s, t, r, q float32) error
	VertexAttrib(index uint32, x, y, z, w float32) error
}

// ArrayElement gives element i of each enabled array as if by the immediate commands (GL 2.1, 2.8).
func (c *Context) ArrayElement(i int32) error { return c.arrayElement(int(i), c) }

func (c *Context) arrayElement(i int, to vertexSink) error {
	if i < 0 {
		return negative("i", i)
	}
	for a := numArrays; a > 0; { // downwards, because the position ends the vertex
		a--
		from := c.arrays.source(a)
		if !from.enabled || a == fixed.Generic0 {
			continue
		}
		if err := from.buffer.checkUnmapped(); err != nil {
			return err
		}
		addr := locateElement(from.buffer, from.pointer, i, from.step(), int(from.layout.Size))
		if addr == 0 {
			continue
		}
		switch v := from.decode(addr); a {
		case fixed.Position:
			to.Vertex(v[0], v[1], v[2], v[3])
		case fixed.Normal:
			to.Normal(v[0], v[1], v[2])
		case fixed.Color:
			to.Color(v[0], v[1], v[2], v[3])
		case fixed.SecondaryColor:
			to.SecondaryColor(v[0], v[1], v[2])
		case fixed.FogCoord:
			to.FogCoord(v[0])
		case fixed.ColorIndex:
			to.Index(v[0])
		case fixed.EdgeFlag:
			to.EdgeFlag(v[0] != 0)
		default:
			if a >= fixed.Generic0 {
				to.VertexAttrib(uint32(a-fixed.Generic0), v[0], v[1], v[2], v[3])
			} else {
				to.MultiTexCoord(enum.TEXTURE0+Enum(a-fixed.TexCoord0), v[0], v[1], v[2], v[3])
			}
		}
	}
	return nil
}

// locateElement returns the address of element i of an array, or 0 if there is no such element.
func locateElement(b *buffer, pointer Pointer, i, step, size int) uintptr {
	addr, block := locate(b, pointer)
	offset := int64(i) * int64(step) // an i past 32 bits, from a base vertex, could make this wrap
	if addr == 0 || block != nil && (int64(i) > math.MaxInt32 || int64(pointer)+offset+int64(size) > int64(block.Size())) {
		return 0
	}
	return addr + uintptr(offset)
}

// arrayLength returns how many elements of an array start within its buffer. Client memory has no known end.
func arrayLength(b *buffer, pointer Pointer, step int) int32 {
	switch addr, block := locate(b, pointer); {
	case addr == 0:
		return 0
	case block == nil:
		return math.MaxInt32
	}
	return int32(min((b.size()-int(pointer)-1)/step+1, math.MaxInt32))
}

// longestArray returns the greatest length of the enabled arrays.
func (c *Context) longestArray() (length int32) {
	for i := range c.arrays.arrays {
		if a := &c.arrays.arrays[i]; a.enabled {
			length = max(length, arrayLength(a.buffer, a.pointer, a.step()))
		}
	}
	return length
}

// decode returns the element at an address (GL 2.1, table 2.9).
func (a *array) decode(addr uintptr) vec4 {
	v, size := vec4{0, 0, 0, 1}, componentSize(a.typ)
	limit := float64(uint64(1)<<(8*size) - 1)
	for i := range int(a.size) {
		x := readNumber(a.typ, addr+uintptr(i*size))
		switch a.layout.Fields[i].Encoding {
		case pixel.Unorm:
			x /= limit
		case pixel.Signed:
			x = (2*x + 1) / limit
		}
		v[i] = float32(x)
	}
	return v
}

// elementIndices checks the indices of a draw, and returns a function that reads them.
func (c *Context) elementIndices(count int32, typ Enum, indices Pointer) (func(k int) int, error) {
	list, err := c.indexArray(count, typ, indices)
	return func(k int) int {
		if addr := locateElement(c.arrays.elements, indices, k, list.Size, list.Size); addr != 0 {
			return int(readNumber(typ, addr))
		}
		return 0
	}, err
}
