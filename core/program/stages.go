package program

import (
	"glint/core/fixed"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
	"glint/core/texture"
)

// A VertexKey is the state, besides textures, that decides the code around a vertex stage.
type VertexKey struct {
	ClipPlanes [shader.MaxClipPlanes]bool
	EdgeFlags  bool // some polygons are drawn as points or lines
	PointSize  bool // GL_VERTEX_PROGRAM_POINT_SIZE
	ClampColor bool
}

// A FragmentKey is the state, besides textures, that decides the code around a fragment stage.
type FragmentKey struct {
	ClampColor bool
}

// Clipping reads words that follow a program's storage: the planes, and the inverse of the projection.
const (
	planeWords = 4 * shader.MaxClipPlanes
	ClipWords  = planeWords + 16
)

// ClipState returns the state that follows the program's storage while a clip plane is enabled.
func (p *Program) ClipState() []State {
	state := []State{{Name: "gl_ProjectionMatrixInverse", Words: 16, Offset: len(p.Storage) + planeWords}}
	for i := range shader.MaxClipPlanes {
		state = append(state, State{Name: "gl_ClipPlane", Index: i, Words: 4, Offset: len(p.Storage) + 4*i})
	}
	return state
}

// VertexShader returns what takes the place of the fixed-function vertex stage (GL 2.1, 2.15.4).
func (p *Program) VertexShader(key VertexKey, textures []texture.Key) *fixed.VertexStage {
	s := p.Vertex
	return s.variants.get(key, textures, func(textures []texture.Key) *fixed.VertexStage {
		reads := s.Reads | fixed.Position.Set()
		if key.EdgeFlags {
			reads |= fixed.EdgeFlag.Set()
		}
		return &fixed.VertexStage{Reads: reads, Shader: shader.NewVertexShader(s.Name, func(v *shader.Vertex) {
			attribs := func(a fixed.Attrib) ir.Vec4 { return v.Attribute(reads.Rank(a.Canonical())) }
			clipVertex := s.Build(v, attribs, textures)
			key.finish(v, attribs)
			key.clip(v, clipVertex, v.Uniforms.Plus(len(p.Storage)*WordSize))
		})}
	})
}

// finish settles the outputs that a program has written, or has left unwritten.
func (k VertexKey) finish(v *shader.Vertex, attribs Attribs) {
	if !v.Position[0].Valid() {
		v.Position = v.B.Vec4(0, 0, 0, 1)
	}
	if !k.PointSize {
		v.PointSize = ir.Float{}
	}
	if k.EdgeFlags {
		v.EdgeFlag = attribs(fixed.EdgeFlag)[0].Ne(v.B.Float(0))
	}
	for slot := shader.Color0; slot <= shader.BackColor1 && k.ClampColor; slot++ {
		for i, x := range v.Varyings[slot] {
			if x.Valid() {
				v.Varyings[slot][i] = x.Saturate()
			}
		}
	}
}

// clip sets the distances from the user's planes (GL 2.1, 2.12). The specification leaves them open if
// a shader gives no clip vertex, but programs count on the position being clipped then.
func (k VertexKey) clip(v *shader.Vertex, clipVertex ir.Vec4, state ir.Scalar) {
	if !clipVertex[0].Valid() {
		clipVertex = state.Mat4(At(planeWords)).Transform(v.Position)
	}
	for i, enabled := range k.ClipPlanes {
		if enabled {
			v.ClipDistances[i] = state.Vec4(At(4 * i)).Dot4(clipVertex)
		}
	}
}

// FragmentShader returns what takes the place of the fixed-function fragment stage (GL 2.1, 3.11.2).
func (p *Program) FragmentShader(key FragmentKey, textures []texture.Key) *shader.FragmentShader {
	s := p.Fragment
	return s.variants.get(key, textures, func(textures []texture.Key) *shader.FragmentShader {
		return shader.NewFragmentShader(s.Name, func(f *shader.Fragment) {
			s.Build(f, textures)
			if !f.Colors[0].Valid() {
				f.Colors[0] = pixel.Wide(f.B.Vec4(0, 0, 0, 0))
			}
			for i, color := range f.Colors {
				if color.Valid() && key.ClampColor {
					f.Colors[i] = color.Saturate()
				}
			}
			if f.Depth.Valid() {
				f.Depth = f.Depth.Saturate()
			}
		})
	})
}
