package gl

import (
	"image"
	"slices"

	"glint/core/api"
	"glint/core/drawstate"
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
	layers   *fragment.Layers  // of the last target that had any
}

func (c *Context) initFramebuffer() {
	c.fb.draw, c.fb.read = &c.fb.window.draw, &c.fb.window.read
	c.fb.srgb = c.profile.Has(api.ESFramebuffers)
	if !c.profile.Has(api.FixedFunction) { // Such a profile has no control of clamping but for reads.
		c.state.Clamp.Vertex, c.state.Clamp.Fragment = enum.FALSE, enum.FALSE
	}
}

func (c *Context) destroyFramebuffer() {
	c.bindFramebuffer(enum.FRAMEBUFFER, nil)
	c.fb.renderbuffer.Release()
	c.dropTarget()
}

// prepareFramebuffer checks that a framebuffer is complete (ARB_framebuffer_object, 4.4.4.3), and
// returns its size.
func (c *Context) prepareFramebuffer(f framebuffer) (image.Point, error) {
	if status := c.status(f); status != enum.FRAMEBUFFER_COMPLETE {
		return image.Point{}, newError(enum.INVALID_FRAMEBUFFER_OPERATION, "the framebuffer's status is %v", status)
	}
	if o, ok := f.(*object.Framebuffer); ok {
		return o.Size(), nil
	}
	return f.(*windowFramebuffer).prepare(c), nil
}

// retarget makes the scene draw to the draw framebuffer as it is now.
func (c *Context) retarget() error {
	t, err := c.drawImages()
	if err != nil {
		return err
	}
	o, isObject := c.fb.draw.(*object.Framebuffer)
	if isObject && o.IsLayered() {
		t.Layers = c.drawLayers(o)
	}
	c.scene.SetTarget(&t)
	c.dropTarget()
	update(c, &c.fb.format, c.drawFormat(), dirtyClamping)
	if isObject {
		for i := range o.Attachments {
			c.holdAttachment(&o.Attachments[i])
		}
	}
	c.describeTarget(&t)
	return nil
}

// describeTarget tells validation what it needs to know of the scene's target.
func (c *Context) describeTarget(t *fragment.Target) {
	f, selection, to := &c.fb.format, c.selectionOf(c.fb.draw), &c.draw.Target
	*to = drawstate.Target{
		Height: t.Height, Floating: f.Floating, Multisample: t.Multisample, StencilBits: f.Stencil,
		FrontAndBack: selection.DrawsToBoth(c.fb.draw),
	}
	for i, name := range selection.Draw {
		if name != enum.NONE {
			to.Selected |= 1 << i
		}
		if t.Color[i].Layout.IsInteger() {
			to.Integer |= 1 << i
		}
	}
	to.NeedsProgram = to.Integer != 0 && c.profile.Has(api.FixedFunction)
}

// drawLayers returns where the layers of the draw framebuffer's images are.
func (c *Context) drawLayers(o *object.Framebuffer) *fragment.Layers {
	var layers fragment.Layers
	for i, buffer := range c.drawnBuffers() {
		layers.Color[i] = o.Stack(buffer)
	}
	layers.Depth, layers.Stencil = o.Stack(enum.DEPTH), o.Stack(enum.STENCIL)
	if c.fb.layers == nil || *c.fb.layers != layers { // Passes may still be using the old ones.
		c.fb.layers = new(fragment.Layers)
		*c.fb.layers = layers
	}
	return c.fb.layers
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
	for block := range a.Blocks {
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
