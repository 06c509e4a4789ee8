package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/pixel"
)

const (
	attribSize = 16 // of a vec4

	// immediateBlockSize holds enough vertices to outweigh the cost of a draw, and few enough that other
	// cores shade them while the program is still giving more.
	immediateBlockSize = 128<<10 - mem.Slack

	// A block is asked for mem.Ahead of the vertices, this much at a time.
	fetchStep = 1024
)

// immediateState gathers the vertices given between glBegin and glEnd (GL 2.1, 2.6). Pairs with no change
// of state between them become the runs of one draw. The scene reads the vertices where they are stored.
type immediateState struct {
	next   uintptr // where the next vertex goes
	limit  uintptr // a vertex can go below this without more ado; 0 outside glBegin and glEnd
	stride uintptr
	copied []*vec4 // the current values that a vertex stores after its position

	stored     fixed.AttribSet // those attributes, and the position
	projective fixed.AttribSet // the position and texture coordinates that have had a w or q other than 1

	block  *mem.Block
	origin uintptr        // the first vertex of the runs
	runs   []geometry.Run // that are ended, but not drawn

	inside bool
	mode   Enum
	start  uintptr // the first vertex since glBegin
}

// inBeginEnd reports whether a glBegin awaits its glEnd.
func (c *Context) inBeginEnd() bool { return c.immediate.inside }

// flushVertices draws the primitives that are waiting to be merged with later ones.
func (c *Context) flushVertices() {
	if len(c.immediate.runs) != 0 {
		c.drawRuns()
	}
}

// Begin starts a sequence of primitives.
func (c *Context) Begin(mode Enum) error {
	if err := c.checkPrimitiveMode(mode); err != nil {
		return err
	}
	im := &c.immediate
	if len(im.runs) == 0 {
		c.dirty |= c.draw.Unsettled
		if err := c.validate(); err != nil {
			return err
		}
		c.storeAttribs(c.draw.Reads &^ fixed.Materials)
		im.origin, im.projective = im.next, c.projectiveNow()
	}
	im.inside, im.mode, im.start = true, mode, im.next
	im.setLimit()
	return nil
}

// storeAttribs chooses the attributes that each vertex stores.
func (c *Context) storeAttribs(set fixed.AttribSet) {
	im := &c.immediate
	if set == im.stored {
		return
	}
	im.stored, im.stride, im.copied = set, uintptr(set.Len())*attribSize, im.copied[:0]
	for a := range (set &^ fixed.Position.Set()).All() {
		im.copied = append(im.copied, &c.state.Current[a])
	}
}

func (im *immediateState) setLimit() {
	if im.block != nil {
		im.limit = min(im.next|(fetchStep-1), im.block.Addr()+uintptr(im.block.Size())-im.stride)
	}
}

// Vertex adds a vertex with the current attributes. Outside glBegin and glEnd it does nothing.
func (c *Context) Vertex(x, y, z, w float32) {
	im := &c.immediate
	if im.next >= im.limit && !c.makeRoom() {
		return
	}
	if w != 1 {
		im.projective |= fixed.Position.Set()
	}
	at := im.next
	v := mem.At[vec4](at)
	v[0], v[1], v[2], v[3] = x, y, z, w
	for _, from := range im.copied {
		// The components were just stored one by one, and loading them at once would stall.
		at += attribSize
		v = mem.At[vec4](at)
		v[0], v[1], v[2], v[3] = from[0], from[1], from[2], from[3]
	}
	im.next = at + attribSize
}

// End ends the sequence of primitives.
func (c *Context) End() error {
	im := &c.immediate
	if !im.inside {
		return invalidOperation("there is no glBegin to end")
	}
	im.endRun(im.count())
	if c.draw.Unsettled != 0 {
		c.flushVertices()
	}
	im.inside, im.limit = false, 0
	return nil
}

// count returns the number of vertices since start.
func (im *immediateState) count() int { return int(uint32(im.next-im.start) / uint32(im.stride)) }

// endRun makes a run of the first count vertices since start.
func (im *immediateState) endRun(count int) {
	if count == 0 {
		return
	}
	first := int(uint32(im.start-im.origin) / uint32(im.stride))
	im.start += uintptr(count) * im.stride
	if n, size := len(im.runs), independentSize[im.mode]; n > 0 && size > 0 {
		if last := &im.runs[n-1]; last.Mode == im.mode && last.Count%size == 0 {
			last.Count += count
			return
		}
	}
	im.runs = append(im.runs, geometry.Run{Mode: im.mode, First: first, Count: count})
}

