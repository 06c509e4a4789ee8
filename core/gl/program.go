package gl

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"glint/core/enum"
	"glint/core/glsl"
	"glint/core/mem"
	"glint/core/stats"
)

type programObject struct {
	*glslObject
	attached  []*shaderObject
	bindings  map[string]int // of attributes, for the next link
	linked    *executable    // nil unless the last link succeeded
	validated bool
}

func (c *Context) programNamed(name uint32) (*programObject, error) {
	o, err := c.objectNamed(name, programKind)
	if err != nil {
		return nil, err
	}
	return o.program, nil
}

// linkedProgram returns a program whose last link succeeded.
func (c *Context) linkedProgram(name uint32) (*programObject, error) {
	p, err := c.programNamed(name)
	if err == nil && p.linked == nil {
		return nil, invalidOperation("program %d is not linked", name)
	}
	return p, err
}

// CreateProgram creates a program object (GL 2.1, 2.15.2).
func (c *Context) CreateProgram() (uint32, error) {
	o := &glslObject{}
	o.program = &programObject{glslObject: o, bindings: map[string]int{}}
	return c.shared.shaders.add(o), nil
}

// IsProgram reports whether a name is that of a program object (GL 2.1, 6.1.14).
func (c *Context) IsProgram(name uint32) (bool, error) {
	o := c.shared.shaders.Lookup(name)
	return o != nil && o.program != nil, nil
}

// DeleteProgram deletes a program object, once it is current in no context.
func (c *Context) DeleteProgram(name uint32) error { return c.deleteObject(name, programKind) }

// changeAttachment calls change with a program, a shader and the shader's index in the program, or -1.
func (c *Context) changeAttachment(program, shader uint32, change func(*programObject, *shaderObject, int) error) error {
	p, programErr := c.programNamed(program)
	s, shaderErr := c.shaderNamed(shader)
	if err := cmp.Or(programErr, shaderErr); err != nil {
		return err
	}
	c.shared.shaders.lifetimes.Lock()
	defer c.shared.shaders.lifetimes.Unlock()
	return change(p, s, slices.Index(p.attached, s))
}

// AttachShader adds a shader to those that a program is linked from.
func (c *Context) AttachShader(program, shader uint32) error {
	return c.changeAttachment(program, shader, func(p *programObject, s *shaderObject, i int) error {
		if i >= 0 {
			return invalidOperation("shader %d is attached to program %d already", shader, program)
		}
		p.attached = append(p.attached, s)
		s.users++
		return nil
	})
}

// DetachShader takes a shader from a program.
func (c *Context) DetachShader(program, shader uint32) error {
	return c.changeAttachment(program, shader, func(p *programObject, s *shaderObject, i int) error {
		if i < 0 {
			return invalidOperation("shader %d is not attached to program %d", shader, program)
		}
		p.attached = slices.Delete(p.attached, i, i+1)
		c.shared.shaders.release(s.glslObject)
		return nil
	})
}

func (c *Context) attachedShaders(p *programObject) []*shaderObject {
	c.shared.shaders.lifetimes.Lock()
	defer c.shared.shaders.lifetimes.Unlock()
	return slices.Clone(p.attached)
}

// builtInPrefix starts the names that are reserved.
const builtInPrefix = "gl_"

// BindAttribLocation gives an attribute variable its generic attribute, from the next link on (GL 2.1, 2.15.3).
func (c *Context) BindAttribLocation(program, index uint32, name Pointer) error {
	p, err := c.programNamed(program)
	_, indexErr := genericAttrib(index)
	if err = cmp.Or(err, indexErr); err != nil || name == 0 {
		return err
	}
	variable := mem.String(uintptr(name))
	if strings.HasPrefix(variable, builtInPrefix) {
		return invalidOperation("%s is a reserved name", variable)
	}
	p.bindings[variable] = int(index)
	return nil
}

// LinkProgram links a program from its shaders. If it is current, its new code is used at once.
func (c *Context) LinkProgram(name uint32) error {
	defer stats.Begin(stats.Compiling).End()
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	p.linked, p.log, p.validated = nil, "", false
	linked, err := link(c.attachedShaders(p), p.bindings)
	if err != nil {
		p.log = strings.TrimSuffix(err.Error(), "\n") + "\n"
		return nil
	}
	if p.linked = newExecutable(linked); c.programs.current == p {
		c.setCurrentProgram(p)
	}
	return nil
}

func link(shaders []*shaderObject, bindings map[string]int) (*glsl.Program, error) {
	var compiled []*glsl.Shader
	for _, s := range shaders {
		if s.compiled == nil {
			return nil, errors.New("error: an attached shader is not compiled")
		}
		compiled = append(compiled, s.compiled)
	}
	return glsl.Link(compiled, bindings)
}

// ValidateProgram finds out whether a draw with a program would succeed (GL 2.1, 2.15.4).
func (c *Context) ValidateProgram(name uint32) error {
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	if p.validated = false; p.linked == nil {
		p.log = cmp.Or(p.log, "error: the program is not linked\n")
	} else if err := checkSamplers(p.linked.Samplers, p.linked.values); err != nil {
		p.log = "error: " + err.Error() + "\n"
	} else {
		p.validated, p.log = true, ""
	}
	return nil
}

// UseProgram makes a program's stages stand in for those of fixed function, or with 0 ends that.
func (c *Context) UseProgram(name uint32) (err error) {
	var p *programObject
	if name != 0 {
		p, err = c.linkedProgram(name)
	}
	if err == nil {
		c.setCurrentProgram(p)
	}
	return err
}

// setCurrentProgram also takes up what other contexts have done to a program that is current already.
func (c *Context) setCurrentProgram(p *programObject) {
	state, table := &c.programs, &c.shared.shaders
	if old := state.current; old != p {
		table.lifetimes.Lock()
		if state.current = p; p != nil {
			p.users++
		}
		if old != nil {
			table.release(old.glslObject)
		}
		table.lifetimes.Unlock()
	}
	if p != nil {
		state.linked = p.linked
		state.glsl.load(state.linked.loadedProgram, state.linked.values)
	} else {
		state.linked = nil
		state.glsl.load(nil, nil)
	}
	c.dirty |= dirtyProgram
}

func (c *Context) currentProgramName() uint32 {
	if c.programs.current == nil {
		return 0
	}
	return c.programs.current.name
}

// GetHandleARB returns the current program (ARB_shader_objects).
func (c *Context) GetHandleARB(pname Enum) (uint32, error) {
	if pname != enum.PROGRAM_OBJECT_ARB {
		return 0, badEnum("pname", pname)
	}
	return c.currentProgramName(), nil
}

func init() {
	addVariables([]stateVariable{
		{enum.CURRENT_PROGRAM, func(c *Context, out Output) { out.Name(c.currentProgramName()) }},
		{enum.MAX_VERTEX_UNIFORM_COMPONENTS, constant(glsl.MaxUniformComponents)},
		{enum.MAX_FRAGMENT_UNIFORM_COMPONENTS, constant(glsl.MaxUniformComponents)},
		{enum.MAX_VARYING_FLOATS, constant(glsl.MaxVaryingFloats)},
		{enum.MAX_TEXTURE_IMAGE_UNITS, constant(glsl.MaxTextureImageUnits)},
		{enum.MAX_VERTEX_TEXTURE_IMAGE_UNITS, constant(glsl.MaxTextureImageUnits)},
		{enum.MAX_COMBINED_TEXTURE_IMAGE_UNITS, constant(maxImageUnits)},
		{enum.MAX_TEXTURE_COORDS, constant(maxTextureUnits)},
	})
}
