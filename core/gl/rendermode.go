package gl

import (
	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/legacy"
)

// IsRendering reports whether primitives are drawn, rather than selected or fed back.
func (c *Context) IsRendering() bool { return c.state.RenderMode == enum.RENDER }

// RenderMode chooses between drawing, selection and feedback, and returns the number of hits or values
// that the mode before gave (GL 2.1, 5.2 and 5.3).
func (c *Context) RenderMode(mode Enum) (count int32, err error) {
	if err := checkEnum("mode", mode, enum.RENDER, enum.SELECT, enum.FEEDBACK); err != nil {
		return 0, err
	}
	if mode == enum.SELECT && !c.selection.Buffer.Given || mode == enum.FEEDBACK && !c.feedback.Buffer.Given {
		return 0, invalidOperation("no buffer has been given for %v", mode)
	}
	switch c.state.RenderMode {
	case enum.SELECT:
		count = c.selection.Finish()
	case enum.FEEDBACK:
		count = c.feedback.Finish()
	}
	c.state.RenderMode, c.state.Captured = mode, 0
	switch mode {
	case enum.SELECT:
		c.selection.Start()
	case enum.FEEDBACK:
		c.state.Captured = legacy.FeedbackSlots
	}
	c.dirty |= dirtyRaster | dirtyCaptured
	return count, nil
}

// reportPrimitive takes what would have been drawn in selection or feedback mode.
func (c *Context) reportPrimitive(kind geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	if c.state.RenderMode == enum.FEEDBACK {
		c.feedback.Primitive(kind, vertices)
		return
	}
	for i := range vertices {
		c.selection.Hit(vertices[i].Window[2])
	}
}

// feedPixels reports a bitmap or pixel rectangle in feedback mode. It returns whether nothing is to be drawn.
func (c *Context) feedPixels(token Enum) bool {
	if c.state.RenderMode == enum.FEEDBACK && c.rasterPos.Valid && !c.ignoresPixels() {
		c.feedback.Pixels(token, &c.rasterPos)
	}
	return !c.changesPixels()
}

func init() {
	addVariables([]stateVariable{{enum.RENDER_MODE, func(c *Context, out Output) { out.Enums(c.state.RenderMode) }}})
}
