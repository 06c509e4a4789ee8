package gl

import "glint/core/enum"

// depthState is what GL_DEPTH_BUFFER_BIT saves (GL 2.1, 4.1.6).
type depthState struct {
	test, write bool
	function    Enum
	clear       float64
}

func (c *Context) initDepth() { c.depth = depthState{write: true, function: enum.LESS, clear: 1} }

// DepthFunc sets the comparison of the depth test.
func (c *Context) DepthFunc(function Enum) error {
	if err := checkComparison(function); err != nil {
		return err
	}
	update(c, &c.depth.function, function, dirtyPerFragment)
	return nil
}

// DepthMask allows or forbids writes to the depth buffer (GL 2.1, 4.2.2).
func (c *Context) DepthMask(write bool) error {
	update(c, &c.depth.write, write, dirtyPerFragment)
	return nil
}

// ClearDepth sets the depth that glClear stores (GL 2.1, 4.2.3).
func (c *Context) ClearDepth(depth float64) error {
	c.depth.clear = saturate(depth)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.DEPTH_TEST, func(c *Context) *bool { return &c.depth.test }, dirtyPerFragment, perContext},
	})
	addVariables([]stateVariable{
		{enum.DEPTH_FUNC, func(c *Context, out Output) { out.Enums(c.depth.function) }},
		{enum.DEPTH_WRITEMASK, func(c *Context, out Output) { out.Bools(c.depth.write) }},
		{enum.DEPTH_CLEAR_VALUE, func(c *Context, out Output) { out.Colors(float32(c.depth.clear)) }},
	})
	addPlainAttribs(&serverAttribs, enum.DEPTH_BUFFER_BIT, dirtyPerFragment, func(c *Context) *depthState { return &c.depth })
}
