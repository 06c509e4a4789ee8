package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/object"
)

// These commands give an attribute as the first components of a packed word (ARB_vertex_type_2_10_10_10_rev).

// unpackAttrib returns the value of such a word.
func unpackAttrib(size int32, typ Enum, normalized bool, word uint32) (vec4, error) {
	if !object.IsPacked(typ) {
		return vec4{}, badEnum("type", typ)
	}
	return object.ArrayFormat{Size: size, Type: typ, Normalized: normalized}.Unpack(word), nil
}

func (c *Context) packedVertex(size int32, typ Enum, word uint32) error {
	v, err := unpackAttrib(size, typ, false, word)
	if err == nil {
		c.Vertex(v[0], v[1], v[2], v[3])
	}
	return err
}

func (c *Context) packedTexCoord(unit Enum, size int32, typ Enum, word uint32) error {
	v, err := unpackAttrib(size, typ, false, word)
	if err != nil {
		return err
	}
	return c.MultiTexCoord(unit, v[0], v[1], v[2], v[3])
}

// packedFractions sets the normal or a colour.
func (c *Context) packedFractions(a fixed.Attrib, size int32, typ Enum, word uint32) error {
	v, err := unpackAttrib(size, typ, true, word)
	if err == nil {
		c.state.Current[a] = v
	}
	return err
}

func (c *Context) packedGeneric(index uint32, size int32, typ Enum, normalized bool, word uint32) error {
	v, err := unpackAttrib(size, typ, normalized, word)
	if err != nil {
		return err
	}
	return c.VertexAttrib(index, v[0], v[1], v[2], v[3])
}

// VertexP2 is glVertex with two components.
func (c *Context) VertexP2(typ Enum, word uint32) error {
	return c.packedVertex(2, typ, word)
}

// VertexP3 is glVertex with three components.
func (c *Context) VertexP3(typ Enum, word uint32) error {
	return c.packedVertex(3, typ, word)
}

// VertexP4 is glVertex with four components.
func (c *Context) VertexP4(typ Enum, word uint32) error {
	return c.packedVertex(4, typ, word)
}

// TexCoordP1 is glTexCoord with one component.
func (c *Context) TexCoordP1(typ Enum, word uint32) error {
	return c.packedTexCoord(enum.TEXTURE0, 1, typ, word)
}

// TexCoordP2 is glTexCoord with two components.
func (c *Context) TexCoordP2(typ Enum, word uint32) error {
	return c.packedTexCoord(enum.TEXTURE0, 2, typ, word)
}

// TexCoordP3 is glTexCoord with three components.
func (c *Context) TexCoordP3(typ Enum, word uint32) error {
	return c.packedTexCoord(enum.TEXTURE0, 3, typ, word)
}

// TexCoordP4 is glTexCoord with four components.
func (c *Context) TexCoordP4(typ Enum, word uint32) error {
	return c.packedTexCoord(enum.TEXTURE0, 4, typ, word)
}

// MultiTexCoordP1 is glMultiTexCoord with one component.
func (c *Context) MultiTexCoordP1(unit, typ Enum, word uint32) error {
	return c.packedTexCoord(unit, 1, typ, word)
}

// MultiTexCoordP2 is glMultiTexCoord with two components.
func (c *Context) MultiTexCoordP2(unit, typ Enum, word uint32) error {
	return c.packedTexCoord(unit, 2, typ, word)
}

// MultiTexCoordP3 is glMultiTexCoord with three components.
func (c *Context) MultiTexCoordP3(unit, typ Enum, word uint32) error {
	return c.packedTexCoord(unit, 3, typ, word)
}

// MultiTexCoordP4 is glMultiTexCoord with four components.
func (c *Context) MultiTexCoordP4(unit, typ Enum, word uint32) error {
	return c.packedTexCoord(unit, 4, typ, word)
}

// NormalP3 is glNormal with three components.
func (c *Context) NormalP3(typ Enum, word uint32) error {
	return c.packedFractions(fixed.Normal, 3, typ, word)
}

// ColorP3 is glColor with three components.
func (c *Context) ColorP3(typ Enum, word uint32) error {
	return c.packedFractions(fixed.Color, 3, typ, word)
}

// ColorP4 is glColor with four components.
func (c *Context) ColorP4(typ Enum, word uint32) error {
	return c.packedFractions(fixed.Color, 4, typ, word)
}

// SecondaryColorP3 is glSecondaryColor with three components.
func (c *Context) SecondaryColorP3(typ Enum, word uint32) error {
	return c.packedFractions(fixed.SecondaryColor, 3, typ, word)
}

// VertexAttribP1 is glVertexAttrib with one component.
func (c *Context) VertexAttribP1(index uint32, typ Enum, normalized bool, word uint32) error {
	return c.packedGeneric(index, 1, typ, normalized, word)
}

// VertexAttribP2 is glVertexAttrib with two components.
func (c *Context) VertexAttribP2(index uint32, typ Enum, normalized bool, word uint32) error {
	return c.packedGeneric(index, 2, typ, normalized, word)
}

// VertexAttribP3 is glVertexAttrib with three components.
func (c *Context) VertexAttribP3(index uint32, typ Enum, normalized bool, word uint32) error {
	return c.packedGeneric(index, 3, typ, normalized, word)
}

// VertexAttribP4 is glVertexAttrib with four components.
func (c *Context) VertexAttribP4(index uint32, typ Enum, normalized bool, word uint32) error {
	return c.packedGeneric(index, 4, typ, normalized, word)
}
