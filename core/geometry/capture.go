package geometry

import (
	"glint/core/jit"
	"glint/core/shader"
)

// A CapturedKind is a kind of primitive that Capture reports.
type CapturedKind uint8

// The kinds. A polygon is a triangle, or what clipping has left of one.
const (
	CapturedPoint     CapturedKind = iota
	CapturedFirstLine              // a line before which the stipple was reset
	CapturedLine
	CapturedPolygon
)

// A CapturedVertex is a vertex as rasterisation would have got it.
type CapturedVertex struct {
	Window   [3]float32
	ClipW    float32
	Varyings [shader.MaxSlots][4]float32 // with flat shading and the choice of face applied
}

// A Capturer reports primitives in place of drawing them. The zero Capturer is ready to use.
type Capturer struct {
	batch    Batch
	report   func(CapturedKind, []CapturedVertex)
	vertices []CapturedVertex
}

// Capture processes whole runs at once, and reports their primitives after clipping, culling and polygon mode.
func (c *Capturer) Capture(seg *Segment, runs []Run, scratch *jit.Scratch, report func(CapturedKind, []CapturedVertex)) {
	b := &c.batch
	defer b.Reset()
	b.Capacity, c.report, seg.sink = MaxBatchWeight, report, c
	for _, r := range runs {
		for rest := Split(r); !rest.Done(); b.Reset() {
			b.add(seg, b.cut(&rest))
			b.Process(Grid{}, nil, scratch)
		}
	}
}

func (c *Capturer) emit(g *assembler, kind CapturedKind, vs ...*ShadedVertex) {
	c.vertices = c.vertices[:0]
	for _, v := range vs {
		x, y, z := g.Raster.view.window(v)
		if g.Raster.DepthClamp {
			z = max(float64(min(g.Raster.Near, g.Raster.Far)), min(z, float64(max(g.Raster.Near, g.Raster.Far))))
		}
		c.vertices = append(c.vertices, CapturedVertex{Window: [3]float32{float32(x), float32(y), float32(z)}, ClipW: v.Clip[3]})
		out := &c.vertices[len(c.vertices)-1].Varyings
		g.Kernel.varyings.Each(func(slot shader.Slot, component int, offset uintptr) {
			from := v
			if slot <= shader.BackColor1 && g.Raster.Flat {
				from = g.provoking
			}
			out[slot][component] = *from.Float(offset)
		})
		if g.backFacing && g.Raster.TwoSided {
			out[shader.Color0], out[shader.Color1] = out[shader.BackColor0], out[shader.BackColor1]
		}
	}
	c.report(kind, c.vertices)
}
