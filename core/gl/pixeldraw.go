package gl

import (
	"image"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/pixel"
	"glint/core/scene"
)

// PixelZoom sets the size of a drawn or copied pixel (GL 2.1, 3.6.4).
func (c *Context) PixelZoom(x, y float32) error {
	c.pixels.zoom = [2]float32{x, y}
	return nil
}

// DrawPixels draws an image at the raster position (GL 2.1, 3.6.4 and 4.3.1).
func (c *Context) DrawPixels(width, height int32, format, typ Enum, data Pointer) error {
	if p, err := pixel.LookupPacking(c.profile, format, enum.INT); err == nil && p.Group == pixel.Integers {
		return invalidOperation("format is %v; integers cannot be drawn", format) // GL 3.3, 3.7.5
	}
	packing, err := c.packing(clientPixels{format, typ, data}, anyGroup)
	if err != nil {
		return err
	}
	src, err := c.pixels.unpack.locate(packing, data, 2, extent{width, height, 1})
	if err != nil {
		return err
	}
	return c.drawPixels(&src, image.Point{}, enum.DRAW_PIXEL_TOKEN)
}

// copiedGroups gives the group for each type of glCopyPixels.
var copiedGroups = map[Enum]pixel.Group{
	enum.COLOR: pixel.Colors, enum.DEPTH: pixel.Depths, enum.STENCIL: pixel.Stencils, enum.DEPTH_STENCIL: pixel.Depths | pixel.Stencils,
}

// CopyPixels draws a rectangle of the framebuffer at the raster position (GL 2.1, 4.3.3).
func (c *Context) CopyPixels(x, y, width, height int32, typ Enum) error {
	group, size := copiedGroups[typ], extent{width, height, 1}
	if group == 0 {
		return badEnum("type", typ)
	}
	src, at, err := c.readForTransfer(group, x, y, size)
	if err != nil {
		return err
	}
	defer src.Release()
	return c.drawPixels(&src, at, enum.COPY_PIXEL_TOKEN)
}

// drawPixels draws an image that is part of a command's rectangle, and starts at the offset skipped in it.
func (c *Context) drawPixels(src *pixel.View, skipped image.Point, token Enum) error {
	if err := c.checkPixelBuffers(src.Group); err != nil {
		return err
	}
	if !c.rasterPos.Valid || c.feedPixels(token) || src.Addr == 0 {
		return nil
	}
	p := scene.Picture{ZoomX: float64(c.pixels.zoom[0]), ZoomY: float64(c.pixels.zoom[1])}
	p.X = float64(c.rasterPos.Window[0]) + float64(p.ZoomX*float64(skipped.X))
	p.Y = float64(c.rasterPos.Window[1]) + float64(p.ZoomY*float64(skipped.Y))
	conversion := pixel.Conversion{Src: *src, Transfer: c.transfer(), Dims: 2}
	if c.clampsFragmentColor() {
		conversion.Options = pixel.Clamp
	}
	kind, layout, group := c.pictureFormat(src)
	size := c.convolvedSize(src.Group, 2, extent{int32(src.Width), int32(src.Height), 1})
	pixels, err := pixel.NewDirtyImage(int(size[0]), int(size[1]), 1, layout)
	if err != nil {
		return err
	}
	defer pixels.Release()
	conversion.Dst, p.Image, p.Kind = pixels.As(group), pixels, kind
	if err := conversion.Run(); err != nil || pixels.Empty() || conversion.Transfer.Discards(src.Group) {
		return err
	}
	return c.drawPicture(&p)
}

// checkPixelBuffers checks that the framebuffer can be drawn to, and has the buffers that a group is
// written straight to.
func (c *Context) checkPixelBuffers(group pixel.Group) error {
	if err := c.validateTarget(); err != nil || group&pixel.Stencils == 0 {
		return err
	}
	if f := c.drawFormat(); f.Stencil == 0 || group&pixel.Depths != 0 && f.Depth == 0 {
		return invalidOperation("the framebuffer lacks a buffer for these pixels")
	}
	return nil
}

var stencilBytes = pixel.Components("S", 8, pixel.Uint)

// pictureFormat returns the form in which pixels wait to be drawn: the smallest that loses nothing.
func (c *Context) pictureFormat(src *pixel.View) (fragment.PictureKind, pixel.Layout, pixel.Group) {
	depths := pixel.Depth32FStencil8
	if src.Group&pixel.Depths != 0 {
		// A float has too few bits for the longer fixed-point depths. In these layouts they reach the buffer as they are.
		switch field := c.fb.draw.BufferFormat(enum.DEPTH).Layout.Fields[pixel.Depth]; {
		case field.Bits == 24:
			depths = pixel.Depth24Stencil8
		case field.Bits == 32:
			depths.Fields[pixel.Depth] = field
		}
	}
	switch {
	case src.Group == pixel.Depths:
		return fragment.DepthPicture, depths, src.Group
	case src.Group == pixel.Stencils, src.Group == pixel.Depths|pixel.Stencils && !c.state.Depth.Write:
		return fragment.StencilPicture, stencilBytes, pixel.Stencils
	case src.Group == pixel.Depths|pixel.Stencils:
		return fragment.DepthStencilPicture, depths, src.Group
	case src.Group == pixel.Colors && src.Layout.IsBytes() && !c.transfer().Changes(pixel.Colors):
		return fragment.ColorPicture, pixel.RGBA8, pixel.Colors
	}
	return fragment.ColorPicture, pixel.RGBA32F, pixel.Colors
}

func init() {
	addVariables([]stateVariable{
		{enum.ZOOM_X, func(c *Context, out Output) { out.Floats(c.pixels.zoom[0]) }},
		{enum.ZOOM_Y, func(c *Context, out Output) { out.Floats(c.pixels.zoom[1]) }},
	})
	addPlainAttribs(&serverAttribs, enum.PIXEL_MODE_BIT, 0, func(c *Context) *[2]float32 { return &c.pixels.zoom })
}
