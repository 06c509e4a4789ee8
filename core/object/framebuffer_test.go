package object

import (
	"image"
	"testing"

	"glint/core/enum"
	"glint/core/pixel"
)

// A testImage describes a square renderbuffer at an attachment point.
type testImage struct {
	point, internal enum.Enum
	size, samples   int32
}

func framebufferWith(t *testing.T, images ...testImage) *Framebuffer {
	f := NewFramebuffer(1)
	t.Cleanup(f.Release)
	for _, m := range images {
		r := NewRenderbuffer(1, enum.RGBA)
		if err := r.SetStorage(m.internal, pixel.LookupFormat(m.internal), m.size, m.size, m.samples); err != nil {
			t.Fatal(err)
		}
		points, err := f.Points(m.point)
		if err != nil {
			t.Fatal(err)
		}
		points.Attach(Attachment{Renderbuffer: r})
		r.Release()
	}
	return f
}

var (
	colorImage = testImage{enum.COLOR_ATTACHMENT0, enum.RGBA8, 8, 0}
	depthImage = testImage{enum.DEPTH_STENCIL_ATTACHMENT, enum.DEPTH24_STENCIL8, 4, 0}
)

// The rules are those of ARB_framebuffer_object, 4.4.4.
func TestCompleteness(t *testing.T) {
	second := SelectOnly(enum.COLOR_ATTACHMENT1)
	for _, c := range []struct {
		images    []testImage
		selection Selection
		want      enum.Enum
	}{
		{nil, initialSelection, enum.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT},
		{[]testImage{colorImage, depthImage}, initialSelection, enum.FRAMEBUFFER_COMPLETE},
		{[]testImage{depthImage}, SelectOnly(enum.NONE), enum.FRAMEBUFFER_COMPLETE},
		{[]testImage{{enum.COLOR_ATTACHMENT0, enum.RGBA8, 0, 0}}, initialSelection, enum.FRAMEBUFFER_INCOMPLETE_ATTACHMENT},
		{[]testImage{{enum.DEPTH_ATTACHMENT, enum.RGBA8, 4, 0}}, initialSelection, enum.FRAMEBUFFER_INCOMPLETE_ATTACHMENT},
		{[]testImage{{enum.COLOR_ATTACHMENT0, enum.RGBA8, 4, 2}, depthImage}, initialSelection, enum.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE},
		{[]testImage{colorImage}, second, enum.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER},
		{[]testImage{colorImage}, Selection{Read: second.Read}, enum.FRAMEBUFFER_INCOMPLETE_READ_BUFFER},
	} {
		f := framebufferWith(t, c.images...)
		f.Selection = c.selection
		if got := f.Status(); got != c.want {
			t.Errorf("%v with %v is %v; want %v", c.images, c.selection, got, c.want)
		}
	}
}

func TestDetachingARenderbufferEmptiesAllItsPoints(t *testing.T) {
	f := framebufferWith(t, colorImage, depthImage)
	if got := f.Size(); got != image.Pt(4, 4) {
		t.Errorf("the size is %v; want that of the smaller image", got)
	}
	deleted := f.attached(enum.DEPTH)
	if !f.Detach(deleted) || f.Detach(deleted) || f.attached(enum.STENCIL).exists() || f.Size() != image.Pt(8, 8) {
		t.Errorf("one call must leave the colour buffer alone, and nothing else; the attachments are %v", f.Attachments)
	}
}

// A testWindow has a front buffer, and a back buffer unless the two are the same.
type testWindow struct{ frontIsBack bool }

func (w testWindow) FrontIsBack() bool { return w.frontIsBack }
func (w testWindow) Offers(buffer enum.Enum) bool {
	return buffer == enum.FRONT_LEFT || buffer == enum.BACK_LEFT && !w.frontIsBack
}

// The names are those of GL 2.1, table 4.4.
func TestDrawBufferNames(t *testing.T) {
	type buffers = [MaxDrawBuffers]enum.Enum
	for _, c := range []struct {
		of        ColorBuffers
		name, err enum.Enum
		drawn     buffers
	}{
		{testWindow{}, enum.FRONT_AND_BACK, enum.NO_ERROR, buffers{enum.FRONT_LEFT, enum.BACK_LEFT}},
		{testWindow{frontIsBack: true}, enum.BACK, enum.NO_ERROR, buffers{enum.FRONT_LEFT}},
		{testWindow{}, enum.RIGHT, enum.INVALID_OPERATION, buffers{}},
		{testWindow{}, enum.COLOR_ATTACHMENT0, enum.INVALID_OPERATION, buffers{}},
		{testWindow{}, enum.DEPTH, enum.INVALID_ENUM, buffers{}},
		{NewFramebuffer(1), enum.BACK, enum.INVALID_OPERATION, buffers{}},
		{NewFramebuffer(1), enum.COLOR_ATTACHMENT1, enum.NO_ERROR, buffers{enum.COLOR_ATTACHMENT1}},
	} {
		s, err := SelectOnly(c.name), CheckColorBuffers(c.of, c.name)
		if codeOf(err) != c.err || err == nil && s.DrawnBuffers(c.of) != c.drawn {
			t.Errorf("%v of a %T gives %v and %v; want %v and %v", c.name, c.of, codeOf(err), s.DrawnBuffers(c.of), c.err, c.drawn)
		}
	}
}
