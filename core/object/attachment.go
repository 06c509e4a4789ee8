package object

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/glerr"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/texture"
)

// An Attachment is a renderbuffer, one layer or all the layers of a texture's level, or nothing
// (ARB_framebuffer_object, 4.4.2). That of a framebuffer object holds a reference.
type Attachment struct {
	Renderbuffer       *Renderbuffer
	Texture            *texture.Object
	Face, Level, Layer int
	Layered            bool // all layers or faces are attached, and Face and Layer are 0
}

func (a *Attachment) set(to Attachment) {
	to.Renderbuffer.Retain()
	if to.Texture != nil {
		to.Texture.Retain()
	}
	a.Renderbuffer.Release()
	a.Texture.Release()
	*a = to
}

func (a Attachment) exists() bool { return a != Attachment{} }

// Name returns the name of the object that is attached, or 0.
func (a Attachment) Name() uint32 {
	switch {
	case a.Texture != nil:
		return a.Texture.Name
	case a.Renderbuffer != nil:
		return a.Renderbuffer.Name
	}
	return 0
}

func (a Attachment) samples() int {
	switch {
	case a.Texture != nil:
		return a.Texture.Level(a.Face, a.Level).Samples
	case a.Renderbuffer != nil:
		return a.Renderbuffer.samples
	}
	return 0
}

// hasFreeSamples reports whether the image is that of a multisample texture for which the program did not ask
// for fixed sample locations.
func (a Attachment) hasFreeSamples() bool {
	return a.Texture != nil && a.samples() != 0 && !a.Texture.Level(a.Face, a.Level).FixedSampleLocations
}

// format returns the image's format, or nil if there is no image.
func (a Attachment) format() *pixel.Format {
	switch {
	case a.Texture != nil:
		return a.Texture.Level(a.Face, a.Level).Format
	case a.Renderbuffer != nil:
		return a.Renderbuffer.format
	}
	return nil
}

// Image returns the pixels, which include a texture's border (ARB_framebuffer_object, 4.4.6).
func (a Attachment) Image() pixel.Image {
	if a.Renderbuffer != nil {
		return a.Renderbuffer.Image
	}
	if a.Texture != nil {
		return a.Texture.Level(a.Face, a.Level).Layer(a.Layer)
	}
	return pixel.Image{}
}

// faces returns how many of a cube map's faces are attached, or 1 for any other image.
func (a Attachment) faces() int {
	if a.Layered {
		return a.Texture.Target.Faces()
	}
	return 1
}

// Blocks yields the memory of all that is attached.
func (a Attachment) Blocks(yield func(*mem.Block) bool) {
	for range a.faces() {
		if block := a.Image().Block; block != nil && !yield(block) {
			return
		}
		a.Face++
	}
}

// stack returns where the layers of a layered attachment are.
func (a Attachment) stack() (s fragment.Stack) {
	if s.Count = a.faces(); s.Count > 1 {
		for face := range s.Faces {
			texels := &a.Texture.Level(face, a.Level).Texels
			s.Faces[face] = fragment.Face{Block: texels.Block, Addr: texels.Addr}
		}
		return s
	}
	level := a.Texture.Level(0, a.Level)
	if s.Count = level.Size[a.Texture.Target.ImageDims()-1]; s.Count > 1 {
		s.Stride = int(level.Layer(1).Addr - level.Layer(0).Addr)
	}
	return s
}

// completeAt reports whether the image can serve at an attachment point (ARB_framebuffer_object, 4.4.4.1).
func (a Attachment) completeAt(point int) bool {
	needed := pixel.Colors
	switch point {
	case depthPoint:
		needed = pixel.Depths
	case stencilPoint:
		needed = pixel.Stencils
	}
	for face := 1; face < a.faces(); face++ {
		if a.Texture.Level(face, a.Level).Shape != a.Texture.Level(0, a.Level).Shape {
			return false
		}
	}
	m := a.Image()
	return !m.Empty() && IsRenderable(a.format()) && a.format().Group()&needed != 0
}

// An AttachmentInfo is what queries can tell about one of a framebuffer's buffers.
type AttachmentInfo struct {
	attachment Attachment
	point      enum.Enum // as the query names it
	objectType enum.Enum
	format     pixel.Format
}

// DescribeDefaultBuffer describes a buffer of the framebuffer that a window system provides. Its format is
// zero if the buffer is absent.
func DescribeDefaultBuffer(buffer enum.Enum, format pixel.Format) AttachmentInfo {
	info := AttachmentInfo{point: buffer, format: format}
	if format.Base != 0 {
		info.objectType = enum.FRAMEBUFFER_DEFAULT
	}
	return info
}

// Describe describes what is at an attachment point.
func (f *Framebuffer) Describe(point enum.Enum) (AttachmentInfo, error) {
	points, err := f.Points(point)
	if err != nil {
		return AttachmentInfo{}, err
	}
	a := points[0]
	if a != points[len(points)-1] {
		return AttachmentInfo{}, glerr.InvalidOperation("depth and stencil have different images attached")
	}
	info := AttachmentInfo{attachment: a, point: point}
	if format := a.format(); format != nil {
		info.format = *format
	}
	if a.Texture != nil {
		info.objectType = enum.TEXTURE
	} else if a.Renderbuffer != nil {
		info.objectType = enum.RENDERBUFFER
	}
	return info, nil
}

// Parameter returns a property of the buffer (ARB_framebuffer_object, 6.1.15).
func (info *AttachmentInfo) Parameter(pname enum.Enum) (int, error) {
	value, known := info.lookUp(pname)
	needsImage := pname != enum.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE && pname != enum.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME
	switch {
	case info.objectType == enum.NONE && needsImage:
		return 0, glerr.InvalidOperation("%v has no image", info.point)
	case !known:
		return 0, glerr.BadEnum("pname", pname)
	case info.point == enum.DEPTH_STENCIL_ATTACHMENT && pname == enum.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return 0, glerr.InvalidOperation("depth and stencil have different types")
	}
	return value, nil
}

// lookUp returns a property, and whether the type of object has it.
func (info *AttachmentInfo) lookUp(pname enum.Enum) (value int, known bool) {
	a := &info.attachment
	isTexture := a.Texture != nil
	switch pname {
	case enum.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE:
		return int(info.objectType), true
	case enum.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return int(a.Name()), info.objectType != enum.FRAMEBUFFER_DEFAULT
	case enum.FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
		return a.Level, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER:
		return a.Layer, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_LAYERED:
		if a.Layered {
			value = enum.TRUE
		}
		return value, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
		if isTexture && a.Texture.Target == texture.TargetCube {
			value = enum.TEXTURE_CUBE_MAP_POSITIVE_X + a.Face
		}
		return value, isTexture
	case enum.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING:
		if info.format.Layout.IsSRGB() {
			return enum.SRGB, true
		}
		return enum.LINEAR, true
	case enum.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return int(info.componentType()), true
	}
	return componentBits(&info.format, pname-enum.FRAMEBUFFER_ATTACHMENT_RED_SIZE)
}

func (info *AttachmentInfo) componentType() enum.Enum {
	if info.point == enum.STENCIL || info.point == enum.STENCIL_ATTACHMENT {
		return enum.INDEX
	}
	fields := &info.format.Layout.Fields
	return cmp.Or(fields[pixel.Red].Encoding, fields[pixel.Alpha].Encoding).ComponentType()
}
