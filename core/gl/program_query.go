package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
)

// textSize returns the size of a string with its terminator, or 0 if it is empty.
func textSize(text string) int { return len(text) + boolToInt(text != "") }

// objectParameters are the properties of shaders and programs (GL 2.1, 6.1.14).
var objectParameters = map[Enum]struct {
	of  Enum // the kind of object that has it
	get func(o *object.GLSLObject) int
}{
	enum.DELETE_STATUS:   {object.AnyKind, func(o *object.GLSLObject) int { return boolToInt(o.IsDeleted()) }},
	enum.INFO_LOG_LENGTH: {object.AnyKind, func(o *object.GLSLObject) int { return textSize(o.Log) }},

	enum.SHADER_TYPE:          {object.ShaderKind, func(o *object.GLSLObject) int { return int(stageEnums[o.Shader.Stage].shaderType) }},
	enum.COMPILE_STATUS:       {object.ShaderKind, func(o *object.GLSLObject) int { return boolToInt(o.Shader.IsCompiled()) }},
	enum.SHADER_SOURCE_LENGTH: {object.ShaderKind, func(o *object.GLSLObject) int { return len(o.Shader.Source) + boolToInt(o.Shader.HasSource) }},

	enum.LINK_STATUS:                 {object.ProgramKind, func(o *object.GLSLObject) int { return boolToInt(o.Program.Executable != nil) }},
	enum.VALIDATE_STATUS:             {object.ProgramKind, func(o *object.GLSLObject) int { return boolToInt(o.Program.Validated) }},
	enum.ATTACHED_SHADERS:            {object.ProgramKind, func(o *object.GLSLObject) int { return len(o.Program.Attached()) }},
	enum.ACTIVE_ATTRIBUTES:           {object.ProgramKind, func(o *object.GLSLObject) int { return len(o.Program.Resources(object.Attributes)) }},
	enum.ACTIVE_ATTRIBUTE_MAX_LENGTH: {object.ProgramKind, func(o *object.GLSLObject) int { return o.Program.Resources(object.Attributes).MaxNameLength() }},
	enum.ACTIVE_UNIFORMS:             {object.ProgramKind, func(o *object.GLSLObject) int { return len(o.Program.Resources(object.Uniforms)) }},
	enum.ACTIVE_UNIFORM_MAX_LENGTH:   {object.ProgramKind, func(o *object.GLSLObject) int { return o.Program.Resources(object.Uniforms).MaxNameLength() }},
}

// getObjectParameter returns a property. Asking for one of the other kind of object is an error with the
// given code.
func getObjectParameter(o *object.GLSLObject, pname Enum, out Output, wrongKind Enum) error {
	switch row, known := objectParameters[pname]; {
	case !known:
		return badEnum("pname", pname)
	case row.of != object.AnyKind && row.of != o.Kind():
		return newError(wrongKind, "a %v has no %v", o.Kind(), pname)
	default:
		out.Ints(row.get(o))
		return nil
	}
}

// GetShaderiv returns a property of a shader.
func (c *Context) GetShaderiv(name uint32, pname Enum, out Output) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	return getObjectParameter(s.GLSLObject, pname, out, enum.INVALID_ENUM)
}

// GetProgramiv returns a property of a program.
func (c *Context) GetProgramiv(name uint32, pname Enum, out Output) error {
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	return getObjectParameter(p.GLSLObject, pname, out, enum.INVALID_ENUM)
}

// GetObjectParameter returns a property of a shader or a program (ARB_shader_objects).
func (c *Context) GetObjectParameter(name uint32, pname Enum, out Output) error {
	o, err := c.shared.Shaders.Object(name, object.AnyKind)
	if err != nil {
		return err
	}
	if pname == enum.OBJECT_TYPE_ARB {
		out.Enums(o.Kind())
		return nil
	}
	return getObjectParameter(o, pname, out, enum.INVALID_OPERATION)
}

// GetShaderSource returns a shader's text.
func (c *Context) GetShaderSource(name uint32, bufSize int32, length Output, text Pointer) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	return returnText(s.Source, bufSize, length, text)
}

// GetShaderInfoLog returns what the last compilation had to say.
func (c *Context) GetShaderInfoLog(name uint32, bufSize int32, length Output, text Pointer) error {
	return c.getInfoLog(name, object.ShaderKind, bufSize, length, text)
}

// GetProgramInfoLog returns what the last link or validation had to say.
func (c *Context) GetProgramInfoLog(name uint32, bufSize int32, length Output, text Pointer) error {
	return c.getInfoLog(name, object.ProgramKind, bufSize, length, text)
}

// GetInfoLogARB returns the log of a shader or a program (ARB_shader_objects).
func (c *Context) GetInfoLogARB(name uint32, bufSize int32, length Output, text Pointer) error {
	return c.getInfoLog(name, object.AnyKind, bufSize, length, text)
}

func (c *Context) getInfoLog(name uint32, kind Enum, bufSize int32, length Output, text Pointer) error {
	o, err := c.shared.Shaders.Object(name, kind)
	if err != nil {
		return err
	}
	return returnText(o.Log, bufSize, length, text)
}

// GetAttachedShaders returns the names of a program's shaders.
func (c *Context) GetAttachedShaders(name uint32, maxCount int32, count Output, names Pointer) error {
	p, programErr := c.programNamed(name)
	list, listErr := nameList(maxCount, names)
	if err := cmp.Or(programErr, listErr); err != nil {
		return err
	}
	shaders := p.Attached()
	list = list[:min(len(list), len(shaders))]
	for i := range list {
		list[i] = shaders[i].Name
	}
	count.Ints(len(list))
	return nil
}

// getActive describes one of a program's active variables.
func (c *Context) getActive(program uint32, which object.Interface, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	r, err := p.Resources(which).At(index)
	if err != nil {
		return err
	}
	if err := returnText(r.Name, bufSize, length, name); err != nil {
		return err
	}
	size.Ints(r.Size)
	typ.Enums(r.Type)
	return nil
}

// GetActiveAttrib describes one of the attributes that a program reads.
func (c *Context) GetActiveAttrib(program, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	return c.getActive(program, object.Attributes, index, bufSize, length, size, typ, name)
}

// GetActiveUniform describes one of the uniforms that a program reads.
func (c *Context) GetActiveUniform(program, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	return c.getActive(program, object.Uniforms, index, bufSize, length, size, typ, name)
}

// GetAttribLocation returns the generic attribute that an attribute variable reads, or -1.
func (c *Context) GetAttribLocation(program uint32, name Pointer) (int32, error) {
	p, err := c.linkedProgram(program)
	if err != nil {
		return -1, err
	}
	return p.Executable.AttributeLocation(mem.String(uintptr(name))), nil
}
