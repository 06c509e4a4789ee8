package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/mem"
)

// active returns the variables of the last link, which are none if it failed.
func (p *programObject) active() activeVariables {
	if p.linked == nil {
		return activeVariables{}
	}
	return p.linked.active
}

// textSize returns the size of a string with its terminator, or 0 if it is empty.
func textSize(text string) int { return len(text) + boolToInt(text != "") }

func longestName(variables []activeVariable) (size int) {
	for _, v := range variables {
		size = max(size, textSize(v.name))
	}
	return size
}

// objectParameters are the properties of shaders and programs (GL 2.1, 6.1.14).
var objectParameters = map[Enum]struct {
	of  Enum // the kind of object that has it
	get func(c *Context, o *glslObject) int
}{
	enum.DELETE_STATUS:   {anyKind, func(c *Context, o *glslObject) int { return boolToInt(c.shared.shaders.isDeleted(o)) }},
	enum.INFO_LOG_LENGTH: {anyKind, func(_ *Context, o *glslObject) int { return textSize(o.log) }},

	enum.SHADER_TYPE:          {shaderKind, func(_ *Context, o *glslObject) int { return int(o.shader.typ) }},
	enum.COMPILE_STATUS:       {shaderKind, func(_ *Context, o *glslObject) int { return boolToInt(o.shader.compiled != nil) }},
	enum.SHADER_SOURCE_LENGTH: {shaderKind, func(_ *Context, o *glslObject) int { return len(o.shader.source) + boolToInt(o.shader.given) }},

	enum.LINK_STATUS:                 {programKind, func(_ *Context, o *glslObject) int { return boolToInt(o.program.linked != nil) }},
	enum.VALIDATE_STATUS:             {programKind, func(_ *Context, o *glslObject) int { return boolToInt(o.program.validated) }},
	enum.ATTACHED_SHADERS:            {programKind, func(c *Context, o *glslObject) int { return len(c.attachedShaders(o.program)) }},
	enum.ACTIVE_ATTRIBUTES:           {programKind, func(_ *Context, o *glslObject) int { return len(o.program.active().attributes) }},
	enum.ACTIVE_ATTRIBUTE_MAX_LENGTH: {programKind, func(_ *Context, o *glslObject) int { return longestName(o.program.active().attributes) }},
	enum.ACTIVE_UNIFORMS:             {programKind, func(_ *Context, o *glslObject) int { return len(o.program.active().uniforms) }},
	enum.ACTIVE_UNIFORM_MAX_LENGTH:   {programKind, func(_ *Context, o *glslObject) int { return longestName(o.program.active().uniforms) }},
}

// getObjectParameter returns a property. Asking for one of the other kind of object is an error with the
// given code.
func (c *Context) getObjectParameter(o *glslObject, pname Enum, out Output, wrongKind Enum) error {
	switch row, known := objectParameters[pname]; {
	case !known:
		return badEnum("pname", pname)
	case row.of != anyKind && row.of != o.kind():
		return newError(wrongKind, "a %v has no %v", o.kind(), pname)
	default:
		out.Ints(row.get(c, o))
		return nil
	}
}

// GetShaderiv returns a property of a shader.
func (c *Context) GetShaderiv(name uint32, pname Enum, out Output) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	return c.getObjectParameter(s.glslObject, pname, out, enum.INVALID_ENUM)
}

// GetProgramiv returns a property of a program.
func (c *Context) GetProgramiv(name uint32, pname Enum, out Output) error {
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	return c.getObjectParameter(p.glslObject, pname, out, enum.INVALID_ENUM)
}

// GetObjectParameter returns a property of a shader or a program (ARB_shader_objects).
func (c *Context) GetObjectParameter(name uint32, pname Enum, out Output) error {
	o, err := c.objectNamed(name, anyKind)
	if err != nil {
		return err
	}
	if pname == enum.OBJECT_TYPE_ARB {
		out.Enums(o.kind())
		return nil
	}
	return c.getObjectParameter(o, pname, out, enum.INVALID_OPERATION)
}

// GetShaderSource returns a shader's text.
func (c *Context) GetShaderSource(name uint32, bufSize int32, length Output, text Pointer) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	return returnText(s.source, bufSize, length, text)
}

// GetShaderInfoLog returns what the last compilation had to say.
func (c *Context) GetShaderInfoLog(name uint32, bufSize int32, length Output, text Pointer) error {
	return c.getInfoLog(name, shaderKind, bufSize, length, text)
}

// GetProgramInfoLog returns what the last link or validation had to say.
func (c *Context) GetProgramInfoLog(name uint32, bufSize int32, length Output, text Pointer) error {
	return c.getInfoLog(name, programKind, bufSize, length, text)
}

// GetInfoLogARB returns the log of a shader or a program (ARB_shader_objects).
func (c *Context) GetInfoLogARB(name uint32, bufSize int32, length Output, text Pointer) error {
	return c.getInfoLog(name, anyKind, bufSize, length, text)
}

func (c *Context) getInfoLog(name uint32, kind Enum, bufSize int32, length Output, text Pointer) error {
	o, err := c.objectNamed(name, kind)
	if err != nil {
		return err
	}
	return returnText(o.log, bufSize, length, text)
}

// GetAttachedShaders returns the names of a program's shaders.
func (c *Context) GetAttachedShaders(name uint32, maxCount int32, count Output, names Pointer) error {
	p, err := c.programNamed(name)
	list, listErr := nameList(maxCount, names)
	if err = cmp.Or(err, listErr); err != nil {
		return err
	}
	shaders := c.attachedShaders(p)
	list = list[:min(len(list), len(shaders))]
	for i := range list {
		list[i] = shaders[i].name
	}
	count.Ints(len(list))
	return nil
}

func getActive(variables []activeVariable, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	if index >= uint32(len(variables)) {
		return invalidValue("index is %d, but there are %d active variables", index, len(variables))
	}
	v := variables[index]
	err := returnText(v.name, bufSize, length, name)
	if err == nil {
		size.Ints(v.size)
		typ.Enums(v.typ)
	}
	return err
}

// GetActiveAttrib describes one of the attributes that a program reads.
func (c *Context) GetActiveAttrib(program, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	return getActive(p.active().attributes, index, bufSize, length, size, typ, name)
}

// GetActiveUniform describes one of the uniforms that a program reads.
func (c *Context) GetActiveUniform(program, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	return getActive(p.active().uniforms, index, bufSize, length, size, typ, name)
}

// GetAttribLocation returns the generic attribute that an attribute variable reads, or -1.
func (c *Context) GetAttribLocation(program uint32, name Pointer) (int32, error) {
	p, err := c.linkedProgram(program)
	if err != nil {
		return -1, err
	}
	variable := mem.String(uintptr(name))
	for _, a := range p.linked.active.attributes {
		if a.name == variable {
			return a.location, nil
		}
	}
	return -1, nil
}
