package gl

import (
	"math"

	"glint/core/dump"
	"glint/core/enum"
	"glint/core/texture"
)

// GenerateMipmap derives the bound texture's levels from its base level (ARB_framebuffer_object, 3.8.8).
func (c *Context) GenerateMipmap(target Enum) error {
	if target == enum.TEXTURE_RECTANGLE {
		return badEnum("target", target)
	}
	o, err := c.boundTexture(target)
	if err != nil {
		return err
	}
	if o.Target == texture.TargetCube && !o.CubeComplete() {
		return invalidOperation("the cube map's faces are not all alike")
	}
	for face := 0; face < o.Target.Faces() && err == nil; face++ {
		err = c.generateMipmap(o, face, int(o.Parameters().View.MaxLevel))
	}
	return err
}

// endChange follows a change to an image. Unless that failed, it keeps an automatic mipmap up to date.
func (c *Context) endChange(site imageSite, failure error) error {
	if failure != nil {
		return failure
	}
	o, image := site.object, site.image()
	dump.Texture(o.Name, site.face, site.level, &image.Texels, image.Format.Group())
	if site.level != o.BaseLevel() || !o.Parameters().GenerateMipmap || o.Target == texture.TargetRectangle {
		return nil
	}
	return c.generateMipmap(o, site.face, math.MaxInt)
}

// generateMipmap derives a face's levels from its base level, up to last or the smallest one.
func (c *Context) generateMipmap(o *texture.Object, face, last int) error {
	c.beginChange(o)
	return o.GenerateMipmap(face, last, &c.scene.Worker)
}
