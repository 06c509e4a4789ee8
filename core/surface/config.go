package surface

import "glint/core/pixel"

// A Config says which buffers a surface has (GL 2.1, 4).
type Config struct {
	Color          pixel.Layout // if sRGB, GL_FRAMEBUFFER_SRGB takes effect
	DoubleBuffered bool
	FrontIsBack    bool // GL_BACK names a single buffer as well, as EGL has it
	SharedFront    bool // others may draw to the drawable after any flush, and the front buffer is to follow
	Offscreen      bool // nobody sees its front buffer
	Depth          int  // in bits: 0, 16, 24 or 32
	Stencil        bool // of StencilBits
	Accum          bool // of AccumBits in each component
	Samples        int  // 0 for no multisample buffer, or MaxSamples
}

// MaxSamples is the number of samples in a multisample buffer.
const MaxSamples = pixel.Samples

// The sizes of the ancillary buffers.
const (
	UsualDepthBits = 24
	StencilBits    = 8
	AccumBits      = 16
)

// AccumLayout is the layout of the accumulation buffer.
var AccumLayout = pixel.Components("RGBA", AccumBits, pixel.Snorm)

var (
	depth16  = pixel.Components("D", 16, pixel.Unorm)
	depth32  = pixel.Components("D", 32, pixel.Unorm)
	stencil8 = pixel.Components("S", StencilBits, pixel.Uint)
)

// DepthLayout returns the layout of the image that holds the depths.
func (c Config) DepthLayout() pixel.Layout {
	switch c.Depth {
	case 16:
		return depth16
	case 32:
		return depth32
	}
	return pixel.Depth24Stencil8
}

// packsStencil reports whether stencil indices share the depths' image, as they do where a word has room for both.
func (c Config) packsStencil() bool { return c.DepthLayout().Has(pixel.Stencil) }

// StencilLayout returns the layout of the image that holds the stencil indices.
func (c Config) StencilLayout() pixel.Layout {
	if c.packsStencil() {
		return c.DepthLayout()
	}
	return stencil8
}

// A Format gives the sizes of a framebuffer's buffers in bits, and its number of samples.
type Format struct {
	Color                          [4]int
	Depth, Stencil, Accum, Samples int
	DoubleBuffered                 bool
	Floating                       bool // a colour buffer that is drawn to holds floats
}

// Format returns the sizes of the config's buffers.
func (c Config) Format() Format {
	f := Format{Depth: c.Depth, Samples: c.Samples, DoubleBuffered: c.DoubleBuffered}
	if c.Stencil {
		f.Stencil = StencilBits
	}
	if c.Accum {
		f.Accum = AccumBits
	}
	for i, field := range c.Color.Fields {
		f.Color[i] = int(field.Bits)
	}
	return f
}
