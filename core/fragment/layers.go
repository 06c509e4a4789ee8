package fragment

import (
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/shader"
)

// Layers say where all the layers of a layered target's images are (GL 3.3, 4.4.7). They must not change once a
// Target refers to them.
type Layers struct {
	Color          [shader.MaxDrawBuffers]Stack
	Depth, Stencil Stack
}

// A Stack is the layers of one image, which all have the same size and strides.
type Stack struct {
	Count  int
	Stride int     // from one layer to the next, or 0 for those of a cube map
	Faces  [6]Face // of a cube map, each of which has memory of its own
}

// A Face is where one layer of a cube map is.
type Face struct {
	Block *mem.Block
	Addr  uintptr
}

// Stack returns that of one of the BufferCount images.
func (l *Layers) Stack(i int) *Stack {
	switch i {
	case depthBuffer:
		return &l.Depth
	case stencilBuffer:
		return &l.Stencil
	}
	return &l.Color[i]
}

// LayerCount returns the most layers that any image has, of those that a bin record can name.
func (t *Target) LayerCount() int {
	n := 1
	for i := 0; t.Layers != nil && i < BufferCount; i++ {
		n = max(n, t.Layers.Stack(i).Count)
	}
	return min(n, geometry.MaxLayers)
}

// layer returns the addresses of a layer of a layered target. What a fragment does to a layer that an image lacks
// is undefined, so the last one stands in for it.
func (a *Addresses) layer(layer int32) bufferAddresses {
	all := a.first
	for i := range all {
		stack := a.layers.Stack(i)
		if stack.Count < 2 {
			continue
		}
		if n := min(uint32(layer), uint32(stack.Count-1)); stack.Stride != 0 {
			all[i].addr += uintptr(n) * uintptr(stack.Stride)
		} else {
			all[i].addr = stack.Faces[n].Addr
		}
	}
	return all
}
