package gl

import "glint/core/enum"

// transformState is what GL_TRANSFORM_BIT saves (GL 2.1, table 6.10).
type transformState struct {
	matrixMode Enum
	normalize  bool
}

func (c *Context) initTransform() { c.transform.matrixMode = enum.MODELVIEW }

func init() {
	addCapabilities([]capability{
		{enum.NORMALIZE, func(c *Context) *bool { return &c.transform.normalize }, dirtyTransform, perContext},
	})
	addVariables([]stateVariable{
		{enum.MATRIX_MODE, func(c *Context, out Output) { out.Enums(c.transform.matrixMode) }},
	})
}
