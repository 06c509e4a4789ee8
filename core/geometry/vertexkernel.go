package geometry

import (
	"glint/core/jit"
	"glint/core/shader"
)

// A KernelSelector finds each draw's vertex kernel. It remembers the last key, which is usually the next
// draw's too, and so seldom has to hash one. The zero KernelSelector is ready to use.
type KernelSelector struct {
	key    vertexKey
	arrays int           // the number of formats in the key
	kernel *VertexKernel // or nil if the key has changed
}

// Select returns the kernel that reads some arrays, runs a shader, and keeps the given varyings.
func (v *KernelSelector) Select(vs *shader.VertexShader, varyings *shader.Layout, depthClamp bool, arrays []Array) *VertexKernel {
	key := &v.key
	if key.shader != vs || key.varyings != *varyings || key.depthClamp != depthClamp || v.arrays != len(arrays) {
		key.shader, key.varyings, key.depthClamp = vs, *varyings, depthClamp
		clear(key.formats[len(arrays):])
		v.arrays, v.kernel = len(arrays), nil
	}
	for i := range arrays {
		a, format := &arrays[i], &key.formats[i]
		if a.Layout.Size == 0 && format.layout.Size == 0 {
			continue
		}
		if constant := a.Stride == 0; format.layout != a.Layout || format.constant != constant {
			*format, v.kernel = attributeFormat{a.Layout, constant}, nil
		}
	}
	if v.kernel == nil {
		v.kernel = jit.Get(&vs.Kernels, *key, compileVertexKernel)
	}
	return v.kernel
}
