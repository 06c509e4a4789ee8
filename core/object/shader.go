package object

import (
	"sync"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/glsl"
	"glint/core/glsl/dialect"
	"glint/core/mem"
	"glint/core/shader"
)

// GLSLNames holds shader and program objects, which share their names (GL 2.1, 2.15).
type GLSLNames struct {
	Names[GLSLObject]
	lifetimes sync.Mutex // guards every object's deleted, users and attached
}

// A GLSLObject is what a shader object and a program object have in common.
type GLSLObject struct {
	Name uint32
	Log  string

	Shader  *Shader // exactly one of these two is set
	Program *Program

	names   *GLSLNames
	deleted bool // it loses its name once it has no users
	users   int  // the programs that it is attached to, or the contexts in which it is current
}

// The kinds of GLSL object, as ARB_shader_objects names them. A look-up for AnyKind accepts both.
const ShaderKind, ProgramKind, AnyKind enum.Enum = enum.SHADER_OBJECT_ARB, enum.PROGRAM_OBJECT_ARB, 0

// Kind returns ShaderKind or ProgramKind.
func (o *GLSLObject) Kind() enum.Enum {
	if o.Shader != nil {
		return ShaderKind
	}
	return ProgramKind
}

func (t *GLSLNames) add(o *GLSLObject) {
	o.names, o.Name = t, t.Reserve(1)
	t.Replace(o.Name, o)
}

// Object returns the object that has a name, which must be of a kind.
func (t *GLSLNames) Object(name uint32, kind enum.Enum) (*GLSLObject, error) {
	switch o := t.Lookup(name); {
	case o == nil:
		return nil, glerr.InvalidValue("%d is not the name of a shader or program", name)
	case kind == ProgramKind && o.Program == nil:
		return nil, glerr.InvalidOperation("%d is a shader, not a program", name)
	case kind == ShaderKind && o.Shader == nil:
		return nil, glerr.InvalidOperation("%d is a program, not a shader", name)
	default:
		return o, nil
	}
}

// Delete flags the object for deletion. It loses its name as soon as nothing uses it.
func (o *GLSLObject) Delete() {
	o.names.lifetimes.Lock()
	defer o.names.lifetimes.Unlock()
	o.deleted = true
	o.collect()
}

// IsDeleted reports whether the object is flagged for deletion.
func (o *GLSLObject) IsDeleted() bool {
	o.names.lifetimes.Lock()
	defer o.names.lifetimes.Unlock()
	return o.deleted
}

// dropUser takes a user from the object. The caller holds lifetimes.
func (o *GLSLObject) dropUser() {
	o.users--
	o.collect()
}

// collect frees the object's name if it is deleted and has no users. The caller holds lifetimes.
func (o *GLSLObject) collect() {
	if !o.deleted || o.users > 0 || o.names.Lookup(o.Name) != o {
		return
	}
	o.names.Remove(o.Name)
	if o.Program != nil {
		for _, s := range o.Program.attached {
			s.dropUser()
		}
		o.Program.attached = nil
	}
}

// A Shader is a shader object (GL 2.1, 2.15.1).
type Shader struct {
	*GLSLObject
	Stage     shader.Stage
	Source    string
	HasSource bool         // which an empty source has too
	compiled  *glsl.Shader // nil unless the last compilation succeeded
}

// NewShader creates and names a shader object for a stage.
func (t *GLSLNames) NewShader(stage shader.Stage) *Shader {
	o := &GLSLObject{}
	o.Shader = &Shader{GLSLObject: o, Stage: stage}
	t.add(o)
	return o.Shader
}

// SetSource replaces the shader's text.
func (s *Shader) SetSource(text string) { s.Source, s.HasSource = text, true }

// Compile compiles the shader's text, and replaces its log. Programs that are linked already do not change.
func (s *Shader) Compile(support dialect.Support) {
	if !s.HasSource {
		s.Log = "error: the shader has no source\n"
		return
	}
	s.needHeap()
	s.compiled, s.Log = glsl.Compile(s.Stage, s.Source, support)
}

// needHeap comes before the shader is compiled or linked, which each take a multiple of its text.
func (s *Shader) needHeap() {
	const overhead, bytesPerCharacter, longestSource = 16 << 10, 100, 4 << 20
	mem.NeedHeap(overhead + bytesPerCharacter*min(len(s.Source), longestSource))
}

// IsCompiled reports whether the last compilation succeeded.
func (s *Shader) IsCompiled() bool { return s.compiled != nil }
