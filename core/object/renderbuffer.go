package object

import (
	"sync/atomic"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/glerr"
	"glint/core/pixel"
)

// MaxRenderbufferSize is the greatest width and height of a renderbuffer.
const MaxRenderbufferSize = geometry.MaxSize

// A Renderbuffer is an image that can only be attached to a framebuffer object
// (ARB_framebuffer_object, 4.4.2.1). It lives until its last reference is released.
type Renderbuffer struct {
	Name  uint32
	Image pixel.Image // with a slice for each sample

	refs     atomic.Int32
	internal enum.Enum     // as the program named the format
	format   *pixel.Format // nil until it has storage
	samples  int
}

// NewRenderbuffer returns a renderbuffer with no storage, and one reference. It reports an internal format meanwhile.
func NewRenderbuffer(name uint32, internal enum.Enum) *Renderbuffer {
	r := &Renderbuffer{Name: name, internal: internal}
	r.Retain()
	return r
}

// Retain adds a reference, if there is a renderbuffer.
func (r *Renderbuffer) Retain() {
	if r != nil {
		r.refs.Add(1)
	}
}

// Release drops a reference, if there is a renderbuffer.
func (r *Renderbuffer) Release() {
	if r != nil && r.refs.Add(-1) == 0 {
		r.Image.Release()
	}
}

// IsRenderable reports whether a format can be drawn to (ARB_framebuffer_object, 4.4.4).
func IsRenderable(f *pixel.Format) bool { return f.Codec == nil && f.Name != enum.RGB9_E5 }

// SetStorage gives the renderbuffer a new image, of zeros, with at least some number of samples. The format
// is the one that the internal format stands for.
func (r *Renderbuffer) SetStorage(internal enum.Enum, format *pixel.Format, width, height, samples int32) error {
	switch {
	case min(width, height) < 0 || max(width, height) > MaxRenderbufferSize:
		return glerr.InvalidValue("the size is %d by %d; each must be from 0 to %d", width, height, MaxRenderbufferSize)
	case samples < 0 || samples > pixel.Samples:
		return glerr.InvalidValue("samples is %d; it must be from 0 to %d", samples, pixel.Samples)
	case samples != 0:
		samples = pixel.Samples // All multisample images have the same number.
	}
	image, err := pixel.NewImage(int(width), int(height), max(1, int(samples)), format.Layout)
	if err != nil {
		return err
	}
	r.Image.Release()
	r.internal, r.format, r.samples, r.Image = internal, format, int(samples), image
	return nil
}

// Format returns the format of the image, or nil if there is none.
func (r *Renderbuffer) Format() *pixel.Format { return r.format }

// Share gives the renderbuffer a reference to the pixels of an EGL image.
func (r *Renderbuffer) Share(format *pixel.Format, image pixel.Image) {
	image.Block.Retain()
	r.Image.Release()
	r.internal, r.format, r.samples, r.Image = format.Name, format, 0, image
}

// Parameter returns a property of the renderbuffer (ARB_framebuffer_object, 6.1.16).
func (r *Renderbuffer) Parameter(pname enum.Enum) (int, error) {
	switch pname {
	case enum.RENDERBUFFER_WIDTH:
		return r.Image.Width, nil
	case enum.RENDERBUFFER_HEIGHT:
		return r.Image.Height, nil
	case enum.RENDERBUFFER_INTERNAL_FORMAT:
		return int(r.internal), nil
	case enum.RENDERBUFFER_SAMPLES:
		return r.samples, nil
	}
	if bits, known := componentBits(r.format, pname-enum.RENDERBUFFER_RED_SIZE); known {
		return bits, nil
	}
	return 0, glerr.BadEnum("pname", pname)
}

// componentBits returns the size of a format's component, which is 0 if there is no format. Components are
// numbered as the constants that query their sizes are. It reports whether the number is that of one.
func componentBits(f *pixel.Format, component enum.Enum) (bits int, known bool) {
	const letters = "RGBADS"
	known = component < enum.Enum(len(letters))
	if known && f != nil {
		bits = f.Resolution(rune(letters[component]))
	}
	return bits, known
}
