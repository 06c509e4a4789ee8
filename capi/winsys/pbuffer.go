package winsys

import (
	"image"

	"glint/core/pixel"
	"glint/core/surface"
)

// A pbuffer is a drawable that nobody sees.
type pbuffer struct {
	PlainDrawable
	size image.Point
	// A double-buffered surface leaves its front buffer with the drawable until the program uses it.
	keepsFront bool
	front      pixel.Image
}

// NewPbuffer returns an off-screen surface. A size above the limit is reduced to it if largest is set,
// and otherwise gives nil.
func NewPbuffer(config surface.Config, size image.Point, largest bool) *surface.Surface {
	allowed := image.Pt(min(size.X, surface.MaxSize), min(size.Y, surface.MaxSize))
	if allowed != size && !largest {
		return nil
	}
	config.Offscreen = true
	return surface.New(config, &pbuffer{size: allowed, keepsFront: config.DoubleBuffered})
}

func (p *pbuffer) Show(m *pixel.Image) {
	if p.keepsFront && p.front.Addr == 0 {
		p.front, _ = p.NewImage(p.size, m.Layout) // With no memory, it is empty and the frame is lost.
	}
	pixel.CopyRows(&p.front, m)
}

func (p *pbuffer) Fetch(m *pixel.Image) { pixel.CopyRows(m, &p.front) }
func (p *pbuffer) Size() image.Point    { return p.size }
func (p *pbuffer) Close()               { p.front.Release() }
