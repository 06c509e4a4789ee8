package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
	"glint/core/pixel"
)

// numArrays counts the attributes that can come from an array.
const numArrays = fixed.Material0

// An array says where the values of one attribute lie (GL 2.1, 2.8).
type array struct {
	enabled    bool
	size       int32
	typ        Enum
	normalized bool  // as given
	stride     int32 // as given: 0 means tightly packed
	pointer    Pointer
	buffer     *buffer      // that pointer is an offset into, or nil
	layout     pixel.Layout // of an element
}

// setFormat sets the size and type of an array's elements.
func (a *array) setFormat(size int32, typ Enum, normalized bool) {
	a.size, a.typ, a.normalized = size, typ, normalized
	encoding := pixel.Float
	switch typ {
	case enum.BYTE, enum.SHORT, enum.INT:
		if encoding = pixel.Int; normalized {
			encoding = pixel.Signed
		}
	case enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT:
		if encoding = pixel.Uint; normalized {
			encoding = pixel.Unorm
		}
	}
	bits := 8 * componentSize(typ)
	a.layout = pixel.Layout{Size: uint8(int(size) * bits / 8)}
	for i := range int(size) {
		a.layout.Fields[i] = pixel.Field{Offset: uint8(i * bits), Bits: uint8(bits), Encoding: encoding}
	}
}

// step returns the distance in bytes from one element to the next.
func (a *array) step() int {
	if a.stride != 0 {
		return int(a.stride)
	}
	return int(a.layout.Size)
}

// locate returns the address of data that a pointer stands for, with the block that it must lie in if
// the pointer is an offset into a buffer. The address is 0 if there is no data.
func locate(b *buffer, pointer Pointer) (uintptr, *mem.Block) {
	switch {
	case b == nil:
		return uintptr(pointer), nil
	case uintptr(pointer) >= uintptr(b.size()):
		return 0, nil
	}
	return b.block.Addr() + uintptr(pointer), b.block
}

// An arrayKind is a row of GL 2.1's table 2.4, with the names by which the array is queried.
type arrayKind struct {
	minSize, maxSize int32
	types            []Enum
	normalized       bool

	enable, size, typ, stride, pointer, binding Enum // 0 where there is no such query
}

var (
	coordinateTypes = []Enum{enum.FLOAT, enum.SHORT, enum.INT, enum.DOUBLE}
	allArrayTypes   = []Enum{
		enum.FLOAT, enum.UNSIGNED_BYTE, enum.BYTE, enum.SHORT, enum.UNSIGNED_SHORT, enum.INT, enum.UNSIGNED_INT, enum.DOUBLE,
	}
)

