package gl

import (
	"image"
	"math"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/object"
	"glint/core/pixel"
)

// A blitAxis holds the bounds of a blit's two rectangles along x or y.
type blitAxis struct{ src0, src1, dst0, dst1 float64 }

// zoom returns the width of a source pixel in the destination, which is negative if it is mirrored.
func (a blitAxis) zoom() float64 { return (a.dst1 - a.dst0) / (a.src1 - a.src0) }

// toDestination returns where in the destination a source coordinate lies.
func (a blitAxis) toDestination(x float64) float64 { return a.dst0 + float64((x-a.src0)*a.zoom()) }

func (a blitAxis) empty() bool  { return a.src0 == a.src1 || a.dst0 == a.dst1 }
func (a blitAxis) scales() bool { return math.Abs(a.src1-a.src0) != math.Abs(a.dst1-a.dst0) }

// span returns the destination pixels whose centres come from a source of some size.
func (a blitAxis) span(size int) (lo, hi int) {
	pixelAt := func(x float64) int {
		x = a.toDestination(max(0, min(x, float64(size))))
		return int(math.Ceil(max(0, min(x, geometry.MaxSize)) - 0.5))
	}
	from, to := pixelAt(a.src0), pixelAt(a.src1)
	return min(from, to), max(from, to)
}

// source returns the first source pixel of those that go to some destination pixels, unscaled.
func (a blitAxis) source(lo, hi int) int {
	at := func(x int) float64 { return a.src0 + float64((float64(x)-a.dst0)*a.zoom()) }
	return int(min(at(lo), at(hi)))
}

// A blit is the geometry of one call of glBlitFramebuffer.
type blit struct {
	x, y   blitAxis
	linear bool
}

// A blitPair is one image to copy from and one to copy to.
type blitPair struct {
	dst, src pixel.Image
	group    pixel.Group
}

// BlitFramebuffer copies a rectangle from the read framebuffer to the draw framebuffer, under the
// scissor test alone (ARB_framebuffer_object, 4.3.3).
func (c *Context) BlitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1 int32, mask uint32, filter Enum) error {
	b := blit{
		x: blitAxis{float64(srcX0), float64(srcX1), float64(dstX0), float64(dstX1)},
		y: blitAxis{float64(srcY0), float64(srcY1), float64(dstY0), float64(dstY1)},
	}
	scales := b.x.scales() || b.y.scales()
	if err := checkBlit(mask, filter); err != nil {
		return err
	}
	var room [object.MaxDrawBuffers + 2]blitPair
	pairs, err := c.blitPairs(room[:0], mask)
	if err == nil && c.profile.Has(api.ESFramebuffers) {
		err = c.checkESBlit(b, pairs)
	}
	switch {
	case err != nil:
		return err
	case scales && c.fb.read.Samples()+c.fb.draw.Samples() != 0:
		return invalidOperation("a blit from or to a multisample framebuffer cannot scale")
	case filter == enum.LINEAR && len(pairs) > 0 && pairs[0].src.Layout.IsInteger():
		return invalidOperation("integers cannot be filtered")
	case b.x.empty() || b.y.empty() || c.queries.discards:
		return nil
	}
	b.linear = scales && filter == enum.LINEAR
	for _, pair := range pairs {
		if err := c.blitImage(b, pair); err != nil {
			return err
		}
	}
	return nil
}

func checkBlit(mask uint32, filter Enum) error {
	const ancillary = enum.DEPTH_BUFFER_BIT | enum.STENCIL_BUFFER_BIT
	if mask&^(enum.COLOR_BUFFER_BIT|ancillary) != 0 {
		return invalidValue("mask is %#x, which has bits that name no buffer", mask)
	}
	if filter == enum.LINEAR && mask&ancillary != 0 {
		return invalidOperation("depths and stencil indices cannot be filtered")
	}
	return checkEnum("filter", filter, enum.NEAREST, enum.LINEAR)
}

