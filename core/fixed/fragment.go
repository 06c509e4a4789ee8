package fixed

import (
	"unsafe"

	"glint/core/jit"
	"glint/core/pixel"
	"glint/core/raster"
	"glint/core/texture"
)

// A FragmentKey is the state that decides the code of the fragment stage. What is disabled stays zero.
type FragmentKey struct {
	Units      [MaxUnits]Unit
	Projective [MaxUnits]bool // q may be other than 1
	ColorSum   bool
}

// A Unit describes a texture unit that applies a texture.
type Unit struct {
	Sampler texture.Key
	Environment
}

func (u *Unit) enabled() bool { return u.Mode != 0 }

// FragmentUniforms are the numbers that the fragment stage reads.
type FragmentUniforms struct {
	Units [MaxUnits]UnitUniforms
}

// UnitUniforms are the numbers of one texture unit.
type UnitUniforms struct {
	View  uintptr // the address of a texture.View
	Color Vec4
}

// A FragmentStage is the fragment stage for one key.
type FragmentStage struct {
	Shader *raster.FragmentShader
	extent uintptr
}

// Uniforms returns the part of u that the stage reads.
func (s *FragmentStage) Uniforms(u *FragmentUniforms) []byte { return prefix(u, s.extent) }

var fragmentStages jit.Cache[FragmentKey, *FragmentStage]

// Stage returns the fragment stage for the key.
func (k *FragmentKey) Stage() *FragmentStage { return fragmentStages.Get(*k, newFragmentStage) }

func newFragmentStage(key FragmentKey) *FragmentStage {
	s := &FragmentStage{}
	s.Shader = raster.NewFragmentShader("fixed", func(f *raster.Fragment) {
		u := newUniforms(f.Uniforms)
		fragmentBuilder{&key, f, u}.build()
		if s.Shader == nil { // the first run, before anyone shares the stage
			s.extent = *u.extent
		}
	})
	return s
}

type fragmentBuilder struct {
	key *FragmentKey
	*raster.Fragment
	uniforms uniforms
}

// build applies texturing and the colour sum (GL 2.1, 3.8.16 and 3.9).
func (f fragmentBuilder) build() {
	color := f.Color(raster.Color0)
	for i := range f.key.Units {
		if unit := &f.key.Units[i]; unit.enabled() {
			constant := f.Fit(pixel.Wide(f.unit(i).vec4(unsafe.Offsetof(UnitUniforms{}.Color))))
			color = unit.apply(color, f.texel(i), constant)
		}
	}
	if f.key.ColorSum {
		color = color.Add(f.Color(raster.Color1)).Saturate().WithAlpha(color)
	}
	f.Colors[0] = color
}

func (f fragmentBuilder) unit(i int) uniforms {
	return f.uniforms.at(unsafe.Offsetof(FragmentUniforms{}.Units) + uintptr(i)*unsafe.Sizeof(UnitUniforms{}))
}

// texel samples a unit's texture.
func (f fragmentBuilder) texel(i int) pixel.Color {
	key, coord := f.key.Units[i].Sampler, f.Varying(raster.TexCoord0+raster.Slot(i))
	if f.key.Projective[i] && key.Target() != texture.TargetCube {
		coord = coord.Scale(coord[3].Recip())
	}
	view := f.unit(i).pointer(unsafe.Offsetof(UnitUniforms{}.View))
	return f.Fit(texture.Sample(key, view, texture.Lookup{Coord: coord, Live: f.Live}))
}
