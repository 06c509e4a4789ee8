package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/texture"
)

// compressedData are the last two arguments of a command that takes a compressed image.
type compressedData struct {
	size int32
	data Pointer
}

// CompressedTexImage1D always fails, because no compressed format has one dimension (GL 2.1, 3.8.3).
func (c *Context) CompressedTexImage1D(target Enum, level int32, internal Enum, width, border, size int32, data Pointer) error {
	return c.compressedTexImage(imageSpec{1, target, level, internal, extent{width, 1, 1}, border}, compressedData{size, data})
}

// CompressedTexImage2D defines one level of a two-dimensional texture or a cube map's face from blocks.
func (c *Context) CompressedTexImage2D(target Enum, level int32, internal Enum, width, height, border, size int32, data Pointer) error {
	return c.compressedTexImage(imageSpec{2, target, level, internal, extent{width, height, 1}, border}, compressedData{size, data})
}

// CompressedTexImage3D defines one level of a 2D array or a 3D texture from the blocks of each slice in turn.
func (c *Context) CompressedTexImage3D(target Enum, level int32, internal Enum, width, height, depth, border, size int32, data Pointer) error {
	return c.compressedTexImage(imageSpec{3, target, level, internal, extent{width, height, depth}, border}, compressedData{size, data})
}

// CompressedTexSubImage1D fails as CompressedTexImage1D does.
func (c *Context) CompressedTexSubImage1D(target Enum, level, x, width int32, format Enum, size int32, data Pointer) error {
	return c.compressedTexSubImage(subImageSpec{1, target, level, extent{x}, extent{width, 1, 1}}, format, compressedData{size, data})
}

// CompressedTexSubImage2D replaces blocks of a compressed image.
func (c *Context) CompressedTexSubImage2D(target Enum, level, x, y, width, height int32, format Enum, size int32, data Pointer) error {
	return c.compressedTexSubImage(subImageSpec{2, target, level, extent{x, y}, extent{width, height, 1}}, format, compressedData{size, data})
}

// CompressedTexSubImage3D replaces blocks of some slices.
func (c *Context) CompressedTexSubImage3D(target Enum, level, x, y, z, width, height, depth int32, format Enum, size int32, data Pointer) error {
	return c.compressedTexSubImage(subImageSpec{3, target, level, extent{x, y, z}, extent{width, height, depth}}, format, compressedData{size, data})
}

// compressedFormat returns the specific compressed format that has a name, if a slot can have it.
func (c *Context) compressedFormat(slot imageSlot, name Enum) (*pixel.Format, error) {
	format := c.internalFormat(name)
	if format == nil || format.Codec == nil {
		return nil, invalidEnum("%v is not a specific compressed format", name)
	}
	target, rgtc := slot.object.Target, format.Base == enum.RED || format.Base == enum.RG
	if rgtc && (target == texture.Target3D || target == texture.TargetRectangle) && c.profile.Has(api.RGTCTargetIsAnOperation) {
		return nil, invalidOperation("a %v texture cannot have the format %v", textureTargets[target].name, name) // GL 3.3, 3.8.5
	}
	return format, c.checkCompressible(target, format)
}

func (c *Context) checkCompressible(target texture.Target, format *pixel.Format) error {
	switch {
	case format.Codec == nil, target == texture.Target2D, target == texture.TargetCube, target == texture.Target2DArray,
		target == texture.Target3D && format.Codec.Volumes:
		return nil
	case format.Codec.ETC && target == texture.Target3D, c.profile.Has(api.FormatCombinations): // ES 3.0, 3.8.6
		return invalidOperation("a %v texture cannot have the format %v", textureTargets[target].name, format.Name)
	}
	return invalidEnum("a %v texture cannot have the format %v", textureTargets[target].name, format.Name)
}

func (c *Context) compressedTexImage(s imageSpec, data compressedData) error {
	slot, err := c.boundSlot(s.dims, s.target, s.level, true)
	if err != nil {
		return err
	}
	return c.specifyCompressedImage(slot, s, data)
}

// specifyCompressedImage checks the rest of a command's arguments, and gives a slot an image made from blocks.
func (c *Context) specifyCompressedImage(slot imageSlot, s imageSpec, data compressedData) error {
	format, err := c.compressedFormat(slot, s.internal)
	if err != nil {
		return err
	}
	if s.border != 0 && c.profile.Has(api.TextureBorders) { // Elsewhere checkImage refuses any border.
		return invalidOperation("border is %d; a compressed image has none", s.border)
	}
	shape, err := c.checkImage(slot, &s, format)
	if err != nil {
		return err
	}
	if slot.proxy {
		slot.object.SetLevel(0, slot.level, texture.Level{Shape: shape})
		return nil
	}
	src, err := c.locateBlocks(format, shape.Size, data)
	if err != nil {
		return err
	}
	return c.defineImage(slot, shape, src.Addr != 0, func(l *texture.Level) error { return storeBlocks(l, texture.Size{}, shape.Size, &src) })
}

