package gl

import (
	"image"
	"slices"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/surface"
	"glint/core/texture"
)

// A framebuffer is a set of images that commands draw to and read (GL 2.1, 4): a window's, or those
// attached to a framebuffer object. Its buffers are named FRONT_LEFT, BACK_LEFT, COLOR_ATTACHMENTi,
// DEPTH, STENCIL and ACCUM.
type framebuffer interface {
	object.ColorBuffers
	Status() Enum
	Samples() int
	// BufferFormat returns the zero Format for a buffer that is absent.
	BufferFormat(buffer Enum) pixel.Format
	// Image returns a buffer with a slice for each sample, or the zero Image if it is absent.
	Image(buffer Enum) (pixel.Image, error)
}

// framebufferState says where the context draws and reads.
type framebufferState struct {
	draw, read   framebuffer
	window       windowState
	renderbuffer *object.Renderbuffer
	srgb         bool // GL_FRAMEBUFFER_SRGB
	blit         blitState

	// These describe the scene's target.
	format   surface.Format
	blocks   []*mem.Block      // held, so that no other context frees them
	textures []*texture.Object // that are attached
}

func (c *Context) initFramebuffer() { c.fb.draw, c.fb.read = &c.fb.window.draw, &c.fb.window.read }

func (c *Context) destroyFramebuffer() {
	c.bindFramebuffer(enum.FRAMEBUFFER, nil)
	c.fb.renderbuffer.Release()
	c.dropTarget()
}

// prepareFramebuffer checks that a framebuffer is complete (ARB_framebuffer_object, 4.4.4.3), and
// returns its size.
func (c *Context) prepareFramebuffer(f framebuffer) (image.Point, error) {
	if status := f.Status(); status != enum.FRAMEBUFFER_COMPLETE {
		return image.Point{}, newError(enum.INVALID_FRAMEBUFFER_OPERATION, "the framebuffer's status is %v", status)
	}
	if o, ok := f.(*object.Framebuffer); ok {
		return o.Size(), nil
	}
	return f.(*windowFramebuffer).prepare(c), nil
}

// retarget makes the scene draw to the draw framebuffer as it is now, and returns that framebuffer's height.
func (c *Context) retarget() (height int, err error) {
	t, err := c.drawImages()
	if err != nil {
		return 0, err
	}
	c.scene.SetTarget(&t)
	c.dropTarget()
	update(c, &c.fb.format, c.drawFormat(), dirtyClamping)
	if o, ok := c.fb.draw.(*object.Framebuffer); ok {
		for i := range o.Attachments {
			c.holdAttachment(&o.Attachments[i])
		}
	}
	return t.Height, nil
}

// drawImages returns the selected colour buffers of the draw framebuffer, and its others.
func (c *Context) drawImages() (t fragment.Target, err error) {
	f := c.fb.draw
	size, err := c.prepareFramebuffer(f)
	t.Width, t.Height, t.Multisample = size.X, size.Y, f.Samples() != 0
	fetch := func(m *pixel.Image, buffer Enum) {
		if err == nil && buffer != enum.NONE {
			*m, err = f.Image(buffer)
			m.Layout = c.colorSpace(m.Layout)
			c.fb.window.frontChanged = c.fb.window.frontChanged || buffer == enum.FRONT_LEFT
		}
	}
	for i, buffer := range c.drawnBuffers() {
		fetch(&t.Color[i], buffer)
	}
	fetch(&t.Depth, enum.DEPTH)
	fetch(&t.Stencil, enum.STENCIL)
	return t, err
}

// colorSpace returns the layout as which a buffer is drawn and blitted (ARB_framebuffer_sRGB).
func (c *Context) colorSpace(l pixel.Layout) pixel.Layout {
	if c.fb.srgb {
		return l
	}
	return l.Linear()
}

func (c *Context) holdAttachment(a *object.Attachment) {
	if a.Texture != nil {
		c.fb.textures = append(c.fb.textures, a.Texture)
	}
	if block := a.Image().Block; block != nil {
		block.Retain()
		c.fb.blocks = append(c.fb.blocks, block)
	}
}

// dropTarget lets go of the scene's target. Passes that draw to it hold its images themselves.
func (c *Context) dropTarget() {
	for _, block := range c.fb.blocks {
		block.Release()
	}
	clear(c.fb.textures)
	c.fb.blocks, c.fb.textures = c.fb.blocks[:0], c.fb.textures[:0]
	c.dirty |= dirtyFramebuffer
}

// dropTargetOf is dropTarget if a texture is attached to the target, which a change to its images may replace.
func (c *Context) dropTargetOf(o *texture.Object) {
	if slices.Contains(c.fb.textures, o) {
		c.dropTarget()
	}
}

// requireImage returns a buffer that a command cannot do without.
func (c *Context) requireImage(f framebuffer, buffer Enum, kind string) (pixel.Image, error) {
	if _, err := c.prepareFramebuffer(f); err != nil {
		return pixel.Image{}, err
	}
	if f.BufferFormat(buffer).Base == 0 {
		return pixel.Image{}, invalidOperation("there is no %s buffer", kind)
	}
	return f.Image(buffer)
}

func init() {
	srgb := func(c *Context) *bool { return &c.fb.srgb }
	addCapabilities([]capability{{enum.FRAMEBUFFER_SRGB, srgb, dirtyFramebuffer, perContext}})
	addPlainAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT, dirtyFramebuffer, srgb)
}
