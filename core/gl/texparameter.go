package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/texture"
)

// A textureParameter is a row of GL 2.1, table 3.18. It has one accessor, which says whether the parameter
// is sampler state, and so one that a sampler object has too, or belongs to the texture alone.
type textureParameter struct {
	sampler accessor[texture.SamplerState]
	texture accessor[textureDraft]
}

// An accessor sets and gets a parameter in some state. It sets it in a copy, which is dropped after an error.
type accessor[State any] struct {
	set func(c *Context, s *State, p Params) error // nil if the parameter can only be read
	get func(c *Context, s *State, out Output)
}

// A textureDraft is a copy of what glGetTexParameter reads.
type textureDraft struct {
	texture.Parameters
	fixedLevels int
}

// The values that the symbolic parameters accept.
var (
	magFilters = api.NewSet(enum.NEAREST, enum.LINEAR)
	minFilters = api.NewSet(enum.NEAREST, enum.NEAREST_MIPMAP_NEAREST, enum.NEAREST_MIPMAP_LINEAR,
		enum.LINEAR, enum.LINEAR_MIPMAP_NEAREST, enum.LINEAR_MIPMAP_LINEAR)
	wrapModes    = api.NewSet(enum.CLAMP, enum.REPEAT, enum.CLAMP_TO_EDGE, enum.CLAMP_TO_BORDER, enum.MIRRORED_REPEAT)
	compareModes = api.NewSet(enum.NONE, enum.COMPARE_R_TO_TEXTURE)
	compareFuncs = api.NewSet(enum.LEQUAL, enum.GEQUAL).
			With(api.Availability{GL: 15, Extensions: api.AnyOf{api.EXT_shadow_funcs}},
			enum.LESS, enum.GREATER, enum.EQUAL, enum.NOTEQUAL, enum.ALWAYS, enum.NEVER)
	depthModes = api.NewSet(enum.LUMINANCE, enum.INTENSITY, enum.ALPHA).
			With(api.Availability{GL: 30, Extensions: api.AnyOf{api.ARB_texture_rg}}, enum.RED)
	decodeModes    = api.NewSet(enum.DECODE_EXT, enum.SKIP_DECODE_EXT)
	swizzleSources = api.NewSet(enum.RED, enum.GREEN, enum.BLUE, enum.ALPHA, enum.ZERO, enum.ONE)
)

var textureParameters = api.Table[textureParameter]{Rows: func(add api.AddRow[textureParameter]) {
	type sampler = texture.SamplerState
	ofSampler := func(name Enum, a accessor[sampler]) { add(name, api.AsRegistered, textureParameter{sampler: a}) }
	ofSampler(enum.TEXTURE_MIN_FILTER, choiceParameter(minFilters, func(s *sampler) *Enum { return &s.MinFilter }))
	ofSampler(enum.TEXTURE_MAG_FILTER, choiceParameter(magFilters, func(s *sampler) *Enum { return &s.MagFilter }))
	ofSampler(enum.TEXTURE_WRAP_S, choiceParameter(wrapModes, func(s *sampler) *Enum { return &s.Wrap[0] }))
	ofSampler(enum.TEXTURE_WRAP_T, choiceParameter(wrapModes, func(s *sampler) *Enum { return &s.Wrap[1] }))
	ofSampler(enum.TEXTURE_WRAP_R, choiceParameter(wrapModes, func(s *sampler) *Enum { return &s.Wrap[2] }))
	ofSampler(enum.TEXTURE_COMPARE_MODE, choiceParameter(compareModes, func(s *sampler) *Enum { return &s.CompareMode }))
	ofSampler(enum.TEXTURE_COMPARE_FUNC, choiceParameter(compareFuncs, func(s *sampler) *Enum { return &s.CompareFunc }))
	ofSampler(enum.TEXTURE_SRGB_DECODE_EXT, choiceParameter(decodeModes, func(s *sampler) *Enum { return &s.SRGBDecode }))
	ofSampler(enum.TEXTURE_MIN_LOD, floatParameter(func(s *sampler) *float32 { return &s.MinLOD }))
	ofSampler(enum.TEXTURE_MAX_LOD, floatParameter(func(s *sampler) *float32 { return &s.MaxLOD }))
	ofSampler(enum.TEXTURE_LOD_BIAS, floatParameter(func(s *sampler) *float32 { return &s.LODBias }))
	ofSampler(enum.TEXTURE_BORDER_COLOR, accessor[sampler]{setBorderColor, getBorderColor})
	ofSampler(enum.TEXTURE_MAX_ANISOTROPY, accessor[sampler]{setAnisotropy, getAnisotropy})

	type draft = textureDraft
	ofTexture := func(name Enum, a accessor[draft]) { add(name, api.AsRegistered, textureParameter{texture: a}) }
	ofTexture(enum.TEXTURE_BASE_LEVEL, levelParameter(func(t *draft) *int32 { return &t.View.BaseLevel }))
	ofTexture(enum.TEXTURE_MAX_LEVEL, levelParameter(func(t *draft) *int32 { return &t.View.MaxLevel }))
	ofTexture(enum.DEPTH_TEXTURE_MODE, choiceParameter(depthModes, func(t *draft) *Enum { return &t.View.DepthMode }))
	ofTexture(enum.TEXTURE_SWIZZLE_R, choiceParameter(swizzleSources, func(t *draft) *Enum { return &t.View.Swizzle[0] }))
	ofTexture(enum.TEXTURE_SWIZZLE_G, choiceParameter(swizzleSources, func(t *draft) *Enum { return &t.View.Swizzle[1] }))
	ofTexture(enum.TEXTURE_SWIZZLE_B, choiceParameter(swizzleSources, func(t *draft) *Enum { return &t.View.Swizzle[2] }))
	ofTexture(enum.TEXTURE_SWIZZLE_A, choiceParameter(swizzleSources, func(t *draft) *Enum { return &t.View.Swizzle[3] }))
	ofTexture(enum.TEXTURE_SWIZZLE_RGBA, accessor[draft]{setSwizzle, getSwizzle})
	ofTexture(enum.TEXTURE_PRIORITY, accessor[draft]{setPriority, getPriority})
	ofTexture(enum.GENERATE_MIPMAP, accessor[draft]{setGenerateMipmap, getGenerateMipmap})
	ofTexture(enum.REQUIRED_TEXTURE_IMAGE_UNITS_OES, accessor[draft]{get: func(_ *Context, _ *draft, out Output) { out.Ints(1) }})
	ofTexture(enum.TEXTURE_RESIDENT, accessor[draft]{get: func(_ *Context, _ *draft, out Output) { out.Bools(true) }})
	ofTexture(enum.TEXTURE_IMMUTABLE_FORMAT, accessor[draft]{get: func(_ *Context, t *draft, out Output) { out.Bools(t.fixedLevels != 0) }})
	add(enum.TEXTURE_IMMUTABLE_LEVELS, api.Availability{Extensions: api.AnyOf{api.ARB_ES3_compatibility}},
		textureParameter{texture: accessor[draft]{get: func(_ *Context, t *draft, out Output) { out.Ints(t.fixedLevels) }}})
}}

