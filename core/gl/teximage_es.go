package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/pixel"
)

// esFormats returns the format rules of an OpenGL ES context, or nil in OpenGL, which converts between any formats.
func (c *Context) esFormats() *pixel.ESFormats { return pixel.ESFormatsOf(c.profile) }

// effectiveFormat returns the format that an image gets when a command names an internal format and a source
// (ES 3.0, 3.8.3 and 3.8.5). With an error it returns the named one.
func (c *Context) effectiveFormat(name Enum, named *pixel.Format, source *pixelSource) (*pixel.Format, error) {
	es := c.esFormats()
	switch {
	case es == nil:
		return named, nil
	case source.copied:
		return named, c.checkCopy(named, true)
	}
	if format := es.Effective(name, source.format, source.typ); format != nil {
		return format, nil
	}
	return named, invalidOperation("format %v with type %v does not go with internal format %v", source.format, source.typ, name)
}

// checkReplacement checks that a source may replace texels of an image (ES 3.0, 3.8.5).
func (c *Context) checkReplacement(image *pixel.Format, source *pixelSource) error {
	switch es := c.esFormats(); {
	case es == nil:
	case source.copied:
		return c.checkCopy(image, false)
	case !es.Takes(image, source.format, source.typ):
		return invalidOperation("format %v with type %v does not go with internal format %v", source.format, source.typ, image.Name)
	}
	return nil
}

// checkCopy checks that the read buffer has every component of a format, and the same kind of number in them. For an
// image that the copy defines, their sizes must agree too (ES 3.0, 3.8.5).
func (c *Context) checkCopy(to *pixel.Format, defines bool) error {
	if _, err := c.requireImage(c.fb.read, c.readBuffer(), "colour"); err != nil {
		return err
	}
	from := c.fb.read.BufferFormat(c.readBuffer())
	if to.Group() != pixel.Colors || to.Codec != nil || to.Name == enum.RGB9_E5 {
		return invalidOperation("nothing can be copied to the format %v", to.Name)
	}
	for component, field := range to.Layout.Fields {
		have, want := from.NominalBits(component), to.NominalBits(component)
		switch {
		case want == 0:
		case have == 0:
			return invalidOperation("the read buffer lacks a component of %v", to.Name)
		case field.Encoding != from.Layout.Fields[component].Encoding:
			return invalidOperation("the read buffer does not hold the same kind of number as %v", to.Name)
		case defines && (have > want || to.Sized && have < want):
			return invalidOperation("the read buffer's components do not have the sizes of those of %v", to.Name)
		}
	}
	return nil
}

// takesMipmaps reports whether glGenerateMipmap accepts a base level of a format (ES 3.0, 3.8.10).
func (c *Context) takesMipmaps(f *pixel.Format) bool {
	if es := c.esFormats(); es != nil {
		legacy := f.Unsized != 0 && f.Unsized != enum.SRGB || f.Base == enum.ALPHA || f.Base == enum.LUMINANCE || f.Base == enum.LUMINANCE_ALPHA
		return f.TransferGroup() == pixel.Colors && (legacy || es.IsRenderable(f))
	}
	return f.TransferGroup()&(pixel.Integers|pixel.Stencils) == 0 || !c.profile.Has(api.MipmapsNeedFiltering)
}
