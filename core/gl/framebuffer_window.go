package gl

import (
	"image"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/raster"
)

// windowState is a context's view of the surfaces that it is current on.
type windowState struct {
	draw, read             windowFramebuffer
	drawBuffer, readBuffer Enum
	wasBound               bool
	frontChanged           bool // since it was last shown
	polls                  int  // of the size, since the last flush
}

// A windowFramebuffer is the framebuffer that a surface provides. With no surface it is incomplete.
type windowFramebuffer struct {
	surface *Surface
	buffers *surfaceBuffers
}

// sides is a set of a window's colour buffers.
type sides uint8

const (
	frontLeft sides = 1 << iota
	backLeft
	absentSide // a right, auxiliary or attached buffer, which no surface has
)

// bufferSides is GL 2.1, table 4.4.
var bufferSides = map[Enum]sides{
	enum.NONE:           0,
	enum.FRONT_LEFT:     frontLeft,
	enum.FRONT:          frontLeft,
	enum.BACK_LEFT:      backLeft,
	enum.BACK:           backLeft,
	enum.LEFT:           frontLeft | backLeft,
	enum.FRONT_AND_BACK: frontLeft | backLeft,
	enum.FRONT_RIGHT:    absentSide,
	enum.BACK_RIGHT:     absentSide,
	enum.RIGHT:          absentSide,
	enum.AUX0:           absentSide,
	enum.AUX1:           absentSide,
	enum.AUX2:           absentSide,
	enum.AUX3:           absentSide,
}

// sides returns those of the named buffers that exist.
func (w *windowFramebuffer) sides(buffer Enum) sides {
	if w.surface == nil {
		return 0
	}
	if w.surface.config.DoubleBuffered {
		return bufferSides[buffer] & (frontLeft | backLeft)
	}
	return bufferSides[buffer] & frontLeft
}

func (w *windowFramebuffer) choose(c *Context, variable *Enum, buffer Enum) error {
	if _, known := bufferSides[buffer]; !known {
		return badEnum("the buffer", buffer)
	}
	if buffer != enum.NONE && w.sides(buffer) == 0 {
		return invalidOperation("the framebuffer has no %v buffer", buffer)
	}
	update(c, variable, buffer, dirtyFramebuffer)
	return nil
}

func (w *windowFramebuffer) setDrawBuffer(c *Context, buffer Enum) error {
	return w.choose(c, &c.fb.window.drawBuffer, buffer)
}

func (w *windowFramebuffer) setReadBuffer(c *Context, buffer Enum) error {
	return w.choose(c, &c.fb.window.readBuffer, buffer)
}

func (w *windowFramebuffer) drawBuffer(c *Context) Enum { return c.fb.window.drawBuffer }
func (w *windowFramebuffer) readBuffer(c *Context) Enum { return c.fb.window.readBuffer }

func (w *windowFramebuffer) format() Format {
	if w.surface == nil {
		return Format{}
	}
	return w.surface.config.Format()
}

func (w *windowFramebuffer) size() image.Point {
	if w.buffers == nil {
		return image.Point{}
	}
	return w.buffers.size
}

var errNoSurface = newError(enum.INVALID_FRAMEBUFFER_OPERATION, "the context is current on no surface")

// follow moves to the buffers for the surface's present size.
func (w *windowFramebuffer) follow(c *Context) error {
	if w.surface == nil {
		return errNoSurface
	}
	if newest := w.surface.otherBuffers(w.buffers); newest != nil {
		old := w.buffers
		defer w.surface.release(old)
		w.buffers = newest
		c.dirty |= dirtyFramebuffer
		c.scene.Finish()
	}
	return nil
}

func (w *windowFramebuffer) target(c *Context, t *raster.Target) error {
	if err := w.follow(c); err != nil {
		return err
	}
	b, config, drawn := w.buffers, w.surface.config, w.sides(c.fb.window.drawBuffer)
	t.Width, t.Height = b.size.X, b.size.Y
	for _, use := range [...]struct {
		wanted   bool
		to, from *pixel.Image
	}{
		{drawn&frontLeft != 0, &t.Color[0], &b.front},
		{drawn&backLeft != 0, &t.Color[drawn&frontLeft], &b.back},
		{config.Depth, &t.Depth, &b.depthStencil},
		{config.Stencil, &t.Stencil, &b.depthStencil},
	} {
		if !use.wanted {
			continue
		}
		if err := w.surface.allocate(b, use.from); err != nil {
			return err
		}
		*use.to = *use.from
	}
	c.fb.window.frontChanged = c.fb.window.frontChanged || drawn&frontLeft != 0
	return nil
}

