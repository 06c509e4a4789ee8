package gl

import (
	"image"
	"slices"
	"sync/atomic"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/pixel"
)

// The attachment points are the colour ones, and then these.
const (
	maxColorAttachments = maxDrawBuffers

	depthPoint   = maxColorAttachments
	stencilPoint = depthPoint + 1
)

// A framebufferObject is a framebuffer made of textures and renderbuffers (ARB_framebuffer_object, 4.4).
// It keeps nothing that follows from their images, which may change at any time. It lives until its
// last reference is released.
type framebufferObject struct {
	name        uint32
	refs        atomic.Int32
	attachments [stencilPoint + 1]attachment
	chosen      selection
}

var initialSelection = selectOnly(enum.COLOR_ATTACHMENT0)

func newFramebufferObject(name uint32) *framebufferObject {
	o := &framebufferObject{name: name, chosen: initialSelection}
	o.refs.Store(1)
	return o
}

func (o *framebufferObject) release() {
	if o.refs.Add(-1) == 0 {
		for i := range o.attachments {
			o.attachments[i].set(attachment{})
		}
	}
}

func (o *framebufferObject) selection(*Context) *selection { return &o.chosen }

func (o *framebufferObject) offers(buffer Enum) bool {
	return buffer-enum.COLOR_ATTACHMENT0 < maxColorAttachments
}

// attached returns what is attached as a buffer.
func (o *framebufferObject) attached(buffer Enum) attachment {
	switch {
	case o.offers(buffer):
		return o.attachments[buffer-enum.COLOR_ATTACHMENT0]
	case buffer == enum.DEPTH:
		return o.attachments[depthPoint]
	case buffer == enum.STENCIL:
		return o.attachments[stencilPoint]
	}
	return attachment{}
}

func (o *framebufferObject) bufferFormat(buffer Enum) pixel.Format {
	if f := o.attached(buffer).format(); f != nil {
		return *f
	}
	return pixel.Format{}
}

func (o *framebufferObject) image(buffer Enum) (pixel.Image, error) {
	return o.attached(buffer).image(), nil
}

func (o *framebufferObject) samples() (n int) {
	for _, a := range o.attachments {
		n = max(n, a.samples())
	}
	return n
}

func (o *framebufferObject) prepare(*Context) image.Point {
	size := image.Pt(geometry.MaxSize, geometry.MaxSize)
	for _, a := range o.attachments {
		if a.exists() {
			m := a.image()
			size = image.Pt(min(size.X, m.Width), min(size.Y, m.Height))
		}
	}
	return size
}

// status follows ARB_framebuffer_object, 4.4.4.2. Every combination of formats is supported.
func (o *framebufferObject) status() Enum {
	status, samples := Enum(enum.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT), o.samples()
	for point, a := range o.attachments {
		switch {
		case !a.exists():
		case !a.completeAt(point):
			return enum.FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		case a.samples() != samples:
			return enum.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
		default:
			status = enum.FRAMEBUFFER_COMPLETE
		}
	}
	if status != enum.FRAMEBUFFER_COMPLETE {
		return status
	}
	// Programs rely on GL 4.1, which lets them keep the initial selection with no image to select.
	missing := func(buffer Enum) bool { return buffer != enum.NONE && !o.attached(buffer).exists() }
	if o.chosen.draw != initialSelection.draw && slices.ContainsFunc(o.chosen.draw[:], missing) {
		return enum.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
	}
	if o.chosen.read != initialSelection.read && missing(o.chosen.read) {
		return enum.FRAMEBUFFER_INCOMPLETE_READ_BUFFER
	}
	return status
}

// GenFramebuffers returns unused framebuffer names (ARB_framebuffer_object, 4.4.1).
func (c *Context) GenFramebuffers(n int32, names Pointer) error {
	return genNames(&c.shared.framebuffers, n, names)
}

// IsFramebuffer reports whether a name is that of a framebuffer object.
func (c *Context) IsFramebuffer(name uint32) (bool, error) {
	return c.shared.framebuffers.Lookup(name) != nil, nil
}

// boundFramebuffer returns the framebuffer that is bound to a target.
func (c *Context) boundFramebuffer(target Enum) (framebuffer, error) {
	switch target {
	case enum.FRAMEBUFFER, enum.DRAW_FRAMEBUFFER:
		return c.fb.draw, nil
	case enum.READ_FRAMEBUFFER:
		return c.fb.read, nil
	}
	return nil, badEnum("target", target)
}

// BindFramebuffer binds the window, or an object whose name glGenFramebuffers has returned.
func (c *Context) BindFramebuffer(target Enum, name uint32) error {
	if _, err := c.boundFramebuffer(target); err != nil {
		return err
	}
	if _, used := c.shared.framebuffers.Find(name); name != 0 && !used {
		return invalidOperation("%d is not a name from glGenFramebuffers", name)
	}
	return c.BindFramebufferEXT(target, name)
}

// BindFramebufferEXT binds the window or an object, which it creates if the name has none.
func (c *Context) BindFramebufferEXT(target Enum, name uint32) error {
	if _, err := c.boundFramebuffer(target); err != nil {
		return err
	}
	if name == 0 {
		c.bindFramebuffer(target, nil)
	} else {
		c.shared.framebuffers.Use(name, newFramebufferObject, func(o *framebufferObject) { c.bindFramebuffer(target, o) })
	}
	return nil
}

// bindFramebuffer binds an object, or the window for nil.
func (c *Context) bindFramebuffer(target Enum, o *framebufferObject) {
	bind := func(binding *framebuffer, window *windowFramebuffer) {
		old, wasObject := (*binding).(*framebufferObject)
		if *binding = window; o != nil {
			o.refs.Add(1)
			*binding = o
		}
		if wasObject {
			old.release()
		}
	}
	if target != enum.READ_FRAMEBUFFER {
		bind(&c.fb.draw, &c.fb.window.draw)
		c.dirty |= dirtyFramebuffer // even for the same one: binding is what shows another context's changes
	}
	if target != enum.DRAW_FRAMEBUFFER {
		bind(&c.fb.read, &c.fb.window.read)
	}
}

// DeleteFramebuffers deletes framebuffer objects. The window takes the place of one that is bound.
func (c *Context) DeleteFramebuffers(n int32, names Pointer) error {
	return deleteNames(&c.shared.framebuffers, n, names, func(o *framebufferObject) {
		if c.fb.draw == o {
			c.bindFramebuffer(enum.DRAW_FRAMEBUFFER, nil)
		}
		if c.fb.read == o {
			c.bindFramebuffer(enum.READ_FRAMEBUFFER, nil)
		}
		o.release()
	})
}

// CheckFramebufferStatus says whether a bound framebuffer is complete, or why it is not.
func (c *Context) CheckFramebufferStatus(target Enum) (Enum, error) {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return 0, err
	}
	return f.status(), nil
}

func framebufferName(f framebuffer) uint32 {
	if o, ok := f.(*framebufferObject); ok {
		return o.name
	}
	return 0
}

func init() {
	addVariables([]stateVariable{
		{enum.DRAW_FRAMEBUFFER_BINDING, func(c *Context, out Output) { out.Name(framebufferName(c.fb.draw)) }},
		{enum.READ_FRAMEBUFFER_BINDING, func(c *Context, out Output) { out.Name(framebufferName(c.fb.read)) }},
		{enum.MAX_COLOR_ATTACHMENTS, constant(maxColorAttachments)},
	})
}
