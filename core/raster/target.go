package raster

import "glint/core/pixel"

// The images of a target, as kernels number them: the colour buffers, and then these.
const (
	depthBuffer = MaxDrawBuffers + iota
	stencilBuffer
	bufferCount
)

func (t *Target) buffer(i int) *pixel.Image {
	switch i {
	case depthBuffer:
		return &t.Depth
	case stencilBuffer:
		return &t.Stencil
	}
	return &t.Color[i]
}

// A targetFormat is what a fragment kernel knows about a target.
type targetFormat struct {
	layouts     [bufferCount]pixel.Layout
	multisample bool
	packed      bool // depth and stencil are one image
}

func formatOf(t *Target) targetFormat {
	f := targetFormat{multisample: t.Multisample, packed: t.Depth.Addr == t.Stencil.Addr}
	for i := range f.layouts {
		f.layouts[i] = t.buffer(i).Layout
	}
	return f
}

// A bufferAddress says where an image of the target is.
type bufferAddress struct {
	addr                    uintptr
	rowStride, sampleStride int
}

func (t *Target) addresses() (all [bufferCount]bufferAddress) {
	for i := range all {
		m := t.buffer(i)
		all[i] = bufferAddress{m.Addr, m.RowStride, m.SliceStride}
	}
	return all
}
