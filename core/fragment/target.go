package fragment

import (
	"image"
	"unique"
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// The images of a target, as kernels number them: the colour buffers, and then these.
const (
	depthBuffer = shader.MaxDrawBuffers + iota
	stencilBuffer
	BufferCount
)

// Buffer returns one of the BufferCount images.
func (t *Target) Buffer(i int) *pixel.Image {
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
	layouts     [BufferCount]pixel.Layout
	multisample bool
	packed      bool // depth and stencil are one image
}

// A Format stands for a targetFormat, and is as cheap to compare and hash as a pointer.
type Format struct{ handle unique.Handle[targetFormat] }

// Set makes the format that of a target. It is quickest if that is no change.
func (f *Format) Set(t *Target) {
	format := targetFormat{multisample: t.Multisample, packed: t.Depth.Addr == t.Stencil.Addr}
	for i := range format.layouts {
		format.layouts[i] = t.Buffer(i).Layout
	}
	if *f == (Format{}) || f.handle.Value() != format {
		f.handle = unique.Make(format)
	}
}

// Surface returns what geometry needs to know about the target.
func (t *Target) Surface() geometry.Surface {
	return geometry.Surface{
		Bounds:      image.Rect(0, 0, t.Width, t.Height),
		Multisample: t.Multisample,
		DepthBits:   int(t.Depth.Layout.Fields[pixel.Depth].Bits),
		FloatDepth:  t.Depth.Layout.Fields[pixel.Depth].Encoding == pixel.Float,
	}
}

// A bufferAddress says where an image of the target is.
type bufferAddress struct {
	addr                    uintptr
	rowStride, sampleStride int
}

// bufferAddresses say where one layer of each of a target's images is.
type bufferAddresses [BufferCount]bufferAddress

// Addresses say where all of a target's images are.
type Addresses struct {
	first  bufferAddresses
	layers *Layers // or nil
}

// Addresses returns where the images are.
func (t *Target) Addresses() (all Addresses) {
	for i := range all.first {
		m := t.Buffer(i)
		all.first[i] = bufferAddress{m.Addr, m.RowStride, m.SliceStride}
	}
	all.layers = t.Layers
	return all
}

// address returns a field of one image's bufferAddress.
func (s *fragmentBlock) address(buffer int, field uintptr) ir.Scalar {
	return s.args.Pointer(unsafe.Offsetof(kernelArgs{}.buffers)).Pointer(uintptr(buffer)*unsafe.Sizeof(bufferAddress{}) + field)
}

// offset returns where packed pixels lie in an image. It counts from the tile's first row, so it fits in 32 bits.
func (s *fragmentBlock) offset(buffer int, xy ir.Int) ir.Int {
	stride := s.address(buffer, unsafe.Offsetof(bufferAddress{}.rowStride))
	return xy.Field(16, geometry.TileHeightBits).Mul(stride.Broadcast()).Add(xy.Field(0, 16).Times(int(s.layout(buffer).Size)))
}

// This does not compile unless the rows of a tile span less than 2³¹ bytes.
const _ int32 = MaxRowStride * geometry.TileHeight

// pixelsAt returns the pixels of the block with an offset, in one sample of an image.
func (s *fragmentBlock) pixelsAt(buffer, sample int, offset ir.Scalar) ir.Span {
	var fields bufferAddress
	stride := s.address(buffer, unsafe.Offsetof(fields.rowStride))
	origin := s.address(buffer, unsafe.Offsetof(fields.addr)).Add(s.address(buffer, unsafe.Offsetof(fields.sampleStride)).Times(sample))
	// All of a call's records are in one tile, so the first says where the tile's rows begin.
	low := s.args.Int32(unsafe.Offsetof(kernelArgs{}.records) + unsafe.Offsetof(geometry.BinRecord{}.Low))
	firstRow := low.Sar(16).And(s.b.Scalar((geometry.MaxSize - 1) &^ (geometry.TileHeight - 1)))
	first := origin.Add(firstRow.Mul(stride)).Add(offset)
	return ir.Rows(first, first.Add(stride), int(s.layout(buffer).Size))
}

// pixels is pixelsAt for the block in hand.
func (s *fragmentBlock) pixels(buffer, sample int) ir.Span {
	table, offset := s.blocks.table, ir.Int{}
	table.Compute(func(first ir.Scalar) { offset = s.offset(buffer, s.blocks.corner.Run(table.Row(first))) })
	return s.pixelsAt(buffer, sample, table.ScalarCell(s.block, offset))
}

// firstRead returns the image that every fragment reads.
func (k *Key) firstRead() int {
	if k.testsDepth() {
		return depthBuffer
	}
	return 0
}
