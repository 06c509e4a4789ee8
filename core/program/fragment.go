package program

import (
	"glint/core/pixel"
	"glint/core/shader"
)

// completeFragment makes what takes the place of the fixed-function fragment stage (GL 2.1, 3.11.2).
func (*Program) completeFragment(s *Stage, variant *Variant) {
	variant.Fragment = shader.NewFragmentShader(s.Name, func(f *shader.Fragment) {
		window := f.Coord
		f.Coord = s.coord(f)
		s.Build(&Invocation{Textures: variant.textures, Fragment: f})
		f.Coord = window
		if !f.Colors[0].Valid() && !f.Separate {
			f.Colors[0] = pixel.FromFloats(f.B.Vec4(0, 0, 0, 0))
		}
		for i, color := range f.Colors {
			if color.Valid() && variant.key.ClampColor && s.IntegerColors>>i&1 == 0 {
				f.Colors[i] = color.Saturate()
			}
		}
		if f.Second.Valid() && variant.key.ClampColor {
			f.Second = f.Second.Saturate()
		}
		if f.Depth.Valid() {
			f.Depth = f.Depth.Saturate()
		}
	})
}
