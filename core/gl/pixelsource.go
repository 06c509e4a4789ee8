package gl

import "glint/core/pixel"

// A pixelSource is where a command takes an image from: the client, or the framebuffer.
type pixelSource struct {
	clientPixels
	packing *pixel.Packing // once checked

	copied bool
	x, y   int32
}

func fromClient(format, typ Enum, data Pointer) pixelSource {
	return pixelSource{clientPixels: clientPixels{format, typ, data}}
}

func fromFramebuffer(x, y int32) pixelSource { return pixelSource{copied: true, x: x, y: y} }

// checkSource checks a client's format and type.
func (c *Context) checkSource(s *pixelSource, accepted pixel.Group) (err error) {
	if !s.copied {
		s.packing, err = c.packing(s.clientPixels, accepted)
	}
	return err
}

// group returns the kind of pixels that a checked source gives to what holds a group.
func (s *pixelSource) group(wanted pixel.Group) pixel.Group {
	if s.copied {
		return wanted
	}
	return s.packing.Group
}

// sourceImage returns a checked source's image, which the caller releases. It has no address if the client's
// pointer is null.
func (c *Context) sourceImage(s *pixelSource, wanted pixel.Group, dims int, size extent) (pixel.View, error) {
	if s.copied {
		return c.readRegion(wanted, s.x, s.y, size)
	}
	return c.pixels.unpack.locate(s.packing, s.data, dims, size)
}

// packImage packs an image that a query returns. No transfer operations apply (GL 2.1, 6.1.4).
func (c *Context) packImage(src pixel.View, packing *pixel.Packing, data Pointer, dims int, options pixel.Options) error {
	dst, err := c.packModes().locate(packing, data, dims, extent{int32(src.Width), int32(src.Height), int32(src.Depth)})
	if err != nil || dst.Addr == 0 {
		return err
	}
	conversion := pixel.Conversion{Dst: dst, Src: src, Options: options | pixel.Unreplicated}
	return conversion.Run()
}
