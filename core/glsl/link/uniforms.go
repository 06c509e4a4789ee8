package link

import (
	"fmt"
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// viewWords is the room for an address.
const viewWords = 2

// placeUniforms gives the uniforms and the tables that a stage uses their places in the storage.
func (k *linker) placeUniforms(s *Stage) {
	components := 0
	for _, v := range s.code.Globals {
		if v.Qualifier != tree.Uniform && v.Qualifier != tree.Const {
			continue
		}
		if v.Qualifier == tree.Uniform && !v.Builtin {
			components += v.UsedType().Words
		}
		if components > limits.UniformComponents {
			fail("the %v shader exceeds the limit of %d uniform components", s.code.Stage, limits.UniformComponents)
		}
		if _, placed := k.offsets[v]; !placed {
			k.place(v)
		}
		v.UsedType().Leaves(v.Name, k.offsets[v], func(_ string, leaf *types.Type, offset int) {
			for element, n := leaf.Elements(); element.HasSampler && n > 0; n, offset = n-1, offset+1 {
				k.useSampler(s, element, offset)
			}
		})
	}
}

func (k *linker) place(v *tree.Variable) {
	start := len(k.Storage)
	k.offsets[v], k.Storage = start, append(k.Storage, make([]uint32, v.UsedType().Words)...)
	copy(k.Storage[start:], v.Value)
	if v.Qualifier == tree.Uniform && v.Builtin {
		k.builtins = append(k.builtins, v)
	} else if v.Qualifier == tree.Uniform {
		v.UsedType().Leaves(v.Name, start, k.listUniform)
	}
}

func (k *linker) listUniform(name string, t *types.Type, offset int) {
	if k.nameBytes += len(name); k.nameBytes > limits.UniformNameBytes {
		fail("the names of the active uniforms exceed the limit of %d bytes", limits.UniformNameBytes)
	}
	element, size := t.Elements()
	k.Uniforms = append(k.Uniforms, Uniform{
		Name: name, Type: element.Enum, Base: element.Kind, Columns: element.Columns, Rows: element.Rows,
		IsArray: t.Kind == types.ArrayKind, Size: size, Offset: offset,
	})
}

// useSampler adds the sampler whose unit is in some word to a stage, and if it is new, to the program.
func (k *linker) useSampler(s *Stage, t *types.Type, unit int) {
	if len(s.Samplers) == limits.TextureImageUnits {
		fail("the %v shader exceeds the limit of %d samplers", s.code.Stage, limits.TextureImageUnits)
	}
	i := slices.IndexFunc(k.Samplers, func(other Sampler) bool { return other.Unit == unit })
	if i < 0 {
		padding := len(k.Storage) % viewWords
		i, k.Samplers = len(k.Samplers), append(k.Samplers, Sampler{t.Enum, t.Target, t.Shadow, unit, len(k.Storage) + padding})
		k.Storage = append(k.Storage, make([]uint32, padding+viewWords)...)
	}
	s.Samplers = append(s.Samplers, i)
	s.code.Samplers = append(s.code.Samplers, lower.Sampler{Type: t, Unit: unit, View: k.Samplers[i].View})
}

// listState lists the elements and fields of built-in uniforms that the stages read.
func (k *linker) listState() {
	for _, v := range k.builtins {
		element, length := v.UsedType().Elements()
		fields := element.Fields
		if fields == nil {
			fields = []types.Field{{Type: element}}
		}
		for i := range length {
			for _, f := range fields {
				state := State{v.Name, i, f.Name, k.offsets[v] + i*element.Words + f.Offset, f.Type.Words}
				if k.isRead(state) {
					k.State = append(k.State, state)
					k.listUniform(state.name(v.Type), f.Type, -1)
				}
			}
		}
	}
}

func (k *linker) isRead(s State) bool {
	for word := range s.Words {
		if slices.ContainsFunc(k.surveys, func(survey *lower.Survey) bool { return survey.State[s.Offset+word] }) {
			return true
		}
	}
	return false
}

// name returns the piece as a shader would name it, given the type of its variable.
func (s State) name(t *types.Type) string {
	name := s.Variable
	if t.Kind == types.ArrayKind {
		name += fmt.Sprintf("[%d]", s.Index)
	}
	if s.Field != "" {
		name += "." + s.Field
	}
	return name
}