func (w *windowFramebuffer) image(c *Context, kind bufferKind) (*pixel.Image, error) {
	if err := w.follow(c); err != nil {
		return nil, err
	}
	var m *pixel.Image
	switch config, read := &w.surface.config, w.sides(c.fb.window.readBuffer); {
	case kind == colorKind && read&frontLeft != 0:
		m = &w.buffers.front
	case kind == colorKind && read&backLeft != 0:
		m = &w.buffers.back
	case kind == depthKind && config.Depth, kind == stencilKind && config.Stencil:
		m = &w.buffers.depthStencil
	case kind == accumKind && config.Accum:
		m = &w.buffers.accum
	default:
		return nil, kind.missing()
	}
	return m, w.surface.allocate(w.buffers, m)
}

func (w *windowFramebuffer) bind(c *Context, s *Surface) {
	if s == w.surface {
		return
	}
	if w.surface != nil {
		w.surface.release(w.buffers)
	}
	*w = windowFramebuffer{surface: s}
	if s != nil {
		s.Poll()
		w.buffers = s.otherBuffers(nil)
	}
	c.dirty |= dirtyFramebuffer
}

// SetSurfaces flushes the context, and makes it draw to one surface and read from another, or the same.
// Both may be nil. The first surface sets the viewport and the scissor box (GLX 1.4, 3.3.7).
func (c *Context) SetSurfaces(draw, read *Surface) {
	c.FlushSurfaces()
	w := &c.fb.window
	w.draw.bind(c, draw)
	w.read.bind(c, read)
	if w.wasBound || draw == nil {
		return
	}
	w.wasBound = true
	w.drawBuffer = enum.FRONT
	if draw.config.DoubleBuffered {
		w.drawBuffer = enum.BACK
	}
	w.readBuffer = w.drawBuffer
	size := w.draw.size()
	c.viewport.box = windowBox{width: int32(size.X), height: int32(size.Y)}
	c.scissor.box = c.viewport.box
	c.dirty |= dirtyViewport
}

// FlushSurfaces is glFlush for a binding: it completes all drawing, and shows a changed front buffer.
func (c *Context) FlushSurfaces() {
	if !c.inBeginEnd() {
		c.flushVertices()
	}
	c.scene.Finish()
	w := &c.fb.window
	if w.frontChanged {
		w.draw.surface.showFront(w.draw.buffers)
	}
	w.frontChanged, w.polls = false, 0
	c.dirty |= dirtyFramebuffer
}

// DiscardDrawing drops whatever has not reached the framebuffer yet.
func (c *Context) DiscardDrawing() {
	if !c.inBeginEnd() {
		c.flushVertices()
	}
	c.scene.Release()
	c.fb.window.frontChanged = false
}

// ReloadSurfaces makes the front buffers hold what the window system has drawn to them.
func (c *Context) ReloadSurfaces() {
	c.FlushSurfaces()
	w := &c.fb.window
	if w.draw.surface != nil {
		w.draw.surface.Reload()
	}
	if w.read.surface != w.draw.surface {
		w.read.surface.Reload()
	}
}

// Flush completes all commands, and sends a changed front buffer on its way (GL 2.1, 5.5).
func (c *Context) Flush() { c.FlushSurfaces() }

// Finish is Flush, but also waits until the window system has the front buffer (GL 2.1, 5.5).
func (c *Context) Finish() {
	c.FlushSurfaces()
	if s := c.fb.window.draw.surface; s != nil {
		s.wait()
	}
}

// expectSize takes a new viewport as a hint that the window has been resized. Otherwise Glint would
// learn of that at the next swap, a frame late. The hints in a frame are limited, as each costs a round
// trip to the window system.
func (c *Context) expectSize(box windowBox) {
	const maxPolls = 4
	w := &c.fb.window
	corner := image.Pt(int(box.x+box.width), int(box.y+box.height))
	if c.fb.draw != &w.draw || w.draw.surface == nil || corner == w.draw.size() || w.polls == maxPolls {
		return
	}
	w.polls++
	if w.draw.surface.Poll() != w.draw.size() {
		c.dirty |= dirtyFramebuffer
	}
}

func init() {
	addPlainAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT, dirtyFramebuffer, func(c *Context) *Enum { return &c.fb.window.drawBuffer })
	addPlainAttribs(&serverAttribs, enum.PIXEL_MODE_BIT, 0, func(c *Context) *Enum { return &c.fb.window.readBuffer })
}
