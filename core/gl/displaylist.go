package gl

import (
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/mem"
)

const (
	// maxListNesting is the depth to which display lists may call each other.
	maxListNesting = 64

	// maxListOverflows is how often one call may reach that depth before it calls no more lists. A list
	// that calls itself twice would otherwise run for ever.
	maxListOverflows = 1 << 16
)

// listState is a context's part of the display lists (GL 2.1, 5.4).
type listState struct {
	base uint32

	name     uint32 // these three describe the list between glNewList and glEndList
	mode     Enum
	compiled *displayList

	recording bool // a list is being compiled, and the commands are not those of a list that it calls
	running   *displayList
	depth     int
	overflows int
	unpack    storeModes // the context's own, while a command of a list uses others
}

// A displayList is a list whose commands are in the queue's encoding.
type displayList struct{ legacy.List }

// commands returns the first command, and the end of the last.
func (l *displayList) commands() (start, end command) {
	from, to := l.Code()
	return command(from), command(to)
}

// NewList starts to compile a display list.
func (c *Context) NewList(name uint32, mode Enum) error {
	switch {
	case name == 0:
		return invalidValue("list is 0")
	case mode != enum.COMPILE && mode != enum.COMPILE_AND_EXECUTE:
		return badEnum("mode", mode)
	case c.lists.compiled != nil:
		return invalidOperation("list %d has had no glEndList", c.lists.name)
	}
	s := &c.lists
	s.name, s.mode, s.compiled, s.recording = name, mode, &displayList{}, true
	s.compiled.Init()
	return nil
}

// EndList gives the compiled list its name. If memory ran out, the name keeps the list that it had.
func (c *Context) EndList() error {
	s := &c.lists
	name, list := s.name, s.compiled
	if list == nil {
		return invalidOperation("there was no glNewList")
	}
	s.name, s.mode, s.compiled, s.recording = 0, 0, nil, false
	defer list.Release()
	if list.Lost() {
		return mem.ErrExhausted
	}
	list.makeMeshes(c.dispatch.primitiveModes)
	list.Retain()
	if old := c.shared.lists.Replace(name, list); old != nil {
		old.Release()
	}
	return nil
}

// CallList executes a display list.
func (c *Context) CallList(name uint32) error {
	if name == 0 {
		return invalidValue("list is 0")
	}
	c.callList(name)
	return nil
}

// callList ignores a name that has no list, and calls that nest too deeply.
func (c *Context) callList(name uint32) {
	s := &c.lists
	if s.depth == 0 {
		s.overflows = 0
	} else if s.depth == maxListNesting || s.overflows >= maxListOverflows {
		s.overflows++
		return
	}
	list := c.shared.lists.Lookup(name)
	for list != nil && !list.Retain() { // another thread has just replaced or deleted it
		list = c.shared.lists.Lookup(name)
	}
	if list == nil {
		return
	}
	if list.Size() > 0 {
		caller, running, recording := c.dispatch.current, s.running, s.recording
		s.running, s.recording = list, false
		s.depth++
		c.run(list.commands())
		s.depth--
		c.dispatch.current, s.running, s.recording = caller, running, recording
	}
	list.Release()
}

// CallLists executes n display lists, whose names are offsets from the list base.
func (c *Context) CallLists(n int32, typ Enum, offsets Pointer) error {
	names, err := legacy.CheckOffsets(n, typ)
	if err != nil || offsets == 0 {
		return err
	}
	base := c.lists.base
	for i := range int(n) {
		c.callList(base + names.Read(uintptr(offsets)+uintptr(i*names.Size)))
	}
	return nil
}

// ListBase sets what glCallLists adds to each offset.
func (c *Context) ListBase(base uint32) { c.lists.base = base }

// GenLists makes n empty lists with consecutive names, and returns the first, or 0 if it cannot.
func (c *Context) GenLists(n int32) (uint32, error) {
	switch {
	case n < 0:
		return 0, negative("range", int(n))
	case n == 0:
		return 0, nil
	case n > maxGeneratedLists:
		return 0, newError(enum.OUT_OF_MEMORY, "range is %d; the limit is %d", n, maxGeneratedLists)
	}
	return c.shared.lists.Reserve(uint32(n)), nil
}

// maxGeneratedLists bounds what one call adds to the Go heap, whose exhaustion would be fatal. It leaves
// room for a list for each Unicode character.
const maxGeneratedLists = 1 << 22

// DeleteLists frees the lists that n names from first on have, and the names.
func (c *Context) DeleteLists(first uint32, n int32) error {
	if n < 0 {
		return negative("range", int(n))
	}
	c.shared.lists.RemoveRange(first, uint32(n), (*displayList).Release)
	return nil
}

// IsList reports whether a name has a display list.
func (c *Context) IsList(name uint32) (bool, error) {
	_, used := c.shared.lists.Find(name)
	return used, nil
}

// destroy frees the list that was still being compiled.
func (s *listState) destroy() {
	if s.compiled != nil {
		s.compiled.Release()
	}
}

func init() {
	addVariables([]stateVariable{
		{enum.LIST_BASE, func(c *Context, out Output) { out.Name(c.lists.base) }},
		{enum.LIST_INDEX, func(c *Context, out Output) { out.Name(c.lists.name) }},
		{enum.LIST_MODE, func(c *Context, out Output) { out.Enums(c.lists.mode) }},
		{enum.MAX_LIST_NESTING, constant(maxListNesting)},
	})
	addPlainAttribs(&serverAttribs, enum.LIST_BIT, 0, func(c *Context) *uint32 { return &c.lists.base })
}
