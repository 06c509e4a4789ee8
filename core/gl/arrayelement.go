package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/object"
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
func (c *Context) ArrayElement(i int32) error {
	if c.arrays.restart.At(uint32(i)) {
		return c.PrimitiveRestartNV()
	}
	return c.arrayElement(int(i), c)
}

func (c *Context) arrayElement(i int, to vertexSink) error {
	if i < 0 {
		return negative("i", i)
	}
	for n := range object.NumArrays {
		a := object.NumArrays - 1 - n // The position comes last, because it ends the vertex.
		from := c.arrays.Source(a)
		if !from.Enabled || a == fixed.Generic0 {
			continue
		}
		if err := from.Buffer.CheckUnmapped(); err != nil {
			return err
		}
		v, exists := from.Element(i)
		if !exists {
			continue
		}
		switch a {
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
