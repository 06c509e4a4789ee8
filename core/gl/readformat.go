package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
)

// preferredRead returns a format and a type in which glReadPixels can read the read buffer.
// ARB_ES2_compatibility has no answer for floats and integers, but OpenGL 4.3 has.
func (c *Context) preferredRead() (format, typ Enum, err error) {
	buffer, err := c.requireImage(c.fb.read, c.readBuffer(), "colour")
	if es := c.esFormats(); es != nil {
		stored := c.fb.read.BufferFormat(c.readBuffer())
		if format, typ := es.ClientPixels(&stored); format != 0 {
			return format, typ, err
		}
	}
	format, typ = generalRead(buffer.Layout)
	return format, typ, err
}

// generalRead returns the format and the type in which any buffer of a layout's kind can be read (ES 3.0, 4.3.2).
func generalRead(layout pixel.Layout) (format, typ Enum) {
	switch {
	case layout.Kind() == pixel.IntKind:
		return enum.RGBA_INTEGER, enum.INT
	case layout.Kind() == pixel.UintKind:
		return enum.RGBA_INTEGER, enum.UNSIGNED_INT
	case layout.Fields[pixel.Red].Encoding == pixel.Float:
		return enum.RGBA, enum.FLOAT
	}
	return enum.RGBA, enum.UNSIGNED_BYTE
}

// checkReadable checks that OpenGL ES reads the read buffer in a format and a type (ES 3.0, 4.3.2).
func (c *Context) checkReadable(format, typ Enum) error {
	if c.esFormats() == nil {
		return nil
	}
	preferredFormat, preferredType, err := c.preferredRead()
	layout := c.fb.read.BufferFormat(c.readBuffer()).Layout
	generalFormat, generalType := generalRead(layout)
	normalized := generalType == enum.UNSIGNED_BYTE
	switch {
	case err != nil:
		return err
	case format == generalFormat && typ == generalType, format == preferredFormat && typ == preferredType:
	case format == enum.BGRA && normalized && // EXT_read_format_bgra
		(typ == enum.UNSIGNED_BYTE || typ == enum.UNSIGNED_SHORT_4_4_4_4_REV || typ == enum.UNSIGNED_SHORT_1_5_5_5_REV):
	case format == enum.RGBA && normalized && typ == enum.UNSIGNED_SHORT && preferredType == typ: // EXT_texture_norm16
	case format == enum.RGBA && generalType == enum.FLOAT && typ == enum.HALF_FLOAT_OES: // EXT_color_buffer_half_float
	default:
		return invalidOperation("the read buffer cannot be read as %v with type %v", format, typ)
	}
	return nil
}

func init() {
	add := func(name Enum, choose func(format, typ Enum) Enum) {
		addVariables([]stateVariable{{name, func(c *Context, out Output) {
			format, typ, err := c.preferredRead()
			if err != nil {
				c.recordError(invalidOperation("%v", err))
				return
			}
			out.Enums(choose(format, typ))
		}}})
	}
	add(enum.IMPLEMENTATION_COLOR_READ_FORMAT, func(format, _ Enum) Enum { return format })
	add(enum.IMPLEMENTATION_COLOR_READ_TYPE, func(_, typ Enum) Enum { return typ })
}
