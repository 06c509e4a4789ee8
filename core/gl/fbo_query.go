package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/texture"
)

// An attachmentInfo is what queries can tell about one of a framebuffer's buffers.
type attachmentInfo struct {
	attachment
	typ    Enum // of the object
	buffer Enum
	format pixel.Format
}

// GetFramebufferAttachmentParameter returns a property of a buffer of a bound framebuffer
// (ARB_framebuffer_object, 6.1.15).
func (c *Context) GetFramebufferAttachmentParameter(target, point, pname Enum, out Output) error {
	f, err := c.boundFramebuffer(target)
	if err != nil {
		return err
	}
	info, err := describeAttachment(f, point)
	if err != nil {
		return err
	}
	value, known := info.parameter(pname)
	switch always := pname == enum.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE || pname == enum.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME; {
	case info.typ == enum.NONE && !always:
		return invalidOperation("%v has no image", point)
	case !known:
		return badEnum("pname", pname)
	case point == enum.DEPTH_STENCIL_ATTACHMENT && pname == enum.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return invalidOperation("depth and stencil have different types")
	}
	out.Ints(value)
	return nil
}

func describeAttachment(f framebuffer, point Enum) (info attachmentInfo, err error) {
	o, isObject := f.(*framebufferObject)
	if !isObject {
		if info.buffer, info.format = point, f.bufferFormat(point); info.format.Base != 0 {
			info.typ = enum.FRAMEBUFFER_DEFAULT
		}
		return info, checkEnum("attachment", point, enum.FRONT_LEFT, enum.FRONT_RIGHT, enum.BACK_LEFT, enum.BACK_RIGHT,
			enum.AUX0, enum.AUX1, enum.AUX2, enum.AUX3, enum.DEPTH, enum.STENCIL)
	}
	points, err := o.points(point)
	if err != nil {
		return info, err
	}
	if info.attachment = points[0]; info.attachment != points[len(points)-1] {
		return info, invalidOperation("depth and stencil have different images attached")
	}
	switch point {
	case enum.STENCIL_ATTACHMENT:
		info.buffer = enum.STENCIL
	case enum.DEPTH_ATTACHMENT, enum.DEPTH_STENCIL_ATTACHMENT:
		info.buffer = enum.DEPTH
	default:
		info.buffer = point
	}
	if info.format = o.bufferFormat(info.buffer); info.texture != nil {
		info.typ = enum.TEXTURE
	} else if info.renderbuffer != nil {
		info.typ = enum.RENDERBUFFER
	}
	return info, nil
}

// parameter returns a property, and whether the type of object has it.
func (a *attachmentInfo) parameter(pname Enum) (value int, known bool) {
	isTexture := a.texture != nil
	switch pname {
	case enum.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE:
		return int(a.typ), true
	case enum.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return a.name(), a.typ != enum.FRAMEBUFFER_DEFAULT
	case enum.FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
		return a.level, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER:
		return a.layer, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
		if isTexture && a.texture.Target == texture.TargetCube {
			value = enum.TEXTURE_CUBE_MAP_POSITIVE_X + a.face
		}
		return value, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING:
		if isSRGB(a.format.Layout) {
			return enum.SRGB, true
		}
		return enum.LINEAR, true
	case enum.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return int(a.componentType()), true
	}
	if component := pname - enum.FRAMEBUFFER_ATTACHMENT_RED_SIZE; component < Enum(len(sizedComponents)) {
		return componentBits(&a.format, component), true
	}
	return 0, false
}

func (a *attachmentInfo) componentType() Enum {
	if a.buffer == enum.STENCIL {
		return enum.INDEX
	}
	fields := &a.format.Layout.Fields
	return componentTypes[cmp.Or(fields[pixel.Red].Encoding, fields[pixel.Alpha].Encoding)]
}
