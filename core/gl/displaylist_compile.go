package gl

import (
	"glint/core/enum"
	"glint/core/mem"
)

// compile adds a command to the open display list, and reports whether it is to be executed as well.
func (c *Context) compile(a command) (execute bool) {
	c.lists.compiled.add(a)
	return c.lists.mode == enum.COMPILE_AND_EXECUTE
}

// extend adds a command whose arguments are still to be written. It panics if memory runs out.
func (l *displayList) extend(op opcode) command {
	size := l.size + commands[op].words*wordSize
	if l.code == nil || size > l.code.Size() {
		grown := l.alloc(2 * size)
		if l.code != nil {
			copy(grown.Bytes(), l.code.Bytes()[:l.size])
			l.code.Release()
		}
		l.code = grown
	}
	a := command(l.code.Addr() + uintptr(l.size))
	*mem.At[opcode](uintptr(a)), l.size = op, size
	return a
}

func (l *displayList) alloc(size int) *mem.Block {
	b, err := mem.AllocDirty(size)
	if err != nil {
		l.lost = true
		panic(err)
	}
	return b
}

// add appends a copy of a command, and returns the copy.
func (l *displayList) add(a command) command {
	added, words := l.extend(a.opcode()), a.info().words
	copy(mem.Slice[uint32](uintptr(added), words), mem.Slice[uint32](uintptr(a), words))
	return added
}
