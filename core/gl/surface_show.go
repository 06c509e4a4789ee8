package gl

import (
	"glint/core/dump"
	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/stats"
)

// wait returns when the drawable holds what was last shown.
func (s *Surface) wait() {
	defer stats.Begin(stats.Presenting).End()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Size()
}

func (s *Surface) showFront(b *surfaceBuffers) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if b.front.exists() {
		s.show(&b.front)
		b.front.stale = s.config.SharedFront
	}
}

// show resolves a colour buffer and hands it to the drawable. The caller holds the lock, as for fetch.
func (s *Surface) show(color *colorBuffer) {
	defer stats.Begin(stats.Presenting).End()
	if s.config.Samples != 0 {
		s.drawable.Size() // The pixels may still be in use.
		to, from := color.pixels, color.samples
		to.Layout, from.Layout = to.Layout.Linear(), from.Layout.Linear() // so that it shows what a read gives
		pixel.Resolve(&to, &from)
	}
	stats.Add(stats.Frames, 1)
	dump.Frame(&color.pixels)
	s.drawable.Show(&color.pixels)
}

func (s *Surface) fetch(color *colorBuffer) {
	color.stale = false
	if s.drawable.Fetch(&color.pixels); s.config.Samples != 0 {
		each := asSamples(color.pixels)
		pixel.Convert(&color.samples, &each)
	}
}

// Swap makes the back buffer's contents those of the front buffer, and shows them. The caller has
// flushed whatever was drawn. It does nothing to a single-buffered surface.
func (s *Surface) Swap() {
	defer stats.Begin(stats.Presenting).End()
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
	if _, err := s.color(b, &b.back); err != nil {
		return
	}
	if b.front.exists() {
		pixel.Convert(b.front.image(), b.back.image())
	}
	s.show(&b.back)
}

// CopyColorTo shows what was drawn on a single-buffered surface of the same size. The caller has flushed.
func (s *Surface) CopyColorTo(target *Surface) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	b := s.newest()
	drawn := &b.front
	if s.config.DoubleBuffered {
		drawn = &b.back
	}
	from, err := s.color(b, drawn)
	if err != nil {
		return err
	}
	buffers := target.otherBuffers(nil)
	defer target.release(buffers)
	to, err := target.image(buffers, enum.FRONT_LEFT)
	if err != nil || to.Bounds() != from.Bounds() {
		return err
	}
	if s.config.Samples != 0 {
		pixel.Resolve(&to, &from)
	} else {
		pixel.Convert(&to, &from)
	}
	target.showFront(buffers)
	return nil
}

// Reload makes the front buffer hold what others have drawn to the drawable. The caller has flushed
// whatever was drawn.
func (s *Surface) Reload() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Poll()
	if b := s.newest(); b.front.exists() {
		s.fetch(&b.front)
	}
}
