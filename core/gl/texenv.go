package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
)

// ofCombiners is the availability of older constants in their use by ARB_texture_env_combine.
var ofCombiners = api.Availability{GL: 13, Extensions: api.AnyOf{api.ARB_texture_env_combine}}

var texEnvParameters = api.NewSet(enum.TEXTURE_ENV_MODE, enum.TEXTURE_ENV_COLOR, enum.TEXTURE_LOD_BIAS, enum.COORD_REPLACE,
	enum.COMBINE_RGB, enum.COMBINE_ALPHA, enum.RGB_SCALE,
	enum.SRC0_RGB, enum.SRC1_RGB, enum.SRC2_RGB, enum.SRC0_ALPHA, enum.SRC1_ALPHA, enum.SRC2_ALPHA,
	enum.OPERAND0_RGB, enum.OPERAND1_RGB, enum.OPERAND2_RGB, enum.OPERAND0_ALPHA, enum.OPERAND1_ALPHA, enum.OPERAND2_ALPHA,
).With(ofCombiners, enum.ALPHA_SCALE)

// The values that the symbolic parameters accept (GL 2.1, tables 3.22 to 3.26).
var (
	envModes = api.NewSet(enum.REPLACE, enum.MODULATE, enum.DECAL, enum.BLEND, enum.COMBINE).
			With(api.Availability{GL: 13, Extensions: api.AnyOf{api.ARB_texture_env_add}}, enum.ADD)
	alphaFunctions = api.NewSet(enum.REPLACE, enum.MODULATE, enum.ADD, enum.ADD_SIGNED, enum.INTERPOLATE, enum.SUBTRACT)
	rgbFunctions   = alphaFunctions.With(api.AsRegistered, enum.DOT3_RGB, enum.DOT3_RGBA, enum.DOT3_RGB_EXT, enum.DOT3_RGBA_EXT)
	alphaOperands  = api.NewSet(enum.SRC_ALPHA, enum.ONE_MINUS_SRC_ALPHA)
	rgbOperands    = alphaOperands.With(api.AsRegistered, enum.SRC_COLOR, enum.ONE_MINUS_SRC_COLOR)
	envSources     = api.NewSet(enum.TEXTURE, enum.CONSTANT, enum.PRIMARY_COLOR, enum.PREVIOUS, enum.TEXTURE0, enum.TEXTURE1,
		enum.TEXTURE2, enum.TEXTURE3, enum.TEXTURE4, enum.TEXTURE5, enum.TEXTURE6, enum.TEXTURE7)
)

// envSymbol returns the symbolic parameter that has a name, or nil, with the values that it accepts.
func envSymbol(e *drawstate.TexEnv, pname Enum) (*Enum, *api.Set) {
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

// checkEnvTarget checks that a parameter is one of a target's.
func (c *Context) checkEnvTarget(target, pname Enum) error {
	owner := Enum(enum.TEXTURE_ENV)
	switch pname {
	case enum.TEXTURE_LOD_BIAS:
		owner = enum.TEXTURE_FILTER_CONTROL
	case enum.COORD_REPLACE:
		owner = enum.POINT_SPRITE
	}
	if target != owner || !texEnvParameters.Has(c.profile, pname) {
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
		err := c.checkIn(accepted, "param", p.Enum())
		if err == nil {
			update(c, variable, p.Enum(), dirtyTexEnv)
		}
		return err
	}
	x := p.Float()
	switch pname {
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
}
