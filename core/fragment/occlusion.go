package fragment

import (
	"image"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/mem"
)

// Before a tile is drawn, records that a later one paints over are dropped: a sky, a backdrop, the
// windows under a window. The depth test cannot save those, because they come first.
//
// This changes no byte. A record goes only if the next one that stays replaces all that it would have
// written, so nothing in between could have read it.

// An opacity says how a draw state bears on occlusion. The zero opacity neither hides nor can be hidden.
type opacity struct {
	hideable    bool // it writes nothing but colour and depth, and counts nothing
	opaque      bool // each covered sample that passes the depth test gets a whole new colour
	nearerWins  bool // the depth test is GL_LESS or GL_LEQUAL; otherwise there is none
	writesDepth bool
}

func (k *Key) opacity() opacity {
	if k.Counts || k.testsStencil() {
		return opacity{}
	}
	if k.testsDepth() {
		lessPasses := k.Ops.DepthFunc == enum.LESS || k.Ops.DepthFunc == enum.LEQUAL
		depthIsPlane := !k.Shader.WritesDepth() && !k.depthClamp && k.picture == NoPicture
		if !lessPasses || !depthIsPlane {
			return opacity{}
		}
	}
	dropsFragments := k.kills() || k.smooth || k.stippled || k.picture == BitmapPicture
	// A multisampled point's record is solid, though the point covers the pixels at its sides only in part.
	dropsSamples := k.Ops.DroppedSamples != 0 || k.multisample && k.shape == geometry.PointShape
	replacesColor := k.Ops.Blend == Blend{} && k.Ops.LogicOp == 0 && k.colorMasks() == AllColors
	return opacity{
		hideable:    true,
		opaque:      replacesColor && !dropsFragments && !dropsSamples,
		nearerWins:  k.testsDepth(),
		writesDepth: k.testsDepth() && k.Ops.DepthMask,
	}
}

// A candidate is a record with its draw state's opacity, and its layer.
type candidate struct {
	*geometry.BinRecord
	*opacity
	layer int32
}

// hidden is a value of High that no visible record has.
const hidden = 0

// DropHidden removes the hidden records of one tile's bin lists, and returns how many there were. It is worth
// calling, before Draw, for the lists up to the last that has an occluder.
func (r *TileRenderer) DropHidden(heads []uintptr, states []DrawState) (dropped int) {
	list := r.candidates[:0]
	for c := range geometry.Chunks(heads) {
		for i := range c.Records() {
			list = append(list, candidate{&c.Records()[i], &states[c.DrawState].opacity, c.Layer})
		}
	}
	// From the last record backwards, each drops those just before it until one stays, which then does the same.
	for front := len(list) - 1; front > 0; {
		back := front - 1
		for ; back >= 0 && hides(list[front], list[back]); back-- {
			list[back].High = hidden
			dropped++
		}
		front = back
	}
	r.candidates = list
	if dropped > 0 {
		for c := range geometry.Chunks(heads) {
			c.DeleteFunc(func(record geometry.BinRecord) bool { return record.High == hidden })
		}
	}
	return dropped
}

// hides reports whether drawing front just after back gives what drawing front alone would.
func hides(front, back candidate) bool {
	if box := front.Box(); box.Dx()*box.Dy() < geometry.OccluderArea {
		return false
	}
	over, under := front.opacity, back.opacity
	switch {
	case !over.opaque || !under.hideable || front.layer != back.layer:
		return false
	case under.writesDepth && !over.writesDepth: // back's depths would remain
		return false
	case over.nearerWins && !under.nearerWins: // back is drawn even where front fails the test
		return false
	}
	box := back.Box()
	if !covers(front.BinRecord, box) {
		return false
	}
	if !over.nearerWins {
		return true
	}
	_, farthest := depthRange(front.BinRecord, box)
	nearest, _ := depthRange(back.BinRecord, box)
	return farthest < nearest // so wherever back passes the test, front does
}

// covers reports whether a record covers every sample in a rectangle of pixels.
func covers(r *geometry.BinRecord, box image.Rectangle) bool {
	if !box.In(r.Box()) {
		return false
	}
	if r.High&geometry.Solid != 0 {
		return true
	}
	a, b, c := triangleOf(r)
	corners := cornersOf(box)
	for i := range corners {
		if p := &corners[i]; geometry.Area(a, b, p) < 0 || geometry.Area(b, c, p) < 0 || geometry.Area(c, a, p) < 0 {
			return false
		}
	}
	return true
}

func triangleOf(r *geometry.BinRecord) (a, b, c *geometry.WindowPosition) {
	at := func(i int) *geometry.WindowPosition { return mem.At[geometry.WindowPosition](r.Vertices[i]) }
	return at(0), at(1), at(2)
}

// cornersOf returns those of a rectangle of pixels. All of its samples are strictly between them.
func cornersOf(box image.Rectangle) [4]geometry.WindowPosition {
	low, high := box.Min.Mul(geometry.Subpixels), box.Max.Mul(geometry.Subpixels)
	x0, y0, x1, y1 := int32(low.X), int32(low.Y), int32(high.X), int32(high.Y)
	return [4]geometry.WindowPosition{{X: x0, Y: y0}, {X: x1, Y: y0}, {X: x0, Y: y1}, {X: x1, Y: y1}}
}
