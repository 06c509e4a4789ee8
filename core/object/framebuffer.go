package object

import (
	"image"
	"slices"
	"sync/atomic"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/glerr"
	"glint/core/pixel"
	"glint/core/texture"
)

// MaxColorAttachments is the number of attachment points for colour.
const MaxColorAttachments = MaxDrawBuffers

// The attachment points are the colour ones, and then these.
const (
	depthPoint   = MaxColorAttachments
	stencilPoint = depthPoint + 1
)

// A Framebuffer is a framebuffer object, made of textures and renderbuffers (ARB_framebuffer_object, 4.4).
// Its buffers are named COLOR_ATTACHMENTi, DEPTH and STENCIL. It caches nothing that follows from their
// images, which may change at any time. It lives until its last reference is released.
type Framebuffer struct {
	Name        uint32
	Attachments [stencilPoint + 1]Attachment
	Selection   Selection

	refs atomic.Int32
}

var initialSelection = SelectOnly(enum.COLOR_ATTACHMENT0)

// NewFramebuffer returns a framebuffer with nothing attached, and one reference.
func NewFramebuffer(name uint32) *Framebuffer {
	f := &Framebuffer{Name: name, Selection: initialSelection}
	f.Retain()
	return f
}

// Retain adds a reference.
func (f *Framebuffer) Retain() { f.refs.Add(1) }

// Release drops a reference.
func (f *Framebuffer) Release() {
	if f.refs.Add(-1) == 0 {
		Points(f.Attachments[:]).Attach(Attachment{})
	}
}

// Points are some of a framebuffer's attachment points.
type Points []Attachment

// Points returns the one or two attachment points that a name stands for.
func (f *Framebuffer) Points(name enum.Enum) (Points, error) {
	switch {
	case f.Offers(name):
		return f.Attachments[name-enum.COLOR_ATTACHMENT0:][:1], nil
	case name == enum.DEPTH_ATTACHMENT:
		return f.Attachments[depthPoint:stencilPoint], nil
	case name == enum.STENCIL_ATTACHMENT:
		return f.Attachments[stencilPoint:], nil
	case name == enum.DEPTH_STENCIL_ATTACHMENT:
		return f.Attachments[depthPoint:], nil
	case IsColorAttachment(name):
		return nil, glerr.InvalidOperation("attachment is %v; there are %d colour attachments", name, MaxColorAttachments)
	}
	return nil, glerr.BadEnum("attachment", name)
}

// Attach attaches an image at each of the points, or with the zero Attachment empties them.
func (p Points) Attach(a Attachment) {
	for i := range p {
		p[i].set(a)
	}
}

// Detach empties the attachment points that hold an image of the same object as deleted does, and reports
// whether there were any.
func (f *Framebuffer) Detach(deleted Attachment) (changed bool) {
	for i := range f.Attachments {
		if a := &f.Attachments[i]; a.Texture == deleted.Texture && a.Renderbuffer == deleted.Renderbuffer {
			a.set(Attachment{})
			changed = true
		}
	}
	return changed
}

// Offers reports whether a colour buffer may be selected, whether or not it has an image.
func (f *Framebuffer) Offers(buffer enum.Enum) bool {
	return buffer-enum.COLOR_ATTACHMENT0 < MaxColorAttachments
}

// FrontIsBack is false: a framebuffer object has neither buffer.
func (f *Framebuffer) FrontIsBack() bool { return false }

// attached returns what is attached as a buffer.
func (f *Framebuffer) attached(buffer enum.Enum) Attachment {
	switch {
	case f.Offers(buffer):
		return f.Attachments[buffer-enum.COLOR_ATTACHMENT0]
	case buffer == enum.DEPTH:
		return f.Attachments[depthPoint]
	case buffer == enum.STENCIL:
		return f.Attachments[stencilPoint]
	}
	return Attachment{}
}

// BufferFormat returns a buffer's format, or the zero Format if it is absent.
func (f *Framebuffer) BufferFormat(buffer enum.Enum) pixel.Format {
	if format := f.attached(buffer).format(); format != nil {
		return *format
	}
	return pixel.Format{}
}

