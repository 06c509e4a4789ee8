package fragment

import (
	"sync"
	"sync/atomic"
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
)

// A Kernel draws bin records in one way. It has no code until somebody calls Compile, which must have returned
// before a tile is drawn with it. Any goroutine may use it.
type Kernel struct {
	key     Key
	opacity opacity
	mutex   sync.Mutex
	code    atomic.Pointer[jit.Kernel]
}

// KernelFor returns the kernel for a key. It compiles nothing.
func KernelFor(key *Key) *Kernel { return jit.Get(&key.Shader.Kernels, *key, newKernel) }

func newKernel(key Key) *Kernel { return &Kernel{key: key, opacity: key.opacity()} }

// Compiled reports whether the kernel has its code.
func (k *Kernel) Compiled() bool { return k.code.Load() != nil }

// Size returns the bytes of code that the kernel has so far, for the cache.
func (k *Kernel) Size() int { return k.code.Load().Size() }

// Opaque reports whether what the kernel draws can hide what was drawn before.
func (k *Kernel) Opaque() bool { return k.opacity.opaque }

// Compile returns when the kernel has its code. After a failure, the next call tries again.
func (k *Kernel) Compile() {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if k.code.Load() == nil {
		k.code.Store(compileKernel(k.key))
	}
}

func compileKernel(key Key) *jit.Kernel {
	b := ir.NewBuilder("fragment " + key.Shader.Name())
	passed := ir.NewVar(b.Scalar(0))
	traverse(b, &key, func(s *fragmentBlock, covered []ir.Mask) { s.process(covered, passed) })
	if key.Counts {
		b.Args().StorePointer(unsafe.Offsetof(kernelArgs{}.passed), passed.Get())
	}
	return jit.Compile(b.Finish())
}
