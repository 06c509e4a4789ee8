package shader

import (
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/pixel"
)

// A FragmentShader is the programmable part of a fragment kernel. Kernels are found by its address, so
// keep one for each distinct program.
type FragmentShader struct {
	Kernels jit.Table // those compiled from it, which are freed with it

	name  string
	build func(*Fragment)

	// The rest is found by analyze.
	oneSided, twoSided Layout
	reads              SlotSet
	colors             [MaxDrawBuffers]bool
	discards           bool
	writesDepth        bool
	length             int
	inputs             []Varying
}

// NewFragmentShader returns the shader that build writes. It may be called any number of times, and must
// write the same each time. The first is now, to learn what the shader reads and does.
func NewFragmentShader(name string, build func(*Fragment)) *FragmentShader {
	s := &FragmentShader{name: name, build: build}
	s.analyze()
	return s
}

// Name returns what the shader's kernels are called in profiles.
func (s *FragmentShader) Name() string { return s.name }

// Layout returns the varyings of the vertices that the shader needs.
func (s *FragmentShader) Layout(twoSided bool) *Layout {
	if twoSided {
		return &s.twoSided
	}
	return &s.oneSided
}

// Reads returns the varyings that the shader's outputs depend on.
func (s *FragmentShader) Reads() SlotSet { return s.reads }

// Discards reports whether the shader may discard a fragment.
func (s *FragmentShader) Discards() bool { return s.discards }

// WritesColor reports whether the shader has a colour for a draw buffer.
func (s *FragmentShader) WritesColor(buffer int) bool { return s.colors[buffer] }

// WritesDepth reports whether the shader replaces the fragment's depth.
func (s *FragmentShader) WritesDepth() bool { return s.writesDepth }

// IsLong reports whether the shader does enough to be worth running apart from the tests.
func (s *FragmentShader) IsLong() bool { return s.length > shortShader }

// Length returns the number of the shader's instructions.
func (s *FragmentShader) Length() int { return s.length }

// Inputs returns the varyings that the shader asks for, whether or not its outputs depend on them.
func (s *FragmentShader) Inputs() []Varying { return s.inputs }

// An Interpolator supplies a fragment shader's varyings. With unorm16, the result is wanted in that form too.
type Interpolator func(v Varying, unorm16 bool) pixel.Color

// Build writes the shader's code, given a Fragment with its inputs, and sets the outputs. It returns the lanes
// that the shader discards.
func (s *FragmentShader) Build(f *Fragment, interpolate Interpolator) (discarded ir.Mask) {
	f.interpolate, f.discarded = interpolate, f.B.Bool(false)
	s.build(f)
	return f.discarded
}

// A Fragment is what a fragment shader works on. Lanes form quads, and all run, so derivatives are valid.
type Fragment struct {
	B           *ir.Builder
	Uniforms    ir.Scalar // the address of the shader's uniforms
	Live        ir.Mask   // the lanes whose result can matter
	Coord       ir.Vec4   // window x, y and z, and 1/w
	PointCoord  ir.Vec4
	FrontFacing ir.Mask
	Unorm16     bool // every colour buffer has 8 bits a component, so 16-bit fractions are precise enough

	// A buffer whose colour is unset gets the first, or is left alone if the outputs are Separate.
	Separate bool
	Colors   [MaxDrawBuffers]pixel.Color // integers are the Bits of FromFloats
	Second   pixel.Color                 // the second source of dual-source blending (GL 3.3, 4.1.7), if the shader gives one
	Depth    ir.Float                    // if set, replaces Coord's

	interpolate Interpolator
	discarded   ir.Mask
}

// Input returns the fragment's value of a varying.
func (f *Fragment) Input(v Varying) ir.Vec4 {
	if v.Kind != Float {
		v.Interpolation = Flat
	}
	return f.interpolate(v, false).Vec4()
}

// Varying is Input for a slot that is declared with no qualifier.
func (f *Fragment) Varying(slot Slot) ir.Vec4 { return f.Input(slot.Default()) }

// Color returns Color0 or Color1, passed through Fit.
func (f *Fragment) Color(slot Slot) pixel.Color {
	return f.Fit(f.interpolate(slot.Default(), f.Unorm16))
}

// Fit turns a colour into 16-bit fractions, which clamps it, if those are precise enough for the target.
func (f *Fragment) Fit(c pixel.Color) pixel.Color {
	if f.Unorm16 {
		return c.Unorm16()
	}
	return c
}

// Discard drops the fragments where m holds. Call it outside any branch or loop.
func (f *Fragment) Discard(m ir.Mask) { f.discarded = f.discarded.Or(m) }
