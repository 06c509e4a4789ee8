package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/texture"
)

// A textureParameter is a row of GL 2.1, table 3.18. Its set function works on a copy.
type textureParameter struct {
	since Version
	set   func(t *texture.Parameters, p Params, version Version) error
	get   func(t *texture.Parameters, out Output)
}

// choices maps each constant that a parameter accepts to the first version that has it.
type choices map[Enum]Version

var (
	magFilters = choices{enum.NEAREST: gl11, enum.LINEAR: gl11}
	minFilters = choices{
		enum.NEAREST: gl11, enum.NEAREST_MIPMAP_NEAREST: gl11, enum.NEAREST_MIPMAP_LINEAR: gl11,
		enum.LINEAR: gl11, enum.LINEAR_MIPMAP_NEAREST: gl11, enum.LINEAR_MIPMAP_LINEAR: gl11,
	}
	wrapModes = choices{
		enum.CLAMP: gl11, enum.REPEAT: gl11, enum.CLAMP_TO_EDGE: gl11, // through SGIS_texture_edge_clamp
		enum.CLAMP_TO_BORDER: gl13, enum.MIRRORED_REPEAT: gl14,
	}
	depthModes   = choices{enum.LUMINANCE: gl14, enum.INTENSITY: gl14, enum.ALPHA: gl14, enum.RED: gl21}
	compareModes = choices{enum.NONE: gl14, enum.COMPARE_R_TO_TEXTURE: gl14}
	compareFuncs = choices{
		enum.LEQUAL: gl14, enum.GEQUAL: gl14, enum.LESS: gl15, enum.GREATER: gl15,
		enum.EQUAL: gl15, enum.NOTEQUAL: gl15, enum.ALWAYS: gl15, enum.NEVER: gl15,
	}
	swizzleSources = choices{enum.RED: gl21, enum.GREEN: gl21, enum.BLUE: gl21, enum.ALPHA: gl21, enum.ZERO: gl21, enum.ONE: gl21}
)

func (c choices) check(value Enum, version Version) error {
	if since, known := c[value]; !known || since > version {
		return badEnum("param", value)
	}
	return nil
}

type texParams = texture.Parameters

var textureParameters = map[Enum]textureParameter{
	enum.TEXTURE_MIN_FILTER:   choiceParameter(gl11, minFilters, func(t *texParams) *Enum { return &t.MinFilter }),
	enum.TEXTURE_MAG_FILTER:   choiceParameter(gl11, magFilters, func(t *texParams) *Enum { return &t.MagFilter }),
	enum.TEXTURE_WRAP_S:       choiceParameter(gl11, wrapModes, func(t *texParams) *Enum { return &t.Wrap[0] }),
	enum.TEXTURE_WRAP_T:       choiceParameter(gl11, wrapModes, func(t *texParams) *Enum { return &t.Wrap[1] }),
	enum.TEXTURE_WRAP_R:       choiceParameter(gl12, wrapModes, func(t *texParams) *Enum { return &t.Wrap[2] }),
	enum.DEPTH_TEXTURE_MODE:   choiceParameter(gl14, depthModes, func(t *texParams) *Enum { return &t.DepthMode }),
	enum.TEXTURE_COMPARE_MODE: choiceParameter(gl14, compareModes, func(t *texParams) *Enum { return &t.CompareMode }),
	enum.TEXTURE_COMPARE_FUNC: choiceParameter(gl14, compareFuncs, func(t *texParams) *Enum { return &t.CompareFunc }),
	enum.TEXTURE_SWIZZLE_R:    choiceParameter(gl21, swizzleSources, func(t *texParams) *Enum { return &t.Swizzle[0] }),
	enum.TEXTURE_SWIZZLE_G:    choiceParameter(gl21, swizzleSources, func(t *texParams) *Enum { return &t.Swizzle[1] }),
	enum.TEXTURE_SWIZZLE_B:    choiceParameter(gl21, swizzleSources, func(t *texParams) *Enum { return &t.Swizzle[2] }),
	enum.TEXTURE_SWIZZLE_A:    choiceParameter(gl21, swizzleSources, func(t *texParams) *Enum { return &t.Swizzle[3] }),
	enum.TEXTURE_MIN_LOD:      floatParameter(gl12, func(t *texParams) *float32 { return &t.MinLOD }),
	enum.TEXTURE_MAX_LOD:      floatParameter(gl12, func(t *texParams) *float32 { return &t.MaxLOD }),
	enum.TEXTURE_LOD_BIAS:     floatParameter(gl14, func(t *texParams) *float32 { return &t.LODBias }),
	enum.TEXTURE_BASE_LEVEL:   levelParameter(func(t *texParams) *int32 { return &t.BaseLevel }),
	enum.TEXTURE_MAX_LEVEL:    levelParameter(func(t *texParams) *int32 { return &t.MaxLevel }),

	enum.TEXTURE_BORDER_COLOR:   {gl11, setBorderColor, nil},
	enum.TEXTURE_SWIZZLE_RGBA:   {gl21, setSwizzle, func(t *texParams, out Output) { out.Enums(t.Swizzle[:]...) }},
	enum.TEXTURE_MAX_ANISOTROPY: {gl12, setAnisotropy, func(t *texParams, out Output) { out.Floats(t.MaxAnisotropy) }},
	enum.TEXTURE_PRIORITY: {
		gl11,
		func(t *texParams, p Params, _ Version) error { t.Priority = saturate(p.Color()[0]); return nil },
		func(t *texParams, out Output) { out.Colors(t.Priority) },
	},
	enum.GENERATE_MIPMAP: {
		gl14,
		func(t *texParams, p Params, _ Version) error { t.GenerateMipmap = p.Bool(); return nil },
		func(t *texParams, out Output) { out.Bools(t.GenerateMipmap) },
	},
}

