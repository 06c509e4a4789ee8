package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
)

// The values that the symbolic parameters accept (GL 2.1, tables 3.22 to 3.26).
var (
	envModes       = []Enum{enum.REPLACE, enum.MODULATE, enum.DECAL, enum.BLEND, enum.ADD, enum.COMBINE}
	alphaFunctions = []Enum{enum.REPLACE, enum.MODULATE, enum.ADD, enum.ADD_SIGNED, enum.INTERPOLATE, enum.SUBTRACT}
	rgbFunctions   = append([]Enum{enum.DOT3_RGB, enum.DOT3_RGBA, enum.DOT3_RGB_EXT, enum.DOT3_RGBA_EXT}, alphaFunctions...)
	alphaOperands  = []Enum{enum.SRC_ALPHA, enum.ONE_MINUS_SRC_ALPHA}
	rgbOperands    = append([]Enum{enum.SRC_COLOR, enum.ONE_MINUS_SRC_COLOR}, alphaOperands...)
	envSources     = []Enum{
		enum.TEXTURE, enum.CONSTANT, enum.PRIMARY_COLOR, enum.PREVIOUS, enum.TEXTURE0, enum.TEXTURE1, enum.TEXTURE2,
		enum.TEXTURE3, enum.TEXTURE4, enum.TEXTURE5, enum.TEXTURE6, enum.TEXTURE7,
	}
)

// envSymbol returns the symbolic parameter that has a name, or nil, with the values that it accepts.
func envSymbol(e *drawstate.TexEnv, pname Enum) (*Enum, []Enum) {
	switch {
	case pname == enum.TEXTURE_ENV_MODE:
		return &e.Mode, envModes
	case pname == enum.COMBINE_RGB:
		return &e.RGB.Function, rgbFunctions
	case pname == enum.COMBINE_ALPHA:
		return &e.Alpha.Function, alphaFunctions
	case pname-enum.SRC0_RGB < 3:
		return &e.RGB.Sources[pname-enum.SRC0_RGB], envSources
	case pname-enum.SRC0_ALPHA < 3:
		return &e.Alpha.Sources[pname-enum.SRC0_ALPHA], envSources
	case pname-enum.OPERAND0_RGB < 3:
		return &e.RGB.Operands[pname-enum.OPERAND0_RGB], rgbOperands
	case pname-enum.OPERAND0_ALPHA < 3:
		return &e.Alpha.Operands[pname-enum.OPERAND0_ALPHA], alphaOperands
	}
	return nil, nil
}

// envScale returns the parameter GL_RGB_SCALE or GL_ALPHA_SCALE.
func envScale(e *drawstate.TexEnv, pname Enum) *uint32 {
	if pname == enum.RGB_SCALE {
		return &e.RGB.Scale
	}
	return &e.Alpha.Scale
}

// checkEnvTarget checks that a parameter, if it exists, is one of a target's.
func (c *Context) checkEnvTarget(target, pname Enum) error {
	owner := Enum(enum.TEXTURE_ENV)
	switch pname {
	case enum.TEXTURE_LOD_BIAS:
		owner = enum.TEXTURE_FILTER_CONTROL
	case enum.COORD_REPLACE:
		owner = enum.POINT_SPRITE
	}
	// GL_ALPHA_SCALE is older than the combiners, as a pixel transfer mode.
	if target != owner || c.lacks(pname) || pname == enum.ALPHA_SCALE && c.lacks(enum.RGB_SCALE) {
		return invalidEnum("target %v has no parameter %v", target, pname)
	}
	if target == enum.POINT_SPRITE {
		return c.checkCoordUnit()
	}
	return nil
}

// TexEnv sets a parameter of the active unit's environment.
func (c *Context) TexEnv(target, pname Enum, p Params) error {
	if err := c.checkEnvTarget(target, pname); err != nil {
		return err
	}
	env := &c.state.Units[c.tex.active].Env
	if variable, accepted := envSymbol(env, pname); variable != nil {
		err := c.checkChoice(p.Enum(), accepted)
		if err == nil {
			update(c, variable, p.Enum(), dirtyTexEnv)
		}
		return err
	}
	switch x := p.Float(); pname {
	case enum.TEXTURE_ENV_COLOR:
		return c.setVector(&env.Color, pname, p, p.Color(), dirtyTexEnv)
	case enum.TEXTURE_LOD_BIAS:
		update(c, &env.LODBias, x, dirtyTexEnv)
	case enum.RGB_SCALE, enum.ALPHA_SCALE:
		if x != 1 && x != 2 && x != 4 {
			return invalidValue("the scale is %v; it must be 1, 2 or 4", x)
		}
		update(c, envScale(env, pname), uint32(x), dirtyTexEnv)
	case enum.COORD_REPLACE:
		if x != 0 && x != 1 {
			return invalidValue("param is %v; it must be GL_TRUE or GL_FALSE", x)
		}
		update(c, &c.state.Point.Replace[c.tex.active], p.Bool(), dirtyRaster)
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// GetTexEnv returns a parameter of the active unit's environment (GL 2.1, 6.1.3).
func (c *Context) GetTexEnv(target, pname Enum, out Output) error {
	if err := c.checkEnvTarget(target, pname); err != nil {
		return err
	}
	env := &c.state.Units[c.tex.active].Env
	if variable, _ := envSymbol(env, pname); variable != nil {
		out.Enums(*variable)
		return nil
	}
	switch pname {
	case enum.TEXTURE_ENV_COLOR:
		c.writeFragmentColor(out, env.Color)
	case enum.TEXTURE_LOD_BIAS:
		out.Floats(env.LODBias)
	case enum.RGB_SCALE, enum.ALPHA_SCALE:
		out.Ints(int(*envScale(env, pname)))
	case enum.COORD_REPLACE:
		out.Bools(c.state.Point.Replace[c.tex.active])
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func init() {
	addPlainAttribs(&serverAttribs, enum.TEXTURE_BIT, dirtyTexEnv|dirtyTexCoords, func(c *Context) *[maxImageUnits]drawstate.Unit { return &c.state.Units })
}
