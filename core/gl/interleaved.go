package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/pixel"
)

// An interleavedFormat gives the number of components of each attribute in an element. They lie in
// this order (GL 2.1, table 2.5).
type interleavedFormat struct {
	texCoord, color, normal, position int32
	byteColor                         bool
}

var interleavedFormats = map[Enum]interleavedFormat{
	enum.V2F:             {position: 2},
	enum.V3F:             {position: 3},
	enum.C4UB_V2F:        {color: 4, byteColor: true, position: 2},
	enum.C4UB_V3F:        {color: 4, byteColor: true, position: 3},
	enum.C3F_V3F:         {color: 3, position: 3},
	enum.N3F_V3F:         {normal: 3, position: 3},
	enum.C4F_N3F_V3F:     {color: 4, normal: 3, position: 3},
	enum.T2F_V3F:         {texCoord: 2, position: 3},
	enum.T4F_V4F:         {texCoord: 4, position: 4},
	enum.T2F_C4UB_V3F:    {texCoord: 2, color: 4, byteColor: true, position: 3},
	enum.T2F_C3F_V3F:     {texCoord: 2, color: 3, position: 3},
	enum.T2F_N3F_V3F:     {texCoord: 2, normal: 3, position: 3},
	enum.T2F_C4F_N3F_V3F: {texCoord: 2, color: 4, normal: 3, position: 3},
	enum.T4F_C4F_N3F_V4F: {texCoord: 4, color: 4, normal: 3, position: 4},
}

// InterleavedArrays describes and enables several arrays whose elements alternate (GL 2.1, 2.8).
func (c *Context) InterleavedArrays(format Enum, stride int32, pointer Pointer) error {
	f, known := interleavedFormats[format]
	if !known {
		return badEnum("format", format)
	}
	if err := cmp.Or(checkNotNegative("stride", stride), c.arrays.CheckPointer(c.arrays.buffer, uintptr(pointer))); err != nil {
		return err
	}
	colorType := Enum(enum.FLOAT)
	if f.byteColor {
		colorType = enum.UNSIGNED_BYTE
	}
	if stride == 0 {
		stride = 4*(f.texCoord+f.normal+f.position) + f.color*int32(pixel.ComponentSize(colorType))
	}
	next := func(a fixed.Attrib, size int32, typ Enum) {
		c.array(a).Enabled = size > 0
		if size > 0 {
			c.setArray(a, size, typ, stride, pointer)
			pointer += Pointer(c.array(a).Layout.Size)
		}
	}
	next(fixed.TexCoord0, f.texCoord, enum.FLOAT)
	next(fixed.Color, f.color, colorType)
	next(fixed.Normal, f.normal, enum.FLOAT)
	next(fixed.Position, f.position, enum.FLOAT)
	for _, a := range [...]fixed.Attrib{fixed.SecondaryColor, fixed.FogCoord, fixed.ColorIndex, fixed.EdgeFlag} {
		c.array(a).Enabled = false
	}
	return nil
}