// TexParameter sets a parameter of the bound texture (GL 2.1, 3.8.4).
func (c *Context) TexParameter(target, pname Enum, p Params) error {
	return c.setTextureParameter(target, textureParameters.Lookup(c.profile, pname), pname, p)
}

// TexParameterI is TexParameter, except that a border colour stays integers (GL 3.3, 3.8.8).
func (c *Context) TexParameterI(target, pname Enum, p Params) error {
	return c.setTextureParameter(target, c.integerParameter(pname), pname, p)
}

// GetTexParameter returns a parameter of the bound texture (GL 2.1, 6.1.3).
func (c *Context) GetTexParameter(target, pname Enum, out Output) error {
	return c.getTextureParameter(target, textureParameters.Lookup(c.profile, pname), pname, out)
}

// GetTexParameterI is GetTexParameter, except that a border colour is the one set as integers.
func (c *Context) GetTexParameterI(target, pname Enum, out Output) error {
	return c.getTextureParameter(target, c.integerParameter(pname), pname, out)
}

var integerBorderColor = textureParameter{sampler: accessor[texture.SamplerState]{
	set: func(_ *Context, s *texture.SamplerState, p Params) error {
		s.IntegerBorderColor = p.Bits()
		return nil
	},
	get: func(_ *Context, s *texture.SamplerState, out Output) {
		color := &s.IntegerBorderColor
		out.Ints(int(color[0]), int(color[1]), int(color[2]), int(color[3])) // An unsigned query gets the same bits.
	},
}}

// integerParameter returns the row that a name stands for in the commands that keep integers, or nil.
func (c *Context) integerParameter(pname Enum) *textureParameter {
	if pname == enum.TEXTURE_BORDER_COLOR {
		return &integerBorderColor
	}
	return textureParameters.Lookup(c.profile, pname)
}

// parameterizedTexture returns the texture that is bound to a target which has parameters. Programs expect
// that of the multisample targets, as GL 4.3 has it.
func (c *Context) parameterizedTexture(target Enum) (*texture.Object, error) {
	if target == enum.TEXTURE_BUFFER {
		return nil, badEnum("target", target)
	}
	return c.boundTexture(target)
}

func (c *Context) setTextureParameter(target Enum, row *textureParameter, pname Enum, p Params) error {
	o, err := c.parameterizedTexture(target)
	if err != nil {
		return err
	}
	draft := c.tex.draftOf(o)
	switch {
	case row != nil && row.sampler.set != nil && o.Target.IsFiltered():
		err = row.sampler.set(c, &draft.Sampler, p)
	case row != nil && row.texture.set != nil:
		err = row.texture.set(c, draft, p)
	default:
		err = badEnum("pname", pname)
	}
	if err == nil && !o.Target.HasMipmap() {
		err = c.checkSingleLevel(o.Target, &draft.Parameters)
	}
	if err == nil && o.SetParameters(&draft.Parameters) {
		c.dirty |= dirtyTexture
	}
	return err
}

