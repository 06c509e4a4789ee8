package surface

import (
	"glint/core/dump"
	"glint/core/pixel"
	"glint/core/scene"
	"glint/core/stats"
	"glint/core/workers"
)

// Wait returns when the drawable holds what was last shown.
func (s *Surface) Wait() {
	defer stats.Begin(stats.Presenting).End()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Size()
	if s.sharing != nil {
		s.sharing.AwaitAll()
	}
}

// await returns when an image may be written again.
func (s *Surface) await(m *pixel.Image) {
	if s.sharing != nil {
		defer stats.Begin(stats.Presenting).End()
		s.sharing.Await(m)
	}
}

// DiscardBack says that the caller is about to overwrite the whole back buffer, and will ask for its image
// anew. If the window system is still reading the last frame there, the buffer moves to a second image, so
// that the next frame need not wait.
//
// The caller says how many references to b it holds. Any other holder may be drawing to the present image,
// so the buffer then stays.
func (b *Buffers) DiscardBack(held int) {
	defer stats.Begin(stats.Presenting).End()
	s := b.surface
	s.lock()
	defer s.unlock()
	alone := b == s.buffers && b.refs == held+1 // The surface holds one too.
	if s.sharing == nil || !alone || b.noSpare || !s.sharing.Reading(b.back.image()) {
		return
	}
	if b.spare.Addr == 0 {
		spare, ok := s.sharing.NewSharedImage(b.size, s.config.Color)
		if !ok {
			b.noSpare = true
			return
		}
		identify(&spare)
		b.spare = spare
	}
	b.back.pixels, b.spare = b.spare, b.back.pixels
}

// IsSeen reports whether anybody can see the front buffer other than through OpenGL.
func (s *Surface) IsSeen() bool { return !s.config.Offscreen || dump.On() }

// ShowFront sends the front buffer to the drawable, if the program has used that buffer.
func (b *Buffers) ShowFront() {
	s := b.surface
	s.lock()
	defer s.unlock()
	if b.front.exists() {
		s.show(&b.front)
		b.front.stale = s.config.SharedFront
	}
}

// show resolves a colour buffer and hands it to the drawable.
func (s *Surface) show(color *colorBuffer) {
	defer stats.Begin(stats.Presenting).End()
	if s.config.Samples != 0 {
		s.await(&color.pixels)
		// Samples are averaged without decoding sRGB, so that the window shows what a read gives.
		to, from := color.pixels, color.samples
		to.Layout, from.Layout = to.Layout.Linear(), from.Layout.Linear()
		pixel.Resolve(&to, &from)
	}
	stats.Add(stats.Frames, 1)
	if shadow := scene.ShadowOf(color.pixels.Block); shadow == nil {
		dump.Frame(&color.pixels)
	} else if picture := shadow.Client(); picture != nil {
		dump.Frame(picture)
	}
	s.drawable.Show(&color.pixels)
}

// fetch copies what the drawable holds into a colour buffer, and into each of its samples.
func (s *Surface) fetch(color *colorBuffer) {
	color.stale = false
	s.drawable.Fetch(&color.pixels)
	if s.config.Samples != 0 {
		repeated := color.pixels
		repeated.Depth, repeated.SliceStride = s.config.Samples, 0
		pixel.Convert(&color.samples, &repeated)
	}
}

// Swap makes the back buffer's contents those of the front buffer, and shows them. It does nothing to a
// single-buffered surface.
func (s *Surface) Swap() {
	defer stats.Begin(stats.Presenting).End()
	if !s.config.DoubleBuffered {
		return
	}
	s.prepareSwap()
	s.lock()
	defer s.unlock()
	b := s.buffers
	if b == nil || s.latching != nil { // A latched size is that of the drawing.
		b = s.newest()
	}
	b.awaitFlushed()
	if _, err := b.image(Back); err != nil {
		return
	}
	if b.front.exists() {
		s.await(b.front.image())
		pixel.Convert(b.front.image(), b.back.image())
	}
	s.show(&b.back)
	b.swapped = true
	workers.MarkFrame()
}

// HoldsLastFrame reports whether the back buffer starts with what the last swap showed, as it does until the
// size changes. Asking begins the frame.
func (s *Surface) HoldsLastFrame() bool {
	s.lock()
	defer s.unlock()
	b := s.newest()
	b.latch()
	return b.swapped
}

// prepareSwap does a swap's waiting before the window system's lock is taken.
func (s *Surface) prepareSwap() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drawable.Size() // This keeps a program that only swaps from running ahead of the window system.
	if b := s.buffers; b != nil {
		b.awaitFlushed()
		s.await(&b.back.pixels)
	}
}

// CopyColorTo shows what was drawn on a single-buffered surface of the same size. If the target's window system has
// a lock, the caller holds it.
func (s *Surface) CopyColorTo(target *Surface) error {
	buffers := target.Acquire(nil)
	defer buffers.Release()
	to, err := buffers.Image(Front)
	if err == nil {
		err = s.ReadColor(&to)
	}
	if err == nil {
		buffers.ShowFront()
	}
	return err
}

// ReadColor copies what was drawn to an image, if that has the surface's size.
func (s *Surface) ReadColor(to *pixel.Image) error {
	s.lock()
	defer s.unlock()
	drawn := Front
	if s.config.DoubleBuffered {
		drawn = Back
	}
	s.newest().awaitFlushed()
	from, err := s.buffers.image(drawn)
	switch {
	case err != nil || to.Bounds() != from.Bounds():
	case s.config.Samples != 0:
		pixel.Resolve(to, &from)
	default:
		pixel.Convert(to, &from)
	}
	return err
}

// Reload makes the front buffer hold what others have drawn to the drawable.
func (s *Surface) Reload() {
	s.lock()
	defer s.unlock()
	s.drawable.Poll()
	if b := s.newest(); b.front.exists() {
		s.fetch(&b.front)
	}
}
