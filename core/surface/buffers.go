package surface

import (
	"image"

	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/scene"
)

// A Buffer names one of a surface's images.
type Buffer int

// The buffers that a surface can have.
const (
	Front Buffer = iota
	Back
	Depth
	Stencil
	Accum
)

// Buffers are a surface's images at one size. A context holds them while it has work queued, so one
// thread's resizing never frees what another draws to.
//
// Each image is allocated at its first use. A double-buffered window has a front image only if the
// program reads or draws to it: a swap shows the back image, which keeps its contents.
type Buffers struct {
	surface               *Surface
	size                  image.Point
	refs                  int
	front, back           colorBuffer
	depth, stencil, accum pixel.Image // stencil is empty if its indices are in depth

	swapped bool
	spare   pixel.Image // what DiscardBack exchanges with the back buffer's pixels
	noSpare bool        // it could not be allocated
}

// A colorBuffer is a surface's front or back buffer.
type colorBuffer struct {
	pixels  pixel.Image // the drawable's, which it can show
	samples pixel.Image // if the surface is multisampled, what commands use instead
	stale   bool        // the drawable may hold something newer
}

func (c *colorBuffer) exists() bool { return c.pixels.Addr != 0 }

func (c *colorBuffer) ready() bool { return c.exists() && !c.stale }

// image returns the image that commands draw to and read.
func (c *colorBuffer) image() *pixel.Image {
	if c.samples.Addr != 0 {
		return &c.samples
	}
	return &c.pixels
}

// Size returns the size of every image.
func (b *Buffers) Size() image.Point { return b.size }

// Release drops the reference that Acquire gave.
func (b *Buffers) Release() {
	s := b.surface
	s.lock()
	defer s.unlock()
	b.release()
	s.release()
}

func (b *Buffers) release() {
	b.refs--
	if b.refs == 0 {
		b.freeColor()
		b.depth.Release()
		b.stencil.Release()
		b.accum.Release()
	}
}

func (b *Buffers) freeColor() {
	for _, color := range [...]*colorBuffer{&b.front, &b.back} {
		if color.exists() {
			b.surface.drawable.FreeImage(&color.pixels)
			color.samples.Release()
			*color = colorBuffer{}
		}
	}
	if b.spare.Addr != 0 {
		b.surface.drawable.FreeImage(&b.spare)
		b.spare = pixel.Image{}
	}
}

// Image returns a buffer that the config has, with a slice for each sample, once it may be written. It
// fails if there is no memory for the buffer.
func (b *Buffers) Image(which Buffer) (pixel.Image, error) {
	if m, done, err := b.imageWithoutSending(which); done {
		return m, err
	}
	b.surface.lock()
	defer b.surface.unlock()
	return b.image(which)
}

// imageWithoutSending is Image, unless the drawable would have to allocate or fetch. So the wait for the last frame
// to be presented does not keep the window system's lock from the program.
func (b *Buffers) imageWithoutSending(which Buffer) (m pixel.Image, done bool, err error) {
	b.surface.mu.Lock()
	defer b.surface.mu.Unlock()
	if which == Front && !b.front.ready() || which == Back && !b.back.ready() {
		return m, false, nil
	}
	m, err = b.image(which)
	return m, true, err
}

// latch begins a frame in these buffers.
func (b *Buffers) latch() {
	if l := b.surface.latching; l != nil {
		l.Latch(b.size)
	}
}

func (b *Buffers) image(which Buffer) (pixel.Image, error) {
	b.latch()
	config := &b.surface.config
	switch which {
	case Front:
		return b.colorImage(&b.front)
	case Back:
		return b.colorImage(&b.back)
	case Accum:
		return b.allocate(&b.accum, AccumLayout, 0)
	case Stencil:
		if !config.packsStencil() {
			return b.allocate(&b.stencil, config.StencilLayout(), config.Samples)
		}
	}
	return b.allocate(&b.depth, config.DepthLayout(), config.Samples)
}

// allocate gives m memory unless it has some, and returns it.
func (b *Buffers) allocate(m *pixel.Image, layout pixel.Layout, samples int) (_ pixel.Image, err error) {
	if m.Addr == 0 {
		*m, err = pixel.NewImage(b.size.X, b.size.Y, max(1, samples), layout)
	}
	return *m, err
}

// colorImage allocates a colour buffer or brings it up to date, and returns what commands use.
func (b *Buffers) colorImage(color *colorBuffer) (pixel.Image, error) {
	if !color.exists() {
		if err := b.allocateColor(color); err != nil {
			return pixel.Image{}, err
		}
		color.stale = color == &b.front
	}
	if color.stale {
		b.surface.fetch(color)
	}
	b.surface.await(color.image())
	return *color.image(), nil
}

func (b *Buffers) allocateColor(color *colorBuffer) (err error) {
	config := &b.surface.config
	if config.Samples != 0 {
		if _, err = b.allocate(&color.samples, config.Color, config.Samples); err != nil {
			return err
		}
	}
	if color.pixels, err = b.surface.drawable.NewImage(b.size, config.Color); err != nil {
		color.samples.Release()
		return err
	}
	identify(&color.pixels)
	return nil
}

// identify gives an image in the window system's memory a block, by which the passes that use it are put in order.
func identify(m *pixel.Image) {
	if m.Block == nil && !m.Empty() {
		m.Block = mem.Borrow(min(m.Addr, m.At(0, m.Height-1, 0)), m.Height*max(m.RowStride, -m.RowStride))
	}
}

// Shadow returns the front buffer's shadow, if it has one because it is in the program's memory. The buffers may be nil.
func (b *Buffers) Shadow() *scene.Shadow {
	if b == nil {
		return nil
	}
	b.surface.mu.Lock()
	defer b.surface.mu.Unlock()
	return scene.ShadowOf(b.front.pixels.Block)
}

// awaitFlushed returns when the drawing that any context has flushed is through with the colour buffers.
func (b *Buffers) awaitFlushed() {
	scene.AwaitFlushed(b.front.image().Block)
	scene.AwaitFlushed(b.back.image().Block)
}
