package gl

import (
	"image"
	"sync"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/stats"
)

// MaxSurfaceSize is the largest width and height of a surface.
const MaxSurfaceSize = geometry.MaxSize

// A Drawable is the window system's side of a surface: the place where its front buffer is seen.
// A surface makes one call at a time.
type Drawable interface {
	// Size waits until the image last shown may be written again, and returns the newest size known.
	Size() image.Point
	// Poll asks the window system for the size.
	Poll()
	// NewImage returns a colour buffer that is padded as pixel.NewImage pads, and can be shown.
	NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error)
	FreeImage(m *pixel.Image)
	// Show starts to copy an image to the drawable.
	Show(m *pixel.Image)
	// Fetch copies what the drawable holds, as far as that is known, into an image.
	Fetch(m *pixel.Image)
	// Close is the last call.
	Close()
}

// A Surface is a framebuffer that the window system provides. It is safe for concurrent use, and lives
// until its creator has released it and no context is bound to it.
type Surface struct {
	config   Config
	drawable Drawable

	mu      sync.Mutex
	refs    int
	buffers *surfaceBuffers // for the drawable's present size; nil until they are needed
}

// surfaceBuffers are a surface's images at one size. A context keeps a reference while it has work
// queued, so one thread's resizing never frees what another draws to.
//
// Each image is allocated at its first use. A double-buffered window has a front image only if the
// program reads or draws to it: a swap shows the back image, which keeps its contents.
type surfaceBuffers struct {
	refs                int
	size                image.Point
	front, back         colorBuffer
	depthStencil, accum pixel.Image
}

// A colorBuffer is a surface's front or back buffer.
type colorBuffer struct {
	pixels  pixel.Image // the drawable's, which it can show
	samples pixel.Image // if the surface is multisampled, what commands use instead
	stale   bool        // the drawable may hold something newer
}

func (b *colorBuffer) exists() bool { return b.pixels.Addr != 0 }

// image returns the image that commands draw to and read.
func (b *colorBuffer) image() *pixel.Image {
	if b.samples.Addr != 0 {
		return &b.samples
	}
	return &b.pixels
}

// NewSurface returns a surface that owns the drawable.
func NewSurface(config Config, drawable Drawable) *Surface {
	return &Surface{config: config, drawable: drawable, refs: 1}
}

// Config returns what the surface was created with.
func (s *Surface) Config() Config { return s.config }

// InUse reports whether a context is bound to the surface.
func (s *Surface) InUse() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.refs > 1
}

// Retain adds a reference.
func (s *Surface) Retain() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refs++
}

// Release drops a reference.
func (s *Surface) Release() { s.release(nil) }

// release drops a reference to the surface, and one to buffers of its, which may be nil.
func (s *Surface) release(b *surfaceBuffers) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.releaseBuffers(b)
	if s.refs--; s.refs == 0 {
		s.releaseBuffers(s.buffers)
		s.buffers = nil
		s.drawable.Close()
	}
}

func (s *Surface) releaseBuffers(b *surfaceBuffers) {
	if b == nil {
		return
	}
	if b.refs--; b.refs == 0 {
		s.freeColor(b)
		b.depthStencil.Release()
		b.accum.Release()
	}
}

func (s *Surface) freeColor(b *surfaceBuffers) {
	for _, color := range [...]*colorBuffer{&b.front, &b.back} {
		if color.exists() {
			s.drawable.FreeImage(&color.pixels)
			color.samples.Release()
			*color = colorBuffer{}
		}
	}
}

// Poll asks the window system for the surface's size, and returns it.
func (s *Surface) Poll() image.Point {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Poll()
	return s.drawable.Size()
}

// newest returns the buffers for the drawable's size. The caller holds the lock.
func (s *Surface) newest() *surfaceBuffers {
	defer stats.Begin(stats.Presenting).End()
	size := s.drawable.Size()
	size = image.Pt(min(size.X, MaxSurfaceSize), min(size.Y, MaxSurfaceSize))
	if s.buffers == nil || s.buffers.size != size {
		s.releaseBuffers(s.buffers)
		s.buffers = &surfaceBuffers{refs: 1, size: size}
	}
	return s.buffers
}

// otherBuffers returns nil if known are the buffers for the drawable's size. Otherwise it returns those
// buffers, with a reference to them and one to the surface.
func (s *Surface) otherBuffers(known *surfaceBuffers) *surfaceBuffers {
	s.mu.Lock()
	defer s.mu.Unlock()
	b := s.newest()
	if b == known {
		return nil
	}
	b.refs++
	s.refs++
	return b
}

// image returns the one of b's images that has a name, and allocates it unless it exists.
func (s *Surface) image(b *surfaceBuffers, name Enum) (pixel.Image, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch name {
	case enum.FRONT_LEFT:
		return s.color(b, &b.front)
	case enum.BACK_LEFT:
		return s.color(b, &b.back)
	case enum.ACCUM:
		return b.need(&b.accum, accumLayout, 0)
	}
	return b.need(&b.depthStencil, pixel.Depth24Stencil8, s.config.Samples)
}

// need allocates one of b's images unless it exists. The caller holds the lock, as for color.
func (b *surfaceBuffers) need(m *pixel.Image, layout pixel.Layout, samples int) (_ pixel.Image, err error) {
	if m.Addr == 0 {
		*m, err = pixel.NewImage(b.size.X, b.size.Y, max(1, samples), layout)
	}
	return *m, err
}

// color is need for a colour buffer.
func (s *Surface) color(b *surfaceBuffers, color *colorBuffer) (_ pixel.Image, err error) {
	if color.stale {
		s.fetch(color)
	}
	if color.exists() {
		return *color.image(), nil
	}
	if s.config.Samples != 0 {
		if _, err = b.need(&color.samples, s.config.Color, s.config.Samples); err != nil {
			return pixel.Image{}, err
		}
	}
	if color.pixels, err = s.drawable.NewImage(b.size, s.config.Color); err != nil {
		color.samples.Release()
	} else if color == &b.front {
		s.fetch(color)
	}
	return *color.image(), err
}

// ReplaceColor makes the surface ask its drawable for new colour buffers. The other buffers stay.
// No context may be bound to the surface.
func (s *Surface) ReplaceColor() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.buffers != nil {
		s.freeColor(s.buffers)
	}
}

// DepthStencil returns the image that holds depth and stencil.
func (s *Surface) DepthStencil() (pixel.Image, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	b := s.newest()
	return b.need(&b.depthStencil, pixel.Depth24Stencil8, s.config.Samples)
}
