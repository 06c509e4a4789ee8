package gl

import "glint/core/object"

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

func getARBParameter(parameters *object.ARBParameters, index uint32, out Output) error {
	v, err := parameters.At(index)
	if err != nil {
		return err
	}
	out.Floats(v[:]...)
	return nil
}
