package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/shader"
	"glint/core/texture"
)

// programState says which programs stand in for the fixed-function stages.
type programState struct {
	current    *object.Program    // of glUseProgram, or nil
	executable *object.Executable // that of current, which outlasts a link that fails
	glsl       drawstate.Instance // of executable
	arb        [shader.NumStages]arbTarget

	errorPosition int // of the last glProgramStringARB
	errorString   string
}

// ChoosePrograms gives GLSL precedence over ARB programs (ARB_vertex_shader, 2.15).
func (b drawBindings) ChoosePrograms() (chosen drawstate.Programs, err error) {
	p := &b.c.programs
	for stage := range shader.NumStages {
		switch t := &p.arb[stage]; {
		case p.executable != nil && p.executable.Code.Stages[stage] != nil:
			chosen[stage] = &p.glsl
		case t.enabled && t.instance.Program == nil:
			return chosen, invalidOperation("%v is enabled, but no valid program is bound", stageEnums[stage].arbTarget)
		case t.enabled:
			chosen[stage] = &t.instance
		}
	}
	return chosen, nil
}

func (b drawBindings) SamplerTexture(unit int, target texture.Target) (*texture.Descriptor, error) {
	return b.c.programDescriptor(unit, target)
}

func (b drawBindings) EnvParameters(stage shader.Stage) []float32 {
	return b.c.programs.arb[stage].env.Floats
}

func (b drawBindings) LocalParameters(stage shader.Stage) []float32 {
	return b.c.programs.arb[stage].bound.Locals.Floats
}

func (p *programState) releaseTextures() {
	p.glsl.ReleaseTextures()
	for stage := range p.arb {
		p.arb[stage].instance.ReleaseTextures()
	}
}

// stageEnums gives the constants by which commands name each stage and its limits.
var stageEnums = [shader.NumStages]struct {
	shaderType, arbTarget, maxUniformComponents, maxImageUnits Enum
	maxBlocks, maxCombinedComponents, referencesBlock          Enum
}{
	shader.VertexStage: {
		enum.VERTEX_SHADER, enum.VERTEX_PROGRAM_ARB, enum.MAX_VERTEX_UNIFORM_COMPONENTS, enum.MAX_VERTEX_TEXTURE_IMAGE_UNITS,
		enum.MAX_VERTEX_UNIFORM_BLOCKS, enum.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, enum.UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER,
	},
	shader.GeometryStage: {
		enum.GEOMETRY_SHADER, 0, enum.MAX_GEOMETRY_UNIFORM_COMPONENTS, enum.MAX_GEOMETRY_TEXTURE_IMAGE_UNITS,
		enum.MAX_GEOMETRY_UNIFORM_BLOCKS, enum.MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS, enum.UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER,
	},
	shader.FragmentStage: {
		enum.FRAGMENT_SHADER, enum.FRAGMENT_PROGRAM_ARB, enum.MAX_FRAGMENT_UNIFORM_COMPONENTS, enum.MAX_TEXTURE_IMAGE_UNITS,
		enum.MAX_FRAGMENT_UNIFORM_BLOCKS, enum.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, enum.UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER,
	},
}

func init() {
	addCapabilities([]capability{
		{enum.VERTEX_PROGRAM_POINT_SIZE, func(c *Context) *bool { return &c.state.VertexProgram.PointSize }, dirtyRaster, perContext},
		{enum.VERTEX_PROGRAM_TWO_SIDE, func(c *Context) *bool { return &c.state.VertexProgram.TwoSide }, dirtyRaster, perContext},
	})
}
