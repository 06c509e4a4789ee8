package gl

import (
	"image"
	"sync"

	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/raster"
)

// MaxSurfaceSize is the largest width and height of a surface.
const MaxSurfaceSize = raster.MaxSize

// A Config says which buffers a surface has (GL 2.1, 4).
type Config struct {
	Color          pixel.Layout
	DoubleBuffered bool
	Depth          bool // of DepthBits
	Stencil        bool // of StencilBits
	Accum          bool // of AccumBits in each component
	Samples        int  // 0 for no multisample buffer
}

// The sizes of the ancillary buffers.
const (
	DepthBits   = 24
	StencilBits = 8
	AccumBits   = 16
)

var accumLayout = pixel.Components("RGBA", AccumBits, pixel.Snorm)

// A Format gives the sizes of a framebuffer's buffers in bits, and its number of samples.
type Format struct {
	Color                          [4]int
	Depth, Stencil, Accum, Samples int
	DoubleBuffered                 bool
}

// Format returns the sizes of the config's buffers.
func (c Config) Format() Format {
	f := Format{
		Depth:          DepthBits * boolToInt(c.Depth),
		Stencil:        StencilBits * boolToInt(c.Stencil),
		Accum:          AccumBits * boolToInt(c.Accum),
		Samples:        c.Samples,
		DoubleBuffered: c.DoubleBuffered,
	}
	for i, field := range c.Color.Fields {
		f.Color[i] = int(field.Bits)
	}
	return f
}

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
	refs                             int
	size                             image.Point
	front, back, depthStencil, accum pixel.Image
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
	for _, m := range [...]*pixel.Image{&b.front, &b.back} {
		if m.Addr != 0 {
			s.drawable.FreeImage(m)
			*m = pixel.Image{}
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

// allocate makes sure that one of b's images exists.
func (s *Surface) allocate(b *surfaceBuffers, m *pixel.Image) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.need(b, m)
}

// wait returns when the drawable holds what was last shown.
func (s *Surface) wait() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Size()
}

func (s *Surface) showFront(b *surfaceBuffers) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if b.front.Addr != 0 {
		s.drawable.Show(&b.front)
	}
}

// need allocates one of b's images unless it exists. The caller holds the lock.
func (s *Surface) need(b *surfaceBuffers, m *pixel.Image) (err error) {
	if m.Addr != 0 {
		return nil
	}
	switch m {
	case &b.depthStencil:
		*m, err = pixel.NewImage(b.size.X, b.size.Y, 1, pixel.Depth24Stencil8)
	case &b.accum:
		*m, err = pixel.NewImage(b.size.X, b.size.Y, 1, accumLayout)
	default:
		*m, err = s.drawable.NewImage(b.size, s.config.Color)
		if err == nil && m == &b.front {
			s.drawable.Fetch(m)
		}
	}
	return err
}

// Swap makes the back buffer's contents those of the front buffer, and shows them. The caller has
// flushed whatever was drawn. It does nothing to a single-buffered surface.
func (s *Surface) Swap() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.config.DoubleBuffered {
		return
	}
	s.drawable.Size() // The front image may still be in use.
	b := s.buffers
	if b == nil {
		b = s.newest()
	}
	if s.need(b, &b.back) != nil {
		return
	}
	if b.front.Addr != 0 {
		CopyRows(&b.front, &b.back)
	}
	s.drawable.Show(&b.back)
}

// Reload makes the front buffer hold what others have drawn to the drawable. The caller has flushed
// whatever was drawn.
func (s *Surface) Reload() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Poll()
	if b := s.newest(); b.front.Addr != 0 {
		s.drawable.Fetch(&b.front)
	}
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
	err := s.need(b, &b.depthStencil)
	return b.depthStencil, err
}

// CopyRows copies the pixels that two images of one layout have in common.
func CopyRows(to, from *pixel.Image) {
	size := min(to.Width, from.Width) * int(to.Layout.Size)
	for y := range min(to.Height, from.Height) {
		copy(mem.Bytes(to.At(0, y, 0), size), mem.Bytes(from.At(0, y, 0), size))
	}
}
