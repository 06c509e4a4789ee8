package fragment

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
)

// A Kernel draws bin records in one way. Any goroutine may use it.
type Kernel struct {
	jit.Lazy
	key     Key
	opacity opacity
	packed  packedForm
}

// KernelFor returns the kernel for a key. It compiles nothing.
func KernelFor(key *Key) *Kernel { return jit.Get(&key.Shader.Kernels, *key, newKernel) }

func newKernel(key Key) *Kernel {
	k := &Kernel{key: key, opacity: key.opacity(), packed: packedForm{cost: key.packingCost()}}
	k.Build = func() *ir.Program { return buildKernel(k.key) }
	return k
}

// Size returns the bytes of code that the kernel has so far, for the cache.
func (k *Kernel) Size() int { return k.Lazy.Size() + k.packed.code.Load().Size() }

// Opaque reports whether what the kernel draws can hide what was drawn before.
func (k *Kernel) Opaque() bool { return k.opacity.opaque }

func buildKernel(key Key) *ir.Program {
	name := "fragment "
	if key.packsQuads {
		name = "packed fragment "
	}
	b := ir.NewBuilder(name + key.Shader.Name())
	passed := ir.NewVar(b.Scalar(0))
	traverse(b, &key, func(s *fragmentBlock, covered []ir.Mask) { s.process(covered, passed) })
	if key.Counts {
		b.Args().StorePointer(unsafe.Offsetof(kernelArgs{}.passed), passed.Get())
	}
	return b.Finish()
}
