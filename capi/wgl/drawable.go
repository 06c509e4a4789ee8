//go:build windows

package wgl

import (
	"image"
	"unsafe"

	"glint/capi/winsys"
	"glint/core/mem"
	"glint/core/pixel"
)

// A drawable shows a surface in a window or a bitmap. It implements surface.Drawable.
//
// A colour buffer is already a bottom-up DIB of 32 bits a pixel, so one GDI call shows it.
type drawable struct {
	winsys.PlainDrawable
	destination
	size image.Point
}

// Size asks each time, which is cheap. A minimised or destroyed window keeps its last size.
func (w *drawable) Size() image.Point {
	var size image.Point
	if w.window != 0 {
		var client rect
		getClientRect.call(w.window, uintptr(unsafe.Pointer(&client)))
		size = image.Pt(int(client.right), int(client.bottom))
	} else {
		b := selectedBitmap(w.memory)
		size = image.Pt(int(b.width), int(b.height))
	}
	if size.X > 0 && size.Y > 0 {
		w.size = size
	}
	return w.size
}

// withDC calls f unless the window is gone. It takes a device context of its own for a window, as the
// program may have released the one that it passed, or changed its mapping.
func (w *drawable) withDC(f func(dc uintptr)) {
	const cache, useStyle = 0x2, 0x10000
	if w.window == 0 {
		f(w.memory)
	} else if dc := getDCEx.call(w.window, 0, cache|useStyle); dc != 0 {
		f(dc)
		releaseDC.call(w.window, dc)
	}
	gdiFlush.call()
}

// Show copies an image to the drawable's top left.
func (w *drawable) Show(m *pixel.Image) {
	info := newBitmapInfo(image.Pt(m.RowStride/int(m.Layout.Size), m.Height), 32)
	width, height := uintptr(m.Width), uintptr(m.Height)
	w.withDC(func(dc uintptr) {
		setDIBitsToDevice.call(dc, 0, 0, width, height, 0, 0, 0, height, m.Addr, uintptr(unsafe.Pointer(info)), 0)
	})
}

// Fetch reads the drawable's pixels. Alpha that the drawable does not keep stays as it is.
func (w *drawable) Fetch(m *pixel.Image) {
	const sourceCopy = 0xCC0020
	c, ok := newCanvas(m.Bounds().Size(), 32)
	if !ok {
		return
	}
	defer c.free()
	kept := uint32(0xffffff)
	if w.memory != 0 && selectedBitmap(w.memory).bitsPerPixel == 32 {
		kept = 0xffffffff
	}
	w.withDC(func(dc uintptr) { bitBlt.call(c.dc, 0, 0, uintptr(m.Width), uintptr(m.Height), dc, 0, 0, sourceCopy) })
	for y := range m.Height {
		row := mem.Slice[uint32](m.At(0, y, 0), m.Width)
		for x, value := range mem.Slice[uint32](c.row(y), m.Width) {
			row[x] = row[x]&^kept | value&kept
		}
	}
}
