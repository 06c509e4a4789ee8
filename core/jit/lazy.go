package jit

import (
	"sync"
	"sync/atomic"

	"glint/core/ir"
)

// A Lazy is a kernel that has no code until somebody asks for that. So the thread that finds a kernel can leave
// the compiling to another. Any goroutine may use it.
type Lazy struct {
	// Build writes the program. Whatever else it stores can be read once Code has returned.
	Build func() *ir.Program

	mutex sync.Mutex
	code  atomic.Pointer[Kernel]
}

// Compiled reports whether the kernel has its code.
func (l *Lazy) Compiled() bool { return l.code.Load() != nil }

// Size returns the bytes of code that the kernel has so far, for the cache.
func (l *Lazy) Size() int { return l.code.Load().Size() }

// Code returns the kernel's code. The first caller compiles it, and others wait. After a failure, the next tries again.
func (l *Lazy) Code() *Kernel {
	if k := l.code.Load(); k != nil {
		return k
	}
	return l.compile()
}

func (l *Lazy) compile() *Kernel {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if !l.Compiled() {
		l.code.Store(Compile(l.Build()))
	}
	return l.code.Load()
}
