package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/glsl/limits"
	"glint/core/shader"
)

// ReleaseShaderCompiler is a hint that no more shaders follow (ARB_ES2_compatibility). The compiler holds nothing
// between them.
func (c *Context) ReleaseShaderCompiler() {}

// ShaderBinary would load compiled shaders. Glint has no binary format.
func (c *Context) ShaderBinary(count int32, _ Pointer, format Enum, _ Pointer, length int32) error {
	return cmp.Or(checkNotNegative("count", count), checkNotNegative("length", length), badEnum("binaryFormat", format))
}

// ProgramBinary would load a linked program (ARB_get_program_binary). Glint has no binary format.
func (c *Context) ProgramBinary(program uint32, format Enum, _ Pointer, length int32) error {
	_, err := c.programNamed(program)
	return cmp.Or(err, checkNotNegative("length", length), badEnum("binaryFormat", format))
}

// GetProgramBinary would return a linked program.
func (c *Context) GetProgramBinary(program uint32, bufSize int32, length Output, _, _ Pointer) error {
	_, err := c.programNamed(program)
	if err := cmp.Or(err, checkNotNegative("bufSize", bufSize)); err != nil {
		return err
	}
	length.Ints(0) // for programs that do not look at the error
	return invalidOperation("there is no binary format")
}

// ProgramParameteri says whether a program's binary will be asked for after its next link.
func (c *Context) ProgramParameteri(program uint32, pname Enum, value int32) error {
	p, err := c.programNamed(program)
	if err := cmp.Or(err, checkEnum("pname", pname, enum.PROGRAM_BINARY_RETRIEVABLE_HINT)); err != nil {
		return err
	}
	if value != 0 && value != 1 {
		return invalidValue("value is %d; it must be GL_FALSE or GL_TRUE", value)
	}
	p.RetrievableHint = value == 1
	return nil
}

// GetShaderPrecisionFormat describes a kind of number. Every precision has 32 bits.
func (c *Context) GetShaderPrecisionFormat(shaderType, precisionType Enum, log2Range, precision Output) error {
	if err := checkEnum("shadertype", shaderType, enum.VERTEX_SHADER, enum.FRAGMENT_SHADER); err != nil {
		return err
	}
	switch precisionType {
	case enum.LOW_FLOAT, enum.MEDIUM_FLOAT, enum.HIGH_FLOAT:
		log2Range.Ints(127, 127)
		precision.Ints(23)
	case enum.LOW_INT, enum.MEDIUM_INT, enum.HIGH_INT:
		log2Range.Ints(31, 30)
		precision.Ints(0)
	default:
		return badEnum("precisiontype", precisionType)
	}
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.SHADER_COMPILER, constant(1)},
		{enum.NUM_SHADER_BINARY_FORMATS, constant(0)},
		{enum.SHADER_BINARY_FORMATS, constant()},
		{enum.NUM_PROGRAM_BINARY_FORMATS, constant(0)},
		{enum.PROGRAM_BINARY_FORMATS, constant()},
		{enum.MAX_VERTEX_UNIFORM_VECTORS, constant(float32(limits.OfStage[shader.VertexStage].UniformComponents / 4))},
		{enum.MAX_FRAGMENT_UNIFORM_VECTORS, constant(float32(limits.OfStage[shader.FragmentStage].UniformComponents / 4))},
		{enum.MAX_VARYING_VECTORS, constant(limits.VaryingFloats / 4)},
	})
}
