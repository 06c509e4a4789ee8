package gl

import "glint/core/arb"

// A parameterBank is the environment or the local parameters.
type parameterBank struct {
	size   uint32
	values func(t *arbTarget) *[]float32
}

var (
	envParameters   = parameterBank{arb.MaxEnvParameters, func(t *arbTarget) *[]float32 { return &t.env }}
	localParameters = parameterBank{arb.MaxLocalParameters, func(t *arbTarget) *[]float32 { return &t.bound.locals }}
)

func (b parameterBank) find(c *Context, target Enum, index uint32) (*vec4, error) {
	t, err := c.arbTarget(target)
	if err != nil {
		return nil, err
	}
	if index >= b.size {
		return nil, invalidValue("index is %d; it must be below %d", index, b.size)
	}
	values, first := b.values(t), 4*int(index)
	if first >= len(*values) {
		*values = append(*values, make([]float32, first+4-len(*values))...)
	}
	return (*vec4)((*values)[first:]), nil
}

func (b parameterBank) set(c *Context, target Enum, index uint32, value vec4) error {
	v, err := b.find(c, target, index)
	if err == nil {
		*v = value
		c.dirty |= dirtyUniforms
	}
	return err
}

func (b parameterBank) get(c *Context, target Enum, index uint32, out Output) error {
	v, err := b.find(c, target, index)
	if err == nil {
		out.Floats(v[:]...)
	}
	return err
}

// ProgramEnvParameter4 sets a parameter that all programs of a target read.
func (c *Context) ProgramEnvParameter4(target Enum, index uint32, value [4]float32) error {
	return envParameters.set(c, target, index, value)
}

// ProgramLocalParameter4 sets a parameter of the bound program.
func (c *Context) ProgramLocalParameter4(target Enum, index uint32, value [4]float32) error {
	return localParameters.set(c, target, index, value)
}

// GetProgramEnvParameter returns a parameter that all programs of a target read.
func (c *Context) GetProgramEnvParameter(target Enum, index uint32, out Output) error {
	return envParameters.get(c, target, index, out)
}

// GetProgramLocalParameter returns a parameter of the bound program.
func (c *Context) GetProgramLocalParameter(target Enum, index uint32, out Output) error {
	return localParameters.get(c, target, index, out)
}

func (b parameterBank) state(target arb.Target) *builtIn {
	return &builtIn{dirtyUniforms, func(c *Context, _ int) []float32 { return *b.values(&c.programs.arb[target]) }}
}
