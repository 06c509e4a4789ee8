package scene

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/pixel"
)

// The images of a target, as kernels number them: the colour buffers, and then these.
const (
	depthBuffer = MaxDrawBuffers + iota
	stencilBuffer
	bufferCount
)

func bufferOf(t *Target, i int) *pixel.Image {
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
		f.layouts[i] = bufferOf(t, i).Layout
	}
	return f
}

// A bufferAddress says where an image of the target is.
type bufferAddress struct {
	addr                    uintptr
	rowStride, sampleStride int
}

func addressesOf(t *Target) (all [bufferCount]bufferAddress) {
	for i := range all {
		m := bufferOf(t, i)
		all[i] = bufferAddress{m.Addr, m.RowStride, m.SliceStride}
	}
	return all
}

// address returns a field of one image's bufferAddress.
func (s *site) address(buffer int, field uintptr) ir.Scalar {
	return s.args.Pointer(unsafe.Offsetof(fragmentArgs{}.buffers)).Pointer(uintptr(buffer)*unsafe.Sizeof(bufferAddress{}) + field)
}

// offset returns where packed pixels lie in an image. It counts from the tile's first row, so it fits in 32 bits.
func (s *site) offset(buffer int, xy ir.Int) ir.Int {
	stride := s.address(buffer, unsafe.Offsetof(bufferAddress{}.rowStride))
	return xy.Field(16, tileHeightBits).Mul(stride.Broadcast()).Add(xy.Field(0, 16).Times(int(s.layout(buffer).Size)))
}

// pixelsAt returns the place of the block with an offset, in one sample of an image.
func (s *site) pixelsAt(buffer, sample int, offset ir.Scalar) ir.Span {
	var fields bufferAddress
	stride := s.address(buffer, unsafe.Offsetof(fields.rowStride))
	origin := s.address(buffer, unsafe.Offsetof(fields.addr)).Add(s.address(buffer, unsafe.Offsetof(fields.sampleStride)).Times(sample))
	low := s.args.Int32(unsafe.Offsetof(fragmentArgs{}.entries) + unsafe.Offsetof(entry{}.low))
	firstRow := low.Sar(16).And(s.b.Scalar((MaxSize - 1) &^ (tileHeight - 1)))
	first := origin.Add(firstRow.Mul(stride)).Add(offset)
	return ir.Rows(first, first.Add(stride), int(s.layout(buffer).Size))
}

// pixels is pixelsAt for the block in hand.
func (s *site) pixels(buffer, sample int) ir.Span {
	table, offset := s.blocks.table, ir.Int{}
	table.Compute(func(first ir.Scalar) { offset = s.offset(buffer, s.blocks.corner.Run(table.Row(first))) })
	return s.pixelsAt(buffer, sample, table.ScalarCell(s.block, offset))
}

// firstRead returns the image that every fragment reads.
func (k *fragmentKey) firstRead() int {
	if k.testsDepth() {
		return depthBuffer
	}
	return 0
}
