//go:build windows

package wgl

import (
	"image"
	"unsafe"

	"golang.org/x/sys/windows"

	"glint/capi"
	"glint/core/gl"
	"glint/core/mem"
)

// A charset is GDI's text functions for one way of numbering characters.
type charset struct{ textOut, getTextExtent, getGlyphOutline function }

func newCharset(suffix string) charset {
	return charset{gdi("TextOut" + suffix), gdi("GetTextExtentPoint32" + suffix), gdi("GetGlyphOutline" + suffix)}
}

var ansi, unicode = newCharset("A"), newCharset("W")

// fontContext returns the context in which lists are to be made from a device context's font.
func fontContext(t *capi.Thread, dc uintptr) (*gl.Context, error) {
	switch c := current(t); {
	case !isDC(dc):
		return nil, windows.ERROR_DC_NOT_FOUND
	case c == nil || c.GL.IsCompiling():
		return nil, windows.ERROR_INVALID_OPERATION
	default:
		c.GL.FlushSurfaces()
		return c.GL, nil
	}
}

// UseFontBitmapsA makes a display list of one glBitmap for each of a run of characters in the code page
// of a device context's font.
func UseFontBitmapsA(t *capi.Thread, dc uintptr, first, count, listBase uint32) error {
	return ansi.useBitmaps(t, dc, first, count, listBase)
}

// UseFontBitmapsW is UseFontBitmapsA for Unicode.
func UseFontBitmapsW(t *capi.Thread, dc uintptr, first, count, listBase uint32) error {
	return unicode.useBitmaps(t, dc, first, count, listBase)
}

func (s charset) useBitmaps(t *capi.Thread, dc uintptr, first, count, listBase uint32) error {
	c, err := fontContext(t, dc)
	if err != nil {
		return err
	}
	r, ok := newGlyphRenderer(s, dc)
	if !ok {
		return windows.ERROR_NOT_ENOUGH_MEMORY
	}
	defer r.free()
	for i := range count {
		c.DefineGlyph(listBase+i, r.glyph(uint16(first+i)))
	}
	return nil
}

// A glyphRenderer has GDI draw one character at a time in black and white. Unlike asking for a glyph's bits,
// that works for raster and vector fonts too.
type glyphRenderer struct {
	charset
	canvas
	size   image.Point
	origin image.Point // from the bottom left
}

// textMetrics is a TEXTMETRICW.
type textMetrics struct {
	height, _, descent, _, _, _, maxWidth int32
	_                                     [8]int32
}

func newGlyphRenderer(s charset, fontDC uintptr) (glyphRenderer, bool) {
	const transparentBackground, alignBaseline = 1, 24
	var m textMetrics
	getTextMetrics.call(fontDC, uintptr(unsafe.Pointer(&m)))
	margin := int(m.height) // for what reaches outside a character's cell
	r := glyphRenderer{
		charset: s,
		size:    image.Pt(int(m.maxWidth)+2*margin, int(m.height)+2*margin),
		origin:  image.Pt(margin, margin+int(m.descent)),
	}
	var ok bool
	if r.canvas, ok = newCanvas(r.size, 1); ok {
		selectObject.call(r.dc, getCurrentObject.call(fontDC, fontObject))
		setTextColor.call(r.dc, white)
		setBkMode.call(r.dc, transparentBackground)
		setTextAlign.call(r.dc, alignBaseline)
	}
	return r, ok
}

// glyph draws a character, whose low byte is also its string in a code page.
func (r glyphRenderer) glyph(char uint16) *gl.Glyph {
	var extent struct{ width, _ int32 }
	clear(mem.Bytes(r.bits, r.size.Y*r.stride))
	r.getTextExtent.call(r.dc, uintptr(unsafe.Pointer(&char)), 1, uintptr(unsafe.Pointer(&extent)))
	r.textOut.call(r.dc, uintptr(r.origin.X), uintptr(r.size.Y-r.origin.Y), uintptr(unsafe.Pointer(&char)), 1)
	gdiFlush.call()

	var pixels []image.Point
	var box image.Rectangle
	for y := range r.size.Y {
		for i, bits := range mem.Bytes(r.row(y), r.stride) {
			for bit := range 8 {
				if bits&(0x80>>bit) != 0 {
					x := 8*i + bit
					pixels = append(pixels, image.Pt(x, y))
					box = box.Union(image.Rect(x, y, x+1, y+1))
				}
			}
		}
	}
	g := gl.NewGlyph(box.Size(), r.origin.Sub(box.Min), int(extent.width))
	for _, p := range pixels {
		g.Set(p.X-box.Min.X, p.Y-box.Min.Y)
	}
	return g
}