func (c *Context) compressedTexSubImage(s subImageSpec, name Enum, data compressedData) error {
	slot, err := c.boundSlot(s.dims, s.target, s.level, false)
	if err != nil {
		return err
	}
	return c.replaceBlocks(slot, s, name, data)
}

// replaceBlocks checks the rest of a command's arguments, and changes a box of the compressed image in a slot.
func (c *Context) replaceBlocks(slot imageSlot, s subImageSpec, name Enum, data compressedData) error {
	format, err := c.compressedFormat(slot, name)
	if err != nil {
		return err
	}
	if name == enum.ETC1_RGB8_OES {
		return invalidOperation("an image in the format %v can only be replaced whole", name)
	}
	if slot.image().Format != format {
		return invalidOperation("level %d of the texture has no image in the format %v", s.level, name)
	}
	at, err := s.checkBox(slot, false)
	if err != nil {
		return err
	}
	src, err := c.locateBlocks(format, s.size.ints(), data)
	if err != nil {
		return err
	}
	return c.editImage(slot, func(l *texture.Level) error { return storeBlocks(l, at, s.size.ints(), &src) })
}

// locateBlocks finds a compressed image outside the GL. It has no address if the pointer is null.
func (c *Context) locateBlocks(format *pixel.Format, size texture.Size, d compressedData) (blocks pixel.Image, err error) {
	blocks = format.Codec.Blocks(0, size[0], size[1], size[2])
	if int(d.size) != blocks.Bytes() {
		return blocks, invalidValue("imageSize is %d; such an image takes %d bytes", d.size, blocks.Bytes())
	}
	blocks.Addr, err = c.pixels.unpack.resolve(d.data, blocks.Bytes(), 1)
	return blocks, err
}

func storeBlocks(l *texture.Level, at, size texture.Size, src *pixel.Image) error {
	if src.Addr != 0 {
		texels, blocks := l.Cover(at, size)
		pixel.Convert(&blocks, src)
		l.Format.Codec.Decompress(&texels, &blocks)
	}
	return nil
}

// GetCompressedTexImage returns the blocks of a compressed image (GL 2.1, 6.1.4).
func (c *Context) GetCompressedTexImage(target Enum, level int32, data Pointer) error {
	slot, err := c.boundSlot(anyDims, target, level, false)
	if err != nil {
		return err
	}
	return c.readBlocks(slot, data)
}

// readBlocks copies the compressed image in a slot out of the GL.
func (c *Context) readBlocks(slot imageSlot, data Pointer) error {
	blocks, err := slot.blocks()
	if err != nil {
		return err
	}
	dst := *blocks
	if dst.Addr, err = c.packModes().resolve(data, dst.Bytes(), 1); err == nil && dst.Addr != 0 {
		pixel.Convert(&dst, blocks)
	}
	return err
}

// blocks returns the compressed image in a slot.
func (s imageSlot) blocks() (*pixel.Image, error) {
	if s.image().Blocks.Block == nil {
		return nil, invalidOperation("level %d of the texture has no compressed image", s.level)
	}
	return &s.image().Blocks, nil
}

// listedFormats returns GL_COMPRESSED_TEXTURE_FORMATS. OpenGL ES lists all. OpenGL lists those that a program may pick
// without knowing them, and the sRGB, RGTC and BPTC extensions keep theirs off that list.
func (c *Context) listedFormats() (list []Enum) {
	general := []Enum{enum.COMPRESSED_RGB_S3TC_DXT1_EXT, enum.COMPRESSED_RGBA_S3TC_DXT3_EXT, enum.COMPRESSED_RGBA_S3TC_DXT5_EXT}
	if c.esFormats() == nil {
		list = general
	}
	for _, f := range pixel.CompressedFormats(c.profile) {
		if f.Codec.ETC || c.esFormats() != nil {
			list = append(list, f.Name)
		}
	}
	return list
}

func init() {
	addVariables([]stateVariable{
		{enum.NUM_COMPRESSED_TEXTURE_FORMATS, func(c *Context, out Output) { out.Ints(len(c.listedFormats())) }},
		{enum.COMPRESSED_TEXTURE_FORMATS, func(c *Context, out Output) { out.Enums(c.listedFormats()...) }},
	})
}
