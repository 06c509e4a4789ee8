package gl

import (
	"cmp"
	"math"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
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

// VertexAttribI is glVertexAttrib for integers, which are kept as the bits of floats (GL 3.3, 2.7).
func (c *Context) VertexAttribI(index uint32, x, y, z, w int32) error {
	bits := func(i int32) float32 { return math.Float32frombits(uint32(i)) }
	return c.VertexAttrib(index, bits(x), bits(y), bits(z), bits(w))
}

// VertexAttribPointer describes the array of a generic attribute (GL 2.1, 2.8).
func (c *Context) VertexAttribPointer(index uint32, size int32, typ Enum, normalized bool, stride int32, pointer Pointer) error {
	return c.setGenericArray(index, object.ArrayFormat{Size: size, Type: typ, Normalized: normalized, Stride: stride}, pointer)
}

// VertexAttribIPointer is glVertexAttribPointer for an attribute that holds integers.
func (c *Context) VertexAttribIPointer(index uint32, size int32, typ Enum, stride int32, pointer Pointer) error {
	return c.setGenericArray(index, object.ArrayFormat{Size: size, Type: typ, Integer: true, Stride: stride}, pointer)
}

func (c *Context) setGenericArray(index uint32, format object.ArrayFormat, pointer Pointer) error {
	a, err := genericAttrib(index)
	if err := cmp.Or(err, c.checkVertexArrayBound(), c.checkArrayType(format.Type)); err != nil {
		return err
	}
	if format.Size == enum.BGRA && !c.profile.Has(api.BGRAArrays) {
		return invalidValue("size is GL_BGRA; it must be from 1 to 4")
	}
	return c.arrays.SetArray(a, format, c.arrays.buffer, uintptr(pointer))
}

// arrayTypes are the types that the array of a generic attribute may hold. Every profile of OpenGL takes those of 3.3.
var arrayTypes = api.NewSet(enum.BYTE, enum.UNSIGNED_BYTE, enum.SHORT, enum.UNSIGNED_SHORT, enum.FLOAT, enum.FIXED, enum.HALF_FLOAT_OES).
	With(api.Availability{GL: 10, Core: 10, ES: 30, Extensions: api.AnyOf{api.ARB_half_float_vertex}},
		enum.INT, enum.UNSIGNED_INT, enum.HALF_FLOAT, enum.INT_2_10_10_10_REV, enum.UNSIGNED_INT_2_10_10_10_REV).
	With(api.NotInES, enum.DOUBLE)

func (c *Context) checkArrayType(typ Enum) error { return c.checkIn(arrayTypes, "type", typ) }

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
	_, err := genericAttrib(index)
	if err == nil {
		c.arrays.SetBinding(int(index), int(index))
		c.arrays.SetDivisor(int(index), divisor)
	}
	return err
}

// laterAttribQueries are those of glGetVertexAttrib that some profiles with generic attributes lack.
var laterAttribQueries = api.NewSet(enum.VERTEX_ATTRIB_ARRAY_INTEGER, enum.VERTEX_ATTRIB_BINDING, enum.VERTEX_ATTRIB_RELATIVE_OFFSET).
	With(api.Availability{GL: 10}, enum.VERTEX_ATTRIB_ARRAY_DIVISOR)

// GetVertexAttrib returns the state of a generic attribute (GL 2.1, 6.1.14).
func (c *Context) GetVertexAttrib(index uint32, pname Enum, out Output) error {
	a, err := genericAttrib(index)
	if err != nil {
		return err
	}
	if laterAttribQueries.Has(api.Default(), pname) && !laterAttribQueries.Has(c.profile, pname) {
		return badEnum("pname", pname)
	}
	array := c.array(a)
	switch pname {
	case enum.VERTEX_ATTRIB_BINDING:
		out.Ints(int(c.arrays.Generics[index].Binding))
	case enum.VERTEX_ATTRIB_RELATIVE_OFFSET:
		out.mask(c.arrays.Generics[index].RelativeOffset)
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
	case enum.VERTEX_ATTRIB_ARRAY_INTEGER:
		out.Bools(array.Integer)
	case enum.CURRENT_VERTEX_ATTRIB:
		if a == fixed.Generic0 && c.profile.Has(api.FixedFunction) {
			return invalidOperation("attribute 0 has no current value")
		}
		if out.typ == enum.FLOAT && out.addr != 0 { // Converting would change the bits of some integers.
			*mem.At[fixed.Vec4](out.addr) = c.state.Current[a]
		} else {
			out.Floats(c.state.Current[a][:]...)
		}
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// GetVertexAttribI is glGetVertexAttrib, but returns the current value as the integers that it holds.
func (c *Context) GetVertexAttribI(index uint32, pname Enum, out Output) error {
	if pname == enum.CURRENT_VERTEX_ATTRIB {
		out.typ = enum.FLOAT // whose bits they are
	}
	return c.GetVertexAttrib(index, pname, out)
}

// GetVertexAttribPointerv returns where the array of a generic attribute lies.
func (c *Context) GetVertexAttribPointerv(index uint32, pname Enum, pointer Pointer) error {
	_, err := genericAttrib(index)
	if err == nil {
		err = checkEnum("pname", pname, enum.VERTEX_ATTRIB_ARRAY_POINTER)
	}
	if err == nil {
		writePointer(pointer, Pointer(c.arrays.Generics[index].Pointer))
	}
	return err
}

func init() { addVariables([]stateVariable{{enum.MAX_VERTEX_ATTRIBS, constant(fixed.MaxGenerics)}}) }
