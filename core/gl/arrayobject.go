package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/object"
)

// arrayState says where vertices come from (GL 2.1, 2.8 and 2.9).
type arrayState struct {
	*object.VertexArray // that is bound
	own                 *object.VertexArray
	objects             object.Names[object.VertexArray]
	buffer              *object.Buffer // that pointers given from now on are offsets into
	arraySelectors
}

// arraySelectors is the plain state that GL_CLIENT_VERTEX_ARRAY_BIT saves.
type arraySelectors struct {
	activeTexture        int
	lockFirst, lockCount int32
	restart              geometry.Restart
	fixedRestart         bool // GL_PRIMITIVE_RESTART_FIXED_INDEX
}

func (c *Context) initArrays() {
	c.arrays.own = object.NewVertexArray(0)
	c.arrays.VertexArray = c.arrays.own
}

func (c *Context) destroyArrays() {
	c.eachBufferBinding(func(binding **object.Buffer) { object.BindBuffer(binding, nil) })
	for i := range c.buffers.uniformRanges {
		c.buffers.uniformRanges[i].Bind(nil, 0, 0)
	}
	c.arrays.own.Release()
	c.arrays.objects.RemoveAll((*object.VertexArray).Release)
}

// checkVertexArrayBound is for commands that use the arrays, of which a core context has none of its own.
func (c *Context) checkVertexArrayBound() error {
	if c.arrays.Name == 0 && !c.profile.Has(api.DefaultVertexArray) {
		return invalidOperation("no vertex array object is bound")
	}
	return nil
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
		o = object.NewVertexArray(name)
		c.arrays.objects.Replace(name, o)
	}
	c.arrays.VertexArray = o
	return nil
}

// DeleteVertexArrays deletes vertex array objects.
func (c *Context) DeleteVertexArrays(n int32, names Pointer) error {
	return deleteNames(&c.arrays.objects, n, names, func(o *object.VertexArray) {
		if c.arrays.VertexArray == o {
			c.arrays.VertexArray = c.arrays.own
		}
		o.Release()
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
		{enum.VERTEX_ARRAY_BINDING, func(c *Context, out Output) { out.Name(c.arrays.Name) }},
		{enum.ARRAY_ELEMENT_LOCK_FIRST_EXT, func(c *Context, out Output) { out.Ints(int(c.arrays.lockFirst)) }},
		{enum.ARRAY_ELEMENT_LOCK_COUNT_EXT, func(c *Context, out Output) { out.Ints(int(c.arrays.lockCount)) }},
	})
	addPlainAttribs(&clientAttribs, enum.CLIENT_VERTEX_ARRAY_BIT, 0, func(c *Context) *arraySelectors { return &c.arrays.arraySelectors })
	addAttribs(&clientAttribs, enum.CLIENT_VERTEX_ARRAY_BIT,
		func(c *Context, saved *object.VertexArray) { saved.Assign(c.arrays.VertexArray) },
		func(c *Context, saved *object.VertexArray) {
			if c.BindVertexArray(saved.Name) == nil { // it may have been deleted
				c.arrays.Assign(saved)
			}
			saved.Release()
		})
}
