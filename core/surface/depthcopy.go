package surface

import "glint/core/pixel"

// KeepDepthCopy fills an image of the surface's size with its depths, and with its stencil indices if both have
// those. From then on, each flush does so again. The surface holds a reference to the image.
func (s *Surface) KeepDepthCopy(m pixel.Image) error {
	s.lock()
	defer s.unlock()
	m.Block.Retain()
	s.depthCopy.Release()
	s.depthCopy = m.As(pixel.Depths)
	if m.Layout.Has(pixel.Stencil) {
		s.depthCopy.Group |= pixel.Stencils
	}
	return s.newest().copyDepths()
}

// HasDepthCopy reports whether KeepDepthCopy has been called.
func (s *Surface) HasDepthCopy() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.depthCopy.Addr != 0
}

// RefreshDepthCopy brings the image that KeepDepthCopy was given up to date, if there is one.
func (b *Buffers) RefreshDepthCopy() {
	s := b.surface
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.depthCopy.Addr != 0 {
		_ = b.copyDepths() // Drawing reports any lack of memory.
	}
}

func (b *Buffers) copyDepths() error {
	config := &b.surface.config
	switch {
	case !config.Stencil || b.surface.depthCopy.Group&pixel.Stencils == 0:
		return b.copyOut(Depth, pixel.Depths)
	case config.packsStencil():
		return b.copyOut(Depth, pixel.Depths|pixel.Stencils)
	}
	if err := b.copyOut(Depth, pixel.Depths); err != nil {
		return err
	}
	return b.copyOut(Stencil, pixel.Stencils)
}

func (b *Buffers) copyOut(which Buffer, group pixel.Group) error {
	from, err := b.image(which)
	if err != nil {
		return err
	}
	return (&pixel.Conversion{Dst: b.surface.depthCopy, Src: from.As(group)}).Run()
}
