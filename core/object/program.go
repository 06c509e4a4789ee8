package object

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"glint/core/glerr"
	"glint/core/glsl"
)

// A Program is a program object (GL 2.1, 2.15.2).
type Program struct {
	*GLSLObject
	Executable *Executable // nil unless the last link succeeded
	Validated  bool

	attached []*Shader
	bindings map[string]int // the locations that attributes get at the next link
}

// NewProgram creates and names a program object.
func (t *GLSLNames) NewProgram() *Program {
	o := &GLSLObject{}
	o.Program = &Program{GLSLObject: o, bindings: map[string]int{}}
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

// Attach adds a shader to those that the program is linked from.
func (p *Program) Attach(s *Shader) error {
	p.names.lifetimes.Lock()
	defer p.names.lifetimes.Unlock()
	if slices.Contains(p.attached, s) {
		return glerr.InvalidOperation("shader %d is attached to program %d already", s.Name, p.Name)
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
	if strings.HasPrefix(variable, "gl_") {
		return glerr.InvalidOperation("%s is a reserved name", variable)
	}
	p.bindings[variable] = location
	return nil
}

// Link replaces the program's executable and its log. Whoever holds the old executable may go on using it.
func (p *Program) Link() {
	p.Executable, p.Log, p.Validated = nil, "", false
	linked, err := p.linkShaders()
	if err != nil {
		p.Log = strings.TrimSuffix(err.Error(), "\n") + "\n"
		return
	}
	p.Executable = newExecutable(linked)
}

func (p *Program) linkShaders() (*glsl.Program, error) {
	var compiled []*glsl.Shader
	for _, s := range p.Attached() {
		if s.compiled == nil {
			return nil, errors.New("error: an attached shader is not compiled")
		}
		s.needHeap()
		compiled = append(compiled, s.compiled)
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
