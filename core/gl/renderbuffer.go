package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/surface"
)

// GenRenderbuffers returns unused renderbuffer names.
func (c *Context) GenRenderbuffers(n int32, names Pointer) error {
	return genNames(&c.shared.Renderbuffers, n, names)
}

// IsRenderbuffer reports whether a name is that of a renderbuffer.
func (c *Context) IsRenderbuffer(name uint32) (bool, error) {
	return c.shared.Renderbuffers.Lookup(name) != nil, nil
}

// BindRenderbuffer binds a renderbuffer whose name glGenRenderbuffers has returned, or in OpenGL ES any.
func (c *Context) BindRenderbuffer(target Enum, name uint32) error {
	if _, used := c.shared.Renderbuffers.Find(name); target == enum.RENDERBUFFER && name != 0 && !used && !c.profile.Has(api.ESFramebuffers) {
		return invalidOperation("%d is not a name from glGenRenderbuffers", name)
	}
	return c.BindRenderbufferEXT(target, name)
}

// BindRenderbufferEXT binds a renderbuffer, and creates it if its name has none.
func (c *Context) BindRenderbufferEXT(target Enum, name uint32) error {
	if err := checkEnum("target", target, enum.RENDERBUFFER); err != nil {
		return err
	}
	if name == 0 {
		c.bindRenderbuffer(nil)
	} else {
		c.shared.Renderbuffers.Use(name, c.newRenderbuffer, c.bindRenderbuffer)
	}
	return nil
}

func (c *Context) newRenderbuffer(name uint32) *object.Renderbuffer {
	if c.profile.Has(api.ESFramebuffers) {
		return object.NewRenderbuffer(name, enum.RGBA4)
	}
	return object.NewRenderbuffer(name, enum.RGBA)
}

func (c *Context) bindRenderbuffer(r *object.Renderbuffer) {
	r.Retain()
	c.fb.renderbuffer.Release()
	c.fb.renderbuffer = r
}

// DeleteRenderbuffers deletes renderbuffers. Framebuffers that are not bound keep those attached.
func (c *Context) DeleteRenderbuffers(n int32, names Pointer) error {
	return deleteNames(&c.shared.Renderbuffers, n, names, func(r *object.Renderbuffer) {
		if r == c.fb.renderbuffer {
			c.bindRenderbuffer(nil)
		}
		c.detach(object.Attachment{Renderbuffer: r})
		r.Release()
	})
}

func (c *Context) boundRenderbuffer(target Enum) (*object.Renderbuffer, error) {
	if err := checkEnum("target", target, enum.RENDERBUFFER); err != nil {
		return nil, err
	}
	if c.fb.renderbuffer == nil {
		return nil, invalidOperation("no renderbuffer is bound")
	}
	return c.fb.renderbuffer, nil
}

// stencilFormat stands for every format that holds only stencil indices.
var stencilFormat = pixel.Format{Base: enum.STENCIL_INDEX, Layout: pixel.Components("S", surface.StencilBits, pixel.Uint)}

var stencilFormats = api.NewSet().With(api.Availability{GL: 10, Core: 10}, enum.STENCIL_INDEX8).
	With(api.Availability{GL: 10, Core: 10, ES: api.Never}, enum.STENCIL_INDEX, enum.STENCIL_INDEX1, enum.STENCIL_INDEX4, enum.STENCIL_INDEX16)

// renderbufferFormat returns the format that has a name, if a renderbuffer may have it.
func (c *Context) renderbufferFormat(name Enum) *pixel.Format {
	if stencilFormats.Has(c.profile, name) {
		return &stencilFormat
	}
	f := c.internalFormat(name)
	if f == nil || f.IsCount() || f.Plain != nil || !object.IsRenderable(f) {
		return nil
	}
	if es := c.esFormats(); es != nil && !(es.IsRenderable(f) && (f.Sized || name == enum.BGRA)) {
		return nil
	}
	return f
}

// maxSamplesOf returns the most samples that a renderbuffer of a format may have.
func (c *Context) maxSamplesOf(f *pixel.Format) int32 {
	if f.Layout.IsInteger() && !c.profile.Has(api.MultisampleIntegers) {
		return 0
	}
	return MaxSamples
}

// RenderbufferStorage gives the bound renderbuffer a new image, of zeros.
func (c *Context) RenderbufferStorage(target, internal Enum, width, height int32) error {
	return c.RenderbufferStorageMultisample(target, 0, internal, width, height)
}

// RenderbufferStorageMultisample is RenderbufferStorage with at least the given number of samples.
func (c *Context) RenderbufferStorageMultisample(target Enum, samples int32, internal Enum, width, height int32) error {
	r, err := c.boundRenderbuffer(target)
	if err != nil {
		return err
	}
	format := c.renderbufferFormat(internal)
	if internal == enum.RGB9_E5 && c.esFormats() == nil { // EXT_texture_shared_exponent accepts it, although nothing can draw to it.
		format = c.internalFormat(internal)
	}
	if format == nil {
		return badEnum("internalformat", internal)
	}
	if most := c.maxSamplesOf(format); samples > most && c.profile.Has(api.SampleLimitsByFormat) {
		return invalidOperation("samples is %d; %v has at most %d", samples, internal, most)
	}
	if err := r.SetStorage(internal, format, width, height, samples); err != nil {
		return err
	}
	c.dirty |= dirtyFramebuffer
	return nil
}

// GetRenderbufferParameter returns a property of the bound renderbuffer (ARB_framebuffer_object, 6.1.16).
func (c *Context) GetRenderbufferParameter(target, pname Enum, out Output) error {
	r, err := c.boundRenderbuffer(target)
	if err != nil {
		return err
	}
	return out.result(r.Parameter(pname))
}

var multisampleTargets = api.NewSet(enum.RENDERBUFFER, enum.TEXTURE_2D_MULTISAMPLE, enum.TEXTURE_2D_MULTISAMPLE_ARRAY)

// GetInternalformativ says how many samples a format can have (ARB_internalformat_query). There is at most
// one such number, which is the same for every format.
func (c *Context) GetInternalformativ(target, internal, pname Enum, bufSize int32, out Output) error {
	format := c.renderbufferFormat(internal)
	if internal == enum.RGB || internal == enum.RGBA { // OpenGL ES draws to these, although no renderbuffer may have them.
		format = c.internalFormat(internal)
	}
	switch {
	case !multisampleTargets.Has(c.profile, target):
		return badEnum("target", target)
	case format == nil:
		return badEnum("internalformat", internal)
	case pname != enum.SAMPLES && pname != enum.NUM_SAMPLE_COUNTS:
		return badEnum("pname", pname)
	case bufSize <= 0:
		return checkNotNegative("bufSize", bufSize)
	case pname == enum.NUM_SAMPLE_COUNTS:
		out.Ints(boolToInt(c.maxSamplesOf(format) != 0))
	case c.maxSamplesOf(format) != 0:
		out.Ints(MaxSamples)
	}
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_RENDERBUFFER_SIZE, constant(object.MaxRenderbufferSize)},
		{enum.RENDERBUFFER_BINDING, func(c *Context, out Output) { out.Name(object.Attachment{Renderbuffer: c.fb.renderbuffer}.Name()) }},
	})
}
