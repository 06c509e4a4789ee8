package shader

import (
	"unsafe"

	"glint/core/pixel"
)

// A Slot is the location of a varying: four 32-bit components that a vertex shader writes and a fragment
// shader reads.
type Slot int

// The slots of the built-in varyings (GL 2.1, 2.15.4), and then those of a program's own.
const (
	Color0 Slot = iota
	Color1
	BackColor0
	BackColor1
	FogCoord
	PrimitiveID // an Int. The pipeline supplies it unless there is a geometry shader.
	TexCoord0
	ClipDistance0 = TexCoord0 + 8 // for fragment shaders that read gl_ClipDistance, four in each slot
	Generic0      = ClipDistance0 + MaxClipPlanes/4
	MaxSlots      = Generic0 + MaxGenericSlots
)

// A SlotSet has a bit for each slot.
type SlotSet uint64

// This does not compile unless a SlotSet has a bit for every slot.
const _ = 8*unsafe.Sizeof(SlotSet(0)) - uintptr(MaxSlots)

// Has reports whether the set holds a slot.
func (s SlotSet) Has(slot Slot) bool { return s>>slot&1 != 0 }

// A Kind says what the components of a value are. All travel as ir.Float; an integer is that value's Bits.
type Kind = pixel.Kind

// The kinds.
const (
	Float = pixel.FloatKind
	Int   = pixel.IntKind
	Uint  = pixel.UintKind
)

// An Interpolation says how a fragment's value follows from those at the primitive's vertices.
type Interpolation uint8

// The interpolations (GL 3.3, 2.19 and 3.6.1).
const (
	Smooth        Interpolation = iota // linear in clip space, which corrects for perspective
	Flat                               // the provoking vertex's value, bit for bit
	NoPerspective                      // linear in window space
	ByShadeModel                       // Flat under GL_FLAT, and otherwise Smooth
)

// Resolve returns the interpolation under a shade model. It is never ByShadeModel.
func (i Interpolation) Resolve(flatShading bool) Interpolation {
	switch {
	case i != ByShadeModel:
		return i
	case flatShading:
		return Flat
	}
	return Smooth
}

// A Varying is a row of the interface between a vertex shader and a fragment shader. All reads of a slot
// must agree on the interpolation, so a linker packs together only variables that do.
type Varying struct {
	Slot          Slot
	Kind          Kind
	Interpolation Interpolation // integers are Flat, whatever this says
	Centroid      bool          // it is sampled inside the primitive, even if the pixel's centre is outside
}

// slotRules are the ways in which built-in varyings differ from a program's own (GL 2.1, 2.14.1 and 2.14.7).
var slotRules = [MaxSlots]struct {
	interpolation Interpolation // unless the shader asks for another
	twoSided      bool
	back          Slot // if twoSided, what a back face reads in this slot's place
}{
	Color0: {ByShadeModel, true, BackColor0},
	Color1: {ByShadeModel, true, BackColor1},
}

// IsColor reports whether the slot is that of a front or back colour, which may be clamped (GL 2.1, 2.14.6).
func (s Slot) IsColor() bool { return s <= BackColor1 }

// Default returns the row of a slot that is declared with no qualifier.
func (s Slot) Default() Varying { return Varying{Slot: s, Interpolation: slotRules[s].interpolation} }

// Back returns the slot that replaces this one on back faces when colours are two-sided, if any does.
func (s Slot) Back() (back Slot, exists bool) { return slotRules[s].back, slotRules[s].twoSided }
