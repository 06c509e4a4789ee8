package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/scene"
)

// Clear sets the buffers that mask names to their clear values (GL 2.1, 4.2.3).
func (c *Context) Clear(mask uint32) error {
	const buffers = enum.COLOR_BUFFER_BIT | enum.DEPTH_BUFFER_BIT | enum.STENCIL_BUFFER_BIT | enum.ACCUM_BUFFER_BIT
	if mask&^buffers != 0 || mask&enum.ACCUM_BUFFER_BIT != 0 && !c.profile.Has(api.AccumulationBuffer) {
		return invalidValue("mask is %#x, which has bits that name no buffer", mask)
	}
	if mask&enum.COLOR_BUFFER_BIT != 0 && c.changesPixels() {
		c.expectColorClear()
	}
	if err := c.validateTarget(); err != nil || !c.changesPixels() {
		return err
	}
	if mask&enum.ACCUM_BUFFER_BIT != 0 {
		if err := c.clearAccumBuffer(); err != nil {
			return err
		}
	}
	job := scene.Clear{Rect: c.state.Scissor.Rect(), Color: c.state.ColorBuffer.Clear, Depth: float32(c.state.Depth.Clear)}
	if mask&enum.COLOR_BUFFER_BIT != 0 {
		job.ColorMask = c.draw.ColorMasks()
	}
	job.DepthMask = mask&enum.DEPTH_BUFFER_BIT != 0 && c.state.Depth.Write
	if mask&enum.STENCIL_BUFFER_BIT != 0 {
		job.Stencil, job.StencilMask = uint32(c.state.Stencil.Clear), c.state.Stencil.Faces[fixed.Front].WriteMask
	}
	c.scene.Clear(&job)
	return nil
}
