package scene

import (
	"image"

	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/shader"
)

// A Picture is an image drawn as fragments, by glDrawPixels, glCopyPixels or glBitmap (GL 2.1, 3.6.4
// and 3.7). What the image does not supply is the same for every fragment.
type Picture struct {
	Image        pixel.Image // must not change while its Block is Shared or, with none, until Finish
	Kind         fragment.PictureKind
	X, Y         float64 // the corner of its first pixel, in window coordinates
	ZoomX, ZoomY float64
	Z            float32
	Varyings     [shader.MaxSlots][4]float32
}

// DrawPicture queues a picture. It does not use the state's vertex shader.
func (s *Scene) DrawPicture(state *State, p *Picture) {
	span := func(origin, zoom float64, n int) (lo, hi int) {
		from, to := origin, origin+float64(zoom*float64(n))
		return geometry.PixelFrom(min(from, to)), geometry.PixelFrom(max(from, to))
	}
	var box image.Rectangle
	box.Min.X, box.Max.X = span(p.X, p.ZoomX, p.Image.Width)
	box.Min.Y, box.Max.Y = span(p.Y, p.ZoomY, p.Image.Height)
	box = box.Intersect(state.Primitives.Scissor).Intersect(s.bounds())
	if box.Empty() {
		return
	}
	s.needPass()
	s.endClears()
	s.refresh(state)
	if p.Image.Block != nil {
		s.hold(p.Image.Block, inFragmentShader)
	}
	u := fragment.PictureUniforms(&s.pass.arena, s.derived.fragmentUniforms, &p.Image, [2]float64{p.X, p.Y}, [2]float64{p.ZoomX, p.ZoomY})
	key := s.keyOf(state)
	key.SetPicture(p.Kind, p.Image.Layout, box, s.derived.raster)
	s.queueRect(&geometry.Rect{Box: box, Z: p.Z, Varyings: &p.Varyings}, 1, &key, u, &state.Values)
}

// A Clear sets the pixels in a rectangle of every layer (GL 2.1, 4.2.3). It leaves alone what its masks leave out.
type Clear struct {
	Rect        image.Rectangle
	Color       [4]float32
	ColorMask   fragment.ColorMasks
	Depth       float32
	DepthMask   bool
	Stencil     uint32
	StencilMask uint32
}

// Clear queues a clear. Each tile does its part when its turn comes, while it is in the cache anyway.
func (s *Scene) Clear(c *Clear) {
	box := c.Rect.Intersect(s.bounds())
	if box.Empty() {
		return
	}
	s.needPass()
	key := fragment.ClearKey(s.format, box, c.ColorMask, c.DepthMask, c.StencilMask != 0)
	stencil := fragment.StencilValues{Ref: c.Stencil, WriteMask: c.StencilMask}
	varyings := [shader.MaxSlots][4]float32{shader.Color0: c.Color}
	values := fragment.Values{Stencil: [2]fragment.StencilValues{stencil, stencil}}
	s.queueRect(&geometry.Rect{Box: box, Z: c.Depth, Varyings: &varyings}, s.target.LayerCount(), &key, fragment.NewUniforms(&s.pass.arena), &values)
	if shadow := s.pass.shadow; shadow != nil && box == s.bounds() && c.ColorMask == fragment.AllColors {
		shadow.covered.Store(true) // what the program's memory holds cannot show
	}
}

// queueRect queues a rectangle in each of the target's first layers.
func (s *Scene) queueRect(r *geometry.Rect, layers int, key *fragment.Key, u *fragment.Uniforms, values *fragment.Values) {
	kernel := s.kernelOf(key)
	r.Layout, r.DrawState, r.Opaque = key.Shader.Layout(false), s.addDrawState(kernel, u, values), kernel.Opaque()
	for layer := range int32(layers) {
		r.Layer = layer
		s.batch.AddRect(&s.pass.arena, r)
		s.submitIfFull()
	}
}
