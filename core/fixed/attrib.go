package fixed

import (
	"iter"
	"math/bits"
)

// MaxUnits is the number of texture units that have coordinates, and that fixed function applies.
const MaxUnits = 8

// MaxImageUnits is the number of units whose textures one stage of a program can sample.
const MaxImageUnits = 32

// MaxGenerics is the number of generic attributes, which only programs read.
const MaxGenerics = 16

// An Attrib names one of the values that make up a vertex (GL 2.1, 2.7).
type Attrib uint8

// The attributes.
const (
	Position Attrib = iota
	Normal
	Color
	SecondaryColor
	FogCoord
	ColorIndex
	EdgeFlag
	TexCoord0
	Generic0 = TexCoord0 + MaxUnits

	// Material0 starts the materials. They are attributes because glMaterial may change them at each vertex.
	Material0  = Generic0 + MaxGenerics
	NumAttribs = Material0 + 2*Attrib(NumProperties)
)

// TexCoord returns the attribute that holds a unit's texture coordinates.
func TexCoord(unit int) Attrib { return TexCoord0 + Attrib(unit) }

// Generic returns a generic attribute.
func Generic(index int) Attrib { return Generic0 + Attrib(index) }

// Canonical returns the attribute that holds a's values. Generic attribute 0 has an array of its own,
// but is otherwise the position (GL 2.1, 2.7).
func (a Attrib) Canonical() Attrib {
	if a == Generic0 {
		return Position
	}
	return a
}

// A Property is one of the values that make up a material (GL 2.1, table 2.10).
type Property uint8

// The properties.
const (
	Ambient Property = iota
	Diffuse
	Specular
	Emission
	Shininess
	NumProperties
)

// A Side is the front or the back of a polygon.
type Side uint8

// The sides.
const (
	Front Side = iota
	Back
)

// Material returns the attribute that holds a property of one side's material.
func Material(side Side, p Property) Attrib {
	return Material0 + Attrib(side)*Attrib(NumProperties) + Attrib(p)
}

// An AttribSet is a set of attributes.
type AttribSet uint64

// This does not compile unless an AttribSet has a bit for every attribute.
const _ AttribSet = 1 << (NumAttribs - 1)

// Materials is the set of all material attributes.
const Materials AttribSet = 1<<NumAttribs - 1<<Material0

// Set returns the set that holds a alone. The mask changes no attribute, but spares the shift a range check.
func (a Attrib) Set() AttribSet { return 1 << (a & 63) }

// Has reports whether the set holds a.
func (s AttribSet) Has(a Attrib) bool { return s&a.Set() != 0 }

// Len returns the number of members.
func (s AttribSet) Len() int { return bits.OnesCount64(uint64(s)) }

// Rank returns the number of members that come before a.
func (s AttribSet) Rank(a Attrib) int { return (s & (a.Set() - 1)).Len() }

// All yields the members in order.
func (s AttribSet) All() iter.Seq[Attrib] {
	return func(yield func(Attrib) bool) {
		for rest := s; rest != 0; rest &= rest - 1 {
			if !yield(Attrib(bits.TrailingZeros64(uint64(rest)))) {
				return
			}
		}
	}
}
