package gl

import (
	"glint/core/mem"
	"glint/core/object"
)

// ProgramEnvParameter4 sets a parameter that all programs of a target read.
func (c *Context) ProgramEnvParameter4(target Enum, index uint32, value [4]float32) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	return c.setARBParameter(&t.env, index, value)
}

// ProgramLocalParameter4 sets a parameter of the bound program.
func (c *Context) ProgramLocalParameter4(target Enum, index uint32, value [4]float32) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	return c.setARBParameter(&t.bound.Locals, index, value)
}

// ProgramEnvParameters4fv sets consecutive parameters that all programs of a target read (EXT_gpu_program_parameters).
func (c *Context) ProgramEnvParameters4fv(target Enum, index uint32, count int32, values Pointer) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	return c.setARBParameters(&t.env, index, count, values)
}

// ProgramLocalParameters4fv sets consecutive parameters of the bound program.
func (c *Context) ProgramLocalParameters4fv(target Enum, index uint32, count int32, values Pointer) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	return c.setARBParameters(&t.bound.Locals, index, count, values)
}

// GetProgramEnvParameter returns a parameter that all programs of a target read.
func (c *Context) GetProgramEnvParameter(target Enum, index uint32, out Output) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	return getARBParameter(&t.env, index, out)
}

// GetProgramLocalParameter returns a parameter of the bound program.
func (c *Context) GetProgramLocalParameter(target Enum, index uint32, out Output) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	return getARBParameter(&t.bound.Locals, index, out)
}

func (c *Context) setARBParameter(parameters *object.ARBParameters, index uint32, value vec4) error {
	v, err := parameters.At(index)
	if err != nil {
		return err
	}
	*v = value
	c.dirty |= dirtyUniforms
	return nil
}

func (c *Context) setARBParameters(parameters *object.ARBParameters, index uint32, count int32, values Pointer) error {
	floats, err := parameters.Range(index, count)
	if err == nil && values != 0 {
		copy(floats, mem.Slice[float32](uintptr(values), len(floats)))
		c.dirty |= dirtyUniforms
	}
	return err
}

func getARBParameter(parameters *object.ARBParameters, index uint32, out Output) error {
	v, err := parameters.At(index)
	if err != nil {
		return err
	}
	out.Floats(v[:]...)
	return nil
}
