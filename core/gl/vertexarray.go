package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/object"
)

// arrayNames gives the names by which each conventional array is enabled and queried. It has 0 where there is
// no such query.
var arrayNames = [...]struct{ enable, size, typ, stride, pointer, binding Enum }{
	fixed.Position: {
		enum.VERTEX_ARRAY, enum.VERTEX_ARRAY_SIZE, enum.VERTEX_ARRAY_TYPE, enum.VERTEX_ARRAY_STRIDE,
		enum.VERTEX_ARRAY_POINTER, enum.VERTEX_ARRAY_BUFFER_BINDING,
	},
	fixed.Normal: {
		enum.NORMAL_ARRAY, 0, enum.NORMAL_ARRAY_TYPE, enum.NORMAL_ARRAY_STRIDE,
		enum.NORMAL_ARRAY_POINTER, enum.NORMAL_ARRAY_BUFFER_BINDING,
	},
	fixed.Color: {
		enum.COLOR_ARRAY, enum.COLOR_ARRAY_SIZE, enum.COLOR_ARRAY_TYPE, enum.COLOR_ARRAY_STRIDE,
		enum.COLOR_ARRAY_POINTER, enum.COLOR_ARRAY_BUFFER_BINDING,
	},
	fixed.SecondaryColor: {
		enum.SECONDARY_COLOR_ARRAY, enum.SECONDARY_COLOR_ARRAY_SIZE, enum.SECONDARY_COLOR_ARRAY_TYPE, enum.SECONDARY_COLOR_ARRAY_STRIDE,
		enum.SECONDARY_COLOR_ARRAY_POINTER, enum.SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
	},
	fixed.FogCoord: {
		enum.FOG_COORD_ARRAY, 0, enum.FOG_COORD_ARRAY_TYPE, enum.FOG_COORD_ARRAY_STRIDE,
		enum.FOG_COORD_ARRAY_POINTER, enum.FOG_COORD_ARRAY_BUFFER_BINDING,
	},
	fixed.ColorIndex: {
		enum.INDEX_ARRAY, 0, enum.INDEX_ARRAY_TYPE, enum.INDEX_ARRAY_STRIDE,
		enum.INDEX_ARRAY_POINTER, enum.INDEX_ARRAY_BUFFER_BINDING,
	},
	fixed.EdgeFlag: {
		enum.EDGE_FLAG_ARRAY, 0, 0, enum.EDGE_FLAG_ARRAY_STRIDE,
		enum.EDGE_FLAG_ARRAY_POINTER, enum.EDGE_FLAG_ARRAY_BUFFER_BINDING,
	},
	fixed.TexCoord0: {
		enum.TEXTURE_COORD_ARRAY, enum.TEXTURE_COORD_ARRAY_SIZE, enum.TEXTURE_COORD_ARRAY_TYPE, enum.TEXTURE_COORD_ARRAY_STRIDE,
		enum.TEXTURE_COORD_ARRAY_POINTER, enum.TEXTURE_COORD_ARRAY_BUFFER_BINDING,
	},
}

// clientAttrib returns the attribute whose array a command means: TexCoord0 stands for the coordinates of
// the client's active texture unit.
func (c *Context) clientAttrib(a fixed.Attrib) fixed.Attrib {
	if a == fixed.TexCoord0 {
		return fixed.TexCoord(c.arrays.activeTexture)
	}
	return a
}

func (c *Context) array(a fixed.Attrib) *object.Array { return &c.arrays.Arrays[c.clientAttrib(a)] }

// setArray describes a conventional attribute's array, which lies in the buffer bound to GL_ARRAY_BUFFER.
func (c *Context) setArray(a fixed.Attrib, size int32, typ Enum, stride int32, pointer Pointer) error {
	format := object.ArrayFormat{Size: size, Type: typ, Stride: stride}
	return c.arrays.SetArray(c.clientAttrib(a), format, c.arrays.buffer, uintptr(pointer))
}

// VertexPointer describes the array of positions.
func (c *Context) VertexPointer(size int32, typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.Position, size, typ, stride, pointer)
}

// NormalPointer describes the array of normals.
func (c *Context) NormalPointer(typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.Normal, 3, typ, stride, pointer)
}

// ColorPointer describes the array of colours.
func (c *Context) ColorPointer(size int32, typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.Color, size, typ, stride, pointer)
}

// SecondaryColorPointer describes the array of secondary colours.
func (c *Context) SecondaryColorPointer(size int32, typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.SecondaryColor, size, typ, stride, pointer)
}

// FogCoordPointer describes the array of fog coordinates.
func (c *Context) FogCoordPointer(typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.FogCoord, 1, typ, stride, pointer)
}

// IndexPointer describes the array of colour indices.
func (c *Context) IndexPointer(typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.ColorIndex, 1, typ, stride, pointer)
}

// EdgeFlagPointer describes the array of edge flags.
func (c *Context) EdgeFlagPointer(stride int32, pointer Pointer) error {
	return c.setArray(fixed.EdgeFlag, 1, enum.UNSIGNED_BYTE, stride, pointer)
}

// TexCoordPointer describes the array of texture coordinates for the client's active unit.
func (c *Context) TexCoordPointer(size int32, typ Enum, stride int32, pointer Pointer) error {
	return c.setArray(fixed.TexCoord0, size, typ, stride, pointer)
}

// ClientActiveTexture selects the unit that the commands for texture coordinate arrays work on.
func (c *Context) ClientActiveTexture(unit Enum) error {
	if unit-enum.TEXTURE0 >= maxTextureUnits {
		return badEnum("texture", unit)
	}
	c.arrays.activeTexture = int(unit - enum.TEXTURE0)
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.CLIENT_ACTIVE_TEXTURE, func(c *Context, out Output) { out.Ints(enum.TEXTURE0 + c.arrays.activeTexture) }},
	})
	for a := range fixed.Attrib(len(arrayNames)) {
		names := &arrayNames[a]
		addCapabilities([]capability{{names.enable, func(c *Context) *bool { return &c.array(a).Enabled }, 0, clientState}})
		addVariables(slices.DeleteFunc([]stateVariable{
			{names.size, func(c *Context, out Output) { out.Ints(int(c.array(a).Size)) }},
			{names.typ, func(c *Context, out Output) { out.Enums(c.array(a).Type) }},
			{names.binding, func(c *Context, out Output) { out.Name(c.array(a).Buffer.ID()) }},
			{names.stride, func(c *Context, out Output) { out.Ints(int(c.array(a).Stride)) }},
		}, func(v stateVariable) bool { return v.name == 0 }))
		addPointer(names.pointer, func(c *Context) Pointer { return Pointer(c.array(a).Pointer) })
	}
}
