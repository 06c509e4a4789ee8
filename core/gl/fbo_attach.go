package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/texture"
)

// attach is the body of the commands that attach an image of a named object. Unless the name is 0, it
// calls find with the object, or nil.
func attach[T any](c *Context, target, point Enum, table *object.Names[T], name uint32, find func(*T) (object.Attachment, error)) error {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return err
	}
	o, ok := f.(*object.Framebuffer)
	if !ok {
		return invalidOperation("no framebuffer object is bound")
	}
	points, err := o.Points(point)
	if err != nil {
		return err
	}
	return table.With(name, func(named *T) (err error) {
		var a object.Attachment
		if name != 0 {
			if a, err = find(named); err != nil {
				return err
			}
		}
		points.Attach(a)
		c.dirty |= dirtyFramebuffer
		return nil
	})
}

// detach empties the attachment points of the bound framebuffers that hold an object being deleted.
func (c *Context) detach(deleted object.Attachment) {
	for _, f := range [...]framebuffer{c.fb.draw, c.fb.read} {
		if o, ok := f.(*object.Framebuffer); ok && o.Detach(deleted) {
			c.dirty |= dirtyFramebuffer
		}
	}
}

// FramebufferRenderbuffer attaches a renderbuffer (ARB_framebuffer_object, 4.4.2.2).
func (c *Context) FramebufferRenderbuffer(target, point, renderbufferTarget Enum, name uint32) error {
	return attach(c, target, point, &c.shared.Renderbuffers, name, func(r *object.Renderbuffer) (object.Attachment, error) {
		if r == nil {
			return object.Attachment{}, invalidOperation("%d is not the name of a renderbuffer", name)
		}
		return object.Attachment{Renderbuffer: r}, checkEnum("renderbuffertarget", renderbufferTarget, enum.RENDERBUFFER)
	})
}

// FramebufferTexture attaches a level of a texture, with all its layers or faces if it has any (GL 3.3, 4.4.2).
func (c *Context) FramebufferTexture(target, point Enum, name uint32, level int32) error {
	return attach(c, target, point, &c.shared.Textures, name, func(o *texture.Object) (object.Attachment, error) {
		if o == nil {
			return object.Attachment{}, invalidValue("%d is not the name of a texture", name)
		}
		if o.Target == texture.TargetBuffer {
			return object.Attachment{}, invalidOperation("texture %d is a buffer texture", name)
		}
		whole := imageTarget{target: o.Target}
		slot, err := whole.slot(o, level)
		return object.Attachment{Texture: o, Level: slot.level, Layered: hasLayers(o.Target) || o.Target.Faces() > 1}, err
	})
}

func hasLayers(t texture.Target) bool { return t.IsArray() || t == texture.Target3D }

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

// FramebufferTextureLayer attaches a layer of a level of a three-dimensional texture or an array (EXT_texture_array).
func (c *Context) FramebufferTextureLayer(target, point Enum, name uint32, level, layer int32) error {
	return c.attachTexture(target, point, name, textureLayer{anyDims, 0, level, layer})
}

// A textureLayer says which image of a texture a command attaches.
type textureLayer struct {
	dims         int // or anyDims, with no target, for any texture that has layers
	target       Enum
	level, layer int32
}

func (c *Context) attachTexture(target, point Enum, name uint32, l textureLayer) error {
	return attach(c, target, point, &c.shared.Textures, name, func(o *texture.Object) (object.Attachment, error) {
		if o == nil {
			return object.Attachment{}, invalidOperation("%d is not the name of a texture", name)
		}
		image, layers := imageTargets.Lookup(c.profile, l.target), int32(api.Max3DTextureSize)
		if o.Target.IsArray() {
			layers = api.MaxArrayLayers
		}
		switch {
		case l.dims == anyDims && hasLayers(o.Target):
			image = &imageTarget{target: o.Target}
		case l.dims == anyDims:
			return object.Attachment{}, invalidOperation("texture %d has no layers", name)
		case c.profile.Has(api.ESFramebuffers) && (image == nil || image.target.ImageDims() != l.dims):
			return object.Attachment{}, badEnum("textarget", l.target)
		case image == nil || image.proxy || image.target != o.Target || o.Target == texture.TargetBuffer || o.Target.Dims() != l.dims || o.Target.IsArray():
			return object.Attachment{}, invalidOperation("texture %d has no %d-dimensional image for %v", name, l.dims, l.target)
		}
		if l.layer < 0 || l.layer >= layers {
			return object.Attachment{}, invalidValue("layer is %d; it must be from 0 to %d", l.layer, layers-1)
		}
		slot, err := image.slot(o, l.level)
		return object.Attachment{Texture: o, Face: slot.face, Level: slot.level, Layer: int(l.layer)}, err
	})
}

// GetFramebufferAttachmentParameter returns a property of a buffer of a bound framebuffer
// (ARB_framebuffer_object, 6.1.15).
func (c *Context) GetFramebufferAttachmentParameter(target, point, pname Enum, out Output) error {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return err
	}
	info, err := c.describeAttachment(f, point)
	if err != nil {
		return err
	}
	if pname == enum.FRAMEBUFFER_ATTACHMENT_LAYERED && !layeredQuery.Has(c.profile, pname) {
		return badEnum("pname", pname)
	}
	value, err := info.Parameter(pname)
	if pname == enum.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE && value == enum.INDEX && c.profile.Has(api.ESFramebuffers) {
		value = enum.UNSIGNED_INT
	}
	return out.result(value, err)
}

var layeredQuery = api.NewSet(enum.FRAMEBUFFER_ATTACHMENT_LAYERED)

// defaultBuffers are the names by which queries know the buffers of a window.
var defaultBuffers = api.NewSet(enum.FRONT_LEFT, enum.FRONT_RIGHT, enum.BACK_LEFT, enum.BACK_RIGHT,
	enum.AUX0, enum.AUX1, enum.AUX2, enum.AUX3, enum.DEPTH, enum.STENCIL).With(api.ESOnly, enum.BACK)

func (c *Context) describeAttachment(f framebuffer, point Enum) (object.AttachmentInfo, error) {
	if o, ok := f.(*object.Framebuffer); ok {
		return o.Describe(point)
	}
	buffer := point
	if point == enum.BACK {
		buffer = enum.BACK_LEFT
	}
	if buffer == enum.BACK_LEFT && f.FrontIsBack() {
		buffer = enum.FRONT_LEFT
	}
	return object.DescribeDefaultBuffer(point, f.BufferFormat(buffer)), c.checkIn(defaultBuffers, "attachment", point)
}
