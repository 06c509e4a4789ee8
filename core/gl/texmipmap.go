package gl

import (
	"math"

	"glint/core/dump"
	"glint/core/texture"
)

// GenerateMipmap derives the bound texture's levels from its base level (ARB_framebuffer_object, 3.8.8).
func (c *Context) GenerateMipmap(target Enum) error {
	o, err := c.boundTexture(target)
	if err != nil {
		return err
	}
	if !o.Target.HasMipmap() {
		return badEnum("target", target)
	}
	return c.generateMipmaps(o)
}

// generateMipmaps derives the levels of each of a texture's faces.
func (c *Context) generateMipmaps(o *texture.Object) error {
	if o.Target == texture.TargetCube && !o.CubeComplete() {
		return invalidOperation("the cube map's faces are not all alike")
	}
	if f := o.Level(0, o.BaseLevel()).Format; f != nil && !c.takesMipmaps(f) {
		return invalidOperation("no mipmap can be made of the format %v", f.Name)
	}
	for face := range o.Target.Faces() {
		if err := c.generateMipmap(o, face, int(o.Parameters().View.MaxLevel)); err != nil {
			return err
		}
	}
	return nil
}

// endChange must be called after an image has changed. Unless the change failed, it keeps an automatic mipmap up to date.
func (c *Context) endChange(slot imageSlot, failure error) error {
	if failure != nil {
		return failure
	}
	o, image := slot.object, slot.image()
	dump.Texture(o.Name, slot.face, slot.level, &image.Texels, image.Format.Group())
	if slot.level != o.BaseLevel() || !o.Parameters().GenerateMipmap || !o.Target.HasMipmap() {
		return nil
	}
	return c.generateMipmap(o, slot.face, math.MaxInt)
}

// generateMipmap derives a face's levels from its base level, up to last or the smallest one.
func (c *Context) generateMipmap(o *texture.Object, face, last int) error {
	c.beginChange(o)
	c.scene.AwaitWriter(o.Level(face, o.BaseLevel()).Texels.Block)
	return o.GenerateMipmap(face, last, &c.scene.Worker)
}
