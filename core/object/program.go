package object

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/glsl"
	"glint/core/shader"
)

// A Program is a program object (GL 2.1, 2.15.2).
type Program struct {
	*GLSLObject
	Executable *Executable // nil unless the last link succeeded
	Validated  bool

	// GL_PROGRAM_BINARY_RETRIEVABLE_HINT as it was last set, and as it was at the last link.
	RetrievableHint, Retrievable bool

	attached []*Shader
	bindings glsl.Bindings // for the next link
}

// NewProgram creates and names a program object.
func (t *GLSLNames) NewProgram() *Program {
	o := &GLSLObject{}
	o.Program = &Program{GLSLObject: o, bindings: glsl.Bindings{Attributes: map[string]int{}, Outputs: map[string]glsl.OutputBinding{}}}
	t.add(o)
	return o.Program
}

// SwitchProgram notes that a context has stopped using one program and started to use another, of which
// one may be nil. A deleted program keeps its name until no context uses it.
func SwitchProgram(from, to *Program) {
	lifetimes := &cmp.Or(from, to).names.lifetimes
	lifetimes.Lock()
	if to != nil {
		to.users++
	}
	if from != nil {
		from.dropUser()
	}
	lifetimes.Unlock()
}

// Attach adds a shader to those that the program is linked from. Unless mayShareStage, it must be the first of its stage.
func (p *Program) Attach(s *Shader, mayShareStage bool) error {
	p.names.lifetimes.Lock()
	defer p.names.lifetimes.Unlock()
	if slices.Contains(p.attached, s) {
		return glerr.InvalidOperation("shader %d is attached to program %d already", s.Name, p.Name)
	}
	if !mayShareStage && slices.ContainsFunc(p.attached, func(other *Shader) bool { return other.Stage == s.Stage }) {
		return glerr.InvalidOperation("program %d has a %v shader already", p.Name, s.Stage)
	}
	p.attached = append(p.attached, s)
	s.users++
	return nil
}

// Detach undoes Attach.
func (p *Program) Detach(s *Shader) error {
	p.names.lifetimes.Lock()
	defer p.names.lifetimes.Unlock()
	i := slices.Index(p.attached, s)
	if i < 0 {
		return glerr.InvalidOperation("shader %d is not attached to program %d", s.Name, p.Name)
	}
	p.attached = slices.Delete(p.attached, i, i+1)
	s.dropUser()
	return nil
}

// Attached returns a copy of the list of attached shaders.
func (p *Program) Attached() []*Shader {
	p.names.lifetimes.Lock()
	defer p.names.lifetimes.Unlock()
	return slices.Clone(p.attached)
}

// BindAttribute gives an attribute variable its location, from the next link on (GL 2.1, 2.15.3).
func (p *Program) BindAttribute(variable string, location int) error {
	err := checkNotReserved(variable)
	if err == nil {
		p.bindings.Attributes[variable] = location
	}
	return err
}

// BindOutput gives a fragment output its draw buffer and its index, from the next link on (GL 3.3, 3.9.2).
func (p *Program) BindOutput(variable string, binding glsl.OutputBinding) error {
	err := checkNotReserved(variable)
	if err == nil {
		p.bindings.Outputs[variable] = binding
	}
	return err
}

func checkNotReserved(variable string) error {
	if strings.HasPrefix(variable, "gl_") {
		return glerr.InvalidOperation("%s is a reserved name", variable)
	}
	return nil
}

var feedbackModes = map[bool]enum.Enum{false: enum.INTERLEAVED_ATTRIBS, true: enum.SEPARATE_ATTRIBS}

// SetFeedbackVaryings chooses what transform feedback records, from the next link on (GL 3.3, 2.11.6).
func (p *Program) SetFeedbackVaryings(names []string, separate bool) {
	p.bindings.Captured, p.bindings.Separate = names, separate
}

// FeedbackMode returns the buffer mode of the last link, or if that failed, of the next.
func (p *Program) FeedbackMode() enum.Enum {
	if p.Executable != nil {
		return p.Executable.feedbackMode
	}
	return feedbackModes[p.bindings.Separate]
}

// Link replaces the program's executable and its log. Whoever holds the old executable may go on using it.
// The link fails without a shader for each of the required stages.
func (p *Program) Link(required shader.StageSet, mayBeEmpty bool) {
	p.Retrievable = p.RetrievableHint
	p.Executable, p.Log, p.Validated = nil, "", false
	linked, err := p.linkShaders(required, mayBeEmpty)
	if err != nil {
		p.Log = strings.TrimSuffix(err.Error(), "\n") + "\n"
		return
	}
	p.Executable = newExecutable(linked, feedbackModes[p.bindings.Separate])
}

func (p *Program) linkShaders(required shader.StageSet, mayBeEmpty bool) (*glsl.Program, error) {
	var compiled []*glsl.Shader
	for _, s := range p.Attached() {
		if s.compiled == nil {
			return nil, errors.New("error: an attached shader is not compiled")
		}
		s.needHeap()
		required &^= 1 << s.Stage
		compiled = append(compiled, s.compiled)
	}
	if compiled == nil && !mayBeEmpty {
		return nil, errors.New("error: no shader is attached")
	}
	if required != 0 {
		return nil, errors.New("error: the program needs both a vertex and a fragment shader")
	}
	return glsl.Link(compiled, p.bindings)
}

// Validate finds out whether a draw with the program would succeed, and logs why not (GL 2.1, 2.15.4).
func (p *Program) Validate() {
	p.Validated = false
	if p.Executable == nil {
		p.Log = cmp.Or(p.Log, "error: the program is not linked\n")
		return
	}
	if err := p.Executable.Code.CheckSamplers(p.Executable.DefaultBlock); err != nil {
		p.Log = "error: " + err.Error() + "\n"
		return
	}
	p.Validated, p.Log = true, ""
}

// Resources returns the active variables of the last link, which are none if it failed.
func (p *Program) Resources(which Interface) Resources {
	if p.Executable == nil {
		return nil
	}
	return p.Executable.resources[which]
}

// GeometryLayout returns the layout of the geometry stage of the last link.
func (p *Program) GeometryLayout() (shader.GeometryLayout, error) {
	if p.Executable == nil || p.Executable.Code.Stages[shader.GeometryStage] == nil {
		return shader.GeometryLayout{}, glerr.InvalidOperation("program %d is not linked with a geometry shader", p.Name)
	}
	return p.Executable.Code.Stages[shader.GeometryStage].Geometry, nil
}
