package osmesa

import (
	"image"

	"glint/capi/winsys"
	"glint/core/enum"
	"glint/core/gl"
	"glint/core/pixel"
	"glint/core/scene"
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
//
// Commands draw to a shadow, which the context delivers to the memory when a call promises the picture.
type buffer struct {
	winsys.PlainDrawable
	addr      uintptr
	size      image.Point
	rowLength int // in pixels, or 0 for the width
	topDown   bool
	shadow    *scene.Shadow // or nil until the colour buffer is first used
}

func (b *buffer) image(layout pixel.Layout) pixel.Image {
	stride := max(b.rowLength, b.size.X) * int(layout.Size)
	m := pixel.Image{Addr: b.addr, Width: b.size.X, Height: b.size.Y, Depth: 1, RowStride: stride, Layout: layout}
	if b.topDown {
		return m.Flipped()
	}
	return m
}

// NewImage returns the shadow.
func (b *buffer) NewImage(_ image.Point, layout pixel.Layout) (_ pixel.Image, err error) {
	if b.shadow, err = scene.NewShadow(b.image(layout)); err != nil {
		return pixel.Image{}, err
	}
	return b.shadow.Image, nil
}

func (b *buffer) FreeImage(*pixel.Image) {
	b.shadow.Release()
	b.shadow = nil
}

// Show and Fetch have nothing to do, as the shadow moves the pixels.
func (b *buffer) Show(*pixel.Image)  {}
func (b *buffer) Fetch(*pixel.Image) {}

func (b *buffer) Size() image.Point { return b.size }

// detach says that the memory may be gone.
func (b *buffer) detach() {
	if b.shadow != nil {
		b.shadow.Detach()
	}
}
