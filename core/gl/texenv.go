package gl

import "glint/core/enum"

// unitState is a texture unit's state besides its textures.
type unitState struct {
	env textureEnvironment
}

// A textureEnvironment says how a texture changes a fragment's colour (GL 2.1, 3.8.13).
type textureEnvironment struct {
	mode  Enum
	color vec4
}

func (c *Context) initUnits() {
	for i := range c.units {
		c.units[i].env = textureEnvironment{mode: enum.MODULATE}
	}
}

// TexEnv sets a parameter of the active unit's environment.
func (c *Context) TexEnv(target, pname Enum, p Params) error {
	if target != enum.TEXTURE_ENV {
		return badEnum("target", target)
	}
	env := &c.units[c.tex.active].env
	switch pname {
	case enum.TEXTURE_ENV_MODE:
		return c.setEnum(&env.mode, "param", p.Enum(), dirtyTexEnv, enum.REPLACE, enum.MODULATE, enum.DECAL, enum.BLEND, enum.ADD)
	case enum.TEXTURE_ENV_COLOR:
		return c.setVector(&env.color, pname, p, saturateColor(p.Color()), dirtyTexEnv)
	}
	return badEnum("pname", pname)
}

// GetTexEnv returns a parameter of the active unit's environment (GL 2.1, 6.1.3).
func (c *Context) GetTexEnv(target, pname Enum, out Output) error {
	if target != enum.TEXTURE_ENV {
		return badEnum("target", target)
	}
	env := &c.units[c.tex.active].env
	switch pname {
	case enum.TEXTURE_ENV_MODE:
		out.Enums(env.mode)
	case enum.TEXTURE_ENV_COLOR:
		out.Colors(env.color[:]...)
	default:
		return badEnum("pname", pname)
	}
	return nil
}
