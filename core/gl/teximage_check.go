package gl

import (
	"math/bits"
	"slices"

	"glint/core/api"
	"glint/core/pixel"
	"glint/core/texture"
)

// An imageSpec holds the arguments with which a command defines one of a texture's images.
type imageSpec struct {
	dims     int
	target   Enum
	level    int32
	internal Enum
	size     extent
	border   int32
}

// internalFormat returns the internal format that has a name in the context's profile, or nil.
func (c *Context) internalFormat(name Enum) *pixel.Format { return pixel.FormatIn(c.profile, name) }

// refusedShape is that of a proxy whose image is too large: every query of it gives zero.
var refusedShape = texture.Shape{Format: new(pixel.Format)}

// checkImage returns the shape that an image gets in a slot (GL 2.1, 3.8.1 and 3.8.11).
func (c *Context) checkImage(slot imageSlot, s *imageSpec, format *pixel.Format) (texture.Shape, error) {
	target := slot.object.Target
	if err := c.checkCompressible(target, format); err != nil {
		return texture.Shape{}, err
	}
	if err := c.checkDimensions(target, s); err != nil {
		return texture.Shape{}, err
	}
	holdsDepths := target != texture.Target3D && (target != texture.TargetCube || c.profile.Has(api.DepthCubeMaps))
	if format.Group() != pixel.Colors && !holdsDepths {
		return texture.Shape{}, invalidOperation("a %v texture cannot hold depths", textureTargets[target].name)
	}
	if slot.object.Immutable() {
		return texture.Shape{}, invalidOperation("glTexStorage has fixed the texture's images")
	}
	if format.Plain != nil && (format.Codec == nil || s.border != 0) {
		format = format.Plain
	}
	shape := texture.Shape{Format: format, Size: s.size.ints(), Border: int(s.border), RowsAreLayers: target == texture.Target1DArray}
	if target.IsMultisample() {
		shape.Samples = pixel.Samples // All multisample images have the same number.
	}
	size, limit := shape.Interior(target.Dims()), textureTargets[target].maxSize>>slot.level
	tooLarge := slices.Max(size[:target.Dims()]) > limit
	switch tooMany := target.IsArray() && size[target.Dims()] > api.MaxArrayLayers; {
	case slot.proxy && (tooLarge || tooMany || !shape.Fits()):
		return refusedShape, nil
	case tooMany:
		return shape, invalidValue("the array has %d layers; it may have %d", size[target.Dims()], api.MaxArrayLayers)
	case tooLarge:
		return shape, invalidValue("the image is too large; at level %d no side may exceed %d + 2 * border", slot.level, limit)
	}
	return shape, nil
}

func (c *Context) checkDimensions(target texture.Target, s *imageSpec) error {
	if s.border != 0 && !c.profile.Has(api.TextureBorders) {
		return invalidValue("border is %d; in %v it must be 0", s.border, c.profile)
	}
	if s.border != 0 && s.border != 1 {
		return invalidValue("border is %d; it must be 0 or 1", s.border)
	}
	if s.border != 0 && target == texture.TargetRectangle {
		return invalidValue("a rectangle texture cannot have a border")
	}
	if target == texture.TargetCube && s.size[0] != s.size[1] {
		return invalidValue("a cube map's face is %d by %d; it must be square", s.size[0], s.size[1])
	}
	for i, n := range s.size[:target.Dims()] {
		switch interior := n - 2*s.border; {
		case n == 0: // This is the null texture, which any border may go with.
		case n < 2*s.border:
			return invalidValue("%s is %d; it must be at least %d", extentNames[i], n, 2*s.border)
		case !c.profile.Has(api.NonPowerOfTwoTextures) && bits.OnesCount32(uint32(interior)) != 1:
			return invalidValue("%s is %d; before GL 2.0 it must be 2^n + 2 * border", extentNames[i], n)
		}
	}
	return s.size.checkSign()
}

// textureGroups returns the kinds of pixels whose formats a texture command knows, given the internal
// format or nil. With a depth texture, stencil indices are left to the rule in checkGroups.
func (c *Context) textureGroups(internal *pixel.Format) pixel.Group {
	switch {
	case !c.profile.Has(api.DepthTextures):
		return pixel.Colors | pixel.ColorIndices
	case internal != nil && internal.Group() != pixel.Colors:
		return anyGroup
	}
	return pixel.Colors | pixel.Integers | pixel.ColorIndices | pixel.Depths
}

// checkGroups checks that depths go only to and from a depth texture, and nothing else does; and likewise integers.
func checkGroups(internal *pixel.Format, group pixel.Group, format Enum) error {
	if (internal.TransferGroup()^group)&(pixel.Depths|pixel.Integers) != 0 {
		return invalidOperation("format %v does not go with internal format %v", format, internal.Name)
	}
	return nil
}
