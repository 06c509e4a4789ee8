package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/geometry"
)

// maxViewport is the greatest width and height of the viewport.
const maxViewport = geometry.MaxSize

func checkBox(b drawstate.Box) error {
	if b.Width < 0 || b.Height < 0 {
		return invalidValue("the size is %d×%d; it must not be negative", b.Width, b.Height)
	}
	return nil
}

func (o Output) box(b drawstate.Box) { o.Ints(int(b.X), int(b.Y), int(b.Width), int(b.Height)) }

// Viewport sets the rectangle that the view volume maps to.
func (c *Context) Viewport(x, y, width, height int32) error {
	box := drawstate.Box{X: x, Y: y, Width: min(width, maxViewport), Height: min(height, maxViewport)}
	if err := checkBox(box); err != nil {
		return err
	}
	c.expectSize(box)
	update(c, &c.state.Viewport.Box, box, dirtyViewport)
	return nil
}

// DepthRange sets the depths that the near and far planes map to.
func (c *Context) DepthRange(near, far float64) error {
	update(c, &c.state.Viewport.Near, drawstate.Saturate(near), dirtyViewport)
	update(c, &c.state.Viewport.Far, drawstate.Saturate(far), dirtyViewport)
	return nil
}

// Scissor sets the rectangle of the scissor test.
func (c *Context) Scissor(x, y, width, height int32) error {
	box := drawstate.Box{X: x, Y: y, Width: width, Height: height}
	if err := checkBox(box); err != nil {
		return err
	}
	update(c, &c.state.Scissor.Box, box, dirtyViewport)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.SCISSOR_TEST, func(c *Context) *bool { return &c.state.Scissor.Enabled }, dirtyViewport, perContext},
	})
	addVariables([]stateVariable{
		{enum.VIEWPORT, func(c *Context, out Output) { out.box(c.state.Viewport.Box) }},
		{enum.DEPTH_RANGE, func(c *Context, out Output) {
			out.Colors(float32(c.state.Viewport.Near), float32(c.state.Viewport.Far))
		}},
		{enum.MAX_VIEWPORT_DIMS, constant(maxViewport, maxViewport)},
		{enum.SUBPIXEL_BITS, constant(geometry.SubpixelBits)},
		{enum.SCISSOR_BOX, func(c *Context, out Output) { out.box(c.state.Scissor.Box) }},
	})
	addPlainAttribs(&serverAttribs, enum.VIEWPORT_BIT, dirtyViewport, func(c *Context) *drawstate.Viewport { return &c.state.Viewport })
	addPlainAttribs(&serverAttribs, enum.SCISSOR_BIT, dirtyViewport, func(c *Context) *drawstate.Scissor { return &c.state.Scissor })
}
