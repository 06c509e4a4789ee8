package program

import (
	"glint/core/ir"
	"glint/core/program/state"
	"glint/core/shader"
)

// A CoordConvention says how a fragment program sees its window position (ARB_fragment_coord_conventions).
// The zero value is OpenGL's own: the centre of the lower left pixel is at (0.5, 0.5).
type CoordConvention struct {
	UpperLeft     bool // y counts down from the top of the framebuffer
	IntegerCenter bool // the centres of pixels have whole coordinates
}

// SetCoordConvention gives the fragment stage a convention, which may add a word to the default uniform block.
// It is the last step in making a program.
func (p *Program) SetCoordConvention(c CoordConvention) {
	s := p.Stages[shader.FragmentStage]
	s.convention = c
	if c.UpperLeft {
		s.height = len(p.DefaultBlock)
		p.DefaultBlock = append(p.DefaultBlock, 0)
		p.State = state.NewCopies(append(p.State.List, state.Copy{Value: state.FramebufferHeight.Value(), Words: 1, Offset: s.height}))
	}
}

// coord returns a fragment's position in the stage's convention.
func (s *Stage) coord(f *shader.Fragment) ir.Vec4 {
	coord := f.Coord
	if s.convention.UpperLeft {
		coord[1] = f.Uniforms.Float(At(s.height)).Sub(coord[1])
	}
	if s.convention.IntegerCenter {
		coord[0], coord[1] = coord[0].Plus(-0.5), coord[1].Plus(-0.5)
	}
	return coord
}
