package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
)

// unitState is what GL_TEXTURE_BIT saves of a texture unit besides its textures.
type unitState struct {
	env textureEnvironment
	gen [4]coordGenerator
}

// A textureEnvironment says how a texture changes a fragment's colour (GL 2.1, 3.8.13).
type textureEnvironment struct {
	mode       Enum
	color      vec4
	lodBias    float32
	rgb, alpha fixed.Combiner
}

func (c *Context) initUnits() {
	alpha := fixed.Combiner{
		Function: enum.MODULATE, Scale: 1,
		Sources:  [3]Enum{enum.TEXTURE, enum.PREVIOUS, enum.CONSTANT},
		Operands: [3]Enum{enum.SRC_ALPHA, enum.SRC_ALPHA, enum.SRC_ALPHA},
	}
	rgb := alpha
	rgb.Operands[0], rgb.Operands[1] = enum.SRC_COLOR, enum.SRC_COLOR
	for i := range c.units {
		c.units[i] = unitState{textureEnvironment{mode: enum.MODULATE, rgb: rgb, alpha: alpha}, initialGenerators}
	}
}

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

// symbol returns the symbolic parameter that has a name, or nil, with the values that it accepts.
func (e *textureEnvironment) symbol(pname Enum) (*Enum, []Enum) {
	switch {
	case pname == enum.TEXTURE_ENV_MODE:
		return &e.mode, envModes
	case pname == enum.COMBINE_RGB:
		return &e.rgb.Function, rgbFunctions
	case pname == enum.COMBINE_ALPHA:
		return &e.alpha.Function, alphaFunctions
	case pname-enum.SRC0_RGB < 3:
		return &e.rgb.Sources[pname-enum.SRC0_RGB], envSources
	case pname-enum.SRC0_ALPHA < 3:
		return &e.alpha.Sources[pname-enum.SRC0_ALPHA], envSources
	case pname-enum.OPERAND0_RGB < 3:
		return &e.rgb.Operands[pname-enum.OPERAND0_RGB], rgbOperands
	case pname-enum.OPERAND0_ALPHA < 3:
		return &e.alpha.Operands[pname-enum.OPERAND0_ALPHA], alphaOperands
	}
	return nil, nil
}

// scale returns the parameter GL_RGB_SCALE or GL_ALPHA_SCALE.
func (e *textureEnvironment) scale(pname Enum) *uint32 {
	if pname == enum.RGB_SCALE {
		return &e.rgb.Scale
	}
	return &e.alpha.Scale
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
	env := &c.units[c.tex.active].env
	if variable, accepted := env.symbol(pname); variable != nil {
		err := c.checkChoice(p.Enum(), accepted)
		if err == nil {
			update(c, variable, p.Enum(), dirtyTexEnv)
		}
		return err
	}
	switch x := p.Float(); pname {
	case enum.TEXTURE_ENV_COLOR:
		return c.setVector(&env.color, pname, p, p.Color(), dirtyTexEnv)
	case enum.TEXTURE_LOD_BIAS:
		update(c, &env.lodBias, x, dirtyTexEnv)
	case enum.RGB_SCALE, enum.ALPHA_SCALE:
		if x != 1 && x != 2 && x != 4 {
			return invalidValue("the scale is %v; it must be 1, 2 or 4", x)
		}
		update(c, env.scale(pname), uint32(x), dirtyTexEnv)
	case enum.COORD_REPLACE:
		if x != 0 && x != 1 {
			return invalidValue("param is %v; it must be GL_TRUE or GL_FALSE", x)
		}
		update(c, &c.point.replace[c.tex.active], p.Bool(), dirtyRaster)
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
	env := &c.units[c.tex.active].env
	if variable, _ := env.symbol(pname); variable != nil {
		out.Enums(*variable)
		return nil
	}
	switch pname {
	case enum.TEXTURE_ENV_COLOR:
		c.writeFragmentColor(out, env.color)
	case enum.TEXTURE_LOD_BIAS:
		out.Floats(env.lodBias)
	case enum.RGB_SCALE, enum.ALPHA_SCALE:
		out.Ints(int(*env.scale(pname)))
	case enum.COORD_REPLACE:
		out.Bools(c.point.replace[c.tex.active])
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// describe fills in the environment's part of a fragment key, for a texture of some base format.
func (e *textureEnvironment) describe(key *fixed.Environment, base Enum) {
	if key.Mode = e.mode; e.mode == enum.COMBINE {
		key.RGB, key.Alpha = e.rgb, e.alpha
	} else {
		key.Base = base
	}
}

func init() {
	addPlainAttribs(&serverAttribs, enum.TEXTURE_BIT, dirtyTexEnv|dirtyTexCoords, func(c *Context) *[maxImageUnits]unitState { return &c.units })
}