// arrayKinds describes the arrays. An array starts with the greatest size and the first type.
var arrayKinds = [...]arrayKind{
	fixed.Position: {2, 4, coordinateTypes, false,
		enum.VERTEX_ARRAY, enum.VERTEX_ARRAY_SIZE, enum.VERTEX_ARRAY_TYPE, enum.VERTEX_ARRAY_STRIDE,
		enum.VERTEX_ARRAY_POINTER, enum.VERTEX_ARRAY_BUFFER_BINDING},
	fixed.Normal: {3, 3, []Enum{enum.FLOAT, enum.BYTE, enum.SHORT, enum.INT, enum.DOUBLE}, true,
		enum.NORMAL_ARRAY, 0, enum.NORMAL_ARRAY_TYPE, enum.NORMAL_ARRAY_STRIDE,
		enum.NORMAL_ARRAY_POINTER, enum.NORMAL_ARRAY_BUFFER_BINDING},
	fixed.Color: {3, 4, allArrayTypes, true,
		enum.COLOR_ARRAY, enum.COLOR_ARRAY_SIZE, enum.COLOR_ARRAY_TYPE, enum.COLOR_ARRAY_STRIDE,
		enum.COLOR_ARRAY_POINTER, enum.COLOR_ARRAY_BUFFER_BINDING},
	fixed.SecondaryColor: {3, 3, allArrayTypes, true,
		enum.SECONDARY_COLOR_ARRAY, enum.SECONDARY_COLOR_ARRAY_SIZE, enum.SECONDARY_COLOR_ARRAY_TYPE, enum.SECONDARY_COLOR_ARRAY_STRIDE,
		enum.SECONDARY_COLOR_ARRAY_POINTER, enum.SECONDARY_COLOR_ARRAY_BUFFER_BINDING},
	fixed.FogCoord: {1, 1, []Enum{enum.FLOAT, enum.DOUBLE}, false,
		enum.FOG_COORD_ARRAY, 0, enum.FOG_COORD_ARRAY_TYPE, enum.FOG_COORD_ARRAY_STRIDE,
		enum.FOG_COORD_ARRAY_POINTER, enum.FOG_COORD_ARRAY_BUFFER_BINDING},
	fixed.ColorIndex: {1, 1, []Enum{enum.FLOAT, enum.UNSIGNED_BYTE, enum.SHORT, enum.INT, enum.DOUBLE}, false,
		enum.INDEX_ARRAY, 0, enum.INDEX_ARRAY_TYPE, enum.INDEX_ARRAY_STRIDE,
		enum.INDEX_ARRAY_POINTER, enum.INDEX_ARRAY_BUFFER_BINDING},
	fixed.EdgeFlag: {1, 1, []Enum{enum.UNSIGNED_BYTE}, false,
		enum.EDGE_FLAG_ARRAY, 0, 0, enum.EDGE_FLAG_ARRAY_STRIDE,
		enum.EDGE_FLAG_ARRAY_POINTER, enum.EDGE_FLAG_ARRAY_BUFFER_BINDING},
	fixed.TexCoord0: {1, 4, coordinateTypes, false,
		enum.TEXTURE_COORD_ARRAY, enum.TEXTURE_COORD_ARRAY_SIZE, enum.TEXTURE_COORD_ARRAY_TYPE, enum.TEXTURE_COORD_ARRAY_STRIDE,
		enum.TEXTURE_COORD_ARRAY_POINTER, enum.TEXTURE_COORD_ARRAY_BUFFER_BINDING},
}

var genericArrayKind = arrayKind{minSize: 1, maxSize: 4, types: allArrayTypes}

func kindOf(a fixed.Attrib) *arrayKind {
	if a >= fixed.Generic0 {
		return &genericArrayKind
	}
	return &arrayKinds[min(a, fixed.TexCoord0)]
}

// array returns an attribute's array. TexCoord0 stands for the client's active texture unit.
func (c *Context) array(a fixed.Attrib) *array {
	if a == fixed.TexCoord0 {
		a = fixed.TexCoord(c.arrays.activeTexture)
	}
	return &c.arrays.arrays[a]
}

func (c *Context) setArray(a fixed.Attrib, size int32, typ Enum, stride int32, pointer Pointer) error {
	kind := kindOf(a)
	switch {
	case size < kind.minSize || size > kind.maxSize:
		return invalidValue("size is %d; it must be from %d to %d", size, kind.minSize, kind.maxSize)
	case !slices.Contains(kind.types, typ):
		return badEnum("type", typ)
	case stride < 0:
		return negative("stride", int(stride))
	}
	if err := c.checkArrayPointer(pointer); err != nil {
		return err
	}
	target := c.array(a)
	target.setFormat(size, typ, kind.normalized)
	target.stride, target.pointer = stride, pointer
	bindBuffer(&target.buffer, c.arrays.buffer)
	return nil
}

func (c *Context) checkArrayPointer(pointer Pointer) error {
	if c.arrays.name != 0 && c.arrays.buffer == nil && pointer != 0 {
		return invalidOperation("the arrays of a vertex array object must lie in buffers")
	}
	return nil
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
	for a := range fixed.Attrib(len(arrayKinds)) {
		kind := kindOf(a)
		addCapabilities([]capability{{kind.enable, func(c *Context) *bool { return &c.array(a).enabled }, 0, clientState}})
		addVariables(slices.DeleteFunc([]stateVariable{
			{kind.size, func(c *Context, out Output) { out.Ints(int(c.array(a).size)) }},
			{kind.typ, func(c *Context, out Output) { out.Enums(c.array(a).typ) }},
			{kind.binding, func(c *Context, out Output) { out.Name(c.array(a).buffer.id()) }},
			{kind.stride, func(c *Context, out Output) { out.Ints(int(c.array(a).stride)) }},
		}, func(v stateVariable) bool { return v.name == 0 }))
		addPointer(kind.pointer, func(c *Context) Pointer { return c.array(a).pointer })
	}
}