func choiceParameter(since Version, accepted choices, field func(*texParams) *Enum) textureParameter {
	return textureParameter{
		since,
		func(t *texParams, p Params, v Version) error {
			*field(t) = p.Enum()
			return accepted.check(p.Enum(), v)
		},
		func(t *texParams, out Output) { out.Enums(*field(t)) },
	}
}

func floatParameter(since Version, field func(*texParams) *float32) textureParameter {
	return textureParameter{
		since,
		func(t *texParams, p Params, _ Version) error { *field(t) = p.Float(); return nil },
		func(t *texParams, out Output) { out.Floats(*field(t)) },
	}
}

func levelParameter(field func(*texParams) *int32) textureParameter {
	set := func(t *texParams, p Params, _ Version) error {
		if *field(t) = p.Int(); p.Int() < 0 {
			return invalidValue("the level is %d; it must not be negative", p.Int())
		}
		return nil
	}
	return textureParameter{gl12, set, func(t *texParams, out Output) { out.Ints(int(*field(t))) }}
}

func setBorderColor(t *texParams, p Params, _ Version) error {
	t.BorderColor = p.Color()
	return needVector(enum.TEXTURE_BORDER_COLOR, p)
}

func setSwizzle(t *texParams, p Params, version Version) error {
	for i, x := range p.values {
		t.Swizzle[i] = Enum(roundToInt(x))
		if err := swizzleSources.check(t.Swizzle[i], version); err != nil {
			return err
		}
	}
	return needVector(enum.TEXTURE_SWIZZLE_RGBA, p)
}

func setAnisotropy(t *texParams, p Params, _ Version) error {
	if t.MaxAnisotropy = min(p.Float(), texture.MaxAnisotropy); !(p.Float() >= 1) {
		return invalidValue("the anisotropy is %v; it must be at least 1", p.Float())
	}
	return nil
}

func needVector(pname Enum, p Params) error {
	if !p.vector {
		return needsVector(pname)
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
	if !known || row.since > c.version {
		return badEnum("pname", pname)
	}
	t := c.tex.draftOf(o)
	if err := row.set(t, p, c.version); err != nil {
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
	case t.Mipmapped():
		return invalidEnum("a rectangle texture has no mipmap to filter")
	case slices.Contains(t.Wrap[:], enum.REPEAT) || slices.Contains(t.Wrap[:], enum.MIRRORED_REPEAT):
		return invalidEnum("a rectangle texture cannot repeat")
	case t.BaseLevel != 0:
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
	case pname == enum.TEXTURE_BORDER_COLOR:
		c.writeFragmentColor(out, o.Parameters().BorderColor)
	case known && row.since <= c.version:
		row.get(c.tex.draftOf(o), out)
	case pname == enum.TEXTURE_RESIDENT:
		out.Bools(true)
	case pname == enum.TEXTURE_IMMUTABLE_FORMAT && c.version >= gl21:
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
