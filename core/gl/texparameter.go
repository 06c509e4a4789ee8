package gl

import (
	"slices"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/texture"
)

// A textureParameter is a row of GL 2.1, table 3.18. Its set function works on a copy.
type textureParameter struct {
	set func(c *Context, t *texture.Parameters, p Params) error
	get func(t *texture.Parameters, out Output)
}

// The values that the symbolic parameters accept.
var (
	magFilters = []Enum{enum.NEAREST, enum.LINEAR}
	minFilters = []Enum{
		enum.NEAREST, enum.NEAREST_MIPMAP_NEAREST, enum.NEAREST_MIPMAP_LINEAR,
		enum.LINEAR, enum.LINEAR_MIPMAP_NEAREST, enum.LINEAR_MIPMAP_LINEAR,
	}
	wrapModes      = []Enum{enum.CLAMP, enum.REPEAT, enum.CLAMP_TO_EDGE, enum.CLAMP_TO_BORDER, enum.MIRRORED_REPEAT}
	depthModes     = []Enum{enum.LUMINANCE, enum.INTENSITY, enum.ALPHA, enum.RED}
	compareModes   = []Enum{enum.NONE, enum.COMPARE_R_TO_TEXTURE}
	compareFuncs   = []Enum{enum.LEQUAL, enum.GEQUAL, enum.LESS, enum.GREATER, enum.EQUAL, enum.NOTEQUAL, enum.ALWAYS, enum.NEVER}
	swizzleSources = []Enum{enum.RED, enum.GREEN, enum.BLUE, enum.ALPHA, enum.ZERO, enum.ONE}
)

type texParams = texture.Parameters

var textureParameters = map[Enum]textureParameter{
	enum.TEXTURE_MIN_FILTER:   choiceParameter(minFilters, func(t *texParams) *Enum { return &t.Sampler.MinFilter }),
	enum.TEXTURE_MAG_FILTER:   choiceParameter(magFilters, func(t *texParams) *Enum { return &t.Sampler.MagFilter }),
	enum.TEXTURE_WRAP_S:       choiceParameter(wrapModes, func(t *texParams) *Enum { return &t.Sampler.Wrap[0] }),
	enum.TEXTURE_WRAP_T:       choiceParameter(wrapModes, func(t *texParams) *Enum { return &t.Sampler.Wrap[1] }),
	enum.TEXTURE_WRAP_R:       choiceParameter(wrapModes, func(t *texParams) *Enum { return &t.Sampler.Wrap[2] }),
	enum.DEPTH_TEXTURE_MODE:   choiceParameter(depthModes, func(t *texParams) *Enum { return &t.View.DepthMode }),
	enum.TEXTURE_COMPARE_MODE: choiceParameter(compareModes, func(t *texParams) *Enum { return &t.Sampler.CompareMode }),
	enum.TEXTURE_COMPARE_FUNC: choiceParameter(compareFuncs, func(t *texParams) *Enum { return &t.Sampler.CompareFunc }),
	enum.TEXTURE_SWIZZLE_R:    choiceParameter(swizzleSources, func(t *texParams) *Enum { return &t.View.Swizzle[0] }),
	enum.TEXTURE_SWIZZLE_G:    choiceParameter(swizzleSources, func(t *texParams) *Enum { return &t.View.Swizzle[1] }),
	enum.TEXTURE_SWIZZLE_B:    choiceParameter(swizzleSources, func(t *texParams) *Enum { return &t.View.Swizzle[2] }),
	enum.TEXTURE_SWIZZLE_A:    choiceParameter(swizzleSources, func(t *texParams) *Enum { return &t.View.Swizzle[3] }),
	enum.TEXTURE_MIN_LOD:      floatParameter(func(t *texParams) *float32 { return &t.Sampler.MinLOD }),
	enum.TEXTURE_MAX_LOD:      floatParameter(func(t *texParams) *float32 { return &t.Sampler.MaxLOD }),
	enum.TEXTURE_LOD_BIAS:     floatParameter(func(t *texParams) *float32 { return &t.Sampler.LODBias }),
	enum.TEXTURE_BASE_LEVEL:   levelParameter(func(t *texParams) *int32 { return &t.View.BaseLevel }),
	enum.TEXTURE_MAX_LEVEL:    levelParameter(func(t *texParams) *int32 { return &t.View.MaxLevel }),

	enum.TEXTURE_BORDER_COLOR:   {setBorderColor, nil},
	enum.TEXTURE_SWIZZLE_RGBA:   {setSwizzle, func(t *texParams, out Output) { out.Enums(t.View.Swizzle[:]...) }},
	enum.TEXTURE_MAX_ANISOTROPY: {setAnisotropy, func(t *texParams, out Output) { out.Floats(t.Sampler.MaxAnisotropy) }},
	enum.TEXTURE_PRIORITY: {
		func(_ *Context, t *texParams, p Params) error {
			t.Priority = drawstate.Saturate(p.Color()[0])
			return nil
		},
		func(t *texParams, out Output) { out.Colors(t.Priority) },
	},
	enum.GENERATE_MIPMAP: {
		func(_ *Context, t *texParams, p Params) error { t.GenerateMipmap = p.Bool(); return nil },
		func(t *texParams, out Output) { out.Bools(t.GenerateMipmap) },
	},
}

