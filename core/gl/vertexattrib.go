package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
)

// genericAttrib returns the generic attribute that has an index.
func genericAttrib(index uint32) (fixed.Attrib, error) {
	if index >= fixed.MaxGenerics {
		return 0, invalidValue("index is %d; it must be below %d", index, fixed.MaxGenerics)
	}
	return fixed.Generic(int(index)), nil
}

// source returns the array that gives an attribute. That of generic attribute 0 takes precedence over
// the array of positions (GL 2.1, 2.8).
func (o *arrayObject) source(a fixed.Attrib) *array {
	if a == fixed.Position && o.arrays[fixed.Generic0].enabled {
		a = fixed.Generic0
	}
	return &o.arrays[a]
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
	if err == nil {
		err = c.setArray(a, size, typ, stride, pointer)
	}
	if err == nil && normalized {
		c.array(a).setFormat(size, typ, normalized)
	}
	return err
}

// EnableVertexAttribArray turns the array of a generic attribute on.
func (c *Context) EnableVertexAttribArray(index uint32) error { return c.enableGeneric(index, true) }

// DisableVertexAttribArray turns the array of a generic attribute off.
func (c *Context) DisableVertexAttribArray(index uint32) error { return c.enableGeneric(index, false) }

func (c *Context) enableGeneric(index uint32, on bool) error {
	a, err := genericAttrib(index)
	if err == nil {
		c.array(a).enabled = on
	}
	return err
}

// GetVertexAttrib returns the state of a generic attribute (GL 2.1, 6.1.14).
func (c *Context) GetVertexAttrib(index uint32, pname Enum, out Output) error {
	a, err := genericAttrib(index)
	if err != nil {
		return err
	}
	switch array := c.array(a); pname {
	case enum.VERTEX_ATTRIB_ARRAY_ENABLED:
		out.Bools(array.enabled)
	case enum.VERTEX_ATTRIB_ARRAY_SIZE:
		out.Ints(int(array.size))
	case enum.VERTEX_ATTRIB_ARRAY_STRIDE:
		out.Ints(int(array.stride))
	case enum.VERTEX_ATTRIB_ARRAY_TYPE:
		out.Enums(array.typ)
	case enum.VERTEX_ATTRIB_ARRAY_NORMALIZED:
		out.Bools(array.normalized)
	case enum.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING:
		out.Name(array.buffer.id())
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
		writePointer(pointer, c.array(a).pointer)
	}
	return err
}

func init() { addVariables([]stateVariable{{enum.MAX_VERTEX_ATTRIBS, constant(fixed.MaxGenerics)}}) }
