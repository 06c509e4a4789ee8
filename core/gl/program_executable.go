package gl

import (
	"slices"

	"glint/core/fixed"
	"glint/core/glsl"
	"glint/core/ir"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// An executable is what linking makes of a GLSL program: its code, and the values of its uniforms.
type executable struct {
	*loadedProgram
	active    activeVariables
	values    []uint32 // a storage that lacks the contexts' state
	locations []uniformLocation
	byName    map[string]int32 // the location of each uniform's first element
}

// activeVariables are the attributes and uniforms that a program reads (GL 2.1, 2.15.3).
type activeVariables struct{ attributes, uniforms []activeVariable }

type activeVariable struct {
	name     string
	size     int
	typ      Enum
	location int32 // of an attribute
}

// A uniformLocation is a uniform, or one element of it.
type uniformLocation struct {
	*glsl.Uniform
	element int
}

func newExecutable(p *glsl.Program) *executable {
	e := &executable{loadedProgram: loadProgram(glslProgram(p)), values: slices.Clone(p.Storage), byName: map[string]int32{}}
	for _, a := range p.Attributes {
		e.active.attributes = append(e.active.attributes, activeVariable{a.Name, 1, a.Type, int32(a.Location)})
	}
	for i := range p.Uniforms {
		u := &p.Uniforms[i]
		v := activeVariable{name: u.Name, size: u.Size, typ: u.Type}
		if u.IsArray {
			v.name += "[0]"
		}
		if e.active.uniforms = append(e.active.uniforms, v); u.Offset >= 0 {
			e.byName[u.Name] = int32(len(e.locations))
			for element := range u.Size {
				e.locations = append(e.locations, uniformLocation{u, element})
			}
		}
	}
	return e
}

// glslProgram returns a linked program in the form that the draw path takes.
func glslProgram(p *glsl.Program) *program.Program {
	code := &program.Program{Storage: p.Storage}
	for _, s := range p.State {
		name := s.Variable
		if s.Field != "" {
			name += "." + s.Field
		}
		code.State = append(code.State, program.State{Name: name, Index: s.Index, Words: s.Words, Offset: s.Offset})
	}
	for _, s := range p.Samplers {
		code.Samplers = append(code.Samplers, program.Sampler{Target: s.Target, Shadow: s.Shadow, Unit: s.Unit, View: s.View})
	}
	if s := p.Fragment; s != nil {
		code.Fragment = &program.FragmentStage{Name: "GLSL", Samplers: s.Samplers, Build: s.BuildFragment}
	}
	if s := p.Vertex; s != nil {
		reads := s.Conventional | fixed.AttribSet(s.Generic&^1)<<fixed.Generic0
		code.Vertex = &program.VertexStage{Name: "GLSL", Samplers: s.Samplers, Reads: reads, Clips: true}
		code.Vertex.Build = func(v *shader.Vertex, attribs program.Attribs, keys []texture.Key) ir.Vec4 {
			generic := func(location int) ir.Vec4 { return attribs(fixed.Generic(location)) }
			return s.BuildVertex(v, glsl.Inputs{Conventional: attribs, Generic: generic}, keys)
		}
	}
	return code
}
