// Package legacy holds the features that a core profile removed, as far as they are more than plain state:
// immediate mode, display lists, evaluators, selection and feedback, and the imaging subset.
//
// It knows neither the context nor how commands are encoded. It may import drawstate, pixel, glerr and
// what they import, and never gl.
package legacy

import (
	"sync/atomic"

	"glint/core/mem"
	"glint/core/pixel"
)

// A List is the storage of a display list (GL 2.1, 5.4): encoded commands, and all that they refer to. It
// never changes once it has a name, and lives until its last reference is released.
//
// A method that runs out of memory marks the list as lost, and panics with mem.ErrExhausted.
type List struct {
	// Commands refer to these by index.
	Unpack []pixel.Store // the modes under which the list's images were given
	Meshes []Mesh
	Errors []error // found while compiling, and set when executed

	code *mem.Block
	size int          // of the commands in code
	data []*mem.Block // copies of client memory, and the vertices of meshes
	refs atomic.Int32
	lost bool
}

// Init gives a zero List its first reference.
func (l *List) Init() { l.refs.Store(1) }

// Retain adds a reference, and reports whether it could. It cannot once the list has been freed.
func (l *List) Retain() bool {
	for {
		if n := l.refs.Load(); n == 0 || l.refs.CompareAndSwap(n, n+1) {
			return n != 0
		}
	}
}

// Release drops a reference.
func (l *List) Release() {
	if l.refs.Add(-1) == 0 {
		l.code.Release()
		for _, b := range l.data {
			b.Release()
		}
	}
}

// Lost reports whether memory ran out while the list was compiled.
func (l *List) Lost() bool { return l.lost }

// Size returns the size of the commands in bytes.
func (l *List) Size() int { return l.size }

// Code returns the addresses between which the commands lie.
func (l *List) Code() (start, end uintptr) {
	if l.code == nil {
		return 0, 0
	}
	return l.code.Addr(), l.code.Addr() + uintptr(l.size)
}

// Append makes room for a command of some size, and returns its address. It may move the earlier commands.
func (l *List) Append(size int) uintptr {
	offset := l.size
	if l.code == nil || offset+size > l.code.Size() {
		grown := l.alloc(2 * (offset + size))
		if l.code != nil {
			copy(grown.Bytes(), l.code.Bytes()[:offset])
			l.code.Release()
		}
		l.code = grown
	}
	l.size += size
	return l.code.Addr() + uintptr(offset)
}

// Truncate drops the commands that were appended since the list had some size.
func (l *List) Truncate(size int) { l.size = size }

// Rewrite empties the list of commands, and calls write with the old ones, for it to append their replacement.
func (l *List) Rewrite(write func(start, end uintptr)) {
	start, end := l.Code()
	defer l.code.Release()
	l.code, l.size = nil, 0
	write(start, end)
}

// Keep returns the address of a copy of client memory that lasts as long as the list, or 0 if there is
// nothing to copy.
func (l *List) Keep(addr uintptr, size int) uintptr {
	if addr == 0 || size <= 0 {
		return 0
	}
	b := l.allocData(size)
	copy(b.Bytes(), mem.Bytes(addr, size))
	return b.Addr()
}

// KeepUnpack returns the index in Unpack of some pixel storage modes, which it adds unless they are the last.
func (l *List) KeepUnpack(modes pixel.Store) uint32 {
	if len(l.Unpack) == 0 || l.Unpack[len(l.Unpack)-1] != modes {
		l.Unpack = append(l.Unpack, modes)
	}
	return uint32(len(l.Unpack) - 1)
}

func (l *List) allocData(size int) *mem.Block {
	b := l.alloc(size)
	l.data = append(l.data, b)
	return b
}

func (l *List) alloc(size int) *mem.Block {
	b, err := mem.AllocDirty(size)
	if err != nil {
		l.lost = true
		panic(err)
	}
	return b
}
