package gl

import (
	"math"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
)

// ShadeModel chooses between one colour for each primitive and interpolated colours (GL 2.1, 2.14.7).
func (c *Context) ShadeModel(mode Enum) error {
	return c.setEnum(&c.state.Lighting.ShadeModel, "mode", mode, dirtyRaster, enum.FLAT, enum.SMOOTH)
}

// ProvokingVertex chooses which vertex gives a primitive its flat values (ARB_provoking_vertex).
func (c *Context) ProvokingVertex(mode Enum) error {
	return c.setEnum(&c.state.Lighting.ProvokingVertex, "mode", mode, dirtyRaster, enum.FIRST_VERTEX_CONVENTION, enum.LAST_VERTEX_CONVENTION)
}

func (c *Context) lightNamed(name Enum) (*drawstate.Light, error) {
	if name-enum.LIGHT0 >= fixed.MaxLights {
		return nil, badEnum("light", name)
	}
	return &c.state.Lighting.Lights[name-enum.LIGHT0], nil
}

// Light sets a parameter of a light source (GL 2.1, 2.14.2).
func (c *Context) Light(name, pname Enum, p Params) error {
	l, err := c.lightNamed(name)
	if err != nil {
		return err
	}
	modelview := &c.state.Matrices.Modelview.Top
	switch pname {
	case enum.AMBIENT:
		return c.setVector(&l.Ambient, pname, p, p.Color(), dirtyLighting)
	case enum.DIFFUSE:
		return c.setVector(&l.Diffuse, pname, p, p.Color(), dirtyLighting)
	case enum.SPECULAR:
		return c.setVector(&l.Specular, pname, p, p.Color(), dirtyLighting)
	case enum.POSITION:
		return c.setVector(&l.Position, pname, p, modelview.Apply(p.Floats()), dirtyLighting)
	case enum.SPOT_DIRECTION:
		return c.setVector(&l.SpotDirection, pname, p, xyz(modelview.Apply(xyz(p.Floats()))), dirtyLighting)
	case enum.SPOT_EXPONENT:
		return c.setInRange(&l.SpotExponent, pname, p.Float(), 0, maxExponent, dirtyLighting)
	case enum.SPOT_CUTOFF:
		if p.Float() == drawstate.NoSpot {
			update(c, &l.SpotCutoff, drawstate.NoSpot, dirtyLighting)
			return nil
		}
		return c.setInRange(&l.SpotCutoff, pname, p.Float(), 0, 90, dirtyLighting)
	case enum.CONSTANT_ATTENUATION, enum.LINEAR_ATTENUATION, enum.QUADRATIC_ATTENUATION:
		return c.setInRange(&l.Attenuation[pname-enum.CONSTANT_ATTENUATION], pname, p.Float(), 0, infinity, dirtyLighting)
	}
	return badEnum("pname", pname)
}

var infinity = float32(math.Inf(1))

func xyz(v vec4) vec4 { return vec4{v[0], v[1], v[2]} }

// GetLight returns a parameter of a light source (GL 2.1, 6.1.3).
func (c *Context) GetLight(name, pname Enum, out Output) error {
	l, err := c.lightNamed(name)
	if err != nil {
		return err
	}
	switch pname {
	case enum.AMBIENT:
		out.Colors(l.Ambient[:]...)
	case enum.DIFFUSE:
		out.Colors(l.Diffuse[:]...)
	case enum.SPECULAR:
		out.Colors(l.Specular[:]...)
	case enum.POSITION:
		out.Floats(l.Position[:]...)
	case enum.SPOT_DIRECTION:
		out.Floats(l.SpotDirection[:3]...)
	case enum.SPOT_EXPONENT:
		out.Floats(l.SpotExponent)
	case enum.SPOT_CUTOFF:
		out.Floats(l.SpotCutoff)
	case enum.CONSTANT_ATTENUATION, enum.LINEAR_ATTENUATION, enum.QUADRATIC_ATTENUATION:
		out.Floats(l.Attenuation[pname-enum.CONSTANT_ATTENUATION])
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// LightModel sets a parameter of the lighting equation (GL 2.1, 2.14.2).
func (c *Context) LightModel(pname Enum, p Params) error {
	l := &c.state.Lighting
	switch pname {
	case enum.LIGHT_MODEL_AMBIENT:
		return c.setVector(&l.Ambient, pname, p, p.Color(), dirtyLighting)
	case enum.LIGHT_MODEL_LOCAL_VIEWER:
		update(c, &l.LocalViewer, p.Bool(), dirtyLighting)
	case enum.LIGHT_MODEL_TWO_SIDE:
		update(c, &l.TwoSide, p.Bool(), dirtyLighting)
	case enum.LIGHT_MODEL_COLOR_CONTROL:
		return c.setEnum(&l.ColorControl, "param", p.Enum(), dirtyLighting, enum.SINGLE_COLOR, enum.SEPARATE_SPECULAR_COLOR)
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.LIGHTING, func(c *Context) *bool { return &c.state.Lighting.Enabled }, dirtyLighting, perContext},
	})
	for i := range Enum(fixed.MaxLights) {
		addCapabilities([]capability{
			{enum.LIGHT0 + i, func(c *Context) *bool { return &c.state.Lighting.Lights[i].Enabled }, dirtyLighting, perContext},
		})
	}
	addVariables([]stateVariable{
		{enum.SHADE_MODEL, func(c *Context, out Output) { out.Enums(c.state.Lighting.ShadeModel) }},
		{enum.PROVOKING_VERTEX, func(c *Context, out Output) { out.Enums(c.state.Lighting.ProvokingVertex) }},
		{enum.QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, constant(1)},
		{enum.LIGHT_MODEL_AMBIENT, func(c *Context, out Output) { out.Colors(c.state.Lighting.Ambient[:]...) }},
		{enum.LIGHT_MODEL_LOCAL_VIEWER, func(c *Context, out Output) { out.Bools(c.state.Lighting.LocalViewer) }},
		{enum.LIGHT_MODEL_TWO_SIDE, func(c *Context, out Output) { out.Bools(c.state.Lighting.TwoSide) }},
		{enum.LIGHT_MODEL_COLOR_CONTROL, func(c *Context, out Output) { out.Enums(c.state.Lighting.ColorControl) }},
		{enum.MAX_LIGHTS, constant(fixed.MaxLights)},
	})
	addPlainAttribs(&serverAttribs, enum.LIGHTING_BIT, dirtyLighting, func(c *Context) *drawstate.Lighting { return &c.state.Lighting })
}
