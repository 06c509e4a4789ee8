package gl

import (
	"cmp"
	"math"

	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/object"
	"glint/core/scene"
)

// A clearing is what one command clears, and to which values.
type clearing struct {
	buffers    uint32 // as glClear names them
	drawBuffer int    // the one whose colours are cleared, or allDrawBuffers
	color      vec4   // integers are the floats' bits
	depth      float32
	stencil    int32
}

const allDrawBuffers = -1

// Clear sets the buffers that mask names to their clear values (GL 2.1, 4.2.3).
func (c *Context) Clear(mask uint32) error {
	const buffers = enum.COLOR_BUFFER_BIT | enum.DEPTH_BUFFER_BIT | enum.STENCIL_BUFFER_BIT | enum.ACCUM_BUFFER_BIT
	if mask&^buffers != 0 || mask&enum.ACCUM_BUFFER_BIT != 0 && !c.profile.Has(api.AccumulationBuffer) {
		return invalidValue("mask is %#x, which has bits that name no buffer", mask)
	}
	s := &c.state
	return c.clear(&clearing{mask, allDrawBuffers, s.ColorBuffer.Clear, float32(s.Depth.Clear), s.Stencil.Clear})
}

// ClearBufferfv clears a draw buffer of fixed-point or floating-point colours, or the depth buffer (GL 3.3, 4.2.3).
func (c *Context) ClearBufferfv(buffer Enum, drawBuffer int32, value Params) error {
	return c.clearBuffer(buffer, drawBuffer, clearing{color: value.Floats(), depth: value.Float()}, enum.COLOR, enum.DEPTH)
}

// ClearBufferiv clears a draw buffer of signed integers, or the stencil buffer.
func (c *Context) ClearBufferiv(buffer Enum, drawBuffer int32, value Params) error {
	bits := value.Bits()
	return c.clearBuffer(buffer, drawBuffer, clearing{color: integerColor(bits), stencil: bits[0]}, enum.COLOR, enum.STENCIL)
}

// ClearBufferuiv clears a draw buffer of unsigned integers.
func (c *Context) ClearBufferuiv(buffer Enum, drawBuffer int32, value Params) error {
	return c.clearBuffer(buffer, drawBuffer, clearing{color: integerColor(value.Bits())}, enum.COLOR)
}

// ClearBufferfi clears the depth and stencil buffers.
func (c *Context) ClearBufferfi(buffer Enum, drawBuffer int32, depth float32, stencil int32) error {
	return c.clearBuffer(buffer, drawBuffer, clearing{depth: depth, stencil: stencil}, enum.DEPTH_STENCIL)
}

// integerColor returns the colour whose floats have the bits of some integers.
func integerColor[T int32 | uint32](components [4]T) (color vec4) {
	for i, x := range components {
		color[i] = math.Float32frombits(uint32(x))
	}
	return color
}

// clearBuffer is the body of the glClearBuffer commands, each of which has values for only some kinds of buffer.
func (c *Context) clearBuffer(buffer Enum, drawBuffer int32, values clearing, accepted ...Enum) error {
	count := 1
	switch buffer {
	case enum.COLOR:
		values.buffers, count = enum.COLOR_BUFFER_BIT, object.MaxDrawBuffers
	case enum.DEPTH:
		values.buffers = enum.DEPTH_BUFFER_BIT
	case enum.STENCIL:
		values.buffers = enum.STENCIL_BUFFER_BIT
	case enum.DEPTH_STENCIL:
		values.buffers = enum.DEPTH_BUFFER_BIT | enum.STENCIL_BUFFER_BIT
	}
	if err := cmp.Or(checkEnum("buffer", buffer, accepted...), checkIndex(uint32(drawBuffer), count)); err != nil {
		return err
	}
	values.drawBuffer, values.depth = int(drawBuffer), drawstate.Saturate(values.depth)
	if buffer == enum.COLOR && c.selectionOf(c.fb.draw).Draw[drawBuffer] == enum.NONE {
		values.buffers = 0
	}
	return c.clear(&values)
}

func (c *Context) clear(what *clearing) error {
	colors := what.buffers&enum.COLOR_BUFFER_BIT != 0
	if colors && what.drawBuffer == allDrawBuffers && c.changesPixels() {
		c.expectColorClear()
	}
	if err := c.validateTarget(); err != nil || !c.changesPixels() || what.buffers == 0 {
		return err
	}
	if what.buffers&enum.ACCUM_BUFFER_BIT != 0 {
		if err := c.clearAccumBuffer(); err != nil {
			return err
		}
	}
	job := scene.Clear{Rect: c.state.Scissor.Rect(), Color: what.color, Depth: what.depth}
	if colors {
		job.ColorMask = c.draw.ColorMasks()
	}
	if colors && what.drawBuffer != allDrawBuffers {
		// A draw buffer of GL_NONE keeps its mask, so that clearing the only one is the same work as glClear.
		for i, name := range c.selectionOf(c.fb.draw).Draw {
			if i != what.drawBuffer && name != enum.NONE {
				job.ColorMask = job.ColorMask.With(i, [4]bool{})
			}
		}
	}
	job.DepthMask = what.buffers&enum.DEPTH_BUFFER_BIT != 0 && c.state.Depth.Write
	if what.buffers&enum.STENCIL_BUFFER_BIT != 0 {
		job.Stencil, job.StencilMask = uint32(what.stencil), c.state.Stencil.Faces[fixed.Front].WriteMask
	}
	c.scene.Clear(&job)
	return nil
}
