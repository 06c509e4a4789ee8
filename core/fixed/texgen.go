package fixed

import (
	"unsafe"

	"glint/core/ir"
)

// A TexGen says where one texture coordinate comes from (GL 2.1, 2.11.4).
type TexGen uint8

const (
	NotGenerated TexGen = iota
	ObjectLinear
	EyeLinear
	SphereMap
	ReflectionMap
	NormalMap
)

// TexCoords says how a unit's texture coordinates are made.
type TexCoords struct {
	Gen    [4]TexGen
	Matrix MatrixKind
}

// TexCoordUniforms are the numbers from which a unit's texture coordinates are made.
type TexCoordUniforms struct {
	Planes [4]Vec4 // for the coordinates that are linear functions
	Matrix Matrix
}

// texCoords returns a unit's texture coordinates.
func (v vertexBuilder) texCoords(unit int) (coords ir.Vec4) {
	var fields TexCoordUniforms
	u := v.uniforms.at(unsafe.Offsetof(VertexUniforms{}.Units) + uintptr(unit)*unsafe.Sizeof(fields))
	for i, gen := range v.key.Units[unit].Gen {
		plane := unsafe.Offsetof(fields.Planes) + uintptr(i)*unsafe.Sizeof(Vec4{})
		switch gen {
		case NotGenerated:
			coords[i] = v.attrib(TexCoord(unit))[i]
		case ObjectLinear:
			coords[i] = u.vec4(plane).Dot4(v.attrib(Position))
		case EyeLinear:
			coords[i] = u.vec4(plane).Dot4(v.eye())
		case SphereMap:
			coords[i] = onSphere(v.reflection())[i]
		case ReflectionMap:
			coords[i] = v.reflection()[i]
		case NormalMap:
			coords[i] = v.normal()[i]
		}
	}
	switch v.key.Units[unit].Matrix {
	case AffineMatrix:
		moved := u.mat4(unsafe.Offsetof(fields.Matrix)).Transform(coords)
		copy(coords[:3], moved[:])
	case GeneralMatrix:
		coords = u.mat4(unsafe.Offsetof(fields.Matrix)).Transform(coords)
	}
	return coords
}

// reflection returns the direction from the eye to the vertex, reflected in the surface.
func (v vertexBuilder) reflection() ir.Vec4 {
	u, n := v.eye().Normalize3(), v.normal()
	return n.MulAdd(n.Dot3(u).Times(-2).Splat(), u)
}

// onSphere returns the coordinates at which a sphere map shows a direction.
func onSphere(r ir.Vec4) ir.Vec4 {
	r[2] = r[2].Plus(1)
	half := r[0].Builder().Float(0.5).Splat()
	return r.Normalize3().MulAdd(half, half)
}
