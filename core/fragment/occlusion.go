package fragment

import (
	"math"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/mem"
)

// Before a tile is drawn, entries that a later one paints over are dropped: a sky, a backdrop, the
// windows under a window. The depth test cannot save those, because they come first.
//
// This changes no byte. An entry goes only if the next one that stays replaces all that it would have
// written, so nothing in between could have read it.

// An opacity says how a pass bears on occlusion. The zero opacity neither hides nor can be hidden.
type opacity struct {
	hideable    bool // it writes nothing but colour and depth, and counts nothing
	opaque      bool // each covered sample that passes the depth test gets a whole new colour
	nearerWins  bool // the depth test is GL_LESS or GL_LEQUAL; otherwise there is none
	writesDepth bool
}

func (k *Key) opacity() opacity {
	nearerWins := k.testsDepth() && (k.Ops.DepthFunc == enum.LESS || k.Ops.DepthFunc == enum.LEQUAL)
	if k.Counts || k.testsStencil() || k.testsDepth() && (!nearerWins || k.Shader.WritesDepth || k.depthClamp || k.picture != NoPicture) {
		return opacity{}
	}
	whole := !k.kills() && !k.smooth && !k.stippled && k.picture != BitmapPicture && k.Ops.DroppedSamples == 0
	whole = whole && !(k.multisample && k.shape == geometry.PointShape) // whose rectangle is covered only in part
	replaces := k.Ops.Blend == Blend{} && k.Ops.LogicOp == 0 && k.Ops.ColorMask == [4]bool{true, true, true, true}
	return opacity{true, whole && replaces, nearerWins, nearerWins && k.Ops.DepthMask}
}

// A candidate is an entry with its pass's opacity.
type candidate struct {
	*geometry.BinRecord
	*opacity
}

// DropHidden removes the hidden entries of some chains, and returns how many there were.
func (p *TileRenderer) DropHidden(heads []uintptr, states []DrawState) (dropped int) {
	list := p.queued[:0]
	for c := range geometry.Chunks(heads) {
		for i := range c.Records() {
			list = append(list, candidate{&c.Records()[i], &states[c.DrawState].opacity})
		}
	}
	for front := len(list) - 1; front > 0; {
		back := front - 1
		for ; back >= 0 && hides(list[front], list[back]); back-- {
			list[back].High = 0
			dropped++
		}
		front = back
	}
	if p.queued = list; dropped > 0 {
		for c := range geometry.Chunks(heads) {
			c.DeleteFunc(func(e geometry.BinRecord) bool { return e.High == 0 })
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
	if !over.opaque || !under.hideable || under.writesDepth && !over.writesDepth || over.nearerWins && !under.nearerWins {
		return false
	}
	corners := back.corners()
	if !front.covers(back.BinRecord, &corners) {
		return false
	}
	if !over.nearerWins {
		return true
	}
	_, farthest := front.depthRange(&corners)
	nearest, _ := back.depthRange(&corners)
	return farthest < nearest // so wherever back passes the test, front does
}

// corners returns those of an entry's rectangle, in subpixels.
func (e candidate) corners() [4]geometry.WindowPosition {
	box := e.Box()
	x0, y0, x1, y1 := int32(box.Min.X)*geometry.Subpixels, int32(box.Min.Y)*geometry.Subpixels, int32(box.Max.X)*geometry.Subpixels, int32(box.Max.Y)*geometry.Subpixels
	return [4]geometry.WindowPosition{{X: x0, Y: y0}, {X: x1, Y: y0}, {X: x0, Y: y1}, {X: x1, Y: y1}}
}

func (e candidate) triangle() (a, b, c *geometry.WindowPosition) {
	return mem.At[geometry.WindowPosition](e.Vertices[0]), mem.At[geometry.WindowPosition](e.Vertices[1]), mem.At[geometry.WindowPosition](e.Vertices[2])
}

// covers reports whether an entry covers every sample in another's rectangle.
func (e candidate) covers(other *geometry.BinRecord, corners *[4]geometry.WindowPosition) bool {
	if !other.Box().In(e.Box()) {
		return false
	}
	if e.High&geometry.Solid != 0 {
		return true
	}
	a, b, c := e.triangle()
	for i := range corners {
		if p := &corners[i]; geometry.Area(a, b, p) < 0 || geometry.Area(b, c, p) < 0 || geometry.Area(c, a, p) < 0 {
			return false
		}
	}
	return true
}

// depthRange returns bounds on the depths that an entry would store between some corners. They allow
// for the kernel's rounding, and for that of the coarsest depth buffer.
func (e candidate) depthRange(corners *[4]geometry.WindowPosition) (least, greatest float64) {
	a, b, c := e.triangle()
	size := float64(max(geometry.Area(a, b, c), 1))
	least, greatest = math.Inf(1), math.Inf(-1)
	for i := range corners {
		p := &corners[i]
		toB, toC := float64(b.Z-a.Z)*float64(geometry.Area(c, a, p))/size, float64(c.Z-a.Z)*float64(geometry.Area(a, b, p))/size
		reach := float64(abs(p.X-a.X)+abs(p.Y-a.Y)) * float64(abs(b.X-a.X)+abs(b.Y-a.Y)+abs(c.X-a.X)+abs(c.Y-a.Y)) / size
		margin := 0x1p-15 + 0x1p-21*(math.Abs(float64(a.Z))+reach*(math.Abs(float64(b.Z-a.Z))+math.Abs(float64(c.Z-a.Z))))
		z := float64(a.Z) + toB + toC
		least, greatest = min(least, min(z, 1)-margin), max(greatest, max(z, 0)+margin)
	}
	return least, greatest
}

func abs(x int32) int32 { return max(x, -x) }
