package gl

import (
	"errors"

	"glint/core/enum"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/surface"
	"glint/core/texture"
)

// An EGL image is a two-dimensional texture.Level. Its siblings, which are levels of textures and renderbuffers
// in any contexts, each hold a reference to the same texels (EGL 1.5, 2.5).

// FindEGLImage returns the image that has a handle, with a reference for the caller, or else the zero Level.
// The EGL binding replaces it.
var FindEGLImage = func(handle uintptr) texture.Level { return texture.Level{} }

// The ways in which an object cannot be the source of an EGL image (EGL 1.5, 3.9).
var (
	ErrBadImageSource = errors.New("the object does not exist, is not complete, or has texels that cannot be shared")
	ErrBadImageLevel  = errors.New("the texture has no such level")
)

// TextureAsEGLImage returns a new sibling of one slice of a texture's image. The target is that of glTexImage.
func (c *Context) TextureAsEGLImage(target Enum, name uint32, level, slice int) (image texture.Level, err error) {
	t := imageTargets.Lookup(c.profile, target)
	err = c.shared.Textures.With(name, func(o *texture.Object) error {
		switch {
		case t == nil || o == nil || o.Target != t.target:
			return ErrBadImageSource
		case level < 0 || level > 0 && o.Level(t.face, level).Format == nil:
			return ErrBadImageLevel
		case !o.Complete(o.Sampler()) && (level > 0 || !o.CubeComplete() || o.Level(t.face, 1).Format != nil):
			return ErrBadImageSource // An incomplete texture serves only if it has level 0 alone.
		}
		l := o.Level(t.face, level)
		if l.Texels.Empty() || l.Format.Codec != nil || l.Border != 0 || slice < 0 || slice >= l.Size[2] {
			return ErrBadImageSource
		}
		l.Sibling = true
		image = texture.NewSibling(l.Format, l.Layer(slice))
		return nil
	})
	return image, err
}

// RenderbufferAsEGLImage returns a new sibling of a renderbuffer.
func (c *Context) RenderbufferAsEGLImage(name uint32) (image texture.Level, err error) {
	err = c.shared.Renderbuffers.With(name, func(r *object.Renderbuffer) error {
		if r == nil || r.Image.Empty() || r.Image.Depth > 1 {
			return ErrBadImageSource
		}
		image = texture.NewSibling(r.Format(), r.Image)
		return nil
	})
	return image, err
}

func findEGLImage(handle Pointer) (texture.Level, error) {
	image := FindEGLImage(uintptr(handle))
	if image.Format == nil {
		return image, invalidValue("%#x is not an EGL image", uintptr(handle))
	}
	return image, nil
}

// EGLImageTargetTexture2DOES makes an EGL image the only level of the bound texture (OES_EGL_image).
func (c *Context) EGLImageTargetTexture2DOES(target Enum, handle Pointer) error {
	o, err := c.boundTexture(target)
	if err != nil || o.Target != texture.Target2D && o.Target != texture.TargetExternal {
		return badEnum("target", target)
	}
	image, err := findEGLImage(handle)
	if err != nil {
		return err
	}
	defer image.Release()
	switch {
	case o.Immutable():
		return invalidOperation("texture %d is immutable", o.Name)
	case image.Format.Base == enum.STENCIL_INDEX, o.Target == texture.TargetExternal && image.Format.TransferGroup()&pixel.Integers != 0:
		return invalidOperation("the image cannot be sampled as %v", target)
	}
	c.beginChange(o)
	o.SetOnlyLevel(texture.NewSibling(image.Format, image.Texels))
	return nil
}

// EGLImageTargetRenderbufferStorageOES makes an EGL image the storage of the bound renderbuffer (OES_EGL_image).
func (c *Context) EGLImageTargetRenderbufferStorageOES(target Enum, handle Pointer) error {
	r, err := c.boundRenderbuffer(target)
	if err != nil {
		return err
	}
	image, err := findEGLImage(handle)
	if err != nil {
		return err
	}
	defer image.Release()
	if !object.IsRenderable(image.Format) {
		return invalidOperation("nothing can draw to the format %v", image.Format.Name)
	}
	r.Share(image.Format, image.Texels)
	c.dirty |= dirtyFramebuffer
	return nil
}

// A PbufferTexture is a texture that eglBindTexImage gave the colours of a pbuffer (EGL 1.5, 3.6). It has a copy,
// since drawing to a pbuffer that is bound has no defined result.
type PbufferTexture struct {
	shared *sharedObjects
	object *texture.Object
	texels uintptr
}

// BindPbuffer makes a surface's colours the only level of the bound 2D texture, or the base of its mipmap.
func (c *Context) BindPbuffer(s *surface.Surface, internal Enum, mipmap bool) (PbufferTexture, error) {
	o, size := c.tex.bound[c.tex.active][texture.Target2D], s.Poll()
	if o.Immutable() {
		return PbufferTexture{}, ErrBadImageSource
	}
	level, err := texture.NewLevel(texture.Shape{Format: pixel.LookupFormat(internal), Size: texture.Size{size.X, size.Y, 1}}, false)
	if err == nil {
		err = s.ReadColor(&level.Texels)
	}
	if err != nil {
		level.Release()
		return PbufferTexture{}, err
	}
	level.Sibling = true // so that the texels move only when the level is specified again
	c.beginChange(o)
	o.SetOnlyLevel(level)
	if mipmap {
		err = c.generateMipmaps(o)
	}
	return PbufferTexture{c.shared, o, level.Texels.Addr}, err
}

// IsBound reports whether the texture has been neither deleted nor specified again.
func (p PbufferTexture) IsBound() bool {
	return p.object != nil && p.object.Level(0, 0).Sibling && p.object.Level(0, 0).Texels.Addr == p.texels
}

// ReleasePbuffer undoes BindPbuffer. A texture that is out of the context's reach keeps its copy.
func (c *Context) ReleasePbuffer(p PbufferTexture) {
	if p.IsBound() && p.shared == c.shared && (p.object.Name != 0 || p.object == c.tex.defaults[texture.Target2D]) {
		c.beginChange(p.object)
		p.object.SetOnlyLevel(texture.Level{})
	}
}
