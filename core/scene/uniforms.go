package scene

import "glint/core/mem"

// A bufferCopy is the open pass's latest copy of a uniform buffer.
type bufferCopy struct {
	of   UniformBuffer
	addr uintptr
}

// storeInputs returns the address of a copy of a shader's uniforms, which lasts until the pass has been drawn.
func (s *Scene) storeInputs(in *Inputs) uintptr {
	uniforms := s.store(in.Uniforms, len(in.Uniforms))
	for i := range in.Buffers {
		*mem.At[uintptr](uniforms + in.Buffers[i].Address) = s.storeBuffer(&in.Buffers[i])
	}
	return uniforms
}

func (s *Scene) storeBuffer(u *UniformBuffer) uintptr {
	v := &s.derived
	for len(v.buffers) <= u.Binding {
		v.buffers = append(v.buffers, bufferCopy{})
	}
	last := &v.buffers[u.Binding]
	if last.addr == 0 || !last.of.Same(u) {
		last.addr, last.of = s.store(u.Data, u.Size), *u
	}
	return last.addr
}

// store returns the address of size bytes in the open pass's arena, which hold some data and then zeros.
func (s *Scene) store(data []byte, size int) uintptr {
	addr := s.pass.arena.Alloc(size)
	if to := mem.Bytes(addr, size); copy(to, data) < size {
		clear(to[len(data):])
	}
	return addr
}
