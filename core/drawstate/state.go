// Package drawstate turns a context's state into a draw that the pipeline can run. State holds the
// variables that feed a draw, as commands set them, and Draw keeps their translation up to date.
//
// It knows no command and no object. It may import scene, the packages of the stages and of the shader
// languages, and never gl.
package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/shader"
)

// State is the part of a context's state that says how primitives are drawn (GL 2.1, 6.2). Whoever changes
// it tells Draw.Validate which groups have changed.
type State struct {
	Current       Current
	Matrices      Matrices
	Transform     Transform
	Lighting      Lighting
	VertexProgram VertexProgram
	Viewport      Viewport
	Point         Point
	Line          Line
	Polygon       Polygon
	Units         [MaxImageUnits]Unit
	Fog           Fog
	Clamp         Clamp
	Scissor       Scissor
	Multisample   Multisample
	Stencil       Stencil
	Depth         Depth
	Blend         Blend
	ColorBuffer   ColorBuffer

	RasterizerDiscard bool
	ViewportScissors  bool           // the profile's feature of that name
	RenderMode        enum.Enum      // RENDER, SELECT or FEEDBACK
	Captured          shader.SlotSet // the varyings that feedback or the raster position reads
	SetsRasterPos     bool           // The vertex is that of glRasterPos, which no geometry shader takes (GL 3.3, 2.24).
}

// Init gives a zero State the initial values of the specification's state tables.
func (s *State) Init() {
	s.Current.init()
	s.Matrices.init()
	s.Transform.MatrixMode = enum.MODELVIEW
	s.Lighting.init()
	s.Viewport.Far = 1
	s.Point.init()
	s.Line = Line{Width: 1, Factor: 1, Pattern: 0xffff}
	s.Polygon.init()
	for i := range s.Units {
		s.Units[i].init()
	}
	s.Fog = Fog{Mode: enum.EXP, Source: enum.FRAGMENT_DEPTH, Density: 1, End: 1}
	s.Clamp = Clamp{Vertex: enum.TRUE, Fragment: enum.FIXED_ONLY, Read: enum.FIXED_ONLY}
	s.Multisample = Multisample{Enabled: true, CoverageValue: 1}
	s.Stencil.init()
	s.Depth = Depth{Write: true, Function: enum.LESS, Clear: 1}
	s.Blend.init()
	s.ColorBuffer.init()
	s.RenderMode = enum.RENDER
}

// Current holds the attributes that the next vertex takes (GL 2.1, 2.7). The materials are among them,
// because they too may change between glBegin and glEnd.
type Current [fixed.NumAttribs]fixed.Vec4

func (c *Current) init() {
	for a := range c {
		c[a] = opaqueBlack
	}
	c[fixed.Normal] = fixed.Vec4{0, 0, 1, 1}
	c[fixed.Color] = opaqueWhite
	c[fixed.ColorIndex][0], c[fixed.EdgeFlag][0] = 1, 1
	for _, side := range [...]fixed.Side{fixed.Front, fixed.Back} {
		c[fixed.Material(side, fixed.Ambient)] = fixed.Vec4{.2, .2, .2, 1}
		c[fixed.Material(side, fixed.Diffuse)] = fixed.Vec4{.8, .8, .8, 1}
	}
}

// VertexProgram holds the two enables that apply only under a vertex program (GL 2.1, 2.14.1 and 3.3).
type VertexProgram struct{ PointSize, TwoSide bool }
