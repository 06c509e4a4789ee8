package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/glsl"
	"glint/core/glsl/limits"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/shader"
)

// BindFragDataLocation gives a fragment output its draw buffer, from the next link on (GL 3.3, 3.9.2).
func (c *Context) BindFragDataLocation(program, color uint32, name Pointer) error {
	return c.BindFragDataLocationIndexed(program, color, 0, name)
}

// BindFragDataLocationIndexed also says which source colour of blending the output is.
func (c *Context) BindFragDataLocationIndexed(program, color, index uint32, name Pointer) error {
	buffers := [...]uint32{shader.MaxDrawBuffers, limits.DualSourceDrawBuffers} // for each index
	p, programErr := c.programNamed(program)
	if err := cmp.Or(programErr, checkIndex(index, len(buffers))); err != nil {
		return err
	}
	if color >= buffers[index] {
		return invalidValue("colorNumber is %d; it must be below %d", color, buffers[index])
	}
	return p.BindOutput(mem.String(uintptr(name)), glsl.OutputBinding{Location: int(color), Index: int(index)})
}

// GetFragDataLocation returns the draw buffer of a fragment output, or -1.
func (c *Context) GetFragDataLocation(program uint32, name Pointer) (int32, error) {
	location, _, err := c.outputLocation(program, name)
	return location, err
}

// GetFragDataIndex returns which source colour a fragment output is, or -1.
func (c *Context) GetFragDataIndex(program uint32, name Pointer) (int32, error) {
	_, index, err := c.outputLocation(program, name)
	return index, err
}

func (c *Context) outputLocation(program uint32, name Pointer) (location, index int32, err error) {
	p, err := c.linkedProgram(program)
	if err != nil {
		return -1, -1, err
	}
	location, index = p.Executable.OutputLocation(mem.String(uintptr(name)))
	return location, index, nil
}

// TransformFeedbackVaryings chooses what transform feedback records, from the next link on (GL 3.3, 2.11.6).
func (c *Context) TransformFeedbackVaryings(program uint32, count int32, varyings Pointer, mode Enum) error {
	if mode != enum.INTERLEAVED_ATTRIBS && mode != enum.SEPARATE_ATTRIBS {
		return badEnum("bufferMode", mode)
	}
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	if mode == enum.SEPARATE_ATTRIBS && count > limits.FeedbackBuffers { // before the list is read, which may be shorter
		return invalidValue("count is %d, but there are %d buffers", count, limits.FeedbackBuffers)
	}
	names, err := stringList(count, varyings)
	if err == nil {
		p.SetFeedbackVaryings(names, mode == enum.SEPARATE_ATTRIBS)
	}
	return err
}

// GetTransformFeedbackVarying describes one of the varyings that a program records.
func (c *Context) GetTransformFeedbackVarying(program, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	if _, err := c.linkedProgram(program); err != nil {
		return err
	}
	return c.getActive(program, object.FeedbackVaryings, index, bufSize, length, size, typ, name)
}

// stringList copies an array of strings, in which a null one is empty.
func stringList(count int32, strings Pointer) (list []string, err error) {
	if count < 0 || count > 0 && strings == 0 {
		return nil, invalidValue("count is %d; there must be that many strings", count)
	}
	for i := range int(count) {
		list = append(list, mem.String(uintptr(nth[Pointer](strings, i))))
	}
	return list, nil
}
