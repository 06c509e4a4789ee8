package scene

import (
	"math"
	"slices"

	"glint/core/enum"
	"glint/core/mem"
)

// Before a tile is drawn, entries that a later one paints over are dropped: a sky, a backdrop, the
// windows under a window. The depth test cannot save those, because they come first.
//
// This changes no byte. An entry goes only if the next one that stays replaces all that it would have
// written, so nothing in between could have read it.

// broadArea is the fewest pixels of an entry that is worth asking what it hides.
const broadArea = tileWidth * tileHeight / 2

// An opacity says how a pass bears on occlusion. The zero opacity neither hides nor can be hidden.
type opacity struct {
	hideable    bool // it writes nothing but colour and depth, and counts nothing
	opaque      bool // each covered sample that passes the depth test gets a whole new colour
	nearerWins  bool // the depth test is GL_LESS or GL_LEQUAL; otherwise there is none
	writesDepth bool
}

func (k *fragmentKey) opacity() opacity {
	nearerWins := k.testsDepth() && (k.ops.DepthFunc == enum.LESS || k.ops.DepthFunc == enum.LEQUAL)
	if k.counts || k.testsStencil() || k.testsDepth() && (!nearerWins || k.shader.WritesDepth || k.depthClamp || k.picture != noPicture) {
		return opacity{}
	}
	whole := !k.kills() && !k.smooth && !k.stippled && k.picture != BitmapPicture && k.ops.DroppedSamples == 0
	whole = whole && !(k.multisample && k.shape == pointShape) // whose rectangle is covered only in part
	replaces := k.ops.Blend == Blend{} && k.ops.LogicOp == 0 && k.ops.ColorMask == [4]bool{true, true, true, true}
	return opacity{true, whole && replaces, nearerWins, nearerWins && k.ops.DepthMask}
}

func (o opacity) style() style {
	if o.opaque {
		return opaque
	}
	return 0
}

// A queued is an entry with its pass's opacity.
type queued struct {
	*entry
	*opacity
}

// dropHidden removes the hidden entries of some chains, and returns how many there were.
func (p *painter) dropHidden(chains []uintptr, passes []pass) (dropped int) {
	list := p.queued[:0]
	for c := range chunksOf(chains) {
		for i := range c.entries() {
			list = append(list, queued{&c.entries()[i], &passes[c.pass].opacity})
		}
	}
	for front := len(list) - 1; front > 0; {
		back := front - 1
		for ; back >= 0 && hides(list[front], list[back]); back-- {
			list[back].high = 0
			dropped++
		}
		front = back
	}
	if p.queued = list; dropped > 0 {
		for c := range chunksOf(chains) {
			kept := slices.DeleteFunc(c.entries(), func(e entry) bool { return e.high == 0 })
			c.end = mem.Addr(c) + chunkHeader + uintptr(len(kept))*entrySize
		}
	}
	return dropped
}

// hides reports whether drawing front just after back gives what drawing front alone would.
func hides(front, back queued) bool {
	if box := front.box(); box.Dx()*box.Dy() < broadArea {
		return false
	}
	over, under := front.opacity, back.opacity
	if !over.opaque || !under.hideable || under.writesDepth && !over.writesDepth || over.nearerWins && !under.nearerWins {
		return false
	}
	corners := back.corners()
	if !front.covers(back.entry, &corners) {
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
func (e *entry) corners() [4]place {
	box := e.box()
	x0, y0, x1, y1 := int32(box.Min.X)*subpixels, int32(box.Min.Y)*subpixels, int32(box.Max.X)*subpixels, int32(box.Max.Y)*subpixels
	return [4]place{{x: x0, y: y0}, {x: x1, y: y0}, {x: x0, y: y1}, {x: x1, y: y1}}
}

func (e *entry) triangle() (a, b, c *place) {
	return mem.At[place](e.vertices[0]), mem.At[place](e.vertices[1]), mem.At[place](e.vertices[2])
}

// covers reports whether an entry covers every sample in another's rectangle.
func (e *entry) covers(other *entry, corners *[4]place) bool {
	if !other.box().In(e.box()) {
		return false
	}
	if e.high&solid != 0 {
		return true
	}
	a, b, c := e.triangle()
	for i := range corners {
		if p := &corners[i]; area(a, b, p) < 0 || area(b, c, p) < 0 || area(c, a, p) < 0 {
			return false
		}
	}
	return true
}

// depthRange returns bounds on the depths that an entry would store between some corners. They allow
// for the kernel's rounding, and for that of the coarsest depth buffer.
func (e *entry) depthRange(corners *[4]place) (least, greatest float64) {
	a, b, c := e.triangle()
	size := float64(max(area(a, b, c), 1))
	least, greatest = math.Inf(1), math.Inf(-1)
	for i := range corners {
		p := &corners[i]
		toB, toC := float64(b.z-a.z)*float64(area(c, a, p))/size, float64(c.z-a.z)*float64(area(a, b, p))/size
		reach := float64(abs(p.x-a.x)+abs(p.y-a.y)) * float64(abs(b.x-a.x)+abs(b.y-a.y)+abs(c.x-a.x)+abs(c.y-a.y)) / size
		margin := 0x1p-15 + 0x1p-21*(math.Abs(float64(a.z))+reach*(math.Abs(float64(b.z-a.z))+math.Abs(float64(c.z-a.z))))
		z := float64(a.z) + toB + toC
		least, greatest = min(least, min(z, 1)-margin), max(greatest, max(z, 0)+margin)
	}
	return least, greatest
}
