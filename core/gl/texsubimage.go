package gl

import (
	"cmp"

	"glint/core/pixel"
	"glint/core/texture"
)

// A subImageSpec holds the arguments with which a command changes part of one of a texture's images.
type subImageSpec struct {
	dims         int
	target       Enum
	level        int32
	offset, size extent
}

// TexSubImage1D changes part of a level of the bound one-dimensional texture (GL 2.1, 3.8.2).
func (c *Context) TexSubImage1D(target Enum, level, x, width int32, format, typ Enum, data Pointer) error {
	return c.texSubImage(subImageSpec{1, target, level, extent{x}, extent{width, 1, 1}}, fromClient(format, typ, data))
}

// TexSubImage2D changes part of a two-dimensional image.
func (c *Context) TexSubImage2D(target Enum, level, x, y, width, height int32, format, typ Enum, data Pointer) error {
	return c.texSubImage(subImageSpec{2, target, level, extent{x, y}, extent{width, height, 1}}, fromClient(format, typ, data))
}

// TexSubImage3D changes part of a three-dimensional image.
func (c *Context) TexSubImage3D(target Enum, level, x, y, z, width, height, depth int32, format, typ Enum, data Pointer) error {
	return c.texSubImage(subImageSpec{3, target, level, extent{x, y, z}, extent{width, height, depth}}, fromClient(format, typ, data))
}

// CopyTexSubImage1D is TexSubImage1D from a row of the framebuffer.
func (c *Context) CopyTexSubImage1D(target Enum, level, xOffset, x, y, width int32) error {
	return c.texSubImage(subImageSpec{1, target, level, extent{xOffset}, extent{width, 1, 1}}, fromFramebuffer(x, y))
}

// CopyTexSubImage2D is TexSubImage2D from a rectangle of the framebuffer.
func (c *Context) CopyTexSubImage2D(target Enum, level, xOffset, yOffset, x, y, width, height int32) error {
	return c.texSubImage(subImageSpec{2, target, level, extent{xOffset, yOffset}, extent{width, height, 1}}, fromFramebuffer(x, y))
}

// CopyTexSubImage3D copies a rectangle of the framebuffer into one slice of a three-dimensional image.
func (c *Context) CopyTexSubImage3D(target Enum, level, xOffset, yOffset, zOffset, x, y, width, height int32) error {
	return c.texSubImage(subImageSpec{3, target, level, extent{xOffset, yOffset, zOffset}, extent{width, height, 1}}, fromFramebuffer(x, y))
}

func (c *Context) texSubImage(s subImageSpec, source pixelSource) error {
	slot, err := c.boundSlot(s.dims, s.target, s.level, false)
	if err != nil {
		return err
	}
	return c.replaceTexels(slot, s, source)
}

// replaceTexels checks the rest of a command's arguments, and changes a box of the image in a slot.
func (c *Context) replaceTexels(slot imageSlot, s subImageSpec, source pixelSource) error {
	if err := c.checkSource(&source, c.textureGroups(slot.image().Format)); err != nil {
		return err
	}
	level, err := slot.definedImage()
	if err != nil {
		return err
	}
	group, given, dims := source.group(level.Format.TransferGroup()), s.size, s.dims
	if source.copied {
		dims = min(dims, 2)
	}
	s.size = c.convolvedSize(group, dims, given)
	at, err := s.checkBox(slot, true)
	if err != nil {
		return err
	}
	if err := cmp.Or(c.checkReplacement(level.Format, &source), checkGroups(level.Format, group, source.format)); err != nil {
		return err
	}
	src, err := c.sourceImage(&source, group, dims, given)
	if err != nil {
		return err
	}
	defer src.Release()
	store := func(l *texture.Level) error { return c.storeTexels(l, at, s.size.ints(), &src, dims) }
	if src.Addr == 0 || src.Empty() {
		return nil
	}
	if s.size.ints() == level.Size && !level.Sibling && c.fills(&src, level.Format) {
		return c.defineImage(slot, level.Shape, true, store)
	}
	return c.editImage(slot, store)
}

// definedImage returns the image in a slot, which must have been specified.
func (s imageSlot) definedImage() (*texture.Level, error) {
	if s.image().Format == nil {
		return nil, invalidOperation("level %d of the texture has no image", s.level)
	}
	return s.image(), nil
}

var offsetNames = [...]string{"xoffset", "yoffset", "zoffset"}

// checkInside checks that the box lies in an image, and returns where it starts, counting the border.
func (s *subImageSpec) checkInside(target texture.Target, image *texture.Shape) (at texture.Size, err error) {
	if err := s.size.checkSign(); err != nil {
		return at, err
	}
	for i := range s.dims {
		border := image.Border * boolToInt(i < target.Dims())
		start, end := int64(s.offset[i])+int64(border), int64(image.Size[i])
		if start < 0 || start+int64(s.size[i]) > end {
			return at, invalidValue("%s %d with %s %d leaves the image, which runs from %d to %d",
				offsetNames[i], s.offset[i], extentNames[i], s.size[i], -border, image.Size[i]-border)
		}
		at[i] = int(start)
	}
	return at, nil
}

// checkBox is checkInside for a command that changes the image in a slot. In a compressed level, only a
// box of texels at a slice's origin may end inside a block (EXT_texture_compression_s3tc, errors).
func (s *subImageSpec) checkBox(slot imageSlot, ofTexels bool) (texture.Size, error) {
	l := slot.image()
	at, err := s.checkInside(slot.object.Target, &l.Shape)
	if err != nil || l.Format.Codec == nil || ofTexels && at[0] == 0 && at[1] == 0 {
		return at, err
	}
	for i, n := range s.size[:2] {
		if end := at[i] + int(n); at[i]%pixel.CodecSide != 0 || end%pixel.CodecSide != 0 && end != l.Size[i] {
			return at, invalidOperation("%s %d with %s %d splits a compressed block", offsetNames[i], at[i], extentNames[i], n)
		}
	}
	return at, nil
}

// editImage changes some texels of an image, but not for the draws that are already queued.
func (c *Context) editImage(slot imageSlot, store func(*texture.Level) error) error {
	c.beginChange(slot.object)
	level := slot.image()
	c.scene.AwaitWriter(level.Texels.Block)
	if !c.mayWrite(level, maxDetachSize) {
		if err := level.Detach(); err != nil {
			return err
		}
	}
	return c.endChange(slot, store(level))
}
