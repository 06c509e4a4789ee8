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
	size, group := extent{width, height, 1}, packing.Group
	conversion := pixel.Conversion{Transfer: c.transfer(), Dims: 2, Options: pixel.SumLuminance}
	if c.clampsReadColor() {
		conversion.Options |= pixel.Clamp
	}
	if conversion.Dst, err = c.packModes().locate(packing, data, 2, c.convolvedSize(group, 2, size)); err != nil {
		return err
	}
	wanted := conversion.Dst.Addr != 0
	if conversion.Transfer.Convolves(group, 2) {
		conversion.Src, err = c.readRegion(group, x, y, size)
	} else {
		var at image.Point
		conversion.Src, at, err = c.readVisible(group, x, y, size)
		conversion.Dst = conversion.Dst.Part(at.X, at.Y, conversion.Src.Width, conversion.Src.Height)
	}
	defer conversion.Src.Release()
	if err != nil || !wanted {
		return err
	}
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
	if err := size.checkSign(); err != nil {
		return pixel.View{}, err
	}
	part, at, err := c.readVisible(group, x, y, size)
	if err != nil || part.Width == int(size[0]) && part.Height == int(size[1]) {
		return part, err
	}
	defer part.Release()
	layout := part.Layout
	if group == pixel.Colors && !layout.Has(pixel.Alpha) {
		layout = pixel.RGBA32F
	}
	whole, err := pixel.NewImage(int(size[0]), int(size[1]), 1, layout)
	if err != nil {
		return pixel.View{}, err
	}
	conversion := pixel.Conversion{Dst: whole.Sub(at.X, at.Y, 0, part.Width, part.Height, 1).As(group), Src: part}
	return whole.As(group), conversion.Run() // which needs no memory, and so cannot fail
}
