package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
)

// lightingState is what GL_LIGHTING_BIT saves besides the materials (GL 2.1, 2.14).
type lightingState struct {
	enabled              bool
	shadeModel           Enum
	lights               [fixed.MaxLights]light
	ambient              vec4
	localViewer, twoSide bool
	colorControl         Enum

	colorMaterial            bool
	trackedFace, trackedMode Enum
	tracked                  fixed.AttribSet // the materials that those two name
	colorIndexes             [2]vec4
}

// A light is one light source, in eye coordinates (GL 2.1, table 2.10).
type light struct {
	enabled                    bool
	ambient, diffuse, specular vec4
	position, spotDirection    vec4
	spotExponent, spotCutoff   float32
	attenuation                [3]float32 // constant, linear, quadratic
}

// noSpot is the cut-off angle of a light that shines in all directions.
const noSpot = 180

var opaqueBlack, opaqueWhite = vec4{0, 0, 0, 1}, vec4{1, 1, 1, 1}

func (c *Context) initLighting() {
	l := &c.lighting
	l.shadeModel, l.colorControl = enum.SMOOTH, enum.SINGLE_COLOR
	l.ambient = vec4{.2, .2, .2, 1}
	for i := range l.lights {
		l.lights[i] = light{
			ambient: opaqueBlack, diffuse: opaqueBlack, specular: opaqueBlack,
			position: vec4{0, 0, 1, 0}, spotDirection: vec4{0, 0, -1},
			spotCutoff: noSpot, attenuation: [3]float32{1},
		}
	}
	l.lights[0].diffuse, l.lights[0].specular = opaqueWhite, opaqueWhite
}

// ShadeModel chooses between one colour for each primitive and interpolated colours (GL 2.1, 2.14.7).
func (c *Context) ShadeModel(mode Enum) error {
	return c.setEnum(&c.lighting.shadeModel, "mode", mode, dirtyRaster, enum.FLAT, enum.SMOOTH)
}

func (c *Context) lightNamed(name Enum) (*light, error) {
	if name-enum.LIGHT0 >= fixed.MaxLights {
		return nil, badEnum("light", name)
	}
	return &c.lighting.lights[name-enum.LIGHT0], nil
}

// Light sets a parameter of a light source (GL 2.1, 2.14.2).
func (c *Context) Light(name, pname Enum, p Params) error {
	l, err := c.lightNamed(name)
	if err != nil {
		return err
	}
	modelview := &c.matrices.modelview.top
	switch pname {
	case enum.AMBIENT:
		return c.setVector(&l.ambient, pname, p, p.Color(), dirtyLighting)
	case enum.DIFFUSE:
		return c.setVector(&l.diffuse, pname, p, p.Color(), dirtyLighting)
	case enum.SPECULAR:
		return c.setVector(&l.specular, pname, p, p.Color(), dirtyLighting)
	case enum.POSITION:
		return c.setVector(&l.position, pname, p, modelview.Apply(p.Floats()), dirtyLighting)
	case enum.SPOT_DIRECTION:
		return c.setVector(&l.spotDirection, pname, p, xyz(modelview.Apply(xyz(p.Floats()))), dirtyLighting)
	case enum.SPOT_EXPONENT:
		return c.setInRange(&l.spotExponent, pname, p.Float(), 0, maxExponent, dirtyLighting)
	case enum.SPOT_CUTOFF:
		if p.Float() == noSpot {
			update(c, &l.spotCutoff, noSpot, dirtyLighting)
			return nil
		}
		return c.setInRange(&l.spotCutoff, pname, p.Float(), 0, 90, dirtyLighting)
	case enum.CONSTANT_ATTENUATION, enum.LINEAR_ATTENUATION, enum.QUADRATIC_ATTENUATION:
		return c.setInRange(&l.attenuation[pname-enum.CONSTANT_ATTENUATION], pname, p.Float(), 0, infinity, dirtyLighting)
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
		out.Colors(l.ambient[:]...)
	case enum.DIFFUSE:
		out.Colors(l.diffuse[:]...)
	case enum.SPECULAR:
		out.Colors(l.specular[:]...)
	case enum.POSITION:
		out.Floats(l.position[:]...)
	case enum.SPOT_DIRECTION:
		out.Floats(l.spotDirection[:3]...)
	case enum.SPOT_EXPONENT:
		out.Floats(l.spotExponent)
	case enum.SPOT_CUTOFF:
		out.Floats(l.spotCutoff)
	case enum.CONSTANT_ATTENUATION, enum.LINEAR_ATTENUATION, enum.QUADRATIC_ATTENUATION:
		out.Floats(l.attenuation[pname-enum.CONSTANT_ATTENUATION])
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// LightModel sets a parameter of the lighting equation (GL 2.1, 2.14.2).
func (c *Context) LightModel(pname Enum, p Params) error {
	l := &c.lighting
	switch pname {
	case enum.LIGHT_MODEL_AMBIENT:
		return c.setVector(&l.ambient, pname, p, p.Color(), dirtyLighting)
	case enum.LIGHT_MODEL_LOCAL_VIEWER:
		update(c, &l.localViewer, p.Bool(), dirtyLighting)
	case enum.LIGHT_MODEL_TWO_SIDE:
		update(c, &l.twoSide, p.Bool(), dirtyLighting)
	case enum.LIGHT_MODEL_COLOR_CONTROL:
		return c.setEnum(&l.colorControl, "param", p.Enum(), dirtyLighting, enum.SINGLE_COLOR, enum.SEPARATE_SPECULAR_COLOR)
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.LIGHTING, func(c *Context) *bool { return &c.lighting.enabled }, dirtyLighting, perContext},
	})
	for i := range Enum(fixed.MaxLights) {
		addCapabilities([]capability{
			{enum.LIGHT0 + i, func(c *Context) *bool { return &c.lighting.lights[i].enabled }, dirtyLighting, perContext},
		})
	}
	addVariables([]stateVariable{
		{enum.SHADE_MODEL, func(c *Context, out Output) { out.Enums(c.lighting.shadeModel) }},
		{enum.LIGHT_MODEL_AMBIENT, func(c *Context, out Output) { out.Colors(c.lighting.ambient[:]...) }},
		{enum.LIGHT_MODEL_LOCAL_VIEWER, func(c *Context, out Output) { out.Bools(c.lighting.localViewer) }},
		{enum.LIGHT_MODEL_TWO_SIDE, func(c *Context, out Output) { out.Bools(c.lighting.twoSide) }},
		{enum.LIGHT_MODEL_COLOR_CONTROL, func(c *Context, out Output) { out.Enums(c.lighting.colorControl) }},
		{enum.MAX_LIGHTS, constant(fixed.MaxLights)},
	})
	addPlainAttribs(&serverAttribs, enum.LIGHTING_BIT, dirtyLighting, func(c *Context) *lightingState { return &c.lighting })
}
