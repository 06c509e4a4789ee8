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
		{enum.MAX_VERTEX_UNIFORM_VECTORS, constant(float32(limits.OfStage[shader.VertexStage].UniformComponents / 4))},
		{enum.MAX_FRAGMENT_UNIFORM_VECTORS, constant(float32(limits.OfStage[shader.FragmentStage].UniformComponents / 4))},
		{enum.MAX_VARYING_VECTORS, constant(limits.VaryingFloats / 4)},
	})
}