// Image returns a buffer with a slice for each sample, or the zero Image if it is absent. Unlike a window's
// buffers, which are allocated on demand, it never fails.
func (f *Framebuffer) Image(buffer enum.Enum) (pixel.Image, error) {
	return f.attached(buffer).Image(), nil
}

// IsLayered reports whether some attachment is layered. In a complete framebuffer, all then are.
func (f *Framebuffer) IsLayered() bool {
	return slices.ContainsFunc(f.Attachments[:], func(a Attachment) bool { return a.Layered })
}

// Stack returns where the layers of a buffer of a complete, layered framebuffer are. It has none if it is absent.
func (f *Framebuffer) Stack(buffer enum.Enum) fragment.Stack {
	if a := f.attached(buffer); a.Layered {
		return a.stack()
	}
	return fragment.Stack{}
}

// layersAgree reports whether either no attachment is layered, or all are and the colour ones have one target
// (GL 3.3, 4.4.4).
func (f *Framebuffer) layersAgree() bool {
	if !f.IsLayered() {
		return true
	}
	var color *texture.Object
	for point, a := range f.Attachments {
		switch {
		case !a.exists():
		case !a.Layered:
			return false
		case point >= MaxColorAttachments:
		case color != nil && a.Texture.Target != color.Target:
			return false
		default:
			color = a.Texture
		}
	}
	return true
}

// Samples returns the number of samples in a pixel, or 0 if no image is multisample.
func (f *Framebuffer) Samples() (n int) {
	for _, a := range f.Attachments {
		n = max(n, a.samples())
	}
	return n
}

// Size returns the size of the area that all the images have.
func (f *Framebuffer) Size() image.Point {
	size := image.Pt(geometry.MaxSize, geometry.MaxSize)
	for _, a := range f.Attachments {
		if a.exists() {
			m := a.Image()
			size = image.Pt(min(size.X, m.Width), min(size.Y, m.Height))
		}
	}
	return size
}

// Formats yields the format of each image that is attached.
func (f *Framebuffer) Formats(yield func(*pixel.Format) bool) {
	for _, a := range f.Attachments {
		if format := a.format(); format != nil && !yield(format) {
			return
		}
	}
}

// MixesSizes reports whether the images differ in size.
func (f *Framebuffer) MixesSizes() bool {
	size := f.Size()
	return slices.ContainsFunc(f.Attachments[:], func(a Attachment) bool {
		m := a.Image()
		return a.exists() && image.Pt(m.Width, m.Height) != size
	})
}

// SplitsDepthStencil reports whether the depth and the stencil buffer are two images.
func (f *Framebuffer) SplitsDepthStencil() bool {
	depth, stencil := f.Attachments[depthPoint], f.Attachments[stencilPoint]
	return depth.exists() && stencil.exists() && depth != stencil
}

// Status says whether the framebuffer is complete, or why it is not (ARB_framebuffer_object, 4.4.4.2). Every
// combination of formats is supported. The selection is checked last.
func (f *Framebuffer) Status() enum.Enum {
	empty, samples := true, f.Samples()
	freeSamples := samples != 0 && slices.ContainsFunc(f.Attachments[:], Attachment.hasFreeSamples)
	for point, a := range f.Attachments {
		switch {
		case !a.exists():
			continue
		case !a.completeAt(point):
			return enum.FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		case a.samples() != samples, a.hasFreeSamples() != freeSamples:
			return enum.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
		}
		empty = false
	}
	// Programs rely on GL 4.1, which lets them keep the initial selection with no image to select.
	missing := func(buffer enum.Enum) bool { return buffer != enum.NONE && !f.attached(buffer).exists() }
	switch s := &f.Selection; {
	case empty:
		return enum.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
	case !f.layersAgree():
		return enum.FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
	case s.Draw != initialSelection.Draw && slices.ContainsFunc(s.Draw[:], missing):
		return enum.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
	case s.Read != initialSelection.Read && missing(s.Read):
		return enum.FRAMEBUFFER_INCOMPLETE_READ_BUFFER
	}
	return enum.FRAMEBUFFER_COMPLETE
}
