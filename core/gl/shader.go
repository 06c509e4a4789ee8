package gl

import (
	"slices"
	"strings"
	"sync"

	"glint/core/enum"
	"glint/core/glsl"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/stats"
)

// A shaderTable holds shader and program objects, which share their names (GL 2.1, 2.15).
type shaderTable struct {
	object.Names[glslObject]
	lifetimes sync.Mutex // guards every object's deleted, users and attached
}

// A glslObject is a shader object or a program object.
type glslObject struct {
	name    uint32
	log     string
	deleted bool // it goes when it has no users
	users   int  // the programs that it is attached to, or the contexts in which it is current

	shader  *shaderObject // one of these two is nil
	program *programObject
}

type shaderObject struct {
	*glslObject
	typ      Enum
	source   string
	given    bool         // glShaderSource was called
	compiled *glsl.Shader // or nil
}

// The kinds of object, as ARB_shader_objects names them.
const shaderKind, programKind, anyKind Enum = enum.SHADER_OBJECT_ARB, enum.PROGRAM_OBJECT_ARB, 0

func (o *glslObject) kind() Enum {
	if o.shader != nil {
		return shaderKind
	}
	return programKind
}

// shaderTypes gives the type of each kind of shader.
var shaderTypes = [...]Enum{glsl.Vertex: enum.VERTEX_SHADER, glsl.Fragment: enum.FRAGMENT_SHADER}

func (t *shaderTable) add(o *glslObject) uint32 {
	o.name = t.Reserve(1)
	t.Replace(o.name, o)
	return o.name
}

// collect frees an object's name if it is deleted and has no users. The caller holds lifetimes.
func (t *shaderTable) collect(o *glslObject) {
	if !o.deleted || o.users > 0 || t.Lookup(o.name) != o {
		return
	}
	t.Remove(o.name)
	if o.program != nil {
		for _, s := range o.program.attached {
			t.release(s.glslObject)
		}
		o.program.attached = nil
	}
}

// release takes a user from an object. The caller holds lifetimes.
func (t *shaderTable) release(o *glslObject) {
	o.users--
	t.collect(o)
}

func (t *shaderTable) delete(o *glslObject) {
	t.lifetimes.Lock()
	defer t.lifetimes.Unlock()
	o.deleted = true
	t.collect(o)
}

func (t *shaderTable) isDeleted(o *glslObject) bool {
	t.lifetimes.Lock()
	defer t.lifetimes.Unlock()
	return o.deleted
}

// objectNamed returns the object that has a name, which must be of a kind.
func (c *Context) objectNamed(name uint32, kind Enum) (*glslObject, error) {
	switch o := c.shared.shaders.Lookup(name); {
	case o == nil:
		return nil, invalidValue("%d is not the name of a shader or program", name)
	case kind == programKind && o.program == nil:
		return nil, invalidOperation("%d is a shader, not a program", name)
	case kind == shaderKind && o.shader == nil:
		return nil, invalidOperation("%d is a program, not a shader", name)
	default:
		return o, nil
	}
}

func (c *Context) shaderNamed(name uint32) (*shaderObject, error) {
	o, err := c.objectNamed(name, shaderKind)
	if err != nil {
		return nil, err
	}
	return o.shader, nil
}

// CreateShader creates a shader object (GL 2.1, 2.15.1).
func (c *Context) CreateShader(typ Enum) (uint32, error) {
	if err := checkEnum("type", typ, shaderTypes[:]...); err != nil {
		return 0, err
	}
	o := &glslObject{}
	o.shader = &shaderObject{glslObject: o, typ: typ}
	return c.shared.shaders.add(o), nil
}

// IsShader reports whether a name is that of a shader object (GL 2.1, 6.1.14).
func (c *Context) IsShader(name uint32) (bool, error) {
	o := c.shared.shaders.Lookup(name)
	return o != nil && o.shader != nil, nil
}

// DeleteShader deletes a shader object, once it is attached to no program.
func (c *Context) DeleteShader(name uint32) error { return c.deleteObject(name, shaderKind) }

// DeleteObjectARB deletes a shader or program object (ARB_shader_objects).
func (c *Context) DeleteObjectARB(name uint32) error { return c.deleteObject(name, anyKind) }

func (c *Context) deleteObject(name uint32, kind Enum) error {
	if name == 0 {
		return nil
	}
	o, err := c.objectNamed(name, kind)
	if err == nil {
		c.shared.shaders.delete(o)
	}
	return err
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
	s.source, s.given = source.String(), true
	return nil
}

// CompileShader compiles a shader's text. Programs that are linked already do not change.
func (c *Context) CompileShader(name uint32) error {
	defer stats.Begin(stats.Compiling).End()
	s, err := c.shaderNamed(name)
	if err != nil {
		return err
	}
	if s.compiled, s.log = nil, "error: the shader has no source\n"; s.given {
		s.compiled, s.log = glsl.Compile(glsl.Kind(slices.Index(shaderTypes[:], s.typ)), s.source)
	}
	return nil
}
