package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/shader"
)

func (c *Context) clipPlane(name Enum) (*vec4, error) {
	if name-enum.CLIP_PLANE0 >= shader.MaxClipPlanes {
		return nil, badEnum("plane", name)
	}
	return &c.state.Transform.ClipPlanes[name-enum.CLIP_PLANE0], nil
}

// ClipPlane sets a plane that clips away what is on its negative side (GL 2.1, 2.12).
func (c *Context) ClipPlane(name Enum, p [4]float64) error {
	plane, err := c.clipPlane(name)
	if err == nil {
		update(c, plane, c.state.Matrices.EyePlane(vec4{float32(p[0]), float32(p[1]), float32(p[2]), float32(p[3])}), dirtyTransform)
	}
	return err
}

// GetClipPlane returns a clip plane in eye coordinates (GL 2.1, 6.1.3).
func (c *Context) GetClipPlane(name Enum, out Output) error {
	plane, err := c.clipPlane(name)
	if err == nil {
		out.Floats(plane[:]...)
	}
	return err
}

func init() {
	addCapabilities([]capability{
		{enum.NORMALIZE, func(c *Context) *bool { return &c.state.Transform.Normalize }, dirtyTransform, perContext},
		{enum.RESCALE_NORMAL, func(c *Context) *bool { return &c.state.Transform.Rescale }, dirtyTransform, perContext},
		{enum.DEPTH_CLAMP, func(c *Context) *bool { return &c.state.Transform.DepthClamp }, dirtyTransform, perContext},
	})
	for i := range Enum(shader.MaxClipPlanes) {
		addCapabilities([]capability{
			{enum.CLIP_PLANE0 + i, func(c *Context) *bool { return &c.state.Transform.Clipping[i] }, dirtyTransform, perContext},
		})
	}
	addVariables([]stateVariable{
		{enum.MATRIX_MODE, func(c *Context, out Output) { out.Enums(c.state.Transform.MatrixMode) }},
		{enum.MAX_CLIP_PLANES, constant(shader.MaxClipPlanes)},
	})
	addPlainAttribs(&serverAttribs, enum.TRANSFORM_BIT, dirtyTransform, func(c *Context) *drawstate.Transform { return &c.state.Transform })
}
