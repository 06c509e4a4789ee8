package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
)

// GetTexImage returns one of a texture's images, with its border (GL 2.1, 6.1.4).
func (c *Context) GetTexImage(target Enum, level int32, format, typ Enum, data Pointer) error {
	site, err := c.imageSite(anyDims, target, level, false)
	if err != nil {
		return err
	}
	packing, err := c.packing(clientPixels{format, typ, data}, c.textureGroups(nil)&^pixel.ColorIndices)
	image := site.image()
	if err != nil || image.Format == nil {
		return err
	}
	if packing.Group&^image.Format.Group() != 0 {
		return invalidOperation("format %v does not go with internal format %v", format, image.Format.Name)
	}
	c.awaitDrawing(site.object)
	return c.deliver(image.Texels.As(image.Format.Group()), packing, data, site.object.Target.Dims(), 0)
}

// componentQueries names the size and the type of each of a texture's components.
var componentQueries = []struct {
	letter    rune
	size, typ Enum
}{
	{'R', enum.TEXTURE_RED_SIZE, enum.TEXTURE_RED_TYPE},
	{'G', enum.TEXTURE_GREEN_SIZE, enum.TEXTURE_GREEN_TYPE},
	{'B', enum.TEXTURE_BLUE_SIZE, enum.TEXTURE_BLUE_TYPE},
	{'A', enum.TEXTURE_ALPHA_SIZE, enum.TEXTURE_ALPHA_TYPE},
	{'L', enum.TEXTURE_LUMINANCE_SIZE, enum.TEXTURE_LUMINANCE_TYPE},
	{'I', enum.TEXTURE_INTENSITY_SIZE, enum.TEXTURE_INTENSITY_TYPE},
	{'D', enum.TEXTURE_DEPTH_SIZE, enum.TEXTURE_DEPTH_TYPE},
}

// componentTypes gives the name of each encoding that images are stored in.
var componentTypes = map[pixel.Encoding]Enum{
	pixel.Absent: enum.NONE,
	pixel.Unorm:  enum.UNSIGNED_NORMALIZED, pixel.SRGB: enum.UNSIGNED_NORMALIZED, pixel.Snorm: enum.SIGNED_NORMALIZED,
	pixel.Float: enum.FLOAT, pixel.SharedExponent: enum.FLOAT, pixel.Uint: enum.UNSIGNED_INT,
}

// initialFormat is that of a level which was never specified (GL 2.1, 3.8.11).
var initialFormat = &pixel.Format{Name: 1}

// GetTexLevelParameter describes one of a texture's images (GL 2.1, 6.1.3).
func (c *Context) GetTexLevelParameter(target Enum, level int32, pname Enum, out Output) error {
	site, err := c.imageSite(anyDims, target, level, true)
	if err != nil {
		return err
	}
	if c.lacks(pname) {
		return badEnum("pname", pname)
	}
	shape := site.image().Shape
	if shape.Format == nil {
		shape.Format = initialFormat
	}
	switch format := shape.Format; pname {
	case enum.TEXTURE_WIDTH:
		out.Ints(shape.Size[0])
	case enum.TEXTURE_HEIGHT:
		out.Ints(shape.Size[1])
	case enum.TEXTURE_DEPTH:
		out.Ints(shape.Size[2])
	case enum.TEXTURE_BORDER:
		out.Ints(shape.Border)
	case enum.TEXTURE_INTERNAL_FORMAT:
		out.Enums(format.Name)
	case enum.TEXTURE_STENCIL_SIZE:
		out.Ints(int(format.Field('S').Bits))
	case enum.TEXTURE_SHARED_SIZE:
		out.Ints(5 * boolToInt(format.Name == enum.RGB9_E5))
	case enum.TEXTURE_COMPRESSED:
		out.Bools(format.Codec != nil)
	case enum.TEXTURE_COMPRESSED_IMAGE_SIZE:
		blocks, err := site.blocks()
		if err != nil {
			return err
		}
		out.Ints(blocks.SliceStride)
	default:
		return describeComponent(format, pname, out)
	}
	return nil
}

func describeComponent(format *pixel.Format, pname Enum, out Output) error {
	for _, row := range componentQueries {
		switch pname {
		case row.size:
			out.Ints(format.Resolution(row.letter))
			return nil
		case row.typ:
			out.Enums(componentTypes[format.Field(row.letter).Encoding])
			return nil
		}
	}
	return badEnum("pname", pname)
}
