package fixed

import (
	"unsafe"

	"glint/core/enum"
	"glint/core/jit"
	"glint/core/pixel"
	"glint/core/shader"
	"glint/core/texture"
)

// A FragmentKey is the state that decides the code of the fragment stage. What is disabled stays zero.
type FragmentKey struct {
	Units      [MaxUnits]Unit
	Projective [MaxUnits]bool // q may be other than 1
	Fog        enum.Enum      // the mode
	FogSource  FogSource
	ColorSum   bool
	Unclamped  bool // colours may lie outside [0, 1] (ARB_color_buffer_float)
}

// A Unit describes a texture unit that applies a texture.
type Unit struct {
	Sampler texture.Key
	Environment
}

func (u *Unit) enabled() bool { return u.Mode != 0 }

// FragmentUniforms are the numbers that the fragment stage reads.
type FragmentUniforms struct {
	Fog   FogUniforms
	Units [MaxUnits]UnitUniforms
}

// UnitUniforms are the numbers of one texture unit.
type UnitUniforms struct {
	Descriptor uintptr // the address of a texture.Descriptor
	Color      Vec4
	LODBias    float32
}

// A FragmentStage is the fragment stage for one key.
type FragmentStage struct {
	Shader *shader.FragmentShader
	extent uintptr
}

// Uniforms returns the part of u that the stage reads.
func (s *FragmentStage) Uniforms(u *FragmentUniforms) []byte { return prefix(u, s.extent) }

var fragmentStages jit.Cache[FragmentKey, *FragmentStage]

// Stage returns the fragment stage for the key.
func (k *FragmentKey) Stage() *FragmentStage { return fragmentStages.Get(*k, newFragmentStage) }

func newFragmentStage(key FragmentKey) *FragmentStage {
	s := &FragmentStage{}
	s.Shader = shader.NewFragmentShader("fixed", func(f *shader.Fragment) {
		u := newUniforms(f.Uniforms)
		fragmentBuilder{&key, f, u, new([MaxUnits]pixel.Color)}.build()
		if s.Shader == nil { // the first run, before anyone shares the stage
			s.extent = *u.extent
		}
	})
	return s
}

type fragmentBuilder struct {
	key *FragmentKey
	*shader.Fragment
	uniforms uniforms
	texels   *[MaxUnits]pixel.Color // of the units that have been sampled
}

// build applies texturing, the colour sum and fog (GL 2.1, 3.8.16 to 3.10).
func (f fragmentBuilder) build() {
	color := f.color(shader.Color0)
	for i := range f.key.Units {
		if unit := &f.key.Units[i]; unit.Mode == enum.COMBINE {
			color = f.combine(i, color)
		} else if unit.enabled() {
			color = f.clamp(unit.apply(color, f.clamp(f.texel(i)), f.constant(i)))
		}
	}
	if f.key.ColorSum {
		color = f.clamp(color.Add(f.color(shader.Color1))).WithAlpha(color)
	}
	if f.key.Fog != 0 {
		color = f.fog(color)
	}
	f.Colors[0] = color
}

// clamp gives a colour the range and the precision in which the stage works.
func (f fragmentBuilder) clamp(c pixel.Color) pixel.Color {
	if f.key.Unclamped {
		return pixel.FromFloats(c.Vec4())
	}
	return f.Fit(c).Saturate()
}

func (f fragmentBuilder) color(slot shader.Slot) pixel.Color {
	if f.key.Unclamped {
		return pixel.FromFloats(f.Varying(slot))
	}
	return f.clamp(f.Color(slot))
}

// constant returns the colour of a unit's environment.
func (f fragmentBuilder) constant(i int) pixel.Color {
	return f.clamp(pixel.FromFloats(f.unit(i).vec4(unsafe.Offsetof(UnitUniforms{}.Color))))
}

func (f fragmentBuilder) unit(i int) uniforms {
	return f.uniforms.at(unsafe.Offsetof(FragmentUniforms{}.Units) + uintptr(i)*unsafe.Sizeof(UnitUniforms{}))
}

// texel returns the colour of a unit's texture. It lies outside [0, 1] if a float or signed texel does.
func (f fragmentBuilder) texel(i int) pixel.Color {
	if !f.texels[i].Valid() {
		var fields UnitUniforms
		key, u := f.key.Units[i].Sampler, f.unit(i)
		lookup := texture.Lookup{Coord: f.Varying(TexSlot(i)), Live: f.Live, Bias: u.float(unsafe.Offsetof(fields.LODBias))}
		if f.key.Projective[i] && key.Target() != texture.TargetCube {
			lookup.Coord = lookup.Coord.Scale(lookup.Coord[3].Recip())
		}
		f.texels[i] = texture.Sample(key, u.pointer(unsafe.Offsetof(fields.Descriptor)), lookup)
		if f.texels[i].IsUnorm16() {
			f.texels[i] = f.clamp(f.texels[i]) // for its precision alone
		}
	}
	return f.texels[i]
}
