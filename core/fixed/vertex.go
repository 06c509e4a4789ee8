// Package fixed writes the fixed-function vertex and fragment stages as shaders for the pipeline, and holds
// the attributes of a vertex and the matrix arithmetic. It may import shader, texture, pixel, ir, jit and enum.
//
// Each stage has a key, the state that decides its code, and uniforms, the numbers that the code reads.
// The two stages meet only in the varyings of package shader, so a program can stand in for either.
package fixed

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/shader"
)

// A VertexKey is the state that decides the code of the vertex stage. What is disabled stays zero.
type VertexKey struct {
	Outputs    shader.SlotSet // the varyings that are read
	Lighting   Lighting
	Units      [MaxUnits]TexCoords
	ClipPlanes [shader.MaxClipPlanes]bool
	FogSource  FogSource
	Normalize  bool
	Attenuate  bool // the size of points depends on their distance
	EdgeFlags  bool
	Unclamped  bool // colours may lie outside [0, 1] (ARB_color_buffer_float)
}

// VertexUniforms are the numbers that the vertex stage reads.
type VertexUniforms struct {
	ModelviewProjection Matrix
	Modelview           Matrix
	Normal              [3]Vec4
	Point               PointUniforms
	ClipPlanes          [shader.MaxClipPlanes]Vec4 // in eye coordinates
	Lighting            LightingUniforms
	Units               [MaxUnits]TexCoordUniforms
}

// PointUniforms are the numbers that give the size of a point.
type PointUniforms struct {
	Attenuation    Vec4
	Size, Min, Max float32
}

// TexSlot returns the varying that holds a unit's texture coordinates.
func TexSlot(unit int) shader.Slot { return shader.TexCoord0 + shader.Slot(unit) }

// A VertexStage is the vertex stage for one key.
type VertexStage struct {
	Shader  *shader.VertexShader
	Reads   AttribSet // a draw has an array for each of these, in order
	UsesEye bool      // it reads the modelview and normal matrices
	extent  uintptr
}

// Uniforms returns the part of u that the stage reads.
func (s *VertexStage) Uniforms(u *VertexUniforms) []byte { return prefix(u, s.extent) }

var vertexStages jit.Cache[VertexKey, *VertexStage]

// Stage returns the vertex stage for the key.
func (k *VertexKey) Stage() *VertexStage { return vertexStages.Get(*k, newVertexStage) }

func newVertexStage(key VertexKey) *VertexStage {
	// The stage is written once and thrown away, to find out which attributes and uniforms it reads.
	s := &VertexStage{}
	b := ir.NewBuilder("")
	analysis := vertexBuilder{&key, &shader.Vertex{B: b}, newUniforms(b.Args()), func(a Attrib) ir.Vec4 {
		s.Reads |= a.Set()
		return b.Vec4(0, 0, 0, 1)
	}}
	analysis.build()
	s.extent = *analysis.uniforms.extent
	s.UsesEye = s.extent > unsafe.Offsetof(VertexUniforms{}.Modelview)
	s.Shader = shader.NewVertexShader("fixed", func(v *shader.Vertex) {
		attrib := func(a Attrib) ir.Vec4 { return v.Attribute(s.Reads.Rank(a)) }
		vertexBuilder{&key, v, newUniforms(v.Uniforms), attrib}.build()
	})
	return s
}

type vertexBuilder struct {
	key *VertexKey
	*shader.Vertex
	uniforms uniforms
	attrib   func(Attrib) ir.Vec4
}

func (v vertexBuilder) build() {
	v.Position = v.uniforms.mat4(unsafe.Offsetof(VertexUniforms{}.ModelviewProjection)).Transform(v.attrib(Position))
	v.colors()
	for unit := range MaxUnits {
		if slot := TexSlot(unit); v.key.Outputs.Has(slot) {
			v.Varyings[slot] = v.texCoords(unit)
		}
	}
	if v.key.Outputs.Has(shader.FogCoord) {
		v.Varyings[shader.FogCoord][0] = v.fogCoord()
	}
	if v.key.Attenuate {
		v.PointSize = v.pointSize()
	}
	if v.key.EdgeFlags {
		v.EdgeFlag = v.attrib(EdgeFlag)[0].Ne(v.B.Float(0))
	}
	for i, enabled := range v.key.ClipPlanes {
		if enabled {
			plane := v.uniforms.vec4(unsafe.Offsetof(VertexUniforms{}.ClipPlanes) + uintptr(i)*unsafe.Sizeof(Vec4{}))
			v.ClipDistances[i] = plane.Dot4(v.eye())
		}
	}
}

