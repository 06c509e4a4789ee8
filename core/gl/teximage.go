package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/pixel"
	"glint/core/texture"
)

// TexImage1D defines one level of the bound one-dimensional texture (GL 2.1, 3.8.1).
func (c *Context) TexImage1D(target Enum, level, internal, width, border int32, format, typ Enum, data Pointer) error {
	return c.texImage(imageSpec{1, target, level, Enum(internal), extent{width, 1, 1}, border}, fromClient(format, typ, data))
}

// TexImage2D defines one level of a two-dimensional or rectangle texture, of a cube map's face, or of a 1D array.
func (c *Context) TexImage2D(target Enum, level, internal, width, height, border int32, format, typ Enum, data Pointer) error {
	return c.texImage(imageSpec{2, target, level, Enum(internal), extent{width, height, 1}, border}, fromClient(format, typ, data))
}

// TexImage3D defines one level of the bound three-dimensional texture or 2D array.
func (c *Context) TexImage3D(target Enum, level, internal, width, height, depth, border int32, format, typ Enum, data Pointer) error {
	return c.texImage(imageSpec{3, target, level, Enum(internal), extent{width, height, depth}, border}, fromClient(format, typ, data))
}

// CopyTexImage1D is TexImage1D from a row of the framebuffer (GL 2.1, 3.8.2).
func (c *Context) CopyTexImage1D(target Enum, level int32, internal Enum, x, y, width, border int32) error {
	return c.texImage(imageSpec{1, target, level, internal, extent{width, 1, 1}, border}, fromFramebuffer(x, y))
}

// CopyTexImage2D is TexImage2D from a rectangle of the framebuffer.
func (c *Context) CopyTexImage2D(target Enum, level int32, internal Enum, x, y, width, height, border int32) error {
	return c.texImage(imageSpec{2, target, level, internal, extent{width, height, 1}, border}, fromFramebuffer(x, y))
}

// texImage defines an image of a bound texture or of a proxy.
func (c *Context) texImage(s imageSpec, source pixelSource) error {
	slot, err := c.boundSlot(s.dims, s.target, s.level, !source.copied)
	if err != nil {
		return err
	}
	return c.specifyImage(slot, s, source)
}

// specifyImage checks the rest of a command's arguments, and gives a slot an image made from pixels.
func (c *Context) specifyImage(slot imageSlot, s imageSpec, source pixelSource) error {
	format := c.internalFormat(s.internal)
	if err := c.checkSource(&source, c.textureGroups(format)); err != nil {
		return err
	}
	if format == nil || source.copied && format.IsCount() || format.Codec != nil && format.Codec.ETC && c.profile.Has(api.FormatCombinations) {
		if source.copied && (s.dims == 2 || !c.profile.Has(api.CopyFormatIsAValue)) {
			return badEnum("internalformat", s.internal) // GL 2.1, 3.8.2
		}
		return invalidValue("internalformat is %v, which is not accepted", s.internal)
	}
	group, given := source.group(format.TransferGroup()), s.size
	s.size = c.convolvedSize(group, s.dims, given)
	format, combinationErr := c.effectiveFormat(s.internal, format, &source)
	shape, err := c.checkImage(slot, &s, format)
	if err := cmp.Or(err, combinationErr); err != nil {
		return err
	}
	if err := checkGroups(format, group, source.format); err != nil {
		return err
	}
	if slot.proxy {
		slot.object.SetLevel(0, slot.level, texture.Level{Shape: shape})
		return nil
	}
	src, err := c.sourceImage(&source, group, s.dims, given)
	if err != nil {
		return err
	}
	defer src.Release()
	store := func(l *texture.Level) error { return c.storeTexels(l, texture.Size{}, shape.Size, &src, s.dims) }
	if src.Addr != 0 && c.pixels.transfer.Discards(group) && slot.image().Shape == shape {
		// The histogram or minmax consumes the pixels, so storing them leaves the texels alone (GL 2.1, 3.6.5).
		return store(slot.image())
	}
	return c.defineImage(slot, shape, c.fills(&src, format), store)
}

// fills reports whether a source sets every bit of the texels that it goes to.
func (c *Context) fills(src *pixel.View, format *pixel.Format) bool {
	return src.Addr != 0 && !c.pixels.transfer.Discards(src.Group) && format.Group()&^src.Group&pixel.Stencils == 0
}

// The sizes in bytes up to which a second copy of an image costs less than finishing the draws that read it:
// when the old texels must be copied, and when the new ones only take room in the cache.
const maxDetachSize, maxReplaceSize = 256 << 10, 2 << 20

// mayWrite reports whether no queued draw uses an image, after waiting for them if it is larger than a limit
// or cannot move.
func (c *Context) mayWrite(l *texture.Level, limit int) bool {
	if l.Sibling || l.Busy() && l.Texels.Block.Size() > limit {
		c.scene.BeforeWrite(l.Texels.Block)
	}
	return l.Sibling || !l.Busy()
}

// defineImage gives a slot a new image, which starts as zeros unless store overwrites it all. Storage
// that queued draws still read is left to them.
func (c *Context) defineImage(slot imageSlot, shape texture.Shape, overwritten bool, store func(*texture.Level) error) (err error) {
	c.beginChange(slot.object)
	if old := slot.image(); overwritten && !old.Sibling && old.Shape == shape && c.mayWrite(old, maxReplaceSize) {
		return c.endChange(slot, store(old))
	}
	level := &c.tex.newLevel
	defer level.Release()
	if *level, err = texture.NewLevel(shape, overwritten); err != nil {
		return err
	}
	if err := store(level); err != nil {
		return err
	}
	slot.object.SetLevel(slot.face, slot.level, *level)
	*level = texture.Level{}
	return c.endChange(slot, nil)
}

// storeTexels takes an image through the transfer operations into a box of a level.
func (c *Context) storeTexels(l *texture.Level, at, size texture.Size, src *pixel.View, dims int) error {
	if src.Addr == 0 {
		return nil
	}
	conversion := pixel.Conversion{Dst: l.Box(at, size).As(l.Format.Group()), Src: *src, Transfer: c.transfer(), Dims: dims}
	if err := conversion.Run(); err != nil || conversion.Transfer.Discards(src.Group) {
		return err
	}
	l.Compress(at, size)
	return nil
}
