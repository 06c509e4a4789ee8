package gl

import (
	"image"
	"math"

	"glint/core/enum"
	"glint/core/geometry"
)

// maxViewport is the greatest width and height of the viewport.
const maxViewport = geometry.MaxSize

// A windowBox is a rectangle in window coordinates.
type windowBox struct{ x, y, width, height int32 }

func (b windowBox) check() error {
	if b.width < 0 || b.height < 0 {
		return invalidValue("the size is %d×%d; it must not be negative", b.width, b.height)
	}
	return nil
}

func (b windowBox) rect() image.Rectangle {
	end := func(start, size int32) int { return int(min(int64(start)+int64(size), math.MaxInt32)) }
	return image.Rect(int(b.x), int(b.y), end(b.x, b.width), end(b.y, b.height))
}

func (b windowBox) write(out Output) { out.Ints(int(b.x), int(b.y), int(b.width), int(b.height)) }

// viewportState maps normalised device coordinates to the window (GL 2.1, 2.11.1).
type viewportState struct {
	box       windowBox
	near, far float64
}

// scissorState confines drawing to a rectangle (GL 2.1, 4.1.2).
type scissorState struct {
	enabled bool
	box     windowBox
}

func (c *Context) initViewport() { c.viewport.far = 1 }

// Viewport sets the rectangle that the view volume maps to.
func (c *Context) Viewport(x, y, width, height int32) error {
	box := windowBox{x, y, min(width, maxViewport), min(height, maxViewport)}
	if err := box.check(); err != nil {
		return err
	}
	c.expectSize(box)
	update(c, &c.viewport.box, box, dirtyViewport)
	return nil
}

// DepthRange sets the depths that the near and far planes map to.
func (c *Context) DepthRange(near, far float64) error {
	update(c, &c.viewport, viewportState{c.viewport.box, saturate(near), saturate(far)}, dirtyViewport)
	return nil
}

// Scissor sets the rectangle of the scissor test.
func (c *Context) Scissor(x, y, width, height int32) error {
	box := windowBox{x, y, width, height}
	if err := box.check(); err != nil {
		return err
	}
	update(c, &c.scissor.box, box, dirtyViewport)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.SCISSOR_TEST, func(c *Context) *bool { return &c.scissor.enabled }, dirtyViewport, perContext},
	})
	addVariables([]stateVariable{
		{enum.VIEWPORT, func(c *Context, out Output) { c.viewport.box.write(out) }},
		{enum.DEPTH_RANGE, func(c *Context, out Output) { out.Colors(float32(c.viewport.near), float32(c.viewport.far)) }},
		{enum.MAX_VIEWPORT_DIMS, constant(maxViewport, maxViewport)},
		{enum.SUBPIXEL_BITS, constant(geometry.SubpixelBits)},
		{enum.SCISSOR_BOX, func(c *Context, out Output) { c.scissor.box.write(out) }},
	})
	addPlainAttribs(&serverAttribs, enum.VIEWPORT_BIT, dirtyViewport, func(c *Context) *viewportState { return &c.viewport })
	addPlainAttribs(&serverAttribs, enum.SCISSOR_BIT, dirtyViewport, func(c *Context) *scissorState { return &c.scissor })
}
