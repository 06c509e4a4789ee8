package gl

import (
	"fmt"

	"glint/core/enum"
	"glint/core/mem"
)

// compile adds a command to the open display list, and reports whether it is to be executed as well.
// An error in its arguments is set only when the list is executed (GL 2.1, 5.4).
func (c *Context) compile(a command) (execute bool) {
	list, capture := c.lists.compiled, captures[a.opcode()]
	switch {
	case capture != nil && isProxyCommand(a):
		return true
	case list.Lost(): // glEndList will drop it, so each later command need not run out of memory again.
	case capture == nil:
		list.add(a)
	default:
		size := list.Size()
		if err := capture(c, list, a); err != nil {
			list.Truncate(size)
			list.Errors = append(list.Errors, fmt.Errorf("%v: %w", a, err))
			list.emit(opRaiseListError, uint32(len(list.Errors)-1))
		}
	}
	return c.lists.mode == enum.COMPILE_AND_EXECUTE
}

// isProxyCommand reports whether a command only asks if an image would fit. No list takes those.
func isProxyCommand(a command) bool {
	if word := a.word("target"); word != 0 {
		switch a.enum(word) {
		case enum.PROXY_TEXTURE_1D, enum.PROXY_TEXTURE_2D, enum.PROXY_TEXTURE_3D, enum.PROXY_TEXTURE_CUBE_MAP,
			enum.PROXY_TEXTURE_RECTANGLE, enum.PROXY_TEXTURE_1D_ARRAY, enum.PROXY_TEXTURE_2D_ARRAY, enum.PROXY_HISTOGRAM, enum.PROXY_COLOR_TABLE,
			enum.PROXY_POST_CONVOLUTION_COLOR_TABLE, enum.PROXY_POST_COLOR_MATRIX_COLOR_TABLE,
			enum.PROXY_TEXTURE_2D_MULTISAMPLE, enum.PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY:
			return true
		}
	}
	return false
}

// add appends a copy of a command, and returns the copy.
func (l *displayList) add(a command) command {
	return l.emit(a.opcode(), mem.Slice[uint32](a.at(1), a.info().words-1)...)
}

// emit appends a command with some or all of its arguments, and returns it. The next emit may move it.
func (l *displayList) emit(op opcode, args ...uint32) command {
	a := command(l.Append(commands[op].words * wordSize))
	*mem.At[opcode](uintptr(a)) = op
	copy(mem.Slice[uint32](a.at(1), len(args)), args)
	return a
}

// These three are commands that only the compiler writes.

func (c *Context) raiseListError(index uint32) error { return c.lists.running.Errors[index] }

func (c *Context) useListUnpack(index uint32) {
	c.lists.unpack, c.pixels.unpack = c.pixels.unpack, storeModes{Store: c.lists.running.Unpack[index]}
}

func (c *Context) restoreUnpack() { c.pixels.unpack = c.lists.unpack }
