package osmesa

import (
	"image"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/surface"
)

// GetIntegerv returns a limit, or a property of the current buffer.
func GetIntegerv(t *capi.Thread, name int32, out uintptr) {
	c := current(t)
	if c == nil {
		c = &context{}
	}
	value, known := winsys.Attributes{
		width:       int32(c.buffer.size.X),
		height:      int32(c.buffer.size.Y),
		colorFormat: c.format,
		colorType:   int32(c.typ),
		rowLength:   int32(c.buffer.rowLength),
		yUp:         winsys.Flag(!c.buffer.topDown),
		maxWidth:    surface.MaxSize,
		maxHeight:   surface.MaxSize,
	}[name]
	if known {
		winsys.Store(out, value)
	}
}

// describe stores the results that GetColorBuffer and GetDepthBuffer have in common.
func describe(size image.Point, detail int32, addr, widthOut, heightOut, detailOut, addrOut uintptr) bool {
	winsys.Store(widthOut, int32(size.X))
	winsys.Store(heightOut, int32(size.Y))
	winsys.Store(detailOut, detail)
	winsys.Store(addrOut, addr)
	return addr != 0
}

// GetColorBuffer returns what the context was last made current on.
func GetColorBuffer(handle, widthOut, heightOut, formatOut, addrOut uintptr) bool {
	c := contexts.Find(handle)
	if c == nil || c.surface == nil {
		return describe(image.Point{}, 0, 0, widthOut, heightOut, formatOut, addrOut)
	}
	return describe(c.buffer.size, c.format, c.buffer.addr, widthOut, heightOut, formatOut, addrOut)
}

// GetDepthBuffer returns the depths as rows of 32-bit words, in the order of the colour buffer's rows.
// The memory is valid until the next call, or until the buffer's size changes.
func GetDepthBuffer(t *capi.Thread, handle, widthOut, heightOut, bytesOut, addrOut uintptr) bool {
	c := contexts.Find(handle)
	if c != nil && c == current(t) {
		c.GL.FinishDrawing()
	}
	if c == nil || c.surface == nil || !c.config.Depth || c.copyDepths() != nil {
		return describe(image.Point{}, 0, 0, widthOut, heightOut, bytesOut, addrOut)
	}
	return describe(c.buffer.size, int32(c.depths.Layout.Size), c.depths.Addr, widthOut, heightOut, bytesOut, addrOut)
}

// copyDepths copies the depth buffer without the padding of its rows.
func (c *context) copyDepths() error {
	from, err := c.surface.DepthStencil()
	if err != nil {
		return err
	}
	if c.depths.Bounds() != from.Bounds() {
		stride := from.Width * int(from.Layout.Size)
		block, err := mem.Alloc(stride * from.Height)
		if err != nil {
			return err
		}
		c.depths.Release()
		c.depths = from
		c.depths.Block, c.depths.Addr, c.depths.RowStride = block, block.Addr(), stride
	}
	if c.buffer.topDown {
		from = from.Flipped()
	}
	pixel.CopyRows(&c.depths, &from)
	return nil
}
