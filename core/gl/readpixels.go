package gl

import (
	"cmp"
	"image"

	"glint/core/pixel"
)

// ReadPixels returns a rectangle of the framebuffer (GL 2.1, 4.3.2). It leaves the client's memory as
// it is for pixels outside the framebuffer.
func (c *Context) ReadPixels(x, y, width, height int32, format, typ Enum, data Pointer) error {
	packing, err := c.packing(clientPixels{format, typ, data}, anyGroup)
	if err != nil {
		return err
	}
	size, group := extent{width, height, 1}, packing.Group
	if err := cmp.Or(size.checkSign(), c.checkReadable(format, typ)); err != nil {
		return err
	}
	dst, err := c.packModes().locate(packing, data, 2, c.convolvedSize(group, 2, size))
	if err != nil {
		return err
	}
	src, at, err := c.readForTransfer(group, x, y, size)
	defer src.Release()
	if err != nil || dst.Addr == 0 {
		return err
	}
	size = c.convolvedSize(group, 2, extent{int32(src.Width), int32(src.Height), 1})
	conversion := pixel.Conversion{
		Dst: dst.Part(at.X, at.Y, int(size[0]), int(size[1])), Src: src, Transfer: c.transfer(), Dims: 2, Options: pixel.SumLuminance,
	}
	if c.clampsReadColor() {
		conversion.Options |= pixel.Clamp
	}
	return conversion.Run()
}

// readForTransfer is readVisible, unless a convolution needs the whole rectangle. The caller releases
// the pixels.
func (c *Context) readForTransfer(group pixel.Group, x, y int32, size extent) (src pixel.View, at image.Point, err error) {
	if c.pixels.transfer.Convolves(group, 2) {
		src, err = c.readRegion(group, x, y, size)
	} else if err = size.checkSign(); err == nil {
		src, at, err = c.readVisible(group, x, y, size)
	}
	return src, at, err
}

// clipRect returns the part of a command's rectangle that lies within bounds.
func clipRect(x, y int32, size extent, bounds image.Rectangle) image.Rectangle {
	end := func(start, length int32, limit int) int { return int(min(int64(start)+int64(length), int64(limit))) }
	corner := image.Pt(end(x, size[0], bounds.Max.X), end(y, size[1], bounds.Max.Y))
	return image.Rectangle{Min: image.Pt(int(x), int(y)), Max: corner}.Intersect(bounds)
}

// readRegion returns a rectangle of the framebuffer, with zeros where it lies outside. The caller
// releases it.
func (c *Context) readRegion(group pixel.Group, x, y int32, size extent) (pixel.View, error) {
	if err := size.checkSign(); err != nil {
		return pixel.View{}, err
	}
	part, at, err := c.readVisible(group, x, y, size)
	if err != nil || part.Width == int(size[0]) && part.Height == int(size[1]) {
		return part, err
	}
	defer part.Release()
	layout := part.Layout
	switch {
	case layout.Has(pixel.Alpha):
	case group == pixel.Colors:
		layout = pixel.RGBA32F
	case group == pixel.Integers:
		layout = pixel.Components("RGBA", 32, layout.Fields[pixel.Red].Encoding)
	}
	whole, err := pixel.NewImage(int(size[0]), int(size[1]), 1, layout)
	if err != nil {
		return pixel.View{}, err
	}
	conversion := pixel.Conversion{Dst: whole.Sub(at.X, at.Y, 0, part.Width, part.Height, 1).As(group), Src: part}
	return whole.As(group), conversion.Run() // This conversion allocates nothing, so it cannot fail.
}