// blitPairs appends the buffers that a mask names and both framebuffers have.
func (c *Context) blitPairs(pairs []blitPair, mask uint32) ([]blitPair, error) {
	_, err := c.prepareFramebuffer(c.fb.read)
	if err != nil {
		return nil, err
	}
	t, err := c.drawImages()
	add := func(bit uint32, group pixel.Group, dst *pixel.Image, buffer Enum) {
		if mask&bit == 0 || dst.Addr == 0 || err != nil {
			return
		}
		p := blitPair{dst: *dst, group: group}
		if p.src, err = c.fb.read.Image(buffer); p.src.Addr == 0 {
			return
		}
		p.src.Layout = c.colorSpace(p.src.Layout)
		if group != pixel.Colors && !sameAncillaries(p.dst.Layout, p.src.Layout) {
			err = invalidOperation("the depth and stencil formats of the two framebuffers differ")
		}
		if group == pixel.Colors && p.dst.Layout.Kind() != p.src.Layout.Kind() {
			err = invalidOperation("a blit does not convert between signed integers, unsigned integers and other colours")
		}
		if last := len(pairs) - 1; group == pixel.Stencils && last >= 0 && pairs[last] == (blitPair{p.dst, p.src, pixel.Depths}) {
			pairs[last].group |= group
		} else {
			pairs = append(pairs, p)
		}
	}
	for i := range t.Color {
		add(enum.COLOR_BUFFER_BIT, pixel.Colors, &t.Color[i], c.readBuffer())
	}
	add(enum.DEPTH_BUFFER_BIT, pixel.Depths, &t.Depth, enum.DEPTH)
	add(enum.STENCIL_BUFFER_BIT, pixel.Stencils, &t.Stencil, enum.STENCIL)
	return pairs, err
}

// sameAncillaries reports whether two buffers agree on depth, if both have it. All stencil indices are alike.
func sameAncillaries(a, b pixel.Layout) bool {
	x, y := a.Fields[pixel.Depth], b.Fields[pixel.Depth]
	return x.Bits == 0 || y.Bits == 0 || x.Bits == y.Bits && x.Encoding == y.Encoding
}

// blitImage copies one buffer. The pixel pipeline does that fastest, but it neither scales, mirrors
// rows nor knows colour spaces: such a blit is drawn.
func (c *Context) blitImage(b blit, p blitPair) (err error) {
	var box image.Rectangle
	box.Min.X, box.Max.X = b.x.span(p.src.Width)
	box.Min.Y, box.Max.Y = b.y.span(p.src.Height)
	if box = box.Intersect(c.state.Scissor.Rect()).Intersect(p.dst.Bounds()); box.Empty() {
		return nil
	}
	c.scene.BeforeRead(p.src.Block, p.src.Bounds())
	resolves := p.group == pixel.Colors && p.src.Depth > p.dst.Depth
	if b.x.zoom() == 1 && !b.y.scales() && (resolves || p.dst.Layout.IsSRGB() == p.src.Layout.IsSRGB()) {
		c.scene.BeforeWrite(p.dst.Block)
		return b.copy(p, box, resolves)
	}
	if resolves {
		if p.src, err = resolved(p.src); err != nil {
			return err
		}
		defer p.src.Release()
	}
	for sample := range p.dst.Depth {
		c.drawBlit(b, blitPair{sampleOf(p.dst, sample), sampleOf(p.src, sample%p.src.Depth), p.group}, box)
	}
	return nil
}

// copy fills a box of the destination with as many pixels of the source.
func (b blit) copy(p blitPair, box image.Rectangle, resolves bool) error {
	from := image.Pt(b.x.source(box.Min.X, box.Max.X), b.y.source(box.Min.Y, box.Max.Y))
	dst, src := subRect(p.dst, box), subRect(p.src, box.Sub(box.Min).Add(from))
	if b.y.zoom() < 0 {
		src = src.Flipped()
	}
	if resolves {
		pixel.Resolve(&dst, &src)
		return nil
	}
	if src.Depth < dst.Depth {
		src = asSamples(src)
	}
	held := p.group
	if held != pixel.Colors && dst.Layout.Has(pixel.Depth) && dst.Layout.Has(pixel.Stencil) {
		held = pixel.Depths | pixel.Stencils
	}
	return (&pixel.Conversion{Dst: dst.As(held), Src: src.As(p.group)}).Run()
}
