package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
)

// fogState is what GL_FOG_BIT saves (GL 2.1, 3.9 and 3.10).
type fogState struct {
	enabled, colorSum          bool
	mode, source               Enum
	color                      vec4
	density, start, end, index float32
}

func (c *Context) initFog() {
	c.fog = fogState{mode: enum.EXP, source: enum.FRAGMENT_DEPTH, density: 1, end: 1}
}

// Fog sets a parameter of the fog.
func (c *Context) Fog(pname Enum, p Params) error {
	f := &c.fog
	switch pname {
	case enum.FOG_MODE:
		return c.setEnum(&f.mode, "param", p.Enum(), dirtyFog, enum.LINEAR, enum.EXP, enum.EXP2)
	case enum.FOG_COORD_SRC:
		return c.setEnum(&f.source, "param", p.Enum(), dirtyFog, enum.FRAGMENT_DEPTH, enum.FOG_COORD)
	case enum.FOG_COLOR:
		return c.setVector(&f.color, pname, p, p.Color(), dirtyFog)
	case enum.FOG_DENSITY:
		return c.setInRange(&f.density, pname, p.Float(), 0, infinity, dirtyFog)
	case enum.FOG_START:
		update(c, &f.start, p.Float(), dirtyFog)
	case enum.FOG_END:
		update(c, &f.end, p.Float(), dirtyFog)
	case enum.FOG_INDEX:
		f.index = p.Float()
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func (f *fogState) coordSource() fixed.FogSource {
	if f.source == enum.FOG_COORD {
		return fixed.FogAttribute
	}
	return fixed.FogDepth
}

// uniforms returns the numbers of the fog equations. An empty range of linear fog is a step at its end.
func (f *fogState) uniforms() fixed.FogUniforms {
	return fixed.FogUniforms{Color: f.color, Density: f.density, End: f.end, InvRange: 1 / (f.end - f.start)}
}

func init() {
	addCapabilities([]capability{
		{enum.FOG, func(c *Context) *bool { return &c.fog.enabled }, dirtyFog, perContext},
		{enum.COLOR_SUM, func(c *Context) *bool { return &c.fog.colorSum }, dirtyFog, perContext},
	})
	addVariables([]stateVariable{
		{enum.FOG_MODE, func(c *Context, out Output) { out.Enums(c.fog.mode) }},
		{enum.FOG_COORD_SRC, func(c *Context, out Output) { out.Enums(c.fog.source) }},
		{enum.FOG_COLOR, func(c *Context, out Output) { c.writeFragmentColor(out, c.fog.color) }},
		{enum.FOG_DENSITY, func(c *Context, out Output) { out.Floats(c.fog.density) }},
		{enum.FOG_START, func(c *Context, out Output) { out.Floats(c.fog.start) }},
		{enum.FOG_END, func(c *Context, out Output) { out.Floats(c.fog.end) }},
		{enum.FOG_INDEX, func(c *Context, out Output) { out.Floats(c.fog.index) }},
	})
	addPlainAttribs(&serverAttribs, enum.FOG_BIT, dirtyFog, func(c *Context) *fogState { return &c.fog })
}
