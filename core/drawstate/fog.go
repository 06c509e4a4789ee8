package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/shader"
)

// Fog is what GL_FOG_BIT saves (GL 2.1, 3.9 and 3.10).
type Fog struct {
	Enabled, ColorSum          bool
	Mode, Source               enum.Enum
	Color                      fixed.Vec4
	Density, Start, End, Index float32
}

// Uniforms returns the numbers of the fog equations. An empty range of linear fog is a step at its end.
func (f *Fog) Uniforms() fixed.FogUniforms {
	return fixed.FogUniforms{Color: f.Color, Density: f.Density, End: f.End, InvRange: 1 / (f.End - f.Start)}
}

// FogSource says what the fog coordinate that passes between the stages is (GL 2.1, 3.10).
func (d *Draw) FogSource() fixed.FogSource {
	switch {
	case d.HasProgram(shader.VertexStage) || d.state.Fog.Source == enum.FOG_COORD:
		return fixed.FogAttribute
	case d.HasProgram(shader.FragmentStage):
		return fixed.FogDistance
	}
	return fixed.FogDepth
}
