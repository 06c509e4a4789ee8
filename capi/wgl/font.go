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

// fontUser returns the context in which lists are to be made from a device context's font.
func fontUser(t *capi.Thread, dc uintptr) (*gl.Context, error) {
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
	c, err := fontUser(t, dc)
	if err != nil {
		return err
	}
	p, ok := newPress(s, dc)
	if !ok {
		return windows.ERROR_NOT_ENOUGH_MEMORY
	}
	defer p.free()
	for i := range count {
		c.DefineGlyph(listBase+i, p.glyph(uint16(first+i)))
	}
	return nil
}

// A press has GDI draw one character at a time in black and white. Unlike asking for a glyph's bits,
// that works for raster and vector fonts too.
type press struct {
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

func newPress(s charset, fontDC uintptr) (press, bool) {
	const transparentBackground, alignBaseline = 1, 24
	var m textMetrics
	getTextMetrics.call(fontDC, uintptr(unsafe.Pointer(&m)))
	margin := int(m.height) // for what reaches outside a character's cell
	p := press{charset: s, size: image.Pt(int(m.maxWidth)+2*margin, int(m.height)+2*margin), origin: image.Pt(margin, margin+int(m.descent))}
	var ok bool
	if p.canvas, ok = newCanvas(p.size, 1); ok {
		selectObject.call(p.dc, getCurrentObject.call(fontDC, fontObject))
		setTextColor.call(p.dc, white)
		setBkMode.call(p.dc, transparentBackground)
		setTextAlign.call(p.dc, alignBaseline)
	}
	return p, ok
}

// glyph draws a character, whose low byte is also its string in a code page.
func (p press) glyph(char uint16) *gl.Glyph {
	var extent struct{ width, _ int32 }
	clear(mem.Bytes(p.bits, p.size.Y*p.stride))
	p.getTextExtent.call(p.dc, uintptr(unsafe.Pointer(&char)), 1, uintptr(unsafe.Pointer(&extent)))
	p.textOut.call(p.dc, uintptr(p.origin.X), uintptr(p.size.Y-p.origin.Y), uintptr(unsafe.Pointer(&char)), 1)
	gdiFlush.call()

	var ink []image.Point
	var box image.Rectangle
	for y := range p.size.Y {
		for i, bits := range mem.Bytes(p.row(y), p.stride) {
			for x := 8 * i; bits != 0; x, bits = x+1, bits<<1 {
				if bits&0x80 != 0 {
					ink, box = append(ink, image.Pt(x, y)), box.Union(image.Rect(x, y, x+1, y+1))
				}
			}
		}
	}
	g := gl.NewGlyph(box.Size(), p.origin.Sub(box.Min), int(extent.width))
	for _, dot := range ink {
		g.Set(dot.X-box.Min.X, dot.Y-box.Min.Y)
	}
	return g
}
