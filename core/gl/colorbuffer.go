package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/object"
)

// AlphaFunc sets the comparison and the reference value of the alpha test (GL 2.1, 4.1.4).
func (c *Context) AlphaFunc(function Enum, ref float32) error {
	if err := checkComparison(function); err != nil {
		return err
	}
	update(c, &c.state.ColorBuffer.AlphaFunction, function, dirtyPerFragment)
	update(c, &c.state.ColorBuffer.AlphaRef, ref, dirtyPerFragment)
	return nil
}

func (c *Context) alphaRef() float32 { return c.fragmentColor(vec4{c.state.ColorBuffer.AlphaRef})[0] }

// LogicOp sets the bitwise operation between a fragment's colour and the framebuffer's (GL 2.1, 4.1.10).
func (c *Context) LogicOp(op Enum) error {
	if op < enum.CLEAR || op > enum.SET {
		return badEnum("opcode", op)
	}
	update(c, &c.state.ColorBuffer.LogicOp, op, dirtyPerFragment)
	return nil
}

// ColorMask chooses the components that drawing may change (GL 2.1, 4.2.2).
func (c *Context) ColorMask(r, g, b, a bool) error {
	update(c, &c.state.ColorBuffer.Mask, fragment.SameMasks([4]bool{r, g, b, a}), dirtyPerFragment)
	return nil
}

// ColorMaski is glColorMask for one draw buffer (EXT_draw_buffers2).
func (c *Context) ColorMaski(index uint32, r, g, b, a bool) error {
	if err := checkIndex(index, object.MaxDrawBuffers); err != nil {
		return err
	}
	masks := &c.state.ColorBuffer.Mask
	update(c, masks, masks.With(int(index), [4]bool{r, g, b, a}), dirtyPerFragment)
	return nil
}

func (c *Context) getColorMask(buffer int, out Output) {
	mask := c.state.ColorBuffer.Mask.Of(buffer)
	out.Bools(mask[:]...)
}

// IndexMask chooses the bits of a colour index that drawing may change.
func (c *Context) IndexMask(mask uint32) error {
	c.state.ColorBuffer.IndexMask = mask
	return nil
}

// ClearColor sets the colour that glClear stores (GL 2.1, 4.2.3).
func (c *Context) ClearColor(r, g, b, a float32) error {
	c.state.ColorBuffer.Clear = vec4{r, g, b, a}
	return nil
}

// ClearColorIi sets the colour that glClear stores in buffers of signed integers (EXT_texture_integer).
func (c *Context) ClearColorIi(color [4]int32) error {
	c.state.ColorBuffer.Clear = integerColor(color)
	return nil
}

// ClearColorIui is ClearColorIi for unsigned integers.
func (c *Context) ClearColorIui(color [4]uint32) error {
	c.state.ColorBuffer.Clear = integerColor(color)
	return nil
}

// ClearIndex sets the colour index that glClear stores.
func (c *Context) ClearIndex(index float32) error {
	c.state.ColorBuffer.ClearIndex = index
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.ALPHA_TEST, func(c *Context) *bool { return &c.state.ColorBuffer.AlphaTest }, dirtyPerFragment, perContext},
		{enum.COLOR_LOGIC_OP, func(c *Context) *bool { return &c.state.ColorBuffer.Logic }, dirtyPerFragment, perContext},
		{enum.INDEX_LOGIC_OP, func(c *Context) *bool { return &c.state.ColorBuffer.IndexLogic }, 0, perContext},
		{enum.DITHER, func(c *Context) *bool { return &c.state.ColorBuffer.Dither }, 0, perContext},
	})
	addVariables([]stateVariable{
		{enum.ALPHA_TEST_FUNC, func(c *Context, out Output) { out.Enums(c.state.ColorBuffer.AlphaFunction) }},
		{enum.ALPHA_TEST_REF, func(c *Context, out Output) { out.Colors(c.alphaRef()) }},
		{enum.LOGIC_OP_MODE, func(c *Context, out Output) { out.Enums(c.state.ColorBuffer.LogicOp) }},
		{enum.COLOR_WRITEMASK, func(c *Context, out Output) { c.getColorMask(0, out) }},
		{enum.COLOR_CLEAR_VALUE, func(c *Context, out Output) { c.writeFragmentColor(out, c.state.ColorBuffer.Clear) }},
		{enum.INDEX_WRITEMASK, func(c *Context, out Output) { out.mask(c.state.ColorBuffer.IndexMask) }},
		{enum.INDEX_CLEAR_VALUE, func(c *Context, out Output) { out.Floats(c.state.ColorBuffer.ClearIndex) }},
	})
	addIndexedVariable(indexedVariable{name: enum.COLOR_WRITEMASK, count: object.MaxDrawBuffers, get: (*Context).getColorMask})
	addPlainAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT, dirtyPerFragment, func(c *Context) *drawstate.ColorBuffer { return &c.state.ColorBuffer })
}
