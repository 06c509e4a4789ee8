// Package state names the values of a context's state that programs read: the built-in uniforms of GLSL
// (GLSL 1.20, 7.5) and the state bindings of ARB programs (ARB_vertex_program, 2.14.3.2). Each language
// has a table from its own names to these, and the context has a table that reads each. The package
// imports nothing else of Glint.
package state

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"
)

// An Item is a kind of state.
type Item uint8

// The items. The comment on a group says what a Value's Variant and Index select.
const (
	None Item = iota

	// The variant is one of the matrix forms. The index is a texture unit or a program matrix.
	ModelViewMatrix
	ProjectionMatrix
	ModelViewProjectionMatrix
	TextureMatrix
	ProgramMatrix

	NormalMatrix
	NormalScale
	DepthNear
	DepthFar
	DepthDiff
	FramebufferHeight
	ClipPlane // the index is the plane

	PointSize
	PointSizeMin
	PointSizeMax
	PointFadeThreshold
	PointAttenuation // the variant is one of the attenuation terms

	// The variant is a fixed.Side. The index of a product is a light.
	MaterialAmbient
	MaterialDiffuse
	MaterialSpecular
	MaterialEmission
	MaterialShininess
	SceneColor
	AmbientProduct
	DiffuseProduct
	SpecularProduct

	// The index is a light.
	LightAmbient
	LightDiffuse
	LightSpecular
	LightPosition
	LightHalfVector
	LightAttenuation // the variant is one of the attenuation terms
	SpotDirection
	SpotExponent
	SpotCutoff
	SpotCosCutoff

	LightModelAmbient

	// The index is a texture unit. The variant of a plane is its coordinate, from 0 for s to 3 for q.
	TextureEnvColor
	EyePlane
	ObjectPlane

	FogColor
	FogDensity
	FogStart
	FogEnd
	FogScale

	// The value is all the parameters of an ARB program. The variant is its shader.Stage.
	EnvParameters
	LocalParameters

	NumItems
)

// The forms of a matrix. Each is stored column by column.
const (
	Plain uint8 = iota
	Inverse
	Transpose
	InverseTranspose
)

// The terms of an attenuation.
const (
	Constant uint8 = iota
	Linear
	Quadratic
)

// A Value names one scalar, vector or matrix of the state.
type Value struct {
	Item    Item
	Variant uint8
	Index   uint8
}

// Value returns the value of an item that has no variants.
func (i Item) Value() Value { return Value{Item: i} }

// Of returns one variant of an item.
func (i Item) Of(variant uint8) Value { return Value{Item: i, Variant: variant} }

// At returns the same value for one light, plane, texture unit or program matrix.
func (v Value) At(index int) Value { return Value{v.Item, v.Variant, uint8(index)} }

// A Set has a bit for each item.
type Set uint64

// This does not compile if Set is too narrow.
const _ Set = 1 << (NumItems - 1)

// All yields the members in order.
func (s Set) All() iter.Seq[Item] {
	return func(yield func(Item) bool) {
		for rest := s; rest != 0; rest &= rest - 1 {
			if !yield(Item(bits.TrailingZeros64(uint64(rest)))) {
				return
			}
		}
	}
}

// A Copy is a run of floats that a program's default uniform block takes from a value.
type Copy struct {
	Value
	First  int // the first float of the value that is wanted
	Words  int
	Offset int // in the block, in words
}

// Copies are all the state that one program reads.
type Copies struct {
	List  []Copy // with those from one value together, so that it is worked out once
	Items Set
}

// NewCopies takes over a list of copies.
func NewCopies(list []Copy) Copies {
	slices.SortFunc(list, func(a, b Copy) int {
		return cmp.Or(cmp.Compare(a.Item, b.Item), cmp.Compare(a.Variant, b.Variant), cmp.Compare(a.Index, b.Index))
	})
	copies := Copies{List: list}
	for _, c := range list {
		copies.Items |= 1 << c.Item
	}
	return copies
}
