// Package shader is the interface between a shader and the pipeline. It imports ir, jit and pixel.
package shader

import (
	"math/bits"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/pixel"
)

// Limits.
const (
	MaxDrawBuffers = 8
	MaxClipPlanes  = 6
	MaxAttributes  = 48
)

// A Slot names a varying: four floats that a vertex shader writes and a fragment shader reads.
type Slot int

// The slots.
const (
	Color0 Slot = iota
	Color1
	BackColor0
	BackColor1
	FogCoord
	TexCoord0
	Generic0 = TexCoord0 + 8
	MaxSlots = Generic0 + 16
)

// A SlotSet has a bit for each slot.
type SlotSet uint32

// Has reports whether the set holds a slot.
func (s SlotSet) Has(slot Slot) bool { return s>>slot&1 != 0 }

// A VertexShader is the programmable part of a vertex kernel. Kernels are found by its address, so
// keep one for each distinct program.
type VertexShader struct {
	Name    string
	Build   func(*Vertex)
	Kernels jit.Table // those compiled from it, which are freed with it
}

// NewVertexShader returns the shader that build writes. It may be called any number of times, and must
// write the same each time. It may set any varying: those that no fragment reads cost nothing.
func NewVertexShader(name string, build func(*Vertex)) *VertexShader {
	return &VertexShader{Name: name, Build: build}
}

// A Vertex is what a vertex shader works on. Outputs other than Position may be left unset.
type Vertex struct {
	B         *ir.Builder
	Uniforms  ir.Scalar
	Attribute func(index int) ir.Vec4 // from Draw.Arrays[index]; (0, 0, 0, 1) if there is none

	Position      ir.Vec4 // in clip coordinates
	PointSize     ir.Float
	EdgeFlag      ir.Mask
	ClipDistances [MaxClipPlanes]ir.Float // for each enabled plane; negative is outside
	Varyings      [MaxSlots]ir.Vec4
}

// A FragmentShader is the programmable part of a fragment kernel. Kernels are found by its address.
type FragmentShader struct {
	Name        string
	Build       func(*Fragment)
	Inputs      Layout
	bothSides   Layout // with the back colours
	Discards    bool
	WritesDepth bool
	Long        bool // worth running apart from the tests

	Kernels jit.Table // those compiled from it, which are freed with it
}

// A Fragment is what a fragment shader works on. Lanes form quads, and all run, so derivatives are valid.
type Fragment struct {
	B           *ir.Builder
	Uniforms    ir.Scalar
	Live        ir.Mask // the lanes whose result can matter
	Coord       ir.Vec4 // window x, y and z, and 1/w
	PointCoord  ir.Vec4
	FrontFacing ir.Mask
	Narrow      bool // every colour buffer has 8 bits a component

	Colors [MaxDrawBuffers]pixel.Color // a buffer whose colour is unset gets the first
	Depth  ir.Float                    // if set, replaces Coord's

	Source    VaryingSource
	Discarded ir.Mask
}

type VaryingSource interface {
	Varying(slot Slot, centroid, narrow bool) pixel.Color
}

// Varying returns a varying, interpolated to the pixel's centre.
func (f *Fragment) Varying(slot Slot) ir.Vec4 { return f.Source.Varying(slot, false, false).Vec4() }

// Centroid returns a varying, interpolated to a point of the pixel that the primitive covers.
func (f *Fragment) Centroid(slot Slot) ir.Vec4 { return f.Source.Varying(slot, true, false).Vec4() }

// Color returns Color0 or Color1, passed through Fit.
func (f *Fragment) Color(slot Slot) pixel.Color {
	return f.Fit(f.Source.Varying(slot, false, f.Narrow))
}

// Fit makes a colour narrow, which clamps it, if the target is narrow.
func (f *Fragment) Fit(c pixel.Color) pixel.Color {
	if f.Narrow {
		return c.Narrow()
	}
	return c
}

// Discard drops the fragments where m holds. Call it outside any branch or loop.
func (f *Fragment) Discard(m ir.Mask) { f.Discarded = f.Discarded.Or(m) }

// shortShader is the most instructions of a shader that does little more than pass on a colour.
const shortShader = 32