// independentSize is the number of vertices in a primitive, for the modes whose primitives share none.
var independentSize = [enum.POLYGON + 1]int{enum.POINTS: 1, enum.LINES: 2, enum.TRIANGLES: 3, enum.QUADS: 4}

// makeRoom reports whether it could make room for another vertex.
func (c *Context) makeRoom() bool {
	im := &c.immediate
	if !im.inside {
		return false
	}
	mem.WillWrite(im.next+mem.Ahead, fetchStep)
	im.setLimit()
	return im.next < im.limit || c.moveVertices(im.stored)
}

// moveVertices draws what can be drawn, and moves the other vertices since glBegin to a new block, in
// which they store the given attributes. Those that they lacked take their current values.
func (c *Context) moveVertices(set fixed.AttribSet) bool {
	im := &c.immediate
	if size := independentSize[im.mode]; size > 0 {
		im.endRun(im.count() / size * size)
	}
	c.flushVertices()
	count := im.count()
	block, err := mem.AllocDirty(max(immediateBlockSize, min(2*count*set.Len()*attribSize, maxImmediateBytes)))
	if err == nil && (count+2)*set.Len()*attribSize > block.Size() {
		block.Release()
		err = mem.ErrExhausted
	}
	if err != nil {
		c.recordError(err)
		return false
	}
	from, to := mem.Slice[vec4](im.start, count*im.stored.Len()), mem.Slice[vec4](block.Addr(), count*set.Len())
	if set == im.stored {
		copy(to, from)
	} else {
		c.widen(to, from, set)
	}
	im.block.Release()
	c.storeAttribs(set)
	im.block, im.origin, im.start, im.next = block, block.Addr(), block.Addr(), block.Addr()+uintptr(count)*im.stride
	im.setLimit()
	return true
}

// maxImmediateBytes bounds the vertices of one strip, fan, loop or polygon.
const maxImmediateBytes = 1 << 28

// widen copies vertices into a form that stores more attributes.
func (c *Context) widen(to, from []vec4, set fixed.AttribSet) {
	for len(to) > 0 {
		for a := range set.All() {
			if to[0] = c.state.Current[a]; c.immediate.stored.Has(a) {
				to[0], from = from[0], from[1:]
			}
			to = to[1:]
		}
	}
}

// varyMaterial is due before a material changes. Vertices store no material until it differs between
// those of one glBegin.
func (c *Context) varyMaterial(a fixed.Attrib) {
	im := &c.immediate
	switch {
	case !c.state.Lighting.Enabled || im.stored.Has(a):
	case im.inside && im.next != im.start:
		c.moveVertices(im.stored | a.Set())
	default:
		c.flushVertices()
	}
}

// drawRuns draws the runs that are ended.
func (c *Context) drawRuns() {
	im := &c.immediate
	runs, origin := im.runs, im.origin
	im.runs, im.origin = runs[:0], im.start
	varying := im.stored
	if !c.state.Lighting.Enabled {
		for a := range (varying & drawstate.ColorAttribs).All() {
			if im.isFlat(runs, origin+uintptr(im.stored.Rank(a))*attribSize) {
				varying &^= a.Set()
			}
		}
	}
	if err := c.prepareDraw(varying, im.projective); err != nil {
		c.recordError(err)
		return
	}
	arrays := c.call.arrays[:]
	for a := range c.draw.Reads.All() {
		if im.stored.Has(a) {
			arrays[0].Set(&pixel.RGBA32F, origin+uintptr(im.stored.Rank(a))*attribSize, int(im.stride), im.block)
		} else {
			c.useCurrent(&arrays[0], a)
		}
		arrays = arrays[1:]
	}
	c.submit(c.describeCall(runs, geometry.Indices{}, 0))
}

// isFlat reports whether an attribute, whose first value is at addr, is the same throughout each primitive.
func (im *immediateState) isFlat(runs []geometry.Run, addr uintptr) bool {
	for _, run := range runs {
		size := independentSize[run.Mode]
		at, place := addr+uintptr(run.First)*im.stride, 0
		for range run.Count {
			if place != 0 && *mem.At[[2]uint64](at) != *mem.At[[2]uint64](at - im.stride) {
				return false
			}
			if at, place = at+im.stride, place+1; place == size {
				place = 0
			}
		}
	}
	return true
}

// Rect draws a rectangle as a polygon (GL 2.1, 2.10).
func (c *Context) Rect(x1, y1, x2, y2 float32) error {
	if err := c.Begin(enum.POLYGON); err != nil {
		return err
	}
	c.Vertex(x1, y1, 0, 1)
	c.Vertex(x2, y1, 0, 1)
	c.Vertex(x2, y2, 0, 1)
	c.Vertex(x1, y2, 0, 1)
	return c.End()
}
