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

// BindRenderbuffer binds a renderbuffer whose name glGenRenderbuffers has returned.
func (c *Context) BindRenderbuffer(target Enum, name uint32) error {
	if _, used := c.shared.Renderbuffers.Find(name); target == enum.RENDERBUFFER && name != 0 && !used {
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
		c.shared.Renderbuffers.Use(name, object.NewRenderbuffer, c.bindRenderbuffer)
	}
	return nil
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

// renderbufferFormat returns the format that has a name, if a renderbuffer may have it.
func (c *Context) renderbufferFormat(name Enum) *pixel.Format {
	switch name {
	case enum.STENCIL_INDEX, enum.STENCIL_INDEX1, enum.STENCIL_INDEX4, enum.STENCIL_INDEX8, enum.STENCIL_INDEX16:
		return &stencilFormat
	}
	if f := c.internalFormat(name); f != nil && !f.IsCount() && f.Plain == nil && object.IsRenderable(f) {
		return f
	}
	return nil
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
	if internal == enum.RGB9_E5 { // EXT_texture_shared_exponent accepts it, although nothing can draw to it.
		format = c.internalFormat(internal)
	}
	if format == nil {
		return badEnum("internalformat", internal)
	}
	if samples > MaxSamples && c.profile.Has(api.SampleLimitsByFormat) {
		return invalidOperation("samples is %d; %v has at most %d", samples, internal, MaxSamples)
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

// GetInternalformativ says how many samples a format can have (ARB_internalformat_query). There is one such
// number, which is the same for every format.
func (c *Context) GetInternalformativ(target, internal, pname Enum, bufSize int32, out Output) error {
	switch {
	case !multisampleTargets.Has(c.profile, target):
		return badEnum("target", target)
	case c.renderbufferFormat(internal) == nil:
		return badEnum("internalformat", internal)
	case pname != enum.SAMPLES && pname != enum.NUM_SAMPLE_COUNTS:
		return badEnum("pname", pname)
	case bufSize <= 0:
		return checkNotNegative("bufSize", bufSize)
	case pname == enum.SAMPLES:
		out.Ints(MaxSamples)
	default:
		out.Ints(1)
	}
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_RENDERBUFFER_SIZE, constant(object.MaxRenderbufferSize)},
		{enum.RENDERBUFFER_BINDING, func(c *Context, out Output) { out.Name(object.Attachment{Renderbuffer: c.fb.renderbuffer}.Name()) }},
	})
}