func (c *Context) getTextureParameter(target Enum, row *textureParameter, pname Enum, out Output) error {
	switch o, err := c.parameterizedTexture(target); {
	case err != nil:
		return err
	case row == nil:
		return badEnum("pname", pname)
	case row.sampler.get != nil:
		row.sampler.get(c, o.Sampler(), out)
	default:
		row.texture.get(c, c.tex.draftOf(o), out)
	}
	return nil
}

// draftOf returns a copy of a texture's parameters, which lasts until the next call.
func (s *textureState) draftOf(o *texture.Object) *textureDraft {
	s.draft.Parameters, s.draft.fixedLevels = o.Parameters(), o.FixedLevels()
	return &s.draft
}

// checkSingleLevel applies the restrictions on the parameters of rectangle, external and multisample textures.
func (c *Context) checkSingleLevel(target texture.Target, t *texture.Parameters) error {
	switch {
	case t.Sampler.Mipmapped():
		return invalidEnum("a %v texture has no mipmap to filter", textureTargets[target].name)
	case target.IsClampedImage() && t.Sampler.Repeats(len(t.Sampler.Wrap)):
		return invalidEnum("a %v texture cannot repeat", textureTargets[target].name)
	case t.View.BaseLevel == 0:
		return nil
	case target != texture.TargetRectangle || c.profile.Has(api.BaseLevelIsAnOperation):
		return invalidOperation("the base level of a %v texture must be 0", textureTargets[target].name)
	}
	return invalidValue("the base level of a rectangle texture must be 0")
}

func choiceParameter[State any](accepted *api.Set, field func(*State) *Enum) accessor[State] {
	return accessor[State]{
		set: func(c *Context, s *State, p Params) error {
			*field(s) = p.Enum()
			return c.checkIn(accepted, "param", *field(s))
		},
		get: func(_ *Context, s *State, out Output) { out.Enums(*field(s)) },
	}
}

func floatParameter[State any](field func(*State) *float32) accessor[State] {
	return accessor[State]{
		set: func(_ *Context, s *State, p Params) error {
			*field(s) = p.Float()
			return nil
		},
		get: func(_ *Context, s *State, out Output) { out.Floats(*field(s)) },
	}
}

func levelParameter(field func(*textureDraft) *int32) accessor[textureDraft] {
	return accessor[textureDraft]{
		set: func(_ *Context, t *textureDraft, p Params) error {
			*field(t) = p.Int()
			return checkNotNegative("the level", p.Int())
		},
		get: func(_ *Context, t *textureDraft, out Output) { out.Ints(int(*field(t))) },
	}
}

func setBorderColor(_ *Context, s *texture.SamplerState, p Params) error {
	s.BorderColor = p.Color()
	return p.checkVector(enum.TEXTURE_BORDER_COLOR)
}

func getBorderColor(c *Context, s *texture.SamplerState, out Output) {
	c.writeFragmentColor(out, s.BorderColor)
}

func setAnisotropy(_ *Context, s *texture.SamplerState, p Params) error {
	if !(p.Float() >= 1) { // This form refuses NaN too.
		return invalidValue("the anisotropy is %v; it must be at least 1", p.Float())
	}
	s.MaxAnisotropy = min(p.Float(), api.MaxAnisotropy)
	return nil
}

func getAnisotropy(_ *Context, s *texture.SamplerState, out Output) { out.Floats(s.MaxAnisotropy) }

func setSwizzle(c *Context, t *textureDraft, p Params) error {
	for i, x := range p.values {
		t.View.Swizzle[i] = Enum(roundToInt(x))
		if err := c.checkIn(swizzleSources, "param", t.View.Swizzle[i]); err != nil {
			return err
		}
	}
	return p.checkVector(enum.TEXTURE_SWIZZLE_RGBA)
}

func getSwizzle(_ *Context, t *textureDraft, out Output) { out.Enums(t.View.Swizzle[:]...) }

func setPriority(_ *Context, t *textureDraft, p Params) error {
	t.Priority = drawstate.Saturate(p.Color()[0])
	return nil
}

func getPriority(_ *Context, t *textureDraft, out Output) { out.Colors(t.Priority) }

func setGenerateMipmap(_ *Context, t *textureDraft, p Params) error {
	t.GenerateMipmap = p.Bool()
	return nil
}

func getGenerateMipmap(_ *Context, t *textureDraft, out Output) { out.Bools(t.GenerateMipmap) }

func init() {
	addVariables([]stateVariable{
		{enum.MAX_TEXTURE_MAX_ANISOTROPY, constant(api.MaxAnisotropy)},
		{enum.MAX_TEXTURE_LOD_BIAS, constant(api.MaxLODBias)},
	})
}
