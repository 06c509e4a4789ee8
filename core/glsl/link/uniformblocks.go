package link

import (
	"fmt"

	"glint/core/glsl/layout"
	"glint/core/glsl/limits"
	"glint/core/glsl/lower"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/program"
	"glint/core/shader"
)

// A UniformBlock is an active uniform block, or one element of an array of them (GL 3.3, 2.11.4).
type UniformBlock struct {
	Name     string
	Uniforms []int // its members, as indices into Program.Uniforms
}

// A Placement says where a uniform lies in a named block. Distances are in bytes. For a uniform of the default block,
// all the numbers are -1.
type Placement struct {
	Block                                 int // the index of the block, or of its first element
	ByteOffset, ArrayStride, MatrixStride int
	RowMajor                              bool
}

var inDefaultBlock = Placement{Block: -1, ByteOffset: -1, ArrayStride: -1, MatrixStride: -1}

// allocateBlocks lays out the active uniform blocks. A program must be able to fill one whose layout it shares with
// others, so that is active, with all its members, even if no stage uses it.
func (k *linker) allocateBlocks() {
	users := map[*tree.InterfaceBlock]shader.StageSet{}
	for _, s := range k.stages {
		count := 0
		for _, v := range s.Globals {
			if v.Qualifier == tree.Uniform && v.Block != nil && !users[v.Block].Has(s.Kind) {
				users[v.Block] |= 1 << s.Kind
				count += max(v.Block.Len, 1)
			}
		}
		if count > limits.UniformBlocks {
			fail("the %v shader exceeds the limit of %d uniform blocks", s.Kind, limits.UniformBlocks)
		}
	}
	for _, block := range k.uniformBlocks {
		if users[block] != 0 || block.Packing != tree.Packed {
			k.allocateBlock(block, users[block])
		}
	}
}

func (k *linker) allocateBlock(block *tree.InterfaceBlock, users shader.StageSet) {
	first, elements := len(k.Blocks), max(block.Len, 1)
	if first+elements > limits.UniformBufferBindings {
		fail("the program exceeds the limit of %d uniform blocks", limits.UniformBufferBindings)
	}
	addresses := make([]int, elements)
	for i := range addresses {
		addresses[i] = k.allocateAddress()
	}
	size, uniforms := k.placeMembers(block, addresses)
	for i, address := range addresses {
		name := block.Name
		if block.IsArray {
			name += fmt.Sprintf("[%d]", i)
		}
		k.Blocks = append(k.Blocks, UniformBlock{name, uniforms})
		k.UniformBuffers = append(k.UniformBuffers, program.UniformBuffer{Binding: len(k.DefaultBlock), Address: address, Size: size, Stages: users})
		k.DefaultBlock = append(k.DefaultBlock, 0)
	}
}

// placeMembers lists the uniforms of the next block. It returns the block's size in bytes, and their indices.
func (k *linker) placeMembers(block *tree.InterfaceBlock, addresses []int) (size int, uniforms []int) {
	layouts, end := map[bool]*layout.Std140{false: {}, true: {RowMajor: true}}, 0
	for _, member := range block.Members {
		v := k.shared[member]
		rules := layouts[v.RowMajor]
		start := rules.Align(end, v.Type)
		end = start + rules.Size(v.Type)
		if end > limits.UniformBlockBytes/program.WordSize {
			fail("uniform block `%s' exceeds the limit of %d bytes", block.Name, limits.UniformBlockBytes)
		}
		k.members[v] = lower.BufferMember{Addresses: addresses, Offset: start, Layout: rules}
		layout.Leaves(rules, v.Type, v.FullName(), start, func(name string, leaf *types.Type, offset int) {
			uniforms = append(uniforms, len(k.Uniforms))
			k.listUniform(name, leaf, -1)
			k.Uniforms[len(k.Uniforms)-1].Placement = placement(rules, leaf, len(k.Blocks), offset)
		})
	}
	return program.WordSize * layout.PadToVector(end), uniforms
}

func placement(rules *layout.Std140, t *types.Type, block, offset int) Placement {
	p := Placement{Block: block, ByteOffset: program.WordSize * offset}
	if t.Kind == types.ArrayKind {
		p.ArrayStride = program.WordSize * rules.Stride(t)
	}
	if element, _ := t.Elements(); element.IsMatrix() {
		p.MatrixStride, p.RowMajor = program.WordSize*layout.VectorWords, rules.RowMajor
	}
	return p
}
