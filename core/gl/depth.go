package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
)

// DepthFunc sets the comparison of the depth test.
func (c *Context) DepthFunc(function Enum) error {
	if err := checkComparison(function); err != nil {
		return err
	}
	update(c, &c.state.Depth.Function, function, dirtyPerFragment)
	return nil
}

// DepthMask allows or forbids writes to the depth buffer (GL 2.1, 4.2.2).
func (c *Context) DepthMask(write bool) error {
	update(c, &c.state.Depth.Write, write, dirtyPerFragment)
	return nil
}

// ClearDepth sets the depth that glClear stores (GL 2.1, 4.2.3).
func (c *Context) ClearDepth(depth float64) error {
	c.state.Depth.Clear = drawstate.Saturate(depth)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.DEPTH_TEST, func(c *Context) *bool { return &c.state.Depth.Test }, dirtyPerFragment, perContext},
	})
	addVariables([]stateVariable{
		{enum.DEPTH_FUNC, func(c *Context, out Output) { out.Enums(c.state.Depth.Function) }},
		{enum.DEPTH_WRITEMASK, func(c *Context, out Output) { out.Bools(c.state.Depth.Write) }},
		{enum.DEPTH_CLEAR_VALUE, func(c *Context, out Output) { out.Colors(float32(c.state.Depth.Clear)) }},
	})
	addPlainAttribs(&serverAttribs, enum.DEPTH_BUFFER_BIT, dirtyPerFragment, func(c *Context) *drawstate.Depth { return &c.state.Depth })
}
