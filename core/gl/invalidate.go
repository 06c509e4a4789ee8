package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/texture"
)

// The commands of ARB_invalidate_subdata say that some contents are no longer needed, which leaves them
// undefined. Glint checks the arguments and keeps the contents, so that they do not depend on timing.

// InvalidateTexImage gives up a level of a texture.
func (c *Context) InvalidateTexImage(name uint32, level int32) error {
	_, err := c.namedSlot(name, level)
	return err
}

// InvalidateTexSubImage gives up a box of a level. A cube map's faces count as six slices.
func (c *Context) InvalidateTexSubImage(name uint32, level, x, y, z, width, height, depth int32) error {
	slot, err := c.namedSlot(name, level)
	if err != nil {
		return err
	}
	target, shape := slot.object.Target, slot.object.Shape(0, slot.level)
	if target == texture.TargetCube {
		shape.Size[2] = target.Faces()
	}
	box := subImageSpec{dims: 3, offset: extent{x, y, z}, size: extent{width, height, depth}}
	_, err = box.checkInside(target, &shape)
	return err
}

// namedSlot returns a level of the first face of the texture that has a name.
func (c *Context) namedSlot(name uint32, level int32) (imageSlot, error) {
	o := c.shared.Textures.Lookup(name)
	if o == nil {
		return imageSlot{}, invalidValue("%d is not the name of a texture", name)
	}
	first := imageTarget{target: o.Target}
	return first.slot(o, level)
}

// InvalidateBufferData gives up a buffer's contents.
func (c *Context) InvalidateBufferData(name uint32) error {
	b, err := c.namedBuffer(name)
	if err != nil {
		return err
	}
	return b.CheckUnmapped()
}

// InvalidateBufferSubData gives up a range of a buffer's contents.
func (c *Context) InvalidateBufferSubData(name uint32, offset, length int) error {
	b, err := c.namedBuffer(name)
	if err != nil {
		return err
	}
	return b.CheckOutsideMapping(offset, length)
}

func (c *Context) namedBuffer(name uint32) (*object.Buffer, error) {
	if b := c.shared.Buffers.Lookup(name); b != nil {
		return b, nil
	}
	return nil, invalidValue("%d is not the name of a buffer", name)
}

// invalidatedBuffers are the names by which a window's buffers are given up.
var invalidatedBuffers = api.NewSet(enum.COLOR, enum.DEPTH, enum.STENCIL).With(api.Availability{Core: 10, ES: api.Never},
	enum.ACCUM, enum.FRONT_LEFT, enum.FRONT_RIGHT, enum.BACK_LEFT, enum.BACK_RIGHT, enum.AUX0, enum.AUX1, enum.AUX2, enum.AUX3)

// DiscardFramebuffer is glInvalidateFramebuffer for the one target of OpenGL ES 2.0 (EXT_discard_framebuffer).
func (c *Context) DiscardFramebuffer(target Enum, count int32, attachments Pointer) error {
	return cmp.Or(checkEnum("target", target, enum.FRAMEBUFFER), c.InvalidateFramebuffer(target, count, attachments))
}

// InvalidateFramebuffer gives up some buffers of a bound framebuffer.
func (c *Context) InvalidateFramebuffer(target Enum, count int32, attachments Pointer) error {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return err
	}
	if count < 0 || attachments == 0 {
		return checkNotNegative("numAttachments", count)
	}
	for _, name := range mem.Slice[Enum](uintptr(attachments), int(count)) {
		if o, ok := f.(*object.Framebuffer); ok {
			_, err = o.Points(name)
		} else {
			err = c.checkIn(invalidatedBuffers, "attachment", name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// InvalidateSubFramebuffer gives up a rectangle of them, which may reach outside the framebuffer.
func (c *Context) InvalidateSubFramebuffer(target Enum, count int32, attachments Pointer, _, _, width, height int32) error {
	if err := c.InvalidateFramebuffer(target, count, attachments); err != nil {
		return err
	}
	return extent{width, height, 1}.checkSign()
}
