package gl

import (
	"glint/core/enum"
	"glint/core/object"
)

// An arrayObject is the state of all vertex arrays: a context's own, or a vertex array object
// (ARB_vertex_array_object). It holds a reference to each of its buffers.
type arrayObject struct {
	name     uint32
	arrays   [numArrays]array
	elements *buffer
}

// arrayState says where vertices come from (GL 2.1, 2.8 and 2.9).
type arrayState struct {
	*arrayObject // that is bound
	own          *arrayObject
	objects      object.Names[arrayObject]
	buffer       *buffer // that pointers given from now on are offsets into
	arraySelectors
}

// arraySelectors is the plain state that GL_CLIENT_VERTEX_ARRAY_BIT saves.
type arraySelectors struct {
	activeTexture        int
	lockFirst, lockCount int32
}

func newArrayObject(name uint32) *arrayObject {
	o := &arrayObject{name: name}
	for a := range numArrays {
		kind := kindOf(a)
		o.arrays[a].setFormat(kind.maxSize, kind.types[0], kind.normalized)
	}
	return o
}

// assign makes the object a copy of another.
func (o *arrayObject) assign(from *arrayObject) {
	for a := range o.arrays {
		bindBuffer(&o.arrays[a].buffer, from.arrays[a].buffer)
	}
	bindBuffer(&o.elements, from.elements)
	*o = *from
}

func (o *arrayObject) release() { o.assign(&arrayObject{}) }

func (c *Context) initArrays() {
	c.arrays.own = newArrayObject(0)
	c.arrays.arrayObject = c.arrays.own
}

func (c *Context) destroyArrays() {
	c.eachBufferBinding(func(binding **buffer) { bindBuffer(binding, nil) })
	c.arrays.own.release()
	c.arrays.objects.RemoveAll((*arrayObject).release)
}

// GenVertexArrays returns unused names.
func (c *Context) GenVertexArrays(n int32, names Pointer) error {
	return genNames(&c.arrays.objects, n, names)
}

// IsVertexArray reports whether a name is that of a vertex array object.
func (c *Context) IsVertexArray(name uint32) (bool, error) {
	return c.arrays.objects.Lookup(name) != nil, nil
}

// BindVertexArray makes the array commands work on an object, or with 0 on the context's own arrays.
func (c *Context) BindVertexArray(name uint32) error {
	o, generated := c.arrays.objects.Find(name)
	switch {
	case name == 0:
		o = c.arrays.own
	case !generated:
		return invalidOperation("%d is not a name from glGenVertexArrays", name)
	case o == nil:
		o = newArrayObject(name)
		c.arrays.objects.Replace(name, o)
	}
	c.arrays.arrayObject = o
	return nil
}

// DeleteVertexArrays deletes vertex array objects.
func (c *Context) DeleteVertexArrays(n int32, names Pointer) error {
	return deleteNames(&c.arrays.objects, n, names, func(o *arrayObject) {
		if c.arrays.arrayObject == o {
			c.arrays.arrayObject = c.arrays.own
		}
		o.release()
	})
}

// LockArrays promises that a range of elements will not change (EXT_compiled_vertex_array). It is a hint,
// and drawing is the same without it.
func (c *Context) LockArrays(first, count int32) error {
	if first < 0 || count <= 0 {
		return invalidValue("first is %d and count is %d; they must name some elements", first, count)
	}
	if c.arrays.lockCount != 0 {
		return invalidOperation("the arrays are locked already")
	}
	c.arrays.lockFirst, c.arrays.lockCount = first, count
	return nil
}

// UnlockArrays ends the promise of glLockArraysEXT.
func (c *Context) UnlockArrays() error {
	if c.arrays.lockCount == 0 {
		return invalidOperation("the arrays are not locked")
	}
	c.arrays.lockFirst, c.arrays.lockCount = 0, 0
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.VERTEX_ARRAY_BINDING, func(c *Context, out Output) { out.Name(c.arrays.name) }},
		{enum.ARRAY_ELEMENT_LOCK_FIRST_EXT, func(c *Context, out Output) { out.Ints(int(c.arrays.lockFirst)) }},
		{enum.ARRAY_ELEMENT_LOCK_COUNT_EXT, func(c *Context, out Output) { out.Ints(int(c.arrays.lockCount)) }},
	})
	addPlainAttribs(&clientAttribs, enum.CLIENT_VERTEX_ARRAY_BIT, 0, func(c *Context) *arraySelectors { return &c.arrays.arraySelectors })
	addAttribs(&clientAttribs, enum.CLIENT_VERTEX_ARRAY_BIT,
		func(c *Context, saved *arrayObject) { saved.assign(c.arrays.arrayObject) },
		func(c *Context, saved *arrayObject) {
			if c.BindVertexArray(saved.name) == nil { // it may have been deleted
				c.arrays.assign(saved)
			}
			saved.release()
		})
}
