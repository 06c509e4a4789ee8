package gl

import (
	"math"

	"glint/core/drawstate"
	"glint/core/enum"
)

const maxNameStackDepth = 64

// selectionState records which names were on the stack when primitives met the clip volume (GL 2.1, 5.2).
type selectionState struct {
	active  bool
	buffer  resultBuffer[uint32]
	records int
	names   []uint32

	wasHit         bool // since the last record
	least, deepest float32
}

// hit notes a vertex of a primitive that meets the clip volume.
func (s *selectionState) hit(z float32) {
	if !s.active {
		return
	}
	if z = drawstate.Saturate(z); !s.wasHit {
		s.wasHit, s.least, s.deepest = true, z, z
	}
	s.least, s.deepest = min(s.least, z), max(s.deepest, z)
}

// record writes a hit record if one is due.
func (s *selectionState) record() {
	if !s.wasHit {
		return
	}
	scale := func(z float32) uint32 { return uint32(math.Round(float64(z) * math.MaxUint32)) }
	s.buffer.write(uint32(len(s.names)), scale(s.least), scale(s.deepest))
	s.buffer.write(s.names...)
	s.records++
	s.wasHit = false
}

// finish ends selection, and returns the number of records.
func (s *selectionState) finish() int32 {
	s.record()
	count := s.buffer.rewind(s.records)
	s.records, s.names = 0, s.names[:0]
	return count
}

// SelectBuffer gives the array for hit records.
func (c *Context) SelectBuffer(size int32, buffer Pointer) error {
	if c.selection.active {
		return invalidOperation("the render mode is GL_SELECT")
	}
	return c.selection.buffer.set(size, buffer)
}

// editNames pops some names, and then pushes others. It does nothing outside selection mode.
func (s *selectionState) editNames(pop int, push ...uint32) error {
	switch kept := len(s.names) - pop; {
	case !s.active:
	case kept < 0 && len(push) > 0:
		return invalidOperation("the name stack is empty")
	case kept < 0:
		return newError(enum.STACK_UNDERFLOW, "the name stack is empty")
	case kept+len(push) > maxNameStackDepth:
		return newError(enum.STACK_OVERFLOW, "the name stack is full")
	default:
		s.record()
		s.names = append(s.names[:kept], push...)
	}
	return nil
}

// InitNames empties the name stack.
func (c *Context) InitNames() error { return c.selection.editNames(len(c.selection.names)) }

// PushName adds a name to the stack.
func (c *Context) PushName(name uint32) error { return c.selection.editNames(0, name) }

// PopName removes the top name.
func (c *Context) PopName() error { return c.selection.editNames(1) }

// LoadName replaces the top name.
func (c *Context) LoadName(name uint32) error { return c.selection.editNames(1, name) }

func init() {
	addVariables([]stateVariable{
		{enum.NAME_STACK_DEPTH, func(c *Context, out Output) { out.Ints(len(c.selection.names)) }},
		{enum.MAX_NAME_STACK_DEPTH, constant(maxNameStackDepth)},
		{enum.SELECTION_BUFFER_SIZE, func(c *Context, out Output) { out.Ints(c.selection.buffer.size) }},
	})
	addPointer(enum.SELECTION_BUFFER_POINTER, func(c *Context) Pointer { return c.selection.buffer.pointer })
}