// pointSize returns the attenuated size of a point (GL 2.1, 3.3).
func (v vertexBuilder) pointSize() ir.Float {
	var fields PointUniforms
	u, point := v.uniforms.at(unsafe.Offsetof(VertexUniforms{}.Point)), v.eyePoint()
	divisor := quadratic(u.vec4(unsafe.Offsetof(fields.Attenuation)), point.Dot3(point).Sqrt()).Sqrt()
	size := u.float(unsafe.Offsetof(fields.Size)).Div(divisor)
	return size.Clamp(u.float(unsafe.Offsetof(fields.Min)), u.float(unsafe.Offsetof(fields.Max)))
}

// quadratic returns k[0] + k[1]·x + k[2]·x².
func quadratic(k ir.Vec4, x ir.Float) ir.Float { return k[2].MulAdd(x, k[1]).MulAdd(x, k[0]) }

// eye returns the vertex's eye coordinates (GL 2.1, 2.11).
func (v vertexBuilder) eye() ir.Vec4 {
	return v.uniforms.mat4(unsafe.Offsetof(VertexUniforms{}.Modelview)).Transform(v.attrib(Position))
}

// eyePoint returns the eye coordinates with w divided out.
func (v vertexBuilder) eyePoint() ir.Vec4 {
	eye := v.eye()
	return eye.Scale(eye[3].Recip())
}

// normal returns the normal in eye coordinates (GL 2.1, 2.11.3).
func (v vertexBuilder) normal() ir.Vec4 {
	n, m := v.attrib(Normal), v.uniforms.at(unsafe.Offsetof(VertexUniforms{}.Normal))
	n = m.vec4(32).MulAdd(n[2].Splat(), m.vec4(16).MulAdd(n[1].Splat(), m.vec4(0).Scale(n[0])))
	if v.key.Normalize {
		return n.Normalize3()
	}
	return n
}

// colors sets the primary and secondary colours that are read (GL 2.1, 2.14).
func (v vertexBuilder) colors() {
	primary, secondary := v.key.Outputs.Has(shader.Color0), v.key.Outputs.Has(shader.Color1)
	if v.key.Lighting.Enabled && (primary || secondary) {
		v.Varyings[shader.Color0], v.Varyings[shader.Color1] = v.lit(Front)
		if v.key.Lighting.TwoSide {
			v.Varyings[shader.BackColor0], v.Varyings[shader.BackColor1] = v.lit(Back)
		}
		return
	}
	if primary {
		v.Varyings[shader.Color0] = v.clamp(v.attrib(Color))
	}
	if secondary {
		v.Varyings[shader.Color1] = v.clamp(v.attrib(SecondaryColor))
	}
}

func (v vertexBuilder) lit(side Side) (primary, secondary ir.Vec4) {
	s := surface{point: v.eyePoint(), normal: v.normal()}
	if side == Back {
		s.normal = s.normal.Map(ir.Float.Neg)
	}
	s.material = func(p Property) ir.Vec4 {
		if v.key.Lighting.Tracked.Has(Material(side, p)) {
			return v.attrib(Color)
		}
		return v.attrib(Material(side, p))
	}
	primary, secondary = v.key.Lighting.shade(v.uniforms.at(unsafe.Offsetof(VertexUniforms{}.Lighting)), s)
	return v.clamp(primary), v.clamp(secondary)
}

// clamp limits a colour to [0, 1] (GL 2.1, 2.14.6).
func (v vertexBuilder) clamp(color ir.Vec4) ir.Vec4 {
	if v.key.Unclamped {
		return color
	}
	return color.Saturate()
}
