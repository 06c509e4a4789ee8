package gl

import (
	"glint/core/pixel"
	"glint/core/texture"
)

// TexImage1D defines one level of the bound one-dimensional texture (GL 2.1, 3.8.1).
func (c *Context) TexImage1D(target Enum, level, internal, width, border int32, format, typ Enum, data Pointer) error {
	return c.texImage(imageSpec{1, target, level, Enum(internal), extent{width, 1, 1}, border}, clientPixels{format, typ, data})
}

// TexImage2D defines one level of a two-dimensional or rectangle texture, or of a cube map's face.
func (c *Context) TexImage2D(target Enum, level, internal, width, height, border int32, format, typ Enum, data Pointer) error {
	return c.texImage(imageSpec{2, target, level, Enum(internal), extent{width, height, 1}, border}, clientPixels{format, typ, data})
}

func (c *Context) texImage(s imageSpec, p clientPixels) error {
	site, err := c.imageSite(s.dims, s.target, s.level, true)
	if err != nil {
		return err
	}
	packing, err := c.texturePacking(p)
	if err != nil {
		return err
	}
	shape, err := c.checkImage(site, &s)
	if err != nil {
		return err
	}
	if err := checkGroups(pixel.LookupFormat(s.internal), packing, p.format); err != nil {
		return err
	}
	if site.proxy {
		site.object.SetLevel(0, site.level, texture.Level{Shape: shape})
		return nil
	}
	src, err := c.pixels.unpack.locate(packing, p.data, s.dims, s.size)
	if err != nil {
		return err
	}
	return c.defineImage(site, shape, &src)
}

// defineImage gives a site a new image, of zeros if the source has no address. Storage that queued draws
// still read is left to them, so that nothing waits.
func (c *Context) defineImage(site imageSite, shape texture.Shape, src *pixel.View) error {
	group := shape.Format.Group()
	overwritten := src.Addr != 0 && (group == pixel.Colors || src.Group&group == group)
	c.beginChange(site.object)
	level := *site.image()
	reused := overwritten && level.Shape == shape && !level.Busy()
	if !reused {
		var err error
		if level, err = texture.NewLevel(shape, overwritten); err != nil {
			return err
		}
	}
	if src.Addr != 0 {
		conversion := pixel.Conversion{Dst: level.Texels.As(group), Src: *src}
		if err := conversion.Run(); err != nil {
			return err
		}
	}
	if !reused {
		site.object.SetLevel(site.face, site.level, level)
	}
	return nil
}
