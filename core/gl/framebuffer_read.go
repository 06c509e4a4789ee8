package gl

import (
	"image"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/surface"
)

// groupBuffers returns the buffer that a group is read from, and that of the stencil indices if the group
// has them besides depths.
func (c *Context) groupBuffers(group pixel.Group) (buffer, stencil pixel.Image, err error) {
	f := c.fb.read
	switch group {
	case pixel.ColorIndices:
		err = invalidOperation("the framebuffer holds colours, not colour indices")
	case pixel.Colors, pixel.Integers:
		buffer, err = c.requireImage(f, c.readBuffer(), "colour")
		buffer.Layout = buffer.Layout.Linear().Unreplicated() // luminance is red (ARB_framebuffer_object, 4.3.2)
		if err == nil && group != pixel.Colors.In(&buffer.Layout) {
			err = invalidOperation("integer pixels come from an integer colour buffer, and no others do")
		}
	case pixel.Stencils:
		buffer, err = c.requireImage(f, enum.STENCIL, "stencil")
	default:
		buffer, err = c.requireImage(f, enum.DEPTH, "depth")
		if err == nil && group != pixel.Depths {
			stencil, err = c.requireImage(f, enum.STENCIL, "stencil")
		}
	}
	if err == nil && f != &c.fb.window.read && f.Samples() != 0 {
		err = invalidOperation("only glBlitFramebuffer reads a multisample framebuffer object")
	}
	return buffer, stencil, err
}

// readVisible returns the part of a rectangle that lies inside the framebuffer, and where in the
// rectangle that part starts. It waits only for the drawing of that part, which the caller releases.
// Of a pixel's samples it gives the mean colour, or the first depth and stencil index.
func (c *Context) readVisible(group pixel.Group, x, y int32, size extent) (pixel.View, image.Point, error) {
	buffer, stencil, err := c.groupBuffers(group)
	if err != nil {
		return pixel.View{}, image.Point{}, err
	}
	separate := stencil.Addr != 0 && stencil.Addr != buffer.Addr
	r := clipRect(x, y, size, buffer.Bounds())
	if separate {
		r = r.Intersect(stencil.Bounds())
	}
	part := subRect(buffer, r)
	if r.Empty() {
		return firstSample(part).As(group), image.Point{}, nil
	}
	c.scene.BeforeRead(buffer.Block, r)
	if separate {
		c.scene.BeforeRead(stencil.Block, r)
	}
	switch {
	case separate:
		part, err = interleave(part, subRect(stencil, r))
	case group == pixel.Colors && part.Depth > 1:
		part, err = resolved(part)
	case buffer.Block != nil: // which may be that of a texture that the caller is about to change
		part.Block = buffer.Block
		part.Block.Retain()
	}
	return firstSample(part).As(group), r.Min.Sub(image.Pt(int(x), int(y))), err
}

// subRect returns a view of all samples in a rectangle. It does not own the storage.
func subRect(m pixel.Image, r image.Rectangle) pixel.Image {
	m.Block = nil
	return m.Sub(r.Min.X, r.Min.Y, 0, r.Dx(), r.Dy(), m.Depth)
}

// resolved returns a new image with the mean of each pixel's samples.
func resolved(m pixel.Image) (pixel.Image, error) {
	mean, err := pixel.NewDirtyImage(m.Width, m.Height, 1, m.Layout)
	if err == nil {
		pixel.Resolve(&mean, &m)
	}
	return mean, err
}

// interleave returns a new image with the depths of one and the stencil indices of another.
func interleave(depths, stencil pixel.Image) (pixel.Image, error) {
	layout := pixel.Layout{Size: 8}
	layout.Fields[pixel.Depth] = depths.Layout.Fields[pixel.Depth]
	layout.Fields[pixel.Stencil] = pixel.Field{Offset: 32, Bits: surface.StencilBits, Encoding: pixel.Uint}
	both, err := pixel.NewDirtyImage(depths.Width, depths.Height, 1, layout)
	for _, src := range [...]pixel.View{depths.As(pixel.Depths), stencil.As(pixel.Stencils)} {
		if err == nil {
			err = (&pixel.Conversion{Dst: both.As(pixel.Depths | pixel.Stencils), Src: src}).Run()
		}
	}
	return both, err
}
