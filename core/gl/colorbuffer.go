package gl

import "glint/core/enum"

// colorBufferState is what GL_COLOR_BUFFER_BIT saves besides blending and the draw buffers.
type colorBufferState struct {
	alphaTest     bool
	alphaFunction Enum
	alphaRef      float32
	dither        bool // dithering may be the identity (GL 2.1, 4.1.9), and is
	logic         bool
	logicOp       Enum
	mask          [4]bool
	clear         vec4

	// No framebuffer holds colour indices, so these are only reported.
	indexMask  uint32
	clearIndex float32
	indexLogic bool
}

func (c *Context) initColorBuffer() {
	c.colorBuffer = colorBufferState{
		alphaFunction: enum.ALWAYS,
		logicOp:       enum.COPY,
		dither:        true,
		mask:          [4]bool{true, true, true, true},
		indexMask:     ^uint32(0),
	}
}

// AlphaFunc sets the comparison and the reference value of the alpha test (GL 2.1, 4.1.4).
func (c *Context) AlphaFunc(function Enum, ref float32) error {
	if err := checkComparison(function); err != nil {
		return err
	}
	update(c, &c.colorBuffer.alphaFunction, function, dirtyPerFragment)
	update(c, &c.colorBuffer.alphaRef, ref, dirtyPerFragment)
	return nil
}

func (c *Context) alphaRef() float32 { return c.fragmentColor(vec4{c.colorBuffer.alphaRef})[0] }

// LogicOp sets the bitwise operation between a fragment's colour and the framebuffer's (GL 2.1, 4.1.10).
func (c *Context) LogicOp(op Enum) error {
	if op < enum.CLEAR || op > enum.SET {
		return badEnum("opcode", op)
	}
	update(c, &c.colorBuffer.logicOp, op, dirtyPerFragment)
	return nil
}

// ColorMask chooses the components that drawing may change (GL 2.1, 4.2.2).
func (c *Context) ColorMask(r, g, b, a bool) error {
	update(c, &c.colorBuffer.mask, [4]bool{r, g, b, a}, dirtyPerFragment)
	return nil
}

// IndexMask chooses the bits of a colour index that drawing may change.
func (c *Context) IndexMask(mask uint32) error {
	c.colorBuffer.indexMask = mask
	return nil
}

// ClearColor sets the colour that glClear stores (GL 2.1, 4.2.3).
func (c *Context) ClearColor(r, g, b, a float32) error {
	c.colorBuffer.clear = vec4{r, g, b, a}
	return nil
}

// ClearIndex sets the colour index that glClear stores.
func (c *Context) ClearIndex(index float32) error {
	c.colorBuffer.clearIndex = index
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.ALPHA_TEST, func(c *Context) *bool { return &c.colorBuffer.alphaTest }, dirtyPerFragment, perContext},
		{enum.COLOR_LOGIC_OP, func(c *Context) *bool { return &c.colorBuffer.logic }, dirtyPerFragment, perContext},
		{enum.INDEX_LOGIC_OP, func(c *Context) *bool { return &c.colorBuffer.indexLogic }, 0, perContext},
		{enum.DITHER, func(c *Context) *bool { return &c.colorBuffer.dither }, 0, perContext},
	})
	addVariables([]stateVariable{
		{enum.ALPHA_TEST_FUNC, func(c *Context, out Output) { out.Enums(c.colorBuffer.alphaFunction) }},
		{enum.ALPHA_TEST_REF, func(c *Context, out Output) { out.Colors(c.alphaRef()) }},
		{enum.LOGIC_OP_MODE, func(c *Context, out Output) { out.Enums(c.colorBuffer.logicOp) }},
		{enum.COLOR_WRITEMASK, func(c *Context, out Output) { out.Bools(c.colorBuffer.mask[:]...) }},
		{enum.COLOR_CLEAR_VALUE, func(c *Context, out Output) { c.writeFragmentColor(out, c.colorBuffer.clear) }},
		{enum.INDEX_WRITEMASK, func(c *Context, out Output) { out.mask(c.colorBuffer.indexMask) }},
		{enum.INDEX_CLEAR_VALUE, func(c *Context, out Output) { out.Floats(c.colorBuffer.clearIndex) }},
	})
	addPlainAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT, dirtyPerFragment, func(c *Context) *colorBufferState { return &c.colorBuffer })
}
