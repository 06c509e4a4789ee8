package gl

import (
	"sync/atomic"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/surface"
)

// A renderbuffer is an image that can only be attached to a framebuffer object
// (ARB_framebuffer_object, 4.4.2.1). It lives until its last reference is released.
type renderbuffer struct {
	name     uint32
	refs     atomic.Int32
	internal Enum
	format   *pixel.Format // nil until it has storage
	samples  int
	image    pixel.Image
}

const maxRenderbufferSize = geometry.MaxSize

func newRenderbuffer(name uint32) *renderbuffer {
	r := &renderbuffer{name: name, internal: enum.RGBA}
	r.retain()
	return r
}

func (r *renderbuffer) retain() {
	if r != nil {
		r.refs.Add(1)
	}
}

func (r *renderbuffer) release() {
	if r != nil && r.refs.Add(-1) == 0 {
		r.image.Release()
	}
}

// GenRenderbuffers returns unused renderbuffer names.
func (c *Context) GenRenderbuffers(n int32, names Pointer) error {
	return genNames(&c.shared.renderbuffers, n, names)
}

// IsRenderbuffer reports whether a name is that of a renderbuffer.
func (c *Context) IsRenderbuffer(name uint32) (bool, error) {
	return c.shared.renderbuffers.Lookup(name) != nil, nil
}

// BindRenderbuffer binds a renderbuffer whose name glGenRenderbuffers has returned.
func (c *Context) BindRenderbuffer(target Enum, name uint32) error {
	if _, used := c.shared.renderbuffers.Find(name); target == enum.RENDERBUFFER && name != 0 && !used {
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
		c.shared.renderbuffers.Use(name, newRenderbuffer, c.bindRenderbuffer)
	}
	return nil
}

func (c *Context) bindRenderbuffer(r *renderbuffer) {
	r.retain()
	c.fb.renderbuffer.release()
	c.fb.renderbuffer = r
}

// DeleteRenderbuffers deletes renderbuffers. Framebuffers that are not bound keep those attached.
func (c *Context) DeleteRenderbuffers(n int32, names Pointer) error {
	return deleteNames(&c.shared.renderbuffers, n, names, func(r *renderbuffer) {
		if r == c.fb.renderbuffer {
			c.bindRenderbuffer(nil)
		}
		c.detach(func(a *attachment) bool { return a.renderbuffer == r })
		r.release()
	})
}

func (c *Context) boundRenderbuffer(target Enum) (*renderbuffer, error) {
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
	if f := c.internalFormat(name); f != nil && !f.IsCount() && f.Plain == nil && isRenderable(f) {
		return f
	}
	return nil
}

// isRenderable reports whether a format can be drawn to (ARB_framebuffer_object, 4.4.4).
func isRenderable(f *pixel.Format) bool { return f.Codec == nil && f.Name != enum.RGB9_E5 }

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
	switch {
	case format == nil:
		return badEnum("internalformat", internal)
	case min(width, height) < 0 || max(width, height) > maxRenderbufferSize:
		return invalidValue("the size is %d by %d; each must be from 0 to %d", width, height, maxRenderbufferSize)
	case samples < 0 || samples > MaxSamples:
		return invalidValue("samples is %d; it must be from 0 to %d", samples, MaxSamples)
	}
	granted := MaxSamples * boolToInt(samples != 0)
	image, err := pixel.NewImage(int(width), int(height), max(1, granted), format.Layout)
	if err != nil {
		return err
	}
	r.image.Release()
	r.internal, r.format, r.samples, r.image = internal, format, granted, image
	c.dirty |= dirtyFramebuffer
	return nil
}

// GetRenderbufferParameter returns a property of the bound renderbuffer (ARB_framebuffer_object, 6.1.16).
func (c *Context) GetRenderbufferParameter(target, pname Enum, out Output) error {
	r, err := c.boundRenderbuffer(target)
	if err != nil {
		return err
	}
	switch component := pname - enum.RENDERBUFFER_RED_SIZE; {
	case pname == enum.RENDERBUFFER_WIDTH:
		out.Ints(r.image.Width)
	case pname == enum.RENDERBUFFER_HEIGHT:
		out.Ints(r.image.Height)
	case pname == enum.RENDERBUFFER_INTERNAL_FORMAT:
		out.Enums(r.internal)
	case pname == enum.RENDERBUFFER_SAMPLES:
		out.Ints(r.samples)
	case component < Enum(len(sizedComponents)):
		out.Ints(componentBits(r.format, component))
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// sizedComponents are the components whose sizes can be queried, in the order of their constants.
const sizedComponents = "RGBADS"

func componentBits(f *pixel.Format, component Enum) int {
	if f == nil {
		return 0
	}
	return f.Resolution(rune(sizedComponents[component]))
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_RENDERBUFFER_SIZE, constant(maxRenderbufferSize)},
		{enum.RENDERBUFFER_BINDING, func(c *Context, out Output) { out.Ints(attachment{renderbuffer: c.fb.renderbuffer}.name()) }},
	})
}
