package gl

import (
	"glint/core/enum"
	"glint/core/geometry"
)

// lineState is what GL_LINE_BIT saves (GL 2.1, 3.4).
type lineState struct {
	width            float32
	smooth, stippled bool
	factor           int
	pattern          uint16
}

func (c *Context) initLines() { c.line = lineState{width: 1, factor: 1, pattern: 0xffff} }

// LineWidth sets the width of lines.
func (c *Context) LineWidth(width float32) error {
	if !(width > 0) {
		return invalidValue("width is %v; it must be positive", width)
	}
	update(c, &c.line.width, width, dirtyRaster)
	return nil
}

// LineStipple sets the pattern of stippled lines, and how many fragments each bit serves (GL 2.1, 3.4.2).
func (c *Context) LineStipple(factor int32, pattern uint16) error {
	update(c, &c.line.factor, int(max(1, min(factor, 256))), dirtyRaster)
	update(c, &c.line.pattern, pattern, dirtyRaster)
	return nil
}

// describe fills in the rules for lines.
func (s *lineState) describe(p *geometry.Primitives) {
	p.LineWidth, p.LineSmooth = min(s.width, geometry.MaxWidth), s.smooth
	if s.stippled {
		p.StippleFactor, p.StippleBits = s.factor, s.pattern
	}
}

func init() {
	addCapabilities([]capability{
		{enum.LINE_SMOOTH, func(c *Context) *bool { return &c.line.smooth }, dirtyRaster, perContext},
		{enum.LINE_STIPPLE, func(c *Context) *bool { return &c.line.stippled }, dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.LINE_WIDTH, func(c *Context, out Output) { out.Floats(c.line.width) }},
		{enum.LINE_STIPPLE_REPEAT, func(c *Context, out Output) { out.Ints(c.line.factor) }},
		{enum.LINE_STIPPLE_PATTERN, func(c *Context, out Output) { out.Ints(int(c.line.pattern)) }},
		{enum.ALIASED_LINE_WIDTH_RANGE, constant(1, geometry.MaxWidth)},
		{enum.SMOOTH_LINE_WIDTH_RANGE, constant(widthGranularity, geometry.MaxWidth)},
		{enum.SMOOTH_LINE_WIDTH_GRANULARITY, constant(widthGranularity)},
	})
	addPlainAttribs(&serverAttribs, enum.LINE_BIT, dirtyRaster, func(c *Context) *lineState { return &c.line })
}
