package x11

import (
	"image"
	"slices"

	"glint/core/gl"
	"glint/core/mem"
	"glint/core/pixel"
)

// charInfo is the protocol's CHARINFO. It is all zeros for a character that the font lacks.
type charInfo struct {
	left, right, advance, ascent, descent int16
	_                                     uint16
}

// fontReply is the head of the reply to QueryFont. Properties and then charInfos follow.
type fontReply struct {
	_                       replyHead
	_                       [16]byte
	maxBounds               charInfo
	_                       uint32
	firstColumn, lastColumn uint16
	_, properties           uint16
	_, firstRow, lastRow, _ uint8
	_, _                    int16
	chars                   uint32
}

// A Font is an X font's metrics.
type Font struct {
	display *Display
	id      ID
	head    fontReply
	chars   []charInfo // empty if all are alike
}

// Font returns nil if the ID names no font.
func (d *Display) Font(id ID) *Font {
	const propertySize = 8
	reply := d.conn.reply(d.conn.send(request{opcode: opQueryFont, hasReply: true}, uint32(id)))
	if reply == 0 {
		return nil
	}
	defer d.conn.free(reply)
	head := *mem.At[fontReply](reply)
	chars := reply + uintptr(mem.SizeOf[fontReply]()+propertySize*int(head.properties))
	return &Font{d, id, head, slices.Clone(mem.Slice[charInfo](chars, int(head.chars)))}
}

// info finds a character in the font's matrix, whose rows are the high byte.
func (f *Font) info(char int) charInfo {
	h := &f.head
	row, column := char>>8-int(h.firstRow), char&0xff-int(h.firstColumn)
	if h.lastRow == 0 {
		row, column = 0, char-int(h.firstColumn)
	}
	columns := int(h.lastColumn) - int(h.firstColumn) + 1
	switch index := row*columns + column; {
	case row < 0 || row > int(h.lastRow-h.firstRow) || column < 0 || column >= columns:
		return charInfo{}
	case index < len(f.chars):
		return f.chars[index]
	}
	return h.maxBounds
}

// Glyph has the server draw a character, in a pixmap of the given kind. It returns nil if the font
// lacks the character.
func (f *Font) Glyph(char int, screen *Screen, kind *VisualKind) *gl.Glyph {
	info := f.info(char)
	if info == (charInfo{}) {
		return nil
	}
	size := image.Pt(max(0, int(info.right-info.left)), max(0, int(info.ascent+info.descent)))
	g := gl.NewGlyph(size, image.Pt(-int(info.left), int(info.descent)), int(info.advance))
	if size.X == 0 || size.Y == 0 {
		return g
	}
	pixmap := f.draw(char, image.Pt(-int(info.left), int(info.ascent)), size, screen.Root, kind.Depth)
	f.display.conn.getImage(pixmap, size, kind.Layout, func(m *pixel.Image) {
		for y := range size.Y {
			for x := range size.X {
				if slices.Max(mem.Bytes(m.At(x, y, 0), int(m.Layout.Size))) != 0 {
					g.Set(x, y)
				}
			}
		}
	})
	f.display.conn.post(request{opcode: opFreePixmap}, uint32(pixmap))
	return g
}

// draw returns a new pixmap of zeros but for the character.
func (f *Font) draw(char int, origin, size image.Point, root ID, depth int32) ID {
	const foregroundBit, fontBit = 1 << 2, 1 << 14
	d, conn := f.display, &f.display.conn
	pixmap := d.NewID()
	conn.post(request{opcode: opCreatePixmap, detail: uint8(depth)}, uint32(pixmap), uint32(root), pair(size.X, size.Y))
	background, foreground := d.newGC(pixmap, 0), d.newGC(pixmap, foregroundBit|fontBit, 1, uint32(f.id))
	conn.post(request{opcode: opPolyFillRectangle}, uint32(pixmap), uint32(background), pair(0, 0), pair(size.X, size.Y))
	text := pair(1, char>>8|char&0xff<<8) // one character, high byte first
	conn.post(request{opcode: opPolyText16}, uint32(pixmap), uint32(foreground), pair(origin.X, origin.Y), text)
	conn.post(request{opcode: opFreeGC}, uint32(background))
	conn.post(request{opcode: opFreeGC}, uint32(foreground))
	return pixmap
}
