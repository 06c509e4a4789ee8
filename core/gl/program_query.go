package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/mem"
)

// An activeVariable is what a program says of an active attribute or uniform (GL 2.1, 2.15.3).
type activeVariable struct {
	name string
	size int
	typ  Enum
}

func (p *programObject) countActive() (attributes, uniforms int) {
	if p.linked == nil {
		return 0, 0
	}
	return len(p.linked.attributes), len(p.linked.uniforms)
}

func (p *programObject) attribute(i int) activeVariable {
	a := &p.linked.attributes[i]
	return activeVariable{a.Name, 1, a.Type}
}

func (p *programObject) uniform(i int) activeVariable {
	u := &p.linked.uniforms[i]
	if u.IsArray {
		return activeVariable{u.Name + "[0]", u.Size, u.Type}
	}
	return activeVariable{u.Name, u.Size, u.Type}
}

// textSize returns the size of a string with its terminator, or 0 if it is empty.
func textSize(text string) int { return len(text) + boolToInt(text != "") }

func longestName(count int, variable func(int) activeVariable) (size int) {
	for i := range count {
		size = max(size, textSize(variable(i).name))
	}
	return size
}

// objectParameter returns a property of a shader or a program, and whether it has that (GL 2.1, 6.1.14).
func (c *Context) objectParameter(o *glslObject, pname Enum) (value int, exists bool) {
	switch {
	case pname == enum.DELETE_STATUS:
		c.shared.shaders.lifetimes.Lock()
		defer c.shared.shaders.lifetimes.Unlock()
		return boolToInt(o.deleted), true
	case pname == enum.INFO_LOG_LENGTH:
		return textSize(o.log), true
	case o.shader != nil:
		return o.shader.parameter(pname)
	}
	p := o.program
	switch attributes, uniforms := p.countActive(); pname {
	case enum.LINK_STATUS:
		return boolToInt(p.linked != nil), true
	case enum.VALIDATE_STATUS:
		return boolToInt(p.validated), true
	case enum.ATTACHED_SHADERS:
		return len(c.attachedShaders(p)), true
	case enum.ACTIVE_ATTRIBUTES:
		return attributes, true
	case enum.ACTIVE_ATTRIBUTE_MAX_LENGTH:
		return longestName(attributes, p.attribute), true
	case enum.ACTIVE_UNIFORMS:
		return uniforms, true
	case enum.ACTIVE_UNIFORM_MAX_LENGTH:
		return longestName(uniforms, p.uniform), true
	}
	return 0, false
}

func (s *shaderObject) parameter(pname Enum) (value int, exists bool) {
	switch pname {
	case enum.SHADER_TYPE:
		return int(s.typ), true
	case enum.COMPILE_STATUS:
		return boolToInt(s.compiled != nil), true
	case enum.SHADER_SOURCE_LENGTH:
		return len(s.source) + boolToInt(s.given), true
	}
	return 0, false
}

func (c *Context) getObjectParameter(o *glslObject, pname Enum, out Output) error {
	value, exists := c.objectParameter(o, pname)
	if !exists {
		return badEnum("pname", pname)
	}
	out.Ints(value)
	return nil
}

// GetShaderiv returns a property of a shader.
func (c *Context) GetShaderiv(name uint32, pname Enum, out Output) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	return c.getObjectParameter(s.glslObject, pname, out)
}

// GetProgramiv returns a property of a program.
func (c *Context) GetProgramiv(name uint32, pname Enum, out Output) error {
	p, err := c.programNamed(name)
	if err != nil {
		return err
	}
	return c.getObjectParameter(p.glslObject, pname, out)
}

// GetObjectParameter returns a property of a shader or a program (ARB_shader_objects).
func (c *Context) GetObjectParameter(name uint32, pname Enum, out Output) error {
	o, err := c.objectNamed(name)
	if err != nil {
		return err
	}
	typ, otherKind := Enum(enum.SHADER_OBJECT_ARB), &glslObject{program: &programObject{}}
	if o.program != nil {
		typ, otherKind = enum.PROGRAM_OBJECT_ARB, &glslObject{shader: &shaderObject{}}
	}
	if pname == enum.OBJECT_TYPE_ARB {
		out.Enums(typ)
		return nil
	}
	err = c.getObjectParameter(o, pname, out)
	if _, exists := c.objectParameter(otherKind, pname); exists && err != nil {
		return invalidOperation("a %v has no %v", typ, pname)
	}
	return err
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
	if _, err := c.shaderNamed(name); err != nil {
		return err
	}
	return c.GetInfoLogARB(name, bufSize, length, text)
}

// GetProgramInfoLog returns what the last link or validation had to say.
func (c *Context) GetProgramInfoLog(name uint32, bufSize int32, length Output, text Pointer) error {
	if _, err := c.programNamed(name); err != nil {
		return err
	}
	return c.GetInfoLogARB(name, bufSize, length, text)
}

// GetInfoLogARB returns the log of a shader or a program (ARB_shader_objects).
func (c *Context) GetInfoLogARB(name uint32, bufSize int32, length Output, text Pointer) error {
	o, err := c.objectNamed(name)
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

func getActive(index uint32, count int, variable func(int) activeVariable, bufSize int32, length, size, typ Output, name Pointer) error {
	if index >= uint32(count) {
		return invalidValue("index is %d, but there are %d active variables", index, count)
	}
	v := variable(int(index))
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
	count, _ := p.countActive()
	return getActive(index, count, p.attribute, bufSize, length, size, typ, name)
}

// GetActiveUniform describes one of the uniforms that a program reads.
func (c *Context) GetActiveUniform(program, index uint32, bufSize int32, length, size, typ Output, name Pointer) error {
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	_, count := p.countActive()
	return getActive(index, count, p.uniform, bufSize, length, size, typ, name)
}

// GetAttribLocation returns the generic attribute that an attribute variable reads, or -1.
func (c *Context) GetAttribLocation(program uint32, name Pointer) (int32, error) {
	p, err := c.linkedProgram(program)
	if err != nil {
		return -1, err
	}
	variable := mem.String(uintptr(name))
	for _, a := range p.linked.attributes {
		if a.Name == variable {
			return int32(a.Location), nil
		}
	}
	return -1, nil
}
