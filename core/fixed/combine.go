package fixed

import (
	"glint/core/enum"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// A Combiner is the colour or the alpha half of a GL_COMBINE environment (GL 2.1, tables 3.24 to 3.26).
type Combiner struct {
	Function          enum.Enum
	Sources, Operands [3]enum.Enum
	Scale             uint32
}

// arguments returns how many of the sources the function uses.
func (c *Combiner) arguments() int {
	switch c.Function {
	case enum.REPLACE:
		return 1
	case enum.INTERPOLATE:
		return 3
	}
	return 2
}

// combiners returns the combiners that give an environment's colour and its alpha. With GL_DOT3_RGBA the
// colour's function gives alpha too, which still has a scale of its own (GL 2.1, 3.8.13).
func (e *Environment) combiners() (rgb, alpha Combiner) {
	if !e.RGB.givesAlpha() {
		return e.RGB, e.Alpha
	}
	alpha = e.RGB
	alpha.Scale = e.Alpha.Scale
	return e.RGB, alpha
}

// givesAlpha reports whether the function is one of colours whose result is also the alpha.
func (c *Combiner) givesAlpha() bool {
	return c.Function == enum.DOT3_RGBA || c.Function == enum.DOT3_RGBA_EXT
}

// combine returns the result of unit i's GL_COMBINE environment. ARB_texture_float would clamp its
// texels, but programs written for GPUs rely on it to bring float and signed ones into range.
func (f fragmentBuilder) combine(i int, previous pixel.Color) pixel.Color {
	missing := false
	source := func(name enum.Enum) pixel.Color {
		switch name {
		case enum.TEXTURE:
			return f.texel(i)
		case enum.CONSTANT:
			return f.constant(i)
		case enum.PRIMARY_COLOR:
			return f.color(shader.Color0)
		case enum.PREVIOUS:
			return previous
		}
		if other := int(name - enum.TEXTURE0); f.key.Units[other].enabled() {
			return f.texel(other)
		}
		missing = true
		return previous
	}
	rgb, alpha := f.key.Units[i].combiners()
	result := f.evaluate(&rgb, source, false).WithAlpha(f.evaluate(&alpha, source, !alpha.givesAlpha()))
	if missing { // ARB_texture_env_crossbar: naming a unit with no texture disables the environment
		return previous
	}
	return result
}

// evaluate returns a combiner's result. Where only alpha counts, an operand is the source as it is, so
// that halves which do the same share their code.
func (f fragmentBuilder) evaluate(c *Combiner, source func(enum.Enum) pixel.Color, onlyAlpha bool) pixel.Color {
	var arg [3]pixel.Color
	for i, operand := range c.Operands[:c.arguments()] {
		arg[i] = source(c.Sources[i])
		if !onlyAlpha && (operand == enum.SRC_ALPHA || operand == enum.ONE_MINUS_SRC_ALPHA) {
			arg[i] = arg[i].Alpha()
		}
		if operand == enum.ONE_MINUS_SRC_COLOR || operand == enum.ONE_MINUS_SRC_ALPHA {
			arg[i] = arg[i].OneMinus()
		}
	}
	result := f.clamp(combineFunction(c.Function, arg))
	if c.Function == enum.DOT3_RGB_EXT || c.Function == enum.DOT3_RGBA_EXT {
		return result // EXT_texture_env_dot3 has no scale
	}
	for scale := c.Scale; scale > 1; scale /= 2 {
		result = f.clamp(result.Add(result))
	}
	return result
}

// combineFunction is GL 2.1, table 3.24.
func combineFunction(function enum.Enum, arg [3]pixel.Color) pixel.Color {
	signed := func(c pixel.Color) ir.Vec4 { return c.Vec4().Map(func(x ir.Float) ir.Float { return x.Plus(-0.5) }) }
	switch function {
	case enum.REPLACE:
		return arg[0]
	case enum.MODULATE:
		return arg[0].Mul(arg[1])
	case enum.ADD:
		return arg[0].Add(arg[1])
	case enum.ADD_SIGNED:
		return pixel.FromFloats(arg[0].Vec4().Add(signed(arg[1])))
	case enum.INTERPOLATE:
		return arg[1].Lerp(arg[0], arg[2])
	case enum.SUBTRACT:
		return arg[0].Sub(arg[1])
	}
	return pixel.FromFloats(signed(arg[0]).Dot3(signed(arg[1])).Times(4).Splat())
}
