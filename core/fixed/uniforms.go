package fixed

import (
	"unsafe"

	"glint/core/ir"
)

// uniforms reads a struct of uniform values in a kernel, and notes how much of it the kernel reads.
// Every draw that changes the struct copies that much, so what is most used comes first in it.
type uniforms struct {
	base   ir.Scalar
	offset uintptr
	extent *uintptr
}

func newUniforms(base ir.Scalar) uniforms { return uniforms{base: base, extent: new(uintptr)} }

// at returns the part that starts at an offset.
func (u uniforms) at(offset uintptr) uniforms { return uniforms{u.base, u.offset + offset, u.extent} }

// use notes that the kernel reads size bytes at an offset in this part, and returns their offset from base.
func (u uniforms) use(offset, size uintptr) uintptr {
	*u.extent = max(*u.extent, u.offset+offset+size)
	return u.offset + offset
}

func (u uniforms) float(offset uintptr) ir.Float { return u.base.Float(u.use(offset, 4)) }
func (u uniforms) vec4(offset uintptr) ir.Vec4   { return u.base.Vec4(u.use(offset, 16)) }
func (u uniforms) mat4(offset uintptr) ir.Mat4   { return u.base.Mat4(u.use(offset, 64)) }

func (u uniforms) pointer(offset uintptr) ir.Scalar {
	return u.base.Pointer(u.use(offset, unsafe.Sizeof(offset)))
}

// prefix returns the first bytes of a struct of uniforms.
func prefix[T any](values *T, size uintptr) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(values)), size)
}
