package gl

import (
	"slices"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/texture"
)

// fixedPointBufferFormats are the fixed-point formats of GL 3.3, table 3.15, and of ARB_texture_buffer_object.
var fixedPointBufferFormats = []Enum{
	enum.R8, enum.R16, enum.RG8, enum.RG16, enum.RGBA8, enum.RGBA16, enum.ALPHA8, enum.ALPHA16, enum.LUMINANCE8, enum.LUMINANCE16,
	enum.LUMINANCE8_ALPHA8, enum.LUMINANCE16_ALPHA16, enum.INTENSITY8, enum.INTENSITY16,
}

// isBufferFormat reports whether a buffer texture can have a format. Floats and integers need one, two or four
// equal components. Each such format is stored just as a buffer holds it.
func isBufferFormat(f *pixel.Format) bool {
	if f.Layout.IsFloat() || f.Layout.IsInteger() {
		return f.Group() == pixel.Colors && f.Base != enum.RGB && f.Name != enum.RGB10_A2UI
	}
	return slices.Contains(fixedPointBufferFormats, f.Name)
}

// initialBufferFormat returns the format that a buffer texture starts with (GL 3.3, 3.8.15).
func (c *Context) initialBufferFormat() *pixel.Format {
	if c.profile.Has(api.LuminanceDefaults) {
		return pixel.LookupFormat(enum.LUMINANCE8)
	}
	return pixel.LookupFormat(enum.R8)
}

// TexBuffer makes a buffer object's contents the texels of the bound buffer texture (GL 3.3, 3.8.7).
func (c *Context) TexBuffer(target, internal Enum, name uint32) error {
	format := c.internalFormat(internal)
	switch {
	case target != enum.TEXTURE_BUFFER:
		return badEnum("target", target)
	case format == nil || !isBufferFormat(format):
		return badEnum("internalformat", internal)
	}
	o := c.tex.bound[c.tex.active][texture.TargetBuffer]
	return c.shared.Buffers.With(name, func(b *object.Buffer) error {
		if b == nil && name != 0 {
			return invalidOperation("%d is not the name of a buffer", name)
		}
		c.dropDescriptors()
		o.SetBuffer(format, b.ForTexture())
		return nil
	})
}

// beforeNewStorage must be called before a buffer may get other storage. The descriptors of the textures that
// read it would keep to the old.
func (c *Context) beforeNewStorage(b *object.Buffer) {
	if b.HoldsTexels() {
		c.dropDescriptors()
	}
}

func init() {
	bound := func(c *Context) *texture.Object { return c.tex.bound[c.tex.active][texture.TargetBuffer] }
	addVariables([]stateVariable{
		{enum.MAX_TEXTURE_BUFFER_SIZE, constant(texture.MaxBufferTexels)},
		{enum.TEXTURE_BUFFER_DATA_STORE_BINDING, func(c *Context, out Output) { out.Name(bound(c).BufferName()) }},
		{enum.TEXTURE_BUFFER_FORMAT_ARB, func(c *Context, out Output) { out.Enums(bound(c).Shape(0, 0).Format.Name) }},
	})
}
