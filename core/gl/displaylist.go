package gl

import (
	"sync/atomic"

	"glint/core/enum"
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

// A displayList holds commands in the queue's encoding. It never changes once it has a name, and lives
// while any thread executes it.
type displayList struct {
	code *mem.Block
	size int // of the commands in code
	refs atomic.Int32
	lost bool // memory ran out while it was compiled

	data   []*mem.Block // copies of client memory, which the commands point to
	unpack []storeModes // under which the images among them were given
	meshes []mesh
	errors []error // found while compiling, and set when executed
}

func (l *displayList) start() command { return command(l.code.Addr()) }
func (l *displayList) end() command   { return l.start() + command(l.size) }

// retain adds a reference, unless the list has been freed.
func (l *displayList) retain() bool {
	for {
		if n := l.refs.Load(); n == 0 || l.refs.CompareAndSwap(n, n+1) {
			return n != 0
		}
	}
}

func (l *displayList) release() {
	if l.refs.Add(-1) == 0 {
		l.code.Release()
		for _, b := range l.data {
			b.Release()
		}
	}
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
	s.compiled.refs.Store(1)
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
	defer list.release()
	if list.lost {
		return mem.ErrExhausted
	}
	list.makeMeshes()
	list.retain()
	if old := c.shared.lists.Replace(name, list); old != nil {
		old.release()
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
	for list != nil && !list.retain() { // another thread has just replaced or deleted it
		list = c.shared.lists.Lookup(name)
	}
	if list == nil {
		return
	}
	if list.size > 0 {
		caller, running, recording := c.dispatch.current, s.running, s.recording
		s.depth, s.running, s.recording = s.depth+1, list, false
		c.run(list.start(), list.end())
		c.dispatch.current, s.depth, s.running, s.recording = caller, s.depth-1, running, recording
	}
	list.release()
}

// A listNameType is one of the ways in which glCallLists is given offsets from the list base.
type listNameType struct {
	size int
	read func(addr uintptr) uint32
}

var listNameTypes = map[Enum]listNameType{
	enum.BYTE:           integerNames[int8](),
	enum.UNSIGNED_BYTE:  integerNames[uint8](),
	enum.SHORT:          integerNames[int16](),
	enum.UNSIGNED_SHORT: integerNames[uint16](),
	enum.INT:            integerNames[int32](),
	enum.UNSIGNED_INT:   integerNames[uint32](),
	enum.FLOAT:          {4, func(addr uintptr) uint32 { return uint32(int64(*mem.At[float32](addr))) }},
	enum.GL_2_BYTES:     bigEndianNames(2),
	enum.GL_3_BYTES:     bigEndianNames(3),
	enum.GL_4_BYTES:     bigEndianNames(4),
}

func integerNames[T int8 | uint8 | int16 | uint16 | int32 | uint32]() listNameType {
	return listNameType{mem.SizeOf[T](), func(addr uintptr) uint32 { return uint32(*mem.At[T](addr)) }}
}

func bigEndianNames(size int) listNameType {
	return listNameType{size, func(addr uintptr) (name uint32) {
		for _, b := range mem.Bytes(addr, size) {
			name = name<<8 | uint32(b)
		}
		return name
	}}
}

func checkListNames(n int32, typ Enum) (listNameType, error) {
	names, ok := listNameTypes[typ]
	if !ok {
		return names, badEnum("type", typ)
	}
	return names, checkNotNegative("n", n)
}

// CallLists executes n display lists, whose names are offsets from the list base.
func (c *Context) CallLists(n int32, typ Enum, offsets Pointer) error {
	names, err := checkListNames(n, typ)
	if err != nil || offsets == 0 {
		return err
	}
	base := c.lists.base
	for i := range int(n) {
		c.callList(base + names.read(uintptr(offsets)+uintptr(i*names.size)))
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
	c.shared.lists.RemoveRange(first, uint32(n), (*displayList).release)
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
		s.compiled.release()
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
