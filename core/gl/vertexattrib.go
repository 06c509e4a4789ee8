package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/object"
)

// genericAttrib returns the generic attribute that has an index.
func genericAttrib(index uint32) (fixed.Attrib, error) {
	if index >= fixed.MaxGenerics {
		return 0, invalidValue("index is %d; it must be below %d", index, fixed.MaxGenerics)
	}
	return fixed.Generic(int(index)), nil
}

// VertexAttrib sets the current value of a generic attribute. Between glBegin and glEnd, attribute 0
// adds a vertex (GL 2.1, 2.7).
func (c *Context) VertexAttrib(index uint32, x, y, z, w float32) error {
	a, err := genericAttrib(index)
	if a == fixed.Generic0 && c.inBeginEnd() {
		c.Vertex(x, y, z, w)
	} else if err == nil {
		c.setCurrent(a, x, y, z, w)
	}
	return err
}

// VertexAttribPointer describes the array of a generic attribute (GL 2.1, 2.8).
func (c *Context) VertexAttribPointer(index uint32, size int32, typ Enum, normalized bool, stride int32, pointer Pointer) error {
	a, err := genericAttrib(index)
	if err != nil {
		return err
	}
	format := object.ArrayFormat{Size: size, Type: typ, Normalized: normalized, Stride: stride}
	return c.arrays.SetArray(a, format, c.arrays.buffer, uintptr(pointer))
}

// EnableVertexAttribArray turns the array of a generic attribute on.
func (c *Context) EnableVertexAttribArray(index uint32) error { return c.enableGeneric(index, true) }

// DisableVertexAttribArray turns the array of a generic attribute off.
func (c *Context) DisableVertexAttribArray(index uint32) error { return c.enableGeneric(index, false) }

func (c *Context) enableGeneric(index uint32, on bool) error {
	a, err := genericAttrib(index)
	if err == nil {
		c.array(a).Enabled = on
	}
	return err
}

// VertexAttribDivisor makes each element of a generic attribute's array serve some instances, or with 0 one
// vertex (ARB_instanced_arrays).
func (c *Context) VertexAttribDivisor(index, divisor uint32) error {
	a, err := genericAttrib(index)
	if err == nil {
		c.array(a).Divisor = divisor
	}
	return err
}

// GetVertexAttrib returns the state of a generic attribute (GL 2.1, 6.1.14).
func (c *Context) GetVertexAttrib(index uint32, pname Enum, out Output) error {
	a, err := genericAttrib(index)
	if err != nil {
		return err
	}
	array := c.array(a)
	switch pname {
	case enum.VERTEX_ATTRIB_ARRAY_ENABLED:
		out.Bools(array.Enabled)
	case enum.VERTEX_ATTRIB_ARRAY_SIZE:
		out.Ints(int(array.Size))
	case enum.VERTEX_ATTRIB_ARRAY_STRIDE:
		out.Ints(int(array.Stride))
	case enum.VERTEX_ATTRIB_ARRAY_TYPE:
		out.Enums(array.Type)
	case enum.VERTEX_ATTRIB_ARRAY_NORMALIZED:
		out.Bools(array.Normalized)
	case enum.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING:
		out.Name(array.Buffer.ID())
	case enum.VERTEX_ATTRIB_ARRAY_DIVISOR:
		out.mask(array.Divisor)
	case enum.CURRENT_VERTEX_ATTRIB:
		if a == fixed.Generic0 {
			return invalidOperation("attribute 0 has no current value")
		}
		out.Floats(c.state.Current[a][:]...)
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// GetVertexAttribPointerv returns where the array of a generic attribute lies.
func (c *Context) GetVertexAttribPointerv(index uint32, pname Enum, pointer Pointer) error {
	a, err := genericAttrib(index)
	if err == nil {
		err = checkEnum("pname", pname, enum.VERTEX_ATTRIB_ARRAY_POINTER)
	}
	if err == nil {
		writePointer(pointer, Pointer(c.array(a).Pointer))
	}
	return err
}

func init() { addVariables([]stateVariable{{enum.MAX_VERTEX_ATTRIBS, constant(fixed.MaxGenerics)}}) }
