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
	sharing  SharingDrawable  // the drawable again if it is of that kind, and otherwise nil
	locking  LockingDrawable  // likewise
	latching LatchingDrawable // likewise

	// mu guards the fields below, those of all Buffers, and the drawable. The exported methods take it,
	// through lock if they may send to the window system, and the others expect it to be held.
	mu        sync.Mutex
	refs      int
	buffers   *Buffers   // for the drawable's present size; nil until they are needed
	depthCopy pixel.View // see KeepDepthCopy
}

// New returns a surface that owns the drawable.
func New(config Config, drawable Drawable) *Surface {
	sharing, _ := drawable.(SharingDrawable)
	locking, _ := drawable.(LockingDrawable)
	latching, _ := drawable.(LatchingDrawable)
	return &Surface{config: config, drawable: drawable, sharing: sharing, locking: locking, latching: latching, refs: 1}
}

// lock takes the window system's lock, if there is one, and then the surface's.
func (s *Surface) lock() {
	if s.locking != nil {
		s.locking.Lock()
	}
	s.mu.Lock()
}

func (s *Surface) unlock() {
	s.mu.Unlock()
	if s.locking != nil {
		s.locking.Unlock()
	}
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
	s.lock()
	defer s.unlock()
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
	s.lock()
	defer s.unlock()
	s.drawable.Poll()
	return s.drawable.Size()
}

// Acquire returns the buffers for the newest size known, which the caller must release. If those are
// the buffers that the caller already holds, it returns nil.
func (s *Surface) Acquire(held *Buffers) *Buffers {
	if held != nil && held.areNewest() {
		return nil
	}
	s.lock()
	defer s.unlock()
	b := s.newest()
	if b == held {
		return nil
	}
	b.refs++
	s.refs++
	return b
}

// areNewest lets a frame start without the window system's lock.
func (b *Buffers) areNewest() bool {
	s := b.surface
	s.mu.Lock()
	defer s.mu.Unlock()
	return b == s.buffers && b.size == s.size()
}

// size returns the newest size known.
func (s *Surface) size() image.Point {
	defer stats.Begin(stats.Presenting).End()
	size := s.drawable.Size()
	return image.Pt(min(size.X, MaxSize), min(size.Y, MaxSize))
}

// newest returns the buffers for the newest size known.
func (s *Surface) newest() *Buffers {
	size := s.size()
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
