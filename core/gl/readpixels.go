package gl

import (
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
	size := extent{width, height, 1}
	dst, err := c.pixels.pack.locate(packing, data, 2, size)
	if err != nil {
		return err
	}
	src, at, err := c.readVisible(packing.Group, x, y, size)
	if err != nil || dst.Addr == 0 {
		return err
	}
	dst.Image = dst.Sub(at.X, at.Y, 0, src.Width, src.Height, 1)
	conversion := pixel.Conversion{Dst: dst, Src: src, Options: pixel.Clamp | pixel.SumLuminance}
	return conversion.Run()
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
	part, at, err := c.readVisible(group, x, y, size)
	if err != nil || part.Width == int(size[0]) && part.Height == int(size[1]) {
		return part, err
	}
	layout := part.Layout
	if group == pixel.Colors && !layout.Has(pixel.Alpha) {
		layout = pixel.RGBA32F
	}
	whole, err := pixel.NewImage(int(size[0]), int(size[1]), 1, layout)
	if err != nil {
		return pixel.View{}, err
	}
	conversion := pixel.Conversion{Dst: whole.Sub(at.X, at.Y, 0, part.Width, part.Height, 1).As(group), Src: part}
	return whole.As(group), conversion.Run()
}
