package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
)

// Fog sets a parameter of the fog.
func (c *Context) Fog(pname Enum, p Params) error {
	f := &c.state.Fog
	switch pname {
	case enum.FOG_MODE:
		return c.setEnum(&f.Mode, "param", p.Enum(), dirtyFog, enum.LINEAR, enum.EXP, enum.EXP2)
	case enum.FOG_COORD_SRC:
		return c.setEnum(&f.Source, "param", p.Enum(), dirtyFog, enum.FRAGMENT_DEPTH, enum.FOG_COORD)
	case enum.FOG_COLOR:
		return c.setVector(&f.Color, pname, p, p.Color(), dirtyFog)
	case enum.FOG_DENSITY:
		return c.setInRange(&f.Density, pname, p.Float(), 0, infinity, dirtyFog)
	case enum.FOG_START:
		update(c, &f.Start, p.Float(), dirtyFog)
	case enum.FOG_END:
		update(c, &f.End, p.Float(), dirtyFog)
	case enum.FOG_INDEX:
		f.Index = p.Float()
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.FOG, func(c *Context) *bool { return &c.state.Fog.Enabled }, dirtyFog, perContext},
		{enum.COLOR_SUM, func(c *Context) *bool { return &c.state.Fog.ColorSum }, dirtyFog, perContext},
	})
	addVariables([]stateVariable{
		{enum.FOG_MODE, func(c *Context, out Output) { out.Enums(c.state.Fog.Mode) }},
		{enum.FOG_COORD_SRC, func(c *Context, out Output) { out.Enums(c.state.Fog.Source) }},
		{enum.FOG_COLOR, func(c *Context, out Output) { c.writeFragmentColor(out, c.state.Fog.Color) }},
		{enum.FOG_DENSITY, func(c *Context, out Output) { out.Floats(c.state.Fog.Density) }},
		{enum.FOG_START, func(c *Context, out Output) { out.Floats(c.state.Fog.Start) }},
		{enum.FOG_END, func(c *Context, out Output) { out.Floats(c.state.Fog.End) }},
		{enum.FOG_INDEX, func(c *Context, out Output) { out.Floats(c.state.Fog.Index) }},
	})
	addPlainAttribs(&serverAttribs, enum.FOG_BIT, dirtyFog, func(c *Context) *drawstate.Fog { return &c.state.Fog })
}
