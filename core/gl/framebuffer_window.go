package gl

import (
	"image"
	"slices"

	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/scene"
	"glint/core/stats"
	"glint/core/surface"
	"glint/core/workers"
)

// windowState is a context's view of the surfaces that it is current on.
type windowState struct {
	draw, read   windowFramebuffer
	selection    object.Selection
	wasBound     bool
	frontChanged bool // since it was last shown
	hints        sizeHints
}

// A windowFramebuffer is the framebuffer that a surface provides. With no surface it is incomplete.
type windowFramebuffer struct {
	surface   *surface.Surface
	buffers   *surface.Buffers
	depthUsed bool // a command has had the depth or stencil buffer since the last flush
	pending   bool // unfinished drawing may use its buffers
	namesBack bool // GL_BACK is the only name of a buffer, even if that is the front one
}

func (w *windowFramebuffer) FrontIsBack() bool {
	return w.surface != nil && (w.surface.Config().FrontIsBack || w.namesBack && !w.surface.Config().DoubleBuffered)
}

func (w *windowFramebuffer) Offers(buffer Enum) bool {
	return w.BufferFormat(buffer).Base != 0
}

func (w *windowFramebuffer) Status() Enum {
	if w.surface == nil {
		return enum.FRAMEBUFFER_UNDEFINED
	}
	return enum.FRAMEBUFFER_COMPLETE
}

func (w *windowFramebuffer) Samples() int {
	if w.surface == nil {
		return 0
	}
	return w.surface.Config().Samples
}

func (w *windowFramebuffer) BufferFormat(buffer Enum) pixel.Format {
	if w.surface == nil {
		return pixel.Format{}
	}
	switch config := w.surface.Config(); {
	case buffer == enum.FRONT_LEFT, buffer == enum.BACK_LEFT && config.DoubleBuffered:
		return pixel.Format{Base: enum.RGBA, Layout: config.Color}
	case buffer == enum.DEPTH && config.Depth != 0:
		return pixel.Format{Base: enum.DEPTH_COMPONENT, Layout: config.DepthLayout()}
	case buffer == enum.STENCIL && config.Stencil:
		return pixel.Format{Base: enum.STENCIL_INDEX, Layout: config.StencilLayout()}
	case buffer == enum.ACCUM && config.Accum:
		return pixel.Format{Base: enum.RGBA, Layout: surface.AccumLayout}
	}
	return pixel.Format{}
}

func (w *windowFramebuffer) size() image.Point {
	if w.buffers == nil {
		return image.Point{}
	}
	return w.buffers.Size()
}

// prepare moves to the buffers for the surface's present size.
func (w *windowFramebuffer) prepare(c *Context) image.Point {
	if newest := w.surface.Acquire(w.buffers); newest != nil {
		defer w.buffers.Release()
		w.buffers = newest
		c.dirty |= dirtyFramebuffer
		c.scene.Finish()
	}
	return w.buffers.Size()
}

func (w *windowFramebuffer) Image(buffer Enum) (pixel.Image, error) {
	if !w.Offers(buffer) {
		return pixel.Image{}, nil
	}
	w.pending = true
	switch buffer {
	case enum.FRONT_LEFT:
		return w.buffers.Image(surface.Front)
	case enum.BACK_LEFT:
		return w.buffers.Image(surface.Back)
	case enum.ACCUM:
		return w.buffers.Image(surface.Accum)
	}
	w.depthUsed = true
	if buffer == enum.STENCIL {
		return w.buffers.Image(surface.Stencil)
	}
	return w.buffers.Image(surface.Depth)
}

// expectColorClear precedes a clear of the colour buffers. If that will overwrite all of the window's
// back buffer, it tells the surface, which may then avoid a wait for the last frame to be presented.
func (c *Context) expectColorClear() {
	w := &c.fb.window
	// A swap drops the target, so if that is up to date, the back buffer has been waited for already.
	if c.dirty&dirtyFramebuffer == 0 || c.fb.draw != &w.draw || w.draw.surface == nil {
		return
	}
	drawn := c.drawnBuffers()
	if c.state.RenderMode != enum.RENDER || c.state.ColorBuffer.Mask != fragment.AllColors || !slices.Contains(drawn[:], enum.BACK_LEFT) {
		return
	}
	if whole := (image.Rectangle{Max: w.draw.prepare(c)}); !whole.In(c.state.Scissor.Rect()) {
		return
	}
	held := 1
	if w.read.buffers == w.draw.buffers {
		held = 2
	}
	w.draw.buffers.DiscardBack(held)
}

func (w *windowFramebuffer) bind(c *Context, s *surface.Surface) {
	if s == w.surface {
		return
	}
	if w.surface != nil {
		w.buffers.Release()
	}
	*w = windowFramebuffer{surface: s, namesBack: c.profile.Has(api.ESFramebuffers)}
	if s != nil {
		s.Poll()
		w.buffers = s.Acquire(nil)
	}
	c.dirty |= dirtyFramebuffer
}

