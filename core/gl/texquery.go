package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/texture"
)

// GetTexImage returns one of a texture's images, with its border (GL 2.1, 6.1.4).
func (c *Context) GetTexImage(target Enum, level int32, format, typ Enum, data Pointer) error {
	slot, err := c.boundSlot(anyDims, target, level, false)
	if err != nil {
		return err
	}
	return c.readImage(slot, clientPixels{format, typ, data})
}

// readImage copies the image in a slot out of the GL.
func (c *Context) readImage(slot imageSlot, to clientPixels) error {
	packing, err := c.packing(to, c.textureGroups(nil)&^pixel.ColorIndices)
	image := slot.image()
	if err != nil || image.Format == nil {
		return err
	}
	if packing.Group&^image.Format.TransferGroup() != 0 {
		return invalidOperation("format %v does not go with internal format %v", to.format, image.Format.Name)
	}
	c.scene.AwaitWriter(image.Texels.Block)
	return c.packImage(image.Texels.As(image.Format.Group()), packing, to.data, slot.object.Target.ImageDims(), 0)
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

// The formats of a level that was never specified (GL 2.1, 3.8.11, and GL 3.3 core, 3.8.15).
var (
	initialLuminanceFormat = &pixel.Format{Name: 1}
	initialRGBAFormat      = &pixel.Format{Name: enum.RGBA}
)

// A levelQuery gives a parameter of the image in a slot, given its shape, whose format is not nil.
type levelQuery func(slot imageSlot, shape texture.Shape) (int, error)

// levelQueries holds what glGetTexLevelParameter returns.
var levelQueries = api.Table[levelQuery]{Rows: func(add api.AddRow[levelQuery]) {
	ofShape := func(name Enum, get func(*texture.Shape) int) {
		add(name, api.AsRegistered, func(_ imageSlot, s texture.Shape) (int, error) { return get(&s), nil })
	}
	ofShape(enum.TEXTURE_WIDTH, func(s *texture.Shape) int { return s.Size[0] })
	ofShape(enum.TEXTURE_HEIGHT, func(s *texture.Shape) int { return s.Size[1] })
	ofShape(enum.TEXTURE_DEPTH, func(s *texture.Shape) int { return s.Size[2] })
	ofShape(enum.TEXTURE_BORDER, func(s *texture.Shape) int { return s.Border })
	ofShape(enum.TEXTURE_SAMPLES, func(s *texture.Shape) int { return s.Samples })
	ofShape(enum.TEXTURE_FIXED_SAMPLE_LOCATIONS, func(s *texture.Shape) int {
		return boolToInt(s.FixedSampleLocations || s.Samples == 0 && *s != refusedShape)
	})

	ofFormat := func(name Enum, get func(*pixel.Format) int) {
		add(name, api.AsRegistered, func(_ imageSlot, s texture.Shape) (int, error) { return get(s.Format), nil })
	}
	ofFormat(enum.TEXTURE_INTERNAL_FORMAT, func(f *pixel.Format) int { return int(f.Name) })
	ofFormat(enum.TEXTURE_STENCIL_SIZE, func(f *pixel.Format) int { return int(f.Field('S').Bits) })
	ofFormat(enum.TEXTURE_SHARED_SIZE, func(f *pixel.Format) int { return 5 * boolToInt(f.Name == enum.RGB9_E5) })
	ofFormat(enum.TEXTURE_COMPRESSED, func(f *pixel.Format) int { return boolToInt(f.Codec != nil) })
	for _, row := range componentQueries {
		ofFormat(row.size, func(f *pixel.Format) int { return f.Resolution(row.letter) })
		ofFormat(row.typ, func(f *pixel.Format) int { return int(f.Field(row.letter).Encoding.ComponentType()) })
	}
	add(enum.TEXTURE_COMPRESSED_IMAGE_SIZE, api.AsRegistered, compressedImageSize)
	add(enum.TEXTURE_BUFFER_DATA_STORE_BINDING, api.AsRegistered, func(slot imageSlot, _ texture.Shape) (int, error) {
		return int(slot.object.BufferName()), nil
	})
}}

func compressedImageSize(slot imageSlot, _ texture.Shape) (int, error) {
	blocks, err := slot.blocks()
	if err != nil {
		return 0, err
	}
	return blocks.Bytes(), nil
}

// GetTexLevelParameter describes one of a bound texture's images (GL 2.1, 6.1.3).
func (c *Context) GetTexLevelParameter(target Enum, level int32, pname Enum, out Output) error {
	t := imageTargets.Lookup(c.profile, target)
	if t == nil {
		return badEnum("target", target)
	}
	slot, err := c.slotOf(t, level)
	if err != nil {
		return err
	}
	return c.getLevelParameter(slot, pname, out)
}

func (c *Context) getLevelParameter(slot imageSlot, pname Enum, out Output) error {
	query := levelQueries.Lookup(c.profile, pname)
	if query == nil {
		return badEnum("pname", pname)
	}
	initial := initialRGBAFormat
	if c.profile.Has(api.LuminanceDefaults) {
		initial = initialLuminanceFormat
	}
	shape := slot.object.Shape(slot.face, slot.level)
	shape.Format = cmp.Or(shape.Format, initial)
	value, err := (*query)(slot, shape)
	if err == nil {
		out.Ints(value)
	}
	return err
}
