package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
)

// GenFramebuffers returns unused framebuffer names (ARB_framebuffer_object, 4.4.1).
func (c *Context) GenFramebuffers(n int32, names Pointer) error {
	return genNames(&c.shared.Framebuffers, n, names)
}

// IsFramebuffer reports whether a name is that of a framebuffer object.
func (c *Context) IsFramebuffer(name uint32) (bool, error) {
	return c.shared.Framebuffers.Lookup(name) != nil, nil
}

var framebufferTargets = api.NewSet().With(api.Availability{GL: 10, Core: 10}, enum.FRAMEBUFFER, enum.DRAW_FRAMEBUFFER, enum.READ_FRAMEBUFFER)

// boundFramebuffer returns the framebuffer that is bound to a target.
func (c *Context) boundFramebuffer(target Enum) (framebuffer, error) {
	switch {
	case !framebufferTargets.Has(c.profile, target):
		return nil, badEnum("target", target)
	case target == enum.READ_FRAMEBUFFER:
		return c.fb.read, nil
	}
	return c.fb.draw, nil
}

// BindFramebuffer binds the window, or an object whose name glGenFramebuffers has returned, or in OpenGL ES any.
func (c *Context) BindFramebuffer(target Enum, name uint32) error {
	if _, err := c.boundFramebuffer(target); err != nil {
		return err
	}
	if _, used := c.shared.Framebuffers.Find(name); name != 0 && !used && !c.profile.Has(api.ESFramebuffers) {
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
		c.shared.Framebuffers.Use(name, object.NewFramebuffer, func(o *object.Framebuffer) { c.bindFramebuffer(target, o) })
	}
	return nil
}

// bindFramebuffer binds an object, or the window for nil.
func (c *Context) bindFramebuffer(target Enum, o *object.Framebuffer) {
	bind := func(binding *framebuffer, window *windowFramebuffer) {
		old, wasObject := (*binding).(*object.Framebuffer)
		*binding = window
		if o != nil {
			o.Retain()
			*binding = o
		}
		if wasObject {
			old.Release()
		}
	}
	if target != enum.READ_FRAMEBUFFER {
		bind(&c.fb.draw, &c.fb.window.draw)
		c.dirty |= dirtyFramebuffer // Binding the same one again is what shows another context's changes.
	}
	if target != enum.DRAW_FRAMEBUFFER {
		bind(&c.fb.read, &c.fb.window.read)
	}
}

// DeleteFramebuffers deletes framebuffer objects. The window takes the place of one that is bound.
func (c *Context) DeleteFramebuffers(n int32, names Pointer) error {
	return deleteNames(&c.shared.Framebuffers, n, names, func(o *object.Framebuffer) {
		if c.fb.draw == o {
			c.bindFramebuffer(enum.DRAW_FRAMEBUFFER, nil)
		}
		if c.fb.read == o {
			c.bindFramebuffer(enum.READ_FRAMEBUFFER, nil)
		}
		o.Release()
	})
}

// CheckFramebufferStatus says whether a bound framebuffer is complete, or why it is not.
func (c *Context) CheckFramebufferStatus(target Enum) (Enum, error) {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return 0, err
	}
	return c.status(f), nil
}

// status is a framebuffer's Status under the rules of the context's profile.
func (c *Context) status(f framebuffer) Enum {
	status := f.Status()
	onlySelection := status == enum.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER || status == enum.FRAMEBUFFER_INCOMPLETE_READ_BUFFER
	if onlySelection && c.profile.Has(api.SelectionNeedsNoImage) {
		status = enum.FRAMEBUFFER_COMPLETE
	}
	if o, ok := f.(*object.Framebuffer); ok && status == enum.FRAMEBUFFER_COMPLETE && c.profile.Has(api.ESFramebuffers) {
		return c.esStatus(o)
	}
	return status
}

func framebufferName(f framebuffer) uint32 {
	if o, ok := f.(*object.Framebuffer); ok {
		return o.Name
	}
	return 0
}

func init() {
	addVariables([]stateVariable{
		{enum.DRAW_FRAMEBUFFER_BINDING, func(c *Context, out Output) { out.Name(framebufferName(c.fb.draw)) }},
		{enum.READ_FRAMEBUFFER_BINDING, func(c *Context, out Output) { out.Name(framebufferName(c.fb.read)) }},
		{enum.MAX_COLOR_ATTACHMENTS, constant(object.MaxColorAttachments)},
	})
}
