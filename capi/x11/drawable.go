package x11

import (
	"image"

	"glint/core/mem"
	"glint/core/pixel"
)

// A drawable shows a surface in a window or pixmap. It implements surface.Drawable.
//
// Glint draws straight into memory that it shares with the server. Show sends two requests, one to copy
// the image and one for the drawable's size, and waits for neither. The size's arrival, which Size waits
// for when drawing resumes, proves that the server has read the image.
type drawable struct {
	display  *Display
	id, gc   ID
	geometry Geometry
	pending  cookie // a request for the geometry
	gone     bool
	segments map[uintptr]segment // by the address of their image
}

func (d *Display) newDrawable(id ID, geometry Geometry) *drawable {
	return &drawable{display: d, id: id, gc: d.newGC(id, 0), geometry: geometry, segments: map[uintptr]segment{}}
}

// Size returns the size that the server last reported. A destroyed window keeps its last size.
func (w *drawable) Size() image.Point {
	if w.pending != 0 {
		geometry, ok := w.display.conn.geometry(w.pending)
		if ok {
			w.geometry = geometry
		}
		w.pending, w.gone = 0, !ok
	}
	return w.geometry.Size
}

// Poll asks for the size.
func (w *drawable) Poll() {
	if w.pending != 0 {
		w.display.conn.discard(w.pending)
	}
	w.pending = w.display.conn.askGeometry(w.id)
}

// NewImage returns an image in the server's order, top row first, and in shared memory if that works.
func (w *drawable) NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error) {
	// Rows are a whole number of pixels and of blocks long, since the protocol has no stride.
	width := pixel.RowStride(size.X, layout) / int(layout.Size) &^ (pixel.BlockWidth - 1)
	height := (size.Y + pixel.BlockHeight - 1) / pixel.BlockHeight * pixel.BlockHeight
	m := pixel.Image{Width: width, Height: height, Depth: 1, RowStride: width * int(layout.Size), Layout: layout}
	shared, ok := w.display.newSegment(m.RowStride*height + mem.Slack)
	m.Addr = shared.addr
	if !ok {
		block, err := mem.Alloc(m.RowStride * height)
		if err != nil {
			return pixel.Image{}, err
		}
		m.Block, m.Addr = block, block.Addr()
	}
	m = m.Flipped().Sub(0, 0, 0, size.X, size.Y, 1)
	if ok {
		w.segments[m.Addr] = shared
	}
	return m, nil
}

// FreeImage frees what NewImage returned.
func (w *drawable) FreeImage(m *pixel.Image) {
	if s, ok := w.segments[m.Addr]; ok {
		delete(w.segments, m.Addr)
		w.display.freeSegment(s)
	}
	m.Release()
}

// Show starts to copy an image to the drawable's top left.
func (w *drawable) Show(m *pixel.Image) {
	if w.gone {
		return
	}
	if s, ok := w.segments[m.Addr]; ok {
		w.putShared(m, s)
	} else {
		w.put(m)
	}
	w.Poll()
	w.display.conn.flush()
}

func paddedWidth(m *pixel.Image) int { return -m.RowStride / int(m.Layout.Size) }

func (w *drawable) putShared(m *pixel.Image, s segment) {
	offset := m.At(0, m.Height-1, 0) - s.addr
	w.display.conn.post(request{opcode: w.display.shm, detail: shmPutImage},
		uint32(w.id), uint32(w.gc), pair(paddedWidth(m), m.Height),
		pair(0, 0), pair(m.Width, m.Height), pair(0, 0), // the source's place and size, and the destination
		uint32(w.geometry.Depth)|zPixmap<<8, uint32(s.id), uint32(offset))
}

// put sends the pixels themselves, in bands that fit a request. The drawable clips the padding.
func (w *drawable) put(m *pixel.Image) {
	const headSize, bandSize = 32, 256 << 10
	stride := -m.RowStride
	band := max(1, (min(bandSize, w.display.conn.maxRequest)-headSize)/stride)
	for top := 0; top < m.Height; top += band {
		rows := min(band, m.Height-top)
		data := iovec{m.At(0, m.Height-1-top, 0), uintptr(rows * stride)}
		w.display.conn.post(request{opcode: opPutImage, detail: zPixmap, data: data},
			uint32(w.id), uint32(w.gc), pair(paddedWidth(m), rows), pair(0, top), uint32(w.geometry.Depth)<<8)
	}
}

// Fetch reads the drawable's pixels. Alpha that the server does not keep stays as it is.
func (w *drawable) Fetch(m *pixel.Image) {
	size, kept := int(m.Layout.Size), colorMask(m.Layout)
	if int(w.geometry.Depth) == 8*size {
		kept = ^uint32(0)
	}
	w.display.conn.getImage(w.id, m.Bounds().Size(), m.Layout, func(from *pixel.Image) {
		for y := range m.Height {
			row, fromRow := mem.Bytes(m.At(0, y, 0), m.Width*size), mem.Bytes(from.At(0, y, 0), m.Width*size)
			for b := range size {
				mask := byte(kept >> (8 * b))
				for i := b; i < len(row); i += size {
					row[i] = row[i]&^mask | fromRow[i]&mask
				}
			}
		}
	})
}

// Close frees what the drawable holds on the server.
func (w *drawable) Close() {
	if w.pending != 0 {
		w.display.conn.discard(w.pending)
	}
	w.display.conn.post(request{opcode: opFreeGC}, uint32(w.gc))
	w.display.conn.flush()
}
