package program

import (
	"glint/core/fixed"
	"glint/core/ir"
	"glint/core/program/state"
	"glint/core/shader"
)

// While a clip plane is enabled, ClipWords more words follow a program's default uniform block: the
// planes, and then the inverse of the projection matrix.
const (
	planeWords = 4 * shader.MaxClipPlanes
	ClipWords  = planeWords + 16
)

// ClipState fills the words that clipping reads. Its offsets count from the end of the block.
var ClipState = func() state.Copies {
	list := []state.Copy{{Value: state.ProjectionMatrix.Of(state.Inverse), Words: 16, Offset: planeWords}}
	for i := range shader.MaxClipPlanes {
		list = append(list, state.Copy{Value: state.ClipPlane.Value().At(i), Words: 4, Offset: 4 * i})
	}
	return state.NewCopies(list)
}()

// completeVertex makes what takes the place of the fixed-function vertex stage (GL 2.1, 2.15.4).
func (p *Program) completeVertex(s *Stage, variant *Variant) {
	key := variant.key
	reads := s.Attributes | fixed.Position.Set()
	if key.EdgeFlags {
		reads |= fixed.EdgeFlag.Set()
	}
	variant.Vertex = &fixed.VertexStage{Reads: reads, Shader: shader.NewVertexShader(s.Name, func(v *shader.Vertex) {
		in := &Invocation{Textures: variant.textures, ClampsColors: key.ClampColor, Vertex: v}
		in.Attribute = func(a fixed.Attrib) ir.Vec4 { return v.Attribute(reads.Rank(a.Canonical())) }
		s.Build(in)
		if key.EdgeFlags {
			v.EdgeFlag = in.Attribute(fixed.EdgeFlag)[0].Ne(v.B.Float(0))
		}
		if !key.FeedsGeometry {
			p.finishVertex(s, key, &v.Outputs, in.ClipVertex, v.Uniforms)
		}
	})}
}

// completeGeometry makes the geometry stage, whose vertices are finished as a vertex program's are (GL 3.3, 2.15.4).
func (p *Program) completeGeometry(s *Stage, variant *Variant) {
	variant.Geometry = shader.NewGeometryShader(s.Name, s.Geometry, func(g *shader.Geometry) {
		in := &Invocation{Textures: variant.textures, ClampsColors: variant.key.ClampColor, Geometry: g}
		in.Emit = func(out *shader.Outputs, clipVertex ir.Vec4, lanes ir.Mask) {
			finished := *out
			p.finishVertex(s, variant.key, &finished, clipVertex, g.Uniforms)
			g.Emit(&finished, lanes)
		}
		s.Build(in)
	})
}

// finishVertex applies the context's state to the outputs of the last stage that processes vertices, and gives
// values to those that it has not written.
func (p *Program) finishVertex(s *Stage, k Key, v *shader.Outputs, clipVertex ir.Vec4, uniforms ir.Scalar) {
	if !v.Position[0].Valid() {
		v.Position = uniforms.Builder().Vec4(0, 0, 0, 1)
	}
	if !k.PointSize {
		v.PointSize = ir.Float{}
	}
	if s.ClipDistances == 0 {
		k.clip(v, clipVertex, uniforms.Plus(len(p.DefaultBlock)*WordSize))
	}
	for i, enabled := range k.ClipPlanes {
		if !enabled {
			v.ClipDistances[i] = ir.Float{}
		}
	}
	if !k.ClampColor {
		return
	}
	for slot := shader.Color0; slot.IsColor(); slot++ {
		for i, x := range v.Varyings[slot] {
			if x.Valid() {
				v.Varyings[slot][i] = x.Saturate()
			}
		}
	}
}

// clip sets the distances from the user's planes (GL 2.1, 2.12). The specification leaves them open if
// a shader gives no clip vertex, but programs count on the position being clipped then.
func (k Key) clip(v *shader.Outputs, clipVertex ir.Vec4, clipState ir.Scalar) {
	if !clipVertex[0].Valid() {
		clipVertex = clipState.Mat4(At(planeWords)).Transform(v.Position)
	}
	for i, enabled := range k.ClipPlanes {
		if enabled {
			v.ClipDistances[i] = clipState.Vec4(At(4 * i)).Dot4(clipVertex)
		}
	}
}
