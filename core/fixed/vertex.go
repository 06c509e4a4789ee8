// Package fixed writes the fixed-function vertex and fragment stages as shaders for package raster.
// It imports raster, texture, pixel, ir, jit, mem and enum.
//
// Each stage has a key, the state that decides its code, and uniforms, the numbers that the code reads.
// The two stages meet only in raster's varyings, so a program can stand in for either.
package fixed

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/raster"
)

// A VertexKey is the state that decides the code of the vertex stage. What is disabled stays zero.
type VertexKey struct {
	Lighting Lighting
	Outputs  raster.SlotSet // the varyings that are read
	Units    [MaxUnits]TexCoords
}

// TexCoords says how a unit's texture coordinates are made.
type TexCoords struct {
	Matrix MatrixKind
}

// VertexUniforms are the numbers that the vertex stage reads.
type VertexUniforms struct {
	ModelviewProjection Matrix
	Modelview           Matrix
	Normal              [3]Vec4
	Lighting            LightingUniforms
	Units               [MaxUnits]TexCoordUniforms
}

// TexCoordUniforms are the numbers from which a unit's texture coordinates are made.
type TexCoordUniforms struct {
	Matrix Matrix
}

// A VertexStage is the vertex stage for one key.
type VertexStage struct {
	Shader  *raster.VertexShader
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
	// A trial run, whose code is thrown away, finds out what the stage reads.
	s := &VertexStage{}
	b := ir.NewBuilder("")
	trial := vertexBuilder{&key, &raster.Vertex{B: b}, newUniforms(b.Args()), func(a Attrib) ir.Vec4 {
		s.Reads |= a.Set()
		return b.Vec4(0, 0, 0, 1)
	}}
	trial.build()
	s.extent = *trial.uniforms.extent
	s.UsesEye = s.extent > unsafe.Offsetof(VertexUniforms{}.Modelview)
	s.Shader = raster.NewVertexShader("fixed", func(v *raster.Vertex) {
		attrib := func(a Attrib) ir.Vec4 { return v.Attribute(s.Reads.Rank(a)) }
		vertexBuilder{&key, v, newUniforms(v.Uniforms), attrib}.build()
	})
	return s
}

type vertexBuilder struct {
	key *VertexKey
	*raster.Vertex
	uniforms uniforms
	attrib   func(Attrib) ir.Vec4
}

func (v vertexBuilder) build() {
	v.Position = v.uniforms.mat4(unsafe.Offsetof(VertexUniforms{}.ModelviewProjection)).Transform(v.attrib(Position))
	v.colors()
	for unit := range MaxUnits {
		if slot := raster.TexCoord0 + raster.Slot(unit); v.key.Outputs.Has(slot) {
			v.Varyings[slot] = v.texCoords(unit)
		}
	}
}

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
	if v.key.Lighting.Normalize {
		return n.Normalize3()
	}
	return n
}

// colors sets the primary and secondary colours that are read (GL 2.1, 2.14).
func (v vertexBuilder) colors() {
	primary, secondary := v.key.Outputs.Has(raster.Color0), v.key.Outputs.Has(raster.Color1)
	if v.key.Lighting.Enabled && (primary || secondary) {
		v.Varyings[raster.Color0], v.Varyings[raster.Color1] = v.lit(Front)
		if v.key.Lighting.TwoSide {
			v.Varyings[raster.BackColor0], v.Varyings[raster.BackColor1] = v.lit(Back)
		}
		return
	}
	if primary {
		v.Varyings[raster.Color0] = v.attrib(Color).Saturate()
	}
	if secondary {
		v.Varyings[raster.Color1] = v.attrib(SecondaryColor).Saturate()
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
	return primary.Saturate(), secondary.Saturate()
}

// texCoords returns a unit's texture coordinates (GL 2.1, 2.11.2).
func (v vertexBuilder) texCoords(unit int) ir.Vec4 {
	var fields TexCoordUniforms
	u := v.uniforms.at(unsafe.Offsetof(VertexUniforms{}.Units) + uintptr(unit)*unsafe.Sizeof(fields))
	coords := v.attrib(TexCoord(unit))
	if v.key.Units[unit].Matrix == IdentityMatrix {
		return coords
	}
	return u.mat4(unsafe.Offsetof(fields.Matrix)).Transform(coords)
}
