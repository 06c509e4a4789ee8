package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
)

// preferredRead returns a format and a type in which glReadPixels can read the read buffer.
// ARB_ES2_compatibility has no answer for floats and integers, but OpenGL 4.3 has.
func (c *Context) preferredRead() (format, typ Enum, err error) {
	buffer, err := c.requireImage(c.fb.read, c.readBuffer(), "colour")
	switch layout := buffer.Layout; {
	case layout.Kind() == pixel.IntKind:
		return enum.RGBA_INTEGER, enum.INT, err
	case layout.Kind() == pixel.UintKind:
		return enum.RGBA_INTEGER, enum.UNSIGNED_INT, err
	case layout.Fields[pixel.Red].Encoding == pixel.Float:
		return enum.RGBA, enum.FLOAT, err
	}
	return enum.RGBA, enum.UNSIGNED_BYTE, err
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
