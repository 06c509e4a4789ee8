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

// PrimitiveRestartIndexNV sets the index that stands for a restart, while that is enabled.
func (c *Context) PrimitiveRestartIndexNV(index uint32) error {
	c.arrays.restart.Index = index
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.PRIMITIVE_RESTART_NV, func(c *Context) *bool { return &c.arrays.restart.Enabled }, 0, clientState},
	})
	addVariables([]stateVariable{
		{enum.PRIMITIVE_RESTART_INDEX_NV, func(c *Context, out Output) { out.mask(c.arrays.restart.Index) }},
	})
}
