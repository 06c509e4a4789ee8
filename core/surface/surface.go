// Package surface is what a window system draws to: the colour, depth, stencil and accumulation buffers
// of a window, pixmap or pbuffer, and the presenting of them. A binding describes the buffers with a
// Config and supplies a Drawable. A context asks the Surface for its Buffers.
//
// It knows no context, so its callers flush their drawing before they present or read. It may import
// scene, pixel, geometry (for the largest size), workers, mem, stats and dump.
package surface

import (
	"image"
	"sync"

	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/stats"
)

// MaxSize is the largest width and height of a surface.
const MaxSize = geometry.MaxSize

// A Surface is a framebuffer that the window system provides. It is safe for concurrent use, and lives
// until its creator has released it and nobody holds any of its Buffers.
type Surface struct {
	config   Config
	drawable Drawable
	sharing  SharingDrawable // the drawable again if it is of that kind, and otherwise nil

	// mu guards the fields below, those of all Buffers, and the drawable. The exported methods take it,
	// and the others expect it to be held.
	mu        sync.Mutex
	refs      int
	buffers   *Buffers   // for the drawable's present size; nil until they are needed
	depthCopy pixel.View // see KeepDepthCopy
}

// New returns a surface that owns the drawable.
func New(config Config, drawable Drawable) *Surface {
	sharing, _ := drawable.(SharingDrawable)
	return &Surface{config: config, drawable: drawable, sharing: sharing, refs: 1}
}

// Config returns what the surface was created with.
func (s *Surface) Config() Config { return s.config }

// InUse reports whether anybody but its creator has a reference to the surface, as a bound context does.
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
func (s *Surface) Release() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.release()
}

func (s *Surface) release() {
	s.refs--
	if s.refs == 0 {
		s.setBuffers(nil)
		s.depthCopy.Release()
		s.drawable.Close()
	}
}

// Poll asks the window system for the surface's size, and returns it.
func (s *Surface) Poll() image.Point {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Poll()
	return s.drawable.Size()
}

// Acquire returns the buffers for the newest size known, which the caller must release. If those are
// the buffers that the caller already holds, it returns nil.
func (s *Surface) Acquire(held *Buffers) *Buffers {
	s.mu.Lock()
	defer s.mu.Unlock()
	b := s.newest()
	if b == held {
		return nil
	}
	b.refs++
	s.refs++
	return b
}

// newest returns the buffers for the newest size known.
func (s *Surface) newest() *Buffers {
	defer stats.Begin(stats.Presenting).End()
	size := s.drawable.Size()
	size = image.Pt(min(size.X, MaxSize), min(size.Y, MaxSize))
	if s.buffers == nil || s.buffers.size != size {
		s.setBuffers(&Buffers{surface: s, refs: 1, size: size})
	}
	return s.buffers
}

func (s *Surface) setBuffers(b *Buffers) {
	if s.buffers != nil {
		s.buffers.release()
	}
	s.buffers = b
}