// NewFragmentShader returns the shader that build writes, under the same terms as NewVertexShader.
// It runs build once, to learn which components of which varyings the outputs depend on.
func NewFragmentShader(name string, build func(*Fragment)) *FragmentShader {
	b := ir.NewBuilder(name)
	p := &probe{b: b}
	f := &Fragment{
		B: b, Uniforms: b.Args(), Live: p.unknown()[0].Bits().Negative(), Coord: p.unknown(), PointCoord: p.unknown(),
		FrontFacing: p.unknown()[0].Bits().Negative(), Source: p, Discarded: b.Bool(false),
	}
	build(f)
	outputs := []ir.Float{f.Depth, ir.Select(f.Discarded, b.Float(1), b.Float(0))}
	for _, c := range f.Colors {
		v := c.Vec4()
		outputs = append(outputs, v[:]...)
	}
	for _, x := range outputs {
		if x.Valid() {
			b.Args().Run(4).Store(0, 4, x.Bits())
		}
	}
	reads := p.needed()
	return &FragmentShader{
		Name: name, Build: build, Inputs: reads, bothSides: reads.WithBackColors(true),
		Discards: f.Discarded != b.Bool(false), WritesDepth: f.Depth.Valid(), Long: len(b.Finish().Insts) > shortShader,
	}
}

// Layout returns the varyings of the vertices that the shader is given.
func (s *FragmentShader) Layout(twoSided bool) *Layout {
	if twoSided {
		return &s.bothSides
	}
	return &s.Inputs
}

// Reads returns the varyings that the shader depends on.
func (s *FragmentShader) Reads() (slots SlotSet) {
	for slot, mask := range s.Inputs {
		if mask != 0 {
			slots |= 1 << slot
		}
	}
	return slots
}

// A probe stands in for the varyings in a program that is never run.
type probe struct {
	b      *ir.Builder
	slots  []Slot
	values []ir.Vec4
}

func (p *probe) unknown() (v ir.Vec4) {
	for i := range v {
		v[i] = p.b.Args().Run(4).Load(0, 4).AsFloat()
	}
	return v
}

func (p *probe) Varying(slot Slot, _, _ bool) pixel.Color {
	v := p.unknown()
	p.slots, p.values = append(p.slots, slot), append(p.values, v)
	return pixel.Wide(v)
}

func (p *probe) needed() (c Layout) {
	needs := p.b.Needs()
	for i, v := range p.values {
		for j, x := range v {
			if needs(x) {
				c[p.slots[i]] |= 1 << j
			}
		}
	}
	return c
}

// VertexHeader is the size of what comes before the varyings in a shaded vertex.
const VertexHeader uintptr = 36

// Layout has a bit for each component of each slot. It is the layout of a vertex's varyings: those
// components, in order.
type Layout [MaxSlots]uint8

// WithBackColors adds the back colours that go with the front ones.
func (c Layout) WithBackColors(twoSided bool) Layout {
	if twoSided {
		c[BackColor0], c[BackColor1] = c[Color0], c[Color1]
	}
	return c
}

// Offset returns where in a vertex a component lies, or would lie.
func (c *Layout) Offset(slot Slot, component int) uintptr {
	n := 0
	for _, mask := range c[:slot] {
		n += bits.OnesCount8(mask)
	}
	if slot < MaxSlots {
		n += bits.OnesCount8(c[slot] & (1<<component - 1))
	}
	return VertexHeader + 4*uintptr(n)
}

// Each calls f for each component, with where it lies in a vertex.
func (c *Layout) Each(f func(slot Slot, component int, offset uintptr)) {
	offset := VertexHeader
	for slot, mask := range c {
		for ; mask != 0; mask &= mask - 1 {
			f(Slot(slot), bits.TrailingZeros8(mask), offset)
			offset += 4
		}
	}
}

// LayoutOf returns the layout that has every component of some slots.
func LayoutOf(slots SlotSet, twoSided bool) Layout {
	var layout Layout
	for slot := range MaxSlots {
		if slots.Has(slot) {
			layout[slot] = 0b1111
		}
	}
	return layout.WithBackColors(twoSided)
}
