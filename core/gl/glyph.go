package gl

import (
	"image"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
)

// A Glyph is a character of a window system's font, as glBitmap draws it.
type Glyph struct {
	size, origin image.Point
	advance      int
	bits         []byte // bottom row first; rows are whole bytes, which start at their high bit
}

// NewGlyph returns a glyph with no pixel set.
func NewGlyph(size, origin image.Point, advance int) *Glyph {
	return &Glyph{size, origin, advance, make([]byte, (size.X+7)/8*size.Y)}
}

// Set marks a pixel, counted from the bottom left.
func (g *Glyph) Set(x, y int) { g.bits[y*((g.size.X+7)/8)+x/8] |= 0x80 >> (x % 8) }

// IsCompiling reports whether a display list is open.
func (c *Context) IsCompiling() bool { return c.lists.compiled != nil }

// DefineGlyph makes a display list that draws a glyph, or an empty one for nil (GLX 1.4, 3.3.11).
func (c *Context) DefineGlyph(list uint32, g *Glyph) {
	if c.NewList(list, enum.COMPILE) != nil {
		return
	}
	defer func() { c.check(c.EndList()) }()
	if g == nil {
		return
	}
	var scratch mem.Arena
	defer scratch.Reset()
	bits := scratch.Alloc(len(g.bits) + 1)
	copy(mem.Bytes(bits, len(g.bits)), g.bits)

	a := command(scratch.Alloc(commands[opBitmap].words * wordSize))
	*mem.At[opcode](uintptr(a)) = opBitmap
	*mem.At[[2]int32](a.at(a.word("width"))) = [2]int32{int32(g.size.X), int32(g.size.Y)}
	a.setFloats(a.word("xorig"), float32(g.origin.X), float32(g.origin.Y), float32(g.advance), 0)
	setPointers(a, []Pointer{Pointer(bits)})

	defer func(modes storeModes) { c.pixels.unpack = modes }(c.pixels.unpack)
	c.pixels.unpack = storeModes{Store: pixel.Store{Alignment: 1}}
	c.compile(a)
}

// A Figure is the vertices between a glBegin and a glEnd. It has a normal for each, or none.
type Figure struct {
	Mode              Enum
	Vertices, Normals [][3]float32
}

// DefineOutlineGlyph makes a display list that draws figures, and then moves on to the next glyph.
func (c *Context) DefineOutlineGlyph(list uint32, figures []Figure, advance [2]float32) {
	if c.NewList(list, enum.COMPILE) != nil {
		return
	}
	defer func() { c.check(c.EndList()) }()
	l := c.lists.compiled
	for _, f := range figures {
		l.emit(opBegin, uint32(f.Mode))
		for i := range f.Vertices {
			if f.Normals != nil {
				l.emit(opNormal3f).setFloats(1, f.Normals[i][:]...)
			}
			l.emit(opVertex3f).setFloats(1, f.Vertices[i][:]...)
		}
		l.emit(opEnd)
	}
	l.emit(opTranslatef).setFloats(1, advance[0], advance[1], 0)
}
