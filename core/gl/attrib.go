package gl

import "glint/core/enum"

// maxAttribDepth is the depth of the attribute stack and of the client attribute stack.
const maxAttribDepth = 16

// An attribPart is some of the state that one bit of glPushAttrib or glPushClientAttrib saves. Its
// functions keep their copy in a slot, which later pushes to the same depth use again.
type attribPart struct {
	bit           uint32
	save, restore func(c *Context, slot *any)
}

// An attribKind is the list of parts of one attribute stack. Topics add to it in their init functions.
type attribKind []attribPart

var serverAttribs, clientAttribs attribKind

// addAttribs adds a part that needs more than a copy, such as one that binds objects.
func addAttribs[T any](kind *attribKind, bit uint32, save, restore func(c *Context, saved *T)) {
	*kind = append(*kind, attribPart{
		bit: bit,
		save: func(c *Context, slot *any) {
			if *slot == nil {
				*slot = new(T)
			}
			save(c, (*slot).(*T))
		},
		restore: func(c *Context, slot *any) { restore(c, (*slot).(*T)) },
	})
}

// addPlainAttribs adds a part that is saved and restored by copying a struct.
func addPlainAttribs[T comparable](kind *attribKind, bit uint32, dirty dirtyBits, state func(c *Context) *T) {
	addAttribs(kind, bit,
		func(c *Context, saved *T) { *saved = *state(c) },
		func(c *Context, saved *T) {
			update(c, state(c), *saved, dirty)
			*state(c) = *saved // for the sign of a zero
		})
}

// attribState holds the two attribute stacks (GL 2.1, 6.1.15).
type attribState struct {
	server, client attribStack
	flags          []pushedFlag // nil until they are needed
}

type attribStack struct {
	depth  int
	levels [maxAttribDepth]struct {
		mask  uint32
		slots []any // one for each part
	}
}

func (s *attribStack) push(c *Context, parts attribKind, mask uint32) error {
	if s.depth == maxAttribDepth {
		return newError(enum.STACK_OVERFLOW, "the attribute stack is full")
	}
	level := &s.levels[s.depth]
	if level.slots == nil {
		level.slots = make([]any, len(parts))
	}
	level.mask = mask
	for i, part := range parts {
		if mask&part.bit != 0 {
			part.save(c, &level.slots[i])
		}
	}
	s.depth++
	return nil
}

func (s *attribStack) pop(c *Context, parts attribKind) error {
	if s.depth == 0 {
		return newError(enum.STACK_UNDERFLOW, "the attribute stack is empty")
	}
	s.depth--
	level := &s.levels[s.depth]
	for i, part := range parts {
		if level.mask&part.bit != 0 {
			part.restore(c, &level.slots[i])
		}
	}
	return nil
}

// PushAttrib saves the groups of state that mask names.
func (c *Context) PushAttrib(mask uint32) error { return c.attribs.server.push(c, serverAttribs, mask) }

// PopAttrib restores what the last glPushAttrib saved.
func (c *Context) PopAttrib() error { return c.attribs.server.pop(c, serverAttribs) }

// CopyAttribs takes the groups of state that mask names from another context (GLX 1.4, 3.3.7).
func (c *Context) CopyAttribs(from *Context, mask uint32) {
	var stack attribStack
	c.check(stack.push(from, serverAttribs, mask))
	c.check(stack.pop(c, serverAttribs))
}

// PushClientAttrib saves the groups of client state that mask names.
func (c *Context) PushClientAttrib(mask uint32) error {
	return c.attribs.client.push(c, clientAttribs, mask)
}

// PopClientAttrib restores what the last glPushClientAttrib saved.
func (c *Context) PopClientAttrib() error { return c.attribs.client.pop(c, clientAttribs) }

// unwindAttribs empties both stacks, which drops their references to objects.
func (c *Context) unwindAttribs() {
	for c.attribs.server.depth > 0 {
		c.PopAttrib()
	}
	for c.attribs.client.depth > 0 {
		c.PopClientAttrib()
	}
}

func init() {
	addVariables([]stateVariable{
		{enum.ATTRIB_STACK_DEPTH, func(c *Context, out Output) { out.Ints(c.attribs.server.depth) }},
		{enum.CLIENT_ATTRIB_STACK_DEPTH, func(c *Context, out Output) { out.Ints(c.attribs.client.depth) }},
		{enum.MAX_ATTRIB_STACK_DEPTH, constant(maxAttribDepth)},
		{enum.MAX_CLIENT_ATTRIB_STACK_DEPTH, constant(maxAttribDepth)},
	})
}
