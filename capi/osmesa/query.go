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

// GetDepthBuffer returns a copy of the depths, which each flush refreshes while the buffer's size stays the same.
// Its rows have no padding and run from the bottom up, whatever PixelStore says.
func GetDepthBuffer(t *capi.Thread, handle, widthOut, heightOut, bytesOut, addrOut uintptr) bool {
	c := contexts.Find(handle)
	if c != nil && c == current(t) {
		c.GL.FinishDrawing()
	}
	if c == nil || c.surface == nil || c.config.Depth == 0 || c.keepDepths() != nil {
		return describe(image.Point{}, 0, 0, widthOut, heightOut, bytesOut, addrOut)
	}
	return describe(c.buffer.size, int32(c.depths.Layout.Size), c.depths.Addr, widthOut, heightOut, bytesOut, addrOut)
}

// depthWord is how Mesa gives any depth of more than 16 bits.
var depthWord = pixel.Packed("DS", pixel.Unorm, 24, 8)

// keepDepths has the surface keep a copy of its depths.
func (c *context) keepDepths() error {
	if size := c.buffer.size; c.depths.Bounds().Size() != size {
		layout := depthWord
		if c.config.Depth == 16 {
			layout = c.config.DepthLayout()
		}
		stride := size.X * int(layout.Size)
		block, err := mem.Alloc(stride * size.Y)
		if err != nil {
			return err
		}
		c.depths.Release()
		c.depths = pixel.Image{Block: block, Addr: block.Addr(), Width: size.X, Height: size.Y, Depth: 1, RowStride: stride, Layout: layout}
	}
	return c.surface.KeepDepthCopy(c.depths)
}
