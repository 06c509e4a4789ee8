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
	Layer     int32 // of a layered target
	Opaque    bool  // the draw state can hide what was drawn before
}

// A queuedRect is a Rect that is ready to be binned.
type queuedRect struct {
	params binParams
	vertex uintptr
}

// AddRect adds a rectangle to a batch that is not full. The arena must last until its tiles are drawn.
func (b *Batch) AddRect(arena *mem.Arena, r *Rect) {
	v := mem.At[ShadedVertex](arena.Alloc(int(VaryingOffset(r.Layout.Words()))))
	*v = ShadedVertex{WindowPosition: WindowPosition{Z: r.Z, Q: 1}}
	for c := range r.Layout.Components() {
		*v.float(VaryingOffset(c.Word)) = r.Varyings[c.Slot][c.Index]
	}
	queued := mem.New[queuedRect](arena)
	*queued = queuedRect{paramsWithin(r.Box), mem.Addr(v)}
	queued.params.drawState, queued.params.flags = r.DrawState|r.Layer<<layerShift, flagIf(r.Opaque, opaque)
	b.addSegment(&Segment{rect: queued})
}

func (b *binner) addRect(r *queuedRect) {
	v := mem.At[ShadedVertex](r.vertex)
	b.params, b.provoking = r.params, v
	b.addBox(v, v, v)
}
