package gl

import (
	"glint/core/api"
	"strings"

	"glint/core/mem"
	"glint/core/object"
	"glint/core/shader"
	"glint/core/stats"
)

func (c *Context) shaderNamed(name uint32) (*object.Shader, error) {
	o, err := c.shared.Shaders.Object(name, object.ShaderKind)
	if err != nil {
		return nil, err
	}
	return o.Shader, nil
}

// CreateShader creates a shader object (GL 2.1, 2.15.1).
func (c *Context) CreateShader(typ Enum) (uint32, error) {
	for stage := range shader.NumStages {
		if typ == stageEnums[stage].shaderType && c.profile.HasConstant(typ, api.AsRegistered) {
			return c.shared.Shaders.NewShader(stage).Name, nil
		}
	}
	return 0, badEnum("type", typ)
}

// IsShader reports whether a name is that of a shader object (GL 2.1, 6.1.14).
func (c *Context) IsShader(name uint32) (bool, error) {
	o := c.shared.Shaders.Lookup(name)
	return o != nil && o.Shader != nil, nil
}

// DeleteShader deletes a shader object, once it is attached to no program.
func (c *Context) DeleteShader(name uint32) error { return c.deleteObject(name, object.ShaderKind) }

// DeleteObjectARB deletes a shader or program object (ARB_shader_objects).
func (c *Context) DeleteObjectARB(name uint32) error { return c.deleteObject(name, object.AnyKind) }

func (c *Context) deleteObject(name uint32, kind Enum) error {
	if name == 0 {
		return nil
	}
	o, err := c.shared.Shaders.Object(name, kind)
	if err != nil {
		return err
	}
	o.Delete()
	return nil
}

// ShaderSource replaces a shader's text with count strings. Those with no length, or a negative one, end
// at a zero byte.
func (c *Context) ShaderSource(name uint32, count int32, texts, lengths Pointer) error {
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	if count < 0 || count > 0 && texts == 0 {
		return invalidValue("count is %d; there must be that many strings", count)
	}
	var source strings.Builder
	for i := range int(count) {
		switch text, length := uintptr(nth[Pointer](texts, i)), nth[int32](lengths, i); {
		case text == 0:
			return invalidOperation("string %d is null", i)
		case lengths == 0 || length < 0:
			source.WriteString(mem.String(text))
		default:
			// Programs often count the terminator.
			source.WriteString(strings.TrimRight(string(mem.Bytes(text, int(length))), "\x00"))
		}
	}
	mem.NeedHeap(source.Len())
	s.SetSource(source.String())
	return nil
}

// CompileShader compiles a shader's text. Programs that are linked already do not change.
func (c *Context) CompileShader(name uint32) error {
	defer stats.Begin(stats.Compiling).End()
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	s.Compile(shaderSupport(c.profile))
	return nil
}
