package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/texture"
)

// drawCall is the memory in which the vertices of a draw are described to the scene.
type drawCall struct {
	draw   geometry.Draw
	arrays [fixed.NumAttribs]geometry.Array
	runs   []geometry.Run

	setRasterPos func(geometry.CapturedKind, []geometry.CapturedVertex) // made once, as making it allocates
}

// drawBindings gives validation a context's bound objects. It is a separate type because the generator takes
// the context's own exported methods for commands.
type drawBindings struct{ c *Context }

func (b drawBindings) EnabledUnits() (units uint32) {
	for unit := range maxTextureUnits {
		if b.c.tex.enabled[unit] != [texture.TargetCount]bool{} {
			units |= 1 << unit
		}
	}
	return units
}

func (b drawBindings) UnitTexture(unit int) (*texture.Descriptor, Enum, error) {
	o, descriptor, err := b.c.fixedFunctionDescriptor(unit)
	if descriptor == nil {
		return nil, 0, err
	}
	return descriptor, o.Base(), nil
}

func (b drawBindings) SampleCounter() *fragment.Counter {
	if q := b.c.queries.active[occlusionSlot]; q != nil {
		return q.Counter
	}
	return nil
}

// validateTarget makes the scene draw to the current draw buffers.
func (c *Context) validateTarget() error {
	if c.dirty&dirtyFramebuffer == 0 {
		return nil
	}
	if err := c.retarget(); err != nil {
		return err
	}
	c.dirty = c.dirty&^dirtyFramebuffer | dirtyViewport | dirtyClamping | dirtyPerFragment
	return nil
}

// validate brings the draw state up to date.
func (c *Context) validate() (err error) {
	if c.dirty == 0 {
		return nil
	}
	if err := c.validateTarget(); err != nil {
		return err
	}
	c.dirty, err = c.draw.Validate(c.dirty)
	return err
}

// prepareDraw is validate for vertices in which some attributes vary within a primitive, and some may
// have a w or q other than 1. The other attributes have their current values.
func (c *Context) prepareDraw(varying, projective fixed.AttribSet) error {
	if !c.inBeginEnd() {
		c.dirty |= c.draw.Unsettled
	}
	c.dirty |= c.draw.Describe(varying, projective)
	return c.validate()
}

func (c *Context) projectiveNow() fixed.AttribSet {
	return drawstate.ProjectiveIn(c.state.Current[fixed.TexCoord0:])
}

// useCurrent makes an array give every vertex an attribute's current value. The scene copies it at once,
// so it may lie in the context.
func (c *Context) useCurrent(array *geometry.Array, a fixed.Attrib) {
	array.Set(&pixel.RGBA32F, mem.Addr(&c.state.Current[a]), 0, nil)
}

// describeCall describes runs of vertices, once call.arrays has an array for each attribute that is read.
func (c *Context) describeCall(runs []geometry.Run, indices geometry.Indices, baseVertex int) *geometry.Draw {
	d := &c.call.draw
	d.Arrays, d.Runs, d.Indices, d.BaseVertex, d.Instances = c.call.arrays[:c.draw.Reads.Len()], runs, indices, baseVertex, 1
	return d
}

// changesPixels reports whether rendering commands reach the framebuffer.
func (c *Context) changesPixels() bool {
	return c.state.RenderMode == enum.RENDER && !c.ignoresPixels()
}

// ignoresPixels reports whether clears and pixel rectangles have no effect at all (GL 3.3, 2.18 and 3.1).
func (c *Context) ignoresPixels() bool { return c.queries.discards || c.state.RasterizerDiscard }

// submit draws primitives, or reports them to selection or feedback.
func (c *Context) submit(call *geometry.Draw) {
	switch {
	case c.queries.discards:
	case c.state.RenderMode == enum.RENDER:
		c.scene.Draw(&c.draw.Scene, call)
	default:
		c.scene.Capture(&c.draw.Scene, call, c.state.Captured, c.reportPrimitive)
	}
}
