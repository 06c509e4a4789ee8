package osmesa

import (
	"image"

	"glint/capi/winsys"
	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/gl"
	"glint/core/pixel"
)

const (
	formatBGRA   = 1
	formatARGB   = 2
	formatBGR    = 4
	formatRGB565 = 5
)

// orders gives each format's components in memory order.
var orders = map[int32]string{
	enum.RGBA:    "RGBA",
	formatBGRA:   "BGRA",
	formatARGB:   "ARGB",
	enum.RGB:     "RGB",
	formatBGR:    "BGR",
	formatRGB565: "BGR",
}

// layoutOf reports whether a format and a type go together, and returns their pixels' layout.
func layoutOf(format int32, typ gl.Enum) (pixel.Layout, bool) {
	order := orders[format]
	if format == formatRGB565 {
		return pixel.Packed(order, pixel.Unorm, 5, 6, 5), typ == enum.UNSIGNED_SHORT_5_6_5
	}
	switch typ {
	case enum.UNSIGNED_BYTE:
		return pixel.Components(order, 8, pixel.Unorm), true
	case enum.UNSIGNED_SHORT:
		return pixel.Components(order, 16, pixel.Unorm), true
	case enum.FLOAT:
		return pixel.Components(order, 32, pixel.Float), true
	}
	return pixel.Layout{}, false
}

// A buffer is the program's memory. It implements surface.Drawable.
type buffer struct {
	winsys.PlainDrawable
	addr      uintptr
	size      image.Point
	rowLength int // in pixels, or 0 for the width
	topDown   bool
}

func (b *buffer) image(layout pixel.Layout) pixel.Image {
	stride := max(b.rowLength, b.size.X) * int(layout.Size)
	m := pixel.Image{Addr: b.addr, Width: b.size.X, Height: b.size.Y, Depth: 1, RowStride: stride, Layout: layout}
	if b.topDown {
		return m.Flipped()
	}
	return m
}

// NewImage returns the buffer itself if no kernel can reach outside it: it must consist of whole blocks,
// its pixels of whole words, and its rows must be within reach of each other. Otherwise it returns a shadow,
// which Show copies.
func (b *buffer) NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error) {
	if size.X%pixel.BlockWidth == 0 && size.Y%pixel.BlockHeight == 0 && layout.Size%4 == 0 && b.rowLength*int(layout.Size) <= fragment.MaxRowStride {
		return b.image(layout), nil
	}
	return b.PlainDrawable.NewImage(size, layout)
}

func (b *buffer) Show(m *pixel.Image) {
	if own := b.image(m.Layout); own.Addr != m.Addr {
		pixel.CopyRows(&own, m)
	}
}

func (b *buffer) Fetch(m *pixel.Image) {
	if own := b.image(m.Layout); own.Addr != m.Addr {
		pixel.CopyRows(m, &own)
	}
}

func (b *buffer) Size() image.Point { return b.size }
