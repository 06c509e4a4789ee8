package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
)

// selectionOf returns the colour buffers that are selected in a framebuffer. The selection for windows is the
// context's own.
func (c *Context) selectionOf(f framebuffer) *object.Selection {
	if o, ok := f.(*object.Framebuffer); ok {
		return &o.Selection
	}
	return &c.fb.window.selection
}

// drawnBuffers returns the buffer that each fragment colour goes to.
func (c *Context) drawnBuffers() [object.MaxDrawBuffers]Enum {
	return c.selectionOf(c.fb.draw).DrawnBuffers(c.fb.draw)
}

// readBuffer returns the buffer that colours are read from.
func (c *Context) readBuffer() Enum { return c.selectionOf(c.fb.read).ReadBuffer(c.fb.read) }

// checkColorBuffers checks that each of some names may be selected in a framebuffer.
func (c *Context) checkColorBuffers(f framebuffer, names ...Enum) error {
	for _, name := range names {
		if name >= enum.AUX0 && name <= enum.AUX3 && !defaultBuffers.Has(c.profile, name) {
			return badEnum("the buffer", name)
		}
		if c.profile.Has(api.ESFramebuffers) {
			if err := checkESBufferName(name); err != nil {
				return err
			}
		}
	}
	return object.CheckColorBuffers(f, names...)
}

// DrawBuffer selects the colour buffers that drawing changes (GL 2.1, 4.2.1).
func (c *Context) DrawBuffer(name Enum) error {
	return c.selectDrawBuffers([object.MaxDrawBuffers]Enum{name})
}

// DrawBuffers selects a buffer for each fragment colour.
func (c *Context) DrawBuffers(n int32, list Pointer) error {
	if n < 0 || n > object.MaxDrawBuffers {
		return invalidValue("n is %d; it must be from 0 to %d", n, object.MaxDrawBuffers)
	}
	var names [object.MaxDrawBuffers]Enum
	if list != 0 {
		copy(names[:], mem.Slice[Enum](uintptr(list), int(n)))
	}
	check := object.CheckDistinctBuffers
	if c.profile.Has(api.ESFramebuffers) {
		check = c.checkESDrawBuffers
	}
	if err := check(names[:n]); err != nil {
		return err
	}
	return c.selectDrawBuffers(names)
}

func (c *Context) selectDrawBuffers(names [object.MaxDrawBuffers]Enum) error {
	if err := c.checkColorBuffers(c.fb.draw, names[:]...); err != nil {
		return err
	}
	update(c, &c.selectionOf(c.fb.draw).Draw, names, dirtyFramebuffer)
	return nil
}

// ReadBuffer selects the colour buffer that pixels are read from (GL 2.1, 4.3.2).
func (c *Context) ReadBuffer(name Enum) error {
	if err := c.checkColorBuffers(c.fb.read, name); err != nil {
		return err
	}
	update(c, &c.selectionOf(c.fb.read).Read, name, dirtyFramebuffer) // completeness depends on it
	return nil
}

func init() {
	drawBuffer := func(i int) func(*Context, Output) {
		return func(c *Context, out Output) { out.Enums(c.selectionOf(c.fb.draw).Draw[i]) }
	}
	rows := []stateVariable{
		{enum.DRAW_BUFFER, drawBuffer(0)},
		{enum.READ_BUFFER, func(c *Context, out Output) { out.Enums(c.selectionOf(c.fb.read).Read) }},
		{enum.MAX_DRAW_BUFFERS, constant(object.MaxDrawBuffers)},
	}
	for i := range object.MaxDrawBuffers {
		rows = append(rows, stateVariable{enum.DRAW_BUFFER0 + Enum(i), drawBuffer(i)})
	}
	addVariables(rows)

	// A pop leaves the selection alone if the framebuffer that is then bound lacks the saved buffers.
	addAttribs(&serverAttribs, enum.COLOR_BUFFER_BIT,
		func(c *Context, saved *object.Selection) { *saved = *c.selectionOf(c.fb.draw) },
		func(c *Context, saved *object.Selection) { _ = c.selectDrawBuffers(saved.Draw) })
	addAttribs(&serverAttribs, enum.PIXEL_MODE_BIT,
		func(c *Context, saved *object.Selection) { *saved = *c.selectionOf(c.fb.read) },
		func(c *Context, saved *object.Selection) { _ = c.ReadBuffer(saved.Read) })
}
