package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/geometry"
)

// LineWidth sets the width of lines.
func (c *Context) LineWidth(width float32) error {
	if !(width > 0) {
		return invalidValue("width is %v; it must be positive", width)
	}
	if width > 1 && !c.profile.Has(api.WideLines) {
		return invalidValue("width is %v; in %v it must not exceed 1", width, c.profile)
	}
	update(c, &c.state.Line.Width, width, dirtyRaster)
	return nil
}

// LineStipple sets the pattern of stippled lines, and how many fragments each bit serves (GL 2.1, 3.4.2).
func (c *Context) LineStipple(factor int32, pattern uint16) error {
	update(c, &c.state.Line.Factor, int(max(1, min(factor, 256))), dirtyRaster)
	update(c, &c.state.Line.Pattern, pattern, dirtyRaster)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.LINE_SMOOTH, func(c *Context) *bool { return &c.state.Line.Smooth }, dirtyRaster, perContext},
		{enum.LINE_STIPPLE, func(c *Context) *bool { return &c.state.Line.Stippled }, dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.LINE_WIDTH, func(c *Context, out Output) { out.Floats(c.state.Line.Width) }},
		{enum.LINE_STIPPLE_REPEAT, func(c *Context, out Output) { out.Ints(c.state.Line.Factor) }},
		{enum.LINE_STIPPLE_PATTERN, func(c *Context, out Output) { out.Ints(int(c.state.Line.Pattern)) }},
		{enum.ALIASED_LINE_WIDTH_RANGE, constant(geometry.MinWidth, geometry.MaxWidth)},
		{enum.SMOOTH_LINE_WIDTH_RANGE, constant(geometry.MinWidth, geometry.MaxWidth)},
		{enum.SMOOTH_LINE_WIDTH_GRANULARITY, constant(widthGranularity)},
	})
	addPlainAttribs(&serverAttribs, enum.LINE_BIT, dirtyRaster, func(c *Context) *drawstate.Line { return &c.state.Line })
}
