package gl

import (
	"image"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/raster"
)

// A framebuffer is a set of images that commands draw to and read (GL 2.1, 4). Colour buffers are named
// by the constants that glDrawBuffer and glReadBuffer take.
type framebuffer interface {
	format() Format
	size() image.Point
	// target fills in the images that drawing changes.
	target(c *Context, t *raster.Target) error
	// image returns an image to read: the colour buffer that glReadBuffer chose, or an ancillary one.
	image(c *Context, kind bufferKind) (*pixel.Image, error)
	setDrawBuffer(c *Context, buffer Enum) error
	setReadBuffer(c *Context, buffer Enum) error
	drawBuffer(c *Context) Enum
	readBuffer(c *Context) Enum
}

// A bufferKind is one of the logical buffers of a framebuffer.
type bufferKind string

const (
	colorKind   bufferKind = "colour"
	depthKind   bufferKind = "depth"
	stencilKind bufferKind = "stencil"
	accumKind   bufferKind = "accumulation"
)

func (k bufferKind) missing() error { return invalidOperation("there is no %s buffer", k) }

// framebufferState says where the context draws and reads.
type framebufferState struct {
	draw, read framebuffer
	window     windowState
	target     raster.Target
}

func (c *Context) initFramebuffer() { c.fb.draw, c.fb.read = &c.fb.window.draw, &c.fb.window.read }

// drawTarget returns the images to draw to. They stay valid until dirtyFramebuffer is set.
func (c *Context) drawTarget() (*raster.Target, error) {
	c.fb.target = raster.Target{}
	return &c.fb.target, c.fb.draw.target(c, &c.fb.target)
}

func (c *Context) drawFormat() Format { return c.fb.draw.format() }

func (c *Context) drawSize() (width, height int) {
	size := c.fb.draw.size()
	return size.X, size.Y
}

// The images that these return do not hold queued drawing until the scene is finished.

func (c *Context) readColor() (*pixel.Image, error)   { return c.fb.read.image(c, colorKind) }
func (c *Context) readDepth() (*pixel.Image, error)   { return c.fb.read.image(c, depthKind) }
func (c *Context) readStencil() (*pixel.Image, error) { return c.fb.read.image(c, stencilKind) }
func (c *Context) accumImage() (*pixel.Image, error)  { return c.fb.draw.image(c, accumKind) }

// DrawBuffer selects the colour buffers that drawing changes (GL 2.1, 4.2.1).
func (c *Context) DrawBuffer(buffer Enum) error { return c.fb.draw.setDrawBuffer(c, buffer) }

// ReadBuffer selects the colour buffer that pixels are read from (GL 2.1, 4.3.2).
func (c *Context) ReadBuffer(buffer Enum) error { return c.fb.read.setReadBuffer(c, buffer) }

// formatVariable is the getter of a property of the framebuffer that is drawn to.
func formatVariable(property func(f Format) int) func(*Context, Output) {
	return func(c *Context, out Output) { out.Ints(property(c.drawFormat())) }
}

func init() {
	accumBits := formatVariable(func(f Format) int { return f.Accum })
	addVariables([]stateVariable{
		{enum.DRAW_BUFFER, func(c *Context, out Output) { out.Enums(c.fb.draw.drawBuffer(c)) }},
		{enum.READ_BUFFER, func(c *Context, out Output) { out.Enums(c.fb.read.readBuffer(c)) }},
		{enum.RED_BITS, formatVariable(func(f Format) int { return f.Color[pixel.Red] })},
		{enum.GREEN_BITS, formatVariable(func(f Format) int { return f.Color[pixel.Green] })},
		{enum.BLUE_BITS, formatVariable(func(f Format) int { return f.Color[pixel.Blue] })},
		{enum.ALPHA_BITS, formatVariable(func(f Format) int { return f.Color[pixel.Alpha] })},
		{enum.DEPTH_BITS, formatVariable(func(f Format) int { return f.Depth })},
		{enum.STENCIL_BITS, formatVariable(func(f Format) int { return f.Stencil })},
		{enum.ACCUM_RED_BITS, accumBits},
		{enum.ACCUM_GREEN_BITS, accumBits},
		{enum.ACCUM_BLUE_BITS, accumBits},
		{enum.ACCUM_ALPHA_BITS, accumBits},
		{enum.SAMPLES, formatVariable(func(f Format) int { return f.Samples })},
		{enum.SAMPLE_BUFFERS, formatVariable(func(f Format) int { return min(f.Samples, 1) })},
		{enum.DOUBLEBUFFER, formatVariable(func(f Format) int { return boolToInt(f.DoubleBuffered) })},
		{enum.STEREO, constant(0)},
		{enum.AUX_BUFFERS, constant(0)},
		{enum.RGBA_MODE, constant(1)},
		{enum.INDEX_MODE, constant(0)},
		{enum.INDEX_BITS, constant(0)},
	})
}
