package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/texture"
)

// An attachment is a renderbuffer, one layer of a texture's image, or nothing
// (ARB_framebuffer_object, 4.4.2). That of a framebuffer object holds a reference.
type attachment struct {
	renderbuffer       *renderbuffer
	texture            *texture.Object
	face, level, layer int
}

func (a *attachment) set(to attachment) {
	if to.renderbuffer.retain(); to.texture != nil {
		to.texture.Retain()
	}
	a.renderbuffer.release()
	a.texture.Release()
	*a = to
}

func (a attachment) exists() bool { return a != attachment{} }

func (a attachment) name() int {
	switch {
	case a.texture != nil:
		return int(a.texture.Name)
	case a.renderbuffer != nil:
		return int(a.renderbuffer.name)
	}
	return 0
}

func (a attachment) samples() int {
	if a.renderbuffer != nil {
		return a.renderbuffer.samples
	}
	return 0
}

// format returns the image's format, or nil if there is no image.
func (a attachment) format() *pixel.Format {
	switch {
	case a.texture != nil:
		return a.texture.Level(a.face, a.level).Format
	case a.renderbuffer != nil:
		return a.renderbuffer.format
	}
	return nil
}

// image returns the pixels, which include a texture's border (ARB_framebuffer_object, 4.4.6).
func (a attachment) image() pixel.Image {
	if a.renderbuffer != nil {
		return a.renderbuffer.image
	}
	if a.texture != nil {
		if m := &a.texture.Level(a.face, a.level).Texels; a.layer < m.Depth {
			return m.Sub(0, 0, a.layer, m.Width, m.Height, 1)
		}
	}
	return pixel.Image{}
}

// completeAt reports whether the image can serve at an attachment point (ARB_framebuffer_object, 4.4.4.1).
func (a attachment) completeAt(point int) bool {
	needed := pixel.Colors
	switch point {
	case depthPoint:
		needed = pixel.Depths
	case stencilPoint:
		needed = pixel.Stencils
	}
	m := a.image()
	return !m.Empty() && isRenderable(a.format()) && a.format().Group()&needed != 0
}

// points returns the one or two attachment points that a name stands for.
func (o *framebufferObject) points(name Enum) ([]attachment, error) {
	switch _, known := colorBuffersNamed(name); {
	case o.offers(name):
		return o.attachments[name-enum.COLOR_ATTACHMENT0:][:1], nil
	case name == enum.DEPTH_ATTACHMENT:
		return o.attachments[depthPoint:stencilPoint], nil
	case name == enum.STENCIL_ATTACHMENT:
		return o.attachments[stencilPoint:], nil
	case name == enum.DEPTH_STENCIL_ATTACHMENT:
		return o.attachments[depthPoint:], nil
	case known && name > enum.COLOR_ATTACHMENT0:
		return nil, invalidOperation("attachment is %v; there are %d colour attachments", name, maxColorAttachments)
	}
	return nil, badEnum("attachment", name)
}

// attach is the body of the commands that attach an image of a named object. Unless the name is 0, it
// calls find with the object, or nil.
func attach[T any](c *Context, target, point Enum, table *object.Names[T], name uint32, find func(*T) (attachment, error)) error {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return err
	}
	o, ok := f.(*framebufferObject)
	if !ok {
		return invalidOperation("no framebuffer object is bound")
	}
	points, err := o.points(point)
	if err != nil {
		return err
	}
	return table.With(name, func(object *T) (err error) {
		var a attachment
		if name != 0 {
			if a, err = find(object); err != nil {
				return err
			}
		}
		for i := range points {
			points[i].set(a)
		}
		c.dirty |= dirtyFramebuffer
		return nil
	})
}

// detach empties the attachment points of the bound framebuffers that hold an object being deleted.
func (c *Context) detach(holds func(*attachment) bool) {
	for _, f := range [...]framebuffer{c.fb.draw, c.fb.read} {
		o, ok := f.(*framebufferObject)
		for i := 0; ok && i < len(o.attachments); i++ {
			if a := &o.attachments[i]; holds(a) {
				a.set(attachment{})
				c.dirty |= dirtyFramebuffer
			}
		}
	}
}

// FramebufferRenderbuffer attaches a renderbuffer (ARB_framebuffer_object, 4.4.2.2).
func (c *Context) FramebufferRenderbuffer(target, point, renderbufferTarget Enum, name uint32) error {
	return attach(c, target, point, &c.shared.renderbuffers, name, func(r *renderbuffer) (attachment, error) {
		if r == nil {
			return attachment{}, invalidOperation("%d is not the name of a renderbuffer", name)
		}
		return attachment{renderbuffer: r}, checkEnum("renderbuffertarget", renderbufferTarget, enum.RENDERBUFFER)
	})
}

// FramebufferTexture1D attaches a level of a one-dimensional texture (ARB_framebuffer_object, 4.4.2.3).
func (c *Context) FramebufferTexture1D(target, point, textureTarget Enum, name uint32, level int32) error {
	return c.attachTexture(target, point, name, textureLayer{1, textureTarget, level, 0})
}

// FramebufferTexture2D attaches a level of a two-dimensional or rectangle texture, or of a cube's face.
func (c *Context) FramebufferTexture2D(target, point, textureTarget Enum, name uint32, level int32) error {
	return c.attachTexture(target, point, name, textureLayer{2, textureTarget, level, 0})
}

// FramebufferTexture3D attaches a layer of a level of a three-dimensional texture.
func (c *Context) FramebufferTexture3D(target, point, textureTarget Enum, name uint32, level, layer int32) error {
	return c.attachTexture(target, point, name, textureLayer{3, textureTarget, level, layer})
}

// FramebufferTextureLayer is FramebufferTexture3D without the texture's target.
func (c *Context) FramebufferTextureLayer(target, point Enum, name uint32, level, layer int32) error {
	return c.FramebufferTexture3D(target, point, enum.TEXTURE_3D, name, level, layer)
}

// A textureLayer says which image of a texture a command attaches.
type textureLayer struct {
	dims         int
	target       Enum
	level, layer int32
}

func (c *Context) attachTexture(target, point Enum, name uint32, l textureLayer) error {
	return attach(c, target, point, &c.shared.textures, name, func(o *texture.Object) (attachment, error) {
		if o == nil {
			return attachment{}, invalidOperation("%d is not the name of a texture", name)
		}
		image := imageTargets.Lookup(c.profile, l.target)
		if image == nil || image.proxy || image.target != o.Target || o.Target.Dims() != l.dims {
			return attachment{}, invalidOperation("texture %d has no %d-dimensional image for %v", name, l.dims, l.target)
		}
		if l.layer < 0 || l.layer >= api.Max3DTextureSize {
			return attachment{}, invalidValue("layer is %d; it must be from 0 to %d", l.layer, api.Max3DTextureSize-1)
		}
		slot, err := image.slot(o, l.level)
		return attachment{texture: o, face: slot.face, level: slot.level, layer: int(l.layer)}, err
	})
}
