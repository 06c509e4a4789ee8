package geometry

import (
	"slices"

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
	defer b.Reset() // in case of a panic
	c.report = report
	for _, r := range runs {
		for rest := Split(r); !rest.Done(); {
			rest.take(b.newPiece(seg), MaxBatchWeight/seg.vertexWeight())
			b.stream(c, scratch)
			b.Reset()
		}
	}
}

func (c *Capturer) scissors() bool { return false }

func (c *Capturer) point(v *ShadedVertex) { c.emit(CapturedPoint, v) }

func (c *Capturer) line(a, b *ShadedVertex, restartsStipple bool) {
	kind := CapturedLine
	if restartsStipple {
		kind = CapturedFirstLine
		c.batch.assembler.stippleCount++ // so that a polygon's next edge does not restart it too
	}
	c.emit(kind, a, b)
}

func (c *Capturer) polygon(p polygon) { c.emit(CapturedPolygon, p.vertices[:p.n]...) }

func (c *Capturer) emit(kind CapturedKind, vs ...*ShadedVertex) {
	c.vertices = slices.Grow(c.vertices[:0], len(vs))[:len(vs)]
	clear(c.vertices)
	for i, v := range vs {
		c.batch.assembler.describe(v, &c.vertices[i])
	}
	c.report(kind, c.vertices)
}

// describe fills in a CapturedVertex, which starts as zero, for a vertex of the primitive in hand.
func (g *assembler) describe(v *ShadedVertex, out *CapturedVertex) {
	r := g.Raster
	x, y, z := r.view.window(v)
	if r.DepthClamp {
		z = max(float64(min(r.Near, r.Far)), min(z, float64(max(r.Near, r.Far))))
	}
	out.Window, out.ClipW = [3]float32{float32(x), float32(y), float32(z)}, v.Clip[3]
	for c := range g.format.varyings.Components() {
		from := v
		if c.Interpolation.Resolve(r.Flat) == shader.Flat {
			from = g.provoking
		}
		out.Varyings[c.Slot][c.Index] = *from.float(VaryingOffset(c.Word))
	}
	if g.backFacing && r.TwoSided {
		for slot := range shader.MaxSlots {
			if back, exists := slot.Back(); exists {
				out.Varyings[slot] = out.Varyings[back]
			}
		}
	}
}
