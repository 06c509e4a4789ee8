package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/surface"
)

// drawFormat describes the buffers that are drawn to.
func (c *Context) drawFormat() surface.Format {
	if c.dirty&dirtyFramebuffer == 0 {
		return c.fb.format
	}
	f := c.fb.draw
	bits := func(buffer Enum, component rune) int {
		format := f.BufferFormat(buffer)
		return format.Resolution(component)
	}
	format := surface.Format{
		Depth: bits(enum.DEPTH, 'D'), Stencil: bits(enum.STENCIL, 'S'), Accum: bits(enum.ACCUM, 'R'),
		Samples: f.Samples(), DoubleBuffered: f.Offers(enum.BACK_LEFT),
	}
	first := Enum(enum.FRONT_LEFT) // a window has its colour bits whatever is selected
	drawn := c.drawnBuffers()
	for _, buffer := range slices.Backward(drawn[:]) {
		if buffer != enum.NONE {
			first = buffer
			format.Floating = format.Floating || f.BufferFormat(buffer).Layout.IsFloat()
		}
	}
	for i, component := range "RGBA" {
		format.Color[i] = bits(first, component)
	}
	return format
}

// firstDrawFormat returns the format of the first draw buffer.
func (c *Context) firstDrawFormat() pixel.Format { return c.fb.draw.BufferFormat(c.drawnBuffers()[0]) }

// signedComponents answers GL_RGBA_SIGNED_COMPONENTS_EXT (EXT_packed_float).
func signedComponents(c *Context, out Output) {
	var signed [4]bool
	layout := c.firstDrawFormat().Layout
	for i, f := range layout.Fields {
		signed[i] = f.Encoding == pixel.Snorm || f.Encoding == pixel.PureInt || f.Encoding == pixel.Float && f.Bits >= 16
	}
	out.Bools(signed[:]...)
}

// integerMode answers GL_RGBA_INTEGER_MODE_EXT (EXT_texture_integer).
func integerMode(c *Context, out Output) {
	drawn := c.drawnBuffers()
	out.Bools(slices.ContainsFunc(drawn[:], func(buffer Enum) bool { return c.fb.draw.BufferFormat(buffer).Layout.IsInteger() }))
}

// formatVariable is the getter of a property of the framebuffer that is drawn to.
func formatVariable(property func(f surface.Format) int) func(*Context, Output) {
	return func(c *Context, out Output) { out.Ints(property(c.drawFormat())) }
}

func init() {
	accumBits := formatVariable(func(f surface.Format) int { return f.Accum })
	addVariables([]stateVariable{
		{enum.RED_BITS, formatVariable(func(f surface.Format) int { return f.Color[pixel.Red] })},
		{enum.GREEN_BITS, formatVariable(func(f surface.Format) int { return f.Color[pixel.Green] })},
		{enum.BLUE_BITS, formatVariable(func(f surface.Format) int { return f.Color[pixel.Blue] })},
		{enum.ALPHA_BITS, formatVariable(func(f surface.Format) int { return f.Color[pixel.Alpha] })},
		{enum.DEPTH_BITS, formatVariable(func(f surface.Format) int { return f.Depth })},
		{enum.STENCIL_BITS, formatVariable(func(f surface.Format) int { return f.Stencil })},
		{enum.ACCUM_RED_BITS, accumBits},
		{enum.ACCUM_GREEN_BITS, accumBits},
		{enum.ACCUM_BLUE_BITS, accumBits},
		{enum.ACCUM_ALPHA_BITS, accumBits},
		{enum.SAMPLES, formatVariable(func(f surface.Format) int { return f.Samples })},
		{enum.SAMPLE_BUFFERS, formatVariable(func(f surface.Format) int { return min(f.Samples, 1) })},
		{enum.DOUBLEBUFFER, formatVariable(func(f surface.Format) int { return boolToInt(f.DoubleBuffered) })},
		{enum.RGBA_FLOAT_MODE_ARB, formatVariable(func(f surface.Format) int { return boolToInt(f.Floating) })},
		{enum.RGBA_SIGNED_COMPONENTS_EXT, signedComponents},
		{enum.FRAMEBUFFER_SRGB_CAPABLE_EXT, func(c *Context, out Output) { out.Bools(c.firstDrawFormat().Layout.IsSRGB()) }},
		{enum.RGBA_INTEGER_MODE_EXT, integerMode},
		{enum.STEREO, constant(0)},
		{enum.AUX_BUFFERS, constant(0)},
		{enum.RGBA_MODE, constant(1)},
		{enum.INDEX_MODE, constant(0)},
		{enum.INDEX_BITS, constant(0)},
	})
}
