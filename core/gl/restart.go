package gl

import (
	"glint/core/enum"
	"glint/core/geometry"
)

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

// restartFor returns the restart that applies to indices of some bytes each. The fixed index is the greatest of the
// type, and takes precedence (ES 3.0, 2.9.1).
func (s *arraySelectors) restartFor(size int) geometry.Restart {
	if s.fixedRestart {
		return geometry.Restart{Enabled: true, Index: uint32(uint64(1)<<(8*size) - 1)}
	}
	return s.restart
}

func init() {
	addCapabilities([]capability{
		{enum.PRIMITIVE_RESTART_FIXED_INDEX, func(c *Context) *bool { return &c.arrays.fixedRestart }, 0, neverPushed},
		{enum.PRIMITIVE_RESTART_NV, func(c *Context) *bool { return &c.arrays.restart.Enabled }, 0, clientState},
		{enum.PRIMITIVE_RESTART, func(c *Context) *bool { return &c.arrays.restart.Enabled }, 0, neverPushed},
	})
	addVariables([]stateVariable{
		{enum.PRIMITIVE_RESTART_INDEX_NV, func(c *Context, out Output) { out.mask(c.arrays.restart.Index) }},
		{enum.PRIMITIVE_RESTART_INDEX, func(c *Context, out Output) { out.mask(c.arrays.restart.Index) }},
	})
}
