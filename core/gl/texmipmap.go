package gl

import (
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
		err = c.generateMipmap(o, face, int(o.Parameters().MaxLevel))
	}
	return err
}
