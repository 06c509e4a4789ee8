package geometry

import (
	"image"

	"glint/core/mem"
	"glint/core/shader"
)

// A Rect is a rectangle of fragments that all have the same depth and varyings: a clear, or a picture.
type Rect struct {
	Box       image.Rectangle // inside the target
	Z         float32
	Layout    *shader.Layout // the varyings that the fragment shader reads
	Varyings  *[shader.MaxSlots][4]float32
	DrawState int32
	Opaque    bool // the draw state can hide what was drawn before
}

// A queuedRect is a Rect that is ready to be binned.
type queuedRect struct {
	params binParams
	vertex uintptr
}

// AddRect adds a rectangle to a batch that is not full. The arena must last until its tiles are drawn.
func (b *Batch) AddRect(arena *mem.Arena, r *Rect) {
	v := mem.At[ShadedVertex](arena.Alloc(int(r.Layout.Offset(shader.MaxSlots, 0))))
	*v = ShadedVertex{WindowPosition: WindowPosition{Z: r.Z, Q: 1}}
	r.Layout.Each(func(slot shader.Slot, component int, offset uintptr) { *v.Float(offset) = r.Varyings[slot][component] })
	queued := mem.New[queuedRect](arena)
	*queued = queuedRect{paramsWithin(r.Box), mem.Addr(v)}
	queued.params.drawState, queued.params.flags = r.DrawState, opaqueIf(r.Opaque)
	b.addSegment(&Segment{rect: queued})
}

func (b *binner) addRect(r *queuedRect) {
	v := mem.At[ShadedVertex](r.vertex)
	b.params, b.provoking = r.params, v
	b.addBox(v, v, v)
}
