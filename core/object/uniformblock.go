package object

import (
	"slices"

	"glint/core/enum"
	"glint/core/glsl"
	"glint/core/program"
)

// UniformIndex returns the index of an active uniform, or INVALID_INDEX (GL 3.3, 2.11.4).
func (p *Program) UniformIndex(name string) uint32 {
	if p.Executable != nil {
		if index, found := p.Executable.indices[name]; found {
			return index
		}
	}
	return enum.INVALID_INDEX
}

// ActiveUniform returns the uniform that has an index, and its full name.
func (p *Program) ActiveUniform(index uint32) (*glsl.Uniform, string, error) {
	r, err := p.Resources(Uniforms).At(index)
	if err != nil {
		return nil, "", err
	}
	return &p.Executable.linked.Uniforms[index], r.Name, nil
}

// UniformBlockIndex returns the index of an active uniform block, or INVALID_INDEX. The name of an array of blocks
// stands for its first element.
func (p *Program) UniformBlockIndex(name string) uint32 {
	return uint32(slices.IndexFunc(p.Resources(UniformBlocks), func(r Resource) bool { return r.Name == name || r.Name == name+"[0]" }))
}

// A UniformBlock is an active uniform block of an executable.
type UniformBlock struct {
	*glsl.UniformBlock
	Buffer  *program.UniformBuffer
	Binding *uint32 // the index of its binding point, in the executable's default block
}

// UniformBlock returns the block that has an index.
func (p *Program) UniformBlock(index uint32) (UniformBlock, error) {
	if _, err := p.Resources(UniformBlocks).At(index); err != nil {
		return UniformBlock{}, err
	}
	e := p.Executable
	buffer := &e.Code.UniformBuffers[index]
	return UniformBlock{&e.linked.Blocks[index], buffer, &e.DefaultBlock[buffer.Binding]}, nil
}
