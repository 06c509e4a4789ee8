package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/glsl"
	"glint/core/glsl/limits"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/program"
	"glint/core/shader"
)

// GetUniformIndices returns the index of each of some active uniforms (GL 3.3, 2.11.4).
func (c *Context) GetUniformIndices(program uint32, count int32, names Pointer, indices Output) error {
	p, programErr := c.programNamed(program)
	list, listErr := stringList(count, names)
	if err := cmp.Or(programErr, listErr); err != nil {
		return err
	}
	for i, name := range list {
		indices.put(i, float64(p.UniformIndex(name)))
	}
	return nil
}

// GetActiveUniformName returns the name of an active uniform.
func (c *Context) GetActiveUniformName(program, index uint32, bufSize int32, length Output, name Pointer) error {
	return c.getActive(program, object.Uniforms, index, bufSize, length, Output{}, Output{}, name)
}

// uniformParameters are the properties of an active uniform, given its full name.
var uniformParameters = map[Enum]func(u *glsl.Uniform, name string) int{
	enum.UNIFORM_TYPE:          func(u *glsl.Uniform, _ string) int { return int(u.Type) },
	enum.UNIFORM_SIZE:          func(u *glsl.Uniform, _ string) int { return u.Size },
	enum.UNIFORM_NAME_LENGTH:   func(_ *glsl.Uniform, name string) int { return textSize(name) },
	enum.UNIFORM_BLOCK_INDEX:   func(u *glsl.Uniform, _ string) int { return u.Block },
	enum.UNIFORM_OFFSET:        func(u *glsl.Uniform, _ string) int { return u.ByteOffset },
	enum.UNIFORM_ARRAY_STRIDE:  func(u *glsl.Uniform, _ string) int { return u.ArrayStride },
	enum.UNIFORM_MATRIX_STRIDE: func(u *glsl.Uniform, _ string) int { return u.MatrixStride },
	enum.UNIFORM_IS_ROW_MAJOR:  func(u *glsl.Uniform, _ string) int { return boolToInt(u.RowMajor) },
}

// GetActiveUniformsiv returns one property of each of some active uniforms.
func (c *Context) GetActiveUniformsiv(program uint32, count int32, indices Pointer, pname Enum, out Output) error {
	p, programErr := c.programNamed(program)
	list, listErr := nameList(count, indices)
	if err := cmp.Or(programErr, listErr); err != nil {
		return err
	}
	get := uniformParameters[pname]
	if get == nil {
		return badEnum("pname", pname)
	}
	var values []int
	for _, index := range list {
		u, name, err := p.ActiveUniform(index)
		if err != nil {
			return err
		}
		values = append(values, get(u, name))
	}
	out.Ints(values...)
	return nil
}

// GetUniformBlockIndex returns the index of an active uniform block, or INVALID_INDEX.
func (c *Context) GetUniformBlockIndex(program uint32, name Pointer) (uint32, error) {
	p, err := c.programNamed(program)
	if err != nil {
		return enum.INVALID_INDEX, err
	}
	return p.UniformBlockIndex(mem.String(uintptr(name))), nil
}

// GetActiveUniformBlockName returns the name of an active uniform block.
func (c *Context) GetActiveUniformBlockName(program, index uint32, bufSize int32, length Output, name Pointer) error {
	return c.getActive(program, object.UniformBlocks, index, bufSize, length, Output{}, Output{}, name)
}

type blockParameter func(b object.UniformBlock, out Output)

// blockParameters are the properties of an active uniform block.
var blockParameters = api.Table[blockParameter]{Rows: func(add api.AddRow[blockParameter]) {
	for name, get := range map[Enum]blockParameter{
		enum.UNIFORM_BLOCK_BINDING:                func(b object.UniformBlock, out Output) { out.Name(*b.Binding) },
		enum.UNIFORM_BLOCK_DATA_SIZE:              func(b object.UniformBlock, out Output) { out.Ints(b.Buffer.Size) },
		enum.UNIFORM_BLOCK_NAME_LENGTH:            func(b object.UniformBlock, out Output) { out.Ints(textSize(b.Name)) },
		enum.UNIFORM_BLOCK_ACTIVE_UNIFORMS:        func(b object.UniformBlock, out Output) { out.Ints(len(b.Uniforms)) },
		enum.UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES: func(b object.UniformBlock, out Output) { out.Ints(b.Uniforms...) },
	} {
		add(name, api.AsRegistered, get)
	}
	for stage, names := range stageEnums {
		add(names.referencesBlock, api.AsRegistered, func(b object.UniformBlock, out Output) { out.Bools(b.Buffer.Stages.Has(shader.Stage(stage))) })
	}
}}

// GetActiveUniformBlockiv returns a property of an active uniform block.
func (c *Context) GetActiveUniformBlockiv(program, index uint32, pname Enum, out Output) error {
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	block, err := p.UniformBlock(index)
	if err != nil {
		return err
	}
	get := blockParameters.Lookup(c.profile, pname)
	if get == nil {
		return badEnum("pname", pname)
	}
	(*get)(block, out)
	return nil
}

// UniformBlockBinding chooses the binding point from whose buffer a uniform block takes its contents.
func (c *Context) UniformBlockBinding(program, index, binding uint32) error {
	p, err := c.programNamed(program)
	if err != nil {
		return err
	}
	block, blockErr := p.UniformBlock(index)
	if err := cmp.Or(blockErr, checkIndex(binding, limits.UniformBufferBindings)); err != nil {
		return err
	}
	*block.Binding = binding
	if p.Executable == c.programs.executable {
		update(c, &c.programs.glsl.DefaultBlock[block.Buffer.Binding], binding, dirtyUniforms)
	}
	return nil
}

func init() {
	const inBlocks = limits.UniformBlocks * limits.UniformBlockBytes / program.WordSize
	for stage, names := range stageEnums {
		addVariables([]stateVariable{
			{names.maxBlocks, constant(limits.UniformBlocks)},
			{names.maxCombinedComponents, constant(float32(inBlocks + limits.OfStage[stage].UniformComponents))},
		})
	}
	addVariables([]stateVariable{
		{enum.MAX_COMBINED_UNIFORM_BLOCKS, constant(limits.UniformBufferBindings)},
		{enum.MAX_UNIFORM_BUFFER_BINDINGS, constant(limits.UniformBufferBindings)},
		{enum.MAX_UNIFORM_BLOCK_SIZE, constant(limits.UniformBlockBytes)},
		{enum.UNIFORM_BUFFER_OFFSET_ALIGNMENT, constant(limits.UniformBufferAlignment)},
	})
}
