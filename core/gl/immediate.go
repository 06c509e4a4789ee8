package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/legacy"
)

// batchSink is the context as immediate mode sees it.
type batchSink struct{ c *Context }

func (s batchSink) DrawBatch(b *legacy.Batch) { s.c.drawBatch(b, b.Runs, b.Projective) }
func (s batchSink) RefusePrimitive(err error) { s.c.recordError(err) }

// inBeginEnd reports whether a glBegin awaits its glEnd.
func (c *Context) inBeginEnd() bool { return c.immediate.Inside() }

// flushVertices draws the primitives that are waiting to be merged with later ones.
func (c *Context) flushVertices() { c.immediate.Flush() }

// Begin starts a sequence of primitives (GL 2.1, 2.6.1).
func (c *Context) Begin(mode Enum) error {
	if err := c.checkPrimitiveMode(mode); err != nil {
		return err
	}
	if err := c.checkStagesTake(mode); err != nil {
		return err
	}
	if !c.immediate.Pending() { // Otherwise no state has changed since the last glBegin.
		c.dirty |= c.draw.Unsettled
		if err := c.validate(); err != nil {
			return err
		}
		c.immediate.StartBatch(c.draw.Reads&^fixed.Materials, c.draw.NumbersPrimitives())
	}
	c.immediate.Begin(mode)
	return nil
}

// Vertex adds a vertex with the current attributes. Outside glBegin and glEnd it does nothing.
func (c *Context) Vertex(x, y, z, w float32) { c.immediate.Vertex(x, y, z, w) }

// End ends the sequence of primitives.
func (c *Context) End() error {
	if !c.inBeginEnd() {
		return invalidOperation("there is no glBegin to end")
	}
	c.immediate.End(c.draw.Unsettled != 0)
	return nil
}

// drawBatch draws stored vertices, of whose position and texture coordinates some may be projective. If the runs
// of several glBegin have been joined, apart has them as they were given.
func (c *Context) drawBatch(b *legacy.Batch, apart []geometry.Run, projective fixed.AttribSet) {
	varying := b.Stored
	if !c.state.Lighting.Enabled {
		for a := range (varying & drawstate.ColorAttribs).All() {
			if b.IsFlat(a) {
				varying &^= a.Set()
			}
		}
	}
	if err := c.prepareDraw(varying, projective); err != nil {
		c.recordError(err)
		return
	}
	arrays := c.call.arrays[:]
	for a := range c.draw.Reads.All() {
		if b.Stored.Has(a) {
			b.SetArray(&arrays[0], a)
		} else {
			c.useCurrent(&arrays[0], a)
		}
		arrays = arrays[1:]
	}
	runs := b.Runs
	if c.draw.NumbersPrimitives() {
		runs = apart
	}
	c.submit(c.describeCall(runs, geometry.Indices{}, 0))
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
