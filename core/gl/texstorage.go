package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/texture"
)

// TexStorage1D defines all levels of the bound one-dimensional texture, and fixes their shapes (ARB_texture_storage).
func (c *Context) TexStorage1D(target Enum, levels int32, internal Enum, width int32) error {
	return c.texStorage(imageSpec{dims: 1, target: target, internal: internal, size: extent{width, 1, 1}}, levels)
}

// TexStorage2D does so for a two-dimensional, rectangle or cube map texture, or a 1D array.
func (c *Context) TexStorage2D(target Enum, levels int32, internal Enum, width, height int32) error {
	return c.texStorage(imageSpec{dims: 2, target: target, internal: internal, size: extent{width, height, 1}}, levels)
}

// TexStorage3D does so for a three-dimensional texture or a 2D array.
func (c *Context) TexStorage3D(target Enum, levels int32, internal Enum, width, height, depth int32) error {
	return c.texStorage(imageSpec{dims: 3, target: target, internal: internal, size: extent{width, height, depth}}, levels)
}

func (c *Context) texStorage(s imageSpec, levels int32) error {
	// The command takes a whole cube map and refuses its faces, unlike those that define one image.
	if t := imageTargets.Lookup(c.profile, s.target); t != nil && t.target == texture.TargetCube && !t.proxy {
		return badEnum("target", s.target)
	}
	if s.target == enum.TEXTURE_CUBE_MAP {
		s.target = enum.TEXTURE_CUBE_MAP_POSITIVE_X
	}
	slot, err := c.boundSlot(s.dims, s.target, 0, true)
	if err != nil {
		return err
	}
	return c.specifyStorage(slot, s, levels)
}

// checkStorage checks what an immutable texture needs beyond a valid first image. The format may be nil.
func checkStorage(slot imageSlot, s *imageSpec, format *pixel.Format, levels int32) error {
	o := slot.object
	most := o.Target.LevelCount(s.size.ints())
	if o.Target == texture.TargetRectangle {
		most = 1
	}
	switch {
	case format == nil || !format.Sized:
		return invalidEnum("internalformat is %v, which is not a sized format", s.internal)
	case min(levels, s.size[0], s.size[1], s.size[2]) < 1:
		return invalidValue("levels and each size must be at least 1")
	case int(levels) > most:
		return invalidOperation("levels is %d; such a texture has at most %d", levels, most)
	case o.Name == 0 && !slot.proxy:
		return invalidOperation("texture 0 cannot be made immutable")
	}
	return nil
}

// specifyStorage checks the rest of a command's arguments, and defines all images of a texture, given the
// slot of its first.
func (c *Context) specifyStorage(slot imageSlot, s imageSpec, levels int32) error {
	o, format := slot.object, c.internalFormat(s.internal)
	if err := checkStorage(slot, &s, format, levels); err != nil {
		return err
	}
	shape, err := c.checkImage(slot, &s, format)
	if err != nil {
		return err
	}
	if shape == refusedShape {
		levels = 1
	}
	c.beginChange(o)
	return o.SetStorage(shape, int(levels), slot.proxy)
}
