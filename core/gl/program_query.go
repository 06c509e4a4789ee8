package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/shader"
)

// textSize returns the size of a string with its terminator, or 0 if it is empty.
func textSize(text string) int { return len(text) + boolToInt(text != "") }

// An objectParameter is a property of shaders or programs (GL 3.3, 6.1.11).
type objectParameter struct {
	of  Enum // the kind of object that has it
	get func(o *object.GLSLObject) (int, error)
}

var objectParameters = api.Table[objectParameter]{Rows: func(add api.AddRow[objectParameter]) {
	ofKind := func(kind Enum, rows map[Enum]func(o *object.GLSLObject) int) {
		for name, get := range rows {
			add(name, api.AsRegistered, objectParameter{kind, func(o *object.GLSLObject) (int, error) { return get(o), nil }})
		}
	}
	ofKind(object.AnyKind, map[Enum]func(o *object.GLSLObject) int{
		enum.DELETE_STATUS:   func(o *object.GLSLObject) int { return boolToInt(o.IsDeleted()) },
		enum.INFO_LOG_LENGTH: func(o *object.GLSLObject) int { return textSize(o.Log) },
	})
	ofKind(object.ShaderKind, map[Enum]func(o *object.GLSLObject) int{
		enum.SHADER_TYPE:          func(o *object.GLSLObject) int { return int(stageEnums[o.Shader.Stage].shaderType) },
		enum.COMPILE_STATUS:       func(o *object.GLSLObject) int { return boolToInt(o.Shader.IsCompiled()) },
		enum.SHADER_SOURCE_LENGTH: func(o *object.GLSLObject) int { return len(o.Shader.Source) + boolToInt(o.Shader.HasSource) },
	})
	ofKind(object.ProgramKind, map[Enum]func(o *object.GLSLObject) int{
		enum.LINK_STATUS:                     func(o *object.GLSLObject) int { return boolToInt(o.Program.Executable != nil) },
		enum.VALIDATE_STATUS:                 func(o *object.GLSLObject) int { return boolToInt(o.Program.Validated) },
		enum.ATTACHED_SHADERS:                func(o *object.GLSLObject) int { return len(o.Program.Attached()) },
		enum.PROGRAM_BINARY_LENGTH:           func(*object.GLSLObject) int { return 0 },
		enum.PROGRAM_BINARY_RETRIEVABLE_HINT: func(o *object.GLSLObject) int { return boolToInt(o.Program.Retrievable) },
		enum.TRANSFORM_FEEDBACK_BUFFER_MODE:  func(o *object.GLSLObject) int { return int(o.Program.FeedbackMode()) },
	})
	for which, names := range interfaceEnums {
		ofKind(object.ProgramKind, map[Enum]func(o *object.GLSLObject) int{
			names.count:     func(o *object.GLSLObject) int { return len(o.Program.Resources(which)) },
			names.maxLength: func(o *object.GLSLObject) int { return o.Program.Resources(which).MaxNameLength() },
		})
	}
	for name, get := range geometryParameters {
		add(name, api.AsRegistered, objectParameter{object.ProgramKind, func(o *object.GLSLObject) (int, error) {
			layout, err := o.Program.GeometryLayout()
			return get(layout), err
		}})
	}
}}

// interfaceEnums name the number of each interface's active variables, and the size of the longest name.
var interfaceEnums = map[object.Interface]struct{ count, maxLength Enum }{
	object.Attributes:       {enum.ACTIVE_ATTRIBUTES, enum.ACTIVE_ATTRIBUTE_MAX_LENGTH},
	object.Uniforms:         {enum.ACTIVE_UNIFORMS, enum.ACTIVE_UNIFORM_MAX_LENGTH},
	object.UniformBlocks:    {enum.ACTIVE_UNIFORM_BLOCKS, enum.ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH},
	object.FeedbackVaryings: {enum.TRANSFORM_FEEDBACK_VARYINGS, enum.TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH},
}

var geometryParameters = map[Enum]func(shader.GeometryLayout) int{
	enum.GEOMETRY_VERTICES_OUT: func(l shader.GeometryLayout) int { return l.MaxVertices },
	enum.GEOMETRY_INPUT_TYPE:   func(l shader.GeometryLayout) int { return int(l.Input) },
	enum.GEOMETRY_OUTPUT_TYPE:  func(l shader.GeometryLayout) int { return int(l.Output) },
}

// getObjectParameter returns a property. Asking for one of the other kind of object is an error with the
// given code.
func (c *Context) getObjectParameter(o *object.GLSLObject, pname Enum, out Output, wrongKind Enum) error {
	switch row := objectParameters.Lookup(c.profile, pname); {
	case row == nil:
		return badEnum("pname", pname)
	case row.of != object.AnyKind && row.of != o.Kind():
		return newError(wrongKind, "a %v has no %v", o.Kind(), pname)
	default:
		return out.result(row.get(o))
	}
}

// GetShaderiv returns a property of a shader.
func (c *Context) GetShaderiv(name uint32, pname Enum, out Output) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	return c.getObjectParameter(s.GLSLObject, pname, out, enum.INVALID_ENUM)
}

// GetProgramiv returns a property of a program.
func (c *Context) GetProgramiv(name uint32, pname Enum, out Output) error {
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	return c.getObjectParameter(p.GLSLObject, pname, out, enum.INVALID_ENUM)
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
	return c.getObjectParameter(o, pname, out, enum.INVALID_OPERATION)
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
