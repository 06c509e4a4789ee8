package link

import (
	"fmt"
	"slices"

	"glint/core/glsl/layout"
	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/program"
	"glint/core/program/state"
)

// blockLayout is the layout of the default uniform block. It is the order in which the glUniform commands
// give their values, so those are copied as they are.
var blockLayout = layout.Packed

// addressWords is the room for an address.
const addressWords = 2

// allocateUniforms makes room in the default uniform block for the uniforms and the tables of constants
// that a stage uses.
func (k *linker) allocateUniforms(s *stage) {
	components, limit := 0, limits.OfStage[s.Kind].UniformComponents
	for _, v := range s.Globals {
		if v.Qualifier != tree.Uniform && v.Qualifier != tree.Const || v.Block != nil {
			continue
		}
		t := v.UsedType()
		if v.Qualifier == tree.Uniform && v.Builtin == nil {
			components += t.Components
		}
		if components > limit {
			fail("the %v shader exceeds the limit of %d uniform components", s.Kind, limit)
		}
		if _, allocated := k.offsets[v]; !allocated {
			first := len(k.Uniforms)
			k.allocate(v, t)
			k.listed[v] = [2]int{first, len(k.Uniforms)}
		}
		for i := k.listed[v][0]; i < k.listed[v][1]; i++ {
			k.Uniforms[i].Stages |= 1 << s.Kind
		}
		if t.HasSampler {
			layout.Leaves(blockLayout, t, v.Name, k.offsets[v], func(_ string, leaf *types.Type, offset int) { k.useSamplers(s, leaf, offset) })
		}
	}
}

// allocate appends to the block the part of a variable that is used, which has type t.
func (k *linker) allocate(v *tree.Variable, t *types.Type) {
	start := len(k.DefaultBlock)
	k.offsets[v] = start
	k.DefaultBlock = append(k.DefaultBlock, make([]uint32, blockLayout.Size(t))...)
	for i, word := range v.Value {
		k.DefaultBlock[start+blockLayout.Component(t, i)] = word
	}
	if v.Is(tree.StateUniform) {
		k.builtins = append(k.builtins, v)
	} else if v.Qualifier == tree.Uniform {
		layout.Leaves(blockLayout, t, v.Name, start, k.listUniform)
	}
}

func (k *linker) listUniform(name string, t *types.Type, offset int) {
	k.nameBytes += len(name)
	if k.nameBytes > limits.UniformNameBytes {
		fail("the names of the active uniforms exceed the limit of %d bytes", limits.UniformNameBytes)
	}
	element, size := t.Elements()
	k.Uniforms = append(k.Uniforms, Uniform{
		Name: name, Type: element.Enum, Base: element.Kind, Columns: element.Columns, Rows: element.Rows,
		IsArray: t.Kind == types.ArrayKind, Size: size, Offset: offset, Placement: inDefaultBlock,
	})
}

// elementOffset returns the offset of element i in an array. Any other type is its own element 0.
func elementOffset(t *types.Type, i int) int {
	if t.Kind != types.ArrayKind {
		return 0
	}
	return i * blockLayout.Stride(t)
}

// useSamplers adds a uniform to a stage's samplers, if it is a sampler or an array of them.
func (k *linker) useSamplers(s *stage, t *types.Type, offset int) {
	element, length := t.Elements()
	if !element.HasSampler {
		return
	}
	for i := range length {
		if limit := limits.OfStage[s.Kind].TextureImageUnits; len(s.Samplers) == limit {
			fail("the %v shader exceeds the limit of %d samplers", s.Kind, limit)
		}
		index := k.samplerAt(element, offset+elementOffset(t, i))
		s.code.Samplers = append(s.code.Samplers, index)
		s.Samplers = append(s.Samplers, lower.Sampler{Type: element, Sampler: k.Samplers[index]})
	}
}

// samplerAt returns the index of the sampler whose texture unit is in some word of the block. If the
// program has no such sampler yet, it gets one, with room for the address of its descriptor.
func (k *linker) samplerAt(t *types.Type, unit int) int {
	if i := slices.IndexFunc(k.Samplers, func(other program.Sampler) bool { return other.Unit == unit }); i >= 0 {
		return i
	}
	k.Samplers = append(k.Samplers, program.Sampler{Target: t.Target, Shadow: t.Shadow, Kind: t.TexelKind(), Unit: unit, Descriptor: k.allocateAddress()})
	return len(k.Samplers) - 1
}

// allocateAddress appends the room for an address to the block, and returns its first word.
func (k *linker) allocateAddress() int {
	padding := len(k.DefaultBlock) % addressWords
	k.DefaultBlock = append(k.DefaultBlock, make([]uint32, padding+addressWords)...)
	return len(k.DefaultBlock) - addressWords
}

// listState lists the elements and fields of built-in uniforms that the stages read. Only those are active,
// and only those are copied from the context.
func (k *linker) listState() {
	var copies []state.Copy
	for _, v := range k.builtins {
		element, length := v.UsedType().Elements()
		for i := range length {
			for field, value := range v.Builtin.State {
				t, offset := element, k.offsets[v]+elementOffset(v.Type, i)
				if element.Kind == types.StructKind {
					t, offset = element.Fields[field].Type, offset+blockLayout.Field(element, field)
				}
				if piece := (state.Copy{Value: value.At(i), Words: blockLayout.Size(t), Offset: offset}); k.isRead(piece) {
					copies = append(copies, piece)
					k.listUniform(stateName(v, i, field), t, -1)
				}
			}
		}
	}
	k.State = state.NewCopies(copies)
}

func (k *linker) isRead(piece state.Copy) bool {
	for _, s := range k.stages {
		for word := range piece.Words {
			if s.liveness.State[piece.Offset+word] {
				return true
			}
		}
	}
	return false
}

// stateName returns the name that a shader has for one field of one element of a built-in uniform.
func stateName(v *tree.Variable, index, field int) string {
	name := v.Name
	if v.Type.Kind == types.ArrayKind {
		name += fmt.Sprintf("[%d]", index)
	}
	if element, _ := v.Type.Elements(); element.Kind == types.StructKind {
		name += "." + element.Fields[field].Name
	}
	return name
}
