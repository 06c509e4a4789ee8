package fixed

import (
	"glint/core/enum"
	"glint/core/pixel"
)

// An Environment says how a unit's texture changes the fragment's colour (GL 2.1, 3.8.13).
type Environment struct {
	Mode       enum.Enum
	Base       enum.Enum // the texture's base format, unless the mode is COMBINE
	RGB, Alpha Combiner  // only if it is
}

// apply returns the result of one of the functions in GL 2.1's tables 3.22 and 3.23.
func (e *Environment) apply(previous, texel, constant pixel.Color) pixel.Color {
	var color, alpha pixel.Color
	product := previous.Mul(texel) // a texture without alpha has an alpha of 1
	switch e.Mode {
	case enum.REPLACE:
		color, alpha = texel, texel
		if e.Base == enum.LUMINANCE || e.Base == enum.RGB {
			alpha = previous
		}
	case enum.MODULATE:
		color, alpha = product, product
	case enum.DECAL:
		color, alpha = texel, previous
		if e.Base == enum.RGBA {
			color = previous.Lerp(texel, texel.Alpha())
		}
	case enum.BLEND:
		color, alpha = previous.Lerp(constant, texel), product
	case enum.ADD:
		color, alpha = previous.Add(texel), product
	}
	switch {
	case e.Base == enum.ALPHA:
		color = previous
	case e.Base == enum.INTENSITY && e.Mode != enum.DECAL:
		alpha = color
	}
	return color.WithAlpha(alpha)
}
