package x11

import (
	"math/bits"
	"slices"
	"unsafe"

	"glint/capi"
	"glint/core/mem"
	"glint/core/pixel"
)

// The classes of visual whose pixels hold their colour.
const (
	TrueColor   = 4
	DirectColor = 5
)

// VisualInfo is Xlib's XVisualInfo.
type VisualInfo struct {
	Visual                   uintptr
	ID                       ID
	Screen, Depth, Class     int32
	Masks                    [3]uintptr
	ColormapSize, BitsPerRGB int32
}

// Copy returns a copy in memory that the program frees with XFree.
func (v *VisualInfo) Copy() uintptr {
	addr := capi.Malloc(mem.SizeOf[VisualInfo]())
	if addr != 0 {
		*mem.At[VisualInfo](addr) = *v
	}
	return addr
}

// A VisualKind is a set of visuals that differ only in their IDs.
type VisualKind struct {
	Depth, Class int32
	Layout       pixel.Layout // of a pixel in an image, with no alpha
	Visuals      []VisualInfo
}

// A Screen lists the visuals that Glint can draw for. The default visual, if it is one, comes first.
type Screen struct {
	Root  ID
	Kinds []VisualKind
}

// kindOf returns nil for a visual that the screen does not list.
func (s *Screen) kindOf(id ID) *VisualKind {
	for i := range s.Kinds {
		if slices.ContainsFunc(s.Kinds[i].Visuals, func(v VisualInfo) bool { return v.ID == id }) {
			return &s.Kinds[i]
		}
	}
	return nil
}

func (d *Display) describeScreen(number int32) Screen {
	const visualScreenMask = 2
	template, count := &VisualInfo{Screen: number}, new(int32)
	list := xGetVisualInfo.call(d.Addr, visualScreenMask, uintptr(unsafe.Pointer(template)), uintptr(unsafe.Pointer(count)))
	defer xFree.call(list)
	visuals := mem.Slice[VisualInfo](list, int(*count))
	preferred := xDefaultVisual.call(d.Addr, uintptr(number))
	root := ID(xRootWindow.call(d.Addr, uintptr(number)))
	return newScreen(root, visuals, d.imageFormats(), func(v VisualInfo) bool { return v.Visual == preferred })
}

func newScreen(root ID, visuals []VisualInfo, formats map[int32]imageFormat, isDefault func(VisualInfo) bool) Screen {
	if i := slices.IndexFunc(visuals, isDefault); i > 0 {
		visuals[0], visuals[i] = visuals[i], visuals[0]
	}
	screen := Screen{Root: root}
	for _, v := range visuals {
		if layout, ok := formats[v.Depth].layout(v); ok {
			screen.add(v, layout)
		}
	}
	return screen
}

func (s *Screen) add(v VisualInfo, layout pixel.Layout) {
	i := slices.IndexFunc(s.Kinds, func(k VisualKind) bool {
		return k.Depth == v.Depth && k.Class == v.Class && k.Layout == layout
	})
	if i < 0 {
		i = len(s.Kinds)
		s.Kinds = append(s.Kinds, VisualKind{Depth: v.Depth, Class: v.Class, Layout: layout})
	}
	s.Kinds[i].Visuals = append(s.Kinds[i].Visuals, v)
}

// An imageFormat says how the server wants the pixels of one depth.
type imageFormat struct {
	bitsPerPixel int32
	bigEndian    bool
}

func (d *Display) imageFormats() map[int32]imageFormat {
	type pixmapFormat struct{ depth, bitsPerPixel, _ int32 }
	count := new(int32)
	list := xListPixmapFormats.call(d.Addr, uintptr(unsafe.Pointer(count)))
	defer xFree.call(list)
	formats := map[int32]imageFormat{}
	for _, f := range mem.Slice[pixmapFormat](list, int(*count)) {
		formats[f.depth] = imageFormat{f.bitsPerPixel, int32(xImageByteOrder.call(d.Addr)) != 0}
	}
	return formats
}

// layout describes a visual's pixels, and reports whether Glint can draw them.
func (f imageFormat) layout(v VisualInfo) (pixel.Layout, bool) {
	l := pixel.Layout{Size: uint8(f.bitsPerPixel / 8)}
	for i, mask := range v.Masks {
		l.Fields[i] = pixel.Field{
			Offset:   uint8(bits.TrailingZeros(uint(mask))),
			Bits:     uint8(bits.OnesCount(uint(mask))),
			Encoding: pixel.Unorm,
		}
	}
	usable := (v.Class == TrueColor || v.Class == DirectColor) && l.Size >= 2
	if f.bigEndian {
		usable = usable && l.IsBytes()
		for i := range v.Masks {
			l.Fields[i].Offset = 8*(l.Size-1) - l.Fields[i].Offset
		}
	}
	return l, usable
}

// colorMask returns the bits of a pixel that hold red, green and blue.
func colorMask(l pixel.Layout) uint32 {
	return l.Fields[pixel.Red].Mask() | l.Fields[pixel.Green].Mask() | l.Fields[pixel.Blue].Mask()
}

// IsTranslucent reports whether the server keeps the alpha of the kind's pixels, and blends by it.
func (k *VisualKind) IsTranslucent() bool {
	return int(k.Depth) > bits.OnesCount32(colorMask(k.Layout))
}

// fit returns the layout if it can be shown on the kind's visuals, and otherwise one that can.
func (k *VisualKind) fit(layout pixel.Layout) pixel.Layout {
	if layouts := k.Layouts(); !slices.Contains(layouts, layout.Linear()) {
		return layouts[0]
	}
	return layout
}

// Layouts returns the colour buffers that can be shown on the kind's visuals. Bits that hold no colour
// may hold alpha, and must if the server keeps them.
func (k *VisualKind) Layouts() []pixel.Layout {
	spare := uint32(1<<(8*k.Layout.Size)-1) &^ colorMask(k.Layout)
	withAlpha := k.Layout
	withAlpha.Fields[pixel.Alpha] = pixel.Field{
		Offset:   uint8(bits.TrailingZeros32(spare)),
		Bits:     uint8(bits.OnesCount32(spare)),
		Encoding: pixel.Unorm,
	}
	switch {
	case spare == 0:
		return []pixel.Layout{k.Layout}
	case k.IsTranslucent():
		return []pixel.Layout{withAlpha}
	}
	return []pixel.Layout{k.Layout, withAlpha}
}
