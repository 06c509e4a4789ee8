package gl

import "glint/core/enum"

// PrimitiveRestartNV is a glEnd and a glBegin of the same mode (NV_primitive_restart).
func (c *Context) PrimitiveRestartNV() error {
	if !c.inBeginEnd() {
		return invalidOperation("it is allowed only between glBegin and glEnd")
	}
	c.immediate.Restart()
	return nil
}

// PrimitiveRestartIndex sets the index that stands for a restart, while that is enabled (GL 3.3, 2.8).
func (c *Context) PrimitiveRestartIndex(index uint32) error { return c.PrimitiveRestartIndexNV(index) }

// PrimitiveRestartIndexNV is the same command under its first name.
func (c *Context) PrimitiveRestartIndexNV(index uint32) error {
	c.arrays.restart.Index = index
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.PRIMITIVE_RESTART_NV, func(c *Context) *bool { return &c.arrays.restart.Enabled }, 0, clientState},
		{enum.PRIMITIVE_RESTART, func(c *Context) *bool { return &c.arrays.restart.Enabled }, 0, neverPushed},
	})
	addVariables([]stateVariable{
		{enum.PRIMITIVE_RESTART_INDEX_NV, func(c *Context, out Output) { out.mask(c.arrays.restart.Index) }},
		{enum.PRIMITIVE_RESTART_INDEX, func(c *Context, out Output) { out.mask(c.arrays.restart.Index) }},
	})
}
