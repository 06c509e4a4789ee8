package gl

import "glint/core/pixel"

// CopyTexImage1D defines one level of the bound one-dimensional texture from a row of the framebuffer
// (GL 2.1, 3.8.2).
func (c *Context) CopyTexImage1D(target Enum, level int32, internal Enum, x, y, width, border int32) error {
	return c.copyTexImage(imageSpec{1, target, level, internal, extent{width, 1, 1}, border}, x, y)
}

func (c *Context) copyTexImage(s imageSpec, x, y int32) error {
	site, err := c.imageSite(s.dims, s.target, s.level, false)
	if err != nil {
		return err
	}
	if f := pixel.LookupFormat(s.internal); f != nil && f.IsCount() {
		return invalidValue("internalformat is %d; a copy needs a symbolic constant", s.internal)
	}
	shape, err := c.checkImage(site, &s)
	if err != nil {
		return err
	}
	src, err := c.readRegion(shape.Format.Group(), x, y, s.size)
	if err != nil {
		return err
	}
	defer src.Release()
	return c.defineImage(site, shape, &src)
}
