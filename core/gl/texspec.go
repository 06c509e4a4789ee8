package gl

import (
	"math/bits"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/texture"
)

// An imageSite is the place of one image in a texture.
type imageSite struct {
	object      *texture.Object
	face, level int
	proxy       bool
}

func (s imageSite) image() *texture.Level { return s.object.Level(s.face, s.level) }

// anyDims is the dims of a command that serves every target.
const anyDims = 0

// imageSite checks a command's target and level. Only some commands accept a proxy.
func (c *Context) imageSite(dims int, target Enum, level int32, acceptProxy bool) (imageSite, error) {
	site, found := c.findTarget(target)
	if !found || site.proxy && !acceptProxy || dims != anyDims && dims != site.object.Target.Dims() {
		return site, badEnum("target", target)
	}
	last := bits.Len(uint(textureTargets[site.object.Target].maxSize)) - 1
	if site.object.Target == texture.TargetRectangle {
		last = 0
	}
	if site.level = int(level); level < 0 || site.level > last {
		return site, invalidValue("level is %d; it must be from 0 to %d", level, last)
	}
	return site, nil
}

func isCubeFace(name Enum) bool { return name-enum.TEXTURE_CUBE_MAP_POSITIVE_X < 6 }

// findTarget returns the texture and face that an image's target names.
func (c *Context) findTarget(name Enum) (site imageSite, found bool) {
	if isCubeFace(name) {
		site.face, name = int(name-enum.TEXTURE_CUBE_MAP_POSITIVE_X), enum.TEXTURE_CUBE_MAP
	} else if name == enum.TEXTURE_CUBE_MAP {
		return site, false
	}
	for target := range textureTargets {
		switch row := &textureTargets[target]; {
		case c.lacks(row.name):
		case name == row.name:
			site.object = c.tex.bound[c.tex.active][target]
		case name == row.proxy:
			site.object, site.proxy = c.tex.proxies[target], true
		}
	}
	return site, site.object != nil
}

// An imageSpec holds the arguments with which a command defines one of a texture's images.
type imageSpec struct {
	dims     int
	target   Enum
	level    int32
	internal Enum
	size     extent
	border   int32
}

// internalFormat returns the internal format that has a name under the context's version, or nil.
func (c *Context) internalFormat(name Enum) *pixel.Format {
	if f := pixel.LookupFormat(name); f != nil && Version(f.Since) <= c.version {
		return f
	}
	return nil
}

// refusedShape is that of a proxy whose image is too large: every query of it gives zero.
var refusedShape = texture.Shape{Format: new(pixel.Format)}

// checkImage returns the shape that an image gets at a site (GL 2.1, 3.8.1 and 3.8.11).
func (c *Context) checkImage(site imageSite, s *imageSpec, format *pixel.Format) (texture.Shape, error) {
	target := site.object.Target
	if err := checkCompressible(target, format); err != nil {
		return texture.Shape{}, err
	}
	if err := c.checkDimensions(target, s); err != nil {
		return texture.Shape{}, err
	}
	// Cube maps of depths are GL 3.0's, but programs take them for granted wherever there are framebuffer objects.
	if format.Group() != pixel.Colors && (target == texture.Target3D || target == texture.TargetCube && c.version < gl21) {
		return texture.Shape{}, invalidOperation("a %v texture cannot hold depths", textureTargets[target].name)
	}
	if site.object.Immutable() {
		return texture.Shape{}, invalidOperation("glTexStorage has fixed the texture's images")
	}
	if format.Plain != nil && (format.Codec == nil || s.border != 0) {
		format = format.Plain
	}
	shape := texture.Shape{Format: format, Size: s.size.ints(), Border: int(s.border)}
	size, limit := shape.Interior(s.dims), textureTargets[target].maxSize>>site.level
	switch tooLarge := max(size[0], size[1], size[2]) > limit; {
	case site.proxy && (tooLarge || !shape.Fits()):
		return refusedShape, nil
	case tooLarge:
		return shape, invalidValue("the image is too large; at level %d no side may exceed %d + 2 * border", site.level, limit)
	}
	return shape, nil
}

func (c *Context) checkDimensions(target texture.Target, s *imageSpec) error {
	if s.border != 0 && s.border != 1 {
		return invalidValue("border is %d; it must be 0 or 1", s.border)
	}
	if s.border != 0 && target == texture.TargetRectangle {
		return invalidValue("a rectangle texture cannot have a border")
	}
	if target == texture.TargetCube && s.size[0] != s.size[1] {
		return invalidValue("a cube map's face is %d by %d; it must be square", s.size[0], s.size[1])
	}
	for i, n := range s.size[:s.dims] {
		switch interior := n - 2*s.border; {
		case n == 0: // the null texture
		case n < 2*s.border:
			return invalidValue("%s is %d; it must be at least %d", extentNames[i], n, 2*s.border)
		case c.version < gl20 && bits.OnesCount32(uint32(interior)) != 1:
			return invalidValue("%s is %d; before GL 2.0 it must be 2^n + 2 * border", extentNames[i], n)
		}
	}
	return nil
}

// textureGroups returns the kinds of pixels whose formats a texture command knows, given the internal
// format or nil. With a depth texture, stencil indices are left to the rule in checkGroups.
func (c *Context) textureGroups(internal *pixel.Format) pixel.Group {
	switch {
	case c.version < gl14:
		return pixel.Colors | pixel.ColorIndices
	case internal != nil && internal.Group() != pixel.Colors:
		return anyGroup
	}
	return pixel.Colors | pixel.ColorIndices | pixel.Depths
}

// checkGroups checks that depths go only to and from a depth texture, and nothing else does.
func checkGroups(internal *pixel.Format, group pixel.Group, format Enum) error {
	if (internal.Group()^group)&pixel.Depths != 0 {
		return invalidOperation("format %v does not go with internal format %v", format, internal.Name)
	}
	return nil
}
