package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/glsl/limits"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/shader"
	"glint/core/stats"
)

func (c *Context) programNamed(name uint32) (*object.Program, error) {
	o, err := c.shared.Shaders.Object(name, object.ProgramKind)
	if err != nil {
		return nil, err
	}
	return o.Program, nil
}

// linkedProgram returns a program whose last link succeeded.
func (c *Context) linkedProgram(name uint32) (*object.Program, error) {
	p, err := c.programNamed(name)
	if err == nil && p.Executable == nil {
		return nil, invalidOperation("program %d is not linked", name)
	}
	return p, err
}

// CreateProgram creates a program object (GL 2.1, 2.15.2).
func (c *Context) CreateProgram() (uint32, error) {
	return c.shared.Shaders.NewProgram().Name, nil
}

// IsProgram reports whether a name is that of a program object (GL 2.1, 6.1.14).
func (c *Context) IsProgram(name uint32) (bool, error) {
	o := c.shared.Shaders.Lookup(name)
	return o != nil && o.Program != nil, nil
}

// DeleteProgram deletes a program object, once it is current in no context.
func (c *Context) DeleteProgram(name uint32) error { return c.deleteObject(name, object.ProgramKind) }

// AttachShader adds a shader to those that a program is linked from.
func (c *Context) AttachShader(program, shader uint32) error {
	p, programErr := c.programNamed(program)
	s, shaderErr := c.shaderNamed(shader)
	if err := cmp.Or(programErr, shaderErr); err != nil {
		return err
	}
	return p.Attach(s, c.profile.Has(api.PartialPrograms))
}

// DetachShader takes a shader from a program.
func (c *Context) DetachShader(program, shader uint32) error {
	p, programErr := c.programNamed(program)
	s, shaderErr := c.shaderNamed(shader)
	if err := cmp.Or(programErr, shaderErr); err != nil {
		return err
	}
	return p.Detach(s)
}

// BindAttribLocation gives an attribute variable its generic attribute, from the next link on (GL 2.1, 2.15.3).
func (c *Context) BindAttribLocation(program, index uint32, name Pointer) error {
	p, programErr := c.programNamed(program)
	_, indexErr := genericAttrib(index)
	if err := cmp.Or(programErr, indexErr); err != nil || name == 0 {
		return err
	}
	return p.BindAttribute(mem.String(uintptr(name)), int(index))
}

// LinkProgram links a program from its shaders. If it is current, its new code is used at once.
func (c *Context) LinkProgram(name uint32) error {
	defer stats.Begin(stats.Compiling).End()
	p, err := c.programNamed(name)
	if err := cmp.Or(err, c.transformFeedback.checkUnused(p)); err != nil {
		return err
	}
	var required shader.StageSet
	if !c.profile.Has(api.PartialPrograms) {
		required = shader.VertexOnly | shader.FragmentOnly
	}
	p.Link(required, c.profile.Has(api.EmptyPrograms))
	if p.Executable != nil && p == c.programs.current {
		c.setCurrentProgram(p)
	}
	return nil
}

// ValidateProgram finds out whether a draw with a program would succeed (GL 2.1, 2.15.4).
func (c *Context) ValidateProgram(name uint32) error {
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	p.Validate()
	return nil
}

// UseProgram makes a program's stages stand in for those of fixed function, or with 0 ends that.
func (c *Context) UseProgram(name uint32) error {
	if err := c.transformFeedback.checkNotRecording(); err != nil {
		return err
	}
	if name == 0 {
		c.setCurrentProgram(nil)
		return nil
	}
	p, err := c.linkedProgram(name)
	if err != nil {
		return err
	}
	c.setCurrentProgram(p)
	return nil
}

// setCurrentProgram makes a linked program current, or none. If the program is current already, this takes
// up what other contexts have done to it.
func (c *Context) setCurrentProgram(p *object.Program) {
	state := &c.programs
	if p != state.current {
		object.SwitchProgram(state.current, p)
		state.current = p
	}
	if p != nil {
		state.executable = p.Executable
		state.glsl.Load(state.executable.Code, state.executable.DefaultBlock)
	} else {
		state.executable = nil
		state.glsl.Unload()
	}
	c.dirty |= dirtyProgram
}

func (c *Context) currentProgramName() uint32 {
	if c.programs.current == nil {
		return 0
	}
	return c.programs.current.Name
}

// GetHandleARB returns the current program (ARB_shader_objects).
func (c *Context) GetHandleARB(pname Enum) (uint32, error) {
	if pname != enum.PROGRAM_OBJECT_ARB {
		return 0, badEnum("pname", pname)
	}
	return c.currentProgramName(), nil
}

func init() {
	for stage, names := range stageEnums {
		addVariables([]stateVariable{
			{names.maxUniformComponents, constant(float32(limits.OfStage[stage].UniformComponents))},
			{names.maxImageUnits, constant(float32(limits.OfStage[stage].TextureImageUnits))},
		})
	}
	addVariables([]stateVariable{
		{enum.CURRENT_PROGRAM, func(c *Context, out Output) { out.Name(c.currentProgramName()) }},
		{enum.MAX_VARYING_FLOATS, constant(limits.VaryingFloats)},
		{enum.MAX_VERTEX_OUTPUT_COMPONENTS, constant(limits.VaryingFloats)},
		{enum.MAX_GEOMETRY_INPUT_COMPONENTS, constant(limits.VaryingFloats)},
		{enum.MAX_GEOMETRY_OUTPUT_COMPONENTS, constant(limits.VaryingFloats)},
		{enum.MAX_FRAGMENT_INPUT_COMPONENTS, constant(limits.VaryingFloats)},
		{enum.MAX_GEOMETRY_OUTPUT_VERTICES, constant(limits.GeometryOutputVertices)},
		{enum.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, constant(limits.GeometryTotalOutputComponents)},
		{enum.MAX_COMBINED_TEXTURE_IMAGE_UNITS, constant(maxImageUnits)},
		{enum.MAX_TEXTURE_COORDS, constant(maxTextureUnits)},
	})
}
