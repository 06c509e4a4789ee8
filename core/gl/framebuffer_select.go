package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/shader"
)

const maxDrawBuffers = shader.MaxDrawBuffers

// A selection holds the colour buffers that a framebuffer draws to and reads, as the program named them.
type selection struct {
	draw [maxDrawBuffers]Enum
	read Enum
}

func selectOnly(name Enum) selection { return selection{[maxDrawBuffers]Enum{name}, name} }

// colorBuffersNamed returns the buffers that a name stands for, of those that any framebuffer has
// (GL 2.1, table 4.4). It also reports whether the name is one of a colour buffer.
func colorBuffersNamed(name Enum) (buffers [2]Enum, known bool) {
	const attachmentNames = 32 // whatever the limit is
	switch name {
	case enum.FRONT, enum.FRONT_LEFT:
		return [2]Enum{enum.FRONT_LEFT}, true
	case enum.BACK, enum.BACK_LEFT:
		return [2]Enum{enum.BACK_LEFT}, true
	case enum.LEFT, enum.FRONT_AND_BACK:
		return [2]Enum{enum.FRONT_LEFT, enum.BACK_LEFT}, true
	case enum.NONE, enum.RIGHT, enum.FRONT_RIGHT, enum.BACK_RIGHT, enum.AUX0, enum.AUX1, enum.AUX2, enum.AUX3:
		return buffers, true
	}
	return [2]Enum{name}, name-enum.COLOR_ATTACHMENT0 < attachmentNames
}

// colorBuffersOf is colorBuffersNamed for one framebuffer, which may have two names for its only buffer.
func colorBuffersOf(f framebuffer, name Enum) (buffers [2]Enum, known bool) {
	buffers, known = colorBuffersNamed(name)
	if w, ok := f.(*windowFramebuffer); ok && w.surface != nil && w.surface.Config().FrontIsBack && slices.Contains(buffers[:], enum.BACK_LEFT) {
		buffers = [2]Enum{enum.FRONT_LEFT}
	}
	return buffers, known
}

func checkColorBuffer(f framebuffer, name Enum) error {
	buffers, known := colorBuffersOf(f, name)
	if !known {
		return badEnum("the buffer", name)
	}
	if name != enum.NONE && !f.offers(buffers[0]) {
		return invalidOperation("the framebuffer has no %v buffer", name)
	}
	return nil
}

// drawnBuffers returns the buffer that each fragment colour goes to. A name that stands for two buffers
// is the only one selected, so they take the first two places.
func (c *Context) drawnBuffers() (drawn [maxDrawBuffers]Enum) {
	for i, name := range c.fb.draw.selection(c).draw {
		if buffers, _ := colorBuffersOf(c.fb.draw, name); name != enum.NONE {
			copy(drawn[i:], buffers[:])
		}
	}
	return drawn
}

// readBuffer returns the buffer that colours are read from.
func (c *Context) readBuffer() Enum {
	buffers, _ := colorBuffersOf(c.fb.read, c.fb.read.selection(c).read)
	return buffers[0]
}

// DrawBuffer selects the colour buffers that drawing changes (GL 2.1, 4.2.1).
func (c *Context) DrawBuffer(name Enum) error { return c.selectDrawBuffers([maxDrawBuffers]Enum{name}) }

// DrawBuffers selects a buffer for each fragment colour.
func (c *Context) DrawBuffers(n int32, list Pointer) error {
	if n < 0 || n > maxDrawBuffers {
		return invalidValue("n is %d; it must be from 0 to %d", n, maxDrawBuffers)
	}
	var names [maxDrawBuffers]Enum
	if list != 0 {
		copy(names[:], mem.Slice[Enum](uintptr(list), int(n)))
	}
	for i, name := range names {
		if name >= enum.FRONT && name <= enum.FRONT_AND_BACK {
			return invalidEnum("%v may stand for several buffers", name)
		}
		if name != enum.NONE && slices.Contains(names[:i], name) {
			return invalidOperation("%v is listed twice", name)
		}
	}
	return c.selectDrawBuffers(names)
}

func (c *Context) selectDrawBuffers(names [maxDrawBuffers]Enum) error {
	for _, name := range names {
		if err := checkColorBuffer(c.fb.draw, name); err != nil {
			return err
		}
	}
	update(c, &c.fb.draw.selection(c).draw, names, dirtyFramebuffer)
	return nil
}

// ReadBuffer selects the colour buffer that pixels are read from (GL 2.1, 4.3.2).
func (c *Context) ReadBuffer(name Enum) error {
	if err := checkColorBuffer(c.fb.read, name); err != nil {
		return err
	}
	update(c, &c.fb.read.selection(c).read, name, dirtyFramebuffer) // completeness depends on it
	return nil
}

func init() {
	drawBuffer := func(i int) func(*Context, Output) {
		return func(c *Context, out Output) { out.Enums(c.fb.draw.selection(c).draw[i]) }
	}
	rows := []stateVariable{
		{enum.DRAW_BUFFER, drawBuffer(0)},
		{enum.READ_BUFFER, func(c *Context, out Output) { out.Enums(c.fb.read.selection(c).read) }},
		{enum.MAX_DRAW_BUFFERS, constant(maxDrawBuffers)},
	}
	for i := range maxDrawBuffers {
		rows = append(rows, stateVariable{enum.DRAW_BUFFER0 + Enum(i), drawBuffer(i)})
	}
	addVariables(rows)

	// A pop leaves the selection alone if the framebuffer that is then bound lacks the saved buffers.
	addAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT,
		func(c *Context, saved *selection) { *saved = *c.fb.draw.selection(c) },
		func(c *Context, saved *selection) { _ = c.selectDrawBuffers(saved.draw) })
	addAttribs(&serverAttribs, enum.PIXEL_MODE_BIT,
		func(c *Context, saved *selection) { *saved = *c.fb.read.selection(c) },
		func(c *Context, saved *selection) { _ = c.ReadBuffer(saved.read) })
}
