package gl

import (
	"slices"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/pixel"
)

// This file has the rules that OpenGL ES adds for framebuffers, in profiles with api.ESFramebuffers.

// esStatus is the status of a framebuffer object that OpenGL would find complete (ES 2.0, 4.4.5, and ES 3.0, 4.4.4).
func (c *Context) esStatus(o *object.Framebuffer) Enum {
	for format := range o.Formats {
		if !c.esFormats().IsRenderable(format) {
			return enum.FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		}
	}
	switch {
	case !c.profile.Has(api.MixedAttachmentSizes) && o.MixesSizes():
		return enum.FRAMEBUFFER_INCOMPLETE_DIMENSIONS
	case c.profile.Has(api.SharedDepthStencil) && o.SplitsDepthStencil():
		return enum.FRAMEBUFFER_UNSUPPORTED
	}
	return enum.FRAMEBUFFER_COMPLETE
}

// checkESBufferName checks that a name is one of those that OpenGL ES has for colour buffers.
func checkESBufferName(name Enum) error {
	if name != enum.NONE && name != enum.BACK && !object.IsColorAttachment(name) {
		return badEnum("the buffer", name)
	}
	return nil
}

// checkESDrawBuffers checks that each fragment colour goes to the buffer of its own number, or nowhere (ES 3.0, 4.2.1).
func (c *Context) checkESDrawBuffers(names []Enum) error {
	for _, name := range names {
		if err := checkESBufferName(name); err != nil {
			return err
		}
	}
	if c.fb.draw == &c.fb.window.draw {
		if len(names) != 1 {
			return invalidOperation("n is %d; for the default framebuffer it must be 1", len(names))
		}
		return nil
	}
	for i, name := range names {
		if own := enum.COLOR_ATTACHMENT0 + Enum(i); name != enum.NONE && name != own {
			return invalidOperation("draw buffer %d is %v; it must be %v or GL_NONE", i, name, own)
		}
	}
	return nil
}

// checkESBlit checks that a blit is between different images, and that one of samples only resolves them (ES 3.0, 4.3.3).
func (c *Context) checkESBlit(b blit, pairs []blitPair) error {
	resolves := c.fb.read.Samples() != 0
	switch {
	case c.fb.draw.Samples() != 0:
		return invalidOperation("the draw framebuffer is multisample")
	case resolves && (b.x.src0 != b.x.dst0 || b.x.src1 != b.x.dst1 || b.y.src0 != b.y.dst0 || b.y.src1 != b.y.dst1):
		return invalidOperation("a blit from a multisample framebuffer must have the same two rectangles")
	case slices.ContainsFunc(pairs, func(p blitPair) bool { return p.src.Addr == p.dst.Addr }):
		return invalidOperation("the source and the destination are the same image")
	case !resolves || len(pairs) == 0 || pairs[0].group != pixel.Colors:
		return nil
	}
	from := c.fb.read.BufferFormat(c.readBuffer())
	for _, buffer := range c.drawnBuffers() {
		if to := c.fb.draw.BufferFormat(buffer); to.Base != 0 && !resolvesTo(&from, &to) {
			return invalidOperation("a blit from a multisample framebuffer cannot change the format")
		}
	}
	return nil
}

// resolvesTo reports whether two colour formats count as the same. The order of components does not matter. Nor does
// alpha in a window, whose format has no name, and which may have it without the program's asking.
func resolvesTo(from, to *pixel.Format) bool {
	for component := range to.Layout.Fields {
		ignored := component == pixel.Alpha && (from.Name == 0 || to.Name == 0)
		if !ignored && from.NominalBits(component) != to.NominalBits(component) {
			return false
		}
	}
	return from.Layout.IsFloat() == to.Layout.IsFloat()
}