// FlushForRelease is the flush that precedes a change of context or surface. A context that has opted out of it
// keeps its drawing to textures and renderbuffers queued. Drawing to a surface is finished all the same, since
// the surface may be destroyed or given to another thread.
func (c *Context) FlushForRelease() {
	c.recordVertices()
	if w := &c.fb.window; !c.options.NoFlushOnRelease || w.draw.pending || w.read.pending {
		c.FlushSurfaces()
	}
}

// SetSurfaces flushes the context, and makes it draw to one surface and read from another, or the same.
// Both may be nil. The first surface sets the viewport and the scissor box (GLX 1.4, 3.3.7).
func (c *Context) SetSurfaces(draw, read *surface.Surface) {
	c.FlushForRelease()
	w := &c.fb.window
	w.draw.bind(c, draw)
	w.read.bind(c, read)
	if w.wasBound || draw == nil {
		return
	}
	w.wasBound = true
	w.selection = object.SelectOnly(enum.FRONT)
	if draw.Config().DoubleBuffered || w.draw.FrontIsBack() {
		w.selection = object.SelectOnly(enum.BACK)
	}
	size := w.draw.size()
	c.state.Viewport.Box = drawstate.Box{Width: int32(size.X), Height: int32(size.Y)}
	c.state.Scissor.Box = c.state.Viewport.Box
	c.dirty |= dirtyViewport
}

// FinishDrawing completes all drawing, and shows nothing.
func (c *Context) FinishDrawing() {
	c.recordVertices()
	c.scene.Finish()
}

// recordVertices is flushVertices for a binding, which may call between glBegin and glEnd.
func (c *Context) recordVertices() {
	if !c.inBeginEnd() {
		c.flushVertices()
	}
}

// FlushSurfaces is the flush that a binding makes: it completes all drawing, and shows a changed front buffer.
func (c *Context) FlushSurfaces() {
	c.recordVertices()
	w := &c.fb.window
	if shadow := w.draw.buffers.Shadow(); shadow != nil {
		c.scene.Deliver(shadow)
	} else {
		c.scene.Finish()
	}
	if w.frontChanged {
		w.draw.buffers.ShowFront()
	}
	if w.draw.depthUsed {
		w.draw.buffers.RefreshDepthCopy()
	}
	w.draw.pending, w.read.pending = false, false
	c.endFlush()
}

func (c *Context) endFlush() {
	w := &c.fb.window
	w.frontChanged, w.draw.depthUsed, w.hints.recent = false, false, 0
	c.dropTarget()
}

// RebindShadow gives the shadow of the context's colour buffer other memory of the same size and layout.
func (c *Context) RebindShadow(shadow *scene.Shadow, client pixel.Image) {
	c.scene.Rebind(shadow, client)
}

// DiscardDrawing drops whatever has not reached the framebuffer yet.
func (c *Context) DiscardDrawing() {
	c.recordVertices()
	c.scene.Release()
	c.fb.window.frontChanged, c.fb.window.draw.depthUsed = false, false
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

// owesPicture reports whether a buffer that somebody can see may have changed, so that a flush must show it.
func (c *Context) owesPicture() bool {
	w := &c.fb.window
	return w.frontChanged && w.draw.surface.IsSeen() || w.draw.depthUsed && w.draw.surface.HasDepthCopy()
}

// Flush sees to it that all commands will be completed (GL 2.1, 5.5). It waits for them only to show a front buffer.
func (c *Context) Flush() {
	c.recordVertices()
	if c.owesPicture() {
		c.FlushSurfaces()
		return
	}
	c.scene.Flush()
	if c.fb.window.frontChanged {
		stats.Add(stats.Frames, 1)
	}
	c.endFlush()
}

// Finish completes all commands, and waits until the window system has the front buffer (GL 2.1, 5.5).
func (c *Context) Finish() {
	c.FlushSurfaces()
	if s := c.fb.window.draw.surface; s != nil {
		s.Wait()
	}
	workers.MarkFrame()
}

// sizeHints are the viewports that have made the context ask for the window's size.
type sizeHints struct {
	size   image.Point // of the surface, for all of them
	boxes  []drawstate.Box
	recent int // how many came since the last flush
}

// expectSize takes a new viewport as a hint that the window has been resized. Otherwise Glint would
// learn of that at the next swap, a frame late. A poll costs a round trip to the window system, so a
// viewport that recurs causes none, and a frame has few.
func (c *Context) expectSize(box drawstate.Box) {
	const maxRecent, maxRemembered = 4, 32
	w, hints := &c.fb.window.draw, &c.fb.window.hints
	size := w.size()
	if c.fb.draw != w || w.surface == nil || image.Pt(int(box.X+box.Width), int(box.Y+box.Height)) == size {
		return
	}
	if hints.size != size || len(hints.boxes) == maxRemembered {
		hints.size, hints.boxes = size, hints.boxes[:0]
	}
	if hints.recent == maxRecent || slices.Contains(hints.boxes, box) {
		return
	}
	hints.recent++
	hints.boxes = append(hints.boxes, box)
	if w.surface.Poll() != size {
		c.dirty |= dirtyFramebuffer
	}
}