func choiceParameter(accepted []Enum, field func(*texParams) *Enum) textureParameter {
	return textureParameter{
		func(c *Context, t *texParams, p Params) error {
			*field(t) = p.Enum()
			return c.checkChoice(p.Enum(), accepted)
		},
		func(t *texParams, out Output) { out.Enums(*field(t)) },
	}
}

func floatParameter(field func(*texParams) *float32) textureParameter {
	return textureParameter{
		func(_ *Context, t *texParams, p Params) error { *field(t) = p.Float(); return nil },
		func(t *texParams, out Output) { out.Floats(*field(t)) },
	}
}

func levelParameter(field func(*texParams) *int32) textureParameter {
	set := func(_ *Context, t *texParams, p Params) error {
		if *field(t) = p.Int(); p.Int() < 0 {
			return invalidValue("the level is %d; it must not be negative", p.Int())
		}
		return nil
	}
	return textureParameter{set, func(t *texParams, out Output) { out.Ints(int(*field(t))) }}
}

func setBorderColor(_ *Context, t *texParams, p Params) error {
	t.Sampler.BorderColor = p.Color()
	return p.checkVector(enum.TEXTURE_BORDER_COLOR)
}

func setSwizzle(c *Context, t *texParams, p Params) error {
	for i, x := range p.values {
		t.View.Swizzle[i] = Enum(roundToInt(x))
		if err := c.checkChoice(t.View.Swizzle[i], swizzleSources); err != nil {
			return err
		}
	}
	return p.checkVector(enum.TEXTURE_SWIZZLE_RGBA)
}

func setAnisotropy(_ *Context, t *texParams, p Params) error {
	if t.Sampler.MaxAnisotropy = min(p.Float(), texture.MaxAnisotropy); !(p.Float() >= 1) {
		return invalidValue("the anisotropy is %v; it must be at least 1", p.Float())
	}
	return nil
}

// TexParameter sets a parameter of the bound texture (GL 2.1, 3.8.4).
func (c *Context) TexParameter(target, pname Enum, p Params) error {
	o, err := c.boundTexture(target)
	if err != nil {
		return err
	}
	row, known := textureParameters[pname]
	if !known || c.lacks(pname) {
		return badEnum("pname", pname)
	}
	t := c.tex.draftOf(o)
	if err := row.set(c, t, p); err != nil {
		return err
	}
	if err := checkRectangleParameters(o.Target, t); err != nil {
		return err
	}
	if o.SetParameters(t) {
		c.dirty |= dirtyTexture
	}
	return nil
}

// draftOf returns a copy of a texture's parameters, which lasts until the next call.
func (s *textureState) draftOf(o *texture.Object) *texParams {
	s.draft = o.Parameters()
	return &s.draft
}

// checkRectangleParameters applies the restrictions of ARB_texture_rectangle.
func checkRectangleParameters(target texture.Target, t *texParams) error {
	switch {
	case target != texture.TargetRectangle:
	case t.Sampler.Mipmapped():
		return invalidEnum("a rectangle texture has no mipmap to filter")
	case slices.Contains(t.Sampler.Wrap[:], enum.REPEAT) || slices.Contains(t.Sampler.Wrap[:], enum.MIRRORED_REPEAT):
		return invalidEnum("a rectangle texture cannot repeat")
	case t.View.BaseLevel != 0:
		return invalidValue("the base level of a rectangle texture must be 0")
	}
	return nil
}

// GetTexParameter returns a parameter of the bound texture (GL 2.1, 6.1.3).
func (c *Context) GetTexParameter(target, pname Enum, out Output) error {
	o, err := c.boundTexture(target)
	if err != nil {
		return err
	}
	switch row, known := textureParameters[pname]; {
	case c.lacks(pname):
		return badEnum("pname", pname)
	case pname == enum.TEXTURE_BORDER_COLOR:
		c.writeFragmentColor(out, o.Sampler().BorderColor)
	case known:
		row.get(c.tex.draftOf(o), out)
	case pname == enum.TEXTURE_RESIDENT:
		out.Bools(true)
	case pname == enum.TEXTURE_IMMUTABLE_FORMAT:
		out.Bools(o.Immutable())
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_TEXTURE_MAX_ANISOTROPY, constant(texture.MaxAnisotropy)},
		{enum.MAX_TEXTURE_LOD_BIAS, constant(texture.MaxLODBias)},
	})
}
