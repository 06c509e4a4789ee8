package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/scene"
)

// Clear sets the buffers that mask names to their clear values (GL 2.1, 4.2.3).
func (c *Context) Clear(mask uint32) error {
	const buffers = enum.COLOR_BUFFER_BIT | enum.DEPTH_BUFFER_BIT | enum.STENCIL_BUFFER_BIT | enum.ACCUM_BUFFER_BIT
	if mask&^buffers != 0 {
		return invalidValue("mask is %#x, which has bits that name no buffer", mask)
	}
	if err := c.validateTarget(); err != nil || c.renderMode != enum.RENDER {
		return err
	}
	if mask&enum.ACCUM_BUFFER_BIT != 0 {
		if err := c.clearAccumBuffer(); err != nil {
			return err
		}
	}
	job := scene.Clear{Rect: c.scissorRect(), Color: c.colorBuffer.clear, Depth: float32(c.depth.clear)}
	if mask&enum.COLOR_BUFFER_BIT != 0 {
		job.ColorMask = c.colorBuffer.mask
	}
	job.DepthMask = mask&enum.DEPTH_BUFFER_BIT != 0 && c.depth.write
	if mask&enum.STENCIL_BUFFER_BIT != 0 {
		job.Stencil, job.StencilMask = uint32(c.stencil.clear), c.stencil.faces[fixed.Front].writeMask
	}
	c.scene.Clear(&job)
	return nil
}
