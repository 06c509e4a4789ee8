package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/glsl/limits"
)

// withDualSource is where the factors of ARB_blend_func_extended are. The registry dates some by other uses.
var withDualSource = api.Availability{GL: 33, Core: 33, ES: api.ByExtension, Extensions: api.AnyOf{api.ARB_blend_func_extended, api.EXT_blend_func_extended}}

// The blending factors (GL 3.3, table 4.2).
var (
	commonFactors = api.NewSet(enum.ZERO, enum.ONE,
		enum.SRC_COLOR, enum.ONE_MINUS_SRC_COLOR, enum.SRC_ALPHA, enum.ONE_MINUS_SRC_ALPHA,
		enum.DST_COLOR, enum.ONE_MINUS_DST_COLOR, enum.DST_ALPHA, enum.ONE_MINUS_DST_ALPHA,
		enum.CONSTANT_COLOR, enum.ONE_MINUS_CONSTANT_COLOR, enum.CONSTANT_ALPHA, enum.ONE_MINUS_CONSTANT_ALPHA).
		With(withDualSource, enum.SRC1_COLOR, enum.ONE_MINUS_SRC1_COLOR, enum.SRC1_ALPHA, enum.ONE_MINUS_SRC1_ALPHA)
	sourceFactors      = commonFactors.With(api.AsRegistered, enum.SRC_ALPHA_SATURATE)
	destinationFactors = commonFactors.With(withDualSource, enum.SRC_ALPHA_SATURATE)
)

func (c *Context) checkFactors(src, dst Enum) error {
	return cmp.Or(c.checkIn(sourceFactors, "the source factor", src), c.checkIn(destinationFactors, "the destination factor", dst))
}

// BlendFunc sets the source and destination factors.
func (c *Context) BlendFunc(src, dst Enum) error { return c.BlendFuncSeparate(src, dst, src, dst) }

// BlendFuncSeparate sets the factors for colour and for alpha.
func (c *Context) BlendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha Enum) error {
	if err := cmp.Or(c.checkFactors(srcRGB, dstRGB), c.checkFactors(srcAlpha, dstAlpha)); err != nil {
		return err
	}
	b := c.state.Blend.Blend
	b.RGB.Src, b.RGB.Dst, b.Alpha.Src, b.Alpha.Dst = srcRGB, dstRGB, srcAlpha, dstAlpha
	update(c, &c.state.Blend.Blend, b, dirtyPerFragment)
	return nil
}

func checkEquation(mode Enum) error {
	return checkEnum("mode", mode, enum.FUNC_ADD, enum.FUNC_SUBTRACT, enum.FUNC_REVERSE_SUBTRACT, enum.MIN, enum.MAX)
}

// BlendEquation sets how the weighted colours are combined.
func (c *Context) BlendEquation(mode Enum) error { return c.BlendEquationSeparate(mode, mode) }

// BlendEquationSeparate sets the equations for colour and for alpha.
func (c *Context) BlendEquationSeparate(rgb, alpha Enum) error {
	if err := cmp.Or(checkEquation(rgb), checkEquation(alpha)); err != nil {
		return err
	}
	update(c, &c.state.Blend.RGB.Equation, rgb, dirtyPerFragment)
	update(c, &c.state.Blend.Alpha.Equation, alpha, dirtyPerFragment)
	return nil
}

// BlendColor sets the colour that the constant factors use.
func (c *Context) BlendColor(r, g, b, a float32) error {
	update(c, &c.state.Blend.Color, vec4{r, g, b, a}, dirtyPerFragment)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.BLEND, func(c *Context) *bool { return &c.state.Blend.Enabled[0] }, dirtyPerFragment, perDrawBuffer},
	})
	addVariables([]stateVariable{
		{enum.BLEND_SRC, func(c *Context, out Output) { out.Enums(c.state.Blend.RGB.Src) }},
		{enum.BLEND_DST, func(c *Context, out Output) { out.Enums(c.state.Blend.RGB.Dst) }},
		{enum.BLEND_SRC_RGB, func(c *Context, out Output) { out.Enums(c.state.Blend.RGB.Src) }},
		{enum.BLEND_DST_RGB, func(c *Context, out Output) { out.Enums(c.state.Blend.RGB.Dst) }},
		{enum.BLEND_SRC_ALPHA, func(c *Context, out Output) { out.Enums(c.state.Blend.Alpha.Src) }},
		{enum.BLEND_DST_ALPHA, func(c *Context, out Output) { out.Enums(c.state.Blend.Alpha.Dst) }},
		{enum.BLEND_EQUATION_RGB, func(c *Context, out Output) { out.Enums(c.state.Blend.RGB.Equation) }},
		{enum.BLEND_EQUATION_ALPHA, func(c *Context, out Output) { out.Enums(c.state.Blend.Alpha.Equation) }},
		{enum.MAX_DUAL_SOURCE_DRAW_BUFFERS, constant(limits.DualSourceDrawBuffers)},
		{enum.BLEND_COLOR, func(c *Context, out Output) { c.writeFragmentColor(out, c.state.Blend.Color) }},
	})
	addPlainAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT, dirtyPerFragment, func(c *Context) *drawstate.Blend { return &c.state.Blend })
}
